import { type } from 'arktype'
import express from 'express'
import Joi from 'joi'
import { UploadedFile } from 'strong-parameters'
import * as forExpress from 'strong-parameters-express'
import * as yup from 'yup'
import { z } from 'zod'
import { FRAMEWORKS, serve } from './support/frameworks'
import { form, json, multipart } from './support/loopback'
import { partsOf } from './support/parts'
import { MULTERS } from './support/uploaders'

describe.each(FRAMEWORKS)('a schema on $name', (framework) => {
  const { permit } = framework
  const route = (declaration, app = {}) => serve(framework, { steps: [declaration], ...app })

  test.each([
    ['permit', (fields) => permit(fields)],
    ['permit.query', (fields) => permit.query(z.object(fields))],
  ])('answers 400 to a query that makes Zod throw inside, under %s', async (_, declare) => {
    const ask = await route(declare({ x: z.string().min(1) }))
    const reply = await ask('/?x[length][toString]=1')
    expect([reply.status, reply.errors?.[0]]).toEqual([400, 'invalid x'])
  })

  test('that throws by itself gives a 500, with the real cause', async () => {
    const bug = new Error('down')
    const declaration = permit({
      x: z.string().refine(() => {
        throw bug
      }),
    })
    expect((await (await route(declaration))('/?x=a')).status).toBe(500)
    const onError = jest.fn()
    await (await route(declaration, { onError }))('/?x=a')
    expect(onError.mock.calls.map(([error]) => error.cause)).toEqual([bug])
  })

  test('answers 400 to more wrong items than Zod can pass up the stack', async () => {
    const row = z.object({
      a: z.string(),
      b: z.string(),
      c: z.string(),
      d: z.string(),
      e: z.string(),
    })
    const ask = await route(permit({ x: z.array(z.array(row)) }))
    const reply = await ask('/', json({ x: [Array(30_000).fill({})] }))
    expect([reply.status, reply.errors?.length]).toEqual([400, 100])
  })

  test('reads a form with a CSRF token though it is strict', async () => {
    const user = z.strictObject({ age: z.number(), tags: z.array(z.string()) })
    const ask = await route(permit.body(user), { handler: partsOf })
    const reply = await ask('/', form('_csrf=token&age=36&tags=a'))
    expect([reply.value.body, reply.dropped]).toEqual([{ age: 36, tags: ['a'] }, []])
  })

  test('drops an unnamed key of invalid UTF-8, and refuses a named one', async () => {
    const search = permit.query(z.object({ page: z.number(), q: z.string().optional() }))
    const ask = await route(search, { handler: partsOf })
    const reply = await ask('/?page=1&utm=caf%E9')
    expect([reply.value.query, reply.dropped]).toEqual([{ page: 1 }, ['utm']])
    expect((await ask('/?page=1&q=caf%E9')).errors).toEqual(['malformed q'])
  })
})

describe.each(FRAMEWORKS)('a whole schema on $name', (framework) => {
  const { permit } = framework
  const route = (declaration, app = {}) =>
    serve(framework, { steps: [declaration], handler: partsOf, ...app })

  test('of Yup loses and reports the keys that it does not name', async () => {
    const ask = await route(permit.body(yup.object({ name: yup.string() })))
    for (const body of [json({ name: 'a', admin: true }), form('name=a&admin=1')]) {
      const reply = await ask('/', body)
      expect([reply.value.body, reply.dropped]).toEqual([{ name: 'a' }, ['admin']])
    }
  })

  test('of Joi has every list of a query converted, and keeps unknown keys if it asks to', async () => {
    const list = Joi.array().items(Joi.string())
    const ask = await route(permit.query(Joi.object({ a: list, b: list }).unknown()))
    const reply = await ask('/?a=x&b=y&c=z')
    expect([reply.value.query, reply.dropped]).toEqual([{ a: ['x'], b: ['y'], c: 'z' }, []])
  })

  test('reads a date from JSON', async () => {
    const due = z.date().transform((date) => date.getUTCFullYear())
    const ask = await route(permit.body(z.object({ due })))
    expect((await ask('/', json({ due: '2030-02-03T04:05:00Z' }))).value.body).toEqual({
      due: 2030,
    })
  })

  test('reads a bigint from the path', async () => {
    const id = z.bigint().transform((id) => `${id + 1n}`)
    const ask = await route(permit.params(z.object({ id })), { path: '/:id' })
    expect((await ask('/9007199254740992')).value.params).toEqual({ id: '9007199254740993' })
  })

  test('reads a query by the alternative that names its keys', async () => {
    const after = z.object({ after: z.string().optional() })
    const ask = await route(permit.query(z.union([z.object({ size: z.number() }), after])))
    expect((await ask('/?size=3')).value.query).toEqual({ size: 3 })
  })
})

// Express 4 parses its query with qs, which closes the gaps between indexes before anyone sees them.
test.each(FRAMEWORKS.filter(({ name }) => name !== 'Express 4'))(
  "a tuple's index is a position on $name",
  async (framework) => {
    const end = z.number().optional()
    const steps = [framework.permit.query(z.object({ span: z.tuple([end, end]) }))]
    const ask = await serve(framework, { steps, handler: partsOf })
    expect((await ask('/?span[1]=9')).value.query).toEqual({ span: [undefined, 9] })
  },
)

test.each(MULTERS)("a tuple's index is a position with $name", async ({ framework, multer }) => {
  const end = z.number().optional()
  const steps = [framework.permit.body(z.object({ span: z.tuple([end, end]) }))]
  const ask = await serve(framework, { steps, uploads: multer().any() })
  expect((await ask('/', multipart([['span[1]', '9']]))).requestBody).toEqual({
    span: [undefined, 9],
  })
})

const smallPng = z
  .instanceof(UploadedFile)
  .refine(({ size }) => size < 100)
  .refine(({ type }) => type === 'image/png')

describe.each([
  ['Zod', z.object({ f: z.instanceof(UploadedFile), more: z.array(z.instanceof(UploadedFile)) })],
  ['refined Zod', z.object({ f: smallPng, more: z.array(smallPng) })],
  [
    'ArkType',
    type({ f: type.instanceOf(UploadedFile), more: type.instanceOf(UploadedFile).array() }),
  ],
  [
    'Joi',
    Joi.object({
      f: Joi.object().instance(UploadedFile).required(),
      more: Joi.array().items(Joi.object().instance(UploadedFile)).required(),
    }),
  ],
])('an upload in a %s schema', (_, schema) => {
  const binary = { type: 'string', format: 'binary' }
  const contentOf = (declaration) => {
    const app = express().post('/', declaration, () => {})
    const { paths } = forExpress.openapi(app, { info: { title: 'Test', version: '1' } })
    return paths['/'].post.requestBody.content
  }

  test('is a binary field of a multipart body in the OpenAPI document', () => {
    const properties = { f: binary, more: { type: 'array', items: binary } }
    expect(contentOf(forExpress.permit.body(schema))).toEqual({
      'multipart/form-data': { schema: { type: 'object', properties, required: ['f', 'more'] } },
    })
  })

  test('is so under a key too', () => {
    const { 'multipart/form-data': form } = contentOf(forExpress.permit.body({ user: schema }))
    expect(form.schema.properties['user[f]']).toEqual(binary)
  })
})
