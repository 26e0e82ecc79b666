import { expectTypeOf } from 'expect-type'
import { type Filter, filter, required, type Scalar, type ScalarTree } from 'strong-parameters'

declare function result<T>(of: Filter<T>): T
declare const admin: boolean

// Literals survive a conditional
type User = { name?: Scalar; role?: Scalar }
expectTypeOf(result(filter(admin ? ['name', 'role'] : ['name']))).toEqualTypeOf<User>()
expectTypeOf(result(filter('name', admin ? 'role' : []))).toEqualTypeOf<User>()
expectTypeOf(result(filter({ user: admin ? ['name', 'role'] : ['name'] }))).toEqualTypeOf<{
  user?: User
}>()
expectTypeOf(
  result(filter({ user: required(admin ? ['name', 'role'] : ['name']) })),
).toEqualTypeOf<{
  user: User
}>()
expectTypeOf(result(filter({ users: [admin ? ['name', 'role'] : ['name']] }))).toEqualTypeOf<{
  users?: User[]
}>()
expectTypeOf(result(filter({ a: admin ? {} : { b: Date } }))).toEqualTypeOf<{
  a?: ScalarTree | { b?: Date }
}>()
expectTypeOf(result(filter({ a: String, ...(admin && { b: required(Date) }) }))).toEqualTypeOf<{
  a?: string
  b?: Date
}>()

// A key is sure only if every branch requires it
expectTypeOf(result(filter({ a: admin ? String : required(String) }))).toEqualTypeOf<{
  a?: string
}>()
expectTypeOf(result(filter({ a: admin ? required(Date) : required(String) }))).toEqualTypeOf<{
  a: Date | string
}>()
expectTypeOf(
  result(filter({ a: admin ? { b: required(Date), c: required(Date) } : { b: required(Date) } })),
).toEqualTypeOf<{ a?: { b: Date; c?: Date } }>()
expectTypeOf(result(filter(['a', admin ? { b: required(Date) } : []]))).toEqualTypeOf<{
  a?: Scalar
  b?: Date
}>()
expectTypeOf(
  result(filter([{ a: ['b'] }, admin ? { a: { c: required(Date) } } : []])),
).toEqualTypeOf<{ a?: { b?: Scalar; c?: Date } }>()
