import { filter, Params } from 'strong-parameters'
import { answer } from '../processes'

answer({
  heap: (): number[] => {
    const heaps: number[] = []
    for (let call = 1; call <= 1_000_000; call++) {
      // Half the filters are used once. The rest are used often enough to be compiled.
      const key = call % 2 ? `once${call}` : `often${Math.floor(call / 50)}`
      new Params({ user: { [key]: call } }).expect({ user: [key] })
      if (call % 100 === 0) filter(key).parse({ [key]: call })
      if (call % 200_000 === 0) {
        gc?.()
        heaps.push(process.memoryUsage().heapUsed)
      }
    }
    return heaps
  },
})
