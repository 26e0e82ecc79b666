import {
  ExpectedParameterMissing,
  filter,
  InvalidFilter,
  InvalidParameter,
  list,
  MalformedParameters,
  ParameterMissing,
  Params,
  ParamsError,
  parseQuery,
  record,
  required,
  UnfilteredParameters,
  UnpermittedParameters,
} from 'strong-parameters'
import { errorOf, QUIET } from '../support/filtering'

const RAISE = { onUnpermitted: 'raise' }

test.each([
  [
    ParameterMissing,
    'missing',
    () => new Params({}).expect('a'),
    'param is missing or the value is empty or invalid: a',
  ],
  [
    InvalidParameter,
    'invalid',
    () => filter({ a: Number }).parse({ a: 'x' }),
    'a must be a number, but got a string',
  ],
  [
    UnpermittedParameters,
    'unpermitted',
    () => filter().parse({ a: 1 }, RAISE),
    'found unpermitted parameter: a',
  ],
  [MalformedParameters, 'malformed', () => parseQuery('a=%FF'), 'a is not valid UTF-8'],
])('%p is a 400 that any framework can read', (Class, code, call, message) => {
  const error = errorOf(call)
  expect([error instanceof Class, error instanceof ParamsError, error instanceof Error]).toEqual([
    true,
    true,
    true,
  ])
  expect(error).toMatchObject({
    name: Class.name,
    message,
    code,
    status: 400,
    statusCode: 400,
    expose: true,
  })
  expect(error.issues).toEqual([{ code, path: ['a'], message: expect.any(String) }])
})

test.each([
  [ExpectedParameterMissing, () => new Params({}).expectInternal('a')],
  [UnfilteredParameters, () => new Params({}).toObject()],
  [InvalidFilter, () => filter(null)],
])('%p has no status, so it stays a 500', (Class, call) => {
  const error = errorOf(call)
  expect([error instanceof Class, error instanceof ParamsError, error.name]).toEqual([
    true,
    false,
    Class.name,
  ])
  expect([error.status, error.statusCode, error.expose]).toEqual([undefined, undefined, undefined])
})

test('UnfilteredParameters names the part that was never permitted', () => {
  const params = new Params({}).permit().set('user', new Params({ admin: true }))
  expect(() => params.toObject()).toThrow('The parameters at user are not permitted')
})

describe('ParameterMissing', () => {
  test('has the leaf key as param, and the keys that were sent beside it', () => {
    const error = errorOf(() =>
      filter({ user: { name: required() } }).parse({ user: { nmae: 1 } }, QUIET),
    )
    expect([error.param, error.keys, error.issues[0].path]).toEqual([
      'name',
      ['nmae'],
      ['user', 'name'],
    ])
  })

  test('has no keys for an item of a list', () => {
    const error = errorOf(() => filter({ a: list(required()) }).parse({ a: [''] }))
    expect([error.param, error.keys]).toEqual(['0', []])
  })

  test('can be thrown by an app', () => {
    expect(new ParameterMissing('token').toProblem()).toMatchObject({
      detail: 'param is missing or the value is empty or invalid: token',
      errors: [{ code: 'missing', path: ['token'], message: 'token is required' }],
    })
  })
})

describe('one error for a call', () => {
  const declared = filter({ a: Number, b: required(), c: {} })
  const codesOf = (error) => [error.code, error.issues.map(({ code }) => code)]

  test('has the class of its gravest issue, which comes first', () => {
    expect(codesOf(errorOf(() => declared.parse({ z: 1, a: 'x' }, RAISE)))).toEqual([
      'missing',
      ['missing', 'invalid', 'unpermitted'],
    ])
    expect(codesOf(errorOf(() => declared.parse({ z: 1, a: 'x', b: 1 }, RAISE)))).toEqual([
      'invalid',
      ['invalid', 'unpermitted'],
    ])
    expect(errorOf(() => declared.parse({ a: 'x', c: {} }, { limits: { depth: 1 } })).code).toBe(
      'malformed',
    )
  })

  test('holds unpermitted keys only in raise mode', () => {
    expect(codesOf(errorOf(() => declared.parse({ z: 1 }, QUIET)))).toEqual([
      'missing',
      ['missing'],
    ])
  })

  test('keeps the gravest among its 100 issues, even if it was found last', () => {
    const error = errorOf(() =>
      filter({ a: list(Number), b: required() }).parse({ a: Array(150).fill('x') }),
    )
    expect([error.issues.length, error.issues[0].path]).toEqual([100, ['b']])
  })

  test('names ten unpermitted keys and counts the rest', () => {
    const input = Object.fromEntries([...'abcdefghijkl'].map((key) => [key, 1]))
    expect(errorOf(() => filter().parse(input, RAISE)).message).toBe(
      'found unpermitted parameters: a, b, c, d, e, f, g, h, i, j and 2 more',
    )
  })
})

describe('toProblem', () => {
  test('is an RFC 9457 body', () => {
    const declared = filter({ user: { name: required(), pets: [['name']] } })
    expect(
      errorOf(() => declared.parse({ user: { pets: [{ owner: 1 }] } }, RAISE)).toProblem(),
    ).toStrictEqual({
      title: 'Bad Request',
      status: 400,
      detail: 'param is missing or the value is empty or invalid: user[name]',
      errors: [
        { code: 'missing', path: ['user', 'name'], message: 'user[name] is required' },
        {
          code: 'unpermitted',
          path: ['user', 'pets', 0, 'owner'],
          message: 'user[pets][0][owner] is not permitted',
        },
      ],
    })
  })

  test('has the title of its status', () => {
    expect(new MalformedParameters('unread', undefined, 415).toProblem()).toEqual({
      title: 'Unsupported Media Type',
      status: 415,
      detail: 'unread',
      errors: [],
    })
  })

  test('does not repeat a huge key for every issue below it', () => {
    const key = 'k'.repeat(100_000)
    const error = errorOf(() =>
      filter({ a: record(list(Number)) }).parse({ a: { [key]: Array(100).fill('') } }),
    )
    expect(error.issues[0].path).toEqual(['a', key, 0])
    expect(error.toProblem().errors[0].path).toEqual(['a', `${key.slice(0, 256)}…`, 0])
    expect(JSON.stringify(error.toProblem()).length).toBeLessThan(key.length)
  })
})
