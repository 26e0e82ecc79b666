import {
  list,
  nullable,
  permit,
  record,
  required,
  strongParams,
  UploadedFile,
} from 'strong-parameters-fastify'
import { z } from 'zod'
import { FASTIFY } from './support/frameworks'
import { json as jsonRequest, listen, send } from './support/loopback'

const DIALECTS = [
  { dialect: 'OpenAPI 3.0', swaggerOptions: { openapi: { openapi: '3.0.3' } } },
  { dialect: 'OpenAPI 3.1', swaggerOptions: { openapi: { openapi: '3.1.0' } } },
  { dialect: 'Swagger 2', swaggerOptions: { swagger: {} } },
]

const STRING = { type: 'string' }
const NUMBER = { type: 'number' }
const object = (properties, rest = {}) => ({ type: 'object', properties, ...rest })

/** An operation's inputs, in one shape for every dialect. */
function inputsOf({ parameters = [], requestBody }) {
  const within = (place) =>
    Object.fromEntries(
      parameters
        .filter((parameter) => parameter.in === place)
        .map(({ name, in: _, required, schema, ...inline }) => [
          required && place !== 'path' ? `${name} (required)` : name,
          schema ?? inline,
        ]),
    )
  return {
    path: within('path'),
    query: within('query'),
    formData: within('formData'),
    json: requestBody?.content['application/json']?.schema ?? within('body').body,
    multipart: requestBody?.content['multipart/form-data']?.schema,
  }
}

describe.each(FASTIFY.flatMap((framework) => DIALECTS.map((rest) => ({ framework, ...rest }))))(
  '$dialect on $framework.name',
  ({ framework, dialect, swaggerOptions }) => {
    const isSwagger2 = dialect === 'Swagger 2'

    async function document(route, { options = {}, transform } = {}) {
      const app = framework.fastify()
      await app.register(framework.swagger, { ...swaggerOptions, transform })
      await app.register(strongParams, options)
      app.route({ method: 'POST', url: '/', handler: async (request) => request.body, ...route })
      await app.ready()
      const [operations = {}] = Object.values(JSON.parse(JSON.stringify(app.swagger())).paths)
      const [operation = {}] = Object.values(operations)
      return { app, operation, ...inputsOf(operation) }
    }

    test('documents the path and the body of a declared route', async () => {
      const { path, query, json } = await document({
        url: '/teams/:team/users/:id',
        preHandler: permit({
          id: Number,
          user: required({ age: required(Number), tags: list(String) }),
        }),
      })
      expect([path, query]).toEqual([{ team: STRING, id: NUMBER }, {}])
      const user = object(
        { age: NUMBER, tags: { type: 'array', items: STRING } },
        { required: ['age'] },
      )
      expect(json).toEqual(object({ user }, { required: ['user'] }))
    })

    test('documents the query of a GET, as text under bracketed names', async () => {
      const { query, json } = await document({
        method: 'GET',
        preHandler: permit('q', {
          page: required(Number),
          limit: nullable(Number),
          ids: [],
          range: required({ from: required(Number), to: Number }),
          sort: required({ by: String }),
        }),
      })
      expect(json).toBeUndefined()
      expect(query).toEqual({
        q: STRING,
        'page (required)': NUMBER,
        limit: NUMBER,
        ids: { type: 'array', items: STRING, ...(isSwagger2 && { collectionFormat: 'multi' }) },
        'range[from] (required)': NUMBER,
        'range[to]': NUMBER,
        'sort[by]': STRING,
      })
    })

    test('joins the declarations of a route, each in its own source', async () => {
      const paging = permit({ page: Number }).with({ sources: ['query'] })
      const pathOnly = permit({ unused: Number }).with({ sources: ['path'] })
      const { query, json } = await document({
        preHandler: [
          async () => {},
          paging,
          pathOnly,
          permit({ a: String }),
          permit({ b: String }),
        ],
      })
      expect([query, json]).toEqual([{ page: NUMBER }, object({ a: STRING, b: STRING })])
    })

    test('writes null as the dialect does', async () => {
      const { json } = await document({ preHandler: permit({ ages: record(nullable(Number)) }) })
      expect(json.properties.ages.additionalProperties).toEqual(
        {
          'OpenAPI 3.0': { type: 'number', nullable: true },
          'OpenAPI 3.1': { type: ['number', 'null'] },
          'Swagger 2': { type: 'number', 'x-nullable': true },
        }[dialect],
      )
    })

    test('uses alternatives and object parameters only where the dialect has them', async () => {
      const inQuery = permit({ meta: {} }, { n: Number }, { n: list(Number) }).with({
        sources: ['query'],
      })
      const { json, query, operation } = await document({ preHandler: [permit('any'), inQuery] })
      expect('anyOf' in json.properties.any).toBe(!isSwagger2)
      expect([query.meta?.type, query.n.type, operation.description]).toEqual(
        isSwagger2
          ? [undefined, 'number', 'The query also takes `meta[<key>]`.']
          : ['object', undefined, undefined],
      )
    })

    test("embeds a nested schema's own JSON Schema", async () => {
      const { json } = await document({ preHandler: permit({ role: z.enum(['a', 'b']) }) })
      expect(json).toEqual(
        object({ role: { type: 'string', enum: ['a', 'b'] } }, { required: ['role'] }),
      )
    })

    test('documents _json as an array body', async () => {
      const { json } = await document({ preHandler: permit({ _json: list(Number) }) })
      expect(json).toEqual({ type: 'array', items: NUMBER })
    })

    test('documents a body with a file as multipart, under bracketed names', async () => {
      const { operation, multipart, formData } = await document({
        preHandler: permit({ user: ['name', { avatar: UploadedFile }], scans: list(UploadedFile) }),
      })
      const file = isSwagger2 ? { type: 'file' } : { type: 'string', format: 'binary' }
      expect(isSwagger2 ? formData : multipart.properties).toEqual({
        'user[name]': STRING,
        'user[avatar]': file,
        scans: isSwagger2 ? file : { type: 'array', items: file },
      })
      expect(operation.consumes).toEqual(isSwagger2 ? ['multipart/form-data'] : undefined)
    })

    test("closes the body in raise mode, and leaves Ajv's stripping and coercion off", async () => {
      const { app, json } = await document(
        { preHandler: permit({ age: Number }) },
        { options: { onUnpermitted: 'raise' } },
      )
      expect(json.additionalProperties).toBe(false)
      const reply = await send(await listen(app.routing), jsonRequest({ age: '1', admin: 1 }))
      expect(reply.body.errors.map(({ code }) => code)).toEqual(['invalid', 'unpermitted'])
    })

    test("keeps the route's own schema, part by part", async () => {
      const { operation, query, json } = await document({
        preHandler: [permit({ page: Number }).with({ sources: ['query'] }), permit({ a: String })],
        schema: { summary: 'Search', querystring: object({ own: STRING }) },
      })
      expect([operation.summary, query, json]).toEqual([
        'Search',
        { own: STRING },
        object({ a: STRING }),
      ])
    })

    test("hands the result to the route's own swaggerTransform, and obeys false", async () => {
      const preHandler = permit({ a: String })
      const swaggerTransform = ({ schema, url }) => ({ schema: { ...schema, summary: 'Own' }, url })
      const own = await document({ preHandler, config: { swaggerTransform } })
      expect([own.operation.summary, own.json]).toEqual(['Own', object({ a: STRING })])
      expect(
        (await document({ preHandler, config: { swaggerTransform: false } })).json,
      ).toBeUndefined()
    })

    test('registered first, loses its transform on declared routes only', async () => {
      const transform = ({ url }) => ({ schema: { summary: 'Global' }, url })
      const summaryOf = async (route) => (await document(route, { transform })).operation.summary
      expect(await summaryOf({})).toBe('Global')
      expect(await summaryOf({ preHandler: permit('a') })).toBeUndefined()
    })

    test('finds path parameters beside patterns, literal colons and a wildcard', async () => {
      const url = '/a::b/:id(^(?:x|y)$)/*'
      const { path } = await document({ url, preHandler: permit('id') })
      expect(Object.keys(path)).toEqual(['id', '*'])
    })
  },
)
