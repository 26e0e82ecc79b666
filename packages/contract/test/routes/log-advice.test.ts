import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { EXPRESS, FASTIFY, FRAMEWORKS, KOA } from '../support/frameworks'
import { json, send, typed } from '../support/loopback'
import { holderOf } from '../support/parts'
import { ADAPTERS, native, serveRoutes } from '../support/route-apps'

const PASSES = 'passes requests on to another route. This would fit: permit.later()'

describe.each(FRAMEWORKS)('a line on $name', (framework) => {
  const logging = (description) => serveRoutes(framework, 'log', description)

  test('says where to paste in a route with middleware, and nothing of permit.later()', async () => {
    const ask = await logging({ steps: [({ body }) => void Object.assign(body, { UserId: 7 })] })
    await ask('/', json({ a: 1 }))
    expect(ask.lines).toEqual([
      'POST / does not declare its body. Paste it first in the route, after any parser. This would fit: permit.body({ a: Number })',
    ])
  })

  test('says that an empty list showed no items, until one has', async () => {
    const ask = await logging()
    for (const rows of [[], [{ a: 1 }]]) await ask('/', json({ rows }))
    expect(ask.lines.map((line) => line.includes('would refuse rows'))).toEqual([true, false])
  })

  test('suggests jsonField for a JSON object in text, and goes on doing so', async () => {
    const ask = await logging()
    await ask('/', typed('text/plain', '[1]'))
    await ask('/', typed('text/plain', '{"_csrf":"x"}'))
    await ask('/', typed('text/plain', '{"a":"secret","role":1}'))
    await ask('/', json({ b: 1 }))
    expect(ask.lines.map((line) => line.split('This would fit: ')[1])).toEqual([
      'permit.raw()',
      'permit.body(jsonField(filter()))',
      'permit.body(jsonField({ a: String, role: Number }))',
      'permit.body(jsonField({ a: String, role: Number, b: Number }))',
    ])
    expect(ask.lines[2]).toMatch(/as text \(text\/plain\).*may set "role"/)
  })

  test('warns that middleware which is moved must not parse the URL again', async () => {
    const addTeam = ({ request }) => {
      Object.defineProperty(holderOf(request), 'query', { value: { ...request.query, team: '7' } })
    }
    const routes = [{ path: '/a' }, { path: '/b', steps: [framework.permit.query('q').dryRun()] }]
    const ask = await logging({ before: [addTeam], routes })
    for (const { path } of routes) await ask(`${path}?q=1`, { method: 'POST' })
    expect(ask.lines).toEqual(Array(2).fill(expect.stringContaining('not parse the URL again')))
  })

  test('looks only at the start of a large body, and says so', async () => {
    let reads = 0
    const count = ({ body }) => {
      for (const row of body.rows) Object.defineProperty(row, 'a', { get: () => ++reads })
    }
    const ask = await serveRoutes(framework, 'deny', { before: [count] })
    await ask('/', json({ rows: Array(10_000).fill({ a: 1 }), name: 'Ada' }))
    expect(ask.lines).toEqual([
      expect.stringMatching(
        /Some keys are left out.*\({ rows: list\({ a: Number }\), name: String }\)$/,
      ),
    ])
    expect(reads).toBeLessThan(3000)
  })

  test("under 'deny' mentions wrappers once for an app", async () => {
    const routes = ['/a', '/b'].map((path) => ({ path, steps: [() => {}] }))
    const ask = await serveRoutes(framework, 'deny', { routes })
    for (const { path } of routes) await ask(path, json({ a: 1 }))
    expect(ask.lines.map((line) => line.includes('permit.later()'))).toEqual([true, false])
  })

  test("of an all route under 'deny' mentions permit.later()", async () => {
    const ask = await serveRoutes(framework, 'deny', { method: 'all' })
    await ask('/', json({ a: 1 }))
    expect(ask.lines).toEqual([expect.stringMatching(/^ALL \/ .*add permit.later\(\) instead/)])
  })
})

describe.each([...EXPRESS, ...KOA])('a route that passes requests on, on $name,', (framework) => {
  const onward = () =>
    native(framework.family === 'Koa' ? (_ctx, next) => next() : (_req, _res, next) => next())
  const refuse = native(
    framework.family === 'Koa'
      ? (ctx, next) => (ctx.query.bad ? ctx.throw(401) : next())
      : (req, res, next) => (req.query.bad ? res.sendStatus(401) : next()),
  )
  const guard = { method: 'all', path: '/:any', steps: [refuse], wrap: onward }
  const routes = [
    guard,
    { path: '/a' },
    { method: 'get', path: '/a' },
    { path: '/b', steps: [framework.permit.body('a')] },
  ]
  const logging = () => serveRoutes(framework, 'log', { routes })

  test('is named as such once, and so are the routes after it', async () => {
    const ask = await logging()
    await ask('/a', json({ a: 1 }))
    await ask('/a?q=1')
    expect(ask.lines).toEqual([
      expect.stringMatching(/^ALL \/:any does not declare its body/),
      `ALL /:any ${PASSES}`,
      'POST /a also does not declare its body. This would fit: permit.body({ a: Number })',
      'GET /a also does not declare its query. This would fit: permit.query({ q: String })',
    ])
  })

  test('is named as such if the next route has its declaration', async () => {
    const ask = await logging()
    await ask('/b', json({ a: 1 }))
    expect(ask.lines.slice(1)).toEqual([`ALL /:any ${PASSES}`])
  })

  test('is not named until it gets data, which another request may bring', async () => {
    const ask = await logging()
    await ask('/a')
    expect(ask.lines).toEqual([])
    await ask('/a?bad=1', json({ a: 1 }))
    expect(ask.lines).toEqual([`ALL /:any ${PASSES}`])
  })

  test('keeps its keys if only middleware comes after it', async () => {
    const ask = await logging()
    await ask('/none', json({ a: 1 }))
    expect(ask.lines).toEqual([expect.stringMatching(/permit.body\({ a: Number }\)$/)])
  })

  const rest = framework.name === 'Express 4' ? '*' : '*rest'
  const beforeCatchAll = async (method, path) => {
    const ask = await serveRoutes(framework, 'log', {
      routes: [
        { method, path, wrap: onward },
        { method: 'all', path: `/${rest}` },
      ],
    })
    await ask('/items/0', json({ a: 1 }))
    return ask.lines
  }

  test('keeps its keys if only a catch-all route, as for "not found", comes after it', async () => {
    expect(await beforeCatchAll('post', '/items/:id')).toEqual([
      'POST /items/:id does not declare its body. This would fit: permit.body({ a: Number })',
      expect.stringContaining(`ALL /${rest} also does not declare its body`),
    ])
  })

  test.each([
    ['all', '/items/:id'],
    ['post', `/items/${rest}`],
  ])('is named as such before a catch-all route, if it is %s %s', async (method, path) => {
    expect(await beforeCatchAll(method, path)).toContain(
      `${method.toUpperCase()} ${path} ${PASSES}`,
    )
  })
})

describe.each(EXPRESS)('a line on $name', (framework) => {
  test('says that a route has its own parser', async () => {
    const steps = [native(framework.express.json())]
    const ask = await serveRoutes(framework, 'log', { parses: false, steps })
    await ask('/', json({ a: 1 }))
    expect(ask.lines).toEqual([expect.stringContaining('its own parser, so paste it right after')])
  })

  test('does not call a stream unread that the app has read', async () => {
    const ask = await serveRoutes(framework, 'log', {
      steps: [async ({ request }) => void (await text(request))],
    })
    await ask('/', typed('application/xml', '<a/>'))
    expect(ask.lines).toEqual([
      expect.stringMatching(
        /as a stream that the app has read \(application\/xml\).*permit.raw\(\)$/,
      ),
    ])
  })
})

describe('a line that is held back', () => {
  const KEYS = [...'abcdef']

  test.each(EXPRESS)('comes when the server closes, on $name', async ({ express }) => {
    const lines = []
    const logger = { warn: (line) => lines.push(line) }
    const app = express()
      .use(express.json(), ADAPTERS.Express.strongParams({ onUndeclaredRoute: 'log', logger }))
      .post('/', (_req, res) => res.end())
    const server = createServer(app).listen(0, '127.0.0.1')
    await once(server, 'listening')
    for (const key of KEYS)
      await send(`http://127.0.0.1:${server.address().port}`, json({ [key]: 1 }))
    expect(lines).toHaveLength(4)
    server.close().closeAllConnections()
    await once(server, 'close')
    expect(lines.slice(4)).toEqual([expect.stringContaining('e: Number, f: Number })')])
  })

  // Jest can't load the `inject` of Fastify 5.
  test('comes at once where there is no server, as under inject', async () => {
    const { app, lines } = await serveRoutes(FASTIFY[0], 'log')
    for (const key of [...KEYS, ...KEYS])
      await app.inject({ method: 'POST', url: '/', body: { [key]: 1 } })
    expect(lines).toHaveLength(KEYS.length)
  })
})
