import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import { bigint as pgBigint, pgTable, timestamp } from 'drizzle-orm/pg-core'
import { createInsertSchema } from 'drizzle-zod'
import Joi from 'joi'
import { filter, list, Params } from 'strong-parameters'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import { parsed, QUIET, warmUp } from '../support/filtering'
import { ArkType2, Effect4 } from './es-modules'
import { outcomeOf } from './support'

const read = (schema, input) => parsed(filter(schema), input).result
const ISO = '2030-02-03T04:05:00Z'
const DATE = new Date(ISO)

const arkSchemas = (library, type) => ({
  library,
  date: type('Date'),
  bigint: type('bigint'),
  rows: type({ rows: type({ at: 'Date | null', id: 'bigint' }).array(), 'n?': 'number' }),
  paging: type({ size: 'number' }).or({ 'after?': 'string' }),
  dated: type({ due: 'Date' }).or({ 'after?': 'string' }),
})

describe.each([
  {
    library: 'Zod',
    date: z.date(),
    bigint: z.bigint(),
    rows: z.object({
      rows: z.array(z.object({ at: z.date().nullable(), id: z.bigint() })),
      n: z.number().optional(),
    }),
    paging: z.union([z.object({ size: z.number() }), z.object({ after: z.string().optional() })]),
    dated: z.union([z.object({ due: z.date() }), z.object({ after: z.string().optional() })]),
  },
  {
    library: 'Valibot',
    date: toStandardJsonSchema(v.date()),
    bigint: toStandardJsonSchema(v.bigint()),
    rows: toStandardJsonSchema(
      v.object({
        rows: v.array(v.object({ at: v.nullable(v.date()), id: v.bigint() })),
        n: v.optional(v.number()),
      }),
    ),
    paging: toStandardJsonSchema(
      v.union([v.object({ size: v.number() }), v.object({ after: v.optional(v.string()) })]),
    ),
    dated: toStandardJsonSchema(
      v.union([v.object({ due: v.date() }), v.object({ after: v.optional(v.string()) })]),
    ),
  },
  arkSchemas('ArkType', type),
  arkSchemas('ArkType 2.0', ArkType2.type),
])('a $library schema', ({ date, bigint, rows, paging, dated }) => {
  test('reads dates and bigints from JSON, at any depth', () => {
    const sent = [
      { at: ISO, id: '9007199254740993' },
      { at: null, id: 7 },
    ]
    expect(read(rows, { rows: sent })).toEqual({
      rows: [
        { at: DATE, id: 9007199254740993n },
        { at: null, id: 7n },
      ],
    })
  })

  test('reads them under a key and in a list', () => {
    const declared = filter({ date, ids: list(bigint) })
    const result = { date: DATE, ids: [-1n] }
    expect(parsed(declared, { date: ISO, ids: ['-1'] }).result).toEqual(result)
    expect(parsed(declared, `date=${ISO}&ids=-1`).result).toEqual(result)
  })

  test('converts nothing else in JSON beside them', () => {
    const sent = { rows: [{ at: ISO, id: '1' }], n: '1' }
    expect(outcomeOf(filter(rows), sent).refused).toEqual(['invalid n'])
  })

  test.each(['', 'tomorrow', '2030-02-30', 0])('refuses the JSON date %p', (sent) => {
    expect(outcomeOf(filter({ date }), { date: sent }).refused).toEqual(['invalid date'])
  })

  test('refuses a bigint that is inexact, not decimal or over 1,000 digits long', () => {
    for (const sent of ['', '1.5', '0x10', '1e3', 1.5, 2 ** 53, '9'.repeat(1001)]) {
      expect(outcomeOf(filter({ bigint }), { bigint: sent }).refused).toEqual(['invalid bigint'])
    }
  })

  test.each([
    ['size=3', { size: 3 }],
    ['size=3&after=x', { size: 3, after: 'x' }],
    ['size=3&utm=a', { size: 3, utm: 'a' }],
    ['size=many', { size: 'many' }],
    ['after=3', { after: '3' }],
  ])('gives for %s in a union what the same JSON gives', (query, json) => {
    expect(parsed(filter(paging), query)).toEqual(parsed(filter(paging), json))
  })

  test('loses no key to an alternative that accepts anything, whole or under a key', () => {
    expect(parsed(filter(paging), 'size=3')).toEqual({ result: { size: 3 }, dropped: [] })
    expect(parsed(filter({ p: paging }), 'p[size]=3').result).toEqual({ p: { size: 3 } })
  })

  test('does not lose a JSON date that way either, cold or warm', () => {
    const declared = filter(dated).with(QUIET)
    expect(declared.parse({ due: ISO })).toEqual({ due: DATE })
    warmUp(() => declared.parse({ due: ISO }))
    expect(declared.parse({ due: ISO })).toEqual({ due: DATE })
  })
})

test("a table's timestamp and bigint columns are read from JSON", () => {
  const tasks = pgTable('tasks', { due: timestamp(), size: pgBigint({ mode: 'bigint' }) })
  expect(read(createInsertSchema(tasks), { due: ISO, size: '42' })).toEqual({
    due: DATE,
    size: 42n,
  })
})

test('a bigint literal and an instance of Date are read too', () => {
  const schema = z.object({ id: z.literal([1n, 2n]), at: z.instanceof(Date) })
  expect(read(schema, `id=2&at=${ISO}`)).toEqual({ id: 2n, at: DATE })
})

test('a JSON string stays one where the schema takes a string', () => {
  const schema = z.object({ note: z.union([z.date(), z.string()]), any: z.any(), due: z.date() })
  expect(read(schema, { note: ISO, any: ISO, due: ISO })).toEqual({
    note: ISO,
    any: ISO,
    due: DATE,
  })
})

describe('a union that accepts text as it was sent', () => {
  const sized = z.object({ size: z.number() })
  const any = z.object({ after: z.string().optional() })
  const either = z.union([sized, any])

  test.each([
    ['in a row', z.object({ r: z.array(either) }), 'r[][size]=3', { r: [{ size: 3 }] }],
    ['in an indexed row', z.object({ r: z.array(either) }), 'r[2][size]=3', { r: [{ size: 3 }] }],
    [
      'beside a refused value',
      z.object({ n: z.number(), p: either }),
      'n=1&p[size]=3',
      { n: 1, p: { size: 3 } },
    ],
    [
      'whose alternatives differ further down',
      z.union([z.object({ p: sized }), z.object({ p: any })]),
      'p[size]=3',
      { p: { size: 3 } },
    ],
    [
      'of lists',
      z.object({ r: z.union([z.array(sized), z.array(any)]) }),
      'r[][size]=3',
      { r: [{ size: 3 }] },
    ],
    [
      'of a list and an object',
      z.object({ r: z.union([z.array(z.number()), any]) }),
      'r[0]=3',
      { r: [3] },
    ],
    ['with a loose alternative', z.union([sized, z.looseObject({})]), 'size=3', { size: 3 }],
    [
      'whose alternatives share a key',
      z.union([sized.extend({ page: z.number() }), z.object({ page: z.string() })]),
      'page=1&size=3',
      { page: 1, size: 3 },
    ],
    [
      'of Joi',
      Joi.alternatives(Joi.object({ on: Joi.boolean().required() }), Joi.object().unknown()),
      'on=yes',
      { on: true },
    ],
  ])('is converted %s', (_, schema, query, result) => {
    expect(parsed(filter(schema), query)).toEqual({ result, dropped: [] })
  })

  test('keeps the keys of every alternative that fits, where the library does', () => {
    const schema = type({ 'a?': 'number' }).or({ 'b?': 'number' }).or({ 'c?': 'string' })
    expect(read(schema, 'a=1&b=2')).toEqual(read(schema, { a: 1, b: 2 }))
  })

  test('is left alone where the alternative that takes it names the key', () => {
    const schema = z.union([sized, z.object({ size: z.string() })])
    expect(read(schema, 'size=3&utm=a')).toEqual({ size: '3' })
  })

  test('is not refused because a refinement dislikes the converted value', () => {
    const never = sized.extend({ page: z.number() }).refine(() => false)
    const schema = z.union([never, z.object({ page: z.string() })])
    expect(parsed(filter(schema), 'page=1&size=3')).toEqual({
      result: { page: '1' },
      dropped: ['size'],
    })
  })

  test('converts only the text of merged data', () => {
    expect(read(either, Params.fromQuery('size=3').merge({ x: 1 }))).toEqual({ size: 3 })
    expect(read(either, Params.fromQuery('x=1').merge({ size: '3' }))).toEqual({})
  })
})

test.each(['x=a', 'x[a]=b'])(
  'text that no depth of a recursive list takes is refused: %s',
  (query) => {
    const x = z.lazy(() => z.union([z.number(), z.object({ a: z.number() }), z.array(x)]))
    expect(outcomeOf(filter({ x }), query).refused).toEqual(['invalid x'])
  },
)

describe('an index in a tuple', () => {
  const end = z.number().optional()
  const span = z.tuple([end, end])

  test.each([
    ['Zod', span],
    ['Valibot', toStandardJsonSchema(v.tuple([v.optional(v.number()), v.optional(v.number())]))],
    ['Yup', yup.tuple([yup.number(), yup.number()])],
    ['Joi', Joi.array().ordered(Joi.number(), Joi.number()).sparse()],
    ['a Zod union', z.union([z.array(z.boolean()), span])],
  ])('is a position in %s', (_, span) => {
    expect(parsed(filter({ span }), 'span[1]=9').result).toEqual({ span: [undefined, 9] })
  })

  test('is a position at any depth, and only orders the rest', () => {
    const schema = z.object({ r: z.array(z.tuple([end, end], z.number())) })
    expect(read(schema, 'r[5][1]=1&r[5][70]=3&r[5][8]=2')).toEqual({ r: [[undefined, 1, 2, 3]] })
  })

  test('that is skipped is refused where the item is required', () => {
    for (const pair of [z.tuple([z.number(), end]), type(['number', 'number?'])]) {
      expect(outcomeOf(filter({ pair }), 'pair[1]=9').refused).toEqual(['invalid pair.0'])
    }
  })

  test.each(['span[2]=9', 'span[4000000000]=9', 'span[-1]=9', 'span[1]=1&span[01]=9'])(
    'that it does not have is refused: %s',
    (query) => {
      expect(outcomeOf(filter({ span }), query).refused).toEqual(['invalid span'])
    },
  )
})

describe('a schema that stops at its first issue', () => {
  const joi = Joi.object({
    a: Joi.array().items(Joi.string()),
    b: Joi.array().items(Joi.string()),
    x: Joi.boolean(),
    y: Joi.boolean(),
  })
  const [strings, flag] = [v.optional(v.array(v.string())), v.optional(v.boolean())]
  const valibot = v.config(v.object({ a: strings, b: strings, x: flag, y: flag }), {
    abortEarly: true,
  })
  const { Array: List, Boolean: Flag, String: Text, optionalKey, Struct } = Effect4
  const [texts, on] = [optionalKey(List(Text)), optionalKey(Flag)]
  const effect = Effect4.toStandardSchemaV1(Struct({ a: texts, b: texts, x: on, y: on }), {
    parseOptions: { errors: 'first' },
  })

  describe.each([
    ['Joi', joi],
    ['Joi, told to below the root', Joi.alternatives(joi.prefs({ abortEarly: true }))],
    ['Valibot', toStandardJsonSchema(valibot)],
    ['Effect', Effect4.toStandardJSONSchemaV1(effect)],
  ])('%s', (_, schema) => {
    test.each([
      ['a=x&b=y', { a: ['x'], b: ['y'] }],
      ['x=on&y=on', { x: true, y: true }],
      ['x=&y=', {}],
    ])('has all of %s converted', (query, result) => {
      expect(read(schema, query)).toEqual(result)
    })
  })
})
