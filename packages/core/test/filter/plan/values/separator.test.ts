import { either, Integer, list, oneOf, pipe, required } from 'strong-parameters'
import { z } from 'zod'
import { refusedWith, text, under } from './support'

const COMMA = { separator: ',' }
const ids = under(list(Integer, COMMA))

test.each([
  ['key=1,2,3', [1, 2, 3]],
  ['key=1,2&key=3', [1, 2, 3]],
  ['key[]=1,2&key[]=3', [1, 2, 3]],
  ['key[0]=1,2&key[1]=3', [1, 2, 3]],
  ['key=1', [1]],
  ['key=1,+2', [1, 2]],
  ['key=1,,2,', [1, 2]],
  ['key=', []],
])('%s gives %j', (query, value) => {
  expect(ids(text(query))).toEqual({ value })
})

test('a wrong item is named by its place among all the items', () => {
  expect(ids(text('key=1,2&key=x'))).toEqual(refusedWith('key[2] must be a whole number'))
})

test('JSON is never split', () => {
  expect(ids([1, 2])).toEqual({ value: [1, 2] })
  expect(ids('1,2')).toEqual(refusedWith('must be a list, but got a string'))
  expect(under(list(String, COMMA))(['a,b'])).toEqual({ value: ['a,b'] })
})

test.each([
  [list(undefined, COMMA), 'a,b', ['a', 'b']],
  [list(String, { separator: '|' }), 'a,b|c', ['a,b', 'c']],
  [list(String, { separator: '.*' }), 'a.*b.c', ['a', 'b.c']],
  [list(String, { separator: undefined }), 'a,b', ['a,b']],
  [list(either(Integer, oneOf('me')), COMMA), '1,me', [1, 'me']],
  [list(z.enum(['a', 'b']), COMMA), 'a,b', ['a', 'b']],
  [list(pipe(Integer, z.number().max(5)), COMMA), '1,5', [1, 5]],
  [list(list(Integer, COMMA), { separator: ';' }), '1,2;3', [[1, 2], [3]]],
])('any separator splits text into any kind of value (%#)', (declared, key, value) => {
  expect(under(declared)(text({ key }))).toEqual({ value })
})

test('required refuses an empty field, whatever the items', () => {
  for (const item of [Integer, String]) {
    expect(under(required(list(item, COMMA)))(text('key='))).toEqual(refusedWith('missing'))
  }
})

test('declared again without a separator, the list is still split', () => {
  const value = under(list(Integer), list(Integer, COMMA))
  expect(value(text('key=1,2'))).toEqual({ value: [1, 2] })
})

test('inline lists that differ only in their separator are told apart', () => {
  const read = (separator) => under(list(String, { separator }))(text('key=a,b;c')).value
  expect([read(','), read(';')]).toEqual([
    ['a', 'b;c'],
    ['a,b', 'c'],
  ])
})
