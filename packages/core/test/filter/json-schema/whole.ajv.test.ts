import { toStandardJsonSchema } from '@valibot/to-json-schema'
import Ajv from 'ajv'
import Ajv2020 from 'ajv/dist/2020'
import { type } from 'arktype'
import { filter, list, pipe, required, withDefault } from 'strong-parameters'
import * as v from 'valibot'
import { z } from 'zod'
import { describedAs } from '../../support/outcome'

const Tree = z.object({
  n: z.number(),
  get kids() {
    return z.array(Tree).optional()
  },
})
const Named = z.object({ n: z.number() }).meta({ id: 'Named' })

const SCHEMAS = [
  ['a Zod object', z.object({ n: z.number(), o: z.object({}).optional() })],
  ['an ArkType object', type({ n: 'number', 'o?': { 'n?': 'number' } })],
  ['a Valibot object', toStandardJsonSchema(v.object({ n: v.number() }))],
  ['a loose object', z.looseObject({ n: z.number() })],
  ['a strict object', z.strictObject({ n: z.number() })],
  ['a record', z.record(z.string(), z.number())],
  ['a union', z.union([z.object({ n: z.number() }), z.object({ s: z.string() })])],
  ['a recursive object', Tree],
  ['a described reference', z.object({ n: z.number(), o: Named.describe('It').optional() })],
]

const INPUTS = [
  ...[{}, { n: 1 }, { n: 'x' }, { s: 'x' }, { n: 1, admin: 1 }, { n: 1, _csrf: 1 }],
  ...[
    { n: 1, o: { n: 1 } },
    { n: 1, o: { n: 1, admin: 1 } },
  ],
  ...[
    { n: 1, kids: [{ n: 2 }] },
    { n: 1, kids: [{ n: 2, admin: 1 }] },
    { n: 1, kids: [{}] },
  ],
]

describe.each([
  ['draft-2020-12', Ajv2020],
  ['draft-07', Ajv],
])('in %s', (target, Validator) => {
  describe.each(['ignore', 'raise'])('under %s, Ajv accepts just what parse does', (mode) => {
    test.each(SCHEMAS)('for %s, whole or as a value', (_, schema) => {
      for (const [made, place] of [
        [filter(schema), (input) => input],
        [filter({ a: list(filter(schema)) }), (input) => ({ a: [input] })],
      ]) {
        const standard = made.with({ onUnpermitted: mode })['~standard']
        const validate = new Validator({ strict: true }).compile(
          standard.jsonSchema.input({ target }),
        )
        const inputs = INPUTS.map(place)
        const parsed = inputs.filter((input) => standard.validate(input).issues === undefined)
        expect(inputs.filter((input) => validate(input))).toEqual(parsed)
        expect(parsed).not.toEqual([])
      }
    })
  })
})

test.each([
  [{ allOf: [{ properties: { a: {} } }, { properties: { b: {} } }] }],
  [{ properties: { a: {} }, anyOf: [{ properties: { b: {} } }] }],
  [{ allOf: [{ $ref: '#/$defs/a' }, { properties: { b: {} } }], $defs: { a: { properties: {} } } }],
])('objects that name their keys together are not closed one by one (%#)', (description) => {
  const { $schema, ...schema } = filter(describedAs(description))
    .with({ onUnpermitted: 'raise' })
    .toJSONSchema()
  expect(schema).toEqual(description)
})

describe.each([
  ['Zod', z.object({ name: z.string(), at: z.date(), id: z.bigint() })],
  ['ArkType', type({ name: 'string', at: 'Date', id: 'bigint' })],
  ['Valibot', toStandardJsonSchema(v.object({ name: v.string(), at: v.date(), id: v.bigint() }))],
])('what %s cannot describe', (library, schema) => {
  const { input, output } = filter(schema)['~standard'].jsonSchema

  test('leaves the rest described', () => {
    expect(input({ target: 'draft-2020-12' }).properties).toEqual({
      name: { type: 'string' },
      at: {},
      id: {},
    })
  })

  test('is a date-time string in the output, where the library says that it is a date', () => {
    const at = library === 'Valibot' ? {} : { type: 'string', format: 'date-time' }
    expect(output({ target: 'draft-2020-12' }).properties.at).toEqual(at)
  })
})

test('a schema without JSON Schema takes anything, and a filter of one says so', () => {
  expect(Object.keys(filter(v.object({})).toJSONSchema())).toEqual(['$schema'])
})

test('a file has only the keywords that OpenAPI 3.0 knows', () => {
  const { input } = filter(z.object({ file: z.file().mime('image/png') }))['~standard'].jsonSchema
  expect(input({ target: 'openapi-3.0' }).properties.file).toEqual({
    type: 'string',
    format: 'binary',
  })
})

test('async schemas are described, and leave no rejection unhandled', async () => {
  const rejecting = () => Promise.reject(new Error('The database is down'))
  const name = z.string().refine(rejecting)
  const keys = filter({
    a: name,
    b: z.string().optional().refine(rejecting),
    c: v.pipeAsync(v.optional(v.string()), v.checkAsync(rejecting)),
    d: pipe(required(String), name),
    e: withDefault(name, 'x'),
  })
  expect(keys.toJSONSchema().required).toEqual(['a', 'd'])
  expect(filter(z.object({ name })).toJSONSchema().required).toEqual(['name'])
  await new Promise(setImmediate)
})
