import { filter, MalformedParameters, Params, parseQuery } from 'strong-parameters'
import { errorOf, parsed, QUIET, refusalOf, watch } from '../support/filtering'

describe('pairs', () => {
  test.each([
    ['', {}],
    ['?a=1', { a: '1' }],
    ['??a=1', { '?a': '1' }],
    ['a', { a: '' }],
    ['a&b=1&c', { a: '', b: '1', c: '' }],
    ['a=1=2', { a: '1=2' }],
    ['&&a=1&&', { a: '1' }],
    [' a=1&  b=2& ', { ' a': '1', b: '2' }],
    ['a=1;b=2', { a: '1;b=2' }],
    ['a=1&b=2&a=3&a=4', { a: ['1', '3', '4'], b: '2' }],
    ['a[b]=1&a[b]=2', { a: { b: ['1', '2'] } }],
  ])('%j gives %j', (query, result) => {
    expect(parseQuery(query)).toStrictEqual(result)
  })

  test('anything but a string is a mistake of the programmer', () => {
    expect(() => parseQuery(undefined)).toThrow(
      new TypeError('Expected a query string, but got undefined'),
    )
  })
})

describe('escapes', () => {
  test.each([
    ['x+y%20z%2B', 'x y z+'],
    ['%c3%A9+%F0%9F%98%80', 'é 😀'],
    ['é', 'é'],
    ['%2541', '%41'],
    ['%00', '\0'],
    ['100%', '100%'],
    ['%4', '%4'],
    ['%zz%4g%%41', '%zz%4g%A'],
    ['%C3%A9%', 'é%'],
    ['%5', '%5'],
  ])('%s is %j in a name and in a value', (sent, text) => {
    expect(parseQuery(`${sent}=${sent}&a[${sent}]=1`)).toEqual({ [text]: text, a: { [text]: '1' } })
  })

  test.each(['%FF', '%C3', '%C3x', '%C0%AF', '%ED%A0%80'])('%s is invalid UTF-8', (sent) => {
    expect(refusalOf(() => parseQuery(`a[][b]=${sent}`))).toEqual([
      'malformed: a[b] is not valid UTF-8',
    ])
    expect(refusalOf(() => parseQuery(`${sent}=1`))).toEqual([
      'malformed: a parameter name is not valid UTF-8',
    ])
  })
})

describe('brackets', () => {
  test.each([
    ['a%5Bb%5d%5b%5D=1', { a: { b: ['1'] } }],
    ['a.b=1', { 'a.b': '1' }],
    ['a[0]=1', { a: { 0: '1' } }],
    ['a[][b]=1&a[][c]=2&a[][b]=3', { a: [{ b: '1', c: '2' }, { b: '3' }] }],
    ['a[][b][c]=1&a[][b][d]=2&a[][b][c]=3', { a: [{ b: { c: '1', d: '2' } }, { b: { c: '3' } }] }],
    ['a[][b][]=1&a[][b][]=2', { a: [{ b: ['1', '2'] }] }],
    ['a[][b][c]=1&a[][b]=2', { a: [{ b: { c: '1' } }, { b: '2' }] }],
    ['a[]=1&a[][b]=2&a[]=3', { a: ['1', { b: '2' }, '3'] }],
    ['a[][]=1&a[][]=2', { a: [['1'], ['2']] }],
    ['[a]=1', { '[a]': '1' }],
    ['[]=1', { '[]': '1' }],
    ['[a][b]=1', { '[a]': { b: '1' } }],
    ['a[=1', { 'a[': '1' }],
    ['a]=1', { 'a]': '1' }],
    ['a[b=1', { a: { '[b': '1' } }],
    ['a[b][=1', { a: { '[b][': '1' } }],
    ['a[b]c=1', { a: { b: { c: '1' } } }],
    ['a[b]c[d]=1', { a: { b: { 'c[d]': '1' } } }],
    ['a[b]]=1', { a: { b: { ']': '1' } } }],
    ['a[[b]]=1', { a: { '[b': { ']': '1' } } }],
    ['a[b[c]]=1', { a: { 'b[c': { ']': '1' } } }],
    ['a[]b=1', { a: [{ b: '1' }] }],
    ['a[][=1', { a: [{ '[': '1' }] }],
  ])('%s gives %j, as in Rails', (query, result) => {
    expect(parseQuery(query)).toStrictEqual(result)
  })

  test.each([
    ['a[][][b]=1', { a: [[{ b: '1' }]] }],
    ['a[][b]=1&a[][]=2', { a: [{ b: '1' }, ['2']] }],
  ])('%s gives %j, where Rails makes up a key or loses a value', (query, result) => {
    expect(parseQuery(query)).toStrictEqual(result)
  })

  test.each([
    ['a=1&a[b]=2', 'a is used both as a value and as a branch'],
    ['a[b]=1&a=2', 'a is used both as a value and as a branch'],
    ['a=1&a[]=2', 'a is used both as a value and as a branch'],
    ['a[]=1&a=2', 'a is used both as a value and as a branch'],
    ['a=1&a=2&a[]=3', 'a is used both as a value and as a branch'],
    ['a[][b]=1&a[][b][c]=2', 'a[b] is used both as a value and as a branch'],
    ['a[]=1&a[b]=2', 'a is used both as a list and as an object'],
    ['a[b][c]=1&a[b][]=2', 'a[b] is used both as a list and as an object'],
  ])('%s is malformed', (query, message) => {
    expect(errorOf(() => parseQuery(query))).toBeInstanceOf(MalformedParameters)
    expect(refusalOf(() => parseQuery(query))).toEqual([`malformed: ${message}`])
  })
})

describe('keys that cannot be kept', () => {
  test.each([
    ['__proto__[admin]=1&a=1', { a: '1' }, '__proto__'],
    ['a[][__%70roto__][admin]=1', { a: [{}] }, 'a.0.__proto__'],
    ['a[constructor][prototype][admin]=1', { a: {} }, 'a.constructor'],
    ['=1&a=1', { a: '1' }, ''],
  ])('%s is dropped and reported', (query, result, path) => {
    expect(watch((options) => parseQuery(query, options))).toStrictEqual({
      result,
      dropped: [path],
    })
    expect({}.admin).toBeUndefined()
  })

  test('names of Object.prototype members are ordinary', () => {
    const result = parseQuery('toString[a]=1&valueOf[]=2&constructor=3&constructor=4&prototype=5')
    expect(JSON.stringify(result)).toBe(
      '{"toString":{"a":"1"},"valueOf":["2"],"constructor":["3","4"],"prototype":"5"}',
    )
  })

  test('a dropped key does not make a repeated name count against the depth limit', () => {
    expect(parseQuery('=0&a=1&a=2', { ...QUIET, limits: { depth: 1 } })).toEqual({ a: ['1', '2'] })
  })
})

test('URLSearchParams are nested as the raw query is', () => {
  const query = 'a[][b]=1&a[][b]=2&c=3&c=4'
  const declared = filter({ a: [['b']], c: [] })
  expect(parsed(declared, new URLSearchParams(query)).result).toEqual(parseQuery(query))
  expect(new Params(new URLSearchParams(query)).toUnsafeObject()).toEqual(parseQuery(query))
})
