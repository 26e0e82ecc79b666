import fc from 'fast-check'
import { seed } from '../support/seed'

const RUNS = Number(process.env.PROPERTY_RUNS ?? 500)

/**
 * A test of one property. A failure prints its seed and the smallest case that still fails. A
 * property that is repeated for each of many libraries takes only a `share` of the runs.
 */
export function holds(name, property, share = 1) {
  const numRuns = Math.ceil(RUNS * share)
  test(name, () => fc.assert(property, { numRuns, seed }), 30_000 + numRuns * 50)
}
