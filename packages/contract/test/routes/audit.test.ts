import Router from '@koa/router'
import { choose, filter, Integer, list, record, required, UploadedFile } from 'strong-parameters'
import * as v from 'valibot'
import { z } from 'zod'
import { EXPRESS, FASTIFY, FRAMEWORKS, KOA } from '../support/frameworks'
import { json, listen, send } from '../support/loopback'
import { ADAPTERS, serveRoutes } from '../support/route-apps'

const DENY = { onUndeclaredRoute: 'deny', logger: { warn() {} } } as const
const IGNORE = { onUndeclaredRoute: 'ignore' } as const
const handler = () => {}
const pick = () => 'a'
const short = (findings) => findings.map(({ method, path, code }) => `${method} ${path} ${code}`)

describe.each(FRAMEWORKS)('auditRoutes on $name', (framework) => {
  const { permit } = framework
  const { auditRoutes, listRoutes } = ADAPTERS[framework.family]
  const body = permit.body({ name: String })
  const audit = async (mode, description) =>
    auditRoutes((await serveRoutes(framework, mode, description)).app)

  test('finds nothing in a sound app', async () => {
    const fields = {
      age: required(Integer),
      pets: list({ name: String, photo: UploadedFile }),
      titles: record(String, { keys: /^[a-z]{2}$/ }),
      born: z.coerce.date(),
    }
    const routes = [
      { method: 'get', path: '/users' },
      { method: 'get', path: '/search', steps: [permit.query('role')] },
      { mounts: ['/teams/:team'], path: '/users', steps: [handler, permit.body(fields)] },
      { method: 'put', path: '/users/:userId', steps: [body.params('userId')] },
      { method: 'patch', path: '/a', steps: [permit.body(z.object({ at: z.coerce.date() }))] },
      { method: 'delete', path: '/users/:id', wrap: (last) => permit.body().handle(last) },
      { path: '/hook', steps: [permit.raw()] },
      { path: '/notes', steps: [permit.later()] },
      { path: '/rails', steps: [permit('text')] },
    ]
    expect(await audit('deny', { routes })).toEqual([])
  })

  test('gives plain data, in the order of the table and then of the codes', async () => {
    const routes = [{ path: '/b', steps: [permit.query({ q: {} }).dryRun()] }, { method: 'get' }]
    expect(await audit({ body: 'log', query: 'deny' }, { routes })).toStrictEqual(
      [
        ['POST', '/b', 'unchecked', expect.stringContaining("body, as onUndeclaredRoute is 'log'")],
        ['POST', '/b', 'undeclared-body', expect.stringContaining('Put permit.body({ … }) before')],
        ['POST', '/b', 'dry-run', expect.stringContaining('Only a dry run declares its query,')],
        ['POST', '/b', 'open-keys', expect.stringContaining('"q[**]" in the query')],
        ['GET', '/', 'unchecked', expect.stringContaining("Set it to 'deny'")],
      ].map(([method, path, code, message]) => ({ method, path, code, message })),
    )
  })

  test.each([
    ['ignore', [body], ['unchecked']],
    ['raise', [body], ['unchecked']],
    ['log', [permit.later()], ['unchecked']],
    ['log', [permit('name')], ['unchecked']],
    ['ignore', [body.query()], []],
    ['ignore', [permit.raw()], []],
    [{ query: 'deny' }, [body], []],
    ['deny', [body.dryRun()], ['dry-run']],
    ['deny', [body.dryRun(), body], []],
    ['deny', [permit.body(() => ['a'])], ['unknown']],
  ])('weighs the mode %j against what a route declares (%#)', async (mode, steps, codes) => {
    expect((await audit(mode, { steps })).map(({ code }) => code)).toEqual(codes)
  })

  test('counts what earlier middleware declares and permits', async () => {
    const findings = await audit('deny', { before: [permit.body('role')] })
    expect(short(findings)).toEqual(['POST / sensitive-key'])
  })

  test('listRoutes gives permits by part on request', async () => {
    const { app } = await serveRoutes(framework, 'deny', {
      routes: [
        {
          path: '/a/:id',
          steps: [
            permit
              .params('id')
              .query('q')
              .body({ tags: list(String) }),
          ],
        },
        { path: '/b/:id', steps: [permit('id', 'a')] },
        { path: '/c/:id', steps: [permit('id').with({ sources: ['body'] })] },
        { path: '/d', steps: [permit.body(choose(pick, { a: ['x'], b: ['x', 'y'] }))] },
      ],
    })
    expect(listRoutes(app, { byPart: true }).map(({ permits }) => permits)).toEqual([
      { params: ['id'], query: ['q'], body: ['tags[]'] },
      { params: ['id'], query: ['id', 'a'], body: ['id', 'a'] },
      { params: [], query: [], body: ['id'] },
      { params: [], query: [], body: ['x', 'y'] },
    ])
    expect(listRoutes(app, { byPart: false })).toEqual([app].map(listRoutes)[0])
    expect(() => listRoutes(app, { byParts: true })).toThrow('one option, "byPart"')
    expect(() => listRoutes(app, { byPart: 1 })).toThrow(TypeError)
  })
})

describe('the keys that the audit points out', () => {
  const { auditRoutes, permit, strongParams } = ADAPTERS.Koa
  const found = (declaration) =>
    auditRoutes(new Router().use(strongParams(DENY)).post('/', declaration, handler)).map(
      ({ code, message }) => [code, ...(message.match(/"[^"]*"/g) ?? [])].join(' '),
    )
  const account = ['bio', 'role']

  test.each([
    [{ meta: {}, rows: list({ a: record(String) }) }, ['open-keys "meta[**]" "rows[][a][*]"']],
    [
      [{ a: { role: String } }, { a: {} }],
      ['open-keys "a[**]"', 'sensitive-key "a[role]"'],
    ],
    [{ a: record({}, { keys: /^x/ }) }, ['open-keys "a[*][**]"']],
    [z.looseObject({ a: z.string() }), ['open-keys "*[**]"']],
    [{ a: z.record(z.string(), z.number()), b: z.any() }, ['open-keys "a[*]" "b[**]"']],
    [{ a: z.instanceof(UploadedFile).refine(({ size }) => size < 100) }, []],
    [{ a: z.instanceof(Object).refine(() => true) }, ['open-keys "a[**]"']],
    [{ '*': String, '**': String, '<unknown>': String }, []],
    [
      { is_admin: Boolean, a: list({ OwnerId: Integer }) },
      ['sensitive-key "is_admin" "a[][OwnerId]"'],
    ],
    [z.object({ roles: z.array(z.object({ a: z.string() })) }), ['sensitive-key "roles"']],
    [choose(pick, { a: ['bio'], b: account }), []],
    [choose(pick, { a: ['bio'], b: account, c: account }), ['sensitive-key "role"']],
    [choose(pick, { a: filter(...account) }), ['sensitive-key "role"']],
    [choose(pick, { a: ['bio'], b: choose(pick, { a: account, b: account }) }), []],
    [
      choose(pick, { a: { meta: {} }, b: () => [] }),
      ['open-keys "meta[**]"', 'unknown "<unknown>"'],
    ],
    [{ a: v.object({ b: v.string() }) }, ['unknown "a[<unknown>]"']],
  ])('in a body (%#)', (filters, expected) => {
    expect(found(permit.body(filters))).toEqual(expected)
  })

  test('in permit(…), which reads the body only among its sources', () => {
    const merged = permit({ user: ['role'] })
    expect(found(merged)).toEqual(['sensitive-key "user[role]"'])
    expect(found(merged.with({ sources: ['query'] }))).toEqual(['undeclared-body'])
  })
})

// Express's app and a Koa router take routes and middleware in the same words.
describe.each([...EXPRESS, ...KOA])('the order of handlers on $name', (framework) => {
  const { permit, express, Koa } = framework
  const { auditRoutes, listRoutes, strongParams } = ADAPTERS[framework.family]
  const body = permit.body({ name: String })
  const rest = framework.name === 'Express 4' ? '*' : '*rest'
  const build = (add, first = [strongParams(DENY)]) => {
    const router = express ? express.Router() : new Router()
    add(router)
    const app = express ? express() : new Koa()
    for (const step of [...first, express ? router : router.routes()]) app.use(step)
    return app
  }
  const late = ['POST /a/:id undeclared-body', 'POST /a/:id declared-late']

  test.each([
    ['nothing', () => {}, late],
    ['another method', (r) => r.put('/a/:id', body, handler), late],
    ['a page for "not found"', (r) => r.all(`/${rest}`, permit.later(), handler), late],
    ['only one of its paths', (r) => r.post('/a/import', body, handler), late],
    ['no handler', (r) => r.post('/a/:id', body), late],
    ['the same path', (r) => r.post('/a/:id', handler), []],
    ['the same path in other words', (r) => r.all('/A/:key/', body, handler), []],
  ])('a last declaration, and a later route with %s', (_, addLater, expected) => {
    const app = build((router) => addLater(router.post('/a/:id', handler, body)))
    expect(short(auditRoutes(app))).toEqual(expected)
    expect(listRoutes(app)[0]).toMatchObject(
      expected === late ? { body: 'undeclared', permits: [] } : { body: 'declared' },
    )
  })

  test('a login check for the routes under its wildcard may end with a declaration', () => {
    const login = (router) => router.all(`/api/${rest}`, handler, permit.later(), permit.query('q'))
    expect(auditRoutes(build((router) => login(router).get('/api/users', handler)))).toEqual([])
    expect(short(auditRoutes(build((router) => login(router).get('/apis', handler))))).toEqual([
      `ALL /api/${rest} declared-late`,
    ])
  })

  test.each([
    [[body], 'declared', []],
    [[handler, body.handle(handler)], 'declared', []],
    [[handler, permit.raw()], 'raw', []],
    [[handler, permit.later()], 'later', []],
    [[body, handler, permit.query('q')], 'declared', ['declared-late']],
    [[body.handle(handler), permit.params()], 'declared', ['declared-late']],
    [[handler, body.dryRun(), permit.later()], 'later', ['declared-late']],
    [[handler, body, strongParams()], 'undeclared', ['undeclared-body', 'declared-late']],
  ])('the end of a route (%#)', (steps, status, codes) => {
    const app = build((router) => router.post('/', ...steps))
    expect([listRoutes(app)[0].body, auditRoutes(app).map(({ code }) => code)]).toEqual([
      status,
      codes,
    ])
  })

  test('a route before strongParams is unchecked, as is a handler before it', () => {
    const app = build((router) => {
      router.get('/first', handler).get('/own', strongParams(DENY), handler)
      router.get('/late', handler, strongParams(DENY)).use(strongParams(DENY)).get('/last', handler)
    }, [])
    expect(short(auditRoutes(app))).toEqual(['GET /first unchecked', 'GET /late unchecked'])
    expect(auditRoutes(app)[0].message).toContain(
      'body and query, as no strongParams runs before it',
    )
  })

  test('a second strongParams counts wherever a request for the route may pass it', () => {
    const app = build((router) => {
      router.use('/orgs/:org', strongParams(IGNORE)).use('/quiet', strongParams({ text: true }))
      router.use('/orgs/:id/safe', strongParams(DENY))
      router.get('/hooks/:name', strongParams(IGNORE), permit.raw(), handler)
      const paths = [
        '/orgs',
        '/orgs/:id/posts',
        '/orgs/:id/safe',
        '/quiet',
        '/hooks/a',
        '/hooks/a/b',
      ]
      for (const path of [...paths, '/:any/a', /posts/]) router.get(path, handler)
    })
    const findings = auditRoutes(app)
    expect(findings.map(({ path }) => path)).toEqual([
      '/orgs/:id/posts',
      '/hooks/a',
      '/:any/a',
      '/posts/',
    ])
    expect(findings[0].message).toContain(
      "a second strongParams sets onUndeclaredRoute to 'ignore'",
    )
  })

  test("without 'deny', an earlier route declares only what its handlers can't skip", () => {
    const both = body.query()
    const app = build((router) => {
      router.post('/a', both).post('/a', handler).post('/b', handler, both).post('/b', handler)
    }, [])
    expect(short(auditRoutes(app))).toEqual(['POST /b unchecked'])
  })
})

describe.each(EXPRESS)('auditRoutes on $name', ({ express, permit }) => {
  const { auditRoutes, listRoutes, strongParams } = ADAPTERS.Express
  const body = permit.body({ name: String })

  test('finds the options that an earlier router leaves on a request', async () => {
    const app = express()
      .use(express.json(), strongParams(DENY))
      .use('/api', express.Router().use(strongParams(IGNORE)))
      .use(/^\/old/, strongParams({ onUndeclaredRoute: { query: 'deny' } }))
      .post(['/api/users', '/users'], permit.later(), (req, res) => res.json(req.body))
    expect(short(auditRoutes(app))).toEqual(['POST /api/users unchecked'])
    const origin = await listen(app)
    expect((await send(`${origin}/api/users`, json({ a: 1 }))).body).toEqual({ a: 1 })
    expect((await send(`${origin}/users`, json({ a: 1 }))).body).toEqual({})
  })

  test('takes neither an error handler nor the route itself for what follows a declaration', () => {
    const app = express().use(strongParams(DENY))
    app.post('/a', handler, body, (_error, _req, _res, _next) => {})
    app.route('/b').post(permit.later()).all(handler, permit.later()).post(body)
    expect(short(auditRoutes(app)).filter((line) => line.endsWith('late'))).toEqual([
      'POST /a declared-late',
      'POST /b declared-late',
    ])
  })

  test("doesn't count a route's own handlers for every method as an earlier route", () => {
    const app = express()
    app.route('/').all(handler).post(handler).all(body)
    expect(listRoutes(app).map((entry) => entry.body)).toEqual(['undeclared', 'undeclared'])
  })

  test('says that it cannot see into a wrapped app', () => {
    const app = express().use('/admin', express().get('/', handler))
    const layer = (app._router ?? app.router).stack.at(-1)
    layer.handle = (_req, _res, next) => next()
    expect(short(auditRoutes(app))).toEqual(['ALL /admin/<unknown> unknown'])
    expect(listRoutes(app, { byPart: true })[0].permits.query).toEqual(['<unknown>'])
  })
})

describe.each(KOA)('auditRoutes on $name', ({ Koa, permit }) => {
  const { auditRoutes, strongParams } = ADAPTERS.Koa

  test("counts an earlier router's options only for the paths of its routes", () => {
    const legacy = new Router().use(strongParams(IGNORE)).get('/old/:id', permit.raw(), handler)
    const api = new Router().get(['/old/new', '/new'], handler)
    const app = new Koa().use(strongParams(DENY)).use(legacy.routes()).use(api.routes())
    expect(short(auditRoutes(app))).toEqual(['GET /old/new unchecked'])
  })

  test("doesn't count the middleware of an exclusive router, which never runs", () => {
    const router = new Router({ exclusive: true }).use(strongParams(DENY)).get('/', handler)
    expect(short(auditRoutes(router))).toEqual(['GET / unchecked'])
  })

  test('takes no parameter callback for a handler', () => {
    const router = new Router().use(strongParams(DENY)).param('id', handler)
    expect(auditRoutes(router.post('/:id', permit.body()))).toEqual([])
  })
})

test.each(FASTIFY)(
  "auditRoutes on $name reads contexts and a route's own schemas",
  async (framework) => {
    const { auditRoutes, listRoutes, strongParams } = ADAPTERS.Fastify
    const object = (properties) => ({ type: 'object', properties })
    const app = framework.fastify().get('/early', handler)
    await app.register(strongParams, { ...DENY, routeSchemas: true })
    const querystring = object({ role: { type: 'string' } })
    const body = object({ admin: { type: 'boolean' }, meta: { type: 'object' } })
    app.post('/schemas', { schema: { querystring, body } }, handler)
    app.register(async (scope) => {
      await scope.register(strongParams, IGNORE)
      scope.get('/inner', handler)
    })
    await app.get('/outer', handler).ready()
    expect(short(auditRoutes(app))).toEqual([
      'GET /early unknown',
      'POST /schemas open-keys',
      'POST /schemas sensitive-key',
      'GET /inner unchecked',
    ])
    expect(listRoutes(app, { byPart: true })[1].permits).toEqual({
      params: [],
      query: ['role'],
      body: ['admin', 'meta[**]'],
    })
  },
)
