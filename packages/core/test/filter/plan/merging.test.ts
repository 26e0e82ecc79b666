import {
  either,
  filter,
  list,
  nullable,
  optional,
  record,
  required,
  withDefault,
} from 'strong-parameters'
import { z } from 'zod'
import { expected, parsed, permitted, refusalOf } from '../../support/filtering'

const ROW = { b: 1, c: 2, d: 3 }
const KEPT = { b: 1, c: 2 }

describe('a key declared twice with one shape', () => {
  test.each([
    ['objects', ['b'], ['c'], ROW, KEPT],
    ['rows', [['b']], list(['c']), [ROW], [KEPT]],
    ['records', record(['b']), record(['c']), { x: ROW }, { x: KEPT }],
    ['nested objects', { x: ['b'] }, { x: ['c'] }, { x: ROW }, { x: KEPT }],
  ])('gets the union of the fields of %s', (_name, first, second, a, result) => {
    expect(permitted({ a }, { a: first }, { a: second }).result).toEqual({ a: result })
  })

  test('is required or nullable if either declaration says so', () => {
    const declared = filter({ a: required(String) }, { a: nullable(String) })
    expect(parsed(declared, { a: null }).result).toEqual({ a: null })
    expect(refusalOf(() => parsed(declared, {}))).toEqual(['missing: a is required'])
  })

  test('takes one place in the answer of expect', () => {
    expect(expected({ a: ROW }, { a: ['b'] }, { a: ['c'] }).result).toEqual(KEPT)
  })
})

describe('a key declared with different shapes', () => {
  const answer = ['a', { a: [] }, { a: ['b'] }]

  test.each([['x'], [['x']], [{ b: 1 }]])('takes %j by the one that fits', (a) => {
    expect(parsed(filter(answer), { a })).toEqual({ result: { a }, dropped: [] })
    expect(permitted({ a }, answer)).toEqual({ result: { a }, dropped: [] })
  })

  test('stays absent when it was not sent', () => {
    expect(parsed(filter(answer), {}).result).toStrictEqual({})
  })

  test('reports only what the chosen shape dropped', () => {
    expect(parsed(filter(answer), { a: ROW })).toEqual({
      result: { a: { b: 1 } },
      dropped: ['a.c', 'a.d'],
    })
  })

  test('prefers a shape that drops nothing', () => {
    expect(parsed(filter({ a: ['b'] }, { a: record(Number) }), { a: ROW }).result).toEqual({
      a: ROW,
    })
  })

  test("counts a list as a shape of permit's object, so a result filters to itself", () => {
    const filters = [{ b: [{ n: withDefault(Number, 42) }] }, { b: list({ a: Date }) }]
    const { result } = permitted({ b: [{ a: [] }] }, filters)
    expect(result).toEqual({ b: [{ n: 42 }] })
    expect(permitted(result, filters)).toEqual({ result, dropped: [] })
  })

  test("gives the declared list's defaults to the rows that permit's object has made fit it", () => {
    const filters = [{ a: ['b'] }, { a: [[{ c: withDefault(Number, 42) }]] }]
    const { result, dropped } = permitted({ a: [{ c: null }] }, filters)
    expect([result, dropped]).toEqual([{ a: [{ c: 42 }] }, ['a.0.c']])
    expect(permitted(result, filters)).toEqual({ result, dropped: [] })
  })

  test("does so too where permit's object drops nothing, and adds a default", () => {
    const row = { b: required(Number), c: withDefault(Number, 2) }
    const filters = [{ a: [{ b: withDefault(Number, 1) }] }, { a: list(row) }]
    expect(permitted({ a: [{}] }, filters).result).toEqual({ a: [KEPT] })
  })

  test('prefers the declared list where both must drop keys from it', () => {
    expect(permitted({ a: [ROW] }, { a: ['b'] }, { a: [['c']] }).result).toEqual({ a: [{ c: 2 }] })
  })

  test('tells lists apart by their items, and records by their keys', () => {
    const lists = filter({ a: list(Number) }, { a: list(String) })
    const records = filter(
      { a: record(Number, { keys: /b/ }) },
      { a: record(Number, { keys: /c/ }) },
    )
    expect(parsed(lists, { a: ['x'] }).result).toEqual({ a: ['x'] })
    expect(parsed(records, { a: { c: 2 } }).result).toEqual({ a: { c: 2 } })
  })

  test('gives the fault of the first list when no list fits', () => {
    expect(
      refusalOf(() => parsed(filter({ a: list(Number) }, { a: list(String) }), { a: [1, 'x'] })),
    ).toEqual(['invalid: a[1] must be a number, but got a string'])
  })

  test('refuses in permit too when one of the lists is typed', () => {
    expect(() => permitted({ a: [{}] }, { a: [] }, { a: list(Number) })).toThrow(
      'a[0] must be a number',
    )
  })

  test('names every shape when none fits', () => {
    expect(
      refusalOf(() => parsed(filter({ a: Number }, { a: Boolean }, { a: [] }), { a: {} })),
    ).toEqual(['invalid: a must be a number or a boolean or a list, but got an object'])
    expect(() => parsed(filter({ a: Number }, { a: Boolean }), { a: 'x' })).toThrow(
      'a must be a number or a boolean',
    )
    expect(permitted({ a: {} }, 'a', { a: [] })).toEqual({ result: {}, dropped: ['a'] })
  })

  test('gives the exact fault when only one shape could be meant', () => {
    expect(() => parsed(filter('a', { a: { b: Number } }), { a: { b: 'x' } })).toThrow(
      'a[b] must be a number',
    )
  })

  test.each([
    ['a=x', 'x'],
    ['a=x&a=y', ['x', 'y']],
    ['a[]=x', ['x']],
    ['a[0]=x', ['x']],
  ])('reads the text %s as it was sent', (query, a) => {
    expect(parsed(filter('a', { a: [] }), query).result).toEqual({ a })
    expect(parsed(filter({ a: [] }, 'a'), query).result).toEqual({ a })
  })

  test('converts text to the first type that reads it', () => {
    const declared = filter({ a: Number }, { a: String })
    expect([parsed(declared, 'a=1').result, parsed(declared, 'a=x').result]).toEqual([
      { a: 1 },
      { a: 'x' },
    ])
  })

  test('reads empty text as null if any shape is nullable', () => {
    expect(parsed(filter({ a: Number }, { a: nullable(Boolean) }), 'a=').result).toEqual({
      a: null,
    })
  })

  test('lets a schema among them fit, and decide about an absent key', () => {
    const text = z.string()
    expect(parsed(filter({ a: [] }, { a: text }, { a: text }), { a: 'x' }).result).toEqual({
      a: 'x',
    })
    expect(parsed(filter({ a: [] }, { a: text.default('d') }), {}).result).toEqual({ a: 'd' })
    expect(parsed(filter({ a: optional([]) }, { a: text }), {}).result).toEqual({})
    expect(refusalOf(() => parsed(filter({ a: [] }, { a: text }), {}))).toEqual([
      expect.stringMatching(/^missing/),
    ])
    expect(() => parsed(filter({ a: Number }, { a: text }), { a: true })).toThrow(
      'a must be a number or what its schema takes',
    )
  })
})

describe('a Filter inside another', () => {
  const inner = filter('b', { x: ['y'] })

  test('under a key is an object with its fields', () => {
    expect(parsed(filter({ a: inner, rows: list(inner) }), { a: ROW, rows: [ROW] }).result).toEqual(
      { a: { b: 1 }, rows: [{ b: 1 }] },
    )
  })

  test('among other filters adds its fields, and is itself unchanged', () => {
    const input = { ...ROW, x: { y: 1, z: 2 } }
    expect(parsed(filter(inner, 'c', { x: ['z'] }), input).result).toEqual({ ...KEPT, x: input.x })
    expect(parsed(inner, input).result).toEqual({ b: 1, x: { y: 1 } })
  })

  test('takes only its own shape, in permit too', () => {
    expect(() => permitted({ a: [ROW] }, { a: inner })).toThrow(
      'a must be an object, but got a list',
    )
    expect(permitted({ a: { x: [{ y: 1 }] } }, { a: inner }).dropped).toEqual(['a.x'])
  })

  test('leaves its options behind', () => {
    const strict = inner.with({ onUnpermitted: 'raise', indifferentKeys: true })
    expect(parsed(filter({ a: strict }), { a: { B: 1 } })).toEqual({
      result: { a: {} },
      dropped: ['a.B'],
    })
  })
})

describe('an index-keyed object that meets both rows and a record', () => {
  const declared = filter({ a: list({ b: Number }) }, { a: record({ b: String }) })

  test('stays an object where that fits whole, so a result filters to itself', () => {
    const { result } = parsed(declared, { a: { 0: { b: 'x', c: 1 }, 1: {} } })
    expect(result).toEqual({ a: { 0: { b: 'x' }, 1: {} } })
    expect(parsed(declared, { a: { 1: {} } })).toEqual({ result: { a: { 1: {} } }, dropped: [] })
  })

  test('becomes a list where only the rows fit', () => {
    expect(parsed(declared, { a: { 0: { b: 1 } } }).result).toEqual({ a: [{ b: 1 }] })
  })
})

describe('what one alternative leaves of an object', () => {
  const first = { b: Number, c: withDefault(Number, 2), d: String }

  test('gets the defaults of an earlier one that it now fits, so it filters to itself', () => {
    const declared = filter({ a: either(first, ['b']) })
    const { result, dropped } = parsed(declared, { a: { b: 1, d: 3 } })
    expect([result, dropped]).toEqual([{ a: KEPT }, ['a.d']])
    expect(parsed(declared, result)).toEqual({ result, dropped: [] })
  })

  test.each([
    ['an earlier one that it does not fit', either({ ...first, e: required() }, ['b'])],
    ['a later one', either(['b'], first)],
    ['one with a schema, which runs only once', either({ ...first, e: z.any() }, ['b'])],
  ])('gets no default from %s', (_, a) => {
    expect(parsed(filter({ a }), { a: { b: 1, d: 3 } }).result).toEqual({ a: { b: 1 } })
  })
})
