import {
  jsonSchemaTransform,
  serializerCompiler,
  validatorCompiler,
} from 'fastify-type-provider-zod'
import { z } from 'zod'
import { FASTIFY } from './support/frameworks'

const openapi = { openapi: '3.1.0', info: { title: 'Test', version: '1.0.0' } }
const handler = async () => ({ id: 1 })
const zodSchema = () => ({
  querystring: z.object({ page: z.string() }),
  response: { 200: z.object({ id: z.number() }) },
})
const AS_JSON_SCHEMA = {
  parameters: [{ name: 'page', in: 'query', schema: { type: 'string' } }],
  responses: {
    200: {
      content: { 'application/json': { schema: { properties: { id: { type: 'number' } } } } },
    },
  },
}
const WITH_NAME = { content: { 'application/json': { schema: { properties: { name: {} } } } } }

describe.each(FASTIFY)("the app's transforms for @fastify/swagger on $name", (framework) => {
  let library: typeof import('strong-parameters-fastify')
  let warnings: jest.SpyInstance
  beforeEach(() => {
    // Afresh, as a warning is given once in a process.
    jest.isolateModules(() => {
      library = require('strong-parameters-fastify')
    })
    warnings = jest.spyOn(process, 'emitWarning').mockImplementation(() => {})
  })
  afterEach(() => warnings.mockRestore())

  async function document(options, routes, { plugin = framework.swagger, isFirst = false } = {}) {
    const app = framework.fastify()
    app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler)
    if (!isFirst) await app.register(library.strongParams)
    await app.register(plugin, options)
    if (isFirst) await app.register(library.strongParams)
    app.register(async (child) => {
      for (const [url, route] of Object.entries(routes)) child.post(url, route, handler)
    })
    await app.ready()
    return { app, paths: app.swagger().paths }
  }

  test("a type provider's transform runs beside a declaration and permit.raw()", async () => {
    const { permit } = library
    const { paths } = await document(
      { openapi, transform: jsonSchemaTransform },
      {
        '/declared': { schema: zodSchema(), preHandler: permit.body('name') },
        '/raw': { schema: zodSchema(), preHandler: permit.raw() },
        '/bare': { preHandler: permit.body('name') },
        '/undeclared': { schema: zodSchema() },
      },
    )
    expect(paths).toMatchObject({
      '/declared': { post: { ...AS_JSON_SCHEMA, requestBody: WITH_NAME } },
      '/raw': { post: AS_JSON_SCHEMA },
      '/bare': { post: { requestBody: WITH_NAME } },
      '/undeclared': { post: AS_JSON_SCHEMA },
    })
    expect(warnings).not.toHaveBeenCalled()
  })

  test.each([false, true])("it runs as a route's own (swagger first: %s)", async (isFirst) => {
    const config = { swaggerTransform: jsonSchemaTransform }
    const route = { schema: zodSchema(), preHandler: library.permit.body('name'), config }
    const { paths } = await document({ openapi }, { '/': route }, { isFirst })
    expect(paths['/'].post).toMatchObject({ ...AS_JSON_SCHEMA, requestBody: WITH_NAME })
  })

  test.each([
    ['itself', (plugin) => plugin],
    ['a module', (plugin) => ({ default: plugin })],
    ['an import', async (plugin) => ({ default: plugin })],
  ])('a transform hides and moves declared routes, for the plugin as %s', async (_, given) => {
    const transform = ({ url }) => ({
      schema: { hide: url === '/secret', body: undefined },
      url: `/v1${url}`,
    })
    const route = { preHandler: library.permit.body('name') }
    const plugin = given(framework.swagger)
    const routes = { '/secret': route, '/users': route }
    const { paths } = await document(() => ({ openapi, transform }), routes, { plugin })
    expect(Object.keys(paths)).toEqual(['/v1/users'])
    expect(paths['/v1/users'].post.requestBody).toMatchObject(WITH_NAME)
  })

  test('transformObject and YAML get the finished document', async () => {
    const { permit, record } = library
    const transformObject = ({ openapiObject }) => JSON.parse(JSON.stringify(openapiObject))
    const routes = { '/': { preHandler: permit.query({ tags: record(String) }) }, '/other': {} }
    const { app, paths } = await document({ openapi, transformObject }, routes)
    expect(paths['/'].post.parameters).toMatchObject([{ name: 'tags', style: 'deepObject' }])
    expect(app.swagger({ yaml: true })).toContain('style: deepObject')
    expect(JSON.stringify(paths)).not.toContain('x-strong')
  })

  test('registered first, it keeps its transform for Zod routes, and there is one warning', async () => {
    const { permit } = library
    const { paths } = await document(
      { openapi, transform: jsonSchemaTransform },
      {
        '/declared': { schema: zodSchema(), preHandler: permit.body('name') },
        '/raw': { schema: zodSchema(), preHandler: permit.raw() },
      },
      { isFirst: true },
    )
    expect([paths['/declared'].post, paths['/raw'].post]).toMatchObject([
      AS_JSON_SCHEMA,
      AS_JSON_SCHEMA,
    ])
    expect(warnings.mock.calls).toEqual([[expect.stringContaining('Await strongParams first')]])
  })

  test('registered first, it warns that a declared route goes without the transform', async () => {
    const transform = ({ url }) => ({ schema: { hide: true }, url })
    await document({ openapi, transform }, { '/': {} }, { isFirst: true })
    expect(warnings).not.toHaveBeenCalled()
    const routes = { '/': { preHandler: library.permit.body('name') } }
    const { paths } = await document({ openapi, transform }, routes, { isFirst: true })
    expect(paths['/'].post.requestBody).toMatchObject(WITH_NAME)
    expect(warnings.mock.calls).toEqual([[expect.stringContaining('its transform')]])
  })

  test("registered first, it warns of a style that a route's own transform lacks", async () => {
    const { permit, record } = library
    const config = { swaggerTransform: ({ schema, url }) => ({ schema, url }) }
    const withQuery = (fields) => ({ '/': { preHandler: permit.query(fields), config } })
    await document({ openapi }, withQuery({ tags: [] }), { isFirst: true })
    expect(warnings).not.toHaveBeenCalled()
    const { paths } = await document({ openapi }, withQuery({ tags: record(String) }), {
      isFirst: true,
    })
    expect(warnings).toHaveBeenCalledTimes(1)
    expect(JSON.stringify(paths)).not.toContain('x-strong')
  })

  test('a transform gets a schema for a declared route that has none', async () => {
    const transform = ({ schema, url }) => ({ schema: { tags: schema.tags ?? ['other'] }, url })
    const routes = { '/': { preHandler: library.permit.body('name') } }
    const { paths } = await document({ openapi, transform }, routes)
    expect(paths['/'].post).toMatchObject({ tags: ['other'], requestBody: WITH_NAME })
  })
})
