import { permit, required, strongParams, UploadedFile } from 'strong-parameters-fastify'
import { FASTIFY, serve } from './support/frameworks'
import { FORM, form, json, listen, multipart, send } from './support/loopback'
import { file, withContents } from './support/uploaders'

const PROBLEM = 'application/problem+json; charset=utf-8'
const needsUser = { preHandler: permit({ user: required(['name']) }) }
const showPermitted = async (request) => request.permitted

async function ask(app, url, init) {
  await app.ready()
  return send((await listen(app.routing)) + url, init)
}

function answerWith(status) {
  return (_error, _request, reply) => {
    reply.code(status).send()
  }
}

describe.each(FASTIFY)('$name', (framework) => {
  const { fastify } = framework

  async function appWith(options = {}) {
    const app = fastify()
    await app.register(strongParams, { onUnpermitted: 'ignore', ...options })
    return app
  }

  test("keeps the problem from a reply's own serialiser", async () => {
    const app = await appWith()
    app.get(
      '/',
      (request, reply) => reply.serializer(JSON.stringify) && request.parameters.expect('q'),
    )
    expect((await ask(app, '/')).body).toMatchObject({ status: 400, title: 'Bad Request' })
  })

  test.each(['before', 'after'])('answers beside a handler set %s the plugin', async (when) => {
    const app = fastify()
    if (when === 'before') app.setErrorHandler(answerWith(418))
    await app.register(strongParams)
    app.get('/ours', (request) => request.parameters.expect('q'))
    app.get('/error', () => Promise.reject(new Error('other')))
    app.get('/string', () => Promise.reject('other'))
    if (when === 'after') app.setErrorHandler(answerWith(418))
    expect((await ask(app, '/ours')).type).toBe(PROBLEM)
    expect((await ask(app, '/error')).status).toBe(418)
    expect((await ask(app, '/string')).status).toBe(418)
  })

  test("leaves other errors to a route's own errorHandler", async () => {
    const app = await appWith()
    app.get('/', { ...needsUser, errorHandler: answerWith(418) }, () => Promise.reject(new Error()))
    expect((await ask(app, '/')).status).toBe(400)
    expect((await ask(app, '/?user[name]=Ada')).status).toBe(418)
  })

  test('runs an onError hook once, for our errors and for others', async () => {
    const app = await appWith()
    const names = []
    app.addHook('onError', async (_request, _reply, error) => void names.push(error.name))
    app.get('/', needsUser, () => Promise.reject(new RangeError()))
    await ask(app, '/')
    await ask(app, '/?user[name]=Ada')
    expect(names).toEqual(['ParameterMissing', 'RangeError'])
  })

  test("keeps the problem whole under a route's schema for 400", async () => {
    const app = await appWith()
    const response = { 400: { type: 'object', properties: { message: { type: 'string' } } } }
    app.get('/', { ...needsUser, schema: { response } }, showPermitted)
    expect((await ask(app, '/')).body.errors).toHaveLength(1)
  })

  test('gives a declaration its options and its problem when the plugin was not awaited', async () => {
    const app = fastify()
    app.register(strongParams, { onUnpermitted: 'raise' })
    app.get('/', { preHandler: permit('q') }, showPermitted)
    const reply = await ask(app, '/?admin=1')
    expect([reply.status, reply.type]).toEqual([400, PROBLEM])
  })

  test('answers a declaration on the not-found handler', async () => {
    const app = await appWith()
    app.setNotFoundHandler(needsUser, showPermitted)
    expect((await ask(app, '/nowhere')).type).toBe(PROBLEM)
  })

  test("keeps a plugin's options from its siblings and its parent", async () => {
    const app = await appWith()
    const route = (scope, url) => scope.get(url, { preHandler: permit() }, showPermitted)
    app.register(async (child) => {
      await child.register(strongParams, { onUnpermitted: 'raise' })
      route(child, '/strict')
    })
    app.register(async (child) => void route(child, '/sibling'))
    route(app, '/parent')
    const statusOf = async (url) => (await ask(app, `${url}?q=1`)).status
    expect(await Promise.all(['/strict', '/sibling', '/parent'].map(statusOf))).toEqual([
      400, 200, 200,
    ])
  })

  test("takes Fastify's own options for register", async () => {
    const app = await appWith({ prefix: '/v1', logLevel: 'warn' })
    app.get('/', (request) => request.parameters.keys())
    expect((await ask(app, '/?q=1')).body).toEqual(['q'])
  })

  test("keeps a route's own config, and serves its HEAD twin", async () => {
    const app = await appWith()
    app.get(
      '/',
      { ...needsUser, config: { role: 'admin' } },
      (request) => request.routeOptions.config.role,
    )
    expect((await ask(app, '/?user[name]=Ada')).body).toBe('admin')
    expect((await ask(app, '/', { method: 'HEAD' })).status).toBe(400)
  })

  test("logs through the request's pino", async () => {
    const lines = []
    const stream = { write: (line) => lines.push(JSON.parse(line)) }
    const app = fastify({ logger: { level: 'warn', stream } })
    app.get('/', { preHandler: permit('q') }, showPermitted)
    await ask(app, '/?admin=1')
    expect(lines).toMatchObject([{ reqId: 'req-1', msg: expect.stringMatching('"admin"') }])
  })

  test("sees only what Ajv has left of a body under a route's schema", async () => {
    const app = await appWith({ onUnpermitted: 'raise' })
    const body = {
      type: 'object',
      properties: { n: { type: 'number' } },
      additionalProperties: false,
    }
    app.post('/', { preHandler: permit({ n: Number }), schema: { body } }, showPermitted)
    const reply = await ask(app, '/', json({ n: '1', admin: true }))
    expect(reply.body).toEqual({ n: 1 })
  })

  test('reads a form that a parser made into FormData', async () => {
    const app = await appWith()
    app.addContentTypeParser(
      [FORM, 'multipart/form-data'],
      { parseAs: 'buffer' },
      async ({ headers }, body) => new Response(body, { headers }).formData(),
    )
    const preHandler = permit({ pets: [['name']], cv: UploadedFile })
    app.post('/', { preHandler }, (request) => withContents(request.body))
    const post = async (init) => (await ask(app, '/', init)).body
    expect(await post(form('pets[][name]=a'))).toEqual({ pets: [{ name: 'a' }] })
    expect(await post(multipart([['cv', file('a')]]))).toEqual({ cv: 'file: a' })
  })

  test('gives a wildcard under the key *', async () => {
    const askRoute = await serve(framework, { path: '/files/*', steps: [permit('*')] })
    expect((await askRoute('/files/a/b.txt')).value).toEqual({ '*': 'a/b.txt' })
  })
})
