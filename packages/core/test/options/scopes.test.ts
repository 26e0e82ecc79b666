import { filter, Params, UnpermittedParameters } from 'strong-parameters'
import { parsed, QUIET, watch } from '../support/filtering'

const RAISE = { onUnpermitted: 'raise' }
const INPUT = { a: 1, b: 2 }

describe('the nearest option wins', () => {
  test('a call over its filter, which with() leaves unchanged', () => {
    const quiet = filter('a').with(QUIET)
    const strict = quiet.with(RAISE)
    expect(() => strict.parse(INPUT)).toThrow(UnpermittedParameters)
    expect([strict.parse(INPUT, QUIET), quiet.parse(INPUT)]).toEqual([{ a: 1 }, { a: 1 }])
  })

  test('a filter over the Params that it is given', () => {
    const params = new Params(INPUT, RAISE)
    expect(() => filter('a').parse(params)).toThrow(UnpermittedParameters)
    expect(filter('a').with(QUIET).parse(params)).toEqual({ a: 1 })
  })

  test('a copy of a Params over the original, down to nested ones', () => {
    const params = new Params({ user: INPUT }, RAISE)
    expect(params.with(QUIET).require('user').permit('a').toObject()).toEqual({ a: 1 })
    expect(() => params.require('user').permit('a')).toThrow(UnpermittedParameters)
  })

  test('limits merge by field', () => {
    const declared = filter({ a: {} })
      .with({ limits: { depth: 2 } })
      .with({ limits: { pairs: 1 } })
    expect(() => declared.parse(new URLSearchParams('a[b][c]=1'))).toThrow('depth limit of 2')
    expect(() =>
      declared.parse(new URLSearchParams('a[b]=1&a[c]=1'), { limits: { depth: 9 } }),
    ).toThrow('limit of 1 pairs')
  })
})

describe('alwaysPermitted', () => {
  test('drops _csrf and _method without a report, at the root only', () => {
    const input = { _csrf: 'x', _method: 'put', a: { _csrf: 'x' } }
    expect(parsed(filter({ a: ['b'] }), input)).toEqual({ result: { a: {} }, dropped: ['a._csrf'] })
    expect(watch((options) => new Params(input, options).require('a').permit('b')).dropped).toEqual(
      ['a._csrf'],
    )
  })

  test('takes names and patterns, in place of the default', () => {
    const input = { page: 1, pages: 1, utm_source: 1, utm_medium: 1, _csrf: 1 }
    expect(parsed(filter(), input, { alwaysPermitted: ['page', /^utm_/g] })).toEqual({
      result: {},
      dropped: ['pages', '_csrf'],
    })
  })

  test('leaves a declared key in', () => {
    expect(parsed(filter('_method'), { _method: 'put' }).result).toEqual({ _method: 'put' })
  })
})

describe('permitAll', () => {
  test('makes a new Params permitted, and unsafe keys still go', () => {
    const input = JSON.parse('{"a":{"__proto__":1,"b":2}}')
    expect(watch((options) => new Params(input, options).toObject(), { permitAll: true })).toEqual({
      result: { a: { b: 2 } },
      dropped: ['a.__proto__'],
    })
  })

  test('does not stop filters from filtering', () => {
    const options = { ...QUIET, permitAll: true }
    expect(filter('a').parse(INPUT, options)).toEqual({ a: 1 })
    expect(new Params(INPUT, options).permit('a').toObject()).toEqual({ a: 1 })
  })
})

describe('text', () => {
  const declared = filter({ page: Number, user: { tags: [] } })
  const query = { page: '2', 'user[tags]': 'a' }

  test('converts a plain object and nests its names', () => {
    expect(declared.parse(query, { text: true })).toEqual({ page: 2, user: { tags: ['a'] } })
    expect(() => declared.parse(query, QUIET)).toThrow('page must be a number')
  })

  test('stays with a value through copies, and does not spread to JSON merged in', () => {
    const params = Params.fromQuery('page=2').clone().merge({ size: '3' })
    expect(params.expect({ page: Number })).toBe(2)
    expect(() => params.expect({ size: Number })).toThrow('size must be a number')
  })
})

test('a Params made of another inherits its options, unless given its own', () => {
  const strict = new Params(INPUT, RAISE)
  expect(() => new Params(strict).permit('a')).toThrow(UnpermittedParameters)
  expect(new Params(strict, QUIET).permit('a').toObject()).toEqual({ a: 1 })
})

test('a filter reads the symbol keys of a Params, at any depth', () => {
  const params = new Params({ [Symbol('user')]: { [Symbol('name')]: 'Ada' } })
  expect(filter({ user: ['name'] }).parse(params)).toEqual({ user: { name: 'Ada' } })
})
