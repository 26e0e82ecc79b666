import { inspect } from 'node:util'
import { Params, ParamsError } from 'strong-parameters'
import { COPIES, dataOf, nested, quiet, readAll } from './support'

const KEYS = [
  ...['__proto__', 'constructor', 'toString', 'valueOf', 'hasOwnProperty'],
  ...['', '.', 'a.b', 'a[', '[]', '0', '-1', '4294967294', 'length', 'then', 'toJSON', 'prototype'],
  ...['value', 'tags', 'permitted', 'call toObject() for the data', '\ud800'],
]
const VALUES = [null, '\ud800', 0, {}, [[], null, {}], nested(6)]

function* bodies(key) {
  for (const value of VALUES) {
    yield { [key]: value }
    yield { [key]: { [key]: value, prototype: value }, a: [{ [key]: value }] }
  }
}

const MEMBERS = [
  ...COPIES.map(([name, copy]) => [name, (params) => dataOf(copy(params))]),
  ...[
    'get',
    'fetch',
    'fetchValues',
    'require',
    'valuesAt',
    'extractValue',
    'has',
    'hasValue',
    'delete',
    'expect',
    'permit',
  ].map((name) => [name, (params, key) => params[name](key)]),
  ...Object.entries({
    dig: (params, key) => params.dig(key, key, 0),
    set: (params, key) => dataOf(params.set([key, key, 0], 1)),
    entries: readAll,
    equals: (params) => params.equals(params.with({})),
    toString: (params) => `${params}${inspect(params)}`,
    toJSON: (params) => JSON.stringify(params.permitAll()),
    toQuery: (params) => params.permitAll().toQuery(),
    iteration: (params) => Object.fromEntries(params.permitAll()),
    flatten: (params) => dataOf(params.flatten()),
    fromFlat: (params) => dataOf(Params.fromFlat(params, '.', { onUnpermitted: 'ignore' })),
    'deepMerge with itself': (params) => params.deepMerge(params.permitAll(), (old) => old),
    'transformKeys with a mapping': (params) => dataOf(params.transformKeys({ a: 'b' })),
  }),
]

const OPTIONS = [{}, { text: true }, { indifferentKeys: true, onUnpermitted: 'raise' }]

test.each(MEMBERS)('no body makes %s throw anything but a ParamsError', (_name, call) => {
  const faults = []
  for (const key of KEYS) {
    for (const body of bodies(key)) {
      for (const options of OPTIONS) {
        try {
          call(quiet(body, { limits: { depth: 5 }, ...options }), key === '__proto__' ? 'a' : key)
        } catch (error) {
          if (!(error instanceof ParamsError)) faults.push(`${key}: ${error}`)
        }
      }
    }
  }
  expect([...new Set(faults)]).toEqual([])
})

test('a wide body overflows no stack', () => {
  const list = Array(150_000).fill(1)
  const params = readAll(quiet({ list, ...list })).permitAll()
  expect(params.deepMerge(params).flatten().sortKeys().toQuery().split('&')).toHaveLength(300_000)
})
