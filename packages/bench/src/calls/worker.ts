import { createHash } from 'node:crypto'
import { now } from '../effort'
import { answer, type Side } from '../processes'
import { type Contender, inputsFor, type Workload } from './workloads'

const WARM_UP_MS = 300
const TURN_MS = 30
// Enough that a turn of large results takes in its share of garbage collection.
const FEWEST_PASSES = 8

const [side, workload] = process.argv.slice(2) as [Side, Workload]
const { contender }: { contender: Contender } = require(`./${side}`)
const call = contender[workload]()
const inputs = inputsFor(workload) as never[]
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
  turn: () => nanosecondsPerCall(TURN_MS),
})
