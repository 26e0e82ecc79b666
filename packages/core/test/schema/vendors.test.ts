import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { scope, type } from 'arktype'
import Joi from 'joi'
import { filter, InvalidFilter, list, pipe, UploadedFile } from 'strong-parameters'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import { describe as describePlan } from '../../src/filter/json-schema/describe'
import { declareRoot } from '../../src/filter/plan/declare'
import { readOutline } from '../../src/schema/read-outline'
import { withoutUnnamedKeys } from '../../src/schema/unnamed'
import { errorOf, parsed, QUIET } from '../support/filtering'
import { standardSchema } from '../support/outcome'
import { ArkType2 } from './es-modules'
import { frozen, outcomeOf } from './support'

const { scope: scope2, type: type2 } = ArkType2

const parse = (schema, input) => parsed(filter(schema), frozen(input))
const many = (item) => Array.from({ length: 30_000 }, () => item)

/** The lines that are logged while `declared` parses each input. */
function warningsOf(declared, ...inputs) {
  const warn = jest.fn()
  for (const input of inputs) outcomeOf(declared, input, { logger: { warn } })
  return warn.mock.calls.flat()
}

describe('a whole Yup schema', () => {
  const named = yup.object({ name: yup.string() })

  test('loses unnamed keys when it is awaited, and when it is strict', async () => {
    const sent = { name: 'a', admin: true }
    for (const schema of [named, named.strict(), named.test(async () => true)]) {
      const onUnpermitted = jest.fn()
      expect(await filter(schema).parseAsync(sent, { onUnpermitted })).toEqual({ name: 'a' })
      expect(onUnpermitted.mock.calls).toMatchObject([[[{ path: ['admin'] }], {}]])
    }
  })

  test('names the keys that a condition adds, only when it holds', () => {
    const schema = yup.object({
      paid: yup.boolean(),
      // biome-ignore lint/suspicious/noThenProperty: Yup names the option so
      card: named.when('paid', { is: true, then: (card) => card.shape({ number: yup.string() }) }),
    })
    const card = { name: 'a', number: '1', x: 1 }
    expect(parse(schema, { paid: true, card }).dropped).toEqual(['card.x'])
    expect(parse(schema, { paid: false, card }).dropped).toEqual(['card.number', 'card.x'])
  })

  test('follows lazy for each value, and recursion', () => {
    const tree = yup.object({ kids: yup.array(yup.lazy((kid) => (kid.name ? named : tree))) })
    expect(parse(tree, { kids: [{ name: 'a', kids: [] }, { kids: [{ x: 1 }] }] })).toEqual({
      result: { kids: [{ name: 'a' }, { kids: [{}] }] },
      dropped: ['kids.0.kids', 'kids.1.kids.0.x'],
    })
    const root = yup.lazy(() => named)
    expect(parse(root, { name: 'a', x: 1 })).toEqual({ result: { name: 'a' }, dropped: ['x'] })
  })

  test('goes by the keys as they are after renaming and parsing', () => {
    const schema = yup.object({ firstName: yup.string(), meta: named.json() }).camelCase()
    expect(parse(schema, { first_name: 'a', is_admin: 1, meta: '{"name":"b","x":1}' })).toEqual({
      result: { firstName: 'a', meta: { name: 'b' } },
      dropped: ['meta.x', 'isAdmin'],
    })
  })

  test('filters the items of a tuple, and reports a row under the index that was sent', () => {
    const schema = yup.object({ pair: yup.tuple([yup.string(), named]), rows: yup.array(named) })
    expect(parse(schema, { pair: ['a', { x: 1 }] }).dropped).toEqual(['pair.1.x'])
    expect(parsed(filter(schema), 'rows[7][x]=1').dropped).toEqual(['rows.7.x'])
  })

  test('refuses or converts a list or an object that would make trim() throw', () => {
    const schema = yup.object({ name: yup.string().trim(), on: yup.boolean() })
    expect(outcomeOf(filter(schema), { name: { a: 1 } }).refused).toEqual(['invalid name'])
    expect(parsed(filter(schema), 'name=a&name=+b&on=on').result).toEqual({ name: 'b', on: true })
  })

  test('refuses a key __proto__ in text that it parses', () => {
    const schema = yup.object({ meta: yup.object({ user: named }).json() })
    const meta = '{"user":{"__proto__":{"admin":true}}}'
    expect(outcomeOf(filter(schema), { meta }).refused).toEqual(['invalid '])
  })

  test('lets no ref carry an unnamed key through', () => {
    const schema = yup.object({ before: yup.ref('user'), user: named, after: yup.ref('user') })
    const user = { name: 'a' }
    expect(parse(schema, { user: { name: 'a', admin: true } })).toEqual({
      result: { before: user, user, after: user },
      dropped: ['user.admin'],
    })
  })

  test('works with a condition that needs the value which it depends on', () => {
    const to = yup.date().when('from', ([from], date) => date.min(from))
    const range = yup.object({ from: yup.date(), to, on: yup.boolean() }).exact()
    const { result } = parsed(filter(range), 'from=2030-01-01&to=2030-01-02&on=on&_csrf=t')
    expect(result).toEqual({ from: expect.any(Date), to: expect.any(Date), on: true })
  })

  test('is open where it names no key, is mixed or asks for unknown keys', () => {
    const schema = yup.object({ a: yup.object(), b: yup.mixed(), c: named.unknown() })
    const sent = { a: { x: 1 }, b: { x: 1 }, c: { x: 1 } }
    expect(parse(schema, sent)).toEqual({ result: sent, dropped: [] })
  })

  test('reports what noUnknown strips, and exact still refuses, but not a CSRF token', () => {
    expect(parse(named.noUnknown(), { x: 1 })).toEqual({ result: {}, dropped: ['x'] })
    expect(outcomeOf(filter(named.exact()), { x: 1 })).toEqual({
      refused: ['invalid '],
      dropped: ['x'],
    })
    for (const schema of [named, named.exact()]) {
      expect(parse(schema, { _csrf: 't' })).toEqual({ result: {}, dropped: [] })
    }
  })

  test('has its issues at their paths, with indexes as numbers', () => {
    const schema = yup.object({ rows: yup.array(yup.object({ 'a.b': yup.string().required() })) })
    expect(errorOf(() => filter(schema).parse({ rows: [{}] })).issues).toMatchObject([
      { code: 'missing', path: ['rows', 0, 'a.b'] },
    ])
  })

  test.each(['constructor', 'toString', 'hasOwnProperty'])('gives no 500 for a key %s', (key) => {
    for (const input of [{ [key]: 1 }, { name: { [key]: 1 } }]) {
      expect(outcomeOf(filter(named.required()), input).value ?? {}).toEqual({})
    }
  })

  test.each(['constructor', 'toString', 'valueOf'])('removes and reports a stray %s', (key) => {
    const schema = yup.object({ rows: yup.array(yup.lazy(() => named)), any: yup.mixed() })
    const stray = { [key]: 1 }
    expect(parse(schema, { ...stray, rows: [{ name: 'a', ...stray }], any: stray })).toEqual({
      result: { rows: [{ name: 'a' }], any: stray },
      dropped: [`rows.0.${key}`, key],
    })
    expect(parse(named.unknown(), { ...stray, x: 1 })).toEqual({ result: { x: 1 }, dropped: [key] })
  })

  describe('with a condition on a stripped key', () => {
    const withNumber = (card) => card.shape({ number: yup.string().max(4).required() })
    const payment = (card, then = withNumber) =>
      yup.object({ paid: yup.boolean().strip(), card: card.when('paid', { is: true, then }) })

    test.each([named, yup.object()])('goes by the branch that the key chooses (%#)', (card) => {
      expect(parse(payment(card), { paid: true, card: { number: '1', admin: true } })).toEqual({
        result: { card: { number: '1' } },
        dropped: ['card.admin'],
      })
    })

    test.each([
      ['refuses the value', withNumber, '12345'],
      ['is async', (card) => withNumber(card).test(async () => Promise.reject(new Error())), '1'],
    ])('keeps no key of a branch that %s, as Yup has not run it', (_, then, number) => {
      expect(parse(payment(named, then), { paid: true, card: { number } })).toEqual({
        result: { card: {} },
        dropped: ['card.number'],
      })
    })

    test('goes by the schema that lazy chooses', () => {
      const shape = (key) => yup.object({ kind: yup.string().strip(), [key]: yup.string() })
      const rows = yup.array(yup.lazy(({ kind }) => shape(kind === 'a' ? 'a' : 'b')))
      expect(parse(rows, [{ kind: 'a', a: '1', b: '1' }])).toEqual({
        result: [{ a: '1' }],
        dropped: ['0.b'],
      })
    })
  })

  describe('with keys that the app adds', () => {
    test("keeps those of a default, but not the client's of the same name", () => {
      const schema = yup.object({ myMeta: named.default({ name: 'a', source: 'web' }) }).camelCase()
      expect(parse(schema, {})).toEqual({
        result: { myMeta: { name: 'a', source: 'web' } },
        dropped: [],
      })
      expect(parse(schema, { my_meta: { source: 'x' } })).toEqual({
        result: { myMeta: {} },
        dropped: ['myMeta.source'],
      })
    })

    test('keeps those of a transform, at any depth and after renaming', () => {
      const schema = yup
        .object({ firstName: yup.string(), age: yup.number(), user: named })
        .camelCase()
        .transform((sent) => ({
          ...sent,
          slug: `${sent.firstName.toLowerCase()}-${sent.age.trim()}`,
          user: { ...sent.user, role: 'member' },
        }))
      expect(parse(schema, { first_name: 'A', age: '7', is_admin: 1, user: { id: 1 } })).toEqual({
        result: { firstName: 'A', age: 7, slug: 'a-7', user: { role: 'member' } },
        dropped: ['user.id', 'isAdmin'],
      })
    })

    test("keeps those that a list's transform adds to its items", () => {
      const rows = yup.array(named).transform((list) => list.map((row, at) => ({ ...row, at })))
      expect(parse(rows, [{ x: 1 }])).toEqual({ result: [{ at: 0 }], dropped: ['0.x'] })
    })

    test.each([
      ['overwrites', (sent) => ({ ...sent, role: 'member' })],
      ['would give way to', (sent) => ({ role: 'member', ...sent })],
    ])("keeps the app's value where a transform %s the client's", (_, transform) => {
      const schema = named.json().camelCase().transform(transform)
      for (const user of [{ role: 'admin' }, { role: 'member' }, { Role: 1 }, '{"role":1}']) {
        expect(parse(yup.object({ user: schema }), { user })).toEqual({
          result: { user: { role: 'member' } },
          dropped: ['user.role'],
        })
      }
    })

    const asMember = (sent) => ({ userRole: 'member', ...sent })
    const mapEntries = (sent, map) => Object.fromEntries(Object.entries(sent).map(map))
    const trimKeys = (sent) => mapEntries(sent, ([key, value]) => [key.trim(), value])
    const trimAll = (sent) => mapEntries(sent, (entry) => entry.map((text) => text.trim()))
    const unprefix = (sent) => mapEntries(sent, ([key, value]) => [key.replace('x-', ''), value])

    test.each([
      ['a later transform', named.transform(asMember).camelCase(), { user_role: 'admin' }],
      [
        'the same one',
        named.transform((sent) => asMember(trimKeys(sent))),
        { ' userRole': 'admin' },
      ],
      [
        'unwrapping',
        named.transform(({ data }) => asMember(data)),
        { data: { userRole: 'admin' } },
      ],
      [
        'one that changes values too',
        named.transform((sent) => asMember(trimAll(sent))),
        { ' userRole': ' admin' },
      ],
      [
        'one that cuts off a prefix',
        named.transform((sent) => asMember(unprefix(sent))),
        { 'x-userRole': 'admin' },
      ],
    ])("keeps the app's value where %s renames the client's key to it", (_, schema, sent) => {
      expect(parse(schema, sent)).toEqual({ result: { userRole: 'member' }, dropped: ['userRole'] })
    })

    test("keeps the app's value where a named key has the same value as the client's", () => {
      const schema = yup
        .object({ active: yup.boolean() })
        .transform((sent) => ({ active: true, isAdmin: false, ...sent }))
        .camelCase()
      expect(parse(schema, { is_admin: true })).toEqual({
        result: { active: true, isAdmin: false },
        dropped: ['isAdmin'],
      })
    })

    const adding = (schema, make) => schema.transform((sent) => ({ ...sent, made: make(sent) }))
    const inCents = yup.number().transform((price) => price * 100)

    test.each([
      [
        'values that their fields convert',
        adding(yup.object({ rows: yup.array(yup.object({ price: inCents })) }), ({ rows }) =>
          rows.reduce((sum, { price }) => sum + price, 0),
        ),
        { rows: [{ price: 5 }] },
      ],
      [
        'a nested date',
        adding(yup.object({ on: yup.object({ day: yup.date() }) }), ({ on }) => `day-${on.day}`),
        { on: { day: '2030-02-03' } },
      ],
      [
        'a key that has a default',
        adding(yup.object({ role: yup.string().default('member') }), (sent) => 'role' in sent),
        {},
      ],
      [
        'a key that is renamed afterwards',
        adding(
          yup.object({ firstName: yup.string() }),
          (sent) => `Hi ${sent.first_name}`,
        ).camelCase(),
        { first_name: 'Ada' },
      ],
      [
        'text that is split',
        adding(yup.object({ tags: yup.array().json() }), ({ tags }) => tags.split(',').length),
        { tags: '[1,2]' },
      ],
      [
        'wrapped data',
        named.transform(({ data }) => ({ ...data, made: String(data?.name).toLowerCase() })),
        { data: { name: 'Ada' } },
      ],
    ])("gives Yup's own value to a key that is made from %s", (_, schema, sent) => {
      const result = schema.validateSync(sent)
      expect(parse(schema, sent)).toEqual({ result, dropped: [] })
      expect(parse(schema, { ...sent, stray: 'x' }).result).toEqual(result)
    })

    test('converts nested values only once for a key that it adds', () => {
      const schema = yup
        .object({ rows: yup.array(yup.object({ price: yup.number() })) })
        .transform(({ rows, ...rest }) => ({
          ...rest,
          rows: rows.map(({ price }) => ({ price: price * 100 })),
          total: rows.reduce((sum, { price }) => sum + price, 0),
        }))
      const [sent, result] = [{ rows: [{ price: 5 }] }, { rows: [{ price: 500 }], total: 5 }]
      expect(parse(schema, sent)).toEqual({ result, dropped: [] })
      expect(parse(schema, { ...sent, shown: 5 })).toEqual({ result, dropped: ['shown'] })
      expect(parse(schema, { ...sent, total: 1 })).toEqual({ result, dropped: ['total'] })
    })

    test('keeps a key that is made from a nested key with strip()', () => {
      const user = yup.object({ secret: yup.string().strip() })
      const schema = adding(yup.object({ user }), (sent) => sent.user.secret?.length)
      expect(parse(schema, { user: { secret: 'abc' } })).toEqual({
        result: { user: {}, made: 3 },
        dropped: [],
      })
    })

    test.each(['stray', 'any'])('bears JSON of any depth under the key %s', (key) => {
      const user = yup.object({ any: yup.mixed() }).json()
      const text = `{"${key}":${'['.repeat(100_000)}${']'.repeat(100_000)},"x":1}`
      const result = filter(yup.object({ user })).parse({ user: text }, QUIET)
      expect(Object.keys(result.user)).toEqual(key === 'any' ? ['any'] : [])
    })

    test('keeps a new value that a named key shares', () => {
      let runs = 0
      const schema = yup.object({ id: yup.number() }).transform((sent) => {
        runs++
        return { ...sent, id: runs, url: `/users/${runs}` }
      })
      expect(filter(schema).parse({ stray: 'x' }, QUIET)).toEqual({
        id: 1,
        url: '/users/1',
      })
    })

    test('reports nothing for a value that is new at each run', () => {
      let id = 0
      const schema = named.transform((sent) => ({ ...sent, id: ++id }))
      expect(filter(schema).parse({}, { onUnpermitted: 'raise' })).toEqual({
        id: expect.any(Number),
      })
    })

    test("removes the client's keys that a transform has moved", () => {
      const schema = yup.object({ user: named }).transform((sent) => ({ ...sent, ...sent.user }))
      expect(parse(schema, { user: { admin: true } })).toEqual({
        result: { user: {} },
        dropped: ['user.admin', 'admin'],
      })
      const parsing = named.transform((text) => JSON.parse(text))
      expect(parse(yup.object({ user: parsing }), { user: '{"admin":true}' })).toEqual({
        result: { user: {} },
        dropped: ['user.admin'],
      })
    })

    test("counts every key as the client's if a transform throws when it is run again", () => {
      // Only Yup itself passes a `path`.
      const byPath = (sent, _original, _schema, { path }) => ({ user: sent[path.trim()] })
      const schema = yup.object({ post: yup.object({ user: named }).transform(byPath) })
      expect(parse(schema, { post: { post: { admin: true } } })).toEqual({
        result: { post: { user: {} } },
        dropped: ['post.user.admin'],
      })
    })

    test('takes nothing for a default where strict() has skipped a transform', () => {
      const schema = yup.object({ user: named }).constantCase().strict()
      expect(parse(schema, { user: { admin: true } }).result).toEqual({ user: {} })
    })
  })

  test("that is async or throws is the programmer's mistake in parse", () => {
    expect(() => filter(named.test(async () => true)).parse({})).toThrow('use parseAsync')
    const broken = named.test(() => JSON.parse('{'))
    expect(() => filter(broken).parse({})).toThrow(InvalidFilter)
  })

  test('is published as JSON Schema', () => {
    const schema = yup.object({
      age: yup.number().integer().min(1).required(),
      tag: yup.string().oneOf(['a']).nullable(),
    })
    expect(filter(schema).toJSONSchema()).toMatchObject({
      properties: {
        age: { type: 'integer', minimum: 1 },
        tag: { anyOf: [{ type: 'string', enum: ['a'] }, { type: 'null' }] },
      },
      required: ['age'],
    })
  })
})

describe('a whole Joi schema', () => {
  const named = Joi.object({ name: Joi.string() })
  const sent = { name: 'a', x: { y: 1 } }

  test.each([
    ['unknown()', named.unknown()],
    ['allowUnknown', named.prefs({ allowUnknown: true })],
    ['no keys', Joi.object()],
    ['a pattern with a flag', named.pattern(/^X/i, Joi.any())],
    ['a schema for its keys', named.pattern(Joi.string(), Joi.any())],
  ])('with %s keeps an extra key, unreported', (_, schema) => {
    expect(parse(schema, sent)).toEqual({ result: sent, dropped: [] })
    expect(parse(Joi.object({ rows: Joi.array().items(schema) }), { rows: [sent] })).toEqual({
      result: { rows: [sent] },
      dropped: [],
    })
  })

  test('is not open below an open object, unless a preference says so', () => {
    const outer = Joi.object({ user: named })
    expect(outcomeOf(filter(outer.unknown()), { user: sent }).refused).toEqual(['invalid user.x'])
    expect(parse(outer.prefs({ allowUnknown: true }), { user: sent }).dropped).toEqual([])
  })

  test('with stripUnknown loses the key, and reports it', () => {
    const schema = named.prefs({ stripUnknown: true, allowUnknown: true })
    expect(parse(schema, sent)).toEqual({ result: { name: 'a' }, dropped: ['x'] })
  })

  test('names a key that it renames, and those of a condition', () => {
    const schema = Joi.object({
      n: Joi.number(),
      // biome-ignore lint/suspicious/noThenProperty: Joi names the option so
      user: named.when('n', { is: 1, then: Joi.object({ on: Joi.boolean() }) }),
    })
    expect(parsed(filter(schema.rename('count', 'n')), 'count=1&user[name]=a&user[on]=on')).toEqual(
      {
        result: { n: 1, user: { name: 'a', on: true } },
        dropped: [],
      },
    )
  })

  test.each(['#tree', '/'])('follows the link %s', (link) => {
    const tree = Joi.object({ on: Joi.boolean(), kid: Joi.link(link) }).id('tree')
    expect(parsed(filter(tree), '_csrf=t&kid[kid][on]=on').result).toEqual({
      kid: { kid: { on: true } },
    })
  })

  test.each([
    ['JSON', { tags: [1, 2], name: 'too long' }],
    ['text', 'tags[0][a]=1&tags[1][a]=1&name=too+long'],
  ])('runs no rule after the first issue, for %s', (_, input) => {
    const later = jest.fn()
    const tags = Joi.array().items(Joi.string()).unique(later)
    const name = Joi.string().max(3).custom(later)
    for (const schema of [Joi.object({ tags, name }), Joi.object({ name, tags })]) {
      for (const each of [schema, schema.prefs({ abortEarly: true })]) {
        expect(outcomeOf(filter(each), input).refused).toHaveLength(1)
      }
    }
    expect(later).not.toHaveBeenCalled()
  })

  test('gives every issue if it asks to', () => {
    const schema = Joi.object({ a: Joi.string(), b: Joi.string() }).prefs({ abortEarly: false })
    expect(outcomeOf(filter(schema), { a: 1, b: 1 }).refused).toEqual(['invalid a', 'invalid b'])
  })

  test('still reads text by its own rules after the issue at which it stopped', () => {
    const schema = Joi.object({
      on: Joi.boolean(),
      day: Joi.date().iso().raw(),
      n: Joi.number().raw(),
      size: Joi.number().allow(null).empty('').default(5),
      blank: Joi.date(),
      strict: Joi.date().strict(),
    })
    const text = 'on=on&day=2030-02-03&n=1&size=&blank=&strict=2030-02-03'
    expect(parsed(filter(schema), text).result).toEqual({
      on: true,
      day: '2030-02-03',
      n: '1',
      size: 5,
      strict: new Date('2030-02-03'),
    })
  })

  test('loses the keys that it strips from a raw() object, and still refuses them if strict', () => {
    const stripping = named.raw().prefs({ stripUnknown: true })
    expect(parse(stripping, sent)).toEqual({ result: { name: 'a' }, dropped: ['x'] })
    expect(parse(Joi.object({ rows: Joi.array().items(stripping) }), { rows: [sent] })).toEqual({
      result: { rows: [{ name: 'a' }] },
      dropped: ['rows.0.x'],
    })
    expect(outcomeOf(filter(named.raw()), sent).refused).toEqual(['invalid x'])
  })

  test('reports the keys that it strips from a single() item', () => {
    const rows = Joi.array().items(named).single()
    const schema = Joi.object({ rows }).prefs({ stripUnknown: true })
    const result = { rows: [{ name: 'a' }] }
    expect(parse(schema, { rows: sent })).toEqual({ result, dropped: ['rows.x'] })
    expect(parsed(filter(schema), 'rows[0][name]=a')).toEqual({ result, dropped: [] })
  })

  test('awaits its external rules', async () => {
    const schema = Joi.object({ on: Joi.boolean().external(async (on) => `${on}`) })
    expect(await filter(schema).parseAsync(new URLSearchParams('on=on'))).toEqual({ on: 'true' })
  })
})

describe('a whole ArkType 2.0 schema', () => {
  test('follows recursion, also from another scope', () => {
    const { tree } = scope2({ tree: { id: 'number', 'kids?': 'tree[]' } }).export()
    expect(parse(type2({ tree }), { tree: { id: 1, kids: [{ id: 2, x: 1 }] } })).toEqual({
      result: { tree: { id: 1, kids: [{ id: 2 }] } },
      dropped: ['tree.kids.0.x'],
    })
  })

  test('goes by the alternative that fits, and filters tuples and records', () => {
    const schema = type2({
      shape: type2({ is: "'circle'", radius: 'number' }).or({ is: "'box'", side: 'number' }),
      pair: ['string', { a: 'number' }],
      map: { '[string]': { a: 'number' } },
      some: { '[/^x/]': 'number' },
      any: 'object',
    })
    const item = { a: 1, b: 1 }
    const shape = { is: 'box', side: 1, radius: 1 }
    const sent = { shape, pair: ['a', item], map: { k: item }, some: { x: 1, y: 1 }, any: item }
    expect(parse(schema, sent).dropped).toEqual(['shape.radius', 'pair.1.b', 'map.k.b', 'some.y'])
  })

  test('refuses a list for an object, and an unknown key if it is strict', () => {
    const schema = type2({ '+': 'reject', p: { 'a?': 'string' } })
    expect(outcomeOf(filter(schema), { p: [{ admin: 1 }] }).refused).toEqual(['invalid p'])
    expect(outcomeOf(filter(schema), { p: {}, x: 1, _csrf: 't' }).refused).toEqual(['invalid x'])
  })
})

test.each([
  ['ArkType', type],
  ['ArkType 2.0', type2],
])('no morph of %s carries an unnamed key through, even into the same type', (_, type) => {
  const user = type({ name: 'string' })
  const schema = user.pipe((sent) => ({ ...sent, copy: sent }), user)
  expect(parse(schema, { name: 'a', admin: true }).result).toEqual({
    name: 'a',
    copy: { name: 'a' },
  })
})

test.each([
  ['Yup', yup.object({ r: yup.array(yup.object({ a: yup.string().required() })) })],
  ['Joi', Joi.object({ r: Joi.array().items(Joi.object({ a: Joi.string().required() })) })],
  ['ArkType 2.0', type2({ r: type2({ a: 'string' }).array() })],
])('%s builds no issue for each of very many wrong items', (_, schema) => {
  const { issues } = errorOf(() => filter({ x: list(schema) }).parse({ x: [{ r: many({}) }] }))
  expect(issues[0].path).toEqual(['x', 0, 'r', 0, 'a'])
  expect(issues.length).toBe(schema['~standard'].vendor === 'arktype' ? 100 : 1)
})

test.each([
  ['Valibot', toStandardJsonSchema(v.object({ f: v.instance(UploadedFile), at: v.date() }))],
  ['ArkType 2.0', type2({ f: type2.instanceOf(UploadedFile), at: 'Date' })],
])('API docs show an upload in %s as binary, and a date as a string', (_, schema) => {
  const dialect = { target: 'draft-2020-12', side: 'docs', closed: false }
  expect(describePlan(declareRoot([schema]), dialect).properties).toEqual({
    f: { type: 'string', format: 'binary' },
    at: { type: 'string', format: 'date-time' },
  })
})

describe('a schema of an unknown library', () => {
  const keeping = (jsonSchema?) => standardSchema((value) => ({ value }), jsonSchema)

  test("gets one warning if it is whole and doesn't describe its keys", () => {
    expect(warningsOf(filter(keeping()), { a: 1 }, { b: 1 })).toEqual([
      expect.stringMatching(/whole schema of "test" doesn't describe its keys.*pipe\(/),
    ])
  })

  test('gets none under a key, after a filter, or if it describes them', () => {
    const input = () => ({ type: 'object', properties: { a: {} } })
    for (const declared of [
      filter({ a: keeping() }),
      filter({ a: pipe({ b: Number }, keeping()) }),
      filter(keeping({ input })),
    ]) {
      expect(warningsOf(declared, { a: { b: 1 } })).toEqual([])
    }
  })

  test('loses a key that its JSON Schema forbids, though it accepts it', () => {
    const input = () => ({ properties: { a: {} }, additionalProperties: false })
    expect(parse(keeping({ input }), { a: 1, b: 1 })).toEqual({ result: { a: 1 }, dropped: ['b'] })
  })

  test('is what a Yup schema becomes when only its standard interface is left', async () => {
    const warn = jest.fn()
    const wrapped = { '~standard': yup.object({ a: yup.string() })['~standard'] }
    await filter(wrapped).parseAsync({ a: 'a' }, { logger: { warn } })
    expect(warn.mock.calls).toEqual([[expect.stringContaining('"yup" doesn\'t describe its keys')]])
  })
})

describe('a library that has lost a private field', () => {
  /** The real schema, with one member hidden from this package alone. */
  const hiding = (object, name) =>
    new Proxy(
      {},
      {
        has: (_, key) => key !== name && key in object,
        get: (_, key) => (key === name ? undefined : object[key]),
      },
    )
  const replacing = (object, name, value) =>
    new Proxy(hiding(object), { get: (_, key) => (key === name ? value : object[key]) })

  test.each(['run', 'def', 'bag'])('is warned of once, and still filters: Zod, %s', (field) => {
    const real = z.object({ a: z.number() })
    const declared = filter(replacing(real, '_zod', hiding(real._zod, field)))
    expect(warningsOf(declared, { a: 1 }, { a: 2 })).toEqual([
      expect.stringContaining(`Zod lacks _zod.${field}`),
    ])
    expect(parsed(declared, { a: 1, b: 1 })).toEqual({ result: { a: 1 }, dropped: ['b'] })
  })

  test('is warned of once: Zod, a lazy schema and a check', () => {
    const lazy = z.lazy(() => z.string())
    const refined = z.string().refine(() => true)
    const [check] = refined.def.checks
    const def = { ...refined.def, checks: [{ _zod: hiding(check._zod, 'check') }] }
    for (const [real, _zod, field] of [
      [lazy, hiding(lazy._zod, 'innerType'), 'innerType'],
      [refined, replacing(refined._zod, 'def', def), 'check'],
    ]) {
      expect(warningsOf(filter({ a: replacing(real, '_zod', _zod) }), { a: 'a' })).toEqual([
        expect.stringContaining(`Zod lacks _zod.${field}`),
      ])
    }
  })

  test('is warned of once: Valibot', () => {
    const declared = filter(hiding(v.object({ a: v.number() }), '~run'))
    expect(warningsOf(declared, { a: 1 }, { a: 2 })).toEqual([
      expect.stringContaining('Valibot lacks ~run'),
    ])
  })

  test.each(['failFast', 'errN'])('is warned of once, and still filters: ArkType, %s', (field) => {
    const real = scope({}).type({ a: 'number[]' })
    const unknown = {
      pipe: (morph) => type('unknown').pipe((value, state) => morph(value, hiding(state, field))),
    }
    const declared = filter(replacing(real, '$', { type: () => unknown }))
    expect(warningsOf(declared, { a: [] }, { a: [] })).toEqual([
      expect.stringContaining('ArkType lacks failFast'),
    ])
    expect(parsed(declared, { a: [], b: 1 }).dropped).toEqual(['b'])
  })

  test('is warned of where the keys of a recursive type are unknown: ArkType 2.0', () => {
    const { tree } = scope2({ tree: { 'kids?': 'tree[]' } }).export()
    expect(warningsOf(filter(hiding(tree, 'references')), { kids: [] })).toEqual([
      expect.stringContaining('"arktype" doesn\'t describe its keys'),
    ])
  })
})

test('a bare JSON Schema is enough to remove the keys that it does not name', () => {
  const pet = { properties: { kind: {} } }
  const { root } = readOutline({
    properties: { pets: { items: { $ref: '#/$defs/pet' } } },
    $defs: { pet },
  })
  const sent = frozen({ pets: [{ kind: 'cat', price: 1 }], admin: true })
  expect(withoutUnnamedKeys(root, sent)).toEqual({ pets: [{ kind: 'cat' }] })
})
