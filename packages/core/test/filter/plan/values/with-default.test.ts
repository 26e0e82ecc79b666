import {
  filter,
  Integer,
  InvalidFilter,
  jsonField,
  list,
  nullable,
  oneOf,
  optional,
  Params,
  pipe,
  required,
  withDefault,
} from 'strong-parameters'
import { z } from 'zod'
import { errorOf, expected, warmUp } from '../../../support/filtering'
import { ABSENT, refusedWith, text, under } from './support'

const page = under(withDefault(Integer, 1))

test('only an absent key gets the default', () => {
  expect(page(ABSENT)).toEqual({ value: 1 })
  expect(page(0)).toEqual({ value: 0 })
  expect(page(null)).toEqual(refusedWith('but got null'))
  expect(page('x')).toEqual(refusedWith('invalid'))
})

test('blank text gets it where it counts as absent', () => {
  expect(page(text('key='))).toEqual({ value: 1 })
  expect(page(text(''))).toEqual({ value: 1 })
  expect(under(withDefault(oneOf('a', 'b'), 'a'))(text('key='))).toEqual({ value: 'a' })
  expect(under(withDefault(String, 'a'))(text('key='))).toEqual({ value: '' })
  expect(under(withDefault(nullable(Integer), 1))(text('key='))).toEqual({ value: null })
})

test.each([
  [Boolean, false],
  [Number, 0],
  [String, ''],
  [nullable(String), null],
  [list(String), []],
  [{}, {}],
])('a falsy or blank default is a value (%#)', (declared, value) => {
  expect(under(withDefault(declared, value))(ABSENT)).toEqual({ value })
  expect(expected({}, { key: withDefault(declared, value) }).result).toEqual(value)
})

test('with required, in either order, an absent key gets the default and a blank one is missing', () => {
  for (const name of [withDefault(required(String), 'a'), required(withDefault(String, 'a'))]) {
    expect(under(name)(ABSENT)).toEqual({ value: 'a' })
    expect(under(name)(' ')).toEqual(refusedWith('missing'))
  }
})

test('the default passes through its filter', () => {
  const paging = withDefault({ page: withDefault(Integer, 1) }, {})
  expect(under(paging)(ABSENT)).toEqual({ value: { page: 1 } })
  const size = pipe(String, z.string().transform(Number))
  expect(under(withDefault(size, '5'))(ABSENT)).toEqual({ value: 5 })
})

test("it takes the place of a schema's verdict on an absent key", () => {
  expect(under(withDefault(z.number(), 3))(ABSENT)).toEqual({ value: 3 })
  expect(under(withDefault(z.number().default(9), 3))(ABSENT)).toEqual({ value: 3 })
})

test('each result gets its own copy, cold and warm', () => {
  const made = filter({
    key: withDefault({}, { tags: ['a'], at: new Date(0), bytes: Buffer.from('a') }),
  })
  const spoil = () => {
    const { tags, at, bytes } = made.parse({}).key
    tags.push('b')
    at.setTime(1)
    bytes.fill(0)
  }
  warmUp(spoil)
  spoil()
  expect(made.parse({}).key).toEqual({ tags: ['a'], at: new Date(0), bytes: Buffer.from('a') })
})

test('changing the value after the declaration changes no result', () => {
  const tags = ['a']
  const made = filter({ tags: withDefault(list(String), tags) })
  tags.push(7)
  expect(made.parse({})).toEqual({ tags: ['a'] })
})

test.each([
  ['a list', list(String), ['a'], (value) => value.push('b')],
  ['an object', {}, { a: 1 }, (value) => Object.assign(value, { a: 2 })],
  ['a date', Date, new Date(0), (value) => value.setTime(1)],
  ['bytes', nullable(), Uint8Array.of(1), (value) => value.fill(2)],
])('an inline default that is %s is read anew at each call', (_, declared, value, change) => {
  const read = () => new Params({}).expect({ key: withDefault(declared, value) })
  const before = read()
  change(value)
  expect(read()).toEqual(value)
  expect(before).not.toEqual(value)
})

test('of two defaults for a key, the later wins, and one outlasts a declaration without', () => {
  expect(under(withDefault(Integer, 1), withDefault(Integer, 2))(ABSENT)).toEqual({ value: 2 })
  expect(under(withDefault(Integer, 1), optional(String))(ABSENT)).toEqual({ value: 1 })
  for (const inside of [
    pipe(withDefault(Integer, 1), z.int()),
    jsonField(withDefault(Integer, 1)),
  ]) {
    expect(under(z.string().optional(), inside)(ABSENT)).toEqual({ value: 1 })
  }
  expect(under(String, withDefault(Integer, 1))(text('key=x'))).toEqual({ value: 'x' })
})

test.each([
  [Integer, 1.5, 'its default must be a whole number'],
  [Integer, '1', 'but got a string'],
  [oneOf('a'), 'b', 'must be one of "a"'],
  [String, null, 'but got null'],
  [required(String), '', 'its default is required'],
  [['name'], { admin: true }, 'admin'],
  [z.number().min(5), 1, 'its default is refused'],
])('a default that its filter would refuse or cut is an InvalidFilter (%#)', (x, value, cause) => {
  const declared = { user: { key: withDefault(x, value) } }
  for (const call of [() => filter(declared), () => new Params({}).permit(declared)]) {
    const error = errorOf(call)
    expect(error).toBeInstanceOf(InvalidFilter)
    expect(error.path).toEqual(['user', 'key'])
    expect(error.message).toContain(cause)
  }
})

test("a default inside a pipe is checked against the pipe's schema too", () => {
  const key = pipe(withDefault(Integer, 0), z.number().min(1))
  expect(() => filter({ key })).toThrow('its default is refused')
})
