import { filter, list, Params, parseQuery, record } from 'strong-parameters'
import { z } from 'zod'
import { errorOf, parsed, permitted, QUIET, refusalOf } from '../support/filtering'

const TREE = filter({ a: {} })
const LAST_INDEX = 2 ** 32 - 2

const objects = (levels) => JSON.parse(`${'{"a":'.repeat(levels)}1${'}'.repeat(levels)}`)
const lists = (levels) => ({
  a: { a: JSON.parse('['.repeat(levels - 2) + ']'.repeat(levels - 2)) },
})
const name = (levels) => `a${'[a]'.repeat(levels - 1)}`
const tooDeep = (limit) => [
  `malformed: a is nested past the depth limit of ${limit} (limits.depth)`,
]

describe.each([
  ['objects under {}', (levels, options) => TREE.parse(objects(levels), options)],
  ['lists under {}', (levels, options) => TREE.parse(lists(levels), options)],
  [
    'a value for a schema',
    (levels, options) => filter({ a: z.any() }).parse(objects(levels), options),
  ],
  ['a query', (levels, options) => parseQuery(`${name(levels)}=1`, options)],
  ['URLSearchParams', (levels, options) => TREE.parse(new URLSearchParams(name(levels)), options)],
  [
    'a flat form',
    (levels, options) => TREE.parse({ [name(levels)]: '1' }, { ...options, text: true }),
  ],
  ['a nested form', (levels, options) => TREE.parse(objects(levels), { ...options, text: true })],
  ['lists in a form', (levels, options) => TREE.parse(lists(levels), { ...options, text: true })],
])('the depth of %s', (_name, read) => {
  test('may be 100, and no more', () => {
    expect(read(100)).toHaveProperty('a.a')
    expect(refusalOf(() => read(101))).toEqual(tooDeep(100))
  })

  test('may be raised to 1000, where 20,000 levels are still refused', () => {
    const limits = { depth: 1000 }
    expect(read(1000, { limits })).toHaveProperty('a.a')
    expect(refusalOf(() => read(20_000, { limits }))).toEqual(tooDeep(1000))
  })
})

test('what is dropped is never walked', () => {
  expect(permitted({ a: objects(20_000), b: objects(20_000) }, 'a').dropped).toEqual(['a', 'b'])
})

test('depth counts from the root for a nested Params', () => {
  const inner = new Params(objects(4), { limits: { depth: 3 } }).require('a')
  expect(refusalOf(() => inner.permit({ a: { a: ['a'] } }))).toEqual(tooDeep(3))
})

test.each([false, true])('a cycle is refused, with text: %s', (text) => {
  const object = {}
  Object.assign(object, { a: object, b: object })
  const ring = []
  ring.push(ring, ring)
  expect(refusalOf(() => TREE.parse(object, { text }))).toEqual(tooDeep(100))
  expect(refusalOf(() => TREE.parse({ a: { ring } }, { text }))).toEqual(tooDeep(100))
})

describe.each([
  ['a query', (count, options) => parseQuery('a[]=1&'.repeat(count), options)],
  [
    'URLSearchParams',
    (count, options) => filter({ a: [] }).parse(new URLSearchParams('a=1&'.repeat(count)), options),
  ],
  [
    'a parsed form',
    (count, options) =>
      filter({ a: [] }).parse({ a: Array(count).fill('1') }, { ...options, text: true }),
  ],
])('the pairs of %s', (_name, read) => {
  test('are all kept up to the limit, and refused past it', () => {
    expect(read(10_000).a).toHaveLength(10_000)
    expect(refusalOf(() => read(10_001))).toEqual([
      'malformed: the query or form has more than the limit of 10000 pairs (limits.pairs)',
    ])
  })

  test('follow limits.pairs', () => {
    expect(() => read(3, { limits: { pairs: 2 } })).toThrow('limit of 2 pairs')
    expect(read(10_001, { limits: { pairs: Number.POSITIVE_INFINITY } }).a).toHaveLength(10_001)
  })
})

test('JSON has no limit on pairs', () => {
  expect(filter({ a: [] }).parse({ a: [1, 2, 3] }, { limits: { pairs: 2 } })).toEqual({
    a: [1, 2, 3],
  })
})

test.each(['1000', String(LAST_INDEX), '9'.repeat(400)])(
  'a huge index is only a position (%#)',
  (index) => {
    expect(parsed(filter({ a: [] }), `a[${index}]=y&a[0]=x`).result).toEqual({ a: ['x', 'y'] })
    expect(Object.keys(parseQuery(`a[${index}]=y&a[999]=x`).a)).toEqual(['999', index])
  },
)

describe('a sparse list with a length in the billions', () => {
  const sparse = (first, last) => Object.assign([], { 0: first, [LAST_INDEX]: last, note: 'x' })

  test.each([
    [[], sparse(1, 2), [1, 2]],
    [list(Number), sparse(1, 2), [1, 2]],
    [[['b']], sparse({ b: 1 }, { b: 2 }), [{ b: 1 }, { b: 2 }]],
    [{}, { b: sparse(1, 2) }, { b: [1, 2] }],
    [record([]), { b: sparse(1, 2) }, { b: [1, 2] }],
  ])('gives the items that exist (%#)', (declared, a, result) => {
    expect(permitted({ a }, { a: declared }).result).toEqual({ a: result })
  })

  test('does so as text too', () => {
    expect(parsed(filter({ a: [] }), { a: sparse('x', 'y') }, { text: true }).result).toEqual({
      a: ['x', 'y'],
    })
  })
})

test('200,000 undeclared keys or wrong items give one small error', () => {
  const keys = Object.fromEntries(Array.from({ length: 200_000 }, (_, at) => [`key${at}`, 1]))
  const declared = filter({ a: list(String) }, { a: list(Boolean) })
  expect(errorOf(() => declared.parse(keys, { onUnpermitted: 'raise' })).issues).toHaveLength(100)
  expect(errorOf(() => declared.parse({ a: Object.values(keys) }, QUIET)).issues).toHaveLength(100)
})
