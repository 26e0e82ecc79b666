import {
  either,
  type FilterItem,
  list,
  type Options,
  record,
  required,
  type ValueFilter,
} from 'strong-parameters'
import { deepListOf, fill, formOf, keysOf, listOf, nest, short } from './text'

/** A body that is as much work as its size allows, for the filters that it is sent to. */
export interface Shape {
  readonly filters: readonly FilterItem[]
  readonly body: (bytes: number) => string
  readonly options?: Options
  readonly isForm?: true
  /** Whether `filter(…)` refuses it even when undeclared keys are ignored. */
  readonly isRefused?: true
  /** Matches once for each key that a callback must hear of. */
  readonly dropped?: RegExp
}

const fields = <Field>(count: number, field: Field, name = 'field'): Record<string, Field> =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`${name}${at}`, field]))

/** An object or a record at each level, of which only the innermost can fail. */
function alternatives(levels: number): Record<string, ValueFilter> {
  if (levels === 0) return { a: Number }
  const inner = alternatives(levels - 1)
  return { a: either(inner, record(inner)) }
}

const ANYTHING = [{ r: {} }]
const ANY_ROWS = [{ r: list({ a: {} }) }]
const ROWS = [{ r: list({ id: Number, firstName: String }) }]
const indifferent = { indifferentKeys: true }
const within = (body: (bytes: number) => string) => (bytes: number) => `{"r":${body(bytes)}}`

const JSON_SHAPES: Record<string, Shape> = {
  'Empty rows, 10 required fields': {
    filters: [{ r: list(fields(10, required(String))) }],
    body: listOf('{}'),
    isRefused: true,
  },
  'Empty rows, 100 optional fields': {
    filters: [{ r: list(fields(100, String)) }],
    body: listOf('{}'),
  },
  'Wrong items': { filters: [{ r: list(String) }], body: listOf('0'), isRefused: true },
  'Zeros for the second of two lists': {
    filters: [{ r: list(String) }, { r: list(Number) }],
    body: listOf('0'),
  },
  Dates: { filters: [{ r: list(Date) }], body: listOf('"2027-03-04"') },
  'Rows of an undeclared key': { filters: ROWS, body: listOf('{"":0}'), dropped: /""/g },
  'Undeclared keys': { filters: [{ r: ['id'] }], body: keysOf(short), dropped: /"k/g },
  'Index keys as rows': { filters: ROWS, body: keysOf(String, '{}') },
  'A record': { filters: [{ r: record(Number) }], body: keysOf(short) },
  'A record of index keys': { filters: [{ r: record(Number) }], body: keysOf(String) },
  'Zeros under {}': { filters: ANYTHING, body: within(listOf('0')) },
  'Empty rows, 95 levels down': { filters: ANYTHING, body: deepListOf('{}') },
  'Unsafe rows, 95 levels down': {
    filters: ANYTHING,
    body: deepListOf('{"__proto__":0}'),
    dropped: /__proto__/g,
  },
  'Lists in lists': { filters: ANYTHING, body: within(listOf(nest(90, '[', '', ']'))) },
  'Objects in objects': { filters: ANY_ROWS, body: listOf(`{"a":${nest(90, '{"":', '0', '}')}}`) },
  'Objects in objects, by index': {
    filters: ANY_ROWS,
    body: listOf(`{"a":${nest(90, '{"32":', '0', '}')}}`),
  },
  'Alternatives, 8 deep': {
    filters: [{ r: list(alternatives(8) as never) }],
    body: listOf(nest(13, '{"a":', '"x"', '}')),
    isRefused: true,
  },
  'Drops under a long key': {
    filters: [{ r: record(['id']) }],
    body: (bytes) =>
      `{"r":{"${'x'.repeat(bytes / 2)}":{${fill(bytes / 2, (at) => `"${short(at)}":0`)}}}}`,
    dropped: /"k/g,
  },
  'One long key, indifferent': {
    filters: [{ r: ['id'] }],
    body: (bytes) => `{"r":{"${'aB'.repeat(bytes / 2)}":0}}`,
    options: indifferent,
    dropped: /"aB/g,
  },
  'Respelled rows, indifferent': {
    filters: ROWS,
    body: listOf('{"I-d":0,"Id":0}'),
    options: indifferent,
  },
  'Undeclared keys, indifferent': {
    filters: [{ r: ['id'] }],
    body: keysOf((at) => `É${short(at)}`),
    options: indifferent,
    dropped: /"É/g,
  },
}

const steps = (count: number): string => '[a]'.repeat(count)

const FORMS: Record<string, Shape> = {
  'Form: undeclared keys': {
    filters: [{ r: ['id'] }],
    body: formOf((at) => `r[${short(at)}]=1`),
    dropped: /=/g,
  },
  'Form: indexed rows': { filters: ROWS, body: formOf((at) => `r[${at}][id]=1`) },
  'Form: wrong rows': { filters: ROWS, body: formOf(() => 'r[][id]=x'), isRefused: true },
  'Form: deep names': { filters: ANYTHING, body: formOf((at) => `r[${short(at)}]${steps(30)}=`) },
  'Form: deep rows': { filters: ANYTHING, body: formOf(() => `r[a]${'[][a]'.repeat(19)}=`) },
  'Form: invalid UTF-8': {
    filters: [{ r: list(String) }],
    body: formOf(() => 'r[]=%E9'),
    isRefused: true,
  },
  'Form: escapes': {
    filters: [{ r: list(String) }],
    body: formOf(() => `r%5B%5D=${'%C3%A9+'.repeat(13)}`),
  },
}

export const SHAPES: Readonly<Record<string, Shape>> = {
  ...JSON_SHAPES,
  ...Object.fromEntries(
    Object.entries(FORMS).map(([name, shape]) => [name, { ...shape, isForm: true }]),
  ),
}
