import {
  either,
  filter,
  Integer,
  InvalidFilter,
  jsonField,
  list,
  oneOf,
  optional,
  Params,
  pipe,
  record,
  required,
  UploadedFile,
  withDefault,
} from 'strong-parameters'
import { z } from 'zod'
import { errorOf } from '../../support/filtering'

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
  [Integer, ': Integer needs a key; write { key: Integer }'],
  [{ a: [Integer] }, 'write list(Integer)'],
  [{ a: Number.isInteger }, 'isInteger is not a filter; write Integer'],
  [{ a: oneOf }, 'oneOf is not a filter; call it: oneOf(…)'],
  [{ a: oneOf() }, "oneOf() needs its values: oneOf('a', 'b')"],
  [{ a: oneOf(['a', 'b']) }, 'but got a list; spread it: oneOf(...values)'],
  [{ a: oneOf('a', null) }, 'but got null; write nullable(oneOf(…))'],
  [{ a: oneOf(String, Number) }, 'for a choice between filters, write either(…)'],
  [{ a: oneOf(Number.NaN) }, 'takes strings, finite numbers and booleans, but got NaN'],
  [{ a: oneOf('a', undefined) }, 'but got undefined'],
  [{ a: withDefault(Integer) }, 'withDefault() takes a filter and a value'],
  [{ a: withDefault(Integer, undefined) }, 'withDefault() takes a filter and a value'],
  [{ a: withDefault(undefined, 1) }, ' at a: undefined is not a filter'],
  [{ a: withDefault('a', String) }, "withDefault('a', …) is ambiguous"],
  [{ a: withDefault(withDefault(Integer, 1), 2) }, 'it has two defaults'],
  [
    { a: withDefault(Date, () => new Date()) },
    "not a function; to compute one, use a schema's own",
  ],
  [{ a: withDefault({}, { b: new Map() }) }, 'data that can be copied, not an instance of a class'],
  [{ a: either([String, Number]) }, 'either() takes two or more filters, each as an argument'],
  [{ a: either('a', 'b') }, "either('a', …) is ambiguous; write oneOf('a', …) for that value"],
  [{ a: either(String, null) }, 'null is not a filter; write nullable(either(…))'],
  [{ a: either(String, undefined) }, ' at a: undefined is not a filter'],
  [{ a: either(required(String), Number) }, 'not one alternative; write required(either(…))'],
  [{ a: either(String, optional(Number)) }, 'write optional(either(…))'],
  [{ a: either(String, withDefault(Number, 1)) }, 'write withDefault(either(…))'],
  [{ a: pipe(String) }, 'pipe() takes a filter and one schema'],
  [{ a: pipe(String, z.string(), z.string()) }, 'nest it for more'],
  [{ a: pipe(String, (value) => value) }, 'must be a Standard Schema, but got a function'],
  [{ a: jsonField() }, 'or jsonField({}) for any object'],
  [{ a: jsonField('b') }, "jsonField('b') is ambiguous; write jsonField(['b'])"],
  [{ a: jsonField({ b: list(UploadedFile) }) }, 'JSON holds no files'],
  [{ a: list(String, ',') }, "Its options must look like { separator: ',' }"],
  [{ a: list(String, { seperator: ',' }) }, "Its options must look like { separator: ',' }"],
  [{ a: list({ separator: ',' }) }, "write list(String, { separator: ',' })"],
  [{ a: list(String, { separator: '' }) }, 'must be a string that is not empty'],
  [{ a: list(String, { separator: /,/ }) }, 'must be a string that is not empty'],
  [{ a: list(['b'], { separator: ',' }) }, 'a separator splits text, so the items must be values'],
  [{ a: list(UploadedFile, { separator: ',' }) }, 'not objects, files or JSON'],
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

test('a default that holds itself is refused', () => {
  const value = {}
  value.again = value
  expect(() => new Params({}).permit({ a: withDefault({}, value) })).toThrow('default holds itself')
})
