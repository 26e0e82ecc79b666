import { expectTypeOf } from 'expect-type'
import {
  type Filter,
  filter,
  list,
  nullable,
  optional,
  record,
  required,
  type Scalar,
  type ScalarTree,
} from 'strong-parameters'
import { z } from 'zod'

declare function result<T>(of: Filter<T>): T

type Both = { b?: Scalar; c?: Scalar }

// The same shape gets the union of the fields
expectTypeOf(result(filter('a', 'a'))).toEqualTypeOf<{ a?: Scalar }>()
expectTypeOf(result(filter({ a: ['b'] }, { a: 'c' }))).toEqualTypeOf<{ a?: Both }>()
expectTypeOf(result(filter({ a: [['b']] }, { a: list(['c']) }))).toEqualTypeOf<{ a?: Both[] }>()
expectTypeOf(result(filter({ a: list([['b']]) }, { a: list([['c']]) }))).toEqualTypeOf<{
  a?: Both[][]
}>()
expectTypeOf(result(filter({ a: record(['b']) }, { a: record(['c']) }))).toEqualTypeOf<{
  a?: { [key: string]: Both }
}>()
expectTypeOf(result(filter({ a: { d: ['b'] } }, { a: { d: ['c'] } }))).toEqualTypeOf<{
  a?: { d?: Both }
}>()

// Named keys keep their types beside `{}` or a record, which types the others
const size = { size: required(Number) }
type Size = { size: number }
expectTypeOf(result(filter({ a: size }, { a: {} })).a).toEqualTypeOf<
  (Size & ScalarTree) | undefined
>()
expectTypeOf(result(filter({ a: {} }, filter({ a: size }))).a?.size).toEqualTypeOf<
  number | undefined
>()
const titled = result(filter({ a: required(size) }, { a: record(String) })).a
expectTypeOf(titled.size).toEqualTypeOf<number>()
expectTypeOf(Object.values(titled)).toEqualTypeOf<(string | number)[]>()
expectTypeOf(result(filter({ a: list(size) }, { a: list({}) })).a).toEqualTypeOf<
  (Size & ScalarTree)[] | undefined
>()

// A conditional declares only one of the two
declare const isAdmin: boolean
expectTypeOf(result(filter({ a: isAdmin ? record(String) : size })).a).toEqualTypeOf<
  Size | { [key: string]: string } | undefined
>()

// Different shapes are alternatives
expectTypeOf(result(filter('a', { a: [] }))).toEqualTypeOf<{ a?: Scalar | Scalar[] }>()
expectTypeOf(result(filter({ a: String }, { a: Number }))).toEqualTypeOf<{ a?: string | number }>()
expectTypeOf(result(filter({ a: list(String) }, { a: list(Number) }))).toEqualTypeOf<{
  a?: string[] | number[]
}>()
expectTypeOf(result(filter({ a: ['b'] }, { a: [['c']] }, { a: Date }))).toEqualTypeOf<{
  a?: { b?: Scalar } | { c?: Scalar }[] | Date
}>()

// One `required` or `nullable` counts for the key
expectTypeOf(result(filter('a', { a: required([]) }))).toEqualTypeOf<{
  a: NonNullable<Scalar> | Scalar[]
}>()
expectTypeOf(result(filter({ a: required(String) }, { a: nullable(String) }))).toEqualTypeOf<{
  a: string | null
}>()
expectTypeOf(
  result(filter({ a: nullable({ b: required(Date) }) }, { a: { c: required(Date) } })),
).toEqualTypeOf<{ a?: { b: Date; c: Date } | null }>()

// A schema's key is sure only if no alternative lets it be absent
expectTypeOf(result(filter({ a: z.string() }, { a: Number }))).toEqualTypeOf<{
  a: string | number
}>()
expectTypeOf(result(filter({ a: z.string() }, { a: z.number().optional() }))).toEqualTypeOf<{
  a?: string | number
}>()
expectTypeOf(result(filter({ a: z.string() }, { a: optional(Number) }))).toEqualTypeOf<{
  a?: string | number
}>()

// Filters merge as their fields do
const base = filter({ home: required({ city: required(String) }), pets: [['b']], tags: [] })
const extra = filter({ home: { zip: Number }, pets: [['c']], tags: list(Number) })
expectTypeOf(result(filter(base, extra))).toEqualTypeOf<{
  home: { city: string; zip?: number }
  pets?: Both[]
  tags?: Scalar[] | number[]
}>()
expectTypeOf(result(filter({ a: filter('b') }, { a: ['c'] }))).toEqualTypeOf<{ a?: Both }>()
