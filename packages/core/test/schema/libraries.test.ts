import { type } from 'arktype'
import {
  filter,
  InvalidFilter,
  InvalidParameter,
  list,
  MalformedParameters,
  nullable,
  optional,
  ParameterMissing,
  Params,
  record,
  required,
} from 'strong-parameters'
import * as v from 'valibot'
import { z } from 'zod'
import { CALLS_BEFORE_COMPILING } from '../../src/filter/program'
import { errorOf, issuesOf } from '../support/outcome'

const LIBRARIES = [
  {
    library: 'Zod',
    text: z.string(),
    maybe: z.string().nullish(),
    anything: z.unknown(),
    role: z.enum(['guest', 'member']),
    order: z.object({ lines: z.array(z.object({ count: z.number() })) }),
    oneIfAbsent: z.number().default(1),
    mapped: (map) => z.string().transform(map),
  },
  {
    library: 'Valibot',
    text: v.string(),
    maybe: v.nullish(v.string()),
    anything: v.unknown(),
    role: v.picklist(['guest', 'member']),
    order: v.object({ lines: v.array(v.object({ count: v.number() })) }),
    oneIfAbsent: v.optional(v.number(), 1),
    mapped: (map) => v.pipe(v.string(), v.transform(map)),
  },
  {
    library: 'ArkType',
    text: type('string'),
    maybe: type('string | null | undefined'),
    anything: type('unknown'),
    role: type("'guest' | 'member'"),
    order: type({ lines: type({ count: 'number' }).array() }),
    oneIfAbsent: type('number | undefined').pipe((count) => count ?? 1),
    mapped: (map) => type('string').pipe((text) => map(text)),
  },
]

describe.each(LIBRARIES)('a $library schema', (schemas) => {
  const { text, maybe, anything, role, order, oneIfAbsent, mapped } = schemas

  test('gives its output through filter, permit and expect', () => {
    const fields = { size: mapped((sent) => sent.length) }
    const input = { size: 'four' }
    expect(filter(fields).parse(input)).toStrictEqual({ size: 4 })
    expect(new Params(input).permit(fields).toObject()).toStrictEqual({ size: 4 })
    expect(new Params(input).expect(fields)).toBe(4)
  })

  test('refuses a wrong value even under permit', () => {
    expect(() => new Params({ role: 'admin' }).permit({ role })).toThrow(InvalidParameter)
  })

  test('has its issues at their full paths, below lists, records and require', () => {
    const bad = { lines: [{ count: 1 }, { count: 'two' }] }
    const params = new Params({ shop: { days: { monday: [{ lines: [] }, bad] } } })
    expect(issuesOf(() => params.require('shop').permit({ days: record(list(order)) }))).toEqual([
      ['invalid', 'shop', 'days', 'monday', 1, 'lines', 1, 'count'],
    ])
  })

  test("shares one error with the filter's own issues", () => {
    const user = filter({ role, age: Number, name: required() }).with({ onUnpermitted: 'raise' })
    expect(issuesOf(() => user.parse({ role: 'admin', age: 'old', extra: 1 }))).toEqual([
      ['missing', 'name'],
      ['invalid', 'role'],
      ['invalid', 'age'],
      ['unpermitted', 'extra'],
    ])
  })

  test('makes a key that it needs missing', () => {
    const error = errorOf(() => filter({ user: { name: text } }).parse({ user: {} }))
    expect(error).toBeInstanceOf(ParameterMissing)
    expect(error.param).toBe('name')
    expect(error.issues).toMatchObject([{ code: 'missing', path: ['user', 'name'] }])
  })

  test('makes a key that it needs inside its own value missing', () => {
    const error = errorOf(() => filter({ order }).parse({ order: { lines: [{ cuont: 1 }] } }))
    expect(error).toMatchObject({ param: 'count', keys: ['cuont'] })
    expect(error.issues).toMatchObject([{ code: 'missing', path: ['order', 'lines', 0, 'count'] }])
  })

  test('adds no key where it allows absence, and fills in its default', () => {
    expect(filter({ maybe, page: oneIfAbsent }).parse({})).toStrictEqual({ page: 1 })
  })

  test('is not run below an object that is absent', () => {
    expect(filter({ user: { text, page: oneIfAbsent } }).parse({})).toStrictEqual({})
  })

  test('decides about its own absence at the root of expect', () => {
    const params = new Params({})
    expect(params.expect({ maybe }, { page: oneIfAbsent })).toEqual([undefined, 1])
    expect(() => params.expect({ text })).toThrow(ParameterMissing)
  })

  test('may be absent under optional, but not wrong', () => {
    const fields = { text: optional(text), page: optional(oneIfAbsent) }
    expect(filter(fields).parse({})).toStrictEqual({ page: 1 })
    expect(issuesOf(() => filter(fields).parse({ text: 1 }))).toEqual([['invalid', 'text']])
  })

  test.each([undefined, null, ' '])('under required refuses %p, whatever it allows', (sent) => {
    const note = filter({ note: required(maybe) })
    expect(issuesOf(() => note.parse({ note: sent }))).toEqual([['missing', 'note']])
  })

  test('takes null under nullable, and must still be sent', () => {
    const note = filter({ note: nullable(text) })
    expect(note.parse({ note: null })).toEqual({ note: null })
    expect(issuesOf(() => note.parse({}))).toEqual([['missing', 'note']])
  })

  test('is one alternative among others', () => {
    const answer = filter({ answer: role }, { answer: list(Number) })
    expect(answer.parse({ answer: 'guest' })).toEqual({ answer: 'guest' })
    expect(answer.parse({ answer: [1] })).toEqual({ answer: [1] })
    expect(() => answer.parse({ answer: 'admin' })).toThrow(InvalidParameter)
  })

  test('gets text as it was sent, nested but not converted', () => {
    const query = new URLSearchParams('a[n]=1&a[tags][]=x&a[tags][]=&b=')
    expect(filter({ a: anything, b: anything }).parse(query)).toStrictEqual({
      a: { n: '1', tags: ['x', ''] },
      b: '',
    })
  })

  test('gets a plain copy, so the result shares nothing with the input', () => {
    const tags = ['a']
    const { data } = filter({ data: anything }).parse({ data: new Params({ tags }) })
    expect(data).toStrictEqual({ tags: ['a'] })
    expect(data.tags).not.toBe(tags)
  })

  test('never sees an unsafe key, which is reported instead', () => {
    const onUnpermitted = jest.fn()
    const input = JSON.parse(
      '{"data":{"__proto__":{"admin":true},"rows":[{"constructor":{"prototype":{}},"ok":1}]}}',
    )
    const result = filter({ data: anything }).parse(input, { onUnpermitted })
    expect(JSON.stringify(result)).toBe('{"data":{"rows":[{"ok":1}]}}')
    expect(result.data.admin).toBeUndefined()
    expect(onUnpermitted.mock.calls[0][0].map(({ path }) => path)).toEqual([
      ['data', '__proto__'],
      ['data', 'rows', 0, 'constructor'],
    ])
  })

  test('never sees data past the depth limit, or a cycle', () => {
    const deep = JSON.parse(`${'['.repeat(20_000)}${']'.repeat(20_000)}`)
    const cycle: unknown[] = []
    cycle.push(cycle)
    for (const data of [deep, cycle]) {
      expect(() => filter({ data: anything }).parse({ data })).toThrow(MalformedParameters)
    }
  })

  test.each(['constructor', 'toString', 'valueOf', 'toJSON', 'hasOwnProperty', 'then', 'length'])(
    'answers an object with a key named %s as the mistake of the client',
    (name) => {
      for (const value of [null, 1, {}]) {
        const input = { text: { [name]: value }, role: { [name]: value }, order: { [name]: value } }
        expect(errorOf(() => filter({ text, role, order }).parse(input)).status).toBe(400)
      }
    },
  )

  test("keeps its message in the issue, and the value out of the error's message and the log", () => {
    const warn = jest.fn()
    const input = { role: 'hunter2', extra: 'hunter2' }
    const options = { onUnpermitted: 'log', logger: { warn } } as const
    const error = errorOf(() => filter({ role }).parse(input, options))
    expect(error.message).toBe('role is invalid')
    expect(error.issues[0].message).toBe(role['~standard'].validate('hunter2').issues[0].message)
    expect(warn.mock.calls).toEqual([[expect.not.stringContaining('hunter2')]])
  })

  test("that throws is the programmer's mistake, told without the value", () => {
    const failing = mapped((sent) => {
      throw new Error(`no ${sent}`)
    })
    const error = errorOf(() => filter({ a: { failing } }).parse({ a: { failing: 'hunter2' } }))
    expect(error).toBeInstanceOf(InvalidFilter)
    expect(error.path).toEqual(['a', 'failing'])
    expect(error.message).not.toContain('hunter2')
    expect(error.status).toBeUndefined()
  })

  test('runs once for each value, also when the filter is warm and a later key is refused', () => {
    const map = jest.fn((sent) => sent)
    const fields = { first: mapped(map), age: Number }
    const user = filter(fields).with({ onUnpermitted: () => {} })
    const calls = [
      () => user.parse({ first: 'a' }),
      () => user.parse({ first: 'a', extra: 1 }),
      () => errorOf(() => user.parse({ first: 'a', age: 'old' })),
      () => new Params({ user: { first: 'a' } }).expect({ user: fields }),
      () => new Params({ first: 'a' }).permit(fields),
    ]
    for (let round = 0; round < CALLS_BEFORE_COMPILING * 3; round++) {
      for (const call of calls) {
        map.mockClear()
        call()
        expect(map).toHaveBeenCalledTimes(1)
      }
    }
  })
})

test('undeclared keys inside a schema under a key are removed without a report', () => {
  const input = { point: { x: 1, admin: true } }
  const parse = (point) => filter({ point }).parse(input, { onUnpermitted: 'raise' })
  expect(parse(z.object({ x: z.number() }))).toEqual({ point: { x: 1 } })
  expect(parse(v.object({ x: v.number() }))).toEqual({ point: { x: 1 } })
  expect(parse(type({ x: 'number' }))).toEqual({ point: { x: 1 } })
  expect(() => parse(z.strictObject({ x: z.number() }))).toThrow(InvalidParameter)
})

test.each([
  ['Zod', z.string().refine(async () => true)],
  [
    'Valibot',
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  ],
])("an async %s schema is the programmer's mistake", (_, name) => {
  const error = errorOf(() => filter({ name }).parse({ name: 'Ada' }))
  expect(error).toBeInstanceOf(InvalidFilter)
  expect(error.message).toContain('at name: its schema returned a promise')
})

test("a path into a Map ends where the client's own value would be the key", () => {
  const pairs = v.pipe(
    v.array(v.tuple([v.unknown(), v.unknown()])),
    v.transform((entries) => new Map(entries)),
    v.map(v.unknown(), v.number()),
  )
  const input = { pairs: [[{ toString: 1, valueOf: 1 }, 'x']] }
  expect(issuesOf(() => filter({ pairs }).parse(input))).toEqual([['invalid', 'pairs']])
})
