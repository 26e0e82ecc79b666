import { type } from 'arktype'
import * as v from 'valibot'
import { z } from 'zod'
import { settablePaths } from '../../src/schema/settable-paths'
import { Effect4 } from './es-modules'

const pathsOf = (schema) =>
  settablePaths(schema)?.map((path) =>
    path.map((step) => (typeof step === 'symbol' ? `<${step.description}>` : step)).join('.'),
  )

test('each value that a client can set has a path', () => {
  const schema = z.object({
    name: z.string().nullable(),
    home: z.object({ city: z.string() }).nullable(),
    tags: z.array(z.string()),
    pair: z.tuple([z.number(), z.object({ x: z.number() })]),
    pay: z.union([
      z.string(),
      z.object({ id: z.string(), a: z.string() }),
      z.object({ id: z.string() }),
    ]),
    counts: z.record(z.string(), z.number()),
    extra: z.unknown(),
    id: z.never().optional(),
  })
  expect(pathsOf(schema)).toEqual([
    'name',
    'home.city',
    'tags.<item>',
    'pair.<item>',
    'pair.<item>.x',
    'pay',
    'pay.id',
    'pay.a',
    'counts.<any key>',
    'extra.<anything>',
  ])
})

test('recursion ends where it repeats', () => {
  const tree = z.object({
    id: z.number(),
    get kids() {
      return z.array(tree)
    },
  })
  expect(pathsOf(tree)).toEqual(['id', 'kids.<item>.<again>'])
})

test('a schema that would keep unnamed keys permits only those that it names', () => {
  const schema = type({ a: 'string', '[/^x/]': 'number' })
  expect(pathsOf(schema)).toEqual(['a', '<any key>'])
})

test('a schema without JSON Schema is unknown, and one that takes anything says so', () => {
  expect(pathsOf(v.object({ a: v.string() }))).toBeUndefined()
  expect(pathsOf(z.unknown())).toEqual(['<anything>'])
})

test("Effect's structs permit only the keys that they name, and its records any", () => {
  const { Struct, StructWithRest, Record, String: text, Unknown } = Effect4
  const open = Record(text, Unknown)
  const schema = Struct({
    home: Struct({ city: text }),
    labels: Record(text, text),
    meta: open,
    more: StructWithRest(Struct({ id: text }), [open]),
  })
  expect(pathsOf(Effect4.toStandardJSONSchemaV1(Effect4.toStandardSchemaV1(schema)))).toEqual([
    'home.city',
    'labels.<any key>',
    'meta.<any key>.<anything>',
    'more.id',
    'more.<any key>.<anything>',
  ])
})
