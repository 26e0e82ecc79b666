import { parseQuery } from 'strong-parameters'
import { effort, now } from '../effort'
import { answer } from '../processes'
import { median } from '../report'
import { callFor, inputOf, MEGABYTE, MODES, type Mode, WAYS, type Way, warmUp } from './calls'
import { SHAPES, type Shape } from './shapes'

/** What the slowest way of filtering a shape costs. */
export interface Cost {
  readonly mode: Mode
  readonly way: Way
  /** As a multiple of `JSON.parse`. */
  readonly ratio: number
  /** As a multiple of the time for a tenth of the input. */
  readonly growth: number
}

const TURNS = effort(3, 1)
const GROWTH_TURNS = effort(5, 1)

const shape = SHAPES[process.argv[2] as string] as Shape
const large = inputOf(shape, MEGABYTE)

function time(call: () => unknown): number {
  const start = now()
  call()
  return now() - start
}

/** A form is as much work as its text or as its nested data, whichever takes longer as JSON. */
function equivalentJson(): string[] {
  const text = shape.body(MEGABYTE)
  if (!shape.isForm) return [text]
  const pairs = new URLSearchParams(text)
  return [[...pairs], parseQuery(String(pairs))].map((data) => JSON.stringify(data))
}

/** Ten inputs that together hold what the large one does. */
function tenths(): unknown[] {
  if (!shape.isForm) return Array.from({ length: 10 }, () => inputOf(shape, MEGABYTE / 10))
  const pairs = shape.body(MEGABYTE).split('&')
  const size = pairs.length / 10
  return Array.from({ length: 10 }, (_, at) => pairs.slice(at * size, (at + 1) * size).join('&'))
}

function growthOf(call: (input: unknown) => unknown): number {
  const small = tenths()
  const ratios = Array.from({ length: GROWTH_TURNS }, () => {
    // The ten results are kept, or only the large one would give the collector any work.
    return time(() => call(large)) / (time(() => small.map(call)) / 10)
  })
  return median(ratios)
}

answer({
  cost: (): Cost => {
    const baselines = equivalentJson().map((json) => ({ json, times: [] as number[] }))
    const runs = MODES.flatMap((mode) =>
      WAYS.map((way) => ({ mode, way, call: callFor(shape, mode, way), times: [] as number[] })),
    )
    for (const { call } of runs) warmUp(shape, call)
    for (let turn = 0; turn < TURNS; turn++) {
      for (const { call, times } of runs) {
        // In turns, as the state of the heap can change either side's time severalfold.
        for (const baseline of baselines) baseline.times.push(time(() => JSON.parse(baseline.json)))
        times.push(time(() => call(large)))
      }
    }
    const slowest = runs.reduce((a, b) => (median(b.times) > median(a.times) ? b : a))
    const { mode, way, call, times } = slowest
    const baseline = Math.max(...baselines.map((parsing) => median(parsing.times)))
    return { mode, way, ratio: median(times) / baseline, growth: growthOf(call) }
  },
})
