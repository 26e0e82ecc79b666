import { type } from 'arktype'
import { filter, list, nullable, optional, required, UploadedFile } from 'strong-parameters'
import * as v from 'valibot'
import { z } from 'zod'
import { describe as describeNode } from '../../../src/filter/json-schema/describe'
import { declare } from '../../../src/filter/plan/declare'
import { describedAs } from '../../support/outcome'

const schemaFor = (key, target = 'draft-2020-12', side = 'input') =>
  filter({ key })['~standard'].jsonSchema[side]({ target }).properties.key

test.each([
  ['Zod', z.string().min(2)],
  ['ArkType', type('string >= 2')],
])("%s's own description is used, without its $schema", (_, name) => {
  expect(schemaFor(name)).toEqual({ type: 'string', minLength: 2 })
})

test.each([
  ['offers no description', v.string()],
  ["can't describe its type", z.date()],
])('a schema that %s takes anything', (_, schema) => {
  expect(schemaFor(schema)).toEqual({})
})

test('each side of a schema describes the same side of the filter', () => {
  const size = z.string().transform(Number).pipe(z.number())
  expect(schemaFor(size, 'draft-07', 'input')).toEqual({ type: 'string' })
  expect(schemaFor(size, 'draft-07', 'output')).toEqual({ type: 'number' })
})

test.each([
  ['needs it', [z.string()], true],
  ['needs it, and offers no description', [v.string()], true],
  ['allows absence', [z.string().optional()], false],
  ['has a default', [z.string().default('a')], false],
  ['is under optional', [optional(z.string())], false],
  ['allows absence, under required', [required(z.string().optional())], true],
  ['has a default, under required', [required(z.string().default('a'))], false],
  ['has a blank default, under required', [required(z.string().default(''))], true],
  ['needs it, beside a typed value', [z.string(), Number], true],
  ['needs it, beside a schema that does not', [z.string(), z.number().optional()], false],
])('whether a key must be sent when its schema %s', (_, declarations, needed) => {
  const schema = filter(declarations.map((key) => ({ key }))).toJSONSchema()
  expect(schema.required).toEqual(needed ? ['key'] : undefined)
})

test('nullable leaves the description whole', () => {
  expect(schemaFor(nullable(z.enum(['a'])))).toEqual({
    anyOf: [{ type: 'string', enum: ['a'] }, { type: 'null' }],
  })
})

test('required refuses null where the description would not', () => {
  const butNull = (schema) => ({ allOf: [schema], not: { enum: [null] } })
  expect(schemaFor(required(z.number()))).toEqual({ type: 'number' })
  expect(schemaFor(required(z.unknown()))).toEqual(butNull({}))
  expect(schemaFor(required(z.number().nullable()), 'openapi-3.0')).toEqual(
    butNull({ type: 'number', nullable: true }),
  )
})

describe('references', () => {
  const tree = {
    $id: 'urn:example:tree',
    $defs: { leaf: { type: 'number' } },
    properties: { leaf: { $ref: '#/$defs/leaf', title: 'Leaf' }, default: { $ref: '#' } },
  }

  test('point at the place where their schema now stands', () => {
    const { properties } = filter({ 'a/b ~': list(describedAs(tree)) }).toJSONSchema()
    const base = '#/properties/a~1b%20~0/items'
    expect(properties['a/b ~'].items).toEqual({
      $defs: tree.$defs,
      properties: { leaf: { $ref: `${base}/$defs/leaf`, title: 'Leaf' }, default: { $ref: base } },
    })
  })

  test('are inlined for OpenAPI 3.0, as far as they lead back to themselves', () => {
    expect(schemaFor(describedAs(tree), 'openapi-3.0')).toEqual({
      properties: { leaf: { type: 'number', title: 'Leaf' }, default: {} },
    })
  })

  test.each([
    ['#/definitions/a~1b c', { type: 'number' }],
    ['#/definitions/a~1b%20c', { type: 'number' }],
    ['#/definitions/loop', { items: {} }],
    ['#/definitions/gone/away', {}],
  ])('%s is inlined as %j', ($ref, expected) => {
    const definitions = {
      'a/b c': { type: 'number' },
      loop: { items: { $ref: '#/definitions/loop' } },
    }
    expect(schemaFor(describedAs({ $ref, definitions }), 'openapi-3.0')).toEqual(expected)
  })

  test.each(['draft-2020-12', 'openapi-3.0'])('in data, or to elsewhere, stay in %s', (target) => {
    const schema = { $ref: 'urn:example:other', const: { $ref: '#' }, examples: [{ $ref: '#' }] }
    expect(schemaFor(describedAs(schema), target)).toEqual(schema)
  })

  test('are inlined in API docs, which also show files and leave out what only a validator needs', () => {
    const root = declare([{ tree: required(describedAs(tree)), file: UploadedFile }], 'filter')
    const docs = describeNode(root, { target: 'draft-2020-12', side: 'docs', closed: false })
    expect(docs.properties).toEqual({
      tree: { properties: { leaf: { type: 'number', title: 'Leaf' }, default: {} } },
      file: { type: 'string', format: 'binary' },
    })
  })
})
