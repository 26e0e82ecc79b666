import fc from 'fast-check'
import { seed } from '../support/seed'

const numRuns = Number(process.env.PROPERTY_RUNS ?? 500)

/** A test of one property. A failure prints its seed and the smallest case that still fails. */
export function holds(name, property) {
  test(name, () => fc.assert(property, { numRuns, seed }), 30_000 + numRuns * 50)
}
