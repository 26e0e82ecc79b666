import { filter, list, nullable, optional, record, required, UploadedFile } from 'strong-parameters'
import { z } from 'zod'

const NULL = { type: 'null' }
const NUMBER = { type: 'number' }
const FILLED = { type: 'string', pattern: expect.any(String) }
const SCALARS = [{ type: 'string' }, NUMBER, { type: 'boolean' }]
const SCALAR = { anyOf: [...SCALARS, NULL] }
const POINT = { type: 'object', properties: { x: NUMBER } }

const raising = (made, options = {}) => made.with({ onUnpermitted: 'raise', ...options })
const convert = (made, side, target) => made['~standard'].jsonSchema[side]({ target })

test('a filter is an open object in draft 2020-12', () => {
  expect(filter('name', { age: required(Number) }).toJSONSchema()).toStrictEqual({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    properties: { name: SCALAR, age: NUMBER },
    required: ['age'],
  })
})

test.each([
  ['String', String, { type: 'string' }],
  ['Boolean', Boolean, { type: 'boolean' }],
  ['Date', Date, { ...FILLED, examples: ['2026-01-31T09:30:00Z'] }],
  ['UploadedFile', UploadedFile, { not: {} }],
  ['[]', [], { type: 'array', items: SCALAR }],
  ['{}', {}, { type: 'object', additionalProperties: true }],
  ['an object', { x: Number }, POINT],
  ['a Filter', filter({ x: Number }), POINT],
  ['[[…]]', [[{ x: Number }]], { type: 'array', items: POINT }],
  ['a grid', list(list(Number)), { type: 'array', items: { type: 'array', items: NUMBER } }],
  ['record', record(Number), { type: 'object', additionalProperties: NUMBER }],
  [
    'record with keys',
    record(Number, { keys: /^a/g }),
    { type: 'object', patternProperties: { '^a': NUMBER } },
  ],
  ['optional', optional(Number), NUMBER],
  ['nullable(Number)', nullable(Number), { type: ['number', 'null'] }],
  ['nullable()', nullable(), SCALAR],
  ['nullable(UploadedFile)', nullable(UploadedFile), NULL],
  ['required(String)', required(String), FILLED],
  ['required()', required(), { anyOf: [FILLED, NUMBER, { type: 'boolean' }] }],
  ['required(list)', required(list(Number)), { type: 'array', items: NUMBER, minItems: 1 }],
  ['required({})', required({}), { type: 'object', additionalProperties: true, minProperties: 1 }],
  [
    'required(record)',
    required(record(Number)),
    { type: 'object', additionalProperties: NUMBER, minProperties: 1 },
  ],
])('%s is described', (_, key, expected) => {
  expect(filter({ key }).toJSONSchema().properties).toEqual({ key: expected })
})

test('alternatives are anyOf, with null once', () => {
  const { properties } = filter({ a: nullable(Number) }, { a: list(Number) }).toJSONSchema()
  expect(properties).toEqual({ a: { anyOf: [NUMBER, { type: 'array', items: NUMBER }, NULL] } })
})

test.each([
  ['with a required field', { x: required(Number) }, { required: ['x'] }],
  ['with a default', { x: z.number().default(1) }, {}],
  [
    'otherwise',
    { x: Number },
    { not: { type: 'object', propertyNames: { not: { enum: ['x'] } } } },
  ],
  ['with no fields', filter(), { not: { type: 'object', propertyNames: { not: false } } }],
])('a required object %s says what keeps it from being blank', (_, fields, demand) => {
  const { type, properties, ...rest } = filter({ a: required(fields) }).toJSONSchema().properties.a
  expect(rest).toEqual(demand)
})

test('a required record needs one key that matches', () => {
  const { properties } = filter({ a: required(record(Number, { keys: /^a/ })) }).toJSONSchema()
  expect(properties.a.not).toEqual({ type: 'object', propertyNames: { not: { pattern: '^a' } } })
})

test.each([/^a/i, /^[\w-.]+$/, /^.$/s])('a key pattern like %p has no JSON Schema form', (keys) => {
  const { properties } = filter({ a: record(Number, { keys }) }).toJSONSchema()
  expect(properties).toEqual({ a: { type: 'object', additionalProperties: NUMBER } })
})

test('each call gives fresh plain JSON', () => {
  const user = filter('name', { constructor: Date, tags: [] })
  const text = JSON.stringify(user.toJSONSchema())
  user.toJSONSchema().properties.name.anyOf.pop()
  expect(user.toJSONSchema()).toEqual(JSON.parse(text))
})

describe('in raise mode', () => {
  test('objects and records are closed at every depth', () => {
    const made = filter({ a: required({ x: Number }), b: record(Number, { keys: /^b/ }) })
    expect(raising(made, { alwaysPermitted: [] }).toJSONSchema()).toMatchObject({
      additionalProperties: false,
      properties: {
        a: { ...POINT, additionalProperties: false, minProperties: 1 },
        b: { propertyNames: { pattern: '^b' }, additionalProperties: NUMBER },
      },
    })
  })

  test('alwaysPermitted names take anything, unless they are declared', () => {
    const { properties } = raising(filter({ _method: String })).toJSONSchema()
    expect(properties).toEqual({ _method: { type: 'string' }, _csrf: {} })
  })

  test('alwaysPermitted patterns join the declared names', () => {
    const schema = raising(filter('a'), { alwaysPermitted: [/^utm_/] }).toJSONSchema()
    expect(schema.propertyNames).toEqual({ anyOf: [{ const: 'a' }, { pattern: '^utm_' }] })
    expect(schema).not.toHaveProperty('additionalProperties')
  })

  test('an alwaysPermitted pattern with flags leaves the root open', () => {
    const schema = raising(filter('a'), { alwaysPermitted: [/^utm_/i] }).toJSONSchema()
    expect(Object.keys(schema)).toEqual(['$schema', 'type', 'properties'])
  })
})

describe('as a Standard JSON Schema', () => {
  test('the output is closed, has its defaults, and gives dates in full', () => {
    const made = filter({ born: Date, page: z.number().default(1) })
    expect(convert(made, 'input', 'draft-2020-12')).not.toHaveProperty('required')
    expect(convert(made, 'output', 'draft-2020-12')).toMatchObject({
      properties: { born: { type: 'string', format: 'date-time' } },
      required: ['page'],
      additionalProperties: false,
    })
  })

  test('draft-07 differs only in its $schema', () => {
    const made = filter('a', { b: required(list(nullable(Date))) })
    expect(convert(made, 'input', 'draft-07')).toEqual({
      ...made.toJSONSchema(),
      $schema: 'http://json-schema.org/draft-07/schema#',
    })
  })

  test('OpenAPI 3.0 gets only the keywords that it has', () => {
    const made = filter('a', {
      b: nullable(Date),
      c: required({ x: Number }),
      d: record(Number, { keys: /^a/ }),
    })
    expect(convert(made, 'input', 'openapi-3.0')).toEqual({
      type: 'object',
      properties: {
        a: { anyOf: [...SCALARS, { type: 'string', nullable: true, enum: [null] }] },
        b: { ...FILLED, example: '2026-01-31T09:30:00Z', nullable: true },
        c: { ...POINT, minProperties: 1 },
        d: { type: 'object', additionalProperties: NUMBER },
      },
      required: ['c'],
    })
  })

  test('an unknown target throws, and names the known ones', () => {
    expect(() => convert(filter('a'), 'input', 'draft-04')).toThrow(/draft-2020-12, draft-07/)
  })
})
