import {
  either,
  filter,
  Integer,
  InvalidFilter,
  jsonField,
  list,
  record,
  required,
  withDefault,
} from 'strong-parameters'
import { parsed, permitted, QUIET, refusalOf } from '../../support/filtering'

const NAMED = { size: required(Integer) }
const WRONG = ['invalid: a[size] must be a whole number, but got a string']

describe.each([
  ['{} after it', [NAMED, {}]],
  ['{} before it', [{}, NAMED]],
  ['a record', [NAMED, record(String)]],
  ['{} and a record before it', [{}, record(String), NAMED]],
  ['{} and a record after it', [NAMED, record(Number), {}]],
  ['{} and more named keys', [{ other: Date }, {}, NAMED]],
  ['{} and another shape', [String, {}, NAMED]],
  ['{} in a JSON field', [NAMED, jsonField({})]],
  ['{} outside its JSON field', [jsonField(NAMED), {}]],
])('an object with named keys and %s', (_, sides) => {
  const declared = filter(sides.map((a) => ({ a })))

  test('keeps the rules of its keys', () => {
    expect(refusalOf(() => parsed(declared, { a: { size: 'x' } }))).toEqual(WRONG)
    expect(refusalOf(() => parsed(declared, { a: { theme: 'dark' } }))).toEqual([
      'missing: a[size] is required',
    ])
  })

  test('is open to other keys', () => {
    const both = { result: { a: { size: 2, theme: 'dark' } }, dropped: [] }
    expect(parsed(declared, both.result)).toEqual(both)
    expect(parsed(declared, 'a[size]=2&a[theme]=dark')).toEqual(both)
  })
})

describe('an open object with named keys', () => {
  const open = filter({ a: NAMED }, { a: {} })

  test.each([
    [list, [{ size: 2, b: 1 }], [{ size: 'x' }]],
    [record, { k: { size: 2, b: 1 } }, { k: { size: 'x' } }],
  ])('is one inside %p too', (wrap, right, wrong) => {
    const declared = filter({ a: wrap(NAMED) }, { a: wrap({}) })
    expect(parsed(declared, { a: right }).result).toEqual({ a: right })
    expect(() => parsed(declared, { a: wrong })).toThrow('must be a whole number')
  })

  test('leaves the other keys to the rules of a record', () => {
    const declared = filter({ a: NAMED }, { a: record(String, { keys: /^x/ }) })
    expect(parsed(declared, { a: { size: 2, x: 'y', admin: 'y' } })).toEqual({
      result: { a: { size: 2, x: 'y' } },
      dropped: ['a.admin'],
    })
    expect(parsed(declared, { a: { size: 2, x: 1 } })).toEqual({
      result: { a: { size: 2 } },
      dropped: ['a.x'],
    })
  })

  test('drops unsafe keys, and other spellings of a named key', () => {
    const input = JSON.parse('{"a":{"size":2,"Size":"x","__proto__":{"b":1}}}')
    expect(parsed(open, input, { indifferentKeys: true })).toEqual({
      result: { a: { size: 2 } },
      dropped: ['a.Size', 'a.__proto__'],
    })
  })

  test('takes a list in permit with only the named keys, and indexes as other keys', () => {
    const filters = [{ a: ['b'] }, { a: {} }]
    expect(permitted({ a: [{ b: 1, c: 2 }] }, filters).result).toEqual({ a: [{ b: 1 }] })
    const a = { 0: { b: 1, c: 2 }, d: 3 }
    expect(permitted({ a }, filters)).toEqual({ result: { a }, dropped: [] })
  })

  test('splits rows that a parser has merged by the columns of its record too', () => {
    const declared = filter({ a: list({ size: Integer }) }, { a: list(record(String)) })
    expect(parsed(declared, { a: [{ b: ['x', 'y'] }] }, { text: true }).result).toEqual({
      a: [{ b: 'x' }, { b: 'y' }],
    })
  })

  test('has the mistakes in its record found when it is declared', () => {
    const declare = (value) => filter({ a: NAMED }, { a: record(value) })
    expect(() => declare(withDefault(Integer, 1.5))).toThrow(InvalidFilter)
    expect(() => declare(['a_b', 'aB']).with({ indifferentKeys: true })).toThrow('are one key')
  })

  test("gives an error's values by the rule of each key", () => {
    const declared = filter({ a: { ...NAMED, geo: ['lat'] } }, { a: {} })
    const { error } = declared.safeParse(
      { a: { size: 'x', geo: { lat: 1, lon: 2 }, b: { c: 3 } } },
      QUIET,
    )
    expect(error.values).toEqual({ a: { size: 'x', geo: { lat: 1 }, b: { c: 3 } } })
  })

  test('is not what either makes', () => {
    const a = { size: 'x' }
    expect(parsed(filter({ a: either(NAMED, {}) }), { a }).result).toEqual({ a })
  })
})
