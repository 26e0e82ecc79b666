import { InvalidParameter, list, Params, UnfilteredParameters } from 'strong-parameters'
import { COPIES, dataOf, errorOf, permitted, quiet, readAll, text } from './support'

const rowsOf = (length) => ({ rows: Array.from({ length }, (_, id) => ({ id })) })
const plainOnes = (rows) => rows.filter((row) => !(row instanceof Params))

describe('a plain object added to a list is a Params', () => {
  test.each(
    Object.entries({
      get: (params) => params.get('rows'),
      fetch: (params) => params.fetch('rows'),
      fetchValues: (params) => params.fetchValues('rows')[0],
      require: (params) => params.require('rows'),
      dig: (params) => params.dig('rows'),
      valuesAt: (params) => params.valuesAt('rows')[0],
      values: (params) => params.values()[0],
      entries: (params) => params.entries()[0][1],
      delete: (params) => params.delete('rows'),
    }),
  )('when %s next gives the list', (_name, read) => {
    const params = quiet(rowsOf(1))
    const rows = params.get('rows')
    rows.push({ id: 2 })
    expect(read(params)).toBe(rows)
    expect(rows[1].get('id')).toBe(2)
  })

  describe.each([3, 1000])('in a list of %i', (length) => {
    test.each(
      Object.entries({
        push: (rows) => rows.push({ id: 'new' }, { id: 'newer' }),
        unshift: (rows) => rows.unshift({ id: 'new' }),
        splice: (rows) => rows.splice(length - 1, 0, { id: 'new' }),
        assignment: (rows) => Object.assign(rows, { 1: { id: 'new' } }),
      }),
    )('after %s', (_name, add) => {
      const params = quiet(rowsOf(length))
      add(params.get('rows'))
      expect(plainOnes(params.get('rows'))).toEqual([])
      expect(dataOf(params).rows).toContainEqual({ id: 'new' })
    })
  })

  test('in an inner list', () => {
    const params = quiet({ grid: [[], []] })
    params.get('grid')[0].push({ id: 1 })
    expect(params.get('grid')[0][0]).toBeInstanceOf(Params)
    params.dig('grid', 1).push({ id: 2 })
    expect(params.dig('grid', 1)[0]).toBeInstanceOf(Params)
  })

  test('with the permission and the path of its list', () => {
    const [closed, open] = [quiet, permitted].map((make) => {
      const params = make(rowsOf(1))
      params.get('rows').push({ id: 2 })
      return params.get('rows')[1]
    })
    expect(() => closed.toObject()).toThrow(UnfilteredParameters)
    expect(open.toObject()).toEqual({ id: 2 })
    expect(errorOf(() => open.require('name')).issues[0].path).toEqual(['rows', 1, 'name'])
  })
})

test('reading a long list again looks at few of its items', () => {
  const params = quiet(rowsOf(10_000))
  const get = jest.fn()
  Object.defineProperty(params.get('rows'), 5000, { get })
  params.get('rows').push({})
  expect(params.get('rows').at(-1)).toBeInstanceOf(Params)
  expect(get).not.toHaveBeenCalled()
})

test('a list that the program has frozen can be read again', () => {
  const params = quiet({ rows: [] })
  params.get('rows').push({ id: 1 })
  Object.freeze(params.get('rows'))
  expect(params.dig('rows', 0, 'id')).toBe(1)
})

describe.each([
  ...COPIES,
  ['reading', readAll],
  ['permitAll', (params) => params.permitAll()],
  ['permitAll, after reading', (params) => readAll(params).permitAll()],
  ['the constructor', (params) => new Params(params)],
  ['flatten and fromFlat', (params) => Params.fromFlat(params.flatten())],
  ['a merge into JSON', (params) => quiet({}).merge(params.permitAll())],
  ['permit', (params) => params.permit({ n: [], in: { n: [] }, again: list(String) })],
  ['permit of anything', (params) => params.permit({ n: [], in: {}, again: [] })],
  [
    'a transform that makes new lists',
    (params) => params.transformValues((value) => (Array.isArray(value) ? [...value] : value)),
  ],
])('after %s', (_name, copy) => {
  const sent = () => copy(text('n[]=1&n[]=2&in[n][]=3&again=4&again=5'))

  test('a list that was sent with [] is no scalar', () => {
    for (const params of [sent(), readAll(sent())]) {
      expect(() => params.expect({ n: Number })).toThrow('n')
      expect(() => params.expect({ in: { n: Number } })).toThrow('in[n]')
      expect(() => params.extractValue('n')).toThrow(InvalidParameter)
    }
  })

  test('a repeated name still gives its last value', () => {
    expect(sent().expect({ again: Number })).toBe(5)
  })
})
