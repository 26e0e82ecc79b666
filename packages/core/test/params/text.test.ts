import { InvalidParameter, list, Params } from 'strong-parameters'
import { COPIES, quiet, readAll, text } from './support'

const QUERY = 'n=1&user[age]=2&ids[]=3&ok=0&ok=1&tag=a&pets[name]=Rex&grid[0]=4'
const FILTERS = [
  { n: Number, user: { age: Number }, ids: list(Number), ok: Boolean },
  { tag: list(String), pets: list({ name: String }), grid: list(Number) },
]
const CONVERTED = [1, { age: 2 }, [3], true, ['a'], [{ name: 'Rex' }], [4]]

describe.each([
  ...COPIES,
  ['reading', (params) => params],
  ['permitAll', (params) => params.permitAll()],
  ['the constructor', (params) => new Params(params)],
  ['flatten and fromFlat', (params) => Params.fromFlat(params.flatten())],
  ['a merge into JSON', (params) => quiet({ json: 1 }).merge(params.permitAll())],
  ['replacing JSON', (params) => quiet({ json: 1 }).replace(params)],
  ['nesting', (params) => quiet({}).set('in', [params]).dig('in', 0)],
  [
    'permit',
    (params) => params.permit('n', 'tag', { user: {}, ids: [], ok: [], pets: {}, grid: {} }),
  ],
])('text stays text through %s', (_name, copy) => {
  test('from a query', () => {
    expect(copy(text(QUERY)).expect(...FILTERS)).toEqual(CONVERTED)
  })

  test('when everything has been read', () => {
    expect(readAll(copy(readAll(text(QUERY)))).expect(...FILTERS)).toEqual(CONVERTED)
  })

  test('from the text option', () => {
    const params = quiet(text(QUERY).toUnsafeObject()).with({ text: true })
    expect(copy(params).expect(...FILTERS)).toEqual(CONVERTED)
  })
})

test('a nested Params is text', () => {
  expect(text(QUERY).require('user').expect({ age: Number })).toBe(2)
})

test('what a transform makes of text is text', () => {
  const params = text('n=1')
  expect(params.transformValues((n) => `${n}0`).expect({ n: Number })).toBe(10)
  expect(params.deepTransformValues((n) => `${n}0`).expect({ n: Number })).toBe(10)
  expect(params.merge({ n: '0' }, (old, incoming) => old + incoming).expect({ n: Number })).toBe(10)
})

test('text beside a value of the program stays text', () => {
  const params = text('user[age]=2').set(['user', 'role'], 'guest')
  expect(params.expect({ user: { age: Number } })).toEqual({ age: 2 })
})

test('text beside a value of the program stays text through permit', () => {
  const params = text('user[age]=2')
    .set(['user', 'role'], 'guest')
    .permit({ user: ['age', 'role'] })
  expect(params.expect({ user: { age: Number } })).toEqual({ age: 2 })
})

test.each(
  Object.entries({
    set: (params) => params.set('json', '1'),
    merge: (params) => params.merge({ json: '1' }),
    withDefaults: (params) => params.withDefaults({ json: '1' }),
    'a conflict function': (params) =>
      params.merge({ n: '2' }, (_old, incoming) => incoming).transformKeys({ n: 'json' }),
  }),
)('JSON that %s puts beside text stays JSON', (_name, add) => {
  expect(() => new Params(add(text('n=1&m=1'))).expect({ json: Number })).toThrow(InvalidParameter)
})
