import { Params, UnpermittedParameters } from 'strong-parameters'
import { COPIES, dataOf, quiet, readAll, watched } from './support'

const UNSAFE = '"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}'
const hostile = () => JSON.parse(`{${UNSAFE},"rows":[{${UNSAFE},"n":1}]}`)
const PATHS = ['__proto__', 'constructor', 'rows,0,__proto__', 'rows,0,constructor']

afterEach(() => expect({}.polluted).toBeUndefined())

test.each([
  ...COPIES,
  ['reading', readAll],
  ['flatten', (params) => params.flatten()],
  ['permitAll', (params) => params.permitAll()],
  ['permitAll, after reading', (params) => readAll(params).permitAll()],
  ['merge, from the other side', (params) => params.replace({}).merge(hostile())],
  ['deepMerge, from the other side', (params) => params.replace({}).deepMerge(hostile())],
  ['withDefaults, from the other side', (params) => params.replace({}).withDefaults(hostile())],
  ['replace, from the other side', (params) => params.replace(hostile())],
])('unsafe keys are dropped, and reported once, after %s', (_name, call) => {
  const { params, reported } = watched(hostile())
  expect(JSON.stringify(dataOf(call(params)))).toBe('{"rows":[{"n":1}]}')
  expect(reported.map(String).sort()).toEqual(PATHS)
})

test('readers do not show unsafe keys', () => {
  const params = quiet(hostile())
  expect([params.keys(), params.dig('rows', 0).keys()]).toEqual([['rows'], ['n']])
  expect(params.valuesAt('__proto__', 'constructor')).toEqual([undefined, undefined])
})

test('permitAll refuses unsafe keys in raise mode', () => {
  const params = quiet(hostile(), { onUnpermitted: 'raise' })
  expect(() => params.permitAll()).toThrow(UnpermittedParameters)
  expect(params.permitted).toBe(false)
})

test.each(
  Object.entries({
    set: (params) => params.set('__proto__', { polluted: 1 }),
    'set, with a path': (params) => params.set(['__proto__', 'polluted'], 1),
    'set, with a symbol': (params) => params.set(Symbol('__proto__'), { polluted: 1 }),
    'set, through constructor': (params) => params.set(['constructor', 'prototype', 'polluted'], 1),
    'set, in two steps': (params) =>
      params.set('constructor', {}).set(['constructor', 'prototype', 'polluted'], 1),
    transformKeys: (params) => params.set('a', { polluted: 1 }).transformKeys({ a: '__proto__' }),
    deepTransformKeys: (params) =>
      params.set(['a', 'b', 'polluted'], 1).deepTransformKeys({ a: 'constructor', b: 'prototype' }),
    transformValues: (params) =>
      params.set('constructor', 1).transformValues(() => ({ prototype: 1 })),
    flatten: (params) => params.set(['_', 'proto__'], [1]).flatten('_'),
  }),
)('%s cannot make an unsafe key', (_name, call) => {
  const { params, reported } = watched({})
  const data = dataOf(call(params))
  expect([Reflect.ownKeys(data), Object.getPrototypeOf(data)]).toEqual([[], Object.prototype])
  expect(reported).toHaveLength(1)
})

test('fromFlat cannot make an unsafe key', () => {
  const flat = { '__proto__.polluted': 1, 'a.constructor.prototype.polluted': 1, 'toString.x': 1 }
  const params = Params.fromFlat(flat, '.', { onUnpermitted: 'ignore' })
  expect(JSON.stringify(dataOf(params))).toBe('{"a":{},"toString":{"x":1}}')
  expect(Object.prototype.toString.x).toBeUndefined()
})

test('a harmless constructor is data, and can take the place of an unsafe one', () => {
  const params = quiet(hostile()).set('constructor', { name: 'Lotus' })
  expect(dataOf(params).constructor).toEqual({ name: 'Lotus' })
})

test('an unsafe key that was deleted is no longer reported', () => {
  const { params, reported } = watched(JSON.parse('{"__proto__":1,"a":1}'))
  params.delete('__proto__')
  params.permit()
  expect(reported).toEqual([['a']])
})
