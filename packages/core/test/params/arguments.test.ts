import { Params } from 'strong-parameters'
import { dataOf, permitted } from './support'

const sample = () => permitted({ a: '1_2', b: 2 })
const same = (value) => value

/** Each member with all the arguments that it takes. */
const FULL_CALLS = {
  clone: [],
  compact: [],
  compactBlank: [],
  deepMerge: [{}, same],
  deepTransformKeys: [{}, same],
  deepTransformValues: [same],
  delete: ['a'],
  entries: [],
  equals: [{}],
  extractValue: ['a', '_'],
  fetch: ['a', 1],
  flatten: ['.'],
  get: ['a'],
  has: ['a'],
  hasValue: [1],
  isEmpty: [],
  keys: [],
  merge: [{}, same],
  permitAll: [],
  reject: [same],
  replace: [{}],
  require: ['a'],
  reverseMerge: [{}],
  select: [same],
  set: ['a', 1],
  sortKeys: [],
  toJSON: ['key'],
  toObject: [],
  toQuery: ['user'],
  toString: [],
  toUnsafeObject: [],
  transformKeys: [{}, same],
  transformValues: [same],
  values: [],
  with: [{}],
  withDefaults: [{}],
}
const TAKE_KEYS = ['dig', 'except', 'extract', 'fetchValues', 'slice', 'valuesAt']
const TAKE_FILTERS = ['expect', 'expectInternal', 'permit']

test('every method is accounted for', () => {
  const methods = Object.entries(Object.getOwnPropertyDescriptors(Params.prototype))
    .filter(([name, { value }]) => value && name !== 'constructor')
    .map(([name]) => name)
  expect(methods.sort()).toEqual([...Object.keys(FULL_CALLS), ...TAKE_KEYS, ...TAKE_FILTERS].sort())
})

describe.each(Object.entries(FULL_CALLS))('%s', (member, full) => {
  test('refuses one argument too many, by name, and changes nothing', () => {
    const params = sample()
    const call = () => params[member](...full, { c: 3 })
    expect(call).toThrow(TypeError)
    expect(call).toThrow(`${member}() takes`)
    expect(params.equals(sample())).toBe(true)
  })

  test('overlooks an undefined, which loses nothing', () => {
    expect(() => sample()[member](...full, undefined)).not.toThrow()
  })
})

test.each(TAKE_KEYS)('%s refuses what is no key, even after an absent one', (member) => {
  expect(() => sample()[member]('absent', {})).toThrow(TypeError)
})

test.each([
  ['new Params() takes at most 2 arguments, but got 3', () => new Params({}, {}, {})],
  ['fromQuery() takes at most 2 arguments', () => Params.fromQuery('', {}, {})],
  ['fromFlat() takes at most 3 arguments', () => Params.fromFlat({}, '.', {}, {})],
  ['get() takes one argument, but got 2', () => sample().get('page', 0)],
  ['require() takes one argument, but got 3', () => sample().require('a', 'b', 'c')],
  ['require() takes one argument', () => sample().require('a', 'b', ['c'])],
  ['permitAll() takes no arguments', () => new Params({}).permitAll('name')],
  ['merge() takes a function as its second argument', () => sample().merge({ b: 2 }, { c: 3 })],
  ['merge() takes at most 2 arguments', () => sample().merge({}, {}, {})],
  ['deepMerge() takes a function as its second', () => sample().deepMerge({}, { c: 3 })],
  ['transformKeys() takes a function as its second', () => sample().transformKeys({}, {})],
  ['Only a mapping of keys can be followed by', () => sample().transformKeys(same, same)],
  ['select() takes a function as its argument', () => permitted({}).select('a')],
  ['reject() takes a function', () => permitted({}).reject('a')],
  ['transformValues() takes a function', () => permitted({}).transformValues({})],
  ['deepTransformValues() takes a function', () => permitted({}).deepTransformValues({})],
  ['The delimiter must be a string', () => sample().extractValue('a', { delimiter: '_' })],
])('a slip is a TypeError: %s', (message, call) => {
  expect(call).toThrow(TypeError)
  expect(call).toThrow(message)
})

test.each(['merge', 'deepMerge'])('%s refuses a second object, though no key clashes', (member) => {
  expect(() => permitted({ a: 1 })[member]({ b: 2 }, { c: 3 })).toThrow(TypeError)
})

describe('a member serves as the callback of', () => {
  test('map and filter', () => {
    const params = sample()
    expect(['a', 'b'].map(params.get, params)).toEqual(['1_2', 2])
    expect(['b'].map(params.require, params)).toEqual([2])
    expect(['a', 'c'].filter(params.has, params)).toEqual(['a'])
    expect(['b', 'a'].map(params.extractValue, params)).toEqual([['2'], ['1', '2']])
  })

  test('map, without taking the index for a function', () => {
    const params = sample()
    const merged = [{ a: 1 }, { b: 3 }].map(params.merge, params)
    expect(merged.map(dataOf)).toEqual([
      { a: 1, b: 2 },
      { a: '1_2', b: 3 },
    ])
  })

  test.each([
    ['a list', ['a']],
    ['a Set', new Set(['a'])],
    ['a Map', new Map([['secret', 'a']])],
    ['a URLSearchParams', new URLSearchParams('omit=c&omit=a')],
  ])('forEach, of %s', (_name, keys) => {
    const params = sample()
    keys.forEach(params.delete, params)
    expect(params.keys()).toEqual(['b'])
  })
})

test('JSON.stringify may pass toJSON its key', () => {
  expect(JSON.stringify({ user: [permitted({ a: 1 })] })).toBe('{"user":[{"a":1}]}')
})

test.each(['transformKeys', 'deepTransformKeys'])(
  'the function after a mapping serves the keys that it lacks, in %s',
  (member) => {
    const upper = jest.fn((key) => key.toUpperCase())
    expect(sample()[member]({ a: 'x' }, upper).keys()).toEqual(['x', 'B'])
    expect(upper.mock.calls).toEqual([['b']])
  },
)
