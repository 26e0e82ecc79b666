import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import fc from 'fast-check'
import Joi from 'joi'
import { filter, ParamsError } from 'strong-parameters'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import { holds } from '../properties/check'
import { QUIET } from '../support/filtering'
import { ArkType2 } from './es-modules'

const ZOD = [
  z.string().min(1).max(5),
  z.string().trim().length(2),
  z.email(),
  z.url(),
  z.iso.datetime(),
  z.base64(),
  z.jwt(),
  z.int().multipleOf(3),
  z.number().multipleOf(0.1),
  z.boolean(),
  z.stringbool(),
  z.date(),
  z.json(),
  z.coerce.string().min(1),
  z.coerce.number(),
  z.coerce.bigint(),
  z.coerce.date(),
  z.enum(['a']),
  z.literal([1, null]),
  z.templateLiteral(['a', z.number()]),
  z.file().max(1),
  z.set(z.string()).min(1),
  z.map(z.string(), z.string()).max(1),
  z.array(z.string().min(1)).min(1),
  z.tuple([z.string()], z.number()),
  z.object({ a: z.string().min(1), constructor: z.string().optional() }),
  z.strictObject({ length: z.number() }),
  z.looseObject({ a: z.array(z.number()).length(1) }),
  z.record(z.string(), z.string().max(1)),
  z.partialRecord(z.enum(['a', 'toString']), z.number()),
  z.union([z.string().min(1), z.array(z.number()).max(1)]),
  z.discriminatedUnion('a', [z.object({ a: z.literal('a') }), z.object({ a: z.literal(1) })]),
  z.looseObject({ a: z.coerce.string() }).and(z.looseObject({})),
  z.string().min(1).catch('a'),
]

const VALIBOT = [
  v.pipe(v.string(), v.minLength(1), v.email()),
  v.pipe(v.string(), v.url()),
  v.pipe(v.string(), v.parseJson()),
  v.pipe(v.number(), v.integer(), v.multipleOf(3)),
  v.boolean(),
  v.date(),
  v.picklist(['a', 1]),
  v.pipe(v.unknown(), v.toNumber()),
  v.pipe(v.unknown(), v.toString()),
  v.pipe(v.unknown(), v.toDate()),
  v.pipe(v.unknown(), v.toBigint()),
  v.pipe(v.unknown(), v.stringifyJson()),
  v.pipe(v.array(v.string()), v.maxLength(1)),
  v.tuple([v.string()]),
  v.object({ a: v.string(), constructor: v.optional(v.string()) }),
  v.strictObject({ length: v.number() }),
  v.looseObject({ a: v.array(v.number()) }),
  v.record(v.string(), v.number()),
  v.union([v.string(), v.array(v.number())]),
  v.variant('a', [v.object({ a: v.literal('a') }), v.object({ a: v.literal(1) })]),
  v.intersect([v.looseObject({}), v.record(v.string(), v.unknown())]),
]

const ARKTYPE = [
  '1 <= string <= 5',
  'string.email',
  'string.url',
  'string.json.parse',
  'string.date.parse',
  'string.numeric.parse',
  'string.integer.parse',
  'number % 3',
  'boolean',
  'Date',
  'bigint',
  'object',
  'object.json',
  'object.json.stringify',
  "'a' | 1 | null",
  'string[] > 0',
  'string | number[]',
  'Record<string, number>',
  ['string', 'number'],
  { a: 'string', 'constructor?': 'string' },
  { '+': 'reject', length: 'number' },
  { '+': 'delete', a: 'number = 1' },
  [{ a: "'a'" }, '|', { a: '1' }],
]

const YUP = [
  yup.string().trim().min(1).email(),
  yup.number().integer().positive(),
  yup.boolean(),
  yup.date(),
  yup.mixed().oneOf(['a', 1]),
  yup.array(yup.number()).min(1),
  yup.tuple([yup.string(), yup.number()]),
  yup.object({ a: yup.string().required(), length: yup.number() }),
  yup.object({ a: yup.array(yup.object({ a: yup.date() })) }).noUnknown(),
  yup.object({ a: yup.string() }).exact().strict(),
  yup.object({ a: yup.object({ a: yup.number() }).json() }).camelCase(),
  yup.lazy((value) => (typeof value === 'string' ? yup.string() : yup.object({ a: yup.number() }))),
]

const JOI = [
  Joi.string().trim().email(),
  Joi.number().integer(),
  Joi.boolean(),
  Joi.date().iso(),
  Joi.valid('a', 1),
  Joi.array().items(Joi.number()).single().unique(),
  Joi.array().ordered(Joi.string(), Joi.number()),
  Joi.object({ a: Joi.string().required() }).rename('name', 'a'),
  Joi.object({ a: Joi.link('#tree') })
    .id('tree')
    .unknown(),
  Joi.object().pattern(/^a/, Joi.number()),
  Joi.alternatives(Joi.number(), Joi.object({ a: Joi.boolean() }), Joi.array()),
]

const key = fc.constantFrom(
  ...['a', '0', '', 'length', 'size', 'then', 'toJSON', 'name', 'prototype', 'issues', '_zod'],
  ...['toString', 'valueOf', 'constructor', 'hasOwnProperty', '__proto__'],
)
const text = fc.constantFrom(
  '',
  ' ',
  'a',
  ' a ',
  '1',
  '-0',
  '1e999',
  '9'.repeat(400),
  '{"toString":1}',
  '\ud800',
  '2026-02-30',
)
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text, fc.constantFrom(0, 1, -1, 0.1, 1e308, 5e-324, true, null)),
    fc.array(tie('json'), { maxLength: 2 }),
    fc.array(fc.tuple(key, tie('json')), { maxLength: 3 }).map(Object.fromEntries),
  ),
}))
const query = fc
  .array(fc.tuple(fc.array(key, { maxLength: 3 }), text), { maxLength: 4 })
  .map(
    (pairs) =>
      new URLSearchParams(
        pairs.map(([steps, value]) => [`x${steps.map((step) => `[${step}]`).join('')}`, value]),
      ),
  )

function answer(declared, input) {
  try {
    declared.parse(input, QUIET)
    return 200
  } catch (error) {
    if (error instanceof ParamsError) return error.status
    throw error.cause ?? error
  }
}

describe.each([
  ['Zod', ZOD],
  ['Valibot', [...VALIBOT, ...VALIBOT.map(toStandardJsonSchema)]],
  ['ArkType', ARKTYPE.map((definition) => type.raw(definition))],
  // ArkType 2.0 itself throws at much JSON in its `object.json`.
  [
    'ArkType 2.0',
    ARKTYPE.filter((each) => !`${each}`.startsWith('object.json')).map((definition) =>
      ArkType2.type.raw(definition),
    ),
  ],
  ['Yup', YUP],
  ['Joi', JOI],
])('the stock schemas of %s', (_, schemas) => {
  const filters = schemas.flatMap((x) => [filter({ x }), filter({ x: filter(x) })])

  holds(
    'answer any JSON or query without a 500',
    fc.property(
      fc.oneof(
        json.map((x) => ({ x })),
        query,
      ),
      (input) => {
        const statuses = new Set(filters.map((declared) => answer(declared, input)))
        expect([200, 400]).toEqual(expect.arrayContaining([...statuses]))
      },
    ),
  )
})
