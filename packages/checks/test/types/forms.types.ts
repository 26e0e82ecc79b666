import { expectTypeOf } from 'expect-type'
import {
  type Filter,
  filter,
  type Infer,
  list,
  nullable,
  optional,
  record,
  required,
  type Scalar,
  type ScalarTree,
  UploadedFile,
} from 'strong-parameters'

declare function result<T>(of: Filter<T>): T

// Rails' forms
expectTypeOf(result(filter('a', 'b'))).toEqualTypeOf<{ a?: Scalar; b?: Scalar }>()
expectTypeOf(result(filter(['a', ['b']]))).toEqualTypeOf<{ a?: Scalar; b?: Scalar }>()
expectTypeOf(result(filter(0, { 1: [] }))).toEqualTypeOf<{ '0'?: Scalar; '1'?: Scalar[] }>()
expectTypeOf(result(filter({ a: [] }))).toEqualTypeOf<{ a?: Scalar[] }>()
expectTypeOf(result(filter({ a: {} }))).toEqualTypeOf<{ a?: ScalarTree }>()
expectTypeOf(result(filter({ a: 'b' }))).toEqualTypeOf<{ a?: { b?: Scalar } }>()
expectTypeOf(result(filter({ a: ['b'] }))).toEqualTypeOf<{ a?: { b?: Scalar } }>()
expectTypeOf(result(filter({ a: { b: ['c'] } }))).toEqualTypeOf<{ a?: { b?: { c?: Scalar } } }>()
expectTypeOf(result(filter({ a: [['b']] }))).toEqualTypeOf<{ a?: { b?: Scalar }[] }>()
expectTypeOf(result(filter({ a: [[{ b: [] }]] }))).toEqualTypeOf<{ a?: { b?: Scalar[] }[] }>()

// Only a lone pair of inner brackets is a list; all others are flattened
expectTypeOf(result(filter({ a: [[['b']]] }))).toEqualTypeOf<{ a?: { b?: Scalar }[] }>()
expectTypeOf(result(filter({ a: [['b'], ['c']] }))).toEqualTypeOf<{
  a?: { b?: Scalar; c?: Scalar }
}>()
expectTypeOf(result(filter('a', {}, []))).toEqualTypeOf<{ a?: Scalar }>()
expectTypeOf<keyof Infer<typeof nothing>>().toBeNever()
const nothing = filter()

// Typed values
expectTypeOf(
  result(filter({ a: String, b: Number, c: Boolean, d: Date, e: UploadedFile })),
).toEqualTypeOf<{ a?: string; b?: number; c?: boolean; d?: Date; e?: UploadedFile }>()

// Wrappers, with and without an argument
expectTypeOf(
  result(filter({ a: list(), b: record(), c: required(), d: nullable(), e: optional() })),
).toEqualTypeOf<{
  a?: Scalar[]
  b?: { [key: string]: Scalar }
  c: NonNullable<Scalar>
  d?: Scalar
  e?: Scalar
}>()
expectTypeOf(
  result(
    filter({
      grid: list(list(Number)),
      rows: list(['a']),
      trees: list({}),
      gaps: list(nullable(Date)),
      full: list(required()),
      maybeRows: list(nullable({ a: required(String) })),
    }),
  ),
).toEqualTypeOf<{
  grid?: number[][]
  rows?: { a?: Scalar }[]
  trees?: ScalarTree[]
  gaps?: (Date | null)[]
  full?: NonNullable<Scalar>[]
  maybeRows?: ({ a: string } | null)[]
}>()
expectTypeOf(
  result(
    filter({
      a: record(String, { keys: /^[a-z]+$/ }),
      b: record(undefined, { keys: undefined }),
      c: record([['d']]),
    }),
  ),
).toEqualTypeOf<{
  a?: { [key: string]: string }
  b?: { [key: string]: Scalar }
  c?: { [key: string]: { d?: Scalar }[] }
}>()
expectTypeOf(
  result(
    filter({
      a: required(nullable(String)),
      b: nullable(required(String)),
      c: required([]),
      d: required({ e: required(Number) }),
      f: nullable([['g']]),
      h: list(required(String)),
    }),
  ),
).toEqualTypeOf<{
  a: string | null
  b: string | null
  c: Scalar[]
  d: { e: number }
  f?: { g?: Scalar }[] | null
  h?: string[]
}>()

// A Filter as a value, and among other filters
const address = filter('city', { zip: required(String), since: nullable(Date) })
type Address = { city?: Scalar; zip: string; since?: Date | null }
expectTypeOf<Infer<typeof address>>().toEqualTypeOf<Address>()
expectTypeOf(address.with({ text: true }).parse({})).toEqualTypeOf<Address>()
expectTypeOf(
  result(filter({ a: address, b: required(address), c: list(address), d: [[address]] })),
).toEqualTypeOf<{ a?: Address; b: Address; c?: Address[]; d?: Address[] }>()
expectTypeOf(result(filter({ a: [address, 'note'] }))).toEqualTypeOf<{
  a?: { city?: Scalar; zip: string; since?: Date | null; note?: Scalar }
}>()

// Keys that are also members of every object, or of a filter
expectTypeOf(result(filter({ a: { length: Number, parse: String, kind: Date } }))).toEqualTypeOf<{
  a?: { length?: number; parse?: string; kind?: Date }
}>()

// A result is the caller's own to change, and has only what was declared
const changed = address.parse({})
changed.zip = '0150'
// @ts-expect-error: undeclared
changed.admin
// @ts-expect-error: may be absent
changed.since.getTime()
// @ts-expect-error: not a filter of that type
address satisfies Filter<{ zip: number }>

// What throws InvalidFilter doesn't compile
// @ts-expect-error: brackets hold keys
filter({ a: [Number] })
// @ts-expect-error: a bare key in a wrapper is ambiguous
list('a')
// @ts-expect-error: a wrapper takes one filter
list(['a'], ['b'])
// @ts-expect-error: a wrapper needs a key
filter(required())
// @ts-expect-error: a type needs a key
filter(String)
// @ts-expect-error: a wrapper must be called
filter({ a: list })
// @ts-expect-error: not a typed value
filter({ a: Array })
// @ts-expect-error: not a typed value
filter({ a: Object })
// @ts-expect-error: not a filter
filter({ a: true })
// @ts-expect-error: not a filter
filter(null)
// @ts-expect-error: keys is a pattern
record(String, { keys: 'en' })
