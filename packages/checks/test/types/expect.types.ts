import { expectTypeOf } from 'expect-type'
import {
  filter,
  list,
  nullable,
  optional,
  Params,
  record,
  required,
  type Scalar,
  type ScalarTree,
  UploadedFile,
} from 'strong-parameters'
import { z } from 'zod'

type Present = NonNullable<Scalar>
type B = { b?: Scalar }

declare const admin: boolean
declare const key: string
const params = new Params({})

// One key gives one value, which is never absent or null
expectTypeOf(params.expect('a')).toEqualTypeOf<Present>()
expectTypeOf(params.expect(['a'])).toEqualTypeOf<Present>()
expectTypeOf(params.expect({ a: [] })).toEqualTypeOf<Scalar[]>()
expectTypeOf(params.expect({ a: {} })).toEqualTypeOf<ScalarTree>()
expectTypeOf(params.expect({ a: 'b' })).toEqualTypeOf<B>()
expectTypeOf(params.expect({ a: { c: ['b'] } })).toEqualTypeOf<{ c?: B }>()
expectTypeOf(params.expect({ a: [['b']] })).toEqualTypeOf<B[]>()
expectTypeOf(params.expect({ a: UploadedFile })).toEqualTypeOf<UploadedFile>()
expectTypeOf(params.expect({ a: list(Boolean) })).toEqualTypeOf<boolean[]>()
expectTypeOf(params.expect({ a: record(Date) })).toEqualTypeOf<{ [key: string]: Date }>()
expectTypeOf(params.expect({ a: required(String) })).toEqualTypeOf<string>()
expectTypeOf(params.expect({ a: filter('b') })).toEqualTypeOf<B>()
expectTypeOf(params.expectInternal({ a: ['b'] })).toEqualTypeOf<B>()

// Unless it says so
expectTypeOf(params.expect({ a: nullable(Date) })).toEqualTypeOf<Date | null>()
expectTypeOf(params.expect({ a: optional(Number) })).toEqualTypeOf<number | undefined>()
expectTypeOf(params.expect({ a: optional() })).toEqualTypeOf<Scalar | undefined>()
expectTypeOf(params.expect({ a: nullable(optional(['b'])) })).toEqualTypeOf<B | null | undefined>()

// A schema decides about its own absence, but not about null
expectTypeOf(params.expect({ a: z.number().default(1) })).toEqualTypeOf<number>()
expectTypeOf(params.expect({ a: z.number().nullish() })).toEqualTypeOf<number | undefined>()
expectTypeOf(params.expect({ a: required(z.number().optional()) })).toEqualTypeOf<number>()
expectTypeOf(params.expect({ a: nullable(z.number().optional()) })).toEqualTypeOf<
  number | null | undefined
>()

// Tuples, in declared order
expectTypeOf(params.expect('id', { a: ['b'] })).toEqualTypeOf<[Present, B]>()
expectTypeOf(params.expect({ a: ['b'] }, 'id')).toEqualTypeOf<[B, Present]>()
expectTypeOf(params.expect(['id', [{ a: Date }]], [], { c: optional(Number) })).toEqualTypeOf<
  [Present, Date, number | undefined]
>()
expectTypeOf(params.expectInternal('id', 0)).toEqualTypeOf<[Present, Present]>()
expectTypeOf(params.expect()).toEqualTypeOf<[]>()

// A key declared twice has one place
expectTypeOf(params.expect('a', { a: [] })).toEqualTypeOf<Present | Scalar[]>()
expectTypeOf(params.expect({ a: ['b'] }, { id: Number }, { a: ['c'] })).toEqualTypeOf<
  [{ b?: Scalar; c?: Scalar }, number]
>()

// The keys of one object have no order that a type can show
expectTypeOf(params.expect({ a: Number, b: String })).toEqualTypeOf<(number | string)[]>()

// A key that is only known at run time is still one key
expectTypeOf(params.expect(key)).toEqualTypeOf<Present>()
expectTypeOf(params.expect(key, 'a', 'a')).toEqualTypeOf<[Present, Present]>()
expectTypeOf(params.expect(admin ? 'a' : 'b')).toEqualTypeOf<Present>()

// Where the number of keys is open, so is whether a list comes back
expectTypeOf(params.expect([key].concat(key))).toEqualTypeOf<Present | Present[]>()
expectTypeOf(params.expect(admin ? { a: Number } : { b: Number })).toEqualTypeOf<
  number | number[]
>()
expectTypeOf(params.expect(admin ? ['a', 'b'] : ['a'])).toEqualTypeOf<
  Present | [Present, Present]
>()
expectTypeOf(params.expect({ a: admin ? ['b', 'c'] : ['b'] })).toEqualTypeOf<{
  b?: Scalar
  c?: Scalar
}>()

// A Filter's type doesn't show whether an optional field is under `optional`
expectTypeOf(params.expect(filter({ a: required(nullable(Date)) }))).toEqualTypeOf<Date | null>()
expectTypeOf(params.expect(filter({ a: optional(Date) }))).toEqualTypeOf<Date | undefined>()

// @ts-expect-error: undeclared
params.expect({ user: ['name'] }).admin
// @ts-expect-error: there are only two
params.expect('a', 'b')[2]
