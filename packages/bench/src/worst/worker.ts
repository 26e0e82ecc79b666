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
  readonly first: Verdict
  readonly warm: Verdict
}

interface Verdict {
  readonly isRefused: boolean
  /** How many issues the callback got. */
  readonly heard: number
}

const ROUNDS = effort(3, 1)

const [name, ...modes] = process.argv.slice(2) as [string, ...Mode[]]

function time(call: () => unknown): number {
  const start = now()
  call()
  return now() - start
}

function parseTime(json: string): number {
  return median(Array.from({ length: 5 }, () => time(() => JSON.parse(json))))
}

/** A form is as much work as its text or as its nested data, whichever takes longer as JSON. */
function jsonOf({ body, isForm }: Shape): string[] {
  const text = body(MEGABYTE)
  if (!isForm) return [text]
  const pairs = new URLSearchParams(text)
  return [[...pairs], parseQuery(String(pairs))].map((data) => JSON.stringify(data))
}

/** Ten equal forms would gain from the memory of field names, so a form's own pairs are dealt out. */
function tenthsOf(shape: Shape): unknown[] {
  if (!shape.isForm) return Array.from({ length: 10 }, () => inputOf(shape, MEGABYTE / 10))
  const pairs = shape.body(MEGABYTE).split('&')
  const size = pairs.length / 10
  return Array.from({ length: 10 }, (_, at) => pairs.slice(at * size, (at + 1) * size).join('&'))
}

function verdictOf({ isRefused, issues }: Outcome): Verdict {
  return { isRefused, heard: issues.reduce((sum, { length }) => sum + length, 0) }
}

answer({
  costs: (): Cost[] => {
    const shape = SHAPES[name] as Shape
    const mode = modes[0] as Mode
    const large = inputOf(shape, MEGABYTE)
    // The ways take turns at being the very first call of a process.
    const turn = MODES.indexOf(mode) % WAYS.length
    const started = [...WAYS.slice(turn), ...WAYS.slice(0, turn)].map((way) => {
      const call = callFor(shape, mode, way)
      // Or the call would pay for the garbage of making its input.
      globalThis.gc?.()
      return { way, call, first: time(() => call(large)) }
    })
    const texts = jsonOf(shape)
    const tenths = tenthsOf(shape)
    const parsing = texts.map((): number[] => [])
    const times = started.map(({ way, call, first }) => {
      warmUp(shape, call)
      const [whole, inTenths]: [number[], number[]] = [[], []]
      // In turns, as the state of the heap can change either side's time severalfold.
      for (let round = 0; round < ROUNDS; round++) {
        for (const [at, json] of texts.entries()) parsing[at]?.push(time(() => JSON.parse(json)))
        whole.push(time(() => call(large)))
        // The ten results are kept, or only the large one would give the collector any work.
        inTenths.push(time(() => tenths.map(call)))
      }
      return { way, first, warm: median(whole), growth: (10 * median(whole)) / median(inTenths) }
    })
    const baseline = Math.max(...parsing.map(median))
    return times.map((cost) => ({
      ...cost,
      first: cost.first / baseline,
      warm: cost.warm / baseline,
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
        return { mode, way, call, first: verdictOf(call(input)) }
      }),
    )
    return started.map(({ call, ...survival }) => {
      warmUp(shape, call)
      return { ...survival, warm: verdictOf(call(input)) }
    })
  },

  /** Gives the members that refused the body. */
  memberSurvival: (): string[] => {
    const input = JSON.parse(BODIES[name]?.(MEGABYTE) as string)
    return Object.keys(MEMBERS).filter((member) => refuses(() => callMember(member, input)))
  },
})
