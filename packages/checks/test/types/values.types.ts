import { expectTypeOf } from 'expect-type'
import {
  either,
  type Filter,
  filter,
  Integer,
  jsonField,
  list,
  nullable,
  oneOf,
  optional,
  Params,
  pipe,
  record,
  required,
  type Scalar,
  withDefault,
} from 'strong-parameters'
import { z } from 'zod'

declare function result<T>(of: Filter<T>): T
const params = new Params()

// Integer and oneOf
enum Role {
  Guest = 'guest',
  Admin = 'admin',
}
const SIZES = [10, 50] as const
declare const names: string[]
expectTypeOf(
  result(
    filter({
      a: Integer,
      b: required(oneOf('free', 1, true)),
      c: list(oneOf(...SIZES)),
      d: nullable(oneOf(...Object.values(Role))),
      e: oneOf(...names),
    }),
  ),
).toEqualTypeOf<{
  a?: number
  b: 'free' | 1 | true
  c?: (10 | 50)[]
  d?: Role | null
  e?: string
}>()
// @ts-expect-error: the values are arguments
oneOf(['a', 'b'])
// @ts-expect-error: null is nullable's
oneOf('a', null)
// @ts-expect-error: it needs a key
filter(Integer)

// A key with a default is always there
const size = z.string().transform(Number)
expectTypeOf(
  result(
    filter({
      a: withDefault(oneOf('free', 'team'), 'free'),
      b: optional(withDefault(nullable(Date), null)),
      c: withDefault(list(Integer), [1]),
      d: withDefault({ page: withDefault(Integer, 1) }, {}),
      e: withDefault(size, '5'),
      f: withDefault(record(either(Integer, Boolean)), { a: true }),
      g: withDefault(filter({ b: Date }), {}),
      h: withDefault([], []),
    }),
  ),
).toEqualTypeOf<{
  a: 'free' | 'team'
  b: Date | null
  c: number[]
  d: { page: number }
  e: number
  f: { [key: string]: number | boolean }
  g: { b?: Date }
  h: Scalar[]
}>()
expectTypeOf(
  result(filter({ a: withDefault(Integer, 1) }, { a: optional(String) })),
).toEqualTypeOf<{
  a: number | string
}>()
expectTypeOf(params.expect({ page: withDefault(Integer, 1) })).toEqualTypeOf<number>()
expectTypeOf(params.expect({ q: withDefault(z.string().nullable(), null) })).toEqualTypeOf<
  string | null
>()
// @ts-expect-error: not listed
withDefault(oneOf('free', 'team'), 'gold')
// @ts-expect-error: another type
withDefault(list(Integer), ['1'])
// @ts-expect-error: not nullable
withDefault(String, null)
// @ts-expect-error: a default is what a client would send
withDefault(pipe(String, size), 5)
// @ts-expect-error: no default
withDefault(z.string().optional(), undefined)

// The alternatives of either stay apart, so a tag narrows them
const payment = either(
  { kind: required(oneOf('card')), number: String },
  { kind: required(oneOf('bank')), iban: required(String) },
)
type Payment = { kind: 'card'; number?: string } | { kind: 'bank'; iban: string }
const order = filter({ payment: required(payment), past: list(payment) })
expectTypeOf(result(order)).toEqualTypeOf<{ payment: Payment; past?: Payment[] }>()
expectTypeOf(result(filter(order, 'id')).payment).toEqualTypeOf<Payment>()
expectTypeOf(result(filter({ order: required(order) })).order.payment).toEqualTypeOf<Payment>()
expectTypeOf(result(filter({ a: either(Integer, nullable(String), [], ['b']) }))).toEqualTypeOf<{
  a?: number | string | null | Scalar[] | { b?: Scalar }
}>()
expectTypeOf(result(filter({ a: either(['b'], ['c']) }, { a: ['d'] }))).toEqualTypeOf<{
  a?: { b?: Scalar } | { c?: Scalar } | { d?: Scalar }
}>()
expectTypeOf(
  result(filter({ a: either(z.email(), Integer), b: either(z.email().optional(), z.int()) })),
).toEqualTypeOf<{ a: string | number; b?: string | number }>()
// @ts-expect-error: values are oneOf's
either('a', 'b')

// A pipe gives its schema's output, for a key that is there as its first filter says
expectTypeOf(
  result(
    filter({
      a: pipe(String, size),
      b: pipe(required(String), size.nullable()),
      c: pipe(withDefault(String, '1'), size),
      d: required(pipe(String, size.nullable())),
      e: nullable(pipe(String, size)),
      f: pipe(required(String), size.optional()),
      g: pipe(['x'], z.any()),
    }),
  ),
).toEqualTypeOf<{
  a?: number
  b: number | null
  c: number
  d: number
  e?: number | null
  f?: number
  g?: unknown
}>()
expectTypeOf(params.expect({ a: pipe(optional(String), size) })).toEqualTypeOf<number | undefined>()
// @ts-expect-error: a function is no schema
pipe(String, Number)

// A JSON field and a separator change how a value is sent, not its type
expectTypeOf(
  result(
    filter(
      { a: jsonField({ b: required(Integer) }), c: jsonField(required(list(String))) },
      { a: jsonField(['d']), e: jsonField(nullable(Integer)) },
      { f: list(Integer, { separator: ',' }), g: list(undefined, { separator: ',' }) },
    ),
  ),
).toEqualTypeOf<{
  a?: { b: number; d?: Scalar }
  c: string[]
  e?: number | null
  f?: number[]
  g?: Scalar[]
}>()
// @ts-expect-error: no such option
list(String, { delimiter: ',' })
