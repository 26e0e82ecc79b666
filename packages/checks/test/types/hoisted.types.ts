import { expectTypeOf } from 'expect-type'
import {
  type Filter,
  type FilterItem,
  filter,
  list,
  Params,
  required,
  type Scalar,
  type ValueFilter,
} from 'strong-parameters'

declare function result<T>(of: Filter<T>): T

type Loose = { [key: string]: Scalar | undefined }

// A hoisted list widens to string[], which can only give a loose record
const names = ['name']
expectTypeOf(result(filter(names)).anything).toEqualTypeOf<Scalar | undefined>()
expectTypeOf(result(filter(...names)).anything).toEqualTypeOf<Scalar | undefined>()
expectTypeOf(result(filter({ user: required(names) })).user).toExtend<Loose>()
expectTypeOf(result(filter({ pets: required([names]) })).pets).toExtend<Loose[]>()
expectTypeOf(result(filter(Symbol('name'))).name).toEqualTypeOf<Scalar | undefined>()

// Keys that are known keep their types beside it
const mixed = result(filter(names, { tags: required(list(String)) }))
expectTypeOf(mixed.tags).toEqualTypeOf<string[]>()
expectTypeOf(mixed.anything).toEqualTypeOf<Scalar | string[] | undefined>()
expectTypeOf(result(filter(filter(names, { id: required(Number) }))).id).toEqualTypeOf<number>()

// A hoisted [] is never[], and still a list of scalars
const fields = { tags: [], age: Number, id: required(String) }
expectTypeOf(result(filter(fields))).toEqualTypeOf<{ tags?: Scalar[]; age?: number; id: string }>()

// An array may be empty, so it promises no key
const some = [{ id: required(String) }]
expectTypeOf(result(filter(some))).toEqualTypeOf<{ id?: string }>()

// `as const` and `filter` keep the literals
const kept = ['name', { pets: [['age']] }] as const satisfies FilterItem
type Kept = { name?: Scalar; pets?: { age?: Scalar }[] }
expectTypeOf(result(filter(kept))).toEqualTypeOf<Kept>()
expectTypeOf(result(filter(...kept))).toEqualTypeOf<Kept>()

// A generic function passes them on
const paged = <const X extends ValueFilter>(item: X) => filter({ page: Number, item })
expectTypeOf(result(paged(['name']))).toEqualTypeOf<{ page?: number; item?: { name?: Scalar } }>()

// What says nothing of its filters gives unknown, never any
declare const items: FilterItem[]
declare const item: FilterItem
declare const value: ValueFilter
declare const opaque: Filter
const anything = JSON.parse('[]')
expectTypeOf(result(filter(items)).a).toBeUnknown()
expectTypeOf(result(filter(...items)).a).toBeUnknown()
expectTypeOf(result(filter(item)).a).toBeUnknown()
expectTypeOf(result(filter(opaque)).a).toBeUnknown()
expectTypeOf(result(filter(anything)).a).toBeUnknown()
expectTypeOf(result(filter(...anything)).a).toBeUnknown()
expectTypeOf(result(filter({ a: value })).a).toBeUnknown()
expectTypeOf(result(filter({ a: anything, b: Date }))).toEqualTypeOf<{ a?: unknown; b?: Date }>()
expectTypeOf(result(filter({ a: { b: anything } }))).toEqualTypeOf<{ a?: { b?: unknown } }>()
expectTypeOf(result(filter({ a: list(anything) }))).toEqualTypeOf<{ a?: unknown[] }>()
expectTypeOf(new Params().permit(anything).toObject().a).toBeUnknown()
expectTypeOf(new Params().expect(anything)).toBeUnknown()
expectTypeOf(new Params().expect(...items)).toBeUnknown()
expectTypeOf(new Params().expect({ a: anything })).toBeUnknown()
