import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import Joi from 'joi'
import { filter } from 'strong-parameters'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { z as z3 } from 'zod3'
import { warmUp } from '../support/filtering'
import { ArkType2, Effect3, Effect4 } from './es-modules'
import { outcomeOf } from './support'

// Every library gets the same schema and the same input. What happens must be what the table in
// docs/reference/schemas.md says.

const zodUser = (z) =>
  z.object({
    name: z.string(),
    age: z.optional(z.number()),
    active: z.optional(z.boolean()),
    tags: z.optional(z.array(z.string())),
    due: z.optional(z.date()),
    pets: z.optional(z.array(z.object({ kind: z.string() }))),
  })

const arkUser = (type) =>
  type({
    name: 'string',
    'age?': 'number',
    'active?': 'boolean',
    'tags?': 'string[]',
    'due?': 'Date',
    'pets?': type({ kind: 'string' }).array(),
  })

const effectUser = (S, optional, date) =>
  S.Struct({
    name: S.String,
    age: optional(S.Number),
    active: optional(S.Boolean),
    tags: optional(S.Array(S.String)),
    due: optional(date),
    pets: optional(S.Array(S.Struct({ kind: S.String }))),
  })

const effect4 = Effect4.toStandardSchemaV1(effectUser(Effect4, Effect4.optionalKey, Effect4.Date))

const LIBRARIES = [
  ['Zod 4', 'zod', zodUser(z)],
  ['Zod Mini', 'zod', zodUser(mini)],
  ['Zod 3', 'zod3', zodUser(z3)],
  ['Valibot, in `toStandardJsonSchema`', 'valibot', toStandardJsonSchema(zodUser(v))],
  ['Valibot', 'valibot', zodUser(v)],
  ['ArkType', 'arktype', arkUser(type)],
  ['ArkType 2.0', 'arktype2', arkUser(ArkType2.type)],
  [
    'Yup',
    'yup',
    yup.object({
      name: yup.string().required(),
      age: yup.number(),
      active: yup.boolean(),
      tags: yup.array(yup.string()),
      due: yup.date(),
      pets: yup.array(yup.object({ kind: yup.string().required() })),
    }),
  ],
  [
    'Joi',
    'joi',
    Joi.object({
      name: Joi.string().required(),
      age: Joi.number(),
      active: Joi.boolean(),
      tags: Joi.array().items(Joi.string()),
      due: Joi.date(),
      pets: Joi.array().items(Joi.object({ kind: Joi.string().required() })),
    }),
  ],
  ['Effect 4, in `toStandardJSONSchemaV1`', 'effect', Effect4.toStandardJSONSchemaV1(effect4)],
  ['Effect 4', 'effect', effect4],
  [
    'Effect 3',
    'effect3',
    Effect3.standardSchemaV1(effectUser(Effect3, Effect3.optional, Effect3.DateFromSelf)),
  ],
]

const TABLE = (() => {
  const page = readFileSync(join(__dirname, '../../../../docs/reference/schemas.md'), 'utf8')
  const [header, , ...rows] = /^\| Library +\|.*?\n\n/ms
    .exec(page)[0]
    .trim()
    .split('\n')
    .map((line) => line.split(/\s*\|\s*/).slice(1, -1))
  return rows.map((cells) => Object.fromEntries(cells.map((cell, at) => [header[at], cell])))
})()

function formOf(query) {
  const form = new FormData()
  for (const [name, value] of new URLSearchParams(query)) form.append(name, value)
  return form
}

const TEXT_SOURCES = [
  ['a query', (query) => new URLSearchParams(query)],
  ['a form', formOf],
]

const NAMED = { name: 'Ada', pets: [{ kind: 'cat' }] }
const DUE = '2030-02-03T04:05:00Z'

test('the table has a row for each library, and no other', () => {
  expect(TABLE.map((row) => row.Library)).toEqual(LIBRARIES.map(([name]) => name))
})

describe.each(LIBRARIES)('%s', (name, installedAs, schema) => {
  const row = TABLE.find((each) => each.Library === name)

  /** The outcome, which must be the same once the filter is warm, and come with no warning. */
  function outcome(input, declared = filter(schema)) {
    const warn = jest.fn()
    const run = () => outcomeOf(declared, input, { logger: { warn } })
    const cold = run()
    warmUp(run)
    expect(run()).toEqual(cold)
    expect(warn).not.toHaveBeenCalled()
    return cold
  }

  function expectUnnamed(actual, paths) {
    const fates = {
      removed: { value: NAMED },
      // Joi, which alone refuses them, stops at its first issue.
      refused: { refused: [`invalid ${paths[0]}`] },
    }
    const dropped = { yes: paths, no: [] }[row.Reported]
    expect(actual).toEqual({ ...fates[row['Unnamed keys']], dropped })
  }

  test('is tested in the version that the table gives', () => {
    const manifest = join(__dirname, '../../node_modules', installedAs, 'package.json')
    const { version } = JSON.parse(readFileSync(manifest, 'utf8'))
    expect(version.split('.', 2).join('.')).toBe(row['Tested with'])
  })

  test('passes JSON that has only named keys', () => {
    const user = { ...NAMED, age: 36, active: true, tags: ['a'] }
    expect(outcome(user)).toEqual({ value: user, dropped: [] })
  })

  test('lets no unnamed key of JSON through, at any depth', () => {
    const sent = { name: 'Ada', pets: [{ kind: 'cat', price: 1 }], admin: true }
    expectUnnamed(outcome(sent), ['pets.0.price', 'admin'])
  })

  test.each(TEXT_SOURCES)('lets no unnamed key of %s through, at any depth', (_, source) => {
    const sent = source('name=Ada&pets[][kind]=cat&pets[][price]=1&admin=1')
    expectUnnamed(outcome(sent), ['pets.0.price', 'admin'])
  })

  test.each(TEXT_SOURCES)('converts the text of %s if the table says so', (_, source) => {
    const actual = outcome(source('name=007&age=36&active=on&tags=a&pets[4][kind]=cat'))
    const expected = {
      yes: { value: { ...NAMED, name: '007', age: 36, active: true, tags: ['a'] }, dropped: [] },
      no: { refused: expect.arrayContaining(['invalid age', 'invalid tags']), dropped: [] },
    }
    expect(actual).toEqual(expected[row['Text converted']])
  })

  test.each(TEXT_SOURCES)('takes a refused blank of %s as absent, if it converts', (_, source) => {
    const { value } = outcome(source('name=Ada&age=&active='))
    expect(value).toEqual(row['Text converted'] === 'yes' ? { name: 'Ada' } : undefined)
  })

  test.each([
    ['JSON', { name: 'Ada', due: DUE }],
    ...TEXT_SOURCES.map(([kind, source]) => [kind, source(`name=Ada&due=${DUE}`)]),
  ])('reads a date from %s if the table says so', (_, input) => {
    const { value, refused } = outcome(input)
    if (row['Dates read'] === 'yes') expect(value.due.getTime()).toBe(Date.parse(DUE))
    else expect([row['Dates read'], refused[0]]).toEqual(['no', 'invalid due'])
  })

  test('under a key, does with unnamed keys what the table says', () => {
    const sent = { user: { name: 'Ada', admin: true } }
    const fates = {
      removed: { value: { user: { name: 'Ada' } } },
      refused: { refused: ['invalid user.admin'] },
    }
    const expected = { ...fates[row['Bare, under a key']], dropped: [] }
    expect(outcome(sent, filter({ user: schema }))).toEqual(expected)
    const { value } = outcome(sent, filter({ user: filter(schema) }))
    expect(value).toEqual(row['Unnamed keys'] === 'removed' ? fates.removed.value : undefined)
  })
})
