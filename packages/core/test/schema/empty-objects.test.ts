import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { scope, type } from 'arktype'
import { filter } from 'strong-parameters'
import * as v from 'valibot'
import { z } from 'zod'
import { parsed } from '../support/filtering'
import { ArkType2, Effect3, Effect4 } from './es-modules'
import { frozen, outcomeOf } from './support'

const STRAY = frozen({ admin: 1 })

/** The result, which must be the same for the whole schema and under a key. */
function resultOf(schema, sent) {
  const { result } = parsed(filter(schema), frozen(sent))
  expect(parsed(filter({ x: schema }), { x: sent })).toEqual({ result: { x: result }, dropped: [] })
  return result
}

test.each([
  ['Zod', z.object({})],
  ['Valibot', toStandardJsonSchema(v.object({}))],
])('an object of %s without keys permits none', (_, schema) => {
  expect(resultOf(schema, STRAY)).toEqual({})
})

describe.each([
  ['ArkType', { type, scope }],
  ['ArkType 2.0', ArkType2],
])('%s', (_, { type, scope }) => {
  const short = type('string').narrow((key) => key.length < 3)

  test.each([
    ['{}', type({})],
    ['{} with a description', type({}).describe('empty')],
    ['{} with a narrow', type({}).narrow(() => true)],
    ['{} with a morph', type({}).pipe((sent) => ({ ...sent }))],
    ['{} or null', type({}).or('null')],
    ['what omit leaves', type({ a: 'string' }).omit('a')],
    ['symbol keys', type({ '[symbol]': 'number' })],
    ['short keys', type({ '[string < 3]': 'number' })],
    ['keys that a function picks', scope({ short }).type({ '[short]': 'number' })],
  ])('removes and reports a key that is sent for %s', (_, schema) => {
    expect(resultOf(schema, STRAY)).toEqual({})
    expect(parsed(filter(schema), STRAY).dropped).toEqual(['admin'])
  })

  test("tells {} from 'object', at any depth", () => {
    const { tree } = scope({
      tree: { 'kids?': 'tree[]', 'leaf?': 'leaf' },
      leaf: { 'tree?': 'tree', empty: {}, any: 'object', json: 'object.json' },
    }).export()
    const around = (empty) => ({ kids: [{ leaf: { empty, any: STRAY, json: STRAY } }] })
    expect(resultOf(tree, around(STRAY))).toEqual(around({}))

    const schema = type({
      rows: type({}).array(),
      any: type('object').narrow(() => true),
      parsed: type('unknown').pipe((value) => value),
      n: 'string.numeric.parse',
    })
    const open = { any: STRAY, parsed: STRAY }
    expect(resultOf(schema, { rows: [STRAY], ...open, n: '1' })).toEqual({
      rows: [{}],
      ...open,
      n: 1,
    })
  })

  test.each([
    ['[string < 3]', ['a', 'ab', 'xy']],
    ['[2 < string < 5]', ['abc', '😀😀']],
    ['[string == 2]', ['ab', 'xy']],
    ['[/^a/ & string < 3]', ['a', 'ab']],
    ['[/^a/ & /c$/]', []],
  ])('keeps just the keys that %s checks', (signature, kept) => {
    const sent = { a: 1, ab: 1, abc: 1, xy: 1, admin: 1, '😀😀': 1 }
    expect(Object.keys(resultOf(type({ [signature]: 'number' }), sent)).sort()).toEqual(kept)
  })

  test('filters the values of a type that type.Record has made', () => {
    const declared = filter(type.Record('string', {})).with({ logger: { warn() {} } })
    expect(parsed(declared, { k: STRAY }).result).toEqual({ k: {} })
  })

  test('still converts text, and refuses what it should, beside {}', () => {
    const declared = filter(type({ n: 'number', at: 'Date', 'e?': {} }))
    expect(outcomeOf(declared, 'n=1&at=2030-02-03').value).toEqual({
      n: 1,
      at: new Date('2030-02-03'),
    })
    expect(outcomeOf(filter(type({ e: {} })), { e: [STRAY] }).refused).toEqual(['invalid e'])
    expect(outcomeOf(filter(type({ '+': 'reject' })), STRAY).refused).toEqual(['invalid admin'])
  })
})

const effect4 = {
  S: Effect4,
  union: (...all) => Effect4.Union(all),
  tuple: (...all) => Effect4.Tuple(all),
  record: (value) => Effect4.Record(Effect4.String, value),
}

describe.each([
  ['Effect 4', { ...effect4, wrap: Effect4.toStandardSchemaV1 }],
  [
    'Effect 4 with a JSON Schema',
    { ...effect4, wrap: (it) => Effect4.toStandardJSONSchemaV1(Effect4.toStandardSchemaV1(it)) },
  ],
  [
    'Effect 3',
    {
      S: Effect3,
      union: Effect3.Union,
      tuple: Effect3.Tuple,
      record: (value) => Effect3.Record({ key: Effect3.String, value }),
      wrap: Effect3.standardSchemaV1,
    },
  ],
])('Struct({}) of %s', (_, { S, union, tuple, record, wrap }) => {
  const empty = () => S.Struct({})
  const result = (schema, sent) => resultOf(wrap(schema), sent)

  test('permits no key, at any depth', () => {
    expect(result(empty(), STRAY)).toEqual({})
    const schema = S.Struct({
      one: S.optional(empty()),
      rows: S.Array(empty()),
      pair: tuple(S.Unknown, empty()),
      map: record(empty()),
      lazy: S.suspend(empty),
    })
    const around = (e) => ({ one: e, rows: [e], pair: [STRAY, e], map: { k: e }, lazy: e })
    expect(result(schema, around(STRAY))).toEqual(around({}))
  })

  test('permits no item of a list that is sent for it', () => {
    expect(result(S.Struct({ a: empty() }), { a: [STRAY] })).toEqual({ a: [] })
  })

  test('permits no key in a class', () => {
    class Empty extends S.Class('Empty')({}) {}
    class Holder extends S.Class('Holder')({ a: empty() }) {}
    expect({ ...result(Empty, STRAY) }).toEqual({})
    expect({ ...result(Holder, { a: STRAY }) }).toEqual({ a: {} })
  })

  test('leaves the other alternatives of a union their keys, and takes none of them', () => {
    const schema = S.Struct({ a: union(S.Struct({ n: S.Number }), S.Array(S.Number), empty()) })
    expect(result(schema, { a: { n: 1, admin: 1 } })).toEqual({ a: { n: 1 } })
    expect(result(schema, { a: { n: STRAY } })).toEqual({ a: {} })
    expect(result(schema, { a: [1] })).toEqual({ a: [1] })
    expect(result(schema, { a: [STRAY] })).toEqual({ a: [] })
  })

  test('goes by the literal that picks an alternative', () => {
    const event = (is, data) => S.Struct({ is: S.Literal(is), data })
    const schema = union(event('ping', empty()), event('log', S.Unknown))
    expect(result(schema, { is: 'ping', data: STRAY })).toEqual({ is: 'ping', data: {} })
    expect(result(schema, { is: 'log', data: STRAY })).toEqual({ is: 'log', data: STRAY })
  })
})

test('Struct({}) in a union permits no key when the schema is awaited either', async () => {
  const S = Effect3
  const slow = S.transformOrFail(S.String, S.String, {
    decode: (text) => S.promise(async () => text),
    encode: S.succeed,
  })
  const schema = S.Struct({ slow, a: S.Union(S.Struct({ n: S.Number }), S.Struct({})) })
  const parsing = filter(S.standardSchemaV1(schema)).parseAsync({ slow: 's', a: { n: STRAY } })
  expect(await parsing).toEqual({ slow: 's', a: {} })
})

describe('a schema that hides whether an object names keys', () => {
  function warningsOf(schema) {
    const warn = jest.fn()
    const declared = filter(schema).with({ logger: { warn } })
    for (const sent of [{}, {}]) declared.parse(sent)
    return warn.mock.calls.flat()
  }

  test('is warned of once: Effect, with only its standard interface', () => {
    const { '~standard': standard } = Effect4.toStandardSchemaV1(Effect4.Struct({}))
    expect(warningsOf({ '~standard': standard })).toEqual([
      expect.stringContaining(`"effect" doesn't describe its keys`),
    ])
  })

  test('is warned of once: ArkType, without its structures', () => {
    const $ = {
      type: (definition) => type(definition === Object(definition) ? 'object' : definition),
    }
    expect(warningsOf({ '~standard': type({})['~standard'], $ })).toEqual([
      expect.stringContaining('ArkType lacks structure'),
    ])
  })
})
