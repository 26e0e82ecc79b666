import { MalformedParameters, Params } from 'strong-parameters'
import { dataOf, errorOf, quiet, watched } from './support'

describe('slice', () => {
  test('keeps the keys asked for, in that order, and adds none', () => {
    expect(quiet({ a: 1, b: null, c: 3 }).slice('b', 'x', 'a', 'b').entries()).toEqual([
      ['b', null],
      ['a', 1],
    ])
  })
})

describe('except', () => {
  test('drops root keys only', () => {
    expect(dataOf(quiet({ a: 1, b: { a: 2 } }).except('a', 'x'))).toEqual({ b: { a: 2 } })
  })
})

describe('select', () => {
  test('keeps what passes a test of value and key', () => {
    const params = quiet({ a: 1, b: 2, c: {} })
    expect(params.select((value, key) => value instanceof Params || key === 'a').keys()).toEqual([
      'a',
      'c',
    ])
  })
})

describe('reject', () => {
  test('drops what passes a test of value and key', () => {
    const params = quiet({ a: 1, b: 2, c: 3 })
    expect(params.reject((value, key) => value === 1 || key === 'c').keys()).toEqual(['b'])
  })
})

describe('compact', () => {
  test('drops null at the root only', () => {
    const kept = { b: '', c: false, d: { e: null }, f: [null] }
    expect(dataOf(quiet({ a: null, ...kept }).compact())).toEqual(kept)
  })
})

describe('compactBlank', () => {
  test('drops what Rails calls blank, at the root only', () => {
    const kept = { zero: 0, list: [''], object: { a: '' } }
    const params = quiet({ a: null, b: false, c: ' \n', d: [], e: {}, ...kept })
    expect(dataOf(params.compactBlank())).toEqual(kept)
  })
})

describe('transformKeys', () => {
  test.each([
    ['a function', (key) => (key === 'a' ? 'z' : key)],
    ['an object', { a: 'z' }],
    ['a Map', new Map([['a', 'z']])],
  ])('renames root keys by %s', (_kind, transform) => {
    const params = quiet({ a: { a: 1 }, toString: 2 })
    expect(
      params
        .transformKeys(transform)
        .entries()
        .map(([key]) => key),
    ).toEqual(['z', 'toString'])
    expect(params.transformKeys(transform).dig('z', 'a')).toBe(1)
  })

  test('swaps two keys', () => {
    expect(dataOf(quiet({ a: 1, b: 2 }).transformKeys({ a: 'b', b: 'a' }))).toEqual({ a: 2, b: 1 })
  })

  test('lets the later of two keys win, and reports the other', () => {
    const { params, reported } = watched({ A: 1, a: 2 })
    expect(dataOf(params.transformKeys((key) => key.toLowerCase()))).toEqual({ a: 2 })
    expect(reported).toEqual([['A']])
  })

  test.each([[null], ['a']])('refuses %p for a transform', (transform) => {
    expect(() => quiet({}).transformKeys(transform)).toThrow('Expected a function or a mapping')
  })

  test('refuses a result that is no key', () => {
    expect(() => quiet({ a: 1 }).transformKeys(() => undefined)).toThrow('A key must be')
  })
})

describe('transformValues', () => {
  test('gives the callback each root value, as get would, and its key', () => {
    const result = quiet({ a: 1, b: { c: 2 } }).transformValues((value, key) =>
      value instanceof Params ? value.keys() : `${key}${value}`,
    )
    expect(dataOf(result)).toEqual({ a: 'a1', b: ['c'] })
  })

  test('drops a key whose result is undefined', () => {
    expect(
      quiet({ a: 1, b: 0 })
        .transformValues((value) => value || undefined)
        .keys(),
    ).toEqual(['a'])
  })
})

describe('deepTransformKeys', () => {
  test('renames at every depth, through lists', () => {
    const params = quiet({ a: { a: [[{ a: 'a' }]] } })
    expect(dataOf(params.deepTransformKeys({ a: 'z' }))).toEqual({ z: { z: [[{ z: 'a' }]] } })
  })

  test('reports the full path of a key that lost its name', () => {
    const { params, reported } = watched({ rows: [{ a: 1, b: 2 }] })
    expect(dataOf(params.deepTransformKeys({ a: 'b' }))).toEqual({ rows: [{ b: 2 }] })
    expect(reported).toEqual([['rows', 0, 'a']])
  })
})

describe('deepTransformValues', () => {
  test('gives the callback every leaf and its nearest key', () => {
    const result = quiet({ a: { b: [[1], { c: null }] }, d: {} }).deepTransformValues(
      (value, key) => `${key}:${value}`,
    )
    expect(dataOf(result)).toEqual({ a: { b: [['b:1'], { c: 'c:null' }] }, d: {} })
  })

  test('does not descend into a result, and drops an undefined one', () => {
    const result = quiet({ a: [1, 0], b: 0 }).deepTransformValues((n) => (n ? { n } : undefined))
    expect(dataOf(result)).toStrictEqual({ a: [{ n: 1 }] })
  })
})

describe('clone', () => {
  test('no longer follows the input', () => {
    const input = { a: { b: [1] } }
    const copy = quiet(input).clone()
    input.a.b.push(2)
    expect(dataOf(copy)).toEqual({ a: { b: [1] } })
  })

  test('shares scalars', () => {
    const at = new Date()
    expect(quiet({ at }).clone().get('at')).toBe(at)
  })
})

describe('sortKeys', () => {
  const json = (data) => JSON.stringify(dataOf(quiet(data).sortKeys()))

  test('sorts by code unit at every depth, and leaves lists in order', () => {
    expect(json({ é: 1, b: [2, { z: 1, a: 1 }, 1], Z: 1 })).toBe(
      '{"Z":1,"b":[2,{"a":1,"z":1},1],"é":1}',
    )
  })

  test('gives one order to keys that are numbers', () => {
    expect(json({ b: 1, 10: 1, '-1': 1, 9: 1 })).toBe(json({ 9: 1, '-1': 1, 10: 1, b: 1 }))
  })
})

describe('flatten', () => {
  test('joins keys, and keeps lists and empty objects whole', () => {
    const params = quiet({ a: { b: { c: null }, d: [{ e: 1 }], f: {} }, g: 1 })
    expect(dataOf(params.flatten())).toStrictEqual({
      'a.b.c': null,
      'a.d': [{ e: 1 }],
      'a.f': {},
      g: 1,
    })
  })

  test('takes a separator, but not an empty one', () => {
    expect(
      quiet({ a: { b: 1 } })
        .flatten('/')
        .keys(),
    ).toEqual(['a/b'])
    expect(() => quiet({}).flatten('')).toThrow('The separator must be a string')
  })

  test('names the place where two keys collide', () => {
    const error = errorOf(() => quiet({ 'a.b': 1, a: { b: 2 } }).flatten())
    expect(error).toBeInstanceOf(MalformedParameters)
    expect(error.issues).toEqual([
      { code: 'malformed', path: ['a', 'b'], message: 'two keys collide at "a.b"' },
    ])
  })

  test('refuses a small input whose joined keys would fill the memory', () => {
    const leaves = Object.fromEntries(Array.from({ length: 20_000 }, (_, index) => [index, 1]))
    expect(() => quiet({ ['k'.repeat(10_000)]: leaves }).flatten()).toThrow(
      /joined keys pass the limit/,
    )
    expect(quiet({ ['k'.repeat(100)]: leaves }).flatten().size).toBe(20_000)
  })
})
