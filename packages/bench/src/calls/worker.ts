import { createHash } from 'node:crypto'
import { now } from '../effort'
import { answer } from '../processes'
import type { Call, Contender } from './contender'
import { CONTENDERS, type Name } from './contenders'
import { inputsFor, type Workload } from './workloads'

const WARM_UP_MS = 300
const ROUND_MS = 30
// Enough that a round of large results takes in its share of garbage collection.
const FEWEST_PASSES = 8

const [name, workload, undeclared] = process.argv.slice(2) as [Name, Workload, string]
const call = (CONTENDERS[name]() as Contender)[workload]?.() as Call
const inputs = inputsFor(workload, undeclared === 'true') as never[]
// Kept, so that the engine can't skip building them.
const results: unknown[] = inputs.map(() => undefined)

function pass(): void {
  for (let index = 0; index < inputs.length; index++) results[index] = call(inputs[index] as never)
}

function nanosecondsPerCall(duration: number): number {
  const start = now()
  let passes = 0
  for (; passes < FEWEST_PASSES || now() - start < duration; passes++) pass()
  return ((now() - start) * 1e6) / (passes * inputs.length)
}

function inKeyOrder(this: Record<string, unknown>, key: string, value: unknown): unknown {
  if (this[key] instanceof Date) return `date ${value}`
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
}

answer({
  digest: () => {
    nanosecondsPerCall(WARM_UP_MS)
    return createHash('sha256').update(JSON.stringify(results, inKeyOrder)).digest('hex')
  },
  round: () => nanosecondsPerCall(ROUND_MS),
})
