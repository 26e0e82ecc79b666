import { join } from 'node:path'
import { effort } from '../effort'
import { Child } from '../processes'
import { median } from '../report'
import type { Name } from './contenders'
import type { Workload } from './workloads'

// V8 doesn't optimise the same code the same way in every process.
const PROCESSES = effort(3, 1)
const ROUNDS = 7

/** Median nanoseconds per call for each contender, after checking that all give the same results. */
export async function race<Entrant extends Name>(
  names: readonly Entrant[],
  workload: Workload,
  undeclared: boolean,
): Promise<Record<Entrant, number>> {
  const samples = names.map((): number[] => [])
  for (let batch = 0; batch < PROCESSES; batch++) {
    const children = names.map(
      (name) => new Child(join(__dirname, 'worker.js'), [name, workload, `${undeclared}`]),
    )
    try {
      const digests = new Set<string>()
      for (const child of children) digests.add(await child.ask('digest'))
      if (digests.size > 1) throw new Error(`${names.join(', ')} disagree on ${workload}`)
      for (let round = 0; round < ROUNDS; round++) {
        for (const [index, child] of children.entries())
          samples[index]?.push(await child.ask('round'))
      }
    } finally {
      for (const child of children) child.stop()
    }
  }
  const medians = names.map((name, index) => [name, median(samples[index] as number[])])
  return Object.fromEntries(medians)
}
