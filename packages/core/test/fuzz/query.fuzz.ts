import { randomInt } from 'node:crypto'
import fc from 'fast-check'
import { targets } from './targets'

const SECONDS = Number(process.env.FUZZ_SECONDS ?? 600)
const CASES = Number(process.env.FUZZ_CASES ?? Infinity)
const FIRST_SEED = Number(process.env.FUZZ_SEED ?? randomInt(2 ** 30))
const BATCH = 1000

const share = (SECONDS * 1000) / Object.keys(targets).length

// Each batch has the next seed. A failure prints that seed and the smallest case that still fails.
test.each(Object.entries(targets))(
  '%s',
  (name, property) => {
    const started = Date.now()
    let cases = 0
    do {
      fc.assert(property, { numRuns: BATCH, seed: FIRST_SEED + cases / BATCH })
      cases += BATCH
    } while (cases < CASES && Date.now() - started < share)
    process.stdout.write(
      `${cases} cases in ${Math.round((Date.now() - started) / 1000)} s: ${name}\n`,
    )
  },
  share + 60_000,
)
