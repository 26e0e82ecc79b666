import { inspect } from 'node:util'
import { Params, UnfilteredParameters } from 'strong-parameters'
import { permitted, quiet } from './support'

describe.each(
  Object.entries({
    spreading: (params) => ({ ...params }),
    'Object.assign': (params) => Object.assign({}, params),
    'Object.entries': (params) => Object.entries(params),
    'a loop over its keys': (params) => Object.keys(params).map((key) => params[key]),
    structuredClone: (params) => structuredClone(params),
    'reading a column': ({ name }) => name,
  }),
)('%s', (_name, misuse) => {
  test('of an unpermitted Params says to filter it', () => {
    expect(() => misuse(quiet({ name: 'Ada' }))).toThrow(UnfilteredParameters)
    expect(() => misuse(quiet({ name: 'Ada' }))).toThrow('Call expect(…) or permit(…).toObject()')
  })

  test('of a permitted Params says to call toObject', () => {
    expect(() => misuse(permitted({ name: 'Ada' }))).toThrow('Call toObject() on it first')
  })

  test('of a nested Params names it', () => {
    expect(() => misuse(quiet({ rows: [{ name: 'Ada' }] }).dig('rows', 0))).toThrow('at rows[0]')
  })
})

test('spreading an empty Params throws too', () => {
  expect(() => ({ ...new Params() })).toThrow(UnfilteredParameters)
})

test('reading a key as a property points to get', () => {
  expect(() => quiet({ name: 'Ada' }).name).toThrow("call get('name')")
  expect(quiet({}).name).toBeUndefined()
})

test('reading _id throws even if it was not sent, and showing the Params does not', () => {
  for (const params of [quiet({ a: 1 }), permitted({ a: 1 })]) {
    expect(() => params._id).toThrow(UnfilteredParameters)
    expect(`${params}`).toContain('Params {"a":1}')
    expect(inspect(params)).toContain('Params { a: 1 }')
  }
})

test('assigning a property points to set, whether or not the key was sent', () => {
  for (const params of [permitted({ role: 'admin' }), permitted({})]) {
    expect(() => Object.assign(params, { role: 'guest' })).toThrow("call set('role', value)")
  }
})

test('a symbol may be attached, as libraries do', () => {
  const mark = Symbol('mark')
  expect(Object.assign(quiet({}), { [mark]: 1 })[mark]).toBe(1)
})

test('a subclass may have fields and members', () => {
  class Search extends Params {}
  Search.prototype.page = function () {
    return this.fetch('page', this.firstPage)
  }
  expect(Object.assign(new Search(), { firstPage: 1 }).page()).toBe(1)
  expect(Search.prototype.firstPage).toBeUndefined()
})

test('a key named like a member hides nothing', () => {
  const params = quiet({ permit: 1, toString: 2, constructor: 3, hasOwnProperty: 4 })
  expect(params.permit('permit', 'toString').values()).toEqual([1, 2])
  expect(params.hasOwnProperty).toBe(Object.prototype.hasOwnProperty)
})

test('a client cannot make await throw by sending then', async () => {
  const params = quiet(JSON.parse('{"then":1}'))
  expect((await Promise.resolve(params)).get('then')).toBe(1)
})
