import { parseQuery } from 'strong-parameters'
import { effort, now } from '../effort'
import { answer } from '../processes'
import { median } from '../report'
import {
  callFor,
  inputOf,
  MEGABYTE,
  MODES,
  type Mode,
  type Outcome,
  refuses,
  WAYS,
  type Way,
  warmUp,
} from './calls'
import { BODIES, callMember, MEMBERS } from './members'
import { SHAPES, type Shape } from './shapes'

/** `first` and `warm` are multiples of `JSON.parse`; `growth` is for ten times the input. */
export interface Cost {
  readonly way: Way
  readonly first: number
  readonly warm: number
  readonly growth: number
}

export interface Survival {
  readonly mode: Mode
  readonly way: Way
  readonly first: Outcome
  readonly warm: Outcome
}

const ROUNDS = effort(2, 1)

const [name, ...modes] = process.argv.slice(2) as [string, ...Mode[]]

function time(call: () => unknown, calls = 1): number {
  const start = now()
  for (let done = 0; done < calls; done++) call()
  return (now() - start) / calls
}

function typicalTime(call: () => unknown, calls = 1, rounds = ROUNDS): number {
  return median(Array.from({ length: rounds }, () => time(call, calls)))
}

function parseTime(json: string): number {
  return typicalTime(() => JSON.parse(json), 1, 5)
}

/** A form is as much work as its text or as its nested data, whichever takes longer as JSON. */
function baseline({ body, isForm }: Shape): number {
  const text = body(MEGABYTE)
  if (!isForm) return parseTime(text)
  const forms = [[...new URLSearchParams(text)], parseQuery(text)]
  return Math.max(...forms.map((data) => parseTime(JSON.stringify(data))))
}

answer({
  costs: (): Cost[] => {
    const shape = SHAPES[name] as Shape
    const mode = modes[0] as Mode
    const large = inputOf(shape, MEGABYTE)
    const small = inputOf(shape, MEGABYTE / 10)
    // The ways take turns at being the very first call of a process.
    const turn = MODES.indexOf(mode) % WAYS.length
    const times = [...WAYS.slice(turn), ...WAYS.slice(0, turn)].map((way) => {
      const call = callFor(shape, mode, way)
      const first = time(() => call(large))
      warmUp(shape, call)
      const warm = typicalTime(() => call(large))
      return { way, first, warm, growth: warm / time(() => call(small), 5) }
    })
    const parsing = baseline(shape)
    return times.map((cost) => ({
      ...cost,
      first: cost.first / parsing,
      warm: cost.warm / parsing,
    }))
  },

  memberCosts: (): Record<string, number> => {
    const json = BODIES[name]?.(MEGABYTE) as string
    const parsing = parseTime(json)
    const input = JSON.parse(json)
    const costOf = (member: string): number =>
      time(() => refuses(() => callMember(member, input))) / parsing
    return Object.fromEntries(Object.keys(MEMBERS).map((member) => [member, costOf(member)]))
  },

  survival: (): Survival[] => {
    const shape = SHAPES[name] as Shape
    const input = inputOf(shape, MEGABYTE)
    // `permit` and `expect` share their plans between modes, so all first calls come first.
    const started = modes.flatMap((mode) =>
      WAYS.map((way) => {
        const call = callFor(shape, mode, way)
        return { mode, way, call, first: call(input) }
      }),
    )
    return started.map(({ call, ...survival }) => {
      warmUp(shape, call)
      return { ...survival, warm: call(input) }
    })
  },

  /** Gives the members that refused the body. */
  memberSurvival: (): string[] => {
    const input = JSON.parse(BODIES[name]?.(MEGABYTE) as string)
    return Object.keys(MEMBERS).filter((member) => refuses(() => callMember(member, input)))
  },
})
