import { filter, list, nullable, optional, record, required } from 'strong-parameters'
import { expected, parsed, permitted, refusalOf } from '../../support/filtering'

const under = (declared, a) => permitted({ a }, { a: declared })

describe('list', () => {
  test.each([
    ['any scalars', list(), [1, 'x', null]],
    ['a type', list(Number), [1, 2]],
    ['nothing', list(Number), []],
    ['lists', list(list(Number)), [[1], [], [2, 3]]],
    ['objects', list(['b']), [{ b: 1 }]],
    ['free objects', list({}), [{ b: { c: 1 } }]],
    ['nullable items', list(nullable(String)), ['x', null]],
  ])('takes a list of %s', (_name, declared, a) => {
    expect(under(declared, a)).toEqual({ result: { a }, dropped: [] })
  })

  test.each([
    [list(), 'x', 'a must be a list, but got a string'],
    [list(), [{}], 'a[0] must be a scalar, but got an object'],
    [list(String), [null], 'a[0] must be a string, but got null'],
    [list(String), { 0: 'x' }, 'a must be a list, but got an object'],
    [list(list(Number)), [[1, 'x']], 'a[0][1] must be a number, but got a string'],
    [list(['b']), [[{ b: 1 }]], 'a[0] must be an object, but got a list'],
  ])('refuses a wrong value, in permit too (%#)', (declared, a, message) => {
    expect(refusalOf(() => under(declared, a))).toEqual([`invalid: ${message}`])
  })

  test.each([[['b']], [{}], [record()]])('takes index-keyed JSON for objects (%#)', (item) => {
    expect(under(list(item), { 5: { b: 1 } }).result).toEqual({ a: [{ b: 1 }] })
  })
})

describe('record', () => {
  test('takes free keys, and filters each value', () => {
    expect(under(record(['b']), { x: { b: 1, c: 2 }, 0: { b: 3 } })).toEqual({
      result: { a: { x: { b: 1 }, 0: { b: 3 } } },
      dropped: ['a.x.c'],
    })
  })

  test.each([/^[a-z]{2}$/, /^[a-z]{2}$/g, /[a-z]{2}$/y])('drops keys that miss %p', (keys) => {
    expect(under(record(undefined, { keys }), { en: 1, nb: 2, admin: 3 })).toEqual({
      result: { a: { en: 1, nb: 2 } },
      dropped: ['a.admin'],
    })
  })

  test.each([
    [record(), { x: [] }, 'a[x] must be a scalar, but got a list'],
    [record(Number, {}), { x: 'y' }, 'a[x] must be a number, but got a string'],
    [record(Number), [1], 'a must be an object, but got a list'],
  ])('refuses a wrong value (%#)', (declared, a, message) => {
    expect(refusalOf(() => under(declared, a))).toEqual([`invalid: ${message}`])
  })
})

describe('required', () => {
  test.each([
    [required(), undefined],
    [required(), null],
    [required(String), ' '],
    [required(Number), null],
    [required([]), []],
    [required({}), {}],
    [required(['b']), {}],
  ])('finds a value missing that is absent, or blank after filtering (%#)', (declared, a) => {
    expect(refusalOf(() => under(declared, a))).toEqual(['missing: a is required'])
  })

  test('finds an object missing whose keys were all dropped', () => {
    expect(refusalOf(() => under(required(['b']), { c: 1 }))).toEqual([
      'missing: a is required, and none of the keys sent in it is permitted',
    ])
  })

  test('takes false and zero', () => {
    expect(permitted({ a: false, b: 0 }, { a: required(Boolean), b: required() }).result).toEqual({
      a: false,
      b: 0,
    })
  })

  test('binds a field only when its object was sent', () => {
    expect(under({ b: required() }, undefined).result).toEqual({})
    expect(refusalOf(() => under({ b: required() }, {}))).toEqual(['missing: a[b] is required'])
  })

  test('blames the field, not also the object that it leaves empty', () => {
    expect(refusalOf(() => under(required({ b: Number }), { b: 'x' }))).toEqual([
      'invalid: a[b] must be a number, but got a string',
    ])
  })

  test('applies to each item of a list', () => {
    expect(refusalOf(() => under(list(required(String)), ['x', '']))).toEqual([
      'missing: a[1] is required',
    ])
  })

  test.each([
    [required(['b']), [{ b: 1 }], 'a must be an object, but got a list'],
    [required([]), [{}], 'a[0] must be a scalar, but got an object'],
    [required([['b']]), ['x'], 'a[0] must be an object, but got a string'],
  ])('makes what it wraps take only its own shape (%#)', (declared, a, message) => {
    expect(refusalOf(() => under(declared, a))).toEqual([`invalid: ${message}`])
  })
})

describe('nullable', () => {
  test.each([[String], [Date], [[]], [{}], [['b']], [list()], [record()]])(
    'adds null to %p',
    (inner) => {
      expect(under(nullable(inner), null).result).toEqual({ a: null })
      expect(under(nullable(inner), undefined).result).toStrictEqual({})
    },
  )

  test('names null among what it expected', () => {
    expect(() => under(nullable(Number), 'x')).toThrow(
      'a must be a number or null, but got a string',
    )
  })

  test.each([required(nullable(String)), nullable(required(String))])(
    'with required, the key must be sent and may be null (%#)',
    (declared) => {
      expect(under(declared, null).result).toEqual({ a: null })
      expect(refusalOf(() => under(declared, undefined))).toEqual(['missing: a is required'])
      expect(refusalOf(() => under(declared, ''))).toEqual(['missing: a is required'])
    },
  )

  test('lets a root key of expect be null', () => {
    expect(expected({ a: null }, { a: nullable(Number) }).result).toBeNull()
  })
})

describe('optional', () => {
  test('gives undefined for an absent root key of expect', () => {
    expect(expected({ q: 'x' }, 'q', { page: optional(Number) }).result).toEqual(['x', undefined])
  })

  test('keeps a blank value that was sent', () => {
    expect(expected({ q: '', user: {} }, { q: optional(), user: optional(['b']) }).result).toEqual([
      '',
      {},
    ])
  })

  test('still refuses a wrong value', () => {
    expect(() => expected({ a: 'x' }, { a: optional(['b']) })).toThrow('a must be an object')
  })

  test('changes nothing where keys are optional already', () => {
    expect(
      parsed(filter({ a: optional(optional(Number)), b: optional() }), { a: 1 }).result,
    ).toStrictEqual({ a: 1 })
  })
})
