// The process that the tests of heap survival start with a small heap.
import { answer } from '../processes'
import {
  callFor,
  inputOf,
  MEGABYTE,
  type Mode,
  type Outcome,
  refuses,
  WAYS,
  type Way,
  warmUp,
} from './calls'
import { BODIES, callMember, MEMBERS } from './members'
import { SHAPES, type Shape } from './shapes'

interface Survival {
  readonly mode: Mode
  readonly way: Way
  readonly first: Summary
  readonly warm: Summary
}

interface Summary {
  readonly isRefused: boolean
  /** How many issues the callback got. */
  readonly heard: number
}

const [name, ...modes] = process.argv.slice(2) as [string, ...Mode[]]

function summaryOf({ isRefused, issues }: Outcome): Summary {
  return { isRefused, heard: issues.reduce((sum, { length }) => sum + length, 0) }
}

answer({
  survival: (): Survival[] => {
    const shape = SHAPES[name] as Shape
    const input = inputOf(shape, MEGABYTE)
    // `permit` and `expect` share their plans between modes, so all first calls come first.
    const started = modes.flatMap((mode) =>
      WAYS.map((way) => {
        const call = callFor(shape, mode, way)
        return { mode, way, call, first: summaryOf(call(input)) }
      }),
    )
    return started.map(({ call, ...survival }) => {
      warmUp(shape, call)
      return { ...survival, warm: summaryOf(call(input)) }
    })
  },

  /** Gives the members that refused the body. */
  memberSurvival: (): string[] => {
    const input = JSON.parse(BODIES[name]?.(MEGABYTE) as string)
    return Object.keys(MEMBERS).filter((member) => refuses(() => callMember(member, input)))
  },
})
