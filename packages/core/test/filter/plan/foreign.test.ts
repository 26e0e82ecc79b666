import { Type } from '@sinclair/typebox'
import { filter, InvalidFilter, list, Params, required } from 'strong-parameters'
import * as v from 'valibot'
import { z } from 'zod'
import { errorOf, QUIET } from '../../support/filtering'

const { '~standard': _, ...valibotWithoutStandard } = v.string()

class Struct {
  validate() {}
}

const FOREIGN = [
  ["TypeBox's string", Type.String()],
  ["TypeBox's object", Type.Object({ name: Type.String() })],
  ["TypeBox's any", Type.Any()],
  ["TypeBox's union", Type.Union([Type.Literal('a'), Type.Null()])],
  ["TypeBox's optional", Type.Optional(Type.Number())],
  ['a type with a hidden kind', Object.defineProperty({ type: 'string' }, '~kind', { value: 'S' })],
  ['the JSON Schema that Zod gives', z.toJSONSchema(z.string()), JSON.stringify],
  ['JSON Schema of an object', { type: 'object', properties: { name: { type: 'string' } } }],
  ['JSON Schema of a list', { type: 'array', items: { type: 'string' } }],
  ['JSON Schema with a format', { type: 'string', format: 'email' }],
  ['JSON Schema with a pattern', { type: 'string', pattern: '^a' }],
  ['JSON Schema with a bound', { type: 'integer', minimum: 1 }],
  ['JSON Schema with values', { type: 'string', enum: ['a', 'b'] }],
  ['JSON Schema of a union', { anyOf: [{ type: 'string' }, { type: 'null' }] }],
  ['a plain object with a method', { ...valibotWithoutStandard, parse() {} }],
  ['an instance with a method', new Struct()],
].map(([name, schema, serialise]) => [name, serialise ? JSON.parse(serialise(schema)) : schema])

test.each(FOREIGN)('%s is refused wherever it stands', (_name, schema) => {
  const places = [
    [() => filter({ n: schema }), ['n']],
    [() => filter(schema), []],
    [() => filter({ n: required(list(schema)) }), ['n']],
    [() => new Params({}).permit({ n: [schema] }), ['n']],
  ]
  for (const [call, path] of places) {
    const error = errorOf(call)
    expect(error).toBeInstanceOf(InvalidFilter)
    expect([error.path, error.message]).toEqual([
      path,
      expect.stringContaining('not a Standard Schema'),
    ])
  }
})

test('a type with a hidden kind is refused after a literal that looks the same', () => {
  const permit = (n) => new Params({}).permit({ n })
  permit({ type: 'string' })
  const hidden = Object.defineProperty({ type: 'string' }, '~kind', { value: 'String' })
  expect(() => permit(hidden)).toThrow(InvalidFilter)
})

test.each([
  [{ '~kind': String }, { '~kind': 'a' }],
  [{ type: 'number' }, { type: { number: 1 } }],
  [{ type: 'name', format: 'date' }, { format: { date: 1 } }],
  [{ type: 'string', format: 'width' }, { format: { width: 1 } }],
  [
    { type: String, properties: {}, items: [], enum: [] },
    { type: 'a', properties: { b: 1 } },
  ],
  [
    { $schema: String, oneOf: ['a'] },
    { $schema: 'a', oneOf: { a: 1 } },
  ],
  [{ check: Boolean, parse: z.string().optional() }, { check: true }],
])('a filter whose keys are named like keywords stays a filter (%#)', (n, sent) => {
  expect(filter({ n }).parse({ n: sent }, QUIET)).toEqual({ n: sent })
})

test("a wrapper from another installed copy says where it's from", () => {
  jest.isolateModules(() => {
    const other = require('strong-parameters')
    expect(() => filter({ n: other.list() })).toThrow('another installed copy')
  })
})
