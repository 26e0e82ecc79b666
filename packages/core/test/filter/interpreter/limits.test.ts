import { either, filter, Integer, jsonField, list } from 'strong-parameters'

const ids = list(Integer, { separator: ',' })
const limits = { pairs: 4 }

test('the items of separated lists count as pairs', () => {
  const parse = (query) => filter({ a: ids, b: ids }).parse(new URLSearchParams(query), { limits })
  expect(parse('a=1,2,3,4')).toEqual({ a: [1, 2, 3, 4] })
  expect(() => parse('a=1,2,3,4,5')).toThrow('a has items past the limit of 4 (limits.pairs)')
  expect(() => parse('a=1,2,3&b=4,5,6')).toThrow('b has items past')
})

test('a flood of broken JSON is refused, even where a string would do', () => {
  const parse = (count) =>
    filter({ a: list(either(jsonField({}), String)) }).parse({ a: Array(count).fill('{') })
  expect(parse(1000).a).toHaveLength(1000)
  expect(() => parse(1001)).toThrow('more than 1000 fields that may hold JSON')
})
