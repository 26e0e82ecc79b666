import {
  either,
  filter,
  Integer,
  list,
  nullable,
  oneOf,
  pipe,
  required,
  withDefault,
} from 'strong-parameters'
import { z } from 'zod'
import { ABSENT, refusedWith, text, under } from './support'

const card = { kind: required(oneOf('card')), number: String }
const bank = { kind: required(oneOf('bank')), iban: String }
const payment = under(either(card, bank))

test('it takes the alternative that fits', () => {
  const id = under(either(Integer, String, list(Integer)))
  for (const value of [1, 'a', [1]]) expect(id(value)).toEqual({ value })
  expect(id(ABSENT)).toEqual({ value: undefined })
  expect(id(true)).toEqual({
    refused: ['invalid: key must be a whole number or a string or a list, but got a boolean'],
  })
})

test('objects are not merged', () => {
  expect(payment({ kind: 'bank', iban: 'DE', number: '4' })).toEqual({
    value: { kind: 'bank', iban: 'DE' },
    dropped: ['key.number'],
  })
  expect(payment(text('key[kind]=card&key[number]=4&key[iban]=DE'))).toEqual({
    value: { kind: 'card', number: '4' },
    dropped: ['key.iban'],
  })
})

test('a later one that fits whole wins over an earlier one that would drop keys', () => {
  const shape = under(either(['a'], ['a', 'b']))
  expect(shape({ a: 1, b: 2 })).toEqual({ value: { a: 1, b: 2 } })
  expect(shape({ a: 1, b: 2, c: 3 })).toEqual({ value: { a: 1 }, dropped: ['key.b', 'key.c'] })
})

test('an object that fits none is explained by what is wrong inside it', () => {
  expect(payment({ kind: 'cash' })).toEqual(refusedWith('key[kind] must be one of'))
})

test('an alternative takes only its own shape, even under permit', () => {
  expect(under(either(['a'], Integer))([{ a: 1 }])).toEqual(refusedWith('but got a list'))
})

test('text goes to the first alternative that can read it', () => {
  expect(under(either(Integer, String))(text('key=7'))).toEqual({ value: 7 })
  expect(under(either(String, Integer))(text('key=7'))).toEqual({ value: '7' })
  expect(under(either(Integer, oneOf('all')))(text('key=all'))).toEqual({ value: 'all' })
  expect(under(either(Integer, oneOf('all')))(text('key='))).toEqual({ value: undefined })
  expect(under(either(list(Integer), Integer))(text('key=7'))).toEqual({ value: 7 })
  expect(under(either(Integer, list(Integer)))(text('key=7&key=8'))).toEqual({ value: [7, 8] })
})

test('nullable on an alternative counts for the key', () => {
  expect(under(either(Integer, nullable(String)))(null)).toEqual({ value: null })
  expect(under(required(either(Integer, nullable(String))))(null)).toEqual({ value: null })
  expect(under(either(Integer, String))(null)).toEqual(refusedWith('but got null'))
})

test('required and withDefault go around it', () => {
  expect(under(required(either(Integer, String)))(' ')).toEqual(refusedWith('missing'))
  expect(under(withDefault(either(Integer, oneOf('all')), 'all'))(ABSENT)).toEqual({ value: 'all' })
})

test('it holds filters, schemas, pipes and itself', () => {
  const value = under(
    either(either(filter({ a: Integer }), z.email().optional()), pipe(Integer, z.number().max(5))),
  )
  for (const sent of [{ a: 1 }, 'a@example.com', 5]) expect(value(sent)).toEqual({ value: sent })
  expect(value(6)).toEqual(refusedWith('invalid'))
})

test('declaring the key again adds an alternative, and widens none', () => {
  const sent = { a: 1, b: 2, c: 3 }
  expect(under(either(['a'], ['b']), ['c'])(sent).value).toEqual({ a: 1 })
  expect(under(['c'], either(['a'], ['b']))(sent).value).toEqual({ c: 3 })
  expect(under(['c'], either(['a'], ['b']))({ b: 2 })).toEqual({ value: { b: 2 } })
  const rows = under(list(either(['a'], Integer)), list(either(['b'], Integer)))
  expect(rows([sent]).value).toEqual([{ a: 1 }])
})

test('a filter that is spread twice keeps its alternatives once', () => {
  const made = filter({ a: either(card, bank), b: list(either(card, bank)) })
  expect(filter(made, made).toJSONSchema()).toEqual(made.toJSONSchema())
})

test('a schema among the alternatives decides about an absent key', () => {
  expect(under(either(Integer, z.email()))(ABSENT).refused).toHaveLength(1)
  expect(under(either(Integer, z.email().default('a@b.co')))(ABSENT)).toEqual({ value: 'a@b.co' })
})
