import {
  either,
  filter,
  Integer,
  InvalidFilter,
  InvalidParameter,
  jsonField,
  list,
  MalformedParameters,
  nullable,
  oneOf,
  Params,
  parseQuery,
  pipe,
  record,
  required,
  UploadedFile,
} from 'strong-parameters'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import { errorOf } from '../support/outcome'

describe('fieldErrors', () => {
  test("has each field's messages under its name in a form", () => {
    const declared = filter({
      user: { pets: list({ name: required(String) }) },
      'a "b"': z.string().min(2, 'short').regex(/x/, 'no x'),
    })
    const { error } = declared.safeParse({ user: { pets: [{}] }, 'a "b"': 'y' })
    expect(error.fieldErrors).toEqual({
      'user[pets][0][name]': ['user[pets][0][name] is required'],
      'a "b"': ['short', 'no x'],
    })
  })

  test("has those of the whole input and of unpermitted keys under ''", () => {
    const declared = filter(z.object({ a: z.number() }).refine(() => false, 'no'))
    const { error } = declared.safeParse({ a: 1, admin: 1 }, { onUnpermitted: 'raise' })
    expect(error.fieldErrors).toEqual({ '': ['no', 'admin is not permitted'] })
  })

  test('has no field for JSON that arrived as a form', () => {
    const { error } = filter('a').safeParse(new URLSearchParams('{"a":"b=1&{"a":"b[c]=2'))
    expect(Object.keys(error.fieldErrors)).toEqual([''])
  })

  test('has no prototype, and cuts a long name', () => {
    const { error } = filter({ toString: Integer, a: record(Integer) }).safeParse({
      toString: 'x',
      a: { ['k'.repeat(999)]: 'x' },
    })
    expect(Object.getPrototypeOf(error.fieldErrors)).toBe(null)
    expect(Object.keys(error.fieldErrors)).toEqual(['toString', `a[${'k'.repeat(256)}…]`])
  })

  test('and values give way to what an app assigns', () => {
    const own = { fieldErrors: { a: ['b'] }, values: { a: 1 } }
    expect({ ...Object.assign(new InvalidParameter('no'), own) }).toMatchObject(own)
  })
})

describe('an issue', () => {
  test.each([
    ['scalar', nullable(), {}],
    ['string', String, 1],
    ['number', Number, 'x'],
    ['integer', Integer, 1.5],
    ['boolean', Boolean, 'x'],
    ['date', Date, 'x'],
    ['file', UploadedFile, 'x'],
    ['oneOf', oneOf('a'), 'x'],
    ['object', ['b'], 1],
    ['object', record(String), 1],
    ['object', {}, 1],
    ['list', list(String), 1],
    ['either', either(Number, Boolean), 'x'],
    ['json', jsonField(['b']), '{'],
    ['integer', pipe(Integer, z.number()), 'x'],
    ['schema', z.number(), 'x'],
  ])('says that it expected %s', (expected, field, a) => {
    const { error } = filter({ a: field }).safeParse({ a })
    expect(error.issues.map((issue) => issue.expected)).toEqual([expected])
    expect(Object.keys(error.issues[0])).toEqual(['code', 'path', 'message'])
  })

  test.each([
    [z.object({ a: z.string().min(3) }), { a: 'x' }, { code: 'too_small', minimum: 3 }],
    [yup.object({ a: yup.string().min(3) }), { a: 'x' }, { type: 'min', params: { min: 3 } }],
    [z.object({ a: z.string() }), {}, { code: 'invalid_type' }],
    [v.object({ a: v.pipe(v.string(), v.minLength(3)) }), { a: 'x' }, { requirement: 3 }],
  ])("has a schema's own issue as its cause (%#)", (schema, input, cause) => {
    const { error } = filter(schema).safeParse(input)
    expect(error.issues[0].cause).toMatchObject(cause)
    expect(Object.keys(error.toProblem().errors[0])).toEqual(['code', 'path', 'message'])
  })

  test('that is no invalid value, and of no schema, has neither', () => {
    const [issue] = filter({ a: required(String) }).safeParse({}).error.issues
    expect([issue.expected, issue.cause]).toEqual([undefined, undefined])
  })
})

describe('the option message', () => {
  const user = filter({ name: required(String), age: Integer })
  const input = { age: 'x' }
  const message = ({ code, path }) => (code === 'missing' ? `${path} fehlt` : undefined)

  test('rewords only what the client is shown', () => {
    const { error } = user.with({ message }).safeParse(input)
    const ours = 'age must be a whole number, but got a string'
    expect(error.fieldErrors).toEqual({ name: ['name fehlt'], age: [ours] })
    expect(error.toProblem()).toMatchObject({
      detail: 'name fehlt',
      errors: [{ message: 'name fehlt' }, { message: ours }],
    })
    expect(error.issues[0].message).toBe('name is required')
    expect(error.message).toMatch('param is missing')
  })

  test('is asked once for each issue, when needed, and without a request', () => {
    const asked = jest.fn()
    const { error } = user.safeParse(input, { message: asked })
    expect(asked).not.toHaveBeenCalled()
    expect([error.fieldErrors.name, error.toProblem().detail]).toEqual([
      ['name is required'],
      error.message,
    ])
    expect(asked.mock.calls).toEqual(error.issues.map((issue) => [issue, undefined]))
  })

  const options = { message: () => 'nein', limits: { depth: 2 } }
  const params = () => new Params({ a: { b: { c: {} } }, text: 'x' }, options)

  test.each([
    ['parse', () => user.parse(1, options)],
    ['expect', () => params().expect('b')],
    ['permit', () => params().permit({ a: {} })],
    ['require', () => params().require('b')],
    ['extractValue', () => params().extractValue('a')],
    ['set', () => params().set(['text', 'b'], 1)],
    ['toUnsafeObject', () => params().toUnsafeObject()],
    ['fromQuery', () => Params.fromQuery('a=1&a[b]=2', options)],
    ['parseQuery', () => parseQuery('a=1&a[b]=2', options)],
  ])('rewords the errors of %s', (_, call) => {
    expect(errorOf(call).toProblem().detail).toBe('nein')
  })

  test.each([
    ['throws', () => JSON.parse('{'), 'The option message threw: "SyntaxError'],
    ['returns no string', () => 1, 'must return a string'],
    ['rejects', () => Promise.reject(new Error('late')), 'must not be async'],
  ])('that %s leaves our words, and logs one warning', (_, broken, line) => {
    const logger = { warn: jest.fn() }
    const { error } = user.safeParse(input, { message: broken, logger })
    expect(error.toProblem()).toEqual(user.safeParse(input).error.toProblem())
    expect(error.fieldErrors.name).toEqual(['name is required'])
    expect(logger.warn.mock.calls).toEqual([[expect.stringContaining(line)]])
  })

  test('that throws warns on the console if the logger throws too', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    const broken = () => JSON.parse('{')
    user.safeParse(input, { message: broken, logger: { warn: broken } }).error.toProblem()
    expect(warn).toHaveBeenCalledTimes(1)
    warn.mockRestore()
  })

  test('must be a function', () => {
    expect(() => user.with({ message: 'no' })).toThrow('Option "message" must be a function')
  })
})

describe.each(['safeParse', 'safeParseAsync'])('%s', (method) => {
  const user = filter({ age: Integer })

  test('gives the data', async () => {
    expect(await user[method]({ age: '1' }, { text: true })).toStrictEqual({
      success: true,
      data: { age: 1 },
    })
  })

  test.each([
    [{ age: 'x' }, InvalidParameter],
    [null, MalformedParameters],
  ])("gives the client's error for %j", async (input, Class) => {
    expect(await user[method](input)).toStrictEqual({ success: false, error: expect.any(Class) })
  })

  test("throws a programmer's error", async () => {
    const broken = filter({ a: z.string().transform(() => JSON.parse('{')) })
    await expect(async () => broken[method]({ a: '' })).rejects.toThrow(InvalidFilter)
    await expect(async () => user[method]({}, { nonsense: 1 })).rejects.toThrow(TypeError)
  })
})
