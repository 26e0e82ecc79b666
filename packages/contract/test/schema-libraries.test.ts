import { type } from 'arktype'
import Joi from 'joi'
import { filter, InvalidFilter, list, UploadedFile } from 'strong-parameters'
import * as yup from 'yup'
import { z } from 'zod'
import { Effect3, Effect4 } from '../../core/test/schema/es-modules'
import { FRAMEWORKS, serve } from './support/frameworks'
import { form, json, multipart } from './support/loopback'
import { partsOf } from './support/parts'
import { file, UPLOADERS } from './support/uploaders'

const yupUser = yup.object({ name: yup.string() })

describe.each(FRAMEWORKS)("under 'deny' on $name", (framework) => {
  const { permit } = framework
  const route = (steps, options = {}) =>
    serve(framework, {
      steps,
      handler: partsOf,
      options: { onUndeclaredRoute: 'deny', ...options },
    })

  test.each([
    ['Yup', yupUser],
    ['ArkType', type({ name: 'string' })],
  ])('a schema of %s under a key or in a list loses its unnamed keys', async (_, user) => {
    const ask = await route([permit.query({ by: user }).body({ user, all: list(user) })])
    const [sent, named] = [{ name: 'a', admin: true }, { name: 'a' }]
    for (const body of [
      json({ user: sent, all: [sent] }),
      form('user[name]=a&user[admin]=1&all[0][name]=a&all[0][admin]=1'),
    ]) {
      const reply = await ask('/?by[name]=a&by[admin]=1', body)
      expect([reply.value.body, reply.dropped]).toEqual([{ user: named, all: [named] }, []])
      expect(reply.value.query).toEqual({ by: named })
    }
  })

  test("a PATCH of a schema's fields loses the unnamed keys of a nested object", async () => {
    const ask = await route([permit.body(filter(yup.object({ user: yupUser }).fields).partial())])
    const reply = await ask('/', json({ user: { name: 'a', admin: true } }, 'PATCH'))
    expect(reply.value.body).toEqual({ user: { name: 'a' } })
  })

  test.each([
    ['type({})', type({})],
    ["ArkType's short keys", type({ '[string < 3]': 'number' })],
    ['Struct({}) of Effect 4', Effect4.toStandardSchemaV1(Effect4.Struct({}))],
    ['Struct({}) of Effect 3', Effect3.standardSchemaV1(Effect3.Struct({}))],
  ])('%s lets no unnamed key through', async (_, schema) => {
    const ask = await route([permit.query(schema).body(schema)])
    const { value } = await ask('/?admin=1', json({ admin: 1 }))
    expect([value.query, value.body]).toEqual([{}, {}])
  })

  describe('a request without a body', () => {
    const user = z.object({ name: z.string() })
    const NO_BODIES = [{ method: 'POST' }, { method: 'DELETE' }, form('')]

    test.each([
      ['Zod', user.optional()],
      ['ArkType', type({ name: 'string' }).or('undefined')],
      ['Yup', yup.object({ name: yup.string().required() }).default(undefined)],
      ['Joi', Joi.object({ name: Joi.string().required() }).optional()],
    ])('gives undefined for an optional schema of %s', async (_, schema) => {
      const ask = await route([permit.body(schema)])
      for (const request of NO_BODIES) {
        const { status, value } = await ask('/', request)
        expect([status, value]).toStrictEqual([200, { ...value, body: undefined }])
      }
      expect((await ask('/', json({}))).errors).toEqual(['missing name'])
      expect((await ask('/', json({ name: 'a' }))).value.body).toEqual({ name: 'a' })
    })

    test('gives the default, and undefined to each of two declarations', async () => {
      const guest = await route([permit.body(user.default({ name: 'guest' }))])
      expect((await guest('/', NO_BODIES[0])).value.body).toEqual({ name: 'guest' })
      const twice = await route([permit.body(user.optional()), permit.body(user.optional())])
      const { status, requestBody } = await twice('/', NO_BODIES[0])
      expect([status, requestBody]).toEqual([200, undefined])
    })

    test('is refused by a Joi schema that is not said to be optional', async () => {
      const ask = await route([permit.body(Joi.object({ name: Joi.string().required() }))])
      expect((await ask('/', NO_BODIES[0])).errors).toEqual(['missing name'])
    })
  })

  test('a query is converted and reported beside a fallback that is a bigint', async () => {
    const id = z.bigint().catch(0n).transform(String)
    const ask = await route([permit.query(z.object({ id, n: z.number() }))])
    const reply = await ask('/?n=1&admin=1')
    expect([reply.value.query, reply.dropped]).toEqual([{ id: '0', n: 1 }, ['admin']])
  })

  test("one warning says why a schema's JSON Schema can't be made", async () => {
    const warn = jest.fn()
    const twin = () => z.number().meta({ id: 'twin' })
    const ask = await route([permit.query(z.object({ a: twin(), b: twin() }))], {
      logger: { warn },
    })
    await ask('/?a=1&b=1')
    await ask('/?a=1&b=1')
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Duplicate schema id')]])
  })
})

test.each(UPLOADERS)(
  "z.file() is the programmer's error, and its cure works, with $name",
  async ({ framework, uploads }) => {
    const onError = jest.fn()
    const send = async (f, content, app = {}) => {
      const steps = [framework.permit.body(z.object({ f }))]
      const ask = await serve(framework, { steps, uploads: uploads(), handler: () => {}, ...app })
      return ask('/', multipart([['f', file(content)]]))
    }
    await send(z.file().max(3), 'abc', { onError })
    const [[error]] = onError.mock.calls
    expect(error).toBeInstanceOf(InvalidFilter)
    expect(error.message).toContain('z.instanceof(UploadedFile).refine(')

    const small = z.instanceof(UploadedFile).refine(({ size }) => size <= 3)
    expect((await send(small, 'abc')).status).toBe(200)
    expect((await send(small, 'abcd')).errors).toEqual(['invalid f'])
  },
)
