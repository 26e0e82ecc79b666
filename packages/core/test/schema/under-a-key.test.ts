import { type } from 'arktype'
import Joi from 'joi'
import {
  either,
  filter,
  jsonField,
  list,
  nullable,
  optional,
  pipe,
  record,
  required,
  withDefault,
} from 'strong-parameters'
import * as yup from 'yup'
import { expected, parsed, permitted, refusalOf } from '../support/filtering'
import { describedAs } from '../support/outcome'
import { ArkType2 } from './es-modules'
import { frozen } from './support'

const arkUser = (type) => type({ name: 'string', 'pets?': type({ kind: 'string' }).array() })
const yupUser = yup.object({
  name: yup.string().required(),
  pets: yup.array(yup.object({ kind: yup.string() })),
})
const joiUser = Joi.object({
  name: Joi.string(),
  pets: Joi.array().items(Joi.object({ kind: Joi.string() })),
})

const SENT = frozen({ name: 'Ada', pets: [{ kind: 'cat', price: 1 }], admin: true })
const NAMED = { name: 'Ada', pets: [{ kind: 'cat' }] }

describe.each([
  ['Yup', yupUser],
  ['ArkType', arkUser(type)],
  ['ArkType with a morph', arkUser(type).pipe((user) => ({ ...user }))],
  ['ArkType 2.0', arkUser(ArkType2.type)],
  ['Joi with raw()', joiUser.raw().prefs({ stripUnknown: true })],
  [
    'another library',
    describedAs({ properties: { name: {}, pets: { items: { properties: { kind: {} } } } } }),
  ],
])('a schema of %s', (_, user) => {
  const same = (value) => value

  test.each([
    ['under a key', user, same],
    ['in required', required(user), same],
    ['in optional', optional(user), same],
    ['in nullable', nullable(user), same],
    ['in withDefault', withDefault(user, { name: 'x' }), same],
    ['in either', either(Number, user), same],
    ['in jsonField', jsonField(user), same],
    ['first in a pipe', pipe(user, describedAs({})), same],
    ['after an open filter', pipe({}, user), same],
    ['in a list', list(user), (value) => [value]],
    ['in a record', record(user), (value) => ({ k: value })],
    ['in rows', [[{ user }]], (value) => [{ user: value }]],
  ])('loses its unnamed keys without a report: %s', (_, x, wrap) => {
    expect(parsed(filter({ x }), { x: wrap(SENT) })).toEqual({
      result: { x: wrap(NAMED) },
      dropped: [],
    })
  })

  test('loses them in a form, in permit and expect, and when awaited', async () => {
    const declared = filter({ user })
    const form = 'user[name]=Ada&user[pets][][kind]=cat&user[pets][][price]=1&user[admin]=1'
    expect(parsed(declared, form).result).toEqual({ user: NAMED })
    expect(permitted({ user: SENT }, { user }).result).toEqual({ user: NAMED })
    expect(expected({ user: SENT }, { user }).result).toEqual(NAMED)
    const raising = declared.with({ onUnpermitted: 'raise' })
    expect(await raising.parseAsync({ user: SENT })).toEqual({ user: NAMED })
  })

  test('leaves the keys that a filter before it names', () => {
    const declared = filter({ x: pipe({ name: String, note: String }, user) })
    expect(parsed(declared, { x: { name: 'Ada', note: 'hi', admin: true } })).toEqual({
      result: { x: { name: 'Ada', note: 'hi' } },
      dropped: ['x.admin'],
    })
  })
})

test("a PATCH made of a Yup schema's fields loses the unnamed keys of a nested object", () => {
  const patch = filter(yup.object({ id: yup.number().required(), user: yupUser }).fields).partial()
  expect(parsed(patch, { user: SENT }).result).toEqual({ user: NAMED })
})

test.each([
  ["Yup's mixed()", yup.mixed()],
  ["Yup's object() without keys", yup.object()],
  ["Yup's unknown()", yup.object({ name: yup.string() }).unknown()],
  ["ArkType's object", type('object')],
  ["ArkType's record", type('Record<string, unknown>')],
  ["ArkType's JSON object", type('object.json')],
  ["ArkType 2.0's object", ArkType2.type('object')],
])('%s stays open under a key', (_, x) => {
  expect(parsed(filter({ x }), { x: SENT }).result).toEqual({ x: SENT })
})

test.each([
  ['ArkType', type],
  ['ArkType 2.0', ArkType2.type],
])('a list that %s takes for an object is refused under a key', (_, type) => {
  const declared = filter({ x: type({ 'bio?': 'string' }) })
  expect(refusalOf(() => declared.parse({ x: [{ admin: true }] }))).toEqual([
    'invalid: x must be an object, but got a list',
  ])
})

test('a Filter after an open filter decides its own keys', () => {
  const declared = filter({ x: pipe({}, filter({ k: record(Number, { keys: /^a$/i }) })) })
  expect(parsed(declared, { x: { k: { A: 1 } } }).result).toEqual({ x: { k: { A: 1 } } })
})
