import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import Joi from 'joi'
import { filter, InvalidFilter, InvalidParameter, UploadedFile } from 'strong-parameters'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { z as z3 } from 'zod3'
import { NOTHING_SENT } from '../../src/data/values'
import { errorOf, warmUp } from '../support/filtering'
import { standardSchema } from '../support/outcome'
import { ArkType2, Effect3, Effect4 } from './es-modules'
import { outcomeOf } from './support'

const throwing = (error) => () => {
  throw error
}

describe('an absent body', () => {
  const named = (z) => z.object({ name: z.string() })
  const joiUser = Joi.object({ name: Joi.string().required() })
  const yupUser = yup.object({ name: yup.string().required() })
  const effect = (S) => S.UndefinedOr(S.Struct({ name: S.String }))

  test.each([
    ['Zod', named(z).optional()],
    ['Zod, for a list', z.array(z.string()).optional()],
    ['Zod Mini', mini.optional(named(mini))],
    ['Zod 3', named(z3).optional()],
    ['Valibot', v.optional(named(v))],
    ['ArkType', type({ name: 'string' }).or('undefined')],
    ['ArkType 2.0', ArkType2.type({ name: 'string' }).or('undefined')],
    ['Yup', yupUser.default(undefined)],
    ['Joi', joiUser.optional()],
    ['Effect 4', Effect4.toStandardSchemaV1(effect(Effect4))],
    ['Effect 3', Effect3.standardSchemaV1(effect(Effect3))],
  ])('is undefined for an optional schema of %s, which still refuses {}', async (_, schema) => {
    const declared = filter(schema)
    expect(outcomeOf(declared, NOTHING_SENT)).toEqual({ value: undefined, dropped: [] })
    expect(await declared.parseAsync(NOTHING_SENT)).toBeUndefined()
    expect(outcomeOf(declared, {}).refused).not.toEqual(undefined)
  })

  test.each([
    ['Zod', named(z).default({ name: 'guest' })],
    ['Joi', joiUser.default({ name: 'guest' })],
  ])('gets the default of a schema of %s, also once that is warm', (_, schema) => {
    const declared = filter(schema)
    expect(declared.parse(NOTHING_SENT)).toEqual({ name: 'guest' })
    warmUp(() => declared.parse(NOTHING_SENT))
    expect(declared.parse(NOTHING_SENT)).toEqual({ name: 'guest' })
  })

  test('is {} for a schema that takes both', () => {
    expect(filter(named(z).partial().optional()).parse(NOTHING_SENT)).toEqual({})
  })

  test.each([
    ['is not optional', named(z)],
    ['throws at undefined', z.preprocess((body) => ({ name: body.title }), named(z))],
    ['rejects at undefined', z.preprocess(async (body) => ({ name: body.title }), named(z))],
    ["is only optional by Joi's default", joiUser],
    ["is only optional by Yup's default", yupUser.strict()],
  ])('is refused for its missing keys if the schema %s', async (_, schema) => {
    const error = await filter(schema)
      .parseAsync(NOTHING_SENT)
      .catch((error) => error)
    expect(error.issues).toMatchObject([{ code: 'missing', path: ['name'] }])
  })

  test('is refused by a synchronous call too, if the schema throws at undefined', () => {
    const schema = z.preprocess((body) => ({ name: body.title }), named(z))
    expect(outcomeOf(filter(schema), NOTHING_SENT).refused).toEqual(['missing name'])
  })
})

describe('an upload', () => {
  function formWith(...names) {
    const form = new FormData()
    for (const name of names) form.append(name, new File(['abc'], 'a.png', { type: 'image/png' }))
    return form
  }

  test.each([
    ['z.file()', z.file().min(3).max(3).mime('image/png')],
    ['z.file() in a union', z.union([z.file(), z.literal('')])],
    ['z.file() in a list', z.array(z.file())],
    ['z.instanceof(Blob)', z.instanceof(Blob)],
    ["Zod Mini's file()", mini.file()],
    ["Zod 3's instanceof(File)", z3.instanceof(File, { message: 'Choose a picture' })],
    ["Valibot's file()", v.pipe(v.file(), v.maxSize(3))],
    ["Valibot's blob()", toStandardJsonSchema(v.blob())],
    ["ArkType's File", type.instanceOf(File)],
    ["ArkType 2.0's File", ArkType2.type.instanceOf(File)],
    ['a test of Yup', yup.mixed().test((value) => value instanceof File)],
    ["Joi's instance(File)", Joi.object().instance(File)],
    ["Effect 4's File", Effect4.toStandardSchemaV1(Effect4.instanceOf(File))],
    ["Effect 3's File", Effect3.standardSchemaV1(Effect3.instanceOf(File))],
  ])("for %s is the programmer's error, which shows the cure", async (_, avatar) => {
    const declared = filter({ avatar })
    const form = formWith('avatar')
    const errors = [
      errorOf(() => declared.parse(form)),
      await declared.parseAsync(form).catch((e) => e),
    ]
    for (const error of errors) {
      expect(error).toBeInstanceOf(InvalidFilter)
      expect(error.message).toMatch(/at avatar.*instanceof\(UploadedFile\).*file\.size.*file\.type/)
    }
  })

  test('is named by its path in a whole schema', () => {
    const declared = filter(z.object({ user: z.object({ a: z.file(), b: z.file() }) }))
    expect(errorOf(() => declared.parse(formWith('user[a]', 'user[b]'))).path).toEqual([
      'user',
      'a',
    ])
  })

  test.each([
    ['a string', z.string()],
    ['a smaller upload', z.instanceof(UploadedFile).refine((file) => file.size < 3)],
    ['anything smaller', z.any().refine((file) => file.size < 3)],
    ['an object without other keys', type({ '+': 'reject', name: 'string' })],
  ])("is the client's error where the schema wants %s", (_, avatar) => {
    expect(() => filter({ avatar }).parse(formWith('avatar'))).toThrow(InvalidParameter)
  })

  test('makes no schema run again that has refused another value', () => {
    const check = jest.fn(() => false)
    const schema = z.object({ file: z.instanceof(UploadedFile), name: z.string().refine(check) })
    const file = new UploadedFile(new File([], 'a'))
    expect(outcomeOf(filter(schema), { file, name: 'a' }).refused).toEqual(['invalid name'])
    expect(check).toHaveBeenCalledTimes(1)
  })
})

describe('a schema whose JSON Schema is hard to make', () => {
  function outcomes(declared, ...inputs) {
    const warn = jest.fn()
    const all = inputs.map((input) => outcomeOf(declared, input, { logger: { warn } }))
    return { last: all.at(-1), warnings: warn.mock.calls.flat() }
  }

  test.each([
    ['a fallback', z.bigint().catch(0n)],
    ['a default', z.bigint().default(0n)],
    ['a prefault', z.bigint().prefault(0n)],
    [
      'an example',
      z
        .bigint()
        .default(0n)
        .meta({ examples: [1n] }),
    ],
    ['a limit', z.bigint().min(0n).catch(0n)],
  ])('converts and reports, beside %s that is a bigint', (_, id) => {
    const declared = filter(z.object({ id, n: z.number() }))
    expect(outcomes(declared, 'n=1&admin=1')).toEqual({
      last: { value: { id: 0n, n: 1 }, dropped: ['admin'] },
      warnings: [],
    })
    expect(declared.toJSONSchema().properties.n).toEqual({ type: 'number' })
  })

  const twins = () =>
    z.object({ n: z.number().meta({ id: 'twin' }), s: z.string().meta({ id: 'twin' }).optional() })

  test.each([
    ['whole', filter(twins()), 'n=1'],
    ['under a key', filter({ x: twins() }), 'x[n]=1'],
  ])('logs the cause once if it is %s', (_, declared, query) => {
    expect(outcomes(declared, query, query).warnings).toEqual([
      expect.stringMatching(/"zod".*can't be made: "Duplicate schema id.*not converted/),
    ])
  })

  test("still runs, and logs the cause once, if Joi can't describe it", () => {
    const schema = Joi.object({ name: Joi.string().required(), id: Joi.any().allow(1n) })
    const sent = { x: { name: 'a' } }
    expect(outcomes(filter({ x: schema }), sent, sent)).toEqual({
      last: { value: sent, dropped: [] },
      warnings: [expect.stringMatching(/"joi".*can't be made: .*BigInt/)],
    })
    expect(outcomes(filter(schema), NOTHING_SENT).last.refused).toEqual(['missing name'])
  })

  test.each([
    ['whole', (schema) => schema, { a: 1 }],
    ['under a key', (schema) => ({ x: schema }), { x: { a: 1 } }],
  ])('of another library says once that keys may get through, %s', (_, place, sent) => {
    const schema = standardSchema((value) => ({ value }), { input: throwing('no\nway') })
    expect(outcomes(filter(place(schema)), sent, sent).warnings).toEqual([
      expect.stringMatching(/can't be made: "no\\nway".*may get through/),
    ])
  })
})
