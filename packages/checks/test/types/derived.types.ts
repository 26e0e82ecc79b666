import { type } from 'arktype'
import { expectTypeOf } from 'expect-type'
import {
  type Filter,
  filter,
  type Infer,
  Integer,
  list,
  optional,
  Params,
  required,
  type Scalar,
  type SchemaFilter,
  withDefault,
} from 'strong-parameters'
import * as v from 'valibot'
import { z } from 'zod'

declare function result<T>(of: Filter<T>): T

// pick, omit and partial
const user = filter(7, { name: required(String), age: Integer, page: withDefault(Integer, 1) })
expectTypeOf(result(user.pick('name', 'age'))).toEqualTypeOf<{ name: string; age?: number }>()
expectTypeOf(result(user.pick(7))).toEqualTypeOf<{ '7'?: Scalar }>()
expectTypeOf(result(user.omit('name', 7))).toEqualTypeOf<{ age?: number; page: number }>()
expectTypeOf(result(user.omit()).name).toEqualTypeOf<string>()
expectTypeOf<keyof Infer<ReturnType<typeof none>>>().toBeNever()
const none = () => user.pick()
expectTypeOf(result(user.omit('7').partial())).toEqualTypeOf<{
  name?: string
  age?: number
  page?: number
}>()
expectTypeOf(result(filter(user.pick('name').partial(), user.pick('page')))).toEqualTypeOf<{
  name?: string
  page: number
}>()
// @ts-expect-error: not declared
user.pick('nmae')
// @ts-expect-error: not declared
user.omit('name', 'admin')
// @ts-expect-error: it takes no keys
user.partial('name')

// Keys that are not known at compile time promise nothing
declare const some: ('name' | 'page')[]
declare const one: 'name' | 'page'
expectTypeOf(result(user.pick(...some))).toEqualTypeOf<{ name?: string; page?: number }>()
expectTypeOf(result(user.pick(one, 'age'))).toEqualTypeOf<{
  name?: string
  page?: number
  age?: number
}>()
declare const opaque: Filter
expectTypeOf(result(opaque.pick('a').omit('a').partial())).toBeUnknown()
expectTypeOf(result(filter(['a'] as string[]).pick('a')).a).toEqualTypeOf<Scalar | undefined>()

// A whole schema gives its output
type Named = { name: string }
expectTypeOf(filter(z.object({ name: z.string() }))).toEqualTypeOf<SchemaFilter<Named>>()
expectTypeOf(result(filter(v.object({ name: v.string() })))).toEqualTypeOf<Named>()
expectTypeOf(result(filter(type({ name: 'string' })))).toEqualTypeOf<Named>()
expectTypeOf(result(filter(z.array(z.string().transform(Number))))).toEqualTypeOf<number[]>()

const shape = filter(z.union([z.object({ dot: z.boolean() }), z.object({ ring: z.number() })]))
type Shape = { dot: boolean } | { ring: number }
expectTypeOf<Infer<typeof shape>>().toEqualTypeOf<Shape>()
expectTypeOf(shape.parseAsync({})).toEqualTypeOf<Promise<Shape>>()
expectTypeOf(filter(shape.with({ text: true }))).toEqualTypeOf<SchemaFilter<Shape>>()
expectTypeOf(result(filter({ a: shape, b: optional(shape), c: list(shape) }))).toEqualTypeOf<{
  a: Shape
  b?: Shape
  c?: Shape[]
}>()
expectTypeOf(new Params().expect({ shape })).toEqualTypeOf<Shape>()
export const filterOf = <T>(schema: z.ZodType<T>): Filter<T> => filter(schema)

// @ts-expect-error: it has no fields to spread
filter(shape, 'id')
// @ts-expect-error: it has no fields to spread
new Params().permit(shape)
// @ts-expect-error: the schema has its own
shape.partial()
// @ts-expect-error: the schema has its own
shape.pick('dot')

// A Filter of fields is a schema too, but is not taken for a whole one
expectTypeOf(filter(user.pick('name'))).toEqualTypeOf<Filter<Named>>()
export const again = <T>(made: Filter<T>) => filter(made, 'id').parse({})
filter('a') satisfies ReturnType<typeof filter>
