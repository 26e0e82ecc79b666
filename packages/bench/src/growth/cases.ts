import { filter, list, type Options, ParamsError, parseQuery, record } from 'strong-parameters'

const keys = (size: number): object =>
  JSON.parse(
    JSON.stringify(Object.fromEntries(Array.from({ length: size }, (_, at) => [`key${at}`, at]))),
  )

const rows = (size: number, id: unknown): object =>
  JSON.parse(
    JSON.stringify({ rows: Array.from({ length: size }, (_, at) => ({ id, name: `n${at}` })) }),
  )

const pairs = (size: number, name: (at: number) => string): string =>
  Array.from({ length: size }, (_, at) => `${name(at)}=${at}`).join('&')

function refusalOf(call: () => unknown): ParamsError {
  try {
    call()
  } catch (error) {
    if (error instanceof ParamsError) return error
    throw error
  }
  throw new Error('The input was not refused')
}

const table = filter({ rows: list({ id: Number, name: String }) })
const free = filter({ prefs: record(Number) })
const named = filter('name')
const raising: Options = { onUnpermitted: 'raise' }

function on<Input>(make: (size: number) => Input, call: (input: Input) => unknown) {
  return (size: number): (() => unknown) => {
    const input = make(size)
    return () => call(input)
  }
}

/** Each makes a call on an input of the given size. */
export const CASES: Readonly<Record<string, (size: number) => () => unknown>> = {
  'Rows, kept': on(
    (size) => rows(size, 1),
    (input) => table.parse(input),
  ),
  'Rows, refused': on(
    (size) => rows(size, 'x'),
    (input) => refusalOf(() => table.parse(input)),
  ),
  'Keys, kept': on(
    (size) => ({ prefs: keys(size) }),
    (input) => free.parse(input),
  ),
  'Keys, refused': on(keys, (input) => refusalOf(() => named.parse(input, raising))),
  'Keys, copied by hand': on(keys, (input) => {
    const copy: Record<string, unknown> = {}
    for (const key of Object.keys(input)) copy[key] = (input as typeof copy)[key]
    return copy
  }),
  'Pairs, as keys': on(
    (size) => pairs(size, (at) => `key${at}`),
    (input) => parseQuery(input),
  ),
  'Pairs, as rows': on(
    (size) => pairs(size, () => 'rows[][id]'),
    (input) => parseQuery(input),
  ),
  'Pairs, refused': on(
    (size) => `${pairs(size - 1, () => 'ids[]')}&ids[key]=1`,
    (input) => refusalOf(() => parseQuery(input)),
  ),
}
