import { filter, list, Params, parseQuery, record, required } from 'strong-parameters'
import { parsed, permitted, QUIET, refusalOf, warmUp, whilePolluted } from '../../support/filtering'

const UNSAFE = '{"__proto__":{"admin":true},"constructor":{"prototype":{"admin":true}},"b":1}'
const MEMBERS = Object.getOwnPropertyNames(Object.prototype).filter((name) => name !== '__proto__')

describe('__proto__, and a constructor that holds a prototype', () => {
  test.each([
    ['named fields', ['b', { constructor: { prototype: ['admin'] } }], UNSAFE, 'a'],
    ['{}', {}, UNSAFE, 'a'],
    ['{}, deep inside', {}, `{"x":[${UNSAFE}]}`, 'a.x.0'],
    ['a record', record(), UNSAFE, 'a'],
    ['rows', [['b']], `[${UNSAFE}]`, 'a.0'],
  ])('are dropped and reported in %s', (_name, declared, json, path) => {
    const { result, dropped } = permitted({ a: JSON.parse(json) }, { a: declared })
    expect(JSON.stringify(result.a)).toBe(json.replace(UNSAFE, '{"b":1}'))
    expect(dropped.sort()).toEqual([`${path}.__proto__`, `${path}.constructor`])
    expect({}.admin).toBeUndefined()
  })

  test('are dropped and reported at the root, and from text', () => {
    const answer = { result: { b: '1' }, dropped: ['constructor', '__proto__'] }
    expect(
      parsed(filter('b', { constructor: {} }), '__proto__[a]=1&constructor[prototype][a]=1&b=1'),
    ).toEqual(answer)
  })

  test('do not get in under another spelling', () => {
    const { result, dropped } = parsed(
      filter({ constructor: {} }),
      { Constructor: { prototype: {} } },
      { indifferentKeys: true },
    )
    expect([Object.keys(result), dropped]).toEqual([[], ['constructor']])
  })

  test('a harmless constructor or prototype is data', () => {
    const json = '{"a":{"constructor":{"name":"Lotus"},"prototype":{"constructor":"x"}}}'
    expect(JSON.stringify(permitted(JSON.parse(json), { a: {} }).result)).toBe(json)
  })
})

describe.each(MEMBERS)('the key %s', (name) => {
  test('is absent unless it was sent', () => {
    expect(Object.keys(parsed(filter(name), {}).result)).toEqual([])
    expect(refusalOf(() => parsed(filter({ [name]: required() }), {}))).toEqual([
      `missing: ${name} is required`,
    ])
  })

  test('is kept if declared, and reported if not', () => {
    expect(Object.entries(parsed(filter(name, 'b'), { [name]: 1 }).result)).toEqual([[name, 1]])
    expect(parsed(filter('b'), { [name]: 1, b: 2 })).toEqual({ result: { b: 2 }, dropped: [name] })
  })
})

test('inherited keys are neither read nor reported', () => {
  expect(parsed(filter('a'), Object.create({ a: 1, b: 2 }))).toStrictEqual({
    result: {},
    dropped: [],
  })
})

describe('a polluted Object.prototype', () => {
  test.each(['cold', 'warm'])('does not show in the result of a %s filter', (state) => {
    const declared = filter('name', 'admin', { a: {}, b: record(), c: list(['admin']) }).with(QUIET)
    const input = { name: 'Ada', a: {}, b: {}, c: [{}] }
    if (state === 'warm') warmUp(() => declared.parse(input))
    expect(whilePolluted({ admin: true }, () => JSON.stringify(declared.parse(input)))).toBe(
      JSON.stringify(input),
    )
  })

  test.each(['cold', 'warm'])('does not fill the holes of a list for a %s filter', (state) => {
    const declared = filter({ a: [] }).with(QUIET)
    if (state === 'warm') warmUp(() => declared.parse({ a: [1] }))
    const a = Object.assign([], { 1: 'x' })
    expect(whilePolluted({ 0: 'polluted' }, () => declared.parse({ a }))).toEqual({ a: ['x'] })
  })

  test('does not satisfy required', () => {
    const declared = filter({ a: required({}) })
    expect(whilePolluted({ a: { b: 1 } }, () => refusalOf(() => declared.parse({})))).toEqual([
      'missing: a is required',
    ])
  })

  test('sets no option and declares no key', () => {
    const members = { permitAll: true, depth: 1, admin: String, keys: /^$/, 1: 'x' }
    const answer = whilePolluted(members, () => {
      const params = new Params({ a: { b: 1 }, admin: 'x' }, { ...QUIET, limits: {} })
      return [params.permitted, params.permit({ a: record(Number) }).toObject()]
    })
    expect(answer).toEqual([false, { a: { b: 1 } }])
  })

  test('with get and set does not stop a key from being stored', () => {
    const result = whilePolluted({ get: 'x', set: 'y' }, () => filter('get').parse({ get: 1 }))
    expect(result).toEqual({ get: 1 })
  })

  test('is not where a query puts its values', () => {
    const members = { a: {}, b: [], '-1': {} }
    const result = whilePolluted(members, () => parseQuery('a[x]=1&b[]=2&c[][y]=3'))
    expect(result).toEqual({ a: { x: '1' }, b: ['2'], c: [{ y: '3' }] })
    expect(members).toEqual({ a: {}, b: [], '-1': {} })
  })
})
