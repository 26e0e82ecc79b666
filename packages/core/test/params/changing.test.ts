import { InvalidParameter } from 'strong-parameters'
import { dataOf, errorOf, permitted, quiet } from './support'

describe('set', () => {
  test('works in place, and keeps the position of a key', () => {
    const params = quiet({ a: 1, b: 2 })
    expect(params.set('a', 3).set('c.d', 4)).toBe(params)
    expect(params.entries()).toEqual([
      ['a', 3],
      ['b', 2],
      ['c.d', 4],
    ])
  })

  test('keeps a Params permitted', () => {
    expect(permitted({}).set('a', { b: 1 }).get('a').toObject()).toEqual({ b: 1 })
  })

  test.each([
    [{}, ['a', 'b', 0], { a: { b: { 0: 'new' } } }],
    [{ a: null }, ['a', 'b'], { a: { b: 'new' } }],
    [{ a: { c: 1 } }, ['a', 'b'], { a: { c: 1, b: 'new' } }],
    [{ a: [1, 2] }, ['a', 1], { a: [1, 'new'] }],
    [{ a: [1] }, ['a', '1'], { a: [1, 'new'] }],
    [{ a: [[1]] }, ['a', 0, 0], { a: [['new']] }],
    [{ a: [{ c: 1 }] }, ['a', 0, 'b'], { a: [{ c: 1, b: 'new' }] }],
    [{ a: [null] }, ['a', 0, 'b'], { a: [{ b: 'new' }] }],
    [{ a: [] }, ['a', 0, 'b'], { a: [{ b: 'new' }] }],
  ])('in %j follows or makes the path %j', (data, path, result) => {
    expect(dataOf(quiet(data).set(path, 'new'))).toStrictEqual(result)
  })

  test.each([
    [{ a: 'x' }, ['a', 'b'], 'a must be an object, but got a string'],
    [{ a: [1] }, ['a', 'length'], 'a must be an object, but got a list'],
    [{ a: false }, ['a', 0], 'a must be a list, but got a boolean'],
    [{ a: [1] }, ['a', 0, 'b'], 'a[0] must be an object, but got a number'],
    [{ a: [1] }, ['a', 4e9], 'a must be a list that reaches index 3999999999, but got a list'],
  ])('in %j blames the client for what blocks %j', (data, path, message) => {
    const params = quiet(data)
    const error = errorOf(() => params.set(path, 'new'))
    expect(error).toBeInstanceOf(InvalidParameter)
    expect([error.message, dataOf(params)]).toEqual([message, data])
  })

  test('removes a key or an item that is set to undefined', () => {
    const params = quiet({ a: 1, b: [1, 2] })
      .set('a', undefined)
      .set(['b', 0], undefined)
    expect(params.entries()).toStrictEqual([['b', [2]]])
  })

  test('refuses an empty path', () => {
    expect(() => quiet({}).set([], 1)).toThrow('set() needs a key')
  })
})

describe('delete', () => {
  test('removes a key and gives its value as get would', () => {
    const params = quiet({ a: { b: 1 }, c: 2 })
    const removed = params.delete('a')
    expect([dataOf(removed), removed.permitted, dataOf(params)]).toEqual([
      { b: 1 },
      false,
      { c: 2 },
    ])
  })

  test('gives undefined for an absent key', () => {
    expect(quiet({}).delete('a')).toBeUndefined()
  })
})

describe('extract', () => {
  test('moves keys into a new Params', () => {
    const params = quiet({ a: 1, b: 2, c: 3 })
    expect([dataOf(params.extract('a', 'c', 'x')), dataOf(params)]).toEqual([
      { a: 1, c: 3 },
      { b: 2 },
    ])
  })
})

describe('replace', () => {
  test('swaps all the data in place', () => {
    const params = permitted({ a: 1, b: 2 })
    expect(params.replace(params.except('a'))).toBe(params)
    expect(params.toObject()).toEqual({ b: 2 })
    expect(params.replace({ c: 3 }).toObject()).toEqual({ c: 3 })
  })

  test('shows in the parent', () => {
    const params = quiet({ user: { a: 1 } })
    params.get('user').replace({ b: 2 })
    expect(dataOf(params)).toEqual({ user: { b: 2 } })
  })

  test('changes nothing when it refuses its argument', () => {
    const params = quiet({ a: 1 })
    expect(() => params.replace([])).toThrow('Expected a plain object or a Params, but got a list')
    expect(dataOf(params)).toEqual({ a: 1 })
  })
})
