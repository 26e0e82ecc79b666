import Router from '@koa/router'
import { either, filter, jsonField, list, oneOf, pipe, record } from 'strong-parameters'
import * as v from 'valibot'
import { z } from 'zod'
import { EXPRESS, FASTIFY, FRAMEWORKS, KOA } from '../support/frameworks'
import { json, listen, send } from '../support/loopback'
import { ADAPTERS, serveRoutes } from '../support/route-apps'

const handler = () => {}
const short = (entries) => entries.map(({ method, path }) => `${method} ${path}`)

describe.each(FRAMEWORKS)('listRoutes on $name', (framework) => {
  const { permit } = framework
  const { listRoutes } = ADAPTERS[framework.family]
  const body = permit.body({ user: ['name'] })

  test('gives whole paths and no automatic HEAD, before and after requests', async () => {
    const ask = await serveRoutes(framework, 'raise', {
      routes: [
        { method: 'get', mounts: ['/teams/:team', '/users'], path: '/' },
        { method: 'put', mounts: ['/v1.0/a-b'], path: '/:id', steps: [body] },
        { method: 'head', path: '/ping' },
        { method: 'all', path: '/any' },
      ],
    })
    const open = { query: 'undeclared', permits: [] }
    const expected = [
      { ...open, method: 'GET', path: '/teams/:team/users', body: 'none' },
      { ...open, method: 'PUT', path: '/v1.0/a-b/:id', body: 'declared', permits: ['user[name]'] },
      { ...open, method: 'HEAD', path: '/ping', body: 'none' },
      { ...open, method: 'ALL', path: '/any', body: 'undeclared' },
    ]
    expect(listRoutes(ask.app)).toEqual(expected)
    await ask('/v1.0/a-b/7', json({}, 'PUT'))
    expect(listRoutes(ask.app)).toEqual(expected)
  })

  test.each([
    [
      'a chain',
      { steps: [body.query('q').params('id')] },
      'declared',
      'declared',
      ['q', 'user[name]'],
    ],
    ['handle', { wrap: (last) => body.handle(last) }, 'undeclared', 'declared', ['user[name]']],
    ['permit(…)', { steps: [permit('a')] }, 'undeclared', 'declared', ['a']],
    ['permit.raw()', { steps: [permit.raw()] }, 'raw', 'raw', []],
    ['a dry run', { steps: [body.dryRun()] }, 'undeclared', 'dry-run', ['user[name]']],
    ['a function', { steps: [permit.body(() => ['a'])] }, 'undeclared', 'declared', ['<unknown>']],
    [
      'earlier middleware',
      { before: [permit.query('q'), body.dryRun()] },
      'declared',
      'undeclared',
      ['q'],
    ],
    [
      "the app's sources",
      { options: { sources: ['query'] }, steps: [permit('a')] },
      'undeclared',
      'undeclared',
      ['a'],
    ],
  ])('shows what is declared by %s', async (_, description, query, body, permits) => {
    const { app } = await serveRoutes(framework, 'raise', description)
    expect(listRoutes(app)).toEqual([{ method: 'POST', path: '/', query, body, permits }])
  })

  test('refuses what is no app', () => {
    expect(() => listRoutes({})).toThrow(TypeError)
  })
})

describe('the paths that a route permits', () => {
  const { listRoutes, permit } = ADAPTERS.Koa

  test.each([
    [
      { tags: list(String), pets: list(['name']), size: oneOf(1, 2) },
      ['tags[]', 'pets[][name]', 'size'],
    ],
    [{ titles: record(String), meta: {}, none: filter() }, ['titles[*]', 'meta[**]', 'none']],
    [{ a: either(String, ['b']), c: jsonField(['d']) }, ['a', 'a[b]', 'c[d]']],
    [{ a: pipe(['b'], z.any()) }, ['a[b]']],
    [list(['id']), ['[][id]']],
    [
      z.object({ a: z.array(z.object({ b: z.string() })), c: z.record(z.string(), z.number()) }),
      ['a[][b]', 'c[*]'],
    ],
    [{ a: v.object({ b: v.string() }) }, ['a', 'a[<unknown>]']],
    [v.object({ b: v.string() }), ['<unknown>']],
  ])('are spelled as in a form (%#)', (filters, expected) => {
    const [{ permits }] = listRoutes(new Router().post('/', permit.body(filters), handler))
    expect(permits).toEqual(expected)
  })
})

describe.each(EXPRESS)('mounts on $name', ({ express, permit }) => {
  const { listRoutes, strongParams } = ADAPTERS.Express
  const leaf = () => express.Router().post('/x', permit.body(), (_req, res) => res.end())

  test('are followed into apps, without running any of their middleware', () => {
    const ran = jest.fn()
    const inner = express()
      .use(ran, (_error, _req, _res, _next) => ran())
      .use('/in', leaf())
    const app = express()
      .use('/a/:id', express().use('/b', inner))
      .use('/empty', express())
      .use('/r', express.Router().use('/app', express().use(leaf())))
    expect(short(listRoutes(app))).toEqual(['POST /a/:id/b/in/x', 'POST /r/app/x'])
    expect([ran.mock.calls, listRoutes(express())]).toEqual([[], []])
  })

  test('give an entry for each path and method, and end at a router that holds itself', () => {
    const router = leaf()
    router.use('/again', router)
    const app = express()
      .use(['/a', '/:b/'], router)
      .get([/^\/c$/, '/d'], handler)
      .all('/:any', leaf())
    app.route('/e').all(handler).put(handler).patch(permit.raw())
    expect(short(listRoutes(app))).toEqual([
      ...['POST /a/x', 'POST /:b/x', 'GET /^\\/c$/', 'GET /d', 'ALL /:any', 'POST /x'],
      ...['ALL /e', 'PUT /e', 'PATCH /e'],
    ])
  })

  test('count a declaration only for the routes after it and under its path', () => {
    const app = express().get('/a/first', handler).use('/a', permit.query('q'))
    app.get(['/a', '/a/b', '/ab'], handler)
    expect(listRoutes(app).map(({ query }) => query)).toEqual([
      'undeclared',
      'declared',
      'declared',
      'undeclared',
    ])
  })

  test('are named in the context and the log, by the pattern that matched', async () => {
    const [shared, warn, contexts] = [leaf(), jest.fn(), []]
    const onUnpermitted = (_, { route, mount }) => contexts.push([route, mount])
    const app = express()
      .use(strongParams({ onUnpermitted }), express.json())
      .use('/log', strongParams({ onUnpermitted: 'log', logger: { warn } }))
      .use(['/one', '/two/:id'], shared)
      .use('/log/:id', express().use('/in', shared))
      .use('/via', express.Router().use('/:app', express().use(shared)))
      .use(shared)
    const origin = await listen(app)
    for (const mount of ['/one', '/two/secret', '/via/secret', '', '/log/secret/in']) {
      await send(`${origin}${mount}/x`, json({ a: 1 }))
    }
    expect(contexts).toEqual(
      ['/one', '/two/:id', '/via/:app', undefined].map((mount) => ['/x', mount]),
    )
    expect(warn.mock.calls).toEqual([[expect.stringContaining('route: "/log/:id/in/x"')]])
  })
})

describe("a mount that Express doesn't keep", () => {
  const { listRoutes, permit, strongParams } = ADAPTERS.Express

  test('is marked on Express 4, where it is more than names', () => {
    const express = require('express4')
    const leaf = express.Router().get('/x', handler)
    const app = express()
      .use('/:id(\\d+)', leaf)
      .use(/^\/a/, leaf)
      .use('/b*', leaf)
      .use('/:c?', leaf)
    expect(short(listRoutes(app))).toEqual(Array(4).fill('GET /<unknown>/x'))
  })

  test('is marked on an older Express 5, whose routes are guarded all the same', async () => {
    // Express 5.1 as it was installed before its router had `rawPath`.
    let express: typeof import('express')
    jest.isolateModules(() => {
      const paths = [require.resolve('express51')]
      jest.doMock(require.resolve('router', { paths }), () => jest.requireActual('router22'))
      express = require('express51')
    })
    const leaf = () => express.Router().post('/x', (req, res) => res.json(req.query.q))
    const app = express()
      .use(strongParams({ onUndeclaredRoute: 'raise' }))
      .use('/other', permit.raw())
      .use('/a/:id', leaf())
      .use('/app/:id', express().use(leaf()))
      .use(leaf(), (error, _req, res, _next) => res.json(error.message))
    expect(listRoutes(app).map(({ path, query }) => [path, query])).toEqual(
      ['/<unknown>/x', '/app/:id/x', '/x'].map((path) => [path, 'undeclared']),
    )
    const { body } = await send(`${await listen(app)}/a/secret/x`, json({}))
    expect(body).toMatch(/^POST \/<unknown>\/x reads "q"/)
  })
})

test.each(KOA)(
  "listRoutes on $name counts a router's middleware under its path",
  ({ Koa, permit }) => {
    const inner = new Router({ prefix: '/in/:id' }).use(permit.query('q')).get('/x', handler)
    const router = new Router().use('/a', inner.routes()).get(/^\/b$/, handler)
    const app = new Koa().use(router.routes()).use(new Router().get('/c', handler).routes())
    expect(ADAPTERS.Koa.listRoutes(app).map(({ path, query }) => [path, query])).toEqual([
      ['/a/in/:id/x', 'declared'],
      ['/^\\/b$/', 'undeclared'],
      ['/c', 'undeclared'],
    ])
  },
)

test.each(FASTIFY)(
  "listRoutes on $name marks the routes that the plugin didn't see, and only those",
  async (framework) => {
    const { listRoutes, strongParams } = ADAPTERS.Fastify
    const app = framework.fastify().get('/users/:id', handler).post('/userset/*', handler)
    app.register(async (scope) => {
      await scope.register(strongParams)
      for (const url of ['/users/:key/a::b', '/o/:id?', '/r/:a(^\\d+)-:b', '/f/:a.:b', '*'])
        scope.get(url, handler)
      scope.register(async (inner) => inner.get('/', handler), { prefix: '/p' })
    })
    await app.ready()
    const entries = listRoutes(app)
    const unknown = { query: 'unknown', body: 'unknown', permits: ['<unknown>'] }
    expect(entries.slice(0, 2)).toEqual([
      { method: 'GET', path: '/users/:id', ...unknown },
      { method: 'POST', path: '/userset/*', ...unknown },
    ])
    expect(entries.slice(2).map(({ method, query }) => [method, query])).toEqual(
      Array(6).fill(['GET', 'undeclared']),
    )
  },
)

test.each(EXPRESS)(
  "a mount that can't be found is unknown in an error on $name, never the URL",
  async ({ express }) => {
    const hidden = express.Router().post('/x', (req, res) => res.json(req.query.q))
    const app = express()
      .use(ADAPTERS.Express.strongParams({ onUndeclaredRoute: 'raise' }))
      .use('/:id', (req, res, next) => hidden(req, res, next))
      .use((error, _req, res, _next) => res.json(error.message))
    const { body } = await send(`${await listen(app)}/secret/x`, json({}))
    expect(body).toMatch(/^POST \/<unknown>\/x reads "q"/)
  },
)
