import { parse } from 'node:querystring'
import { filter, list, Params, parseQuery } from 'strong-parameters'
import { refusalOf, watch } from '../support/filtering'

const DOTS = { allowDots: true }

test.each([
  ['user.name=a', { user: { name: 'a' } }],
  ['user%2Ename=a', { user: { name: 'a' } }],
  [
    'rows[0].sku=a&rows.0.n=1&rows.1[sku]=b',
    { rows: { 0: { sku: 'a', n: '1' }, 1: { sku: 'b' } } },
  ],
  ['rows[].sku=a&rows[].sku=b', { rows: [{ sku: 'a' }, { sku: 'b' }] }],
  ['a.b[]=1', { a: { b: ['1'] } }],
  ['hosts[example.com].port=1', { hosts: { 'example.com': { port: '1' } } }],
  ['.a=1&b.=2&c..d=3&e.[f]=4', { '.a': '1', 'b.': '2', 'c.': { d: '3' }, 'e.': { f: '4' } }],
])('%s gives %j, from a query, from pairs and from a flat form', (query, result) => {
  const pairs = new URLSearchParams(query)
  const flat = parse(query)
  expect(parseQuery(query, DOTS)).toStrictEqual(result)
  expect(Params.fromQuery(query, DOTS).toUnsafeObject()).toStrictEqual(result)
  expect(new Params(pairs, DOTS).toUnsafeObject()).toStrictEqual(result)
  expect(new Params(flat, { ...DOTS, text: true }).toUnsafeObject()).toStrictEqual(result)
})

test('one name is read by the options of each call', () => {
  expect(parseQuery('a.b.c=1', DOTS)).toEqual({ a: { b: { c: '1' } } })
  expect(parseQuery('a.b.c=1')).toEqual({ 'a.b.c': '1' })
  expect(() => parseQuery('a.b.c=1', { ...DOTS, limits: { depth: 2 } })).toThrow('depth limit of 2')
})

test('the keys of JSON keep their dots', () => {
  expect(filter('a.b').parse({ 'a.b': 1 }, DOTS)).toEqual({ 'a.b': 1 })
})

test.each([
  ['__proto__.admin=1', {}, '__proto__'],
  ['a.constructor.prototype.admin=1', { a: {} }, 'a.constructor'],
])('%s is dropped and reported', (query, result, path) => {
  expect(watch((options) => parseQuery(query, { ...options, ...DOTS }))).toStrictEqual({
    result,
    dropped: [path],
  })
})

test('a dotted name clashes with a value as a bracketed one does', () => {
  expect(refusalOf(() => parseQuery('a=1&a.b=2', DOTS))).toEqual([
    'malformed: a is used both as a value and as a branch',
  ])
})

test('what a parser nested by brackets alone joins the dotted names beside it', () => {
  const form = {
    'user.home.zip': '1',
    'user.home': { city: 'Oslo', geo: { lat: '2' }, tags: 'b' },
    user: { home: { geo: { lon: '3' }, tags: 'a' } },
    'user.pets': [{ name: 'Rex' }],
  }
  const home = { zip: Number, city: String, geo: { lat: Number, lon: Number }, tags: list(String) }
  expect(filter({ user: { home, pets: [['name']] } }).parse(form, { ...DOTS, text: true })).toEqual(
    {
      user: {
        home: { zip: 1, city: 'Oslo', geo: { lat: 2, lon: 3 }, tags: ['a', 'b'] },
        pets: [{ name: 'Rex' }],
      },
    },
  )
})
