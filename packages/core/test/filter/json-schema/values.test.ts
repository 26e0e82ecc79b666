import {
  either,
  filter,
  Integer,
  jsonField,
  list,
  nullable,
  oneOf,
  pipe,
  record,
  required,
  withDefault,
} from 'strong-parameters'
import { z } from 'zod'
import { describe as describeNode } from '../../../src/filter/json-schema/describe'
import { declare } from '../../../src/filter/plan/declare'

const described = (key, target = 'draft-2020-12', side = 'input') =>
  filter({ key })['~standard'].jsonSchema[side]({ target })
const schemaFor = (...args) => described(...args).properties.key

const INTEGER = { type: 'integer', minimum: -(2 ** 53) + 1, maximum: 2 ** 53 - 1 }
const STRING = { type: 'string' }

test.each([
  ['Integer', Integer, INTEGER],
  ['strings', oneOf('a', 'b'), { type: 'string', enum: ['a', 'b'] }],
  ['whole numbers', oneOf(1, 2), { type: 'integer', enum: [1, 2] }],
  ['fractions', oneOf(1, 2.5), { type: 'number', enum: [1, 2.5] }],
  ['mixed values', oneOf('a', 1), { enum: ['a', 1] }],
  ['a choice without its blanks', required(oneOf('a', ' ')), { type: 'string', enum: ['a'] }],
  ['a choice of only blanks', required(oneOf('')), { not: {} }],
  ['alternatives', either(String, Boolean), { anyOf: [STRING, { type: 'boolean' }] }],
  ['a default', withDefault(String, 'a'), { ...STRING, default: 'a' }],
  ['a JSON field', jsonField(list(String)), { type: 'array', items: STRING }],
  ['a separated list', list(String, { separator: ',' }), { type: 'array', items: STRING }],
])('%s reads the same in every target', (_, key, expected) => {
  for (const target of ['draft-2020-12', 'draft-07', 'openapi-3.0']) {
    expect(schemaFor(key, target)).toEqual(expected)
  }
})

test('null is listed among the values of a nullable choice', () => {
  expect(schemaFor(nullable(oneOf('a')))).toEqual({ type: ['string', 'null'], enum: ['a', null] })
  expect(schemaFor(nullable(oneOf('a', 1)))).toEqual({ enum: ['a', 1, null] })
  expect(schemaFor(nullable(oneOf('a')), 'openapi-3.0')).toEqual({
    type: 'string',
    nullable: true,
    enum: ['a', null],
  })
})

describe('a default', () => {
  test('makes its key optional in the input, and required in the output', () => {
    const key = withDefault(required(z.string()), 'a')
    expect(described(key).required).toBeUndefined()
    const { required: needed, properties } = described(key, 'draft-07', 'output')
    expect([needed, properties.key]).toEqual([['key'], STRING])
  })

  test.each([
    [Date, new Date(0), '1970-01-01T00:00:00.000Z'],
    [nullable(either(String, Integer)), null, null],
    [{}, { a: [1] }, { a: [1] }],
    [{}, { a: [1n] }, undefined],
    [nullable(), Uint8Array.of(1), undefined],
    [nullable(), Number.POSITIVE_INFINITY, undefined],
    [z.string().default('own'), 'ours', 'ours'],
  ])('is shown as the JSON that a client could send, if any (%#)', (key, value, shown) => {
    expect(schemaFor(withDefault(key, value)).default).toEqual(shown)
  })

  test('is a copy, so changing the description changes no result', () => {
    const made = filter({ key: withDefault(list(String), ['a']) })
    made.toJSONSchema().properties.key.default.push('b')
    expect(made.parse({})).toEqual({ key: ['a'] })
  })

  test('is gone under partial, with every required key', () => {
    const made = filter({ a: withDefault(String, 'a'), b: z.string().default('b'), c: z.string() })
    const { properties, required: needed } = made.partial().toJSONSchema()
    expect([properties, needed]).toEqual([{ a: STRING, b: STRING, c: STRING }, undefined])
  })
})

describe('a pipe', () => {
  const numbers = z.array(z.number()).max(2)

  test.each([
    [pipe(Integer, z.number().max(100)), { ...INTEGER, maximum: 100 }],
    [pipe(Number, z.int().min(1).max(9).default(2)), { type: 'integer', minimum: 1, maximum: 9 }],
    [
      pipe(withDefault(String, 'ab'), z.string().min(2)),
      { ...STRING, minLength: 2, default: 'ab' },
    ],
    [pipe(String, z.string().nullable()), { allOf: [STRING, expect.any(Object)] }],
    [
      pipe(list(Number), numbers),
      { allOf: [schemaFor(list(Number)), expect.objectContaining({ maxItems: 2 })] },
    ],
  ])("takes what fits both its filter and its schema's rules (%#)", (key, expected) => {
    expect(schemaFor(key)).toEqual(expected)
  })

  test.each([
    ['drops keys', ['a'], z.strictObject({ a: z.string() })],
    ['converts', Date, z.date()],
    ['meets a coercing schema', String, z.coerce.number()],
    ['meets a coercing schema in a list', list(String), z.array(z.coerce.number())],
    [
      'meets a coercing schema in a record',
      record(String),
      z.record(z.string(), z.coerce.number()),
    ],
  ])('takes what its filter takes, where that %s', (_, first, last) => {
    expect(schemaFor(pipe(first, last))).toEqual(schemaFor(first))
  })

  test("gives its schema's output", () => {
    const key = pipe(String, z.string().transform(Number).pipe(z.number()))
    expect(schemaFor(key, 'draft-07', 'output')).toEqual({ type: 'number' })
  })
})

test('API docs of text have no null, but the JSON in a field does', () => {
  const root = declare(['a', { b: nullable(Integer), c: jsonField(nullable(String)) }], 'filter')
  const dialect = { target: 'draft-2020-12', side: 'docs', closed: false, text: true }
  expect(describeNode(root, dialect).properties).toEqual({
    a: STRING,
    b: { type: 'integer' },
    c: { type: ['string', 'null'] },
  })
})
