import {
  either,
  filter,
  Integer,
  InvalidFilter,
  jsonField,
  oneOf,
  pipe,
  required,
  withDefault,
} from 'strong-parameters'
import { z } from 'zod'
import { errorOf, expected, parsed, permitted, refusalOf } from '../../support/filtering'

const user = filter('bio', 7, {
  name: required(String),
  plan: withDefault(oneOf('free', 'team'), 'free'),
  home: { city: required(String), zip: withDefault(String, '0') },
})

test('pick keeps the named keys with their rules, and reports the others', () => {
  const picked = user.pick('plan', 'name')
  expect(parsed(picked, { name: 'Ada', bio: 'x' })).toEqual({
    result: { name: 'Ada', plan: 'free' },
    dropped: ['bio'],
  })
  expect(refusalOf(() => picked.parse({}))).toEqual(['missing: name is required'])
})

test('omit leaves the named keys out, and reports them', () => {
  expect(parsed(user.omit('name', 'plan'), { name: 'Ada', bio: 'x' })).toEqual({
    result: { bio: 'x' },
    dropped: ['name'],
  })
})

test('a key may be a number or a symbol, and there may be none', () => {
  const sent = { name: 'Ada', bio: 'x', 7: 1 }
  expect(parsed(user.pick(7, Symbol('bio')), sent).result).toEqual({ bio: 'x', 7: 1 })
  expect(parsed(user.pick(), sent).result).toEqual({})
  expect(parsed(user.omit(), sent).result).toEqual({ ...sent, plan: 'free' })
})

test('a copy keeps the options, and leaves the original as it was', () => {
  const strict = user.with({ onUnpermitted: 'raise' })
  for (const copy of [strict.pick('bio'), strict.omit('name'), strict.partial()]) {
    expect(refusalOf(() => copy.parse({ admin: 1 }))).toEqual([expect.stringMatching(/^unpermit/)])
  }
  expect(strict.parse({ name: 'Ada' })).toEqual({ name: 'Ada', plan: 'free' })
})

describe('partial', () => {
  test.each([
    ['withDefault', withDefault(Integer, 1)],
    ["a schema's default", z.number().default(1)],
    ['a schema that needs a value', z.number()],
    ['a default inside a pipe', pipe(withDefault(Integer, 1), z.number())],
    ['a default inside a JSON field', jsonField(withDefault(Integer, 1))],
    ['a default among alternatives', either(z.number().default(1), Boolean)],
  ])('leaves an absent or empty key absent, despite %s', (_, key) => {
    const patch = filter({ key }).partial()
    for (const sent of [{}, '', 'key=']) expect(parsed(patch, sent).result).toEqual({})
    expect(parsed(patch, 'key=2').result).toEqual({ key: 2 })
  })

  test('holds where the filter is spread or nested, in every mode', () => {
    const patch = user.partial()
    expect(permitted({ bio: 'x' }, patch).result).toEqual({ bio: 'x' })
    expect(expected({ user: { bio: 'x' } }, { user: patch }).result).toEqual({ bio: 'x' })
    expect(expected({}, patch.pick('name')).result).toBeUndefined()
  })

  test.each([
    [{ name: '' }, 'missing: name is required'],
    [{ name: null }, 'missing: name is required'],
    [{ plan: 'gold' }, 'invalid: plan must be one of "free", "team"'],
    [{ home: {} }, 'missing: home[city] is required'],
  ])('holds the sent key of %j to its rules', (sent, refusal) => {
    expect(refusalOf(() => user.partial().parse(sent))).toEqual([refusal])
  })

  test('leaves the defaults below the root', () => {
    const { result } = parsed(user.partial(), { home: { city: 'Oslo' } })
    expect(result).toEqual({ home: { city: 'Oslo', zip: '0' } })
  })

  test('under required, needs at least one key', () => {
    const edit = filter({ user: required(user.partial()) })
    expect(refusalOf(() => edit.parse({ user: {} }))).toEqual(['missing: user is required'])
  })

  test('is undone for a key only by a declaration that speaks of its absence', () => {
    const patch = user.partial()
    for (const both of [filter(patch, 'name', 'plan'), filter('name', 'plan', patch, patch)]) {
      expect(parsed(both, {}).result).toEqual({})
    }
    const named = filter(patch, { name: required(String) })
    expect(refusalOf(() => named.parse({}))).toEqual(['missing: name is required'])
    const team = filter({ plan: withDefault(String, 'team') }, patch)
    expect(parsed(team, {}).result).toEqual({ plan: 'team' })
  })
})

test.each([
  [() => user.pick('nmae'), 'at nmae: pick() names a key that is not declared. Declared: bio, 7,'],
  [() => user.omit('bio', 'city'), 'at city: omit() names a key that is not declared'],
  [() => user.omit('toString'), 'omit() names a key that is not declared'],
  [() => filter().pick('a'), 'Declared: none'],
  [
    () => user.pick(['name']),
    "pick() takes keys, each as an argument, but got a list; write pick('a'",
  ],
  [() => user.omit({ name: true }), 'omit() takes keys, each as an argument, but got an object'],
  [() => user.partial('name'), 'partial() takes no keys'],
])('misuse is an InvalidFilter that says what to write (%#)', (call, message) => {
  const error = errorOf(call)
  expect(error).toBeInstanceOf(InvalidFilter)
  expect(error.message).toContain(message)
})
