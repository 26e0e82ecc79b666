import { sValidator } from '@hono/standard-validator'
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import { type } from 'arktype'
import { expectTypeOf } from 'expect-type'
import { Hono } from 'hono'
import { type Filter, filter, list, nullable, optional, record, required } from 'strong-parameters'
import * as v from 'valibot'
import { z } from 'zod'

declare function result<T>(of: Filter<T>): T

// A schema gives its output, and its key is optional if that may be undefined
type Three = { sent: string; maybe?: number; made: number }
expectTypeOf(
  result(
    filter({
      sent: z.email(),
      maybe: z.int().optional(),
      made: z.string().transform(Number).default(1),
    }),
  ),
).toEqualTypeOf<Three>()
expectTypeOf(
  result(
    filter({ sent: v.string(), maybe: v.optional(v.number()), made: v.optional(v.number(), 1) }),
  ),
).toEqualTypeOf<Three>()
expectTypeOf(
  result(
    filter({
      sent: type('string'),
      maybe: type('number | undefined'),
      made: type('string.numeric.parse'),
    }),
  ),
).toEqualTypeOf<Three>()

const role = z.enum(['guest', 'admin'])
type Role = 'guest' | 'admin'
expectTypeOf(
  result(
    filter({
      a: list(role.optional()),
      b: record(role),
      c: optional(role),
      d: nullable(role),
      e: required(role.nullish()),
      f: role.nullable(),
    }),
  ),
).toEqualTypeOf<{
  a?: Role[]
  b?: { [key: string]: Role }
  c?: Role
  d: Role | null
  e: Role
  f: Role | null
}>()

// A union of objects stays one, also through a nested Filter
const shape = type({ kind: "'dot'" }).or({ kind: "'ring'", size: 'number' })
expectTypeOf(result(filter(filter({ shape }))).shape).toEqualTypeOf<
  { kind: 'dot' } | { kind: 'ring'; size: number }
>()

declare const foreign: StandardSchemaV1<string, Date>
expectTypeOf(result(filter({ a: foreign, b: z.any(), c: z.unknown() }))).toEqualTypeOf<{
  a: Date
  b?: unknown
  c?: unknown
}>()

// @ts-expect-error: among other filters, a schema needs a key
filter('id', z.object({ name: z.string() }))
// @ts-expect-error: brackets hold keys
filter({ a: [type('string')] })

// A Filter is a Standard Schema and a Standard JSON Schema
const user = filter({ name: required(String), age: Number })
type User = { name: string; age?: number }
user satisfies StandardSchemaV1<User, User>
user satisfies StandardJSONSchemaV1<User, User>
expectTypeOf<StandardSchemaV1.InferOutput<typeof user>>().toEqualTypeOf<User>()
// @ts-expect-error: another output
user satisfies StandardSchemaV1<unknown, { name: number }>

new Hono().post(
  '/',
  sValidator('json', user),
  sValidator('query', user.with({ text: true })),
  sValidator('form', user.with({ text: true })),
  (c) => {
    expectTypeOf(c.req.valid('json')).toEqualTypeOf<User>()
    expectTypeOf(c.req.valid('query')).toEqualTypeOf<User>()
    expectTypeOf(c.req.valid('form')).toEqualTypeOf<User>()
    return c.body(null)
  },
)
