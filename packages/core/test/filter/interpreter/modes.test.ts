import { ExpectedParameterMissing, filter, Params, UnpermittedParameters } from 'strong-parameters'
import {
  errorOf,
  expected,
  parsed,
  permitted,
  QUIET,
  refusalOf,
  watch,
} from '../../support/filtering'

const ROW = { b: 1, c: 2 }

describe('permit', () => {
  test.each([
    ['an object', ROW, { b: 1 }, ['a.c']],
    ['a list of objects', [ROW], [{ b: 1 }], ['a.0.c']],
    ['an index-keyed object', { 3: ROW, 4: 'x', x: ROW }, { 3: { b: 1 } }, ['a.x', 'a.3.c', 'a.4']],
  ])('takes %s for an object filter', (_name, a, result, dropped) => {
    expect(permitted({ a }, { a: ['b'] })).toEqual({ result: { a: result }, dropped })
  })

  test('reads numeric keys as fields when one is declared', () => {
    const a = { 0: { b: 1 }, 1: { b: 2 } }
    expect(permitted({ a }, { a: { 0: ['b'] } })).toEqual({
      result: { a: { 0: { b: 1 } } },
      dropped: ['a.1'],
    })
  })

  test('drops and reports a wrong shape', () => {
    expect(permitted({ a: 'x' }, { a: ['b'] })).toEqual({ result: {}, dropped: ['a'] })
  })

  test('never reads the root as rows', () => {
    expect(permitted({ 0: ROW }, 'b')).toEqual({ result: {}, dropped: ['0'] })
  })

  test('reports the full path from a nested Params', () => {
    const { dropped } = watch((options) => new Params({ a: ROW }, options).require('a').permit('b'))
    expect(dropped).toEqual(['a.c'])
  })
})

describe('expect', () => {
  test('gives one value for one key, and a tuple in declared order for several', () => {
    const input = { a: ROW, id: 7, tags: ['x'] }
    expect(expected(input, 'id').result).toBe(7)
    expect(expected(input, { tags: [], a: ['b'] }, 'id').result).toEqual([['x'], { b: 1 }, 7])
  })

  test('reports only below the root keys that it names', () => {
    expect(expected({ a: ROW, other: 1 }, { a: ['b'] }).dropped).toEqual(['a.c'])
  })

  test.each([[undefined], [null], ['x'], [{}], [[ROW]]])('finds an object missing in %j', (a) => {
    expect(refusalOf(() => expected({ a }, { a: ['b'] }))).toEqual(['missing: a is required'])
  })

  test.each([{ c: 1 }, { 0: ROW }])('finds an object missing in %j, and says why', (a) => {
    expect(refusalOf(() => expected({ a }, { a: ['b'] }))).toEqual([
      'missing: a is required, and none of the keys sent in it is permitted',
    ])
  })

  test.each([[''], [' \t\u00a0\u0085'], [null], [{ b: 1 }], [['x']]])(
    'finds a scalar missing in %j',
    (a) => {
      expect(refusalOf(() => expected({ a }, 'a'))).toEqual(['missing: a is required'])
    },
  )

  test.each([[false], [0], ['\ufeff'], [new Date(0)]])('takes %j as present', (a) => {
    expect(expected({ a }, 'a').result).toBe(a)
  })

  test('names every missing key', () => {
    expect(refusalOf(() => expected({}, 'a', 'b'))).toEqual([
      'missing: a is required',
      'missing: b is required',
    ])
  })

  test('drops and reports a wrong shape below the root', () => {
    expect(expected({ a: { b: 1, c: [ROW] } }, { a: ['b', { c: ['b'] }] })).toEqual({
      result: { b: 1 },
      dropped: ['a.c'],
    })
  })
})

describe('expectInternal', () => {
  test('gives what expect gives', () => {
    expect(new Params({ a: ROW }, QUIET).expectInternal({ a: ['b'] })).toEqual({ b: 1 })
  })

  test.each([
    ['missing', { b: 1 }],
    ['invalid', { a: 'x' }],
  ])('throws no client error for a key that is %s', (_name, input) => {
    const error = errorOf(() => new Params(input).expectInternal({ a: Number }))
    expect(error).toBeInstanceOf(ExpectedParameterMissing)
    expect(error.param).toBe('a')
  })

  test('still blames the client for unpermitted keys', () => {
    const params = new Params({ a: ROW }, { onUnpermitted: 'raise' })
    expect(() => params.expectInternal({ a: ['b'] })).toThrow(UnpermittedParameters)
  })
})

describe('filter', () => {
  test('gives data keyed by root key, requires nothing, and reports at every depth', () => {
    expect(parsed(filter('id', { a: ['b'] }), { a: ROW, z: 1 })).toEqual({
      result: { a: { b: 1 } },
      dropped: ['a.c', 'z'],
    })
  })

  test.each([
    ['a', {}, 'a must be a scalar, but got an object'],
    ['a', [1], 'a must be a scalar, but got a list'],
    [{ a: [] }, 'x', 'a must be a list, but got a string'],
    [{ a: [] }, [1, {}], 'a[1] must be a scalar, but got an object'],
    [{ a: {} }, 1, 'a must be an object, but got a number'],
    [{ a: ['b'] }, [ROW], 'a must be an object, but got a list'],
    [{ a: ['b'] }, null, 'a must be an object, but got null'],
    [{ a: [['b']] }, ROW, 'a must be a list of objects, but got an object'],
    [{ a: [['b']] }, [true], 'a[0] must be an object, but got a boolean'],
  ])('%j refuses %j', (declared, a, message) => {
    expect(refusalOf(() => parsed(filter(declared), { a }))).toEqual([`invalid: ${message}`])
  })

  test.each([
    [undefined, 'undefined'],
    [null, 'null'],
    ['a=1', 'a string'],
    [[], 'a list'],
    [new Map(), 'an instance of a class'],
  ])('refuses the input %p as malformed', (input, kind) => {
    expect(refusalOf(() => filter('a').parse(input))).toEqual([
      `malformed: the input must be an object, but got ${kind}`,
    ])
  })
})
