import { COPIES, dataOf, deepFreeze, quiet, readAll } from './support'

const sample = () => ({ user: { name: 'Ada', tags: ['a'] }, rows: [{ n: 1 }], page: 1 })
const CHANGED = { user: { tags: ['a', 'b'], role: 'guest' }, rows: [{ n: 2 }, { n: 3 }], page: 2 }

function change(params) {
  params.set('page', 2).set(['user', 'role'], 'guest')
  params.get('user').delete('name')
  params.dig('user', 'tags').push('b')
  params.get('rows')[0].set('n', 2)
  params.get('rows').push({ n: 3 })
  return params
}

test("no change reaches the caller's input", () => {
  const input = sample()
  expect(dataOf(change(quiet(input)))).toEqual(CHANGED)
  expect(input).toEqual(sample())
})

test('a frozen input can be changed through its Params', () => {
  expect(dataOf(change(quiet(deepFreeze(sample()))))).toEqual(CHANGED)
})

test('a change through get shows in the filters', () => {
  const params = change(quiet(sample()))
  expect(params.expect({ user: ['role'] }, { rows: [['n']] })).toEqual([
    { role: 'guest' },
    CHANGED.rows,
  ])
})

test('an object pushed onto a list can be read and changed by path, as a copy', () => {
  const params = quiet({ rows: [] })
  params.get('rows').push(deepFreeze({ n: 1 }), deepFreeze({ n: 2 }))
  expect(params.dig('rows', 0, 'n')).toBe(1)
  expect(dataOf(params.set(['rows', 1, 'n'], 3))).toEqual({ rows: [{ n: 1 }, { n: 3 }] })
})

describe.each([
  ...COPIES,
  ['permit', (params) => params.permit('page', { user: {}, rows: [['n']] })],
])('%s', (_name, copy) => {
  test('shows the changes made before it', () => {
    expect(dataOf(copy(change(quiet(sample()))))).toEqual(CHANGED)
  })

  test('is not reached by changes to the original', () => {
    const params = readAll(quiet(sample()))
    const sibling = copy(params)
    change(params)
    expect(dataOf(sibling)).toEqual(sample())
  })

  test('keeps its changes from the original and from a sibling', () => {
    const params = readAll(quiet(sample()))
    const sibling = copy(params)
    change(copy(params))
    expect([dataOf(params), dataOf(sibling)]).toEqual([sample(), sample()])
  })
})

describe.each(
  Object.entries({
    set: (value) => quiet({}).set('a', value).get('a'),
    merge: (value) => quiet({}).merge(value),
    deepMerge: (value) => quiet({ user: {} }).deepMerge(value),
    withDefaults: (value) => quiet({}).withDefaults(value),
    replace: (value) => quiet({}).replace(value),
    fetch: (value) => quiet({}).fetch('a', value),
    transformValues: (value) =>
      quiet({ a: 1 })
        .transformValues(() => value)
        .get('a'),
    deepTransformValues: (value) =>
      quiet({ a: 1 })
        .deepTransformValues(() => value)
        .get('a'),
  }),
)('what %s is given', (_name, take) => {
  test('is copied, if plain data', () => {
    const value = sample()
    const params = take(value)
    value.user.tags.push('later')
    expect(dataOf(params)).toEqual(sample())
  })

  test('is copied, if a Params', () => {
    const value = readAll(quiet(sample()).permitAll())
    const params = take(value)
    change(value)
    expect(dataOf(params)).toEqual(sample())
  })
})

test.each(['select', 'reject', 'transformValues'])(
  'a callback of %s cannot change the original',
  (member) => {
    const params = readAll(quiet({ user: { name: 'Ada' } }))
    params[member]((user) => user.set('name', 'Eve'))
    expect(params.dig('user', 'name')).toBe('Ada')
  },
)
