import { filter, Params } from 'strong-parameters'
import { answer } from '../processes'
import { median } from '../report'
import { CASES } from './cases'

export interface Cost {
  readonly time: number
  readonly memory: number
}

const SIZES = [1000, 10_000]
const ROUNDS = 21
const ITEMS_PER_ROUND = 100_000

const collect = gc as () => void

function heapAfterCollecting(): number {
  collect()
  return process.memoryUsage().heapUsed
}

function cost(call: () => unknown, size: number): Cost {
  const calls = ITEMS_PER_ROUND / size
  const before = heapAfterCollecting()
  const start = performance.now()
  for (let done = 0; done < calls; done++) call()
  const time = (performance.now() - start) / calls
  // The young generation is large enough that nothing is collected in a round.
  return { time, memory: (process.memoryUsage().heapUsed - before) / calls }
}

answer({
  growth: (): Cost => {
    const calls = SIZES.map((size) => CASES[process.argv[2] as string]?.(size) as () => unknown)
    const rounds = Array.from({ length: ROUNDS }, () =>
      calls.map((call, at) => cost(call, SIZES[at] as number)),
    ) as [Cost, Cost][]
    const ratio = (of: keyof Cost): number =>
      median(rounds.map(([small, large]) => large[of] / small[of]))
    return { time: ratio('time'), memory: ratio('memory') }
  },

  heap: (): number[] => {
    const heaps: number[] = []
    for (let call = 1; call <= 1_000_000; call++) {
      // Half the filters are used once. The rest are used often enough to be compiled.
      const key = call % 2 ? `once${call}` : `often${Math.floor(call / 50)}`
      new Params({ user: { [key]: call } }).expect({ user: [key] })
      if (call % 100 === 0) filter(key).parse({ [key]: call })
      if (call % 200_000 === 0) heaps.push(heapAfterCollecting())
    }
    return heaps
  },
})
