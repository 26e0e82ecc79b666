import { bodyParser } from '@koa/bodyparser'
import multer from '@koa/multer'
import Router from '@koa/router'
import { koaBody } from 'koa-body'
import { listRoutes, permit, strongParams } from 'strong-parameters-koa'
import { KOA } from '../support/frameworks'
import { json, listen, multipart, send } from '../support/loopback'

const SENT = { name: 'Ada', admin: 'true' }
const REFUSED = { error: 'UnfilteredParameters', body: SENT }
const RAISE = { onUndeclaredRoute: 'raise', onUnpermitted: 'ignore' }

const echo = (ctx) => {
  ctx.body = { ...ctx.request.body }
}

/** Hides a router from the app, as koa-compose and koa-mount do. */
const hidden = (router) => (ctx, next) => router.routes()(ctx, next)

/** As koa-qs does. */
function redefineQuery(request, hasSetter = true) {
  Object.defineProperty(request, 'query', {
    configurable: true,
    get() {
      return Object.fromEntries(new URLSearchParams(this.querystring))
    },
    ...(hasSetter && { set() {} }),
  })
}

function rememberQuery({ request }, next) {
  let query = null
  const get = () => (query ??= Reflect.get(Object.getPrototypeOf(request), 'query', request))
  Object.defineProperty(request, 'query', { configurable: true, get })
  return next()
}

const redefining = (target) => (ctx, next) => {
  redefineQuery(target(ctx))
  return next()
}

describe.each(KOA)('the guard on $name', ({ Koa }) => {
  async function start(...middleware) {
    const app = new Koa().use((ctx, next) =>
      next().catch((error) => {
        ctx.body = { error: error.name, body: ctx.request.body }
      }),
    )
    app.silent = true
    for (const step of middleware) app.use(step)
    const origin = await listen(app.callback())
    return async (url, init = json(SENT)) => (await send(origin + url, init)).body
  }
  const raising = (...middleware) => start(bodyParser(), strongParams(RAISE), ...middleware)

  test('covers a second router, a hidden one, and routes that are added late', async () => {
    const [first, second] = [new Router().post('/a', echo), new Router().post('/b', echo)]
    const ask = await raising(first.routes(), hidden(second))
    expect([await ask('/a'), await ask('/b')]).toEqual([REFUSED, REFUSED])
    second.post('/c', echo)
    first.use('/in', second.routes())
    expect([await ask('/c'), await ask('/in/b')]).toEqual([REFUSED, REFUSED])
  })

  test("gives the data to the router's middleware, and to what comes after the route", async () => {
    const seen = []
    const look = (ctx, next) => {
      seen.push({ ...ctx.request.body })
      return next()
    }
    const router = new Router()
      .use(look)
      .param('id', (_id, ctx, next) => look(ctx, next))
      .post('/:id', (_ctx, next) => next())
    const ask = await raising(router.routes(), echo)
    expect([await ask('/7'), seen]).toEqual([SENT, [SENT, SENT]])
  })

  test('stands again for a handler that goes on after the next middleware', async () => {
    const router = new Router().post('/', (ctx, next) => next().then(() => echo(ctx)))
    expect(await (await raising(router.routes(), echo))('/')).toEqual(REFUSED)
  })

  test('stays for a handler whose forerunner did not wait for it', async () => {
    let failure: Promise<unknown>
    const router = new Router().post(
      '/',
      (_ctx, next) => {
        failure = next().catch((error) => error.name)
      },
      async (ctx) => echo(await new Promise((resolve) => setImmediate(resolve, ctx))),
    )
    await (await raising((_ctx, next) => next().then(() => failure), router.routes()))('/')
    expect(await failure).toBe(REFUSED.error)
  })

  test('does not let the body be sent back whole', async () => {
    const router = new Router().post('/', (ctx) => {
      ctx.body = { user: ctx.request.body }
    })
    expect(await (await raising(router.routes()))('/')).toBe('Internal Server Error')
  })

  test.each([
    ["Koa's own query", () => {}],
    ['a query that the app has redefined', (app) => redefineQuery(app.request)],
    ['a query that is redefined later', (app) => app.use(redefining((ctx) => ctx.app.request))],
    ['a query that each request redefines', (app) => app.use(redefining((ctx) => ctx.request))],
    ['a query that each request remembers', (app) => app.use(rememberQuery)],
    ['a prototype that is frozen', (app) => Object.freeze(app.request)],
  ])('stands for an empty query, and for no other route, with %s', async (_, change) => {
    const app = new Koa().use(strongParams(RAISE))
    change(app)
    const read = (ctx) => {
      ctx.body = { ...ctx.query }
    }
    const router = new Router().get('/forgot', read).get('/raw', permit.raw(), read)
    const errors = []
    app.on('error', ({ name }) => errors.push(name))
    const origin = await listen(app.use(router.routes()).callback())
    const bodies = []
    for (const url of ['/forgot', '/raw', '/forgot', '/forgot?a=1', '/raw?a=1']) {
      const { status, body } = await send(origin + url)
      if (status === 200) bodies.push(body)
    }
    expect([errors, bodies]).toEqual([Array(3).fill('UnfilteredParameters'), [{}, { a: '1' }]])
  })

  test("leaves Koa's own handling of a query that has no setter", async () => {
    const app = new Koa().use(strongParams(RAISE)).use((ctx) => {
      ctx.query = { a: 'app' }
      ctx.body = ctx.query
    })
    redefineQuery(app.request, false)
    const origin = await listen(app.callback())
    expect((await send(`${origin}/?a=1`)).body).toEqual({ a: '1' })
  })

  test('lets a handler set the query', async () => {
    const router = new Router().post('/', (ctx) => {
      ctx.query = { page: '2' }
      ctx.body = ctx.querystring
    })
    expect(await (await raising(router.routes()))('/?a=1')).toBe('page=2')
  })

  test.each([
    ['a router', (steps) => new Router().use(strongParams(RAISE)).post('/', ...steps)],
    ['a route', (steps) => new Router().post('/', strongParams(RAISE), ...steps)],
  ])('holds from the first request with strongParams in %s', async (_, build) => {
    const auth = (ctx, next) => ctx.query.token && next()
    for (const [steps, expected] of [
      [[echo], REFUSED],
      [[auth, permit.body('name'), echo], { name: 'Ada' }],
      [[auth, permit.params(), echo], REFUSED],
    ]) {
      const ask = await start(bodyParser(), build(steps).routes())
      expect([await ask('/?token=1'), await ask('/?token=1')]).toEqual([expected, expected])
    }
  })

  test.each([
    ['@koa/bodyparser', bodyParser, () => json(SENT)],
    ['koa-body', () => koaBody({ multipart: true }), () => multipart(Object.entries(SENT))],
    ['@koa/multer', () => multer().any(), () => multipart(Object.entries(SENT))],
  ])('closes what %s parses inside the route', async (_, parser, init) => {
    const router = new Router().post('/', parser(), echo).post('/rails', parser(), (ctx) => {
      ctx.body = ctx.parameters.expect('name')
    })
    router.post('/inline', (ctx) => parser()(ctx, async () => echo(ctx)))
    const ask = await start(strongParams(RAISE), router.routes())
    expect([await ask('/', init()), await ask('/rails', init())]).toEqual([REFUSED, 'Ada'])
    expect(await ask('/inline', init())).toEqual(REFUSED)
  })

  test('says once that it has found no router, and nothing of one that is only hidden', async () => {
    const warn = jest.fn()
    const options = { ...RAISE, logger: { warn } }
    await (await start(strongParams(options), hidden(new Router())))('/')
    expect(warn).not.toHaveBeenCalled()
    const ask = await start(strongParams(options), echo)
    await Promise.all([ask('/'), ask('/')])
    expect(warn.mock.calls).toEqual([[expect.stringContaining('no @koa/router was found')]])
    expect(() => listRoutes(new Koa().use(echo))).toThrow('Found no @koa/router')
  })
})

test.each(KOA)(
  "the guard on $name keeps ctx.router, and bears with another router's",
  async ({ Koa }) => {
    const router = new Router().get('/', (ctx) => {
      ctx.body = [ctx.router === router]
    })
    const other = (ctx, next) => {
      ctx.router = 'another'
      return next()
    }
    const app = new Koa().use(other).use(strongParams(RAISE)).use(router.routes())
    const origin = await listen(app.callback())
    expect([(await send(origin)).body, (await send(origin)).body]).toEqual([[true], [true]])
  },
)
