import { Params } from 'strong-parameters'
import { dataOf, quiet } from './support'

const KEYED = Object.entries({
  get: [(params, key) => params.get(key), 'a_b'],
  fetch: [(params, key) => params.fetch(key), 'a_b'],
  'fetch with a fallback': [(params, key) => params.fetch(key, 0), 'a_b'],
  fetchValues: [(params, key) => params.fetchValues(key), ['a_b']],
  valuesAt: [(params, key) => params.valuesAt(key), ['a_b']],
  require: [(params, key) => params.require(key), 'a_b'],
  'require with a list': [(params, key) => params.require([key]), ['a_b']],
  dig: [
    (params, key) => quiet({}, { indifferentKeys: true }).set('in', [params]).dig('in', 0, key),
    'a_b',
  ],
  extractValue: [(params, key) => params.extractValue(key), ['a', 'b']],
  has: [(params, key) => params.has(key), true],
  expect: [(params, key) => params.expect(key), 'a_b'],
  permit: [(params, key) => params.permit(key).values(), ['a_b']],
  slice: [(params, key) => params.slice(key).values(), ['a_b']],
  except: [(params, key) => params.except(key).values(), []],
  extract: [(params, key) => [params.extract(key).values(), params.size], [['a_b'], 0]],
  delete: [(params, key) => [params.delete(key), params.size], ['a_b', 0]],
  set: [(params, key) => params.set(key, 1).values(), [1]],
  'set with a path': [(params, key) => params.set([key], 1).values(), [1]],
  merge: [(params, key) => params.merge({ [key]: 1 }).values(), [1]],
  deepMerge: [(params, key) => params.deepMerge({ [key]: 1 }).values(), [1]],
  withDefaults: [(params, key) => params.withDefaults({ [key]: 1 }).values(), ['a_b']],
})

describe.each(KEYED)('%s', (_name, [call, result]) => {
  test('takes a string, a number and a symbol as one key', () => {
    const spellings = ['7', 7, Symbol('7')]
    for (const held of spellings) {
      for (const key of spellings) expect(call(quiet({ [held]: 'a_b' }), key)).toEqual(result)
    }
  })

  test('takes any spelling under indifferentKeys', () => {
    const spellings = ['firstName', 'first_name', 'first-name', 'FirstName']
    for (const held of spellings) {
      for (const key of spellings) {
        expect(call(quiet({ [held]: 'a_b' }, { indifferentKeys: true }), key)).toEqual(result)
      }
    }
  })
})

describe('symbol keys', () => {
  const [a, b] = [Symbol('a'), Symbol('b')]

  test('come out as strings, at every depth', () => {
    const params = quiet({ [a]: [{ [b]: 1 }] })
    expect(dataOf(params)).toStrictEqual({ a: [{ b: 1 }] })
    expect(params.expect({ [a]: [[b]] })).toStrictEqual([{ b: 1 }])
  })

  test('lose to a string key of the same name', () => {
    expect(quiet({ a: 1, [a]: 2 }).entries()).toEqual([['a', 1]])
  })

  test('work in the mappings and results of key transforms', () => {
    expect(
      quiet({ a: 1 })
        .transformKeys({ [a]: b })
        .keys(),
    ).toEqual(['b'])
    expect(
      quiet({ 1: 1 })
        .deepTransformKeys(new Map([[1, 2]]))
        .keys(),
    ).toEqual(['2'])
  })

  test('work in fromFlat', () => {
    expect(dataOf(Params.fromFlat({ [Symbol('a.b')]: 1 }))).toEqual({ a: { b: 1 } })
  })

  test('are read as text too', () => {
    expect(quiet({ [a]: '1' }, { text: true }).expect({ a: Number })).toBe(1)
  })
})

test.each([[undefined], [null], [{}]])('%p is no key', (key) => {
  expect(() => quiet({}).get(key)).toThrow('A key must be a string, a number or a symbol')
})

describe('indifferentKeys', () => {
  const indifferent = (data) => quiet(data, { indifferentKeys: true })
  const twice = () => indifferent({ user_id: 'first', UserId: 'second' })

  test('is off by default', () => {
    expect(quiet({ first_name: 1 }).has('firstName')).toBe(false)
  })

  test('prefers the exact spelling, then the first', () => {
    expect(twice().valuesAt('UserId', 'userId')).toEqual(['second', 'first'])
  })

  test('minds leading underscores and word breaks', () => {
    expect(indifferent({ _id: 1, username: 1 }).valuesAt('id', 'userName')).toEqual([
      undefined,
      undefined,
    ])
  })

  test('leaves keys as they were sent', () => {
    const params = indifferent({ home_town: { zip_code: 1 } }).set(['homeTown', 'zipCode'], 2)
    expect(dataOf(params.slice('homeTown'))).toEqual({ home_town: { zip_code: 2 } })
  })

  test.each(
    Object.entries({
      except: [(params) => params.except('userId'), []],
      delete: [(params) => params.delete('userId') && params, []],
      extract: [(params) => params.extract('userId') && params, []],
      set: [(params) => params.set('userId', 'ours'), ['ours']],
      merge: [(params) => params.merge({ userId: 'ours' }), ['ours']],
      deepMerge: [(params) => params.deepMerge({ userId: 'ours' }), ['ours']],
    }),
  )("lets no second spelling of the client's outlive %s", (_name, [call, values]) => {
    expect(call(twice()).values()).toEqual(values)
  })

  test('leaves other keys alone in a merge', () => {
    expect(twice().merge({ role: 1 }).keys()).toEqual(['user_id', 'UserId', 'role'])
  })
})
