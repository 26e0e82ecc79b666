import { Params, parseQuery } from 'strong-parameters'

const form = (prefix, count) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`${prefix}${at}`, String(at)]))

test('forms are read alike however many other names came before, and in any order', () => {
  for (let round = 0; round < 24; round++) {
    const fields = form(`r${round % 12}-`, 250)
    const pairs = Object.entries(fields).map(([key, value]) => `a[${key}]=${value}`)
    expect(parseQuery(pairs.join('&'))).toEqual({ a: fields })
    expect(parseQuery(pairs.toReversed().join('&'))).toEqual({ a: fields })
  }
})

test('a name that a parser has decoded is not taken for the same text in a query', () => {
  expect(parseQuery('a%5Bb%5D=1')).toEqual({ a: { b: '1' } })
  expect(Params.fromQuery(new URLSearchParams({ 'a%5Bb%5D': '1' })).keys()).toEqual(['a%5Bb%5D'])
})
