import { inspect } from 'node:util'
import { InvalidParameter, ParameterMissing, Params } from 'strong-parameters'
import { dataOf, errorOf, nested, permitted, quiet, text, watched } from './support'

const sample = () =>
  quiet({ name: 'Ada', bio: null, home: { city: 'Oslo' }, pets: [{ name: 'Rex' }, 2] })

describe('get', () => {
  test('gives a scalar as it is, and undefined for an absent key', () => {
    expect(['name', 'bio', 'age'].map((key) => sample().get(key))).toEqual(['Ada', null, undefined])
  })

  test('gives objects as Params, also inside lists', () => {
    expect(sample().get('home')).toBeInstanceOf(Params)
    expect(sample().get('pets')[0].get('name')).toBe('Rex')
  })

  test('gives the same object or list at every call', () => {
    const params = sample()
    expect(params.get('home')).toBe(params.get('home'))
    expect(params.get('pets')).toBe(params.get('pets'))
  })

  test.each(['toString', 'constructor', '__proto__', 'home.city', 'home[city]'])(
    'takes %s as a literal own key',
    (key) => expect(sample().get(key)).toBeUndefined(),
  )

  test('takes an empty file input as absent', () => {
    const form = new FormData()
    form.append('avatar', new Blob([]), '')
    form.append('photos[]', new Blob([]), '')
    const params = text(form)
    expect([params.get('avatar'), params.get('photos')]).toStrictEqual([undefined, []])
    expect([params.has('avatar'), params.keys()]).toEqual([false, ['photos']])
  })
})

describe('fetch', () => {
  test('gives a blank value rather than the fallback', () => {
    expect([sample().fetch('bio'), sample().fetch('bio', 'none')]).toEqual([null, null])
  })

  test('throws for an absent key without a fallback', () => {
    expect(() => sample().fetch('age')).toThrow(ParameterMissing)
  })

  test.each([[0], [null], [undefined]])('gives the fallback %p', (fallback) => {
    expect(sample().fetch('age', fallback)).toBe(fallback)
  })

  test('calls a function with the key, and only if it is absent', () => {
    const fallback = jest.fn((key) => `no ${key}`)
    expect([sample().fetch('name', fallback), sample().fetch('age', fallback)]).toEqual([
      'Ada',
      'no age',
    ])
    expect(fallback.mock.calls).toEqual([['age']])
  })

  test('makes a Params of an object, and does not store it', () => {
    const params = sample()
    expect(params.fetch('search', { q: 'x', y: 1 }).permit('q').toObject()).toEqual({ q: 'x' })
    expect([params.fetch('search', {}).permitted, params.has('search')]).toEqual([false, false])
  })
})

describe('fetchValues', () => {
  test('gives the values in the order asked', () => {
    expect(sample().fetchValues('bio', 'name')).toEqual([null, 'Ada'])
  })

  test('names every absent key', () => {
    const error = errorOf(() => sample().fetchValues('a', 'name', 'b'))
    expect(error.issues.map(({ path }) => path)).toEqual([['a'], ['b']])
  })
})

describe('dig', () => {
  test.each([
    [['home', 'city'], 'Oslo'],
    [['pets', 0, 'name'], 'Rex'],
    [['pets', '0', 'name'], 'Rex'],
    [['pets', -1], 2],
    [['pets', -3], undefined],
    [['pets', 2], undefined],
    [['pets', 'length'], undefined],
    [['name', 0], undefined],
    [['bio', 'a'], undefined],
    [['age', 'a', 'b'], undefined],
  ])('follows %j to %p', (path, value) => {
    expect(sample().dig(...path)).toBe(value)
  })
})

describe('valuesAt', () => {
  test('gives undefined for an absent key, and Params for an object', () => {
    const [age, name, home] = sample().valuesAt('age', 'name', 'home')
    expect([age, name, dataOf(home)]).toEqual([undefined, 'Ada', { city: 'Oslo' }])
  })
})

describe('extractValue', () => {
  test.each([
    ['1_123', ['1', '123']],
    ['1__3_', ['1', '', '3', '']],
    [7, ['7']],
    ['', []],
    [null, undefined],
    [undefined, undefined],
  ])('splits %p into %j', (id, parts) => {
    expect(quiet({ id }).extractValue('id')).toEqual(parts)
  })

  test('takes a delimiter', () => {
    expect(quiet({ id: 'a,b_c' }).extractValue('id', ',')).toEqual(['a', 'b_c'])
  })

  test('takes the last of repeated text', () => {
    expect(text('id=1_2&id=3_4').extractValue('id')).toEqual(['3', '4'])
    expect(
      quiet({ id: ['1_2'] })
        .with({ text: true })
        .extractValue('id'),
    ).toEqual(['1', '2'])
  })

  test.each([
    [{ a: 1 }, 'an object'],
    [['1_2'], 'a list'],
    [true, 'a boolean'],
  ])('blames the client for %j', (id, kind) => {
    const error = errorOf(() => quiet({ id }).extractValue('id'))
    expect(error).toBeInstanceOf(InvalidParameter)
    expect(error.message).toBe(`id must be a string, but got ${kind}`)
  })
})

describe('has', () => {
  test('counts null, but neither undefined nor an inherited name', () => {
    const params = quiet({ a: null, b: undefined })
    expect(['a', 'b', 'c', 'toString'].map((key) => params.has(key))).toEqual([
      true,
      false,
      false,
      false,
    ])
  })
})

describe('hasValue', () => {
  test.each([['Ada'], [null], [{ city: 'Oslo' }], [[{ name: 'Rex' }, 2]]])('finds %j', (value) => {
    expect(sample().hasValue(value)).toBe(true)
  })

  test.each([['Oslo'], [undefined], [{}], [[2]]])('does not find %j', (value) => {
    expect(sample().hasValue(value)).toBe(false)
  })

  test('finds a Params by its content', () => {
    expect(sample().hasValue(quiet({ city: 'Oslo' }))).toBe(true)
  })
})

describe('keys', () => {
  test('gives the root keys in order', () => {
    expect(sample().keys()).toEqual(['name', 'bio', 'home', 'pets'])
  })
})

describe('values', () => {
  test('gives what get gives', () => {
    const params = sample()
    expect(params.values().slice(0, 2)).toEqual(['Ada', null])
    expect(params.values()[2]).toBe(params.get('home'))
  })
})

describe('entries', () => {
  test('pairs each key with what get gives', () => {
    const params = sample()
    expect(params.entries()[0]).toEqual(['name', 'Ada'])
    expect(params.entries()[2][1]).toBe(params.get('home'))
  })
})

describe('size', () => {
  test('counts the root keys, whatever they are called', () => {
    expect(quiet({ size: 9, a: { b: 1, c: 2 }, d: undefined }).size).toBe(2)
  })
})

describe('isEmpty', () => {
  test('is true only without keys', () => {
    expect([quiet({}).isEmpty(), quiet({ a: null }).isEmpty()]).toEqual([true, false])
  })
})

describe('equals', () => {
  test.each([
    [{ a: 1, b: [{ c: 2 }] }, { b: [{ c: 2 }], a: 1 }, true],
    [new Date(5), new Date(5), true],
    [new Date(Number.NaN), new Date(Number.NaN), true],
    [Buffer.from('a'), new Uint8Array([97]), true],
    [Number.NaN, Number.NaN, true],
    [0, -0, true],
    [new Date(5), new Date(6), false],
    [Buffer.from('a'), Buffer.from('b'), false],
    [Buffer.from('a'), Buffer.from('ab'), false],
    [1, '1', false],
    [[1, 2], [2, 1], false],
    [[1], [1, 2], false],
    [{ a: null }, { b: null }, false],
    [{}, { a: 1 }, false],
    [{}, [], false],
  ])('of %p and %p is %p', (a, b, same) => {
    expect(quiet({ value: a }).equals(quiet({ value: b }))).toBe(same)
  })

  test('needs a Params with the same permitted', () => {
    expect(quiet({ a: 1 }).equals({ a: 1 })).toBe(false)
    expect(quiet({ a: 1 }).equals(permitted({ a: 1 }))).toBe(false)
  })

  test('ignores whether the data came as text', () => {
    expect(text('a[b]=1').equals(quiet({ a: { b: '1' } }))).toBe(true)
  })
})

describe('toString', () => {
  test('shows the data and permitted', () => {
    expect(`${quiet({ a: [{ b: 1n }] })}`).toBe('Params {"a":[{"b":"1"}]} permitted: false')
    expect(`${permitted({})}`).toBe('Params {} permitted: true')
  })

  test('neither throws nor reports', () => {
    const { params, reported } = watched(JSON.parse('{"__proto__":1}'))
    expect([String(params), reported]).toEqual(['Params {} permitted: false', []])
    expect(String(quiet(nested(200)))).toBe('Params (too deeply nested to show) permitted: false')
  })
})

describe('inspect', () => {
  test('shows the data and permitted, by the options given', () => {
    expect(inspect([text('a[b]=1')])).toBe("[ Params { a: { b: '1' } } permitted: false ]")
    expect(inspect(text('a[b]=1'), { depth: 0 })).toBe('Params { a: [Object] } permitted: false')
  })
})
