import {
  either,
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
  record,
  required,
  withDefault,
} from 'strong-parameters'
import { z } from 'zod'
import { Filter } from '../../../src/filter/filter'
import { declarePart } from '../../../src/filter/plan/declare'
import { Program } from '../../../src/filter/program'
import { errorOf, parsed, refusalOf, scopeOf, watch } from '../../support/filtering'

const User = z.object({ name: z.string() })
const whole = filter(User)
const SENT = { name: 'Ada', admin: true }

function invalidFilterOf(call) {
  const error = errorOf(call)
  expect(error).toBeInstanceOf(InvalidFilter)
  return error.message
}

describe('a filter of a whole schema', () => {
  test('stays whole when it is filtered again, nested or wrapped', () => {
    expect(parsed(filter(whole), SENT).dropped).toEqual(['admin'])
    expect(parsed(filter({ a: whole, b: list(whole) }), { a: SENT, b: [SENT] })).toEqual({
      result: { a: { name: 'Ada' }, b: [{ name: 'Ada' }] },
      dropped: ['a.admin', 'b.0.admin'],
    })
    expect(parsed(filter({ a: User }, { a: whole }), { a: SENT }).dropped).toEqual(['a.admin'])
  })

  test('decides about its absent key, as a schema does', () => {
    expect(errorOf(() => filter({ a: whole }).parse({})).issues[0].code).toBe('missing')
    expect(filter({ a: optional(whole) }).parse({})).toEqual({})
  })

  test.each([
    ['among other filters', () => filter(whole, 'id')],
    ['in brackets', () => filter({ users: [[whole]] })],
    ['by permit', () => new Params({}).permit(whole)],
    ['by expect', () => new Params({}).expect(whole)],
  ])("can't be spread %s", (_, call) => {
    expect(invalidFilterOf(call)).toContain("no fields to spread; use the schema's own methods")
  })

  test.each(['pick', 'omit'])("points to the schema's own %s", (method) => {
    expect(invalidFilterOf(() => whole[method]('name'))).toContain(`filter(schema.${method}(…))`)
  })

  test('takes no other filter beside the schema', () => {
    expect(invalidFilterOf(() => filter(User, 'id'))).toContain("the schema's own methods")
    expect(invalidFilterOf(() => new Params({}).permit(User))).toContain('take a whole schema')
  })
})

describe('a whole part', () => {
  const programOf = (...filters) => new Program(declarePart(filters), 'filter')
  const run = (data, ...filters) =>
    watch((options) => programOf(...filters).run(data, scopeOf(options)))

  test.each([
    ['keys', ['name']],
    ['a filter', filter('name')],
    ['a schema', User],
    ['a filter of a schema', whole],
    ['required', required(['name'])],
    ['required of a schema', required(User)],
    ['record', record(String, { keys: /^name$/ })],
    ['either', either(list(User), User)],
    ['pipe', pipe(User, z.any())],
  ])('takes %s, and reports the keys that it drops', (_, declared) => {
    expect(run(SENT, declared)).toEqual({ result: { name: 'Ada' }, dropped: ['admin'] })
  })

  test('reports the keys inside each item of a list or a record of a schema', () => {
    expect(run([SENT], list(User))).toEqual({ result: [{ name: 'Ada' }], dropped: ['0.admin'] })
    expect(run({ a: SENT }, record(User)).dropped).toEqual(['a.admin'])
  })

  test('needs at least one declared key under required', () => {
    expect(refusalOf(() => run({ admin: 1 }, required(['name'])))).toEqual([
      expect.stringMatching(/^missing/),
    ])
    expect(run({ a: 1 }, required({})).result).toEqual({ a: 1 })
  })

  test.each([
    Integer,
    oneOf('a'),
    required(),
    required(String),
    nullable(['a']),
    optional(['a']),
    withDefault(['a'], {}),
    jsonField(['a']),
    either(['a'], String),
    pipe(String, z.string()),
  ])('refuses a wrapper that only a key can have (%#)', (wrapper) => {
    expect(invalidFilterOf(() => programOf(wrapper))).toContain('a whole part takes list(…)')
  })

  test('takes a wrapper only alone, and its filter has no fields to spread or pick', () => {
    expect(invalidFilterOf(() => programOf(list(), 'a'))).toContain('list(…) needs a key')
    const rows = new Filter(programOf(list(['a'])))
    expect(invalidFilterOf(() => filter(rows, 'b'))).toContain('share what is inside the wrapper')
    expect(invalidFilterOf(() => rows.pick('a'))).toContain('pick() needs a filter of keys')
  })
})

describe('a Filter that is spread into an object', () => {
  const user = filter({ role: String })
  const narrower = { ...user, role: z.literal('member') }

  test.each([
    ['as the whole filter', () => filter(narrower)],
    ['under a key', () => filter({ user: narrower })],
    ['in a wrapper', () => filter({ users: list(narrower) })],
  ])('is refused %s, as the keys beside it would be ignored', (_, call) => {
    expect(invalidFilterOf(call)).toContain('write filter(it, { … })')
  })

  test('is a schema like any other if it has no keys beside it', () => {
    expect(filter({ ...user }).parse({ role: 'member' })).toEqual({ role: 'member' })
  })
})
