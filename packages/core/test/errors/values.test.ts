import { inspect } from 'node:util'
import {
  either,
  filter,
  Integer,
  jsonField,
  list,
  nullable,
  oneOf,
  Params,
  pipe,
  record,
  required,
  UploadedFile,
  withDefault,
} from 'strong-parameters'
import * as v from 'valibot'
import { z } from 'zod'
import { CALLS_BEFORE_COMPILING } from '../../src/filter/program'
import { errorOf } from '../support/outcome'

const QUIET = { onUnpermitted: 'ignore' } as const
const read = (input) => (typeof input === 'string' ? new URLSearchParams(input) : input)

/** The error of an input that lacks the key `absent`, so that any fields can be tried. */
const refusalOf = (fields, input, options = {}) =>
  filter(fields, { absent: required() }).safeParse(read(input), { ...QUIET, ...options }).error

describe("an error's values", () => {
  test.each([
    [
      'text, unconverted',
      { a: Integer, b: Boolean, c: Date },
      'a=1&b=on&c=x',
      { a: '1', b: 'on', c: 'x' },
    ],
    [
      'blanks, and no default',
      { a: withDefault(Integer, 1), b: withDefault(Integer, 1) },
      'a=',
      { a: '' },
    ],
    [
      'a scalar of the wrong type',
      { a: String, b: oneOf('x') },
      { a: 1, b: null },
      { a: 1, b: null },
    ],
    ['no undeclared key', { a: { b: String } }, 'a[b]=1&a[c]=2&d=3&_csrf=x', { a: { b: '1' } }],
    [
      'no other shape',
      { a: String, b: ['c'], d: list(String) },
      { a: { x: 1 }, b: 'x', d: 'x' },
      {},
    ],
    [
      'null only where it may stand',
      { a: nullable(['x']), b: ['x'] },
      { a: null, b: null },
      { a: null },
    ],
    ['the last repeat of a scalar', { a: Boolean, b: Boolean }, 'a=0&a=1&b[]=1', { a: '1' }],
    [
      'separated items that have indexes',
      { a: list(Integer, { separator: ',' }) },
      'a[3]=1,x',
      { a: ['1', 'x'] },
    ],
    [
      'no item of another shape',
      { a: list(String) },
      { a: [{}, 'x', {}] },
      { a: Object.assign([], { 1: 'x' }) },
    ],
    ['one text as a list', { a: list(Integer) }, 'a=x', { a: ['x'] }],
    ['one row as a list', { a: list({ b: Integer }) }, 'a[b]=x', { a: [{ b: 'x' }] }],
    [
      'the items of a separated list',
      { a: list(Integer, { separator: ',' }) },
      'a=1,x',
      { a: ['1', 'x'] },
    ],
    [
      "a record's permitted keys",
      { a: record(String, { keys: /^x/ }) },
      'a[x]=1&a[y]=2',
      { a: { x: '1' } },
    ],
    ['all of an open object', { a: {} }, { a: { b: [{ c: 1 }] } }, { a: { b: [{ c: 1 }] } }],
    [
      'what any alternative declares',
      { a: list(either(Integer, { gt: Integer })) },
      { a: [1, { gt: 'x', lt: 1 }] },
      { a: [1, { gt: 'x' }] },
    ],
    [
      "what a pipe's first step declares",
      { a: pipe({ b: String }, z.any()) },
      { a: { b: 1, c: 1 } },
      { a: { b: 1 } },
    ],
    [
      'what the schema after {} names',
      { a: pipe({}, z.object({ b: z.string() })) },
      { a: { b: 1, c: 1 } },
      { a: { b: 1 } },
    ],
    [
      "a jsonField's declared keys",
      { a: jsonField({ b: Integer }) },
      'a={"b":"x","c":1}',
      { a: { b: 'x' } },
    ],
    [
      'no JSON text for a schema that names no keys',
      { a: jsonField(v.object({})) },
      'a={"c":1}',
      {},
    ],
    [
      'no key that a schema merely leaves open',
      { a: z.looseObject({ b: z.any() }) },
      { a: { b: 1, c: 1 } },
      { a: { b: 1 } },
    ],
    ['no text that is not JSON', { a: jsonField({ b: Integer }) }, 'a={"c":', {}],
    [
      'the keys that a schema names',
      { a: z.object({ b: z.array(z.number()) }) },
      'a[b]=x&a[c]=1',
      { a: { b: ['x'] } },
    ],
    [
      'only a scalar for a schema that names none',
      { a: v.string(), b: v.object({ c: v.string() }) },
      'a=1&b[c]=2',
      { a: '1' },
    ],
  ])('hold %s', (_, fields, input, values) => {
    expect(refusalOf(fields, input).values).toStrictEqual(values)
  })

  test('hold no file, bytes or unsafe key', () => {
    const file = new File(['x'], 'x.txt')
    const open = { file, bytes: new Uint8Array(1), ...JSON.parse('{"__proto__":{"a":1}}') }
    const fields = { a: UploadedFile, b: UploadedFile, c: nullable(), open: {} }
    const { values } = refusalOf(fields, { a: file, b: 'x.txt', c: file, open })
    expect(JSON.stringify(values)).toBe('{"open":{}}')
  })

  test('have the spellings and the parts that the client sent', () => {
    const options = { indifferentKeys: true, multiparameterKeys: true }
    const error = refusalOf(filter({ maxAge: Integer }, 'born'), 'max_age=x&born(1i)=1815', options)
    expect(error.values).toEqual({ max_age: 'x', 'born(1i)': '1815' })
    expect(error.fieldErrors).toHaveProperty('max_age')
  })

  describe.each([
    ['a filter', { pets: list({ age: Integer }) }],
    ['a schema', { pets: z.array(z.object({ age: z.number() })) }],
  ])('keep the indexes of the issues of %s', (_, fields) => {
    test.each([
      ['2', true],
      ['4294967294', false],
      ['1700000000000', false],
      ['007', false],
      ['-1', false],
    ])('at %s', (index, isArray) => {
      const { values, fieldErrors } = refusalOf(fields, `pets[0][age]=1&pets[${index}][age]=x`)
      expect(fieldErrors[`pets[${index}][age]`]).toHaveLength(1)
      expect({ ...values.pets }).toEqual({ 0: { age: '1' }, [index]: { age: 'x' } })
      expect(Array.isArray(values.pets)).toBe(isArray)
    })

    test('in rows that a parser has made into columns', () => {
      const error = refusalOf(fields, { pets: [{ age: ['1', 'x'] }] }, { text: true })
      expect(error.values).toEqual({ pets: [{ age: '1' }, { age: 'x' }] })
      expect(error.fieldErrors['pets[1][age]']).toHaveLength(1)
    })
  })

  test('are little larger than the input, however many indexes it skips', () => {
    const query = Array.from({ length: 500 }, (_, row) => `a[${row}][900]=x`).join('&')
    const { values } = refusalOf({ a: list(list(Integer)) }, query)
    expect(JSON.stringify(values).length).toBeLessThan(2 * query.length)
  })

  test('are empty past the depth limit, where the filter had stopped before it', () => {
    const cycle = {}
    cycle.self = cycle
    const declared = filter({ rows: list({ id: required() }), deep: {} })
    const { error } = declared.safeParse({ rows: Array(100).fill({}), deep: cycle }, QUIET)
    expect([error.code, error.values]).toEqual(['missing', {}])
  })

  test('are empty for malformed input, and for a schema whose keys cannot be read', () => {
    expect(refusalOf({ a: String }, 'a=1&b=1&b[c]=2').values).toEqual({})
    expect(
      refusalOf({ a: String, b: {} }, { a: '1', b: { c: {} } }, { limits: { depth: 2 } }).values,
    ).toEqual({})
    const unread = filter(v.object({ a: v.number() }))
    expect(unread.safeParse({ a: 'x' }).error.values).toEqual({})
  })

  test('come from a whole schema without running it again', async () => {
    const refine = jest.fn(async () => false)
    const declared = filter(z.object({ a: z.string().refine(refine) }))
    const { error } = await declared.safeParseAsync({ a: 'x', admin: true }, QUIET)
    expect(error.values).toEqual({ a: 'x' })
    expect(refine).toHaveBeenCalledTimes(1)
  })

  test('come from generated code too', () => {
    const declared = filter({ a: Integer })
    for (let call = 0; call <= CALLS_BEFORE_COMPILING; call++)
      expect(declared.safeParse({ a: 'x' }).error.values).toEqual({ a: 'x' })
  })

  test('of a nested Params start at the root, as its issues do', () => {
    const params = new Params({ users: [{}, { age: 'x', admin: true }] }, QUIET)
    const error = errorOf(() => params.dig('users', 1).expect({ age: Integer }))
    expect(error.values).toEqual({ users: [undefined, { age: 'x' }] })
    expect(Object.keys(error.fieldErrors)).toEqual(['users[1][age]'])
  })

  test('are computed when first read, and never printed', () => {
    const input = { password: 'secret', age: 'x' }
    const get = jest.fn(() => 'secret')
    Object.defineProperty(input, 'password', { get })
    const error = refusalOf({ password: String, age: z.number() }, input)
    get.mockClear()
    const printed = () =>
      inspect(error, { depth: null, showHidden: true }) + JSON.stringify([error, error.toProblem()])
    expect(printed()).not.toMatch('secret')
    expect(get).not.toHaveBeenCalled()
    expect(error.values).toEqual({ password: 'secret', age: 'x' })
    expect(error.values).toBe(error.values)
    expect(printed()).not.toMatch('secret')
  })
})
