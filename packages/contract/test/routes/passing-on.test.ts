import { json as readJson } from 'node:stream/consumers'
import { bodyParser } from '@koa/bodyparser'
import koaMulter from '@koa/multer'
import Router from '@koa/router'
import { koaBody } from 'koa-body'
import multer from 'multer'
import { EXPRESS, FASTIFY, KOA } from '../support/frameworks'
import { afterThisTest, form, json, listen, multipart, send } from '../support/loopback'
import { holderOf } from '../support/parts'
import { ADAPTERS, native, serveRoutes } from '../support/route-apps'

const SENT = { name: 'Ada', admin: 'yes' }
const EMPTY = { body: {}, query: {} }
const partsOf = (request) => ({ body: { ...holderOf(request).body }, query: { ...request.query } })
const parts = ({ request }) => partsOf(request)

/** In the place of a route's last handler, runs it as a step and passes the request on. */
const passing = (steps, rest) => ({
  steps,
  wrap: () => (_request, second, third) => (third ?? second)(),
  ...rest,
})

const PARSERS = {
  Express: ({ express }) => [
    ['express.json', express.json(), json(SENT)],
    ['express.urlencoded', express.urlencoded({ extended: true }), form('name=Ada&admin=yes')],
    ['multer', multer().none(), multipart(Object.entries(SENT))],
    ['decodeBody', ADAPTERS.Express.decodeBody(express.raw), json(SENT)],
    [
      'decodeBody, for a form',
      ADAPTERS.Express.decodeBody(express.raw),
      form('name=Ada&admin=yes'),
    ],
  ],
  Koa: () => [
    ['@koa/bodyparser', bodyParser(), json(SENT)],
    ['koa-body', koaBody(), form('name=Ada&admin=yes')],
    ['koa-body, for multipart', koaBody({ multipart: true }), multipart(Object.entries(SENT))],
    ['@koa/multer', koaMulter().none(), multipart(Object.entries(SENT))],
    ['decodeBody', ADAPTERS.Koa.decodeBody(bodyParser), json(SENT)],
    ['decodeBody, for a form', ADAPTERS.Koa.decodeBody(bodyParser), form('name=Ada&admin=yes')],
  ],
}

describe.each([...EXPRESS, ...KOA])('a route that passes the request on, on $name', (framework) => {
  const { permit } = framework
  const options = { onUnpermitted: 'ignore' }
  const denying = (routes, rest) => serveRoutes(framework, 'deny', { options, routes, ...rest })
  const raw = { steps: [permit.raw()], handler: parts }

  test('gives the parts back, with the keys that its handlers have set', async () => {
    const seen = []
    const edit = (view) => {
      seen.push(parts(view))
      view.body.admin = 'no'
      view.body.owner = 7
      view.query.team = '7'
    }
    const ask = await denying([passing([permit.later(), edit]), raw])
    expect([(await ask('/?q=1', json(SENT))).body, seen, ask.lines]).toEqual([
      { body: { name: 'Ada', admin: 'no', owner: 7 }, query: { q: '1', team: '7' } },
      [EMPTY],
      [],
    ])
  })

  test('gives back a body that middleware keeps behind an accessor', async () => {
    const hide = ({ request, body }) => {
      const set = (value) => {
        body = value
      }
      Object.defineProperty(holderOf(request), 'body', { configurable: true, get: () => body, set })
    }
    const ask = await denying([passing([permit.later()]), raw], { before: [hide] })
    expect((await ask('/', json(SENT))).body.body).toEqual(SENT)
  })

  test.each([{}, { team: '7' }])(
    'gives back a query that a handler has defined for good as %j',
    async (added) => {
      const fix = ({ request }) => {
        const property = { value: { ...added }, writable: true, configurable: false }
        Object.defineProperty(holderOf(request), 'query', property)
      }
      const ask = await denying([passing([permit.later(), fix]), raw])
      expect((await ask('/?q=1', json(SENT))).body.query).toEqual({ q: '1', ...added })
    },
  )

  test('gives them back beside the keys of an object that a handler has put in their place', async () => {
    const replace = ({ request, body }) => {
      holderOf(request).body = { ...body, owner: 7 }
    }
    const ask = await denying([passing([permit.later(), replace]), raw])
    expect((await ask('/', json(SENT))).body.body).toEqual({ ...SENT, owner: 7 })
  })

  test('gives no key back to which a handler has assigned undefined', async () => {
    const blank = ({ body }) => void Object.assign(body, { admin: undefined })
    const declared = { steps: [permit.body('name', 'admin')], handler: parts }
    const ask = await denying([passing([permit.later(), blank]), declared])
    expect((await ask('/', json(SENT))).body.body).toEqual({ name: 'Ada' })
  })

  test("leaves the next route's declarations what was sent", async () => {
    const declared = { mounts: ['/a'], steps: [permit.body('name').query('q')], handler: parts }
    const ask = await denying([passing([permit.later()], { path: '/a' }), declared])
    expect((await ask('/a?q=1&r=2', json(SENT))).body).toEqual({
      body: { name: 'Ada' },
      query: { q: '1' },
    })
  })

  test('declares nothing for the next route by permit.later() or a dry run', async () => {
    for (const step of [permit.later(), permit.body('name').dryRun()]) {
      const ask = await denying([passing([step]), { handler: parts }])
      expect((await ask('/', json(SENT))).body.detail).toBe('the route declares no body')
    }
  })

  test('has the next route refuse a query to which a handler has added a condition', async () => {
    const scope = ({ query }) => void Object.assign(query, { team: '7' })
    const ask = await denying([
      passing([permit.later(), scope], { method: 'get' }),
      { method: 'get', handler: parts },
    ])
    for (const url of ['/?q=1', '/?team=7']) expect((await ask(url)).status).toBe(400)
  })

  test.each(['deny', 'log'])("gets one line for each part under '%s'", async (mode) => {
    const get = { method: 'get' }
    const routes = [passing([], get), passing([], get), get, passing([]), passing([]), {}]
    const ask = await serveRoutes(framework, mode, { routes })
    expect((await ask('/?q=1')).status).toBe(200)
    await ask('/?q=1', json(SENT))
    expect(ask.lines.map((line) => line.split('.')[0])).toEqual([
      'GET / does not declare its query',
      'POST / does not declare its body',
      'POST / does not declare its query',
    ])
  })

  test('gives nothing back to an error handler', async () => {
    const seen = []
    const fail = () => JSON.parse('')
    const onError = (view) => seen.push(parts(view))
    const ask = await denying([{ steps: [permit.later(), fail] }], { onError })
    expect([(await ask('/?q=1', json(SENT))).status, seen]).toEqual([500, [EMPTY]])
  })

  describe.each(PARSERS[framework.family](framework))(
    'with %s among its handlers',
    (_, parser, init) => {
      const steps = [permit.later(), native(parser)]

      test('finds the body empty, while `parameters` sees it', async () => {
        const handler = ({ request, body }) => [body, request.parameters.toUnsafeObject()]
        const ask = await denying([{ steps, handler }], { parses: false })
        expect((await ask('/', init)).body).toEqual([{}, SENT])
      })

      test('gives the parsed body to the next route', async () => {
        const seen = []
        const look = ({ body }) => void seen.push({ ...body })
        for (const own of [steps, [...steps, look]]) {
          const ask = await denying([passing(own), raw], { parses: false })
          expect((await ask('/', init)).body.body).toEqual(SENT)
        }
        expect(seen).toEqual([{}])
      })

      test('is refused before the parser runs, without permit.later()', async () => {
        const ask = await denying([{ steps: [native(parser)] }], { parses: false })
        expect((await ask('/', init)).body.detail).toBe('the route declares no body')
      })
    },
  )
})

const DENY = { onUndeclaredRoute: 'deny', onUnpermitted: 'ignore', logger: { warn() {} } }

describe.each(EXPRESS)("under 'deny' on $name", ({ express, permit }) => {
  const reply = (req, res) => res.json(partsOf(req))
  const goOn = (_error, _req, _res, next) => next()
  async function post(url, addRoutes) {
    const app = express().use(express.json(), ADAPTERS.Express.strongParams(DENY))
    return (await send((await listen(addRoutes(app))) + url, json(SENT))).body
  }

  test.each([undefined, 'route', 'router'])(
    'next(%s) gives the parts to later middleware',
    async (signal) => {
      const router = express.Router().post('/', permit.later(), (_req, _res, next) => next(signal))
      expect(await post('/?q=1', (app) => app.use(router, reply))).toEqual({
        body: SENT,
        query: { q: '1' },
      })
    },
  )

  test('a route that goes on after its refusal finds the parts withheld', async () => {
    const skipped = (_req, _res, next) => next()
    expect(await post('/?q=1', (app) => app.post('/', skipped, goOn, reply))).toEqual(EMPTY)
  })

  test("so does one that goes on after its declaration's refusal", async () => {
    const strict = permit.body('name').with({ onUnpermitted: 'raise' })
    expect(await post('/?q=1', (app) => app.post('/', strict, goOn, reply))).toEqual(EMPTY)
  })

  test('a later declaration sees what was sent, after a refusal that the app has handled', async () => {
    const addRoutes = (app) => app.post('/', reply).use(goOn).post('/', permit.body('name'), reply)
    expect((await post('/', addRoutes)).body).toEqual({ name: 'Ada' })
  })
})

describe.each(KOA)("under 'deny' on $name", ({ Koa, permit }) => {
  async function post(router, last) {
    const app = new Koa().use(bodyParser()).use(ADAPTERS.Koa.strongParams(DENY))
    app.silent = true
    return send(`${await listen(app.use(router.routes()).use(last).callback())}/?q=1`, json(SENT))
  }

  test.each([
    ['returns', () => {}],
    ['throws', (ctx) => ctx.throw(404)],
  ])(
    'the parts are withheld again after `await next()`, if later middleware %s',
    async (_, end) => {
      const seen = []
      const around = async (ctx, next) => {
        seen.push(partsOf(ctx))
        await next().catch(() => {})
        seen.push(partsOf(ctx))
      }
      await post(new Router().post('/', permit.later(), around, around), (ctx) => {
        seen.push(partsOf(ctx))
        end(ctx)
      })
      expect(seen).toEqual([EMPTY, EMPTY, { body: SENT, query: { q: '1' } }, EMPTY, EMPTY])
    },
  )

  test.each([
    ['url', '/new?b=2'],
    ['querystring', 'b=2'],
    ['query', { b: '2' }],
  ])(
    'a query that is given back stays in step with the URL when ctx.%s is set',
    async (name, value) => {
      const { body } = await post(new Router().post('/', permit.later()), (ctx) => {
        ctx[name] = value
        ctx.body = [ctx.query, ctx.querystring]
      })
      expect(body).toEqual([{ b: '2' }, 'b=2'])
    },
  )

  describe('a condition that a route adds to the query', () => {
    async function teamIn(url, addCondition) {
      const reply = (part) => (ctx) => {
        ctx.body = ctx[part].team ?? 'none'
      }
      const router = new Router()
        .all('/:any', permit.later(), (ctx, next) => {
          addCondition(ctx)
          return next()
        })
        .get('/declared', permit.query('team'), reply('query'))
        .get('/merged', permit('team'), reply('permitted'))
      const app = new Koa().use(ADAPTERS.Koa.strongParams(DENY)).use(router.routes())
      return (await send((await listen(app.callback())) + url)).body
    }
    const assign = (ctx) => Object.assign(ctx, { query: { ...ctx.query, team: 'red' } })
    const setKey = (ctx) => Object.assign(ctx.query, { team: 'red' })

    test.each(['?team=blue', '?toString', '?constructor'])('holds against %s', async (query) => {
      expect([
        await teamIn(`/declared${query}`, setKey),
        await teamIn(`/declared${query}`, assign),
        await teamIn(`/merged${query}`, assign),
      ]).toEqual(['red', 'red', 'red'])
    })
  })

  test.each(['ids=1,2', 'flag', 'q=a+b', 'q=a%20b', 'a=1&b=2&a=3'])(
    'the query ?%s is withheld after middleware that only copies it',
    async (query) => {
      const app = new Koa().use((ctx, next) => {
        ctx.query = { ...ctx.query }
        return next()
      })
      const router = new Router().get('/', (ctx) => {
        ctx.body = ctx.query
      })
      app.use(ADAPTERS.Koa.strongParams(DENY)).use(router.routes())
      const { status, body } = await send(`${await listen(app.callback())}/?${query}`)
      expect([status, body]).toEqual([200, {}])
    },
  )

  // Koa 2 keeps its parsed queries in a plain object, by their text.
  test.each([
    ['__proto__', Object.prototype],
    ['constructor', Object],
  ])(
    'the built-in object that Koa 2 gives as the query ?%s is left alone',
    async (name, builtIn) => {
      const keys = Reflect.ownKeys(builtIn)
      const app = new Koa().use(ADAPTERS.Koa.strongParams(DENY))
      app.use(new Router().get('/', permit.later()).routes())
      const { status } = await send(`${await listen(app.callback())}/?${name}`)
      const added = Reflect.ownKeys(builtIn).filter((key) => !keys.includes(key))
      for (const key of added) delete builtIn[key]
      expect([status, added]).toEqual([404, []])
    },
  )

  test('middleware that handles a refusal finds the parts withheld', async () => {
    const handle = (ctx, next) =>
      next().catch(() => {
        ctx.body = partsOf(ctx)
      })
    const router = new Router().use(handle).post('/', () => {})
    expect((await post(router, () => {})).body).toEqual(EMPTY)
  })
})

describe.each(FASTIFY)("under 'deny' on $name", ({ fastify, permit }) => {
  async function post(options, addRoutes) {
    const app = fastify()
    afterThisTest(() => app.close())
    await app.register(ADAPTERS.Fastify.strongParams, { ...DENY, ...options })
    await addRoutes(app).ready()
    return (await send(`${await listen(app.routing)}/?q=1`, json(SENT))).body
  }

  test('reply.callNotFound() gives the parts back, with the keys that the handler has set', async () => {
    const seen = []
    const handler = (request, reply) => {
      seen.push(partsOf(request))
      request.body.owner = 7
      reply.callNotFound()
    }
    const body = await post({}, (app) =>
      app
        .post('/', { preHandler: permit.later() }, handler)
        .setNotFoundHandler(async (request) => partsOf(request)),
    )
    expect([seen, body]).toEqual([[EMPTY], { body: { ...SENT, owner: 7 }, query: { q: '1' } }])
  })

  test("the body is withheld after a parser among a route's hooks, while `parameters` sees it", async () => {
    const parse = async (request) =>
      void Object.assign(request, { body: await readJson(request.raw) })
    const handler = async ({ body, parameters }) => [body, parameters.toUnsafeObject()]
    const body = await post({}, (app) => {
      app.removeAllContentTypeParsers()
      app.addContentTypeParser('*', async () => undefined)
      return app.post('/', { preHandler: [permit.later(), parse] }, handler)
    })
    expect(body).toEqual([{}, { ...SENT, q: '1' }])
  })

  test('an error handler that takes a refusal finds the parts withheld', async () => {
    const errorHandler = async (_error, request) => partsOf(request)
    const addRoutes = (app) => app.post('/', { errorHandler }, async () => 'ran')
    expect(await post({ handleErrors: false }, addRoutes)).toEqual(EMPTY)
  })
})
