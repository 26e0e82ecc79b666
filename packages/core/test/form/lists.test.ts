import { parse } from 'node:querystring'
import { filter, list, Params } from 'strong-parameters'
import { QUIET, refusalOf } from '../support/filtering'

const LIMIT = filter({ limit: Number })
const REFUSED = ['invalid: limit must be a number, but got a list']

const afterReading = (params) => {
  params.get('limit')
  return params
}

describe.each([
  ['a query', (text) => Params.fromQuery(text)],
  ['URLSearchParams', (text) => new URLSearchParams(text)],
  ['a flat form', (text) => new Params(parse(text), { text: true })],
  ['a Params that was read', (text) => afterReading(Params.fromQuery(text))],
  ['a slice', (text) => afterReading(Params.fromQuery(text)).slice('limit')],
  ['a merge', (text) => Params.fromQuery('').merge(Params.fromQuery(text).permit({ limit: [] }))],
  ['renamed keys', (text) => Params.fromQuery(text).deepTransformKeys((key) => key)],
])('in %s', (_name, read) => {
  test.each(['limit[]=9999', 'limit[]=1&limit[]=9999'])('%s is a list and no scalar', (text) => {
    expect(refusalOf(() => LIMIT.parse(read(text)))).toEqual(REFUSED)
    expect(filter({ limit: list(Number) }).parse(read(text)).limit).toContain(9999)
  })

  test('plain repeats give the last', () => {
    expect(LIMIT.parse(read('limit=1&limit=2'))).toEqual({ limit: 2 })
  })
})

test('a bare key drops a list, as in Rails', () => {
  expect(
    Params.fromQuery('a[]=1&b[c][]=2', QUIET)
      .permit('a', { b: ['c'] })
      .toObject(),
  ).toEqual({
    b: {},
  })
})

test('a name with [] cannot add the last of the repeats that a parser collected', () => {
  const form = { limit: ['1', '2'], 'limit[]': '9999' }
  expect(refusalOf(() => LIMIT.parse(form, { text: true }))).toEqual(REFUSED)
})

test('a list inside the only row is not dealt out into rows', () => {
  const pets = filter({ pets: list({ name: String }) })
  expect(
    refusalOf(() => pets.parse(Params.fromQuery('pets[][name][]=a&pets[][name][]=b'))),
  ).toEqual(['invalid: pets[0][name] must be a string, but got a list'])
})

test('a form from a parser that lists every value still gives scalars', () => {
  expect(LIMIT.parse({ limit: ['5'] }, { text: true })).toEqual({ limit: 5 })
})
