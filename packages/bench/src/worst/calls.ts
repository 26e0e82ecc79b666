import { filter, type Options, Params, ParamsError } from 'strong-parameters'
import type { Shape } from './shapes'

export const MEGABYTE = 1_000_000
export const MODES = ['ignore', 'log', 'raise', 'callback'] as const
export const WAYS = ['filter', 'permit', 'expect'] as const

export type Mode = (typeof MODES)[number]
export type Way = (typeof WAYS)[number]

export interface Outcome {
  readonly isRefused: boolean
  readonly result: unknown
  /** What each call of the callback got. */
  readonly issues: readonly (readonly unknown[])[]
}

/** What a route is given: parsed JSON, or the text of a form. */
export function inputOf({ body, isForm }: Shape, bytes: number): unknown {
  return isForm ? body(bytes) : JSON.parse(body(bytes))
}

/** Does what a route would with an input, up to the text of an error's reply. */
export function callFor(shape: Shape, mode: Mode, way: Way): (input: unknown) => Outcome {
  let heard: (readonly unknown[])[] = []
  const hear = (issues: readonly unknown[]): void => void heard.push(issues)
  const options: Options = {
    ...shape.options,
    onUnpermitted: mode === 'callback' ? hear : mode,
    logger: { warn: () => {} },
  }
  const declared = filter(...shape.filters).with(options)
  const paramsOf = (input: unknown): Params =>
    shape.isForm ? Params.fromQuery(input as string, options) : new Params(input, options)
  const apply = {
    filter: (input: unknown) => declared.parse(shape.isForm ? paramsOf(input) : input),
    permit: (input: unknown) =>
      paramsOf(input)
        .permit(...shape.filters)
        .toObject(),
    expect: (input: unknown) => paramsOf(input).expect(...shape.filters),
  }[way]
  return (input) => {
    let result: unknown
    const isRefused = refuses(() => {
      result = apply(input)
    })
    const issues = heard
    heard = []
    return { isRefused, result, issues }
  }
}

export function refuses(call: () => unknown): boolean {
  try {
    call()
    return false
  } catch (error) {
    if (!(error instanceof ParamsError)) throw error
    return JSON.stringify(error.toProblem()) !== ''
  }
}

/** Calls often enough, with a small input, that the filters are compiled. */
export function warmUp(shape: Shape, call: (input: unknown) => unknown): void {
  const small = inputOf(shape, 1000)
  for (let calls = 0; calls < 40; calls++) call(small)
}
