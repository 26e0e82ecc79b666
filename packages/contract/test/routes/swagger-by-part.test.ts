import { permit, required, strongParams } from 'strong-parameters-fastify'
import { CREATED, documentedRoutes } from '../support/documented-routes'
import { FASTIFY } from '../support/frameworks'
import { json, listen, send } from '../support/loopback'
import { validated } from '../support/valid-openapi'

const info = { title: 'Test', version: '1.0.0' }
const JSON_TYPE = 'application/json'
const handler = async () => ({ unlisted: true })

describe.each(FASTIFY)('@fastify/swagger with declarations by part on $name', (framework) => {
  async function documented(swaggerOptions) {
    const app = framework.fastify()
    await app.register(framework.swagger, swaggerOptions)
    await app.register(strongParams, { onUndeclaredRoute: 'raise' })
    for (const { method = 'post', mounts = [], path, steps, wrap } of documentedRoutes(permit)) {
      app[method](mounts.join('') + path, { preHandler: steps }, wrap?.(handler) ?? handler)
    }
    await app.ready()
    const document = JSON.parse(JSON.stringify(app.swagger()))
    return { app, document, paths: document.paths }
  }

  test.each([
    { openapi: { openapi: '3.0.3', info } },
    { openapi: { openapi: '3.1.0', info } },
    { swagger: { info } },
  ])('gives a document that a real validator accepts for %j', async (swaggerOptions) => {
    expect(validated((await documented(swaggerOptions)).document)).toEqual({ valid: true })
  })

  test('shows handle, describe and the 400 reply, and serialises nothing by them', async () => {
    const { app, paths } = await documented({ openapi: { openapi: '3.1.0' } })
    expect(paths['/teams/{team}/users/{kind}'].post).toMatchObject({
      summary: 'Create a user',
      tags: ['users'],
      operationId: 'createUser',
      parameters: [{ name: 'team', schema: { type: 'integer' } }, { name: 'kind' }],
      requestBody: { content: { [JSON_TYPE]: { schema: { required: ['name'] } } } },
      responses: {
        201: CREATED,
        204: { description: 'Unchanged' },
        400: { content: { 'application/problem+json': {} } },
      },
    })
    expect(paths['/told'].post).toMatchObject({
      parameters: [{ name: 'x-role', in: 'header', required: true, description: 'Role' }],
      requestBody: { content: { [JSON_TYPE]: { schema: { minProperties: 1 } } } },
    })
    const reply = await send(`${await listen(app.routing)}/teams/1/users/a`, json({ name: 'Ada' }))
    expect(reply.body).toEqual({ unlisted: true })
  })

  test('spells separated lists, JSON fields and whole schemas', async () => {
    const { paths } = await documented({ openapi: { openapi: '3.1.0' } })
    const [pipes, , where] = paths['/mixed'].get.parameters
    const content = (path) => paths[path].post.requestBody.content
    expect(paths['/comma'].get.parameters[0]).toMatchObject({ style: 'form', explode: false })
    expect([pipes.explode, Object.keys(where.content)]).toEqual([undefined, [JSON_TYPE]])
    expect(paths['/schema'].get.parameters[0].schema).toMatchObject({ maximum: 100 })
    expect(content('/schema')[JSON_TYPE].schema.properties.email.format).toBe('email')
    expect(Object.keys(content('/photo'))).toEqual([
      ...(framework.name === 'Fastify 5' ? [JSON_TYPE] : []),
      'multipart/form-data',
    ])
    expect(content('/scan')['multipart/form-data'].schema.properties).toMatchObject({
      meta: { type: 'object' },
      tags: { type: 'string' },
    })
  })

  test('spells them for Swagger 2', async () => {
    const { paths } = await documented({ swagger: {} })
    expect(paths['/mixed'].get.parameters.slice(0, 3)).toMatchObject([
      { collectionFormat: 'pipes' },
      { collectionFormat: 'multi' },
      { type: 'string' },
    ])
  })
})

test.each(FASTIFY)(
  'describe adds to the parameters of an onRequest declaration on $name',
  async (framework) => {
    const app = framework.fastify()
    await app.register(framework.swagger, { openapi: { openapi: '3.1.0' } })
    await app.register(strongParams, { onUndeclaredRoute: 'raise' })
    const onRequest = permit.query({ q: required(String), page: required(Number) }).describe({
      parameters: [{ name: 'page', in: 'query', schema: { type: 'integer' } }],
    })
    app.get('/', { onRequest }, async ({ query }) => query)
    await app.ready()
    expect(app.swagger().paths['/'].get.parameters).toMatchObject([
      { name: 'q', required: true },
      { name: 'page', required: false, schema: { type: 'integer' } },
    ])
    expect((await send(`${await listen(app.routing)}/?q=a&page=2`)).body).toEqual({
      q: 'a',
      page: 2,
    })
  },
)
