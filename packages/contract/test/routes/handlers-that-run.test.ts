import { bodyParser } from '@koa/bodyparser'
import mount from 'koa-mount'
import methodOverride from 'method-override'
import { required } from 'strong-parameters'
import * as forExpress from 'strong-parameters-express'
import * as forFastify from 'strong-parameters-fastify'
import * as forKoa from 'strong-parameters-koa'
import { EXPRESS, FASTIFY, KOA } from '../support/frameworks'
import { json, listen, send } from '../support/loopback'

const SENT = { name: 'Ada', admin: true }

/** What a route gives that has read an undeclared body. */
const MODES = [
  ['raise', 'UnfilteredParameters'],
  ['deny', 'UnpermittedParameters'],
]

function optionsFor(onUndeclaredRoute) {
  const lines = []
  return {
    lines,
    options: {
      onUndeclaredRoute,
      onUnpermitted: 'log',
      logger: { warn: (line) => lines.push(line) },
    },
  }
}

describe.each(EXPRESS)('on $name', ({ express, permit }) => {
  const echo = (req, res) => res.json({ ...req.body })

  async function start(mode, addRoutes) {
    const { lines, options } = optionsFor(mode)
    const app = express().use(express.json(), forExpress.strongParams(options))
    addRoutes(app)
    const origin = await listen(app.use((error, _req, res, _next) => res.json(error.name)))
    const ask = async (url, init = json(SENT)) => (await send(origin + url, init)).body
    return Object.assign(ask, { lines, app })
  }

  const goOn = (_error, _req, _res, next) => next()
  const strict = permit.body({ email: required(String) })

  test.each([
    ['raise', 'UnfilteredParameters'],
    ['deny', {}],
  ])("a body that was refused is not declared under '%s'", async (mode, expected) => {
    const ask = await start(mode, (app) => {
      app.post('/part', strict, goOn, echo)
      app.post('/merged', permit({ email: required(String) }), goOn, echo)
      app.use('/raw', permit.raw()).post('/raw', strict, goOn, echo)
    })
    expect([await ask('/part'), await ask('/merged'), await ask('/raw')]).toEqual(
      Array(3).fill(expected),
    )
  })

  test.each(MODES)(
    "a declaration that an error has skipped declares nothing under '%s'",
    async (mode, refused) => {
      const fail = (_req, _res, next) => next(new Error())
      const ask = await start(mode, (app) => app.post('/', fail, permit.body('name'), goOn, echo))
      expect(await ask('/')).toBe(refused)
    },
  )

  test.each(MODES)(
    "the handlers that a changed method still runs decide under '%s'",
    async (mode, refused) => {
      const ask = await start(mode, (app) => {
        app.route('/x').all(methodOverride('_method')).post(echo).put(permit.body('name'), echo)
        app.route('/y').all(methodOverride('_method')).put(permit.body('name')).all(echo)
      })
      expect([await ask('/x?_method=PUT'), await ask('/y?_method=PUT')]).toEqual([refused, refused])
      expect(await ask('/x', json(SENT, 'PUT'))).toEqual({ name: 'Ada' })
    },
  )

  test("says so where a route's handlers can't be found", async () => {
    const ask = await start('deny', (app) => {
      app.use((req, res) => {
        req.route = { path: '/' }
        res.json('ok')
      })
    })
    await ask('/')
    await ask('/')
    expect(ask.lines).toEqual([
      expect.stringContaining("has no effect, as this Express hides its routes' handlers"),
    ])
  })

  test("marks a mounted app behind the app's own wrapper as unknown, and never calls the wrapper", async () => {
    const wrapper = jest.fn()
    const ask = await start('deny', (app) => {
      app.use('/admin', express().post('/x', echo))
      const mount = (express.application.lazyrouter ? app._router : app.router).stack.at(-1)
      mount.handle = (req, res, next) => wrapper(req, res, next)
    })
    expect(forExpress.listRoutes(ask.app)).toMatchObject([
      { method: 'ALL', path: '/admin/<unknown>', body: 'unknown' },
    ])
    expect(wrapper).not.toHaveBeenCalled()
  })

  test('an app with no layers adds no row, and one that is mounted twice keeps only its last pattern', () => {
    const twice = express().get('/x', echo)
    const app = express().use('/empty', express()).use(/^\/a+/, twice).use(/^\/b+/, twice)
    const first = express.application.lazyrouter ? '/<unknown>/x' : '/^\\/a+/x'
    expect(forExpress.listRoutes(app).map(({ path }) => path)).toEqual([first, '/^\\/b+/x'])
  })

  test("a sub-app withholds a query that the outer app's parser has read", async () => {
    const inner = express().get('/', (req, res) => res.json(req.query))
    const ask = await start('deny', (app) => {
      app.use((req, _res, next) => next(void req.query)).use('/in', inner)
    })
    expect(await ask('/in?a[b]=1', {})).toEqual({})
  })

  test('a second strongParams changes the mode, and the routes are wrapped once', async () => {
    const ask = await start('raise', (app) => {
      app.use(forExpress.strongParams({ onUndeclaredRoute: { body: 'deny' } }))
      app.post('/', (req, res) => res.json(req.query.q))
    })
    expect([await ask('/'), await ask('/', json({}))]).toEqual([
      'UnpermittedParameters',
      'UnfilteredParameters',
    ])
  })

  test('a route that holds itself as a router is named by its mount', async () => {
    const router = express.Router()
    router.use('/again', router).post('/x', echo)
    const ask = await start('log', (app) => app.use('/other', express.Router()).use('/a', router))
    await ask('/a/x')
    expect(ask.lines).toEqual([expect.stringMatching(/^POST \/a\/x does not/)])
  })

  test('the table gives the path of an app that is mounted at a pattern', () => {
    const app = express().use(/^\/a+/, express().get('/x', echo))
    expect(forExpress.listRoutes(app).map(({ path }) => path)).toEqual(['/^\\/a+/x'])
  })

  test('the table counts what an earlier route for the same path and method declares', () => {
    const app = express().post('/a', permit.body('name')).all('/a', permit.query('q'))
    app
      .post('/a', echo)
      .put('/a', echo)
      .post('/b', permit.body('x').dryRun(), permit.later())
      .post('/b', echo)
    expect(forExpress.listRoutes(app).slice(2)).toMatchObject([
      { method: 'POST', query: 'declared', body: 'declared', permits: ['name', 'q'] },
      { method: 'PUT', query: 'declared', body: 'undeclared' },
      { path: '/b', query: 'later', body: 'dry-run' },
      { path: '/b', query: 'undeclared', body: 'undeclared' },
    ])
  })
})

const ROUTERS = [
  ['koa-router 7.1', require('koa-router71')],
  ['koa-router 7.4', require('koa-router74')],
  ['@koa/router 8', require('koa-router8')],
  ['@koa/router 12', require('koa-router12')],
  ['@koa/router 15', require('@koa/router').Router],
]

describe.each(KOA)('on $name', ({ Koa, permit }) => {
  const echo = (ctx) => {
    ctx.body = { ...ctx.request.body }
  }

  async function start(...middleware) {
    const app = new Koa().use((ctx, next) =>
      next().catch((error) => {
        ctx.body = error.name
      }),
    )
    for (const step of [bodyParser(), ...middleware]) app.use(step)
    const origin = await listen(app.callback())
    return async (url) => (await send(origin + url, json(SENT))).body
  }

  describe.each(ROUTERS)('with %s', (_, Router) => {
    const routes = (router) =>
      router.post('/forgot', echo).post('/declared', permit.body('name'), echo).routes()

    test.each(MODES)(
      "'%s' holds from the first request, on the app or in the router",
      async (mode, refused) => {
        const strongParams = () =>
          forKoa.strongParams({ ...optionsFor(mode).options, handleErrors: false })
        for (const [url, expected] of [
          ['/forgot', refused],
          ['/declared', { name: 'Ada' }],
        ]) {
          const onApp = await start(strongParams(), routes(new Router()))
          const inRouter = await start(routes(new Router().use(strongParams())))
          const replies = [
            await onApp(url),
            await onApp(url),
            await inRouter(url),
            await inRouter(url),
          ]
          expect(replies).toEqual(Array(4).fill(expected))
        }
      },
    )

    test("'deny' holds on the first request with strongParams wrapped in the router", async () => {
      const first = async (url) => {
        const deny = forKoa.strongParams({ ...optionsFor('deny').options, handleErrors: false })
        return (await start(routes(new Router().use((ctx, next) => deny(ctx, next)))))(url)
      }
      expect([await first('/forgot'), await first('/declared')]).toEqual([
        'UnpermittedParameters',
        { name: 'Ada' },
      ])
    })

    test.each(['ignore', 'log'])("messages name the route that ran under '%s'", async (mode) => {
      const { lines, options } = optionsFor(mode)
      const name = permit.body('name')
      const router = new Router().post('/a/feed', name, echo).post('/a/:slug', name, echo)
      const shared = new Router().use(name).post('/b/:id', echo)
      const ask = await start(forKoa.strongParams(options), router.routes(), shared.routes())
      for (const url of ['/a/feed', '/a/other', '/b/7']) await ask(url)
      expect(lines.map((line) => /route: "(.*)"/.exec(line)[1])).toEqual([
        '/a/feed',
        '/a/:slug',
        '/b/:id',
      ])
    })

    test('the log names the undeclared route that ran', async () => {
      const { lines, options } = optionsFor('log')
      const router = new Router().post('/a/feed', echo).post('/a/:slug', echo)
      await (await start(forKoa.strongParams(options), router.routes()))('/a/feed')
      expect(lines).toEqual([expect.stringMatching(/^POST \/a\/feed does not/)])
    })

    test('the log names the route that has the request after another has passed it on', async () => {
      const routes = (router) => router.all('/a/:any', permit.later()).post('/a/:id', echo).routes()
      const [onApp, inRouter] = [optionsFor('log'), optionsFor('log')]
      await (await start(forKoa.strongParams(onApp.options), routes(new Router())))('/a/7')
      await (await start(routes(new Router().use(forKoa.strongParams(inRouter.options)))))('/a/7')
      expect([...onApp.lines, ...inRouter.lines]).toEqual(
        Array(2).fill(expect.stringMatching(/^POST \/a\/:id does not/)),
      )
    })

    test('the log names the whole path of a route that was nested after it had run', async () => {
      const { lines, options } = optionsFor('log')
      const inner = new Router().post('/a', echo)
      await (await start(forKoa.strongParams(options), inner.routes()))('/a')
      const outer = new Router().use('/v2', inner.routes())
      await (await start(forKoa.strongParams(options), outer.routes()))('/v2/a')
      expect(lines.at(-1)).toMatch(/^POST \/v2\/a does not/)
    })

    test.each(['ignore', 'log', 'deny'])(
      "a line is logged under '%s' after the path has changed",
      async (mode) => {
        const { lines, options } = optionsFor(mode)
        const outer = new Router().all('/api/users', permit.later()).routes()
        const api = new Koa().use(permit.body('name')).use(echo)
        const ask = await start(forKoa.strongParams(options), outer, mount('/api', api))
        expect(await ask('/api/users')).toEqual({ name: 'Ada' })
        expect(lines).toEqual([expect.stringContaining('admin')])
      },
    )
  })

  test.each(['_matchedRoute', 'matched'])(
    'says so where a router has lost its %s',
    async (field) => {
      const { lines, options } = optionsFor('deny')
      const dispatch = new ROUTERS[0][1]().post('/', echo).routes()
      const forgetful = (ctx, next) =>
        dispatch(
          new Proxy(ctx, { set: (_, key, value) => key === field || Reflect.set(ctx, key, value) }),
          next,
        )
      const ask = await start(forKoa.strongParams(options), Object.assign(forgetful, dispatch))
      await ask('/')
      await ask('/')
      expect(lines).toEqual([
        expect.stringContaining("has no effect, as this router hides its routes' handlers"),
      ])
    },
  )

  test('the table counts what an earlier route for the same path and method declares', () => {
    const router = new (ROUTERS.at(-1)[1])()
      .post('/a', permit.body('name'))
      .post('/a', echo)
      .put('/a', echo)
    expect(forKoa.listRoutes(router).map(({ body }) => body)).toEqual([
      'declared',
      'declared',
      'undeclared',
    ])
  })
})

test('an app from another installed copy of Express 4 is unknown in the table', () => {
  let other: typeof import('express')
  jest.isolateModules(() => {
    other = require('express4')
  })
  const app = require('express4')().use(
    '/admin',
    other().get('/x', () => {}),
  )
  expect(forExpress.listRoutes(app)).toMatchObject([{ path: '/admin/<unknown>', query: 'unknown' }])
})

describe.each(FASTIFY)('on $name', ({ fastify, permit }) => {
  const echo = async (request) => ({ ...request.body })

  async function start(mode, before, addRoutes) {
    const app = fastify()
    before(app)
    await app.register(forFastify.strongParams, {
      ...optionsFor(mode).options,
      handleErrors: false,
    })
    app.setErrorHandler(async (error) => error.name)
    await addRoutes(app)
    await app.ready()
    const origin = await listen(app.routing)
    return Object.assign(async (url, init = json(SENT)) => (await send(origin + url, init)).body, {
      app,
    })
  }

  test.each(MODES)(
    "a declaration shows under '%s' where one plugin wraps hooks and another adds one",
    async (mode, refused) => {
      const wrap = (hook) => (request, reply, done) => hook(request, reply, done)
      const plugins = (app) =>
        app.addHook('onRoute', (route) => {
          route.preHandler = [async () => {}, ...[route.preHandler ?? []].flat().map(wrap)]
        })
      const ask = await start(mode, plugins, (app) => {
        app.post('/declared', { preHandler: permit.body('name') }, echo).post('/forgot', echo)
      })
      expect([await ask('/declared'), await ask('/forgot')]).toEqual([{ name: 'Ada' }, refused])
      expect(forFastify.listRoutes(ask.app).map(({ body }) => body)).toEqual([
        'declared',
        'undeclared',
      ])
    },
  )

  test("a later plugin that replaces a route's hooks doesn't remove the check", async () => {
    const ask = await start(
      'deny',
      () => {},
      async (app) => {
        await app.register(forFastify.strongParams, { routeSchemas: true })
        app.addHook('onRoute', (route) => void Object.assign(route, { preHandler: async () => {} }))
        const body = { type: 'object', properties: { name: { type: 'string' } } }
        app.post('/forgot', echo).post('/schema', { schema: { body } }, echo)
        app.post('/lost', { preHandler: permit.body('name') }, echo)
      },
    )
    expect([await ask('/forgot'), await ask('/schema'), await ask('/lost')]).toEqual([
      'UnpermittedParameters',
      { name: 'Ada' },
      'UnpermittedParameters',
    ])
  })

  test.each([0, 1, 2, 3])(
    'a declaration counts for nothing once a plugin has put %i hooks in its place',
    async (length) => {
      const preHandler = Array.from({ length }, () => async () => {})
      const plugin = (app) =>
        app.addHook('onRoute', (route) => void Object.assign(route, { preHandler }))
      const ask = await start('deny', plugin, (app) => {
        app.post('/hook', { preHandler: [async () => {}, permit.body('name')] }, echo)
        app.post('/both', { preHandler: [permit.query('q'), permit.body('name')] }, echo)
      })
      expect([await ask('/hook'), await ask('/both')]).toEqual(
        Array(2).fill('UnpermittedParameters'),
      )
    },
  )

  test('a declaration counts that a plugin has put in the place of a hook', async () => {
    const plugin = (app) =>
      app.addHook(
        'onRoute',
        (route) => void Object.assign(route, { preHandler: permit.body('name') }),
      )
    const ask = await start('deny', plugin, (app) =>
      app.post('/', { preHandler: async () => {} }, echo),
    )
    expect(await ask('/')).toEqual({ name: 'Ada' })
  })

  test("a later registration's 'raise' holds for the routes that 'log' had seen", async () => {
    const ask = await start(
      'log',
      () => {},
      async (app) => {
        app.post('/', echo)
        await app.register(forFastify.strongParams, { onUndeclaredRoute: 'raise' })
        app.post('/after', echo)
      },
    )
    expect([await ask('/'), await ask('/after')]).toEqual(Array(2).fill('UnfilteredParameters'))
  })

  test('a route with constraints has its query withheld, and declares nothing for its twin', async () => {
    const ask = await start(
      'deny',
      () => {},
      (app) => {
        app.get('/', { constraints: { version: '1.0.0' }, preHandler: permit.query('q') }, echo)
        app.get('/', { constraints: { version: '2.0.0' } }, async ({ query }) => query)
      },
    )
    expect(await ask('/?q=1', { headers: { 'accept-version': '2.0.0' } })).toEqual({})
    expect(forFastify.listRoutes(ask.app).map(({ query }) => query)).toEqual([
      'declared',
      'undeclared',
    ])
  })

  test('a query that a hook before the plugin has changed is refused', async () => {
    const plugin = (app) =>
      app.addHook('onRequest', async ({ query }) => void Object.assign(query, { team: '7' }))
    const ask = await start('deny', plugin, (app) => app.get('/', async ({ query }) => query))
    expect([await ask('/', {}), await ask('/?q=1', {})]).toEqual([
      { team: '7' },
      'UnpermittedParameters',
    ])
  })
})
