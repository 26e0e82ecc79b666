import { MalformedParameters, Params, UploadedFile } from 'strong-parameters'
import { dataOf, errorOf, permitted, quiet, text } from './support'

describe('constructor', () => {
  test('starts empty and unpermitted', () => {
    expect(dataOf(new Params())).toStrictEqual({})
    expect(new Params().permitted).toBe(false)
  })

  test('reads nothing of its input', () => {
    const reads = []
    const spy = (name) => (target, key) => {
      reads.push(name)
      return Reflect[name](target, key)
    }
    const params = new Params(new Proxy({ a: 1 }, { ownKeys: spy('ownKeys') }))
    expect(reads).toEqual([])
    expect(params.get('a')).toBe(1)
    expect(reads).toContain('ownKeys')
  })

  test('takes an object without a prototype', () => {
    expect(dataOf(new Params(Object.assign(Object.create(null), { a: 1 })))).toStrictEqual({ a: 1 })
  })

  test('nests the names of a URLSearchParams', () => {
    expect(dataOf(new Params(new URLSearchParams('a[b]=1')))).toEqual({ a: { b: '1' } })
  })

  test('takes the data of another Params, but not its permission or its later changes', () => {
    const source = permitted({ a: 1 })
    const params = new Params(source)
    source.set('a', 2)
    expect([dataOf(params), params.permitted]).toEqual([{ a: 1 }, false])
  })

  test.each([[null], ['a=1'], [1], [[]], [new Map()]])('refuses %p as malformed', (input) => {
    expect(() => new Params(input)).toThrow(MalformedParameters)
  })

  test('refuses an unknown option at once', () => {
    expect(() => new Params({}, { strict: true })).toThrow(/strict/)
  })
})

describe('fromQuery', () => {
  test.each([['a[]=1&b=2'], ['?a[]=1&b=2'], [new URLSearchParams('a[]=1&b=2')]])(
    'reads %s as text',
    (query) => {
      expect(dataOf(text(query))).toEqual({ a: ['1'], b: '2' })
      expect(text(query).expect({ b: Number })).toBe(2)
    },
  )

  test('reads the files of a FormData', () => {
    const form = new FormData()
    form.append('user[avatar]', new Blob(['x']), 'me.png')
    expect(text(form).dig('user', 'avatar')).toBeInstanceOf(UploadedFile)
  })

  test('obeys its options', () => {
    expect(Params.fromQuery('a=1').permitted).toBe(false)
    expect(Params.fromQuery('a=1', { permitAll: true }).permitted).toBe(true)
    expect(() => Params.fromQuery('a&b', { limits: { pairs: 1 } })).toThrow(MalformedParameters)
  })

  test('refuses a plain object', () => {
    expect(() => Params.fromQuery({})).toThrow('Expected a query string, but got an object')
  })
})

describe('fromFlat', () => {
  test('nests joined keys, into objects even where they are numbers', () => {
    const params = Params.fromFlat({ 'a.b': 1, 'a.c.0': [2], d: { 'e.f': 3 } })
    expect(dataOf(params)).toStrictEqual({ a: { b: 1, c: { 0: [2] } }, d: { 'e.f': 3 } })
    expect(params.permitted).toBe(false)
  })

  test('takes a separator and options', () => {
    expect(Params.fromFlat({ a__b: 1 }, '__', { permitAll: true }).toObject()).toEqual({
      a: { b: 1 },
    })
  })

  test('undoes flatten', () => {
    const data = { a: { b: { c: null }, empty: {}, rows: [{ d: { e: 1 } }] } }
    expect(dataOf(Params.fromFlat(quiet(data).flatten()))).toStrictEqual(data)
  })

  test('takes the dotted names of a form, as text', () => {
    expect(Params.fromFlat(new URLSearchParams('a.b=1')).expect({ a: { b: Number } })).toEqual({
      b: 1,
    })
  })

  test.each([
    [{ a: 1, 'a.b': 2 }],
    [{ 'a.b': 2, a: 1 }],
    [{ a: null, 'a.b': 2 }],
    [{ a: { c: 1 }, 'a.b': 2 }],
  ])('names the place where the keys of %j collide', (flat) => {
    const error = errorOf(() => Params.fromFlat(flat))
    expect(error).toBeInstanceOf(MalformedParameters)
    expect(error.message).toBe('two keys collide at "a"')
  })

  test("blames the client for a body that isn't an object", () => {
    expect(() => Params.fromFlat([1])).toThrow(MalformedParameters)
  })

  test.each([[''], [/\./]])('refuses the separator %p', (separator) => {
    expect(() => Params.fromFlat({}, separator)).toThrow('The separator must be a string')
  })
})
