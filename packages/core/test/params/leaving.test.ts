import {
  MalformedParameters,
  parseQuery,
  UnfilteredParameters,
  UploadedFile,
} from 'strong-parameters'
import { permitted, quiet } from './support'

test.each(
  Object.entries({
    toObject: (params) => params.toObject(),
    toJSON: (params) => JSON.stringify({ params }),
    toQuery: (params) => params.toQuery(),
    iteration: (params) => Object.fromEntries(params),
  }),
)('%s refuses an unpermitted Params, even an empty one', (_name, leave) => {
  expect(() => leave(quiet({ a: 1 }))).toThrow(UnfilteredParameters)
  expect(() => leave(quiet({}))).toThrow(/Call expect\(…\) or permit\(…\)\.toObject\(\)/)
})

describe('toObject', () => {
  test('gives ordinary objects without undefined values', () => {
    const bare = Object.assign(Object.create(null), { b: null, c: undefined })
    expect(permitted({ a: [bare] }).toObject()).toStrictEqual({ a: [{ b: null }] })
  })

  test('gives fresh data at every call', () => {
    const params = permitted({ a: { b: [1] } })
    params.toObject().a.b.push(2)
    expect(params.toObject()).toEqual({ a: { b: [1] } })
  })
})

describe('toJSON', () => {
  test('serves JSON.stringify', () => {
    expect(JSON.stringify([permitted({ a: { toJSON: 1 } })])).toBe('[{"a":{"toJSON":1}}]')
  })
})

describe('iteration', () => {
  test('gives plain entries', () => {
    expect([...permitted({ a: { b: 1 }, c: 2 })]).toStrictEqual([
      ['a', { b: 1 }],
      ['c', 2],
    ])
  })
})

describe('toUnsafeObject', () => {
  test('gives everything, nested Params included, and permits nothing', () => {
    const params = quiet({ a: [quiet({ b: 1 })] })
    expect(params.toUnsafeObject()).toStrictEqual({ a: [{ b: 1 }] })
    expect(params.permitted).toBe(false)
  })
})

describe('toQuery', () => {
  test.each([
    [{ b: 1, a: { d: true, c: 2n } }, 'a[c]=2&a[d]=true&b=1'],
    [{ rows: [{ z: 1, a: 2 }] }, 'rows[][z]=1&rows[][a]=2'],
    [{ a: null, b: '' }, 'a&b='],
    [{ a: [], b: {}, c: [[], {}, 1] }, 'c[]=1'],
    [{ '': { admin: 1 } }, '[admin]=1'],
    [{ at: new Date(0), bad: new Date(Number.NaN) }, 'at=1970-01-01T00:00:00.000Z&bad='],
    [{ bytes: Buffer.from('é') }, 'bytes=é'],
    [{ a: new UploadedFile(new File(['x'], 'a.txt')), b: new Blob(['x']) }, 'a=a.txt&b='],
    [{ half: '\ud800' }, 'half=\ufffd'],
  ])('writes %p as %s', (data, query) => {
    expect(decodeURIComponent(permitted(data).toQuery())).toBe(query)
  })

  test('escapes as Ruby does', () => {
    expect(permitted({ 'a b': '*~&=' }).toQuery()).toBe('a+b=%2A~%26%3D')
  })

  test('puts the keys under a namespace', () => {
    expect(parseQuery(permitted({ a: [1] }).toQuery(Symbol('user')))).toEqual({
      user: { a: ['1'] },
    })
  })

  test('refuses a small input whose names would fill the memory', () => {
    const params = permitted({ ['k'.repeat(50_000)]: Array(20_000).fill(1) })
    expect(() => params.toQuery()).toThrow(MalformedParameters)
  })
})
