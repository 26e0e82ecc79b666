import Ajv2020 from 'ajv/dist/2020'
import { scope } from 'arktype'
import { either, filter, list, nullable, record, required } from 'strong-parameters'
import * as v from 'valibot'
import { z } from 'zod'

const compile = (schema) => new Ajv2020({ strict: true, ownProperties: true }).compile(schema)

function verdicts(made, input, options = {}) {
  const configured = made.with({ onUnpermitted: 'ignore', ...options })
  return {
    parse: configured['~standard'].validate(input).issues === undefined,
    schema: compile(configured.toJSONSchema())(input),
  }
}

const RAISE = { onUnpermitted: 'raise' }
const UNSAFE = JSON.parse('{"a":{"__proto__":"x"}}')
const ANY_CASE = record(Number, { keys: /^a/i })

describe('the documented differences', () => {
  test.each([
    ['an index-keyed object for a list', filter({ a: [['b']] }), { a: { 0: { b: 1 } } }, {}],
    ['text', filter({ a: Number }), { a: '1' }, { text: true }],
    ['another spelling', filter({ aB: required() }), { a_b: 1 }, { indifferentKeys: true }],
    ['a multiparameter key', filter('a'), { 'a(1i)': 1 }, { ...RAISE, multiparameterKeys: true }],
    ['a wrong value under an unsafe key', filter({ a: record(Number) }), UNSAFE, {}],
    [
      'a wrong value under a key that a pattern with flags drops',
      filter({ a: ANY_CASE }),
      { a: { b: '' } },
      {},
    ],
  ])('only parse accepts %s', (_, made, input, options) => {
    expect(verdicts(made, input, options)).toEqual({ parse: true, schema: false })
  })

  test.each([
    ['an unsafe key in raise mode', filter({ a: {} }), UNSAFE, RAISE],
    ['nesting past the limit', filter({ a: {} }), { a: { b: {} } }, { limits: { depth: 2 } }],
    ['a key that a pattern with flags refuses', filter({ a: ANY_CASE }), { a: { b: 1 } }, RAISE],
    [
      'any root key, given a pattern with flags',
      filter('a'),
      { b: 1 },
      { ...RAISE, alwaysPermitted: [/c/i] },
    ],
    ['what a refinement refuses', filter({ a: z.number().refine(Boolean) }), { a: 0 }, {}],
    ['what a schema with no description refuses', filter({ a: v.number() }), { a: '' }, {}],
    ["a schema's blank output under required", filter({ a: required(z.string()) }), { a: '' }, {}],
    [
      'what the first alternative under required leaves blank',
      filter({ a: required(either(['b'], record(Number, { keys: /c/ }))) }),
      { a: { c: 1, d: 1 } },
      {},
    ],
  ])('only the JSON Schema accepts %s', (_, made, input, options) => {
    expect(verdicts(made, input, options)).toEqual({ parse: false, schema: true })
  })
})

describe('a recursive schema', () => {
  const zodTree = z.object({
    size: z.number().meta({ id: 'Size' }),
    get kids() {
      return z.array(zodTree)
    },
  })
  const arkTree = scope({ tree: { size: 'number', kids: 'tree[]' } }).export().tree
  const tree = (size) => ({ size: 1, kids: [{ size, kids: [] }] })

  test.each([
    ['Zod', zodTree],
    ['ArkType', arkTree],
  ])('from %s resolves its references, wherever and however often it stands', (_, schema) => {
    const forest = filter({
      'a/b': list(nullable(schema)),
      c: record(schema, { keys: /^[a-z%]+$/ }),
    })
    const inputs = (size) => [{ 'a/b': [null, tree(size)] }, { c: { oak: tree(size) } }]
    for (const input of inputs(2)) {
      expect(verdicts(forest, input)).toEqual({ parse: true, schema: true })
    }
    for (const input of inputs('2')) {
      expect(verdicts(forest, input)).toEqual({ parse: false, schema: false })
    }
  })
})

test('null is taken in OpenAPI 3.0 wherever parse takes it', () => {
  const made = filter(
    'a',
    { b: nullable(z.enum(['x'])), c: nullable(Number) },
    { c: [], d: Number },
  )
  const validate = compile(made['~standard'].jsonSchema.input({ target: 'openapi-3.0' }))
  expect(validate({ a: null, b: null, c: null })).toBe(true)
  expect(validate({ b: 'y' })).toBe(false)
  expect(validate({ d: null })).toBe(false)
})
