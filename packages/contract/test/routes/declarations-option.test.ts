import { bodyParser } from '@koa/bodyparser'
import Router from '@koa/router'
import PromiseRouter from 'express-promise-router'
import mount from 'koa-mount'
import multer from 'multer'
import { Integer, list, required } from 'strong-parameters'
import { z } from 'zod'
import { EXPRESS, FASTIFY, FRAMEWORKS, KOA } from '../support/frameworks'
import { afterThisTest, form, json, listen, multipart, send } from '../support/loopback'
import { ADAPTERS, serveRoutes } from '../support/route-apps'

const SENT = { a: 1, b: 2, c: 3 }
const echoBody = ({ body }) => body
const echoBoth = ({ body, query }) => ({ body, query })
const rows = (table) => table.map(({ method, path, permits }) => `${method} ${path} ${permits}`)
const short = (findings) => findings.map(({ method, path, code }) => `${method} ${path} ${code}`)

/** The options of a `strongParams`, with the `lines` that it logs. */
function optionsWith(declarations, onUndeclaredRoute = 'deny') {
  const lines = []
  const logger = { warn: (line) => lines.push(line) }
  return { lines, options: { declarations, onUndeclaredRoute, onUnpermitted: 'ignore', logger } }
}

/** The body of each reply to `SENT`, or its status if that is not 200. */
async function replies(listener, requests) {
  const origin = await listen(listener)
  const results = []
  for (const request of requests) {
    const [method, path] = request.includes(' ') ? request.split(' ') : ['POST', request]
    const { status, body } = await send(origin + path, json(SENT, method))
    results.push(status === 200 ? body : status)
  }
  return results
}

describe.each(FRAMEWORKS)('the option declarations on $name', (framework) => {
  const { permit } = framework
  const { auditRoutes, listRoutes, strongParams } = ADAPTERS[framework.family]
  const serve = (mode, declarations, description) =>
    serveRoutes(framework, mode, {
      handler: echoBody,
      ...description,
      options: { declarations, onUnpermitted: 'ignore' },
    })

  test.each(['ignore', 'log', 'deny', 'raise'])('declares a route under %s', async (mode) => {
    const entry = permit.params({ team: Integer }).body({ a: required(Integer) })
    const ask = await serve(
      mode,
      { 'POST /teams/:team/v1/users': entry },
      {
        mounts: ['/teams/:team', '/v1'],
        path: '/users',
        handler: ({ request, body }) => [body, entry.from(request).body],
      },
    )
    expect((await ask('/teams/7/v1/users', json(SENT))).body).toEqual([{ a: 1 }, { a: 1 }])
    expect(await ask('/teams/7/v1/users', json({}))).toMatchObject({
      status: 400,
      body: { errors: [{ code: 'missing', path: ['a'] }] },
    })
    expect([ask.lines, rows(listRoutes(ask.app))]).toEqual([[], ['POST /teams/:team/v1/users a']])
  })

  describe.each(['ignore', 'log', 'deny', 'raise'])('under %s', (mode) => {
    test.each([
      ['a body', () => [permit.body('a')]],
      ['a list', () => [permit.query('q'), permit.body(async () => ['a'])]],
      ['a dry run', () => [permit.body('a').dryRun(), permit.query('q')]],
      ['permit.raw()', () => [permit.raw()]],
      ['permit.later()', () => [permit.later()]],
      ['permit(…)', () => [permit('a', 'q')]],
    ])('%s does what it would do first in the route', async (_, make) => {
      const steps = [() => {}]
      const outcomes = []
      for (const isEntry of [true, false]) {
        const ask = await serve(mode, isEntry ? { 'POST /x': make() } : undefined, {
          path: '/x',
          steps: isEntry ? steps : [...make(), ...steps],
          handler: echoBoth,
        })
        const sent = [await ask('/x', json(SENT)), await ask('/x?q=1&r=2', json(SENT))]
        outcomes.push([
          sent.map(({ status, body }) => [status, body]),
          ask.lines,
          listRoutes(ask.app, { byPart: true }),
          auditRoutes(ask.app),
        ])
      }
      expect(outcomes[0]).toEqual(outcomes[1])
    })
  })

  test("runs before the route's middleware, whose keys stay, and before its own declaration", async () => {
    const seen = []
    const addOwner = ({ body }) => seen.push({ ...Object.assign(body, { owner: 7 }) })
    const ask = await serve(
      'deny',
      { 'POST /': permit.body('a') },
      { steps: [addOwner, permit.query('q')], handler: echoBoth },
    )
    const { body } = await ask('/?q=1&r=2', json({ ...SENT, owner: 1 }))
    expect([seen, body]).toEqual([[{ a: 1, owner: 7 }], { body: seen[0], query: { q: '1' } }])
  })

  test.each([
    ['a result', () => permit.body('a').query('q')],
    ['a frozen result', () => permit.body(z.object({ a: z.string() }).readonly()).query('q')],
  ])("keeps text tokens in %s for the route's middleware only", async (_, make) => {
    const seen = []
    const ask = await serve(
      'deny',
      { 'POST /': make() },
      {
        steps: [({ body, query }) => seen.push({ ...body }, { ...query })],
        handler: (view) => [echoBoth(view), view.request.permitted],
      },
    )
    const { body } = await ask('/?q=1&_method=PUT', form('a=1&b=2&_csrf=t'))
    const declared = { body: { a: '1' }, query: { q: '1' } }
    expect(body).toEqual([declared, declared])
    await ask('/', json({ a: '1', _csrf: { admin: true } }))
    expect(seen).toEqual([{ a: '1', _csrf: 't' }, { q: '1', _method: 'PUT' }, { a: '1' }, {}])
  })

  test('leaves a token that a declaration permits, and takes one out of a copy', async () => {
    const copy = ({ request, body }) => {
      ;(framework.family === 'Koa' ? request.request : request).body = { ...body }
    }
    const ask = await serve(
      'deny',
      {
        'POST /own': permit.body('_csrf'),
        'POST /later': permit.body(),
        'POST /copy': permit.body(),
      },
      {
        routes: [
          { path: '/own', steps: [copy], handler: echoBody },
          { path: '/later', steps: [permit.body('_csrf')], handler: echoBody },
          { path: '/copy', steps: [copy], handler: echoBody },
        ],
      },
    )
    const bodies = []
    for (const path of ['/own', '/later', '/copy'])
      bodies.push((await ask(path, json({ _csrf: 't' }))).body)
    expect(bodies).toEqual([{ _csrf: 't' }, { _csrf: 't' }, {}])
  })

  test('leaves a list alone, whether it was sent or middleware has made it', async () => {
    const toList = ({ request, body }) => {
      ;(framework.family === 'Koa' ? request.request : request).body = [body.a]
    }
    const ask = await serve(
      'deny',
      { 'POST /sent': permit.body(list(['a'])), 'POST /made': permit.body('a') },
      {
        routes: [
          { path: '/sent', steps: [() => {}], handler: echoBody },
          { path: '/made', steps: [toList], handler: echoBody },
        ],
      },
    )
    expect((await ask('/sent', json([{ a: 1, _csrf: 't' }]))).body).toEqual([{ a: 1 }])
    expect((await ask('/made', json({ a: 1, _csrf: 't' }))).body).toEqual([1])
  })

  test('applies to its own route and method, and to the HEAD of a GET', async () => {
    const seen = []
    const handler = ({ query }) => seen.push(Object.keys(query).join())
    const ask = await serve(
      'deny',
      {
        'GET /items/:id': permit.query('a'),
        'GET /p': permit.query('a'),
        'HEAD /ping': permit.query('b'),
        'ALL /any': permit.query('c'),
      },
      {
        routes: [
          { method: 'get', path: '/items/import', handler },
          { method: 'get', path: '/items/:id', handler },
          { method: 'get', mounts: ['/p'], handler },
          { method: 'head', path: '/ping', handler },
          { method: 'all', path: '/any', handler },
        ],
      },
    )
    const requests =
      'GET /items/7,HEAD /items/7,GET /items/import,HEAD /p,HEAD /p/,HEAD /ping,GET /any,HEAD /any,DELETE /any'
    for (const [method, path] of requests.split(',').map((line) => line.split(' '))) {
      await ask(`${path}?a=1&b=2&c=3`, { method })
    }
    expect(seen).toEqual(['a', 'a', '', 'a', 'a', 'b', 'c', 'c', 'c'])
  })

  test('warns once of a key that names no route, which only the audit shows', async () => {
    const declarations = { 'POST /usres': permit.body('a'), 'GET /users': permit.query('a') }
    const ask = await serve('ignore', declarations, {
      routes: [{ path: '/teams' }, { path: '/users' }],
    })
    await ask('/users', json({}))
    await ask('/users', json({}))
    const findings = auditRoutes(ask.app).filter(({ code }) => code === 'no-such-route')
    expect(short(findings)).toEqual(['POST /usres no-such-route', 'GET /users no-such-route'])
    expect(ask.lines).toEqual(findings.map(({ message }) => `strong-parameters: ${message}`))
    expect(ask.lines[0]).toContain(
      'names POST /usres, but listRoutes shows no such route. The nearest is POST /users.',
    )
    expect(rows(listRoutes(ask.app))).toEqual(['POST /teams ', 'POST /users '])
  })

  test('is no option of a declaration', () => {
    expect(() => permit.body().with({ declarations: {} })).toThrow('Only strongParams takes it')
  })

  test.each([
    [[], 'must be an object'],
    [{ '/users': permit.raw() }, 'a method and a path'],
    [{ 'post /users': permit.raw() }, 'a method and a path'],
    [{ 'POST users': permit.raw() }, 'a method and a path'],
    [{ 'POST /users ': permit.raw() }, 'a method and a path'],
    [{ 'POST /<unknown>/users': permit.raw() }, "a mount that can't be seen"],
    [{ 'POST /users': [] }, 'must have a declaration'],
    [{ 'POST /users': { name: String } }, 'must have a declaration'],
    [{ 'POST /users': [permit.raw(), () => {}] }, 'must have a declaration'],
    [{ 'POST /users': permit.body().handle(() => {}) }, 'without handle'],
  ])('refuses a malformed option (%#)', async (declarations, text) => {
    const start = async () =>
      framework.fastify
        ? framework.fastify().register(strongParams, { declarations })
        : strongParams({ declarations })
    await expect(start()).rejects.toMatchObject({
      name: 'TypeError',
      message: expect.stringContaining(text),
    })
  })
})

// Express's routers and Koa's take routes and mounts in the same words.
describe.each([...EXPRESS, ...KOA])('declarations among the routers of $name', (framework) => {
  const { permit, express, Koa } = framework
  const { auditRoutes, listRoutes, openapi, strongParams } = ADAPTERS[framework.family]
  const [a, b] = [permit.body('a'), permit.body('b')]
  const newRouter = () => (express ? express.Router() : new Router())
  const routesOf = (router) => (express ? router : router.routes())
  const passOn = express ? (_req, _res, next) => next() : (_ctx, next) => next()
  const echo = express
    ? (req, res) => res.json(req.body)
    : (ctx) => {
        ctx.body = ctx.request.body
      }
  const build = (...steps) => {
    const app = express ? express().set('env', 'test') : Object.assign(new Koa(), { silent: true })
    for (const step of [express ? express.json() : bodyParser(), ...steps]) app.use(step)
    return { app, listener: express ? app : app.callback() }
  }

  test('tells the mounts of one router apart, and the paths of a list', async () => {
    const shared = newRouter().post(['/x', '/y/:id', '/:any'], echo)
    const root = newRouter()
    for (const path of ['/one', ['/two/:id', '/three']]) root.use(path, routesOf(shared))
    const { options } = optionsWith({
      'POST /one/x': a,
      'POST /two/:id/x': b,
      'POST /three/y/:id': a,
      'POST /three/:any': b,
    })
    const { listener } = build(strongParams(options), routesOf(root))
    const paths = ['/one/x', '/two/7/x', '/three/x', '/three/y/7', '/three/z', '/one/z', '/ONE/X/']
    expect(await replies(listener, paths)).toEqual([
      { a: 1 },
      { b: 2 },
      400,
      { a: 1 },
      { b: 2 },
      400,
      { a: 1 },
    ])
  })

  test('goes in the first of several routes, so that what that one adds stays', async () => {
    const addOwner = (...args) => {
      ;(args[0].request ?? args[0]).body.owner = 7
      return passOn(...args)
    }
    const router = newRouter().post('/x', passOn, addOwner).post('/x', echo)
    const { app, listener } = build(
      strongParams(optionsWith({ 'POST /x': a.dryRun() }).options),
      routesOf(router),
    )
    expect(listRoutes(app).map(({ body }) => body)).toEqual(['dry-run', 'undeclared'])
    expect(await replies(listener, ['/x'])).toEqual([400])
    const real = build(strongParams(optionsWith({ 'POST /x': a }).options), routesOf(router))
    expect(await replies(real.listener, ['/x'])).toEqual([{ a: 1, owner: 7 }])
    expect(auditRoutes(real.app)).toEqual([])
  })

  test('serves one router in apps with and without the option', async () => {
    const router = routesOf(newRouter().post('/x', passOn, permit.query(), echo))
    const results = []
    for (const declarations of [undefined, { 'POST /x': a }, { 'POST /x': b }, undefined]) {
      const { listener } = build(strongParams(optionsWith(declarations, 'log').options), router)
      results.push(...(await replies(listener, ['/x'])))
    }
    expect(results).toEqual([SENT, { a: 1 }, { b: 2 }, SENT])
  })

  test('finds a route and a mount that were added after the first request', async () => {
    const [root, inner] = [newRouter(), newRouter().post('/x', echo)]
    const { options } = optionsWith({ 'POST /late': a, 'POST /old/x': a, 'POST /new/x': b })
    const { listener } = build(strongParams(options), routesOf(root.use('/old', routesOf(inner))))
    expect(await replies(listener, ['/old/x'])).toEqual([{ a: 1 }])
    root.use('/new', routesOf(inner))
    expect(await replies(listener, ['/new/x'])).toEqual([{ b: 2 }])
    root.post('/late', echo)
    expect(await replies(listener, ['/late'])).toEqual([{ a: 1 }])
  })

  test('adds the entries of a second strongParams, which win, and names a route before it', async () => {
    const outer = optionsWith({ 'POST /x': a, 'POST /y': a })
    const inner = { declarations: { 'POST /y': b, 'POST /first': b } }
    const first = routesOf(newRouter().post('/first', permit.later(), echo))
    const last = routesOf(newRouter().post(['/x', '/y'], echo))
    const { app, listener } = build(strongParams(outer.options), first, strongParams(inner), last)
    expect(await replies(listener, ['/first', '/x', '/y'])).toEqual([{}, { a: 1 }, { b: 2 }])
    expect(rows(listRoutes(app))).toEqual(['POST /first ', 'POST /x a', 'POST /y b'])
    expect(short(auditRoutes(app))).toEqual(['POST /first no-such-route'])
    expect(outer.lines).toEqual([
      expect.stringContaining("its strongParams doesn't run before that route"),
    ])
  })

  test("takes a token out for a later route's handler, and runs before a router in the route", async () => {
    const skip = express ? (_req, _res, next) => next('route') : passOn
    const router = newRouter()
      .post('/x', skip, passOn)
      .post('/:any', routesOf(newRouter().post('/:key', echo)))
    const { options } = optionsWith({ 'POST /x': a, 'POST /:any': a })
    const origin = await listen(build(strongParams(options), routesOf(router)).listener)
    for (const path of ['/x', '/y']) {
      expect((await send(origin + path, json({ ...SENT, _csrf: 't' }))).body).toEqual({ a: 1 })
    }
  })

  test("hands a handler's failure to the framework, also after an entry that waits", async () => {
    const fail = () => {
      throw new Error('failed')
    }
    const waiting = permit.body(async () => ['a'])
    const router = newRouter().post('/throws', fail)
    // Express 4 itself ignores a rejection.
    router.post('/rejects', framework.name === 'Express 4' ? fail : async () => fail())
    const { options } = optionsWith({ 'POST /throws': waiting, 'POST /rejects': waiting })
    const { listener } = build(strongParams(options), routesOf(router))
    expect(await replies(listener, ['/throws', '/rejects'])).toEqual([500, 500])
  })

  test('is documented as if it stood in the route', () => {
    const entry = permit.body({ a: required(Integer) }).describe({ summary: 'Add' })
    const declarations = { 'POST /x/:id': entry, 'POST /none': entry }
    const document = (options, ...steps) =>
      openapi(
        build(strongParams(options), routesOf(newRouter().post('/x/:id', ...steps, echo))).app,
      )
    expect(document({ declarations })).toEqual(document({}, entry))
    expect(document({ declarations })).not.toEqual(document({}))
  })

  test("says that it can't check the keys of a strongParams that is wrapped, and applies them", async () => {
    const { options, lines } = optionsWith({ 'POST /x': a })
    const middleware = strongParams(options)
    const wrapped = (...args) => middleware(...args)
    const { listener } = build(wrapped, routesOf(newRouter().post('/x', echo)))
    expect(await replies(listener, ['/x'])).toEqual([{ a: 1 }])
    expect(lines).toEqual([expect.stringContaining("can't be checked")])
  })

  test('is not applied behind a mount that the table does not show, and says so once', async () => {
    const router = newRouter().post('/x', echo)
    const { options, lines } = optionsWith({ 'POST /x': a }, 'ignore')
    const hidden = express
      ? express.Router().use('/v2', (req, res, next) => router(req, res, next))
      : mount('/v2', router.routes())
    const { listener } = build(strongParams(options), routesOf(router), hidden)
    expect(await replies(listener, ['/x', '/v2/x', '/v2/x'])).toEqual([{ a: 1 }, SENT, SENT])
    expect(lines).toEqual([
      expect.stringContaining('The entry for POST /x in "declarations" was not applied'),
    ])
  })

  test('answers 415 for a body that no parser has read', async () => {
    const { options } = optionsWith({ 'POST /x': a })
    const { listener } = build(strongParams(options), routesOf(newRouter().post('/x', echo)))
    expect((await send(`${await listen(listener)}/x`, multipart([['a', '1']]))).status).toBe(415)
  })

  test('advises to remove a key in an app without routes', () => {
    const { app } = build(strongParams({ declarations: { 'POST /x': a } }), routesOf(newRouter()))
    expect(auditRoutes(app)[0].message).toMatch(/Remove the key\.$/)
  })
})

describe.each(EXPRESS)('the option declarations on $name', ({ express, permit }) => {
  const { listRoutes, strongParams, strongParamsErrors } = ADAPTERS.Express
  const [a, b] = [permit.body('a'), permit.body('b')]
  const echo = (req, res) => res.json(req.body)
  const start = (declarations, mode?) => {
    const { options, lines } = optionsWith(declarations, mode)
    return { lines, app: express().set('env', 'test').use(express.json(), strongParams(options)) }
  }

  test('gives each method of one route its own entry, after that of its `all`', async () => {
    const { app } = start({ 'PUT /x': a, 'PATCH /x': b, 'ALL /y': permit.query('q'), 'PUT /y': a })
    app.route('/x').put(echo).patch(echo).post(echo)
    app
      .route('/y')
      .all((_req, _res, next) => next())
      .put(echo)
      .post(b, echo)
    const requests = ['PUT /x', 'PATCH /x', '/x', 'PUT /y?q=1', '/y?q=1']
    expect(await replies(app, requests)).toEqual([{ a: 1 }, { b: 2 }, 400, { a: 1 }, { b: 2 }])
    expect(rows(listRoutes(app))).toEqual([
      'PUT /x a',
      'PATCH /x b',
      'POST /x ',
      'ALL /y q',
      'PUT /y q,a',
      'POST /y q,b',
    ])
  })

  test('names expressions as the table does, also in a list', async () => {
    const { app } = start({ 'POST /^\\/(a|b)$/': a, 'POST /c': b, 'POST /d$/': a })
    app.post([/^\/(a|b)$/, '/c', /d$/, '/e'], echo)
    expect(await replies(app, ['/b', '/c', '/x/d', '/e'])).toEqual([
      { a: 1 },
      { b: 2 },
      { a: 1 },
      400,
    ])
  })

  test('starts its paths at the outermost app, wherever strongParams stands', async () => {
    const { app: inner, lines } = start({ 'POST /in/:id/x': a, 'POST /via/app/x': b })
    inner.post('/x', echo)
    const app = express()
      .use('/via', express.Router().use('/app', inner))
      .use('/in/:id', express.Router().use(inner))
    expect([await replies(app, ['/in/7/x', '/via/app/x']), lines]).toEqual([
      [{ a: 1 }, { b: 2 }],
      [],
    ])
    const { app: child } = start({ 'POST /child/x': a })
    express().use('/child', child.post('/x', echo))
    expect(await replies((req, res) => child.parent(req, res), ['/child/x'])).toEqual([{ a: 1 }])
  })

  test("sends a refusal to the route's own error handler, which can't pass the body on", async () => {
    const { app } = start({ 'POST /x': permit.body({ z: required(String) }) })
    app.post(
      '/x',
      (_error, _req, _res, next) => next(),
      (_req, res) => res.end(),
      (_error, _req, _res, next) => next(),
      echo,
    )
    expect(await replies(app, ['/x'])).toEqual([{}])
  })

  test("comes before a route's own parser, which is too late", async () => {
    const { app } = start({ 'POST /x': a })
    const origin = await listen(app.post('/x', multer().any(), echo).use(strongParamsErrors()))
    expect((await send(`${origin}/x`, multipart([['a', '1']]))).status).toBe(415)
  })

  test('applies to each copy of a request that a batch hands on', async () => {
    const { app } = start({ 'POST /batch': permit.raw(), 'POST /x': a, 'POST /y': b })
    const router = express.Router().post(['/x', '/y'], (req, res) => res.json(req.body))
    app.use(router).post('/batch', (req, res) => {
      const bodies = []
      for (const url of ['/x', '/x', '/y?']) {
        router(
          { ...req, url, headers: req.headers, body: SENT },
          { json: (body) => bodies.push(body) },
          () => {},
        )
      }
      res.json(bodies)
    })
    expect(await replies(app, ['/batch'])).toEqual([[{ a: 1 }, { a: 1 }, { b: 2 }]])
  })

  test('reads the app once, and not for each request', async () => {
    const { app } = start({ 'POST /x': a }, 'ignore')
    const hidden = express.Router().post(['/h1'], echo).post('/h2', echo)
    const other = app.route('/other').post(echo)
    app.post('/x', echo).use((req, res, next) => hidden(req, res, next))
    const paths = ['/x', '/h1', '/h2']
    await replies(app, paths)
    const read = jest.fn(() => '/other')
    Object.defineProperty(other, 'path', { get: read })
    expect([await replies(app, paths), read.mock.calls]).toEqual([[{ a: 1 }, SENT, SENT], []])
    listRoutes(app)
    expect(read).toHaveBeenCalled()
  })
})

describe('the option declarations on Express', () => {
  const { listRoutes, permit, strongParams } = ADAPTERS.Express
  const echo = (req, res) => res.json(req.body)

  test('reaches the routes of express-promise-router, which wraps them and its inner routers', async () => {
    const express = require('express')
    const inner = PromiseRouter().post(
      '/x',
      async () => 'next',
      async (req, res) => echo(req, res),
    )
    const { options } = optionsWith({ 'POST /api/in/x': permit.body('a') })
    const app = express()
      .use(express.json(), strongParams(options))
      .use('/api', PromiseRouter().use('/in', inner))
    expect([await replies(app, ['/api/in/x']), rows(listRoutes(app))]).toEqual([
      [{ a: 1 }],
      ['POST /api/in/x a'],
    ])
  })

  test("can't name a mount that an older Express 5 doesn't keep, and says so", async () => {
    let express: typeof import('express')
    jest.isolateModules(() => {
      const paths = [require.resolve('express51')]
      jest.doMock(require.resolve('router', { paths }), () => jest.requireActual('router22'))
      express = require('express51')
    })
    const a = permit.body('a')
    const { options, lines } = optionsWith({ 'POST /x': a, 'POST /api/x': a, 'POST /app/y': a })
    const shared = express.Router().post('/x', echo)
    const app = express().set('env', 'test').use(express.json(), strongParams(options))
    app
      .use('/api', shared)
      .use(shared)
      .use('/app', express().post(['/z', '/y'], echo))
    expect(await replies(app, ['/x', '/api/x', '/app/y', '/app/z'])).toEqual([
      { a: 1 },
      400,
      { a: 1 },
      400,
    ])
    expect(lines[0]).toContain("If it means POST /<unknown>/x, whose mount can't be seen")
  })
})

describe.each(KOA)('the option declarations on $name', ({ Koa, permit }) => {
  const { auditRoutes, strongParams } = ADAPTERS.Koa
  const echo = (ctx) => {
    ctx.body = ctx.request.body
  }
  const start = (...steps) => {
    const app = Object.assign(new Koa(), { silent: true }).use(bodyParser())
    for (const step of steps) app.use(step)
    return app
  }

  test.each(['@koa/router', 'koa-router12', 'koa-router8', 'koa-router74'])(
    'follows the prefixes of %s, and comes after its parameter callbacks',
    async (name) => {
      const loaded = require(name)
      const AnyRouter = loaded.default ?? loaded
      const seen = []
      const inner = new AnyRouter({ prefix: '/in' }).post('/:id', echo)
      inner.param('id', (id, _ctx, next) => seen.push(id) && next())
      const outer = new AnyRouter({ prefix: '/api' }).use('/v1', inner.routes())
      const { options } = optionsWith({
        'POST /api/v1/in/:id': permit.params({ id: Integer }).body('a'),
      })
      const app = start(strongParams(options), outer.routes())
      expect([await replies(app.callback(), ['/api/v1/in/7']), seen]).toEqual([[{ a: 1 }], ['7']])
    },
  )

  test('goes by the method that the router has matched', async () => {
    const override = (ctx, next) => Object.assign(ctx, { method: 'PUT' }) && next()
    const router = new Router().use(override).post('/x', echo)
    const app = start(
      strongParams(optionsWith({ 'POST /x': permit.body('a') }).options),
      router.routes(),
    )
    expect(await replies(app.callback(), ['/x'])).toEqual([{ a: 1 }])
  })

  test("works in a mounted app's own strongParams", async () => {
    const { options } = optionsWith({ 'POST /x': permit.body('a') })
    const inner = start(strongParams(options), new Router().post('/x', echo).routes())
    expect(await replies(start(mount('/in', inner)).callback(), ['/in/x'])).toEqual([{ a: 1 }])
  })

  test.each(['ignore', 'log'])(
    'fails each request, and the audit, inside a router of an app under %s',
    async (mode) => {
      const { options } = optionsWith({ 'POST /x': permit.body('a') })
      const router = new Router().use(strongParams(options)).post('/x', echo)
      const app = start(strongParams({ onUndeclaredRoute: mode }), router.routes())
      const errors = []
      app.on('error', ({ message }) => errors.push(message))
      expect(await replies(app.callback(), ['/x', '/x'])).toEqual([500, 500])
      expect(errors).toEqual(Array(2).fill(expect.stringContaining('strongParams() in app.use')))
      expect(short(auditRoutes(app))).toEqual(['POST /x undeclared-body', 'POST /x no-such-route'])
    },
  )
})

describe.each(FASTIFY)('the option declarations on $name', (framework) => {
  const { permit } = framework
  const { auditRoutes, listRoutes, strongParams } = ADAPTERS.Fastify
  const [a, b] = [permit.body('a'), permit.body('b')]
  const echo = async ({ body }) => body
  const newApp = () => {
    const app = framework.fastify()
    afterThisTest(() => app.close())
    return app
  }
  const start = async (declarations, mode?, more?) => {
    const app = newApp()
    await app.register(strongParams, { ...optionsWith(declarations, mode).options, ...more })
    return app
  }
  const served = async (app, requests) => replies((await app.ready()).routing, requests)

  test('goes in each constrained variant', async () => {
    const app = await start({ 'POST /x': a })
    for (const version of ['1.0.0', '2.0.0']) app.post('/x', { constraints: { version } }, echo)
    const origin = await listen((await app.ready()).routing)
    for (const version of ['1.0.0', '2.0.0']) {
      const headers = { ...json(SENT).headers, 'accept-version': version }
      expect((await send(`${origin}/x`, { ...json(SENT), headers })).body).toEqual({ a: 1 })
    }
    expect(rows(listRoutes(app))).toEqual(['POST /x a', 'POST /x a'])
  })

  test.each([
    ['ignore', SENT],
    ['deny', 400],
    ['raise', 500],
  ])('gives each method of one route its own entry under %s', async (mode, undeclared) => {
    const declarations = { 'PUT /x': a, 'PATCH /x': [permit.query(), b], 'DELETE /x': a.dryRun() }
    const app = await start(declarations, mode)
    app.route({
      method: ['PUT', 'PATCH', 'DELETE', 'POST'],
      url: '/x',
      handler: async ({ body }) => ({ ...body }),
    })
    expect(await served(app, ['PUT /x', 'PATCH /x', 'DELETE /x', '/x'])).toEqual([
      { a: 1 },
      { b: 2 },
      SENT,
      undeclared,
    ])
    expect(rows(listRoutes(app))).toEqual(['PUT /x a', 'PATCH /x b', 'DELETE /x a', 'POST /x '])
  })

  test('reaches the routes that were added before the plugin had loaded', async () => {
    const { options, lines } = optionsWith({
      'POST /x': a,
      'GET /x': permit.query('q'),
      'POST /later': b,
    })
    const app = newApp()
    const seen = []
    app.register(strongParams, options)
    app
      .post('/x', echo)
      .post('/y', echo)
      .get('/x', async ({ query }) => seen.push({ ...query }))
    app.register(async (scope) => scope.post('/later', echo))
    expect(await served(app, ['/x', '/x', '/later', '/none'])).toEqual([
      { a: 1 },
      { a: 1 },
      { b: 2 },
      404,
    ])
    await send(`${await listen(app.routing)}/x?q=1&r=2`, { method: 'HEAD' })
    expect([seen, lines, await served(app, ['/y'])]).toEqual([
      [{ q: '1' }],
      [expect.stringContaining('POST /y')],
      [400],
    ])
  })

  test('answers 415 for a body that a parser has left unread', async () => {
    const app = await start({ 'POST /x': a })
    await app.register(framework.multipart).post('/x', echo).ready()
    const reply = await send(`${await listen(app.routing)}/x`, multipart([['a', '1']]))
    expect([reply.status, reply.body.detail]).toEqual([
      415,
      expect.stringContaining('no body parser'),
    ])
  })

  test('holds in the context that registers it', async () => {
    const app = await start(undefined, 'deny')
    app.register(
      async (scope) => {
        scope.post('/before', echo)
        await scope.register(strongParams, {
          declarations: { 'POST /in/before': b, 'POST /in/x': a, 'POST /out': a },
        })
        scope.post('/x', echo)
      },
      { prefix: '/in' },
    )
    app.post('/out', echo)
    expect(await served(app, ['/in/before', '/in/x', '/out'])).toEqual([{ b: 2 }, { a: 1 }, 400])
    expect(short(auditRoutes(app))).toEqual([
      'POST /out undeclared-body',
      'POST /out no-such-route',
    ])
  })

  test("takes the place of the route's own schema under routeSchemas", async () => {
    const app = await start({ 'POST /x': a }, 'deny', { routeSchemas: true })
    app.post('/x', { schema: { body: { type: 'object', properties: { b: {} } } } }, echo)
    expect([await served(app, ['/x']), rows(listRoutes(app))]).toEqual([[{ a: 1 }], ['POST /x a']])
  })

  test('keeps a token for the hooks that a plugin adds, and refuses a path that one changes', async () => {
    const app = await start({ 'POST /x': a, 'POST /old': a, 'POST /v2/new': a })
    const seen = []
    app.addHook('onRoute', (route) => {
      route.preHandler = [
        ...(route.preHandler ?? []),
        async ({ body }) => void seen.push(body._csrf),
      ]
      if (route.url !== '/x') route.url = `/v2${route.url}`
    })
    for (const url of ['/old', '/new'])
      expect(() => app.post(url, echo)).toThrow(`has moved ${url}`)
    app.post('/other', echo).post('/x', echo)
    const reply = await send(
      `${await listen((await app.ready()).routing)}/x`,
      json({ ...SENT, _csrf: 't' }),
    )
    expect([seen, reply.body]).toEqual([['t'], { a: 1 }])
  })

  test('is shown by @fastify/swagger as if it stood in the route', async () => {
    const entry = permit.body({ a: required(Integer) }).describe({ summary: 'Add' })
    const document = async (declarations, preHandler) => {
      const app = await start(declarations)
      await app.register(framework.swagger, { openapi: { openapi: '3.1.0' } })
      app.post('/x/:id', { preHandler }, echo)
      app.route({ method: ['PUT', 'PATCH'], url: '/y', preHandler, handler: echo })
      await app.ready()
      return app.swagger()
    }
    const shown = await document({ 'POST /x/:id': entry, 'PUT /y': entry, 'POST /none': entry }, [])
    expect(shown).toEqual(await document(undefined, [entry]))
    expect(shown.paths['/x/{id}'].post.summary).toBe('Add')
  })
})
