import { filter, UploadedFile } from 'strong-parameters'
import { parsed, permitted } from '../../support/filtering'

const SCALARS = [
  ['a string', 'Ada'],
  ['empty text', ''],
  ['a number', 0],
  ['a bigint', 10n],
  ['a boolean', false],
  ['null', null],
  ['a Date', new Date(0)],
  ['a Uint8Array', new Uint8Array(1)],
  ['a Buffer', Buffer.from('a')],
  ['a Blob', new Blob(['a'])],
  ['an UploadedFile', new UploadedFile(new File(['a'], 'a.txt'))],
]

const OPAQUE = [
  ['a function', () => 1],
  ['a symbol', Symbol('a')],
  ['a Map', new Map()],
  ['a pattern', /a/],
  ['an instance of a class', new (class Row {})()],
]

describe('a bare key', () => {
  test.each(SCALARS)('permits %s as it is', (_name, value) => {
    expect(permitted({ a: value }, 'a').result.a).toBe(value)
  })

  test.each([['an object', { $gt: '' }], ['a list', ['x']], ...OPAQUE])(
    'drops %s',
    (_name, value) => {
      expect(permitted({ a: value }, 'a')).toEqual({ result: {}, dropped: ['a'] })
    },
  )

  test('is literal, never a path', () => {
    const input = { 'a.b': 1, 'a[b]': 2, a: { b: 3 } }
    expect(permitted(input, 'a.b', 'a[b]')).toEqual({
      result: { 'a.b': 1, 'a[b]': 2 },
      dropped: ['a'],
    })
  })

  test('may be a number or a symbol', () => {
    const input = { 1: 'x', a: 'y', b: ['z'], '': 'w' }
    expect(permitted(input, 1, Symbol('a'), Symbol(), { [Symbol('b')]: [] }).result).toEqual(input)
  })
})

describe('[]', () => {
  test('permits a list of scalars of every kind', () => {
    const tags = SCALARS.map(([, value]) => value)
    expect(permitted({ tags }, { tags: [] })).toEqual({ result: { tags }, dropped: [] })
  })

  test.each([['x'], [null], [{ 0: 'x' }], [['x', {}]], [['x', ['y']]]])(
    'drops %j whole',
    (tags) => {
      expect(permitted({ tags }, { tags: [] })).toEqual({ result: {}, dropped: ['tags'] })
    },
  )
})

describe('{}', () => {
  test('permits any object whose leaves are scalars', () => {
    const prefs = { a: 1, b: { c: [1, null, { d: [] }, [2]] }, e: {} }
    expect(permitted({ prefs }, { prefs: {} })).toEqual({ result: { prefs }, dropped: [] })
  })

  test.each(OPAQUE)('drops a leaf that is %s', (_name, leaf) => {
    expect(permitted({ prefs: { a: leaf, b: [leaf, 1] } }, { prefs: {} })).toEqual({
      result: { prefs: { b: [1] } },
      dropped: ['prefs.a', 'prefs.b.0'],
    })
  })

  test.each([['x'], [null], [[{ a: 1 }]]])('drops %j', (prefs) => {
    expect(permitted({ prefs }, { prefs: {} })).toEqual({ result: {}, dropped: ['prefs'] })
  })
})

describe('an object of fields', () => {
  const address = { city: 'Oslo', zip: 1, geo: { lat: 2, lng: 3 } }

  test.each([
    [['city', 'zip'], { city: 'Oslo', zip: 1 }, ['address.geo']],
    ['city', { city: 'Oslo' }, ['address.zip', 'address.geo']],
    [{ geo: ['lat'] }, { geo: { lat: 2 } }, ['address.geo.lng', 'address.city', 'address.zip']],
    [[['city'], ['zip']], { city: 'Oslo', zip: 1 }, ['address.geo']],
  ])('may be written %j', (fields, result, dropped) => {
    expect(parsed(filter({ address: fields }), { address })).toEqual({
      result: { address: result },
      dropped,
    })
  })
})

describe('[[…]]', () => {
  test('permits a list of objects, and names the row of what it drops', () => {
    const pets = [{ name: 'Rex' }, 'x', { name: 'Tom', owner: 1 }, null]
    expect(permitted({ pets }, { pets: [['name']] })).toEqual({
      result: { pets: [{ name: 'Rex' }, { name: 'Tom' }] },
      dropped: ['pets.1', 'pets.2.owner', 'pets.3'],
    })
  })

  test('makes a list of an index-keyed object', () => {
    const pets = { 1700000000000: { name: 'Tom' }, 7: { name: 'Rex' }, new: { name: 'Kit' } }
    expect(permitted({ pets }, { pets: [['name']] })).toEqual({
      result: { pets: [{ name: 'Rex' }, { name: 'Tom' }] },
      dropped: ['pets.new'],
    })
  })

  test('drops a lone object', () => {
    expect(permitted({ pets: { name: 'Rex' } }, { pets: [['name']] }).dropped).toEqual(['pets'])
  })
})

describe('a result', () => {
  test('keeps absent, null and empty apart', () => {
    const input = { b: null, c: '', d: [], e: {} }
    const { result } = parsed(filter('a', 'b', 'c', { d: [], e: ['x'], f: [], g: {} }), input)
    expect(result).toStrictEqual(input)
  })

  test('holds no undefined, which is not reported either', () => {
    const input = {
      a: undefined,
      z: undefined,
      b: { c: undefined },
      d: [undefined, 1],
      e: { 0: {}, x: undefined },
    }
    expect(permitted(input, 'a', { b: {}, d: [], e: [['x']] })).toStrictEqual({
      result: { b: {}, d: [1], e: [{}] },
      dropped: [],
    })
  })

  test('is made of fresh ordinary objects, even from a frozen input without a prototype', () => {
    const bare = (fields) => Object.freeze(Object.assign(Object.create(null), fields))
    const input = bare({ a: bare({ b: Object.freeze([1]) }), c: bare({}) })
    const { result } = parsed(filter({ a: { b: [] }, c: {} }), input)
    expect(result).toStrictEqual({ a: { b: [1] }, c: {} })
    expect([result, result.a, result.a.b, result.c].some(Object.isFrozen)).toBe(false)
  })

  test('has its keys in declared order', () => {
    expect(Object.keys(parsed(filter('b', 'a'), { a: 1, b: 2 }).result)).toEqual(['b', 'a'])
  })

  test('is empty when nothing is declared', () => {
    expect(parsed(filter(), { a: 1 })).toEqual({ result: {}, dropped: ['a'] })
  })
})
