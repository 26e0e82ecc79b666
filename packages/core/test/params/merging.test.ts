import { Params } from 'strong-parameters'
import { dataOf, permitted, quiet } from './support'

describe('merge', () => {
  test('lays the other side on top, one level deep', () => {
    const merged = quiet({ a: { x: 1 }, b: 1, c: 1 }).merge({ d: 2, a: { y: 2 }, b: null })
    expect(Object.entries(dataOf(merged))).toEqual([
      ['a', { y: 2 }],
      ['b', null],
      ['c', 1],
      ['d', 2],
    ])
  })

  test('takes undefined as absent', () => {
    expect(dataOf(quiet({ a: 1 }).merge({ a: undefined, b: undefined }))).toStrictEqual({ a: 1 })
  })

  test('takes a permitted Params, and stays unpermitted itself', () => {
    const merged = quiet({ a: 1 }).merge(permitted({ b: 2 }))
    expect([dataOf(merged), merged.permitted]).toEqual([{ a: 1, b: 2 }, false])
  })

  test('asks the conflict function about shared keys only', () => {
    const merged = quiet({ a: 1, b: 2 }).merge({ b: 3, c: 4 }, (...args) => args)
    expect(dataOf(merged)).toEqual({ a: 1, b: [2, 3, 'b'], c: 4 })
  })

  test('gives the conflict function objects as Params', () => {
    const merged = permitted({ a: { x: 1 } }).merge({ a: { y: 2 } }, (old, incoming) =>
      old.merge(incoming),
    )
    expect(merged.toObject()).toEqual({ a: { x: 1, y: 2 } })
  })

  test('drops a key for which the conflict function gives undefined', () => {
    expect(
      quiet({ a: 1 })
        .merge({ a: 2 }, () => undefined)
        .keys(),
    ).toEqual([])
  })

  test.each([[undefined], [null], ['a'], [[]], [new Map()]])('refuses %p', (other) => {
    expect(() => quiet({}).merge(other)).toThrow('Expected a plain object or a Params')
  })
})

describe('deepMerge', () => {
  test('merges objects at every depth, and replaces everything else', () => {
    const params = quiet({ a: { b: { c: 1 }, list: [1], d: { e: 1 }, f: 1 } })
    const merged = params.deepMerge({ a: { b: { z: 2 }, list: [2], d: 2, f: { g: 2 } } })
    expect(dataOf(merged)).toEqual({ a: { b: { c: 1, z: 2 }, list: [2], d: 2, f: { g: 2 } } })
  })

  test('asks the conflict function only where the sides are not both objects', () => {
    const merged = quiet({ a: { n: 1, o: { p: 1 } } }).deepMerge(
      { a: { n: 2, o: 3 } },
      (old, incoming, key) => [old instanceof Params, incoming, key],
    )
    expect(dataOf(merged)).toEqual({ a: { n: [false, 2, 'n'], o: [true, 3, 'o'] } })
  })
})

describe.each(['reverseMerge', 'withDefaults'])('%s', (member) => {
  test('fills absent keys only, and puts the defaults first', () => {
    const merged = quiet({ z: 1, a: null, b: { x: 1 } })[member]({ a: 0, b: { y: 0 }, c: 0 })
    expect(Object.entries(dataOf(merged))).toEqual([
      ['a', null],
      ['b', { x: 1 }],
      ['c', 0],
      ['z', 1],
    ])
  })
})
