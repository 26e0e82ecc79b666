import {
  filter,
  InvalidFilter,
  list,
  optional,
  Params,
  record,
  required,
  UploadedFile,
} from 'strong-parameters'
import { z } from 'zod'
import { errorOf } from '../support/filtering'

test.each([
  [
    { a: [Number] },
    ' at a: [Number] is not a list of values, as brackets hold keys; write list(Number)',
  ],
  [{ a: [[UploadedFile]] }, 'write list(UploadedFile)'],
  [{ a: [z.string()] }, 'write list(schema)'],
  [{ a: [required()] }, 'write list(required(…))'],
  [String, ': String needs a key; write { key: String }'],
  [list(), ': list(…) needs a key'],
  [[z.object({})], ': schema needs a key'],
  [null, ": null is not a filter; write a key such as 'name'"],
  [{ a: undefined }, ' at a: undefined is not a filter'],
  [{ a: true }, ' at a: a boolean is not a filter'],
  [{ a: /x/ }, ' at a: an instance of a class is not a filter'],
  [{ a: () => true }, ' at a: a function is not a filter'],
  [{ a: BigInt }, ' at a: BigInt is not a filter'],
  [{ a: Array }, 'Array is not a filter; write [] or list(…)'],
  [{ a: Object }, 'Object is not a filter; write {} or record(…)'],
  [{ a: File }, 'File is not a filter; write UploadedFile'],
  [{ a: required }, 'required is not a filter; call it: required()'],
  [{ list }, 'list is not a filter; call it: list()'],
  [{ a: list('b') }, "list('b') is ambiguous; write list(['b']) for an object with that field"],
  [{ a: list(undefined) }, ' at a: undefined is not a filter'],
  [{ a: list(String, Number) }, 'list() takes one filter; put several in brackets'],
  [{ a: record(String, {}, {}) }, 'record() takes one filter'],
  [{ a: record(String, /x/) }, 'the options of record() must look like'],
  [{ a: record(String, { key: /x/ }) }, 'the options of record() must look like'],
  [{ a: record(String, { keys: 'x' }) }, 'the options of record() must look like'],
  [{ a: required(optional()) }, 'a key is either required(…) or optional(…), not both'],
  ['__proto__', ' at __proto__: this key is unsafe and can never be permitted'],
  [{ a: { ['__proto__']: [] } }, ' at a[__proto__]: this key is unsafe'],
])('a malformed declaration says what to write (%#)', (declared, message) => {
  const error = errorOf(() => filter(declared))
  expect(error).toBeInstanceOf(InvalidFilter)
  expect(error.message).toContain(message)
})

test('the error holds the path of the mistake', () => {
  expect(
    errorOf(() => filter('id', { user: ['name', { pets: list({ ids: [Number] }) }] })).path,
  ).toEqual(['user', 'pets', 'ids'])
})

test.each(['permit', 'expect'])('%s throws at every call, whatever was sent', (method) => {
  const call = () => new Params({})[method]({ a: [Number] })
  expect(call).toThrow(InvalidFilter)
  expect(call).toThrow(InvalidFilter)
})

test('a declaration that holds itself is refused', () => {
  const node = ['name']
  node.push({ children: node })
  expect(() => filter(node)).toThrow('it holds itself')
  expect(() => new Params({}).permit(node)).toThrow('it holds itself')
})
