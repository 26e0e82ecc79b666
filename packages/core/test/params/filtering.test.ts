import {
  ExpectedParameterMissing,
  ParameterMissing,
  Params,
  UnpermittedParameters,
} from 'strong-parameters'
import { dataOf, errorOf, nested, permitted, quiet, readAll, watched } from './support'

describe('permit', () => {
  test('gives a permitted copy and leaves the original alone', () => {
    const params = quiet({ user: { name: 'Ada', admin: true }, page: 1 })
    const result = params.permit({ user: ['name'] })
    expect(result.toObject()).toStrictEqual({ user: { name: 'Ada' } })
    expect(result.get('user').permitted).toBe(true)
    expect([params.permitted, params.keys()]).toEqual([false, ['user', 'page']])
  })

  test('still filters what is permitted', () => {
    expect(permitted({ a: 1, b: 2 }).permit('a').toObject()).toEqual({ a: 1 })
  })

  test('filters a nested unpermitted Params like any object', () => {
    const params = quiet({ user: quiet({ name: 'Ada', admin: true }) })
    expect(params.permit({ user: ['name'] }).toObject()).toEqual({ user: { name: 'Ada' } })
  })
})

describe('expect', () => {
  const params = quiet({ id: 7, user: { name: 'Ada', admin: true } })

  test('gives one plain value, or a tuple in declared order', () => {
    expect(params.expect({ user: ['name'] })).toStrictEqual({ name: 'Ada' })
    expect(params.expect({ user: ['name'] }, 'id')).toStrictEqual([{ name: 'Ada' }, 7])
  })

  test('calls a root key of the wrong shape missing', () => {
    expect(() => params.expect('user')).toThrow(ParameterMissing)
  })
})

describe('expectInternal', () => {
  test('gives what expect gives', () => {
    expect(quiet({ id: 7 }).expectInternal('id')).toBe(7)
  })

  test.each([[{}], [{ id: 'seven' }]])('makes %j an error without a status', (data) => {
    const error = errorOf(() => quiet(data).expectInternal({ id: Number }))
    expect(error).toBeInstanceOf(ExpectedParameterMissing)
    expect([error.param, error.status]).toEqual(['id', undefined])
  })

  test('leaves an unpermitted key a client error', () => {
    const params = quiet({ job: { id: 1, x: 2 } }, { onUnpermitted: 'raise' })
    expect(() => params.expectInternal({ job: ['id'] })).toThrow(UnpermittedParameters)
  })
})

describe('require', () => {
  test.each([[false], [0], ['x'], [[null]]])('gives the present value %j', (value) => {
    expect(quiet({ a: value }).require('a')).toEqual(value)
  })

  test.each([[undefined], [null], [''], [' \t\u3000'], [[]], [{}]])('refuses %j', (value) => {
    expect(() => quiet({ a: value }).require('a')).toThrow(ParameterMissing)
  })

  test('gives the same Params as get', () => {
    const params = quiet({ user: { name: 'Ada' } })
    expect(params.require('user')).toBeInstanceOf(Params)
    expect(params.require('user')).toBe(params.get('user'))
  })

  test('gives a list for a list of keys', () => {
    expect(quiet({ a: 1, b: 2 }).require(['b', 'a'])).toEqual([2, 1])
  })

  test('names every missing key, and the keys that were sent', () => {
    const error = errorOf(() => quiet({ b: 1 }).require(['a', 'b', 'c']))
    expect(error).toMatchObject({ param: 'a', keys: ['b'], status: 400 })
    expect(error.issues.map(({ path }) => path)).toEqual([['a'], ['c']])
  })
})

describe('permitAll', () => {
  const data = { a: { b: { c: 1 } }, rows: [[{ d: 1 }]] }

  test('works in place and reaches nested objects and lists', () => {
    const params = quiet(data)
    expect(params.permitAll()).toBe(params)
    expect(params.toObject()).toStrictEqual(data)
    expect(params.dig('a', 'b').permitted).toBe(true)
    expect(params.dig('rows', 0, 0).permitted).toBe(true)
  })

  test('reaches the Params that were handed out before', () => {
    const params = quiet(data)
    const views = [params.dig('a', 'b'), params.dig('rows', 0, 0)]
    params.permitAll()
    expect(views.map((view) => view.toObject())).toEqual([{ c: 1 }, { d: 1 }])
    views[0].set('c', 2)
    expect(params.toObject().a).toEqual({ b: { c: 2 } })
  })

  test.each([
    ['unread', (params) => params],
    ['read', readAll],
  ])('permits a nested Params, %s, without permitting its source', (_state, read) => {
    const inner = quiet({ b: [1] })
    expect(
      read(quiet({ a: inner }))
        .permitAll()
        .toObject(),
    ).toEqual({ a: { b: [1] } })
    expect(inner.permitted).toBe(false)
  })

  test('on a nested Params leaves its parent and siblings unpermitted', () => {
    const params = quiet(data)
    params.get('a').permitAll()
    expect([params.permitted, params.dig('rows', 0, 0).permitted]).toEqual([false, false])
  })

  test('on a copy leaves the original unpermitted', () => {
    const params = readAll(quiet(data))
    params.slice('a').permitAll()
    expect([params.permitted, params.get('a').permitted]).toEqual([false, false])
  })

  test('permits nothing when it throws', () => {
    const params = quiet({ first: { a: 1 }, deep: nested(200) })
    const first = params.get('first')
    expect(() => params.permitAll()).toThrow(/depth limit/)
    expect([params.permitted, first.permitted]).toEqual([false, false])
  })
})

describe('permitted', () => {
  test('starts true under the permitAll option, at every depth', () => {
    expect(quiet({ a: [{ b: 1 }] }, { permitAll: true }).dig('a', 0).permitted).toBe(true)
  })

  test('cannot be assigned', () => {
    const params = quiet({})
    expect(Reflect.set(params, 'permitted', true)).toBe(false)
    expect(params.permitted).toBe(false)
  })
})

describe('with', () => {
  test('binds its options to the copy and to what is nested in it', () => {
    const params = quiet({ user: { admin: true } })
    const strict = params.with({ onUnpermitted: 'raise' })
    expect(() => strict.require('user').permit('name')).toThrow(UnpermittedParameters)
    expect(dataOf(params.require('user').permit('name'))).toEqual({})
  })

  test('keeps the options that it does not name', () => {
    const { params, reported } = watched({ a: 1 })
    params.with({ text: true }).permit()
    expect(reported).toEqual([['a']])
  })

  test('turns permitAll on', () => {
    const params = readAll(quiet({ a: { b: 1 } }))
    expect(params.with({ permitAll: true }).toObject()).toEqual({ a: { b: 1 } })
    expect(params.permitted).toBe(false)
  })

  test('turns permitAll off', () => {
    const params = readAll(quiet({ a: { b: 1 } }, { permitAll: true })).with({ permitAll: false })
    expect([params.permitted, params.get('a').permitted]).toEqual([false, false])
  })
})
