import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { connect, createServer } from 'node:http2'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import cookieParser from 'cookie-parser'
import http2Express from 'http2-express'
import methodOverride from 'method-override'
import morgan from 'morgan'
import multer from 'multer'
import pinoHttp from 'pino-http'
import { EXPRESS, FRAMEWORKS } from '../support/frameworks'
import { AUTHENTICATORS, csrfOn } from '../support/logins'
import { afterThisTest, form, json, listen, send } from '../support/loopback'
import { setQuery } from '../support/parts'
import { ADAPTERS, native, serveRoutes, signal } from '../support/route-apps'
import { temporaryFolder } from '../support/uploaders'

const options = { onUnpermitted: 'ignore' }

/** Apps with CORS, static files, and a route for `PUT /users`, set up as each package says. */
const SITES = {
  Express({ express, permit }, deny, root) {
    const cors = require('cors')
    return express()
      .use(express.json(), ADAPTERS.Express.strongParams(deny))
      .options('/by-route', cors())
      .get('/by-route/site.css', (_req, res) => res.sendFile(join(root, 'site.css')))
      .use(cors(), express.static(root))
      .put('/users', permit.body('name'), (req, res) => res.json(req.body))
  },
  Koa({ Koa, permit }, deny, root) {
    const [cors, serve] = [require('@koa/cors'), require('koa-static')]
    const router = new (require('@koa/router').Router)()
      .options('/by-route', cors())
      .get('/by-route/site.css', (ctx, next) =>
        serve(root)(Object.assign(ctx, { path: '/site.css' }), next),
      )
      .put('/users', permit.body('name'), (ctx) => Object.assign(ctx, { body: ctx.request.body }))
    return new Koa()
      .use(require('@koa/bodyparser').bodyParser())
      .use(ADAPTERS.Koa.strongParams(deny))
      .use((ctx, next) => (ctx.path === '/by-route' ? next() : cors()(ctx, next)))
      .use(serve(root))
      .use(router.routes())
      .callback()
  },
  async Fastify({ name, fastify, permit }, deny, root) {
    const app = fastify()
    afterThisTest(() => app.close())
    await app.register(ADAPTERS.Fastify.strongParams, deny)
    await app.register(require(name === 'Fastify 4' ? 'cors9' : '@fastify/cors'))
    await app.register(require(name === 'Fastify 4' ? 'static7' : '@fastify/static'), { root })
    app.get('/by-route/site.css', (_request, reply) => reply.sendFile('site.css'))
    await app.put('/users', { preHandler: permit.body('name') }, async ({ body }) => body).ready()
    return app.routing
  },
}

describe.each(FRAMEWORKS)("common middleware under 'deny' on $name", (framework) => {
  const { permit, family } = framework
  const denying = (description) => serveRoutes(framework, 'deny', { options, ...description })

  describe('passport-local', () => {
    const authenticate = () => native(AUTHENTICATORS[family]())
    const handler = ({ request, body }) => [(request.user ?? request.state.user).name, body]
    const [RIGHT, WRONG] = ['secret', 'wrong'].map((word) =>
      form(`username=Ada&password=${word}&admin=1`),
    )

    test('signs in before the declaration, and answers 401 before an undeclared part is judged', async () => {
      const ask = await denying({ steps: [authenticate(), permit.body()], handler })
      expect((await ask('/', RIGHT)).body).toEqual(['Ada', {}])
      expect([(await ask('/?next=a', WRONG)).status, ask.lines]).toEqual([401, []])
      expect((await ask('/?next=a', RIGHT)).status).toBe(400)
    })

    test('signs in after a declaration of the credentials', async () => {
      const steps = [permit.body('username', 'password'), authenticate()]
      const ask = await denying({ steps, handler })
      expect((await ask('/', RIGHT)).body).toEqual(['Ada', { username: 'Ada', password: 'secret' }])
      expect((await ask('/', WRONG)).status).toBe(401)
    })

    test('is not reached on a route that declares nothing, whose line hides the password', async () => {
      const ask = await denying({ steps: [authenticate()], handler })
      expect((await ask('/', RIGHT)).body.detail).toBe('the route declares no body')
      expect(ask.lines).toEqual([expect.stringContaining('password: String')])
      expect(ask.lines[0]).not.toContain('secret')
    })
  })

  test.each([
    ['for the whole app', (protect) => ({ before: [protect], steps: [] })],
    ['in each route', (protect) => ({ before: [], steps: [protect] })],
  ])('csrf-csrf %s finds its token, whatever a route declares', async (_, place) => {
    const { protect, issue } = csrfOn(framework)
    const { before, steps } = place(protect)
    const handler = ({ body }) => body.name ?? 'no name'
    const ask = await denying({
      outermost: [cookieParser()],
      before,
      routes: [
        { method: 'get', handler: issue },
        { path: '/users', steps: [...steps, permit.body('name')], handler },
        { path: '/logout', steps, handler },
        { path: '/later', steps: [permit.later(), ...steps], handler },
      ],
    })
    const { body: token, headers } = await ask('/')
    const post = async (url, data) => {
      const init = json(data)
      init.headers.cookie = headers.get('set-cookie')
      const { body } = await ask(url, init)
      return ask.errors.pop()?.name ?? body.detail ?? body
    }
    expect(await post('/users', { _csrf: token, name: 'Ada' })).toBe('Ada')
    expect(await post('/logout', { _csrf: token })).toBe('no name')
    expect(await post('/later', { _csrf: token, name: 'Ada' })).toBe('no name')
    expect(await post('/logout', { _csrf: token, name: 'Ada' })).toBe('the route declares no body')
    for (const url of ['/users', '/logout', '/later']) {
      expect(await post(url, { _csrf: 'forged' })).toBe('ForbiddenError')
    }
  })

  describe('a site', () => {
    async function start() {
      const lines = []
      const root = temporaryFolder()
      writeFileSync(join(root, 'site.css'), 'a {}')
      const deny = { onUndeclaredRoute: 'deny', logger: { warn: (line) => lines.push(line) } }
      const origin = await listen(await SITES[family](framework, deny, root))
      return Object.assign((url, init) => send(origin + url, init), { lines })
    }
    const FROM = { origin: 'https://app.example' }

    test.each(['/users?page=2', '/by-route?page=2'])(
      'answers a preflight for %s, unlogged',
      async (url) => {
        const ask = await start()
        const headers = { ...FROM, 'access-control-request-method': 'PUT' }
        const reply = await ask(url, { method: 'OPTIONS', headers })
        expect([reply.status, reply.headers.has('access-control-allow-origin'), ask.lines]).toEqual(
          [204, true, []],
        )
      },
    )

    test('lets another origin read a refusal', async () => {
      const init = json({ name: 'Ada' }, 'PUT')
      Object.assign(init.headers, FROM)
      const { status, headers } = await (await start())('/users?admin=1', init)
      expect([status, headers.has('access-control-allow-origin')]).toEqual([400, true])
    })

    test.each(['/site.css?v=1', '/by-route/site.css?v=1'])('serves %s', async (url) => {
      const ask = await start()
      expect(await ask(url)).toMatchObject({ status: 200, body: 'a {}' })
      expect((await ask(url, { method: 'HEAD' })).status).toBe(200)
    })
  })

  describe.each([
    ['a withheld query', { method: 'GET' }, 200],
    ['a refusal', json({ admin: true }), 400],
  ])('a request with %s', (_, init, status) => {
    async function logged(logger) {
      const { fire, fired } = signal()
      const routes = ['get', 'post'].map((method) => ({ method, path: '/users' }))
      const ask = await denying({ outermost: [logger({ write: fire })], routes })
      await ask('/users?utm_source=x', init)
      return fired
    }

    test('is logged by pino-http', async () => {
      expect(JSON.parse(await logged((stream) => pinoHttp({}, stream)))).toMatchObject({
        req: { url: '/users?utm_source=x' },
        res: { statusCode: status },
      })
    })

    test('is logged by morgan', async () => {
      expect(await logged((stream) => morgan(':method :url :status', { stream }))).toBe(
        `${init.method} /users?utm_source=x ${status}\n`,
      )
    })

    test('shows its parts empty to a logger that reads them after the reply', async () => {
      const { fire, fired } = signal()
      const log = (view) => void view.res.once('finish', () => fire([view.body ?? {}, view.query]))
      const routes = ['get', 'post'].map((method) => ({ method }))
      await (await denying({ before: [log], routes }))('/?utm_source=x', init)
      expect(await fired).toEqual([{}, {}])
    })
  })
})

const withoutOperators = (query) =>
  JSON.parse(JSON.stringify(query), (key, value) => (/[$.]/.test(key) ? undefined : value))

describe.each(EXPRESS)("a sanitiser before strongParams, under 'deny' on $name", (framework) => {
  function sanitising(more) {
    const sanitise = (req, _res, next) => {
      setQuery(req, { ...withoutOperators(req.query), ...more })
      next()
    }
    const routes = [{ method: 'get', handler: ({ query }) => query }]
    return serveRoutes(framework, 'deny', { outermost: [sanitise], routes })
  }

  test.each(['WT.mc_id=mail', 'page=2&$deep_link=true', 'price[$gt]=1&price[max]=2'])(
    'that only removes keys from ?%s leaves the link working',
    async (query) => {
      const { status, body } = await (await sanitising())(`/?${query}`)
      expect([status, body]).toEqual([200, {}])
    },
  )

  test.each([{ team: 'red' }, { page: '1' }, { price: { max: '2', min: '1' } }, { scope: {} }])(
    'that also sets %j has the query refused',
    async (more) => {
      const ask = await sanitising(more)
      expect((await ask('/?page=2&price[max]=2&$where=1')).status).toBe(400)
    },
  )
})

test.each(FRAMEWORKS)(
  "'log' takes a removed key of the query for no change on $name",
  async (framework) => {
    const before = [({ request }) => setQuery(request, withoutOperators(request.query))]
    const ask = await serveRoutes(framework, 'log', { before, routes: [{ method: 'get' }] })
    await ask('/?page=2&WT.mc_id=mail')
    expect(ask.lines).toEqual([
      'GET / does not declare its query. This would fit: permit.query({ page: String })',
    ])
  },
)

describe.each(EXPRESS)("method-override after strongParams, under 'deny' on $name", (framework) => {
  const routes = ['get', 'delete'].map((method) => ({ method, handler: (view) => view.query }))
  const overriding = (getter) =>
    serveRoutes(framework, 'deny', { before: [native(methodOverride(getter))], routes })

  test('reaches a route that declares nothing, by a form or a query that holds only _method', async () => {
    const byForm = await overriding(({ body }) => body._method)
    expect((await byForm('/', form('_method=DELETE'))).status).toBe(200)
    const byQuery = await overriding('_method')
    expect((await byQuery('/?_method=DELETE', { method: 'POST' })).status).toBe(200)
    expect((await byQuery('/?_method=DELETE&id=7', { method: 'POST' })).status).toBe(400)
  })

  test('has the query of a POST refused though it becomes a GET, and is not blamed for a change', async () => {
    const ask = await overriding('_method')
    expect((await ask('/?_method=GET&q=1', { method: 'POST' })).status).toBe(400)
    expect(ask.lines).toEqual([expect.not.stringContaining('has changed it')])
  })
})

test.each(EXPRESS)(
  'the line for an undeclared route with multer says to declare after it on $name',
  async (framework) => {
    const routes = [{ path: '/avatar', steps: [native(multer().none())] }, { path: '/stream' }]
    const ask = await serveRoutes(framework, 'deny', { routes })
    const body = new FormData()
    body.set('caption', 'Me')
    for (const { path } of routes) await ask(path, { method: 'POST', body })
    expect(ask.lines).toEqual([
      expect.stringContaining('put permit.body({ … }) right after it'),
      expect.not.stringContaining('right after it'),
    ])
  },
)

test.each(EXPRESS)(
  'http2-express keeps its URL when a query is withheld on $name',
  async ({ express }) => {
    const app = http2Express(express)
      .use(ADAPTERS.Express.strongParams({ onUndeclaredRoute: 'deny', logger: { warn() {} } }))
      .get('/posts', (req, res) => res.json([req.url, req.query]))
    const server = createServer(app).listen(0, '127.0.0.1')
    await once(server, 'listening')
    const client = connect(`http://127.0.0.1:${server.address().port}`)
    afterThisTest(() => {
      client.destroy()
      server.close()
    })
    const reply = await text(client.request({ ':path': '/posts?page=2' }))
    expect(JSON.parse(reply)).toEqual(['/posts?page=2', {}])
  },
)
