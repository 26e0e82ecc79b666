import { MalformedParameters, Params } from 'strong-parameters'
import { COPIES, dataOf, nested, permitted, quiet, readAll } from './support'

function cycle(inList) {
  const object = {}
  object.a = inList ? [object] : object
  return object
}

function listCycle() {
  const list = []
  list.push(list)
  return { a: list }
}

const WALKS = Object.entries({
  toUnsafeObject: (data) => quiet(data).toUnsafeObject(),
  toObject: (data) => quiet(data, { permitAll: true }).toObject(),
  toQuery: (data) => quiet(data, { permitAll: true }).toQuery(),
  permitAll: (data) => quiet(data).permitAll(),
  'permitAll, after reading': (data) => quiet(data).set('b', 1).permitAll(),
  permit: (data) => quiet({ data }).permit({ data: {} }),
  'reading every level': (data) => readAll(quiet(data)),
  equals: (data) => quiet(data).equals(quiet(data)),
  hasValue: (data) => quiet(data).hasValue(1),
  clone: (data) => quiet(data).clone(),
  sortKeys: (data) => quiet(data).sortKeys(),
  deepTransformKeys: (data) => quiet(data).deepTransformKeys(String),
  deepTransformValues: (data) => quiet(data).deepTransformValues(String),
  flatten: (data) => dataOf(quiet(data).flatten()),
  fromFlat: (data) => dataOf(Params.fromFlat(data)),
  merge: (data) => quiet({}).merge(data),
  deepMerge: (data) => quiet(data).deepMerge(data),
  withDefaults: (data) => quiet({}).withDefaults(data),
  set: (data) => quiet({}).set('a', data),
  replace: (data) => quiet({}).replace(data),
  fetch: (data) => quiet({}).fetch('a', data),
  transformValues: (data) => quiet({ a: 1 }).transformValues(() => data),
})

describe.each([
  ['20,000 objects', nested(20_000)],
  ['20,000 lists', { a: nested(20_000, (inner) => [inner]) }],
  ['a cycle', cycle(false)],
  ['a cycle through a list', cycle(true)],
  ['a list that holds itself', listCycle()],
])('%s', (_name, data) => {
  test.each(WALKS)('stop %s at the depth limit', (_member, walk) => {
    expect(() => walk(data)).toThrow(MalformedParameters)
  })

  test.each(COPIES)('cannot leave after %s', (_member, copy) => {
    expect(() => dataOf(copy(quiet(data)))).toThrow(MalformedParameters)
  })

  test('do not get in the way of the keys beside them', () => {
    const params = quiet({ data, id: 1 })
    expect([params.get('id'), params.expect('id'), dataOf(params.except('data'))]).toEqual([
      1,
      1,
      { id: 1 },
    ])
  })
})

test.each(COPIES)('%s takes data up to the highest limit, and no further', (_name, copy) => {
  const run = (levels) => dataOf(copy(readAll(quiet(nested(levels), { limits: { depth: 1000 } }))))
  expect(JSON.stringify(run(1000))).toBe(JSON.stringify(nested(1000)))
  expect(() => run(1001)).toThrow(MalformedParameters)
})

test('the limit counts from the root, also in a nested Params', () => {
  const inner = quiet({ a: {} }, { limits: { depth: 3 } }).get('a')
  expect(dataOf(inner.set(['b', 'c'], 1))).toEqual({ b: { c: 1 } })
  expect(() => inner.set(['b', 'c'], {})).toThrow(MalformedParameters)
})

test('a long path stops at the limit', () => {
  const path = Array(20_000).fill('a')
  expect(() => quiet({}).set(path, 1)).toThrow(MalformedParameters)
  expect(() => quiet(cycle(false)).dig(...path)).toThrow(MalformedParameters)
  expect(() => Params.fromFlat({ [path.join('.')]: 1 })).toThrow(MalformedParameters)
})

test.each([
  ['itself', (params) => params.get('a')],
  ['its Params', (params) => params],
])('a list onto which %s was pushed stops at the limit', (_name, pick) => {
  const params = permitted({ a: [] })
  params.get('a').push(pick(params))
  expect(() => params.toObject()).toThrow(MalformedParameters)
  expect(() => params.permitAll()).toThrow(MalformedParameters)
  params.get('a').pop()
  expect(params.toObject()).toEqual({ a: [] })
})

test('setting a Params into itself nests a copy', () => {
  const params = quiet({ a: 1 })
  expect(dataOf(params.set('self', params))).toEqual({ a: 1, self: { a: 1 } })
})

describe('a sparse list of four billion', () => {
  const sparse = () => Object.assign([], { 1: 'a', 4000000000: { b: 1 } })

  test.each([...COPIES, ['get', readAll]])('loses only its holes in %s', (_name, copy) => {
    expect(dataOf(copy(quiet({ list: sparse() })))).toStrictEqual({ list: ['a', { b: 1 }] })
  })

  test('can be compared and written as a query', () => {
    expect(quiet({ list: sparse() }).hasValue(['a', { b: 1 }])).toBe(true)
    expect(decodeURIComponent(permitted({ list: sparse() }).toQuery())).toBe('list[]=a&list[][b]=1')
  })

  test('can be made through get', () => {
    const params = quiet({ list: [] })
    params.get('list')[4e9] = 'a'
    expect(params.permitAll().toObject()).toStrictEqual({ list: ['a'] })
  })
})
