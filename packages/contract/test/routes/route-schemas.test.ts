import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { Type } from '@sinclair/typebox'
import { TypeCompiler } from '@sinclair/typebox/compiler'
import Ajv from 'ajv'
import Ajv2019 from 'ajv/dist/2019'
import { validatorCompiler as zodCompiler } from 'fastify-type-provider-zod'
import S from 'fluent-json-schema'
import Joi from 'joi'
import qs from 'qs'
import { strongParams as forExpress } from 'strong-parameters-express'
import { listRoutes, permit, strongParams } from 'strong-parameters-fastify'
import { strongParams as forKoa } from 'strong-parameters-koa'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import { FASTIFY } from '../support/frameworks'
import { listen } from '../support/loopback'

const string = { type: 'string' }
const number = { type: 'number' }
const object = (properties, rest?) => ({ type: 'object', properties, ...rest })
const named = object({ name: string })
const echo = async ({ body, query }) => ({ body, query })
const FORM = { 'content-type': 'application/x-www-form-urlencoded' }
const JSON_TYPE = { 'content-type': 'application/json' }
const UPLOAD = {
  headers: { 'content-type': 'multipart/form-data; boundary=b' },
  body: '--b\r\nContent-Disposition: form-data; name="name"\r\n\r\nAda\r\n--b--\r\n',
}

test.each([forExpress, forKoa, (options) => permit.body('a').with(options)])(
  "only Fastify's plugin takes routeSchemas",
  (take) => {
    expect(() => take({ routeSchemas: true })).toThrow(
      new TypeError('Unknown option "routeSchemas". Only Fastify\'s strongParams takes it'),
    )
  },
)

describe.each(FASTIFY)('routeSchemas on $name', ({ name, fastify, formbody, multipart }) => {
  let dropped: string[]
  let lines: string[]

  async function start(options = {}, server = {}) {
    dropped = []
    lines = []
    const app = fastify(server)
    await app.register(strongParams, {
      onUndeclaredRoute: 'deny',
      routeSchemas: true,
      onUnpermitted: (issues) => dropped.push(...issues.map(({ path }) => path.join('.'))),
      logger: { warn: (line) => lines.push(line) },
      ...options,
    })
    return app
  }

  async function post(app, payload, init: RequestInit & { url?: string } = {}) {
    const { url = '/', ...rest } = init
    const isJson = typeof payload === 'object'
    await app.ready()
    const reply = await fetch((await listen(app.routing)) + url, {
      method: 'POST',
      body: isJson ? JSON.stringify(payload) : payload,
      headers: isJson ? JSON_TYPE : {},
      ...rest,
    })
    return { status: reply.status, ...JSON.parse((await reply.text()) || '{}') }
  }

  async function bodyBy(body, payload, shared: object[] = [], server = {}) {
    const app = await start({}, server)
    for (const schema of shared) app.addSchema(schema)
    return post(app.post('/', { schema: { body } }, echo), payload)
  }

  const kind = (value, fields) =>
    object({ kind: { const: value }, ...fields }, { required: ['kind'] })
  const conditional = JSON.parse(
    `{ "type": "object", "properties": { "kind": { "type": "string" } },
       "if": { "properties": { "kind": { "const": "a" } } },
       "then": { "properties": { "a": {} } }, "else": { "properties": { "b": {} } } }`,
  )
  const byEmail = {
    anyOf: [
      object({ to: string }),
      object({ to: { type: 'string', format: 'email' }, cc: string }),
      object({ to: { type: 'string', not: { const: 'x' }, maxLength: 3 }, short: string }),
    ],
  }

  test.each([
    [
      'at any depth',
      object({ rows: { type: 'array', items: named } }),
      { rows: [{ name: 'a', id: 1 }], admin: 1 },
      { rows: [{ name: 'a' }] },
      ['rows.0.id', 'admin'],
    ],
    [
      'beside required',
      { ...named, required: ['id'] },
      { id: { a: 1 }, admin: 1 },
      { id: { a: 1 } },
      ['admin'],
    ],
    [
      'beside every pattern that matches',
      { type: 'object', patternProperties: { '^x': object({ a: {} }), y$: object({ b: {} }) } },
      { xy: { a: 1, b: 1, c: 1 }, z: 1 },
      { xy: { a: 1, b: 1 } },
      ['xy.c', 'z'],
    ],
    [
      'beside allOf',
      { allOf: [named, object({ age: number })] },
      { name: 'a', age: 1, admin: 1 },
      { name: 'a', age: 1 },
      ['admin'],
    ],
    [
      'of another branch of oneOf',
      { oneOf: [kind('a', { a: {} }), kind('b', { b: {} })] },
      { kind: 'b', a: 1, b: 1 },
      { kind: 'b', b: 1 },
      ['a'],
    ],
    ['of else', conditional, { kind: 'a', a: 1, b: 1 }, { kind: 'a', a: 1 }, ['b']],
    ['of then', conditional, { kind: 'b', a: 1, b: 1 }, { kind: 'b', b: 1 }, ['a']],
    [
      'of a branch that a format or not rules out',
      byEmail,
      { to: 'x', cc: 'c', short: 's' },
      { to: 'x' },
      ['cc', 'short'],
    ],
    [
      'of a branch that a length rules out',
      byEmail,
      { to: 'a@b.co', cc: 'c', short: 's' },
      { to: 'a@b.co', cc: 'c' },
      ['short'],
    ],
    [
      'of a branch that only coercion would fit',
      { anyOf: [object({ id: string }), object({ id: number, admin: {} })] },
      { id: '1', admin: 1 },
      { id: '1' },
      ['admin'],
    ],
    [
      'of a failed branch that has coerced a value',
      { oneOf: [object({ id: number, a: {} }), object({ id: string, b: { const: 0 } })] },
      { id: 1, a: 1, b: 1 },
      { id: '1', a: 1 },
      ['b'],
    ],
    [
      'in the values of a record',
      { type: 'object', additionalProperties: named },
      { x: { name: 'a', id: 1 } },
      { x: { name: 'a' } },
      ['x.id'],
    ],
    [
      'in a tuple',
      { type: 'array', items: [named, object({ id: {} })], minItems: 2, maxItems: 2 },
      [
        { name: 'a', id: 1 },
        { name: 'a', id: 1 },
      ],
      [{ name: 'a' }, { id: 1 }],
      ['0.id', '1.name'],
    ],
    [
      'beside those that dependencies require',
      { ...named, dependencies: { name: ['id'], absent: ['admin'] } },
      { name: 'a', id: 1, admin: 1 },
      { name: 'a', id: 1 },
      ['admin'],
    ],
    [
      "beside those of a dependency's schema",
      { ...named, dependencies: { name: object({ user: named }, { required: ['user'] }) } },
      { name: 'a', user: { admin: 1 } },
      { name: 'a', user: {} },
      ['user.admin'],
    ],
    ['of empty properties', object({}), { admin: 1 }, {}, ['admin']],
    [
      'beside a nullable object',
      object({ a: { ...named, nullable: true }, b: { anyOf: [named, { type: 'null' }] } }),
      { a: null, b: { id: 1 } },
      { a: null, b: {} },
      ['b.id'],
    ],
    [
      'beside coerced values and defaults',
      object({ age: number, role: { default: 'user' } }),
      { age: '7', admin: 1 },
      { age: 7, role: 'user' },
      ['admin'],
    ],
    [
      'unreported, if the validator strips them',
      { ...named, additionalProperties: false },
      { admin: 1 },
      {},
      [],
    ],
    ['unreported, if they are always permitted', named, { _csrf: 'x' }, {}, []],
  ])('removes the keys %s', async (_, schema, sent, body, paths) => {
    expect(await bodyBy(schema, sent)).toEqual({ status: 200, body, query: {} })
    expect(dropped).toEqual(paths)
  })

  test('keeps and lists the keys that dependentRequired requires', async () => {
    const app = (await start()).setValidatorCompiler(({ schema }) => new Ajv2019().compile(schema))
    app.post('/', { schema: { body: { ...named, dependentRequired: { name: ['id'] } } } }, echo)
    expect((await post(app, { name: 'a', id: 1, admin: 1 })).body).toEqual({ name: 'a', id: 1 })
    expect(listRoutes(app)).toMatchObject([{ permits: ['name', 'id[**]'] }])
  })

  test.each([true, {}, { type: 'object' }, { ...named, additionalProperties: true }])(
    'leaves %j open',
    async (meta) => {
      const sent = { meta: { a: [{ b: 1 }] } }
      expect((await bodyBy(object({ meta }), sent)).body).toEqual(sent)
    },
  )

  test('keeps no key of a branch that a later coercion makes look chosen', async () => {
    const schema = JSON.parse(
      `{ "type": "object", "properties": { "level": { "type": "number" }, "meta": { "type": "object" } },
         "if": { "properties": { "level": { "const": 1 } } },
         "then": { "properties": { "role": { "const": "user" } } } }`,
    )
    const { body } = await bodyBy(schema, { level: '1', role: 'admin', meta: { a: 1 } })
    expect(body).toEqual({ level: 1, meta: {} })
  })

  test.each([[[{ admin: 1 }]], ['text']])(
    'properties implies an object, and refuses %j',
    async (user) => {
      const lax = { ajv: { customOptions: { strictTypes: false } } }
      const reply = await bodyBy(
        object({ user: { properties: { name: string } } }),
        { user },
        [],
        lax,
      )
      expect(reply).toMatchObject({
        status: 400,
        errors: [{ code: 'invalid', path: ['user'], source: 'body' }],
      })
    },
  )

  test('refuses bytes in the place of an object, and passes text that the schema asks for', async () => {
    const app = await start()
    app.addContentTypeParser('image/png', { parseAs: 'buffer' }, async (_, bytes) => bytes)
    app.post('/', { schema: { body: { anyOf: [named, string] } } }, echo)
    expect((await post(app, 'hi', { headers: { 'content-type': 'text/plain' } })).body).toBe('hi')
    expect((await post(app, 'hi', { headers: { 'content-type': 'image/png' } })).status).toBe(400)
  })

  test('follows $ref to shared schemas, fragments, anchors and itself', async () => {
    const shared = [
      {
        $id: 'http://example.com/a/common.json',
        definitions: { 'a/b': named, place: { $id: '#place', ...object({ city: string }) } },
      },
      {
        $id: 'http://example.com/a/pet.json',
        oneOf: [
          kind('cat', { owner: { $ref: 'common.json#/definitions/a~1b' } }),
          kind('dog', { friend: { $ref: '#' } }),
        ],
      },
      { $id: 'tag', ...named },
    ]
    const schema = object(
      {
        pet: { $ref: 'http://example.com/a/pet.json' },
        place: { $ref: 'http://example.com/a/common.json#place' },
        tag: { $ref: '#/definitions/tag' },
      },
      { definitions: { tag: { $ref: 'tag#' } } },
    )
    const pet = { kind: 'dog', owner: {}, friend: { kind: 'cat', owner: { name: 'a', id: 1 } } }
    await bodyBy(schema, { pet, place: { city: 'a', id: 1 }, tag: { name: 'a', id: 1 } }, shared)
    expect(dropped).toEqual(['pet.owner', 'pet.friend.owner.id', 'place.id', 'tag.id'])
  })

  test("takes a shared schema from the route's own context", async () => {
    const app = await start()
    for (const key of ['a', 'b']) {
      app.register(async (child) => {
        child.post(`/${key}`, { schema: { body: { $ref: 'item#' } } }, echo)
        child.addSchema({ $id: 'item', ...object({ [key]: {} }) })
      })
    }
    expect((await post(app, { a: 1, b: 1 }, { url: '/a' })).body).toEqual({ a: 1 })
    expect((await post(app, { a: 1, b: 1 }, { url: '/b' })).body).toEqual({ b: 1 })
  })

  test.each(['querystring', 'query'])(
    'filters the query by schema.%s, for HEAD too',
    async (key) => {
      const app = await start()
      const seen: unknown[] = []
      app.get(
        '/',
        { schema: { [key]: object({ page: number, 'a[b]': string }) } },
        async ({ query }) => seen.push(query),
      )
      for (const method of ['GET', 'HEAD'])
        await post(app, undefined, { method, url: '/?page=2&a[b]=c&admin=1' })
      expect(seen).toEqual(Array(2).fill({ page: 2, 'a[b]': 'c' }))
      expect([dropped, lines]).toEqual([['admin', 'admin'], []])
    },
  )

  test('keeps the keys of a branch of a query only if the validator has coerced them', async () => {
    const app = await start()
    const paging = (rest?) => ({
      anyOf: [object({ after: string }, rest), object({ size: number })],
    })
    app.post('/', { schema: { querystring: paging() } }, echo)
    app.post('/exact', { schema: { querystring: paging({ required: ['after'] }) } }, echo)
    expect((await post(app, undefined, { url: '/?size=3' })).query).toEqual({})
    expect((await post(app, undefined, { url: '/exact?size=3' })).query).toEqual({ size: 3 })
    expect(dropped).toEqual(['size'])
  })

  if (name === 'Fastify 4') {
    test('reads the shorthand', async () => {
      expect((await bodyBy({ name: string }, { name: 'a', admin: 1 })).body).toEqual({ name: 'a' })
    })
  }

  test('reads fluent-json-schema, shared or not', async () => {
    const shared = S.object().id('user').prop('name', S.string())
    const schema = S.object().prop('user', S.ref('user#'))
    const { body } = await bodyBy(schema, { user: { name: 'a', id: 1 }, admin: 1 }, [shared])
    expect(body).toEqual({ user: { name: 'a' } })
  })

  test("asks TypeBox's own validator about branches", async () => {
    const app = (await start()).setValidatorCompiler(({ schema }) => {
      const compiled = TypeCompiler.Compile(schema)
      return (value) => (compiled.Check(value) ? { value } : { error: new Error('invalid') })
    })
    const body = Type.Union([Type.Object({ a: Type.String() }), Type.Object({ b: Type.String() })])
    app.post('/', { schema: { body } }, echo)
    expect((await post(app, { a: 1, b: 'x' })).body).toEqual({ b: 'x' })
  })

  test("compiles branches under Ajv's strictest options", async () => {
    const strict = { ajv: { customOptions: { strict: true } } }
    const { body } = await bodyBy(conditional, { kind: 'a', a: 1, b: 1 }, [], strict)
    expect(body).toEqual({ kind: 'a', a: 1 })
  })

  test('takes a JSON null, and an absent body, that the schema allows', async () => {
    const app = (await start()).post('/', { schema: { body: { ...named, nullable: true } } }, echo)
    expect((await post(app, 'null', { headers: JSON_TYPE })).body).toBeNull()
    expect(await post(app, undefined)).toEqual({ status: 200, query: {} })
  })

  test('reads a schema that a later onRoute hook adds', async () => {
    const app = await start()
    app.addHook('onRoute', (route) => Object.assign(route, { schema: { body: named } }))
    expect((await post(app.post('/', echo), { name: 'a', admin: 1 })).body).toEqual({ name: 'a' })
  })

  test('goes by the content type, and answers 415 to one that is not listed', async () => {
    const app = await start()
    await app.register(formbody, { parser: (text) => qs.parse(text) })
    const content = {
      'application/json': { schema: named },
      [FORM['content-type']]: { schema: object({ user: named }) },
    }
    app.post('/', { schema: { body: { content } } }, echo)
    expect((await post(app, { name: 'a', user: {} })).body).toEqual({ name: 'a' })
    const form = await post(app, 'name=a&user[name]=b&user[id]=1', { headers: FORM })
    expect(form.body).toEqual({ user: { name: 'b' } })
    expect(await post(app, '{}', { headers: { 'content-type': 'text/plain' } })).toMatchObject({
      status: 415,
      detail: 'the route takes no text/plain body',
    })
    expect(await post(app, undefined)).toEqual({ status: 200, query: {} })
  })

  describe('with a schema for each content type', () => {
    const content = { 'application/json': { schema: named }, 'text/json': { schema: {} } }
    const schema = { body: { content } }
    const unchecked = '{"name":{"admin":true}}'
    const as = (type) => ({ headers: { 'content-type': type } })
    const retype = (type) => async (request) => {
      request.headers['content-type'] = type
    }
    async function startAnyType() {
      const app = await start()
      return app.addContentTypeParser('*', { parseAs: 'string' }, async (_, text) =>
        JSON.parse(text),
      )
    }

    test.each(['\xa0 application/json', 'application/json\xa0', 'application/json\t;a=b'])(
      'answers 415 to the header %j',
      async (type) => {
        const app = (await startAnyType()).post('/', { schema }, echo)
        expect((await post(app, unchecked, as(type))).status).toBe(415)
      },
    )

    test('takes capitals, spaces and parameters', async () => {
      const app = (await startAnyType()).post('/', { schema }, echo)
      const type = as('Application/JSON ; charset=utf-8')
      expect((await post(app, unchecked, type)).status).toBe(400)
      expect((await post(app, '{"name":"a","id":1}', type)).body).toEqual({ name: 'a' })
    })

    test('takes no body for validated by a type that a hook has set too late', async () => {
      const app = await startAnyType()
      app.post('/', { schema, preValidation: retype('application/json') }, echo)
      const { status } = await post(app, unchecked, as('text/json'))
      expect(status).toBe(name === 'Fastify 4' ? 400 : 415)
    })

    test('filters by the schema that was chosen, whatever a later hook sets', async () => {
      const app = (await startAnyType()).addHook('preHandler', retype('text/json'))
      app.post('/', { schema }, echo)
      expect((await post(app, { name: 'a', admin: 1 })).body).toEqual({ name: 'a' })
    })
  })

  test.each([false, 'keyValues'])(
    'multipart needs a declaration (attached: %s)',
    async (attachFieldsToBody) => {
      const app = await start()
      await app.register(multipart, { attachFieldsToBody })
      app.post('/', { schema: { body: named } }, echo)
      app.post(
        '/raw',
        { schema: { body: { ...named, nullable: true } }, preHandler: permit.raw() },
        echo,
      )
      expect((await post(app, '', UPLOAD)).status).toBe(415)
      expect((await post(app, '', { ...UPLOAD, url: '/raw' })).status).toBe(200)
    },
  )

  test('names no piece of JSON that came as a form', async () => {
    const app = await start()
    await app.register(formbody)
    app.post('/', { schema: { body: named } }, echo)
    expect((await post(app, '{"password":"a&secret"}', { headers: FORM })).body).toEqual({})
    expect(dropped).toEqual(['(JSON that arrived as a form or a query)'])
  })

  test('empties both parts when attachValidation lets a failure through', async () => {
    const schema = { body: { ...named, required: ['name'] }, querystring: named }
    const app = (await start()).post('/', { schema, attachValidation: true }, echo)
    const reply = await post(app, { admin: 1 }, { url: '/?name=a' })
    expect(reply).toEqual({ status: 200, body: {}, query: {} })
  })

  test("reports as a declaration does, and 'raise' refuses", async () => {
    const app = await start({ onUnpermitted: 'raise' })
    app.post('/', { schema: { body: named, querystring: named } }, echo)
    const listener = jest.fn()
    subscribe('strong-parameters:unpermitted', listener)
    const reply = await post(app, { admin: 1 }, { url: '/?id=1' })
    unsubscribe('strong-parameters:unpermitted', listener)
    const issues = [
      { path: ['id'], source: 'query' },
      { path: ['admin'], source: 'body' },
    ]
    expect(reply).toMatchObject({ status: 400, errors: issues })
    expect(listener.mock.calls.map(([event]) => event)).toMatchObject([
      { issues, context: { method: 'POST', route: '/' } },
    ])
  })

  test('leaves what was sent to parameters', async () => {
    const app = (await start()).post('/', { schema: { body: named } }, async (request) => {
      request.body.name = 'b'
      return request.parameters.permit('name', 'note').toObject()
    })
    expect(await post(app, { name: 'a', note: 'n' })).toEqual({ status: 200, name: 'b', note: 'n' })
  })

  test.each(['deny', 'log', 'raise'])(
    "counts as declared under '%s', in the route's hooks too",
    async (mode) => {
      const app = await start({ onUndeclaredRoute: mode })
      const seen: unknown[] = []
      const note = async ({ body }) => void seen.push({ ...body })
      app.post(
        '/',
        { schema: { body: named }, preValidation: note, preHandler: note },
        async ({ body }) => body,
      )
      expect(await post(app, { name: 'a', id: 1 })).toEqual({ status: 200, name: 'a' })
      expect([seen, lines]).toEqual([[{ name: 'a', id: 1 }, { name: 'a' }], []])
    },
  )

  test("'deny' refuses the other part before the route's own hooks", async () => {
    const preHandler = jest.fn(async () => {})
    const app = (await start()).post('/', { schema: { querystring: named }, preHandler }, echo)
    expect((await post(app, { admin: 1 })).detail).toBe('the route declares no body')
    expect(preHandler).not.toHaveBeenCalled()
  })

  test('a declaration for the same part wins, but a dry run does not', async () => {
    const app = await start()
    const schema = { body: named, querystring: named }
    app.post('/own', { schema }, permit.body('age').handle(echo))
    app.post('/dry', { schema, preHandler: permit.body('age').dryRun() }, echo)
    app.register(async (child) => {
      child.post('/hook', { schema }, echo).addHook('preHandler', permit.body('age'))
    })
    const ask = (path) => post(app, { name: 'a', age: 1 }, { url: `${path}?name=a&id=1` })
    const query = { name: 'a' }
    expect(await ask('/own')).toEqual({ status: 200, body: { age: 1 }, query })
    expect(dropped).toEqual(['id', 'name'])
    expect(await ask('/hook')).toEqual({ status: 200, body: { age: 1 }, query })
    expect(await ask('/dry')).toEqual({ status: 200, body: { name: 'a' }, query })
  })

  test('holds for the context that asks for it', async () => {
    const app = await start({ routeSchemas: undefined, onUndeclaredRoute: 'ignore' })
    const add = (scope, url) => scope.post(url, { schema: { body: named } }, echo)
    add(app, '/outer').register(async (child) => {
      await child.register(strongParams, { routeSchemas: true })
      add(child, '/on').register(async (inner) => {
        await inner.register(strongParams, { routeSchemas: false })
        add(inner, '/off')
      })
    })
    const replies = ['/outer', '/on', '/off'].map((url) => post(app, { id: 1 }, { url }))
    expect((await Promise.all(replies)).map(({ body }) => body)).toEqual([{ id: 1 }, {}, { id: 1 }])
    await expect(start({ routeSchemas: 'yes' })).rejects.toThrow('must be true or false')
  })

  test.each(['ignore', 'deny', 'raise'])(
    "filters a route from before the plugin, under '%s'",
    async (mode) => {
      const app = fastify()
      const seen: unknown[] = []
      const preHandler = async ({ body }) => void seen.push(body)
      app.register(strongParams, {
        onUndeclaredRoute: mode,
        routeSchemas: true,
        onUnpermitted: 'ignore',
      })
      app.post('/', { schema: { body: named }, preHandler }, async ({ body }) => body)
      for (const name of ['a', 'b'])
        expect(await post(app, { name, id: 1 })).toEqual({ status: 200, name })
      expect(seen).toEqual([{ name: 'a' }, { name: 'b' }])
    },
  )

  test("fails for a route from before the plugin, if Fastify's private fields are gone", async () => {
    const app = fastify().post('/', { schema: { body: named } }, echo)
    await app.register(strongParams, { routeSchemas: true }).ready()
    const { getOwnPropertySymbols } = Object
    const hiding = jest
      .spyOn(Object, 'getOwnPropertySymbols')
      .mockImplementation((held) =>
        getOwnPropertySymbols(held).filter(({ description }) => description !== 'fastify.context'),
      )
    expect(await post(app, { admin: 1 }).finally(() => hiding.mockRestore())).toMatchObject({
      status: 500,
      message: 'routeSchemas needs its plugin to be awaited',
    })
  })

  test("asks the route's own validator compiler about branches", async () => {
    const ajv = new Ajv().addFormat('even', (text) => text.length % 2 === 0)
    const body = { anyOf: [named, object({ name: { type: 'string', format: 'even' }, pair: {} })] }
    const validatorCompiler = ({ schema }) => {
      const validate = ajv.compile(schema)
      return (value) => (validate(value) ? { value } : { error: new Error('invalid') })
    }
    const app = (await start()).post('/', { schema: { body }, validatorCompiler }, echo)
    expect((await post(app, { name: 'ab', pair: 1 })).body).toEqual({ name: 'ab', pair: 1 })
    expect((await post(app, { name: 'a', pair: 1 })).body).toEqual({ name: 'a' })
  })

  test('keeps no key of a branch that an async validator would have to decide', async () => {
    const validatorCompiler =
      ({ schema }) =>
      async (value) =>
        new Ajv().validate(schema, value)
    const body = object({ id: {} }, { anyOf: [named, object({ age: number })] })
    const app = (await start()).post('/', { schema: { body }, validatorCompiler }, echo)
    expect((await post(app, { id: 1, name: 'a' })).body).toEqual({ id: 1 })
  })

  const valibotCompiler =
    ({ schema }) =>
    (value) => ({ value: v.parse(schema, value) })

  test.each([
    [
      'Zod',
      zodCompiler,
      z.object({ name: z.string() }).transform(({ name }) => ({ upper: name.toUpperCase() })),
    ],
    [
      'Valibot',
      valibotCompiler,
      v.pipe(
        v.object({ name: v.string() }),
        v.transform(({ name }) => ({ upper: name.toUpperCase() })),
      ),
    ],
  ])("leaves the output of a type provider's %s schema alone", async (library, compiler, body) => {
    const app = (await start()).setValidatorCompiler(compiler).post('/', { schema: { body } }, echo)
    expect((await post(app, { name: 'a', admin: 1 })).body).toEqual({ upper: 'A' })
    expect(listRoutes(app)).toMatchObject([
      { body: 'declared', permits: [library === 'Zod' ? 'name' : '<unknown>'] },
    ])
  })

  describe.each([
    ['Zod', z.object({ name: z.string() })],
    ['Valibot', v.object({ name: v.string() })],
  ])('a %s schema whose output is not put on the request', (_, body) => {
    const schema = { body, querystring: body }
    const parse = (value) => body['~standard'].validate(value).value
    const copyBody = async (request) => {
      request.body = { ...request.body }
    }
    const ask = (app) => post(app, { name: 'a', admin: 1 }, { url: '/?name=b&admin=1' })
    const stripped = { status: 200, body: { name: 'a' }, query: { name: 'b' } }

    test.each([
      ['is async', async (value) => parse(value)],
      ['returns true', () => true],
      ['returns its input', (value) => ({ value })],
    ])('still strips keys, if the validator %s', async (_, validator) => {
      const app = (await start()).setValidatorCompiler(() => validator)
      expect(await ask(app.post('/', { schema }, echo))).toEqual(stripped)
    })

    test('still strips keys, if hooks replace the body around the validation', async () => {
      const app = (await start()).setValidatorCompiler(() => () => true)
      await app.addHook('preHandler', copyBody).register(strongParams, { routeSchemas: true })
      expect(await ask(app.post('/', { schema, preValidation: copyBody }, echo))).toEqual(stripped)
    })

    test('still strips keys, if a hook from before the plugin replaces the body', async () => {
      const app = fastify().setValidatorCompiler(() => () => true)
      await app.addHook('preHandler', copyBody).register(strongParams, { routeSchemas: true })
      expect(await ask(app.post('/', { schema }, echo))).toEqual(stripped)
    })

    test('still strips keys, on a route from before the plugin', async () => {
      const app = fastify().setValidatorCompiler(() => () => true)
      app.register(strongParams, { routeSchemas: true })
      expect(await ask(app.post('/', { schema }, echo))).toEqual(stripped)
    })

    test('refuses what only the validator takes', async () => {
      const app = (await start()).setValidatorCompiler(() => () => true)
      const reply = await post(app.post('/', { schema: { body } }, echo), { name: { admin: 1 } })
      expect(reply).toMatchObject({ status: 400, errors: [{ path: ['name'], source: 'body' }] })
    })
  })

  test('fails for an async schema whose output is not put on the request', async () => {
    const body = z.object({ name: z.string().refine(async () => true) })
    const app = (await start()).setValidatorCompiler(() => (value) => body.parseAsync(value))
    expect(await post(app.post('/', { schema: { body } }, echo), { name: 'a' })).toMatchObject({
      status: 500,
      message: expect.stringContaining('permit.body'),
    })
  })

  test('filters by the JSON Schema that Zod writes', async () => {
    const schema = z.toJSONSchema(z.object({ name: z.string() }), {
      target: 'draft-7',
      io: 'input',
    })
    expect((await bodyBy(schema, { name: 'a', admin: 1 })).body).toEqual({ name: 'a' })
  })

  test.each([
    [{ $ref: 'nowhere#' }, 'its $ref "nowhere#" leads nowhere'],
    [{ allOf: [{ $ref: '#' }] }, 'it refers to itself for one and the same value'],
    [{ name: { type: 'string' } }, 'it is no JSON Schema'],
    [object({ a: { $merge: {} } }), 'it has the keyword "$merge"'],
    [object({ a: z.string() }), 'it has an instance of a class in the place of a schema'],
    [yup.object({ name: yup.string() }), 'a schema of "yup" may keep keys that it doesn\'t name'],
    [Joi.object({ name: Joi.string() }), 'a schema of "joi" may keep keys that it doesn\'t name'],
  ])('fails at ready() for a schema that it cannot read (%#)', async (body, cause) => {
    const app = (await start({}, { jsonShorthand: false })).setValidatorCompiler(() => () => true)
    await expect(app.post('/', { schema: { body } }, echo).ready()).rejects.toThrow(
      `routeSchemas can't read the body schema of POST /: ${cause}. Declare that part with permit.body(…)`,
    )
  })

  test('drops unsafe keys and refuses deep data, even in an open object', async () => {
    const app = await start({}, { onProtoPoisoning: 'ignore', onConstructorPoisoning: 'ignore' })
    app.post('/', { schema: { body: { type: 'object' } } }, echo)
    const unsafe = '{"a":{"__proto__":{"b":1},"constructor":{"prototype":{}},"c":1}}'
    expect((await post(app, unsafe, { headers: JSON_TYPE })).body).toEqual({ a: { c: 1 } })
    expect(dropped).toEqual(['a.__proto__', 'a.constructor'])
    const deep = `{"a":${'['.repeat(20_000)}${']'.repeat(20_000)}}`
    expect(await post(app, deep, { headers: JSON_TYPE })).toMatchObject({
      status: 400,
      errors: [{ code: 'malformed', source: 'body' }],
    })
  })

  test('filters a megabyte of rows', async () => {
    const items = { oneOf: [kind('a', { a: {} }), kind('b', { b: {} })] }
    const rows = Array(40_000).fill({ kind: 'a', a: 1, b: 1 })
    const { body } = await bodyBy({ type: 'array', items }, rows)
    expect([body.length, body.at(-1), dropped.length]).toEqual([
      40_000,
      { kind: 'a', a: 1 },
      40_000,
    ])
  })

  test('leaves a route without a schema undeclared, also one from before the plugin', async () => {
    const app = fastify().post('/early', echo)
    await app.register(strongParams, {
      onUndeclaredRoute: 'deny',
      routeSchemas: true,
      logger: { warn() {} },
    })
    app.post('/late', echo)
    for (const url of ['/early', '/late']) {
      expect((await post(app, { admin: 1 }, { url })).detail).toBe('the route declares no body')
    }
    expect(listRoutes(app)).toContainEqual(
      expect.objectContaining({ path: '/late', body: 'undeclared' }),
    )
  })

  test('filters a route from before the plugin beside one from after it', async () => {
    const app = fastify().post('/early', { schema: { body: named } }, echo)
    await app.register(strongParams, { routeSchemas: true })
    app.post('/late', { schema: { body: named } }, echo)
    for (const url of ['/early', '/late']) {
      expect((await post(app, { name: 'a', id: 1 }, { url })).body).toEqual({ name: 'a' })
    }
  })

  test('listRoutes shows the parts as declared, with their keys', async () => {
    const app = await start()
    app.addSchema({
      $id: 'node',
      ...object({ name: string, children: { type: 'array', items: { $ref: '#' } } }),
    })
    const body = object({
      tree: { $ref: 'node#' },
      tags: { type: 'array', items: string },
      meta: { type: 'object' },
      pick: conditional,
      scores: { type: 'object', additionalProperties: number },
    })
    app.post('/', { schema: { body } }, echo).get('/', { schema: { query: named } }, echo)
    await app.ready()
    expect(listRoutes(app)).toEqual([
      {
        method: 'POST',
        path: '/',
        query: 'undeclared',
        body: 'declared',
        permits: [
          'tree[name]',
          'tree[children][][...]',
          'tags[]',
          'meta[**]',
          'pick[kind]',
          'pick[a][**]',
          'pick[b][**]',
          'scores[*]',
        ],
      },
      { method: 'GET', path: '/', query: 'declared', body: 'none', permits: ['name'] },
    ])
  })
})
