import { inspect } from 'node:util'
import Router from '@koa/router'
import express from 'express'
import qs from 'qs'
import { FRAMEWORKS, KOA } from '../support/frameworks'
import { form, json, listen, send, typed } from '../support/loopback'
import { holderOf } from '../support/parts'
import { ADAPTERS, serveRoutes } from '../support/route-apps'

const SENT = { name: 'Ada', admin: true }
const parts = ({ body, query }) => ({ body: body ?? {}, query })
const EMPTY = { body: {}, query: {} }
const chunked = (text) => ({
  ...typed('application/x-www-form-urlencoded', new Blob([text]).stream()),
  duplex: 'half',
})

describe.each(FRAMEWORKS)("onUndeclaredRoute: 'deny' on $name", (framework) => {
  const { permit, family } = framework
  const denying = (description) =>
    serveRoutes(framework, 'deny', { handler: parts, ...description })

  /** Middleware that changes the query in the way that is usual for the framework. */
  const setting =
    (more) =>
    ({ request }) => {
      if (framework.name === 'Express 5') {
        Object.defineProperty(request, 'query', {
          value: { ...request.query, ...more },
          configurable: true,
        })
      } else if (family === 'Koa') request.query = { ...request.query, ...more }
      else Object.assign(request.query, more)
    }

  test.each([
    ['JSON', json(SENT)],
    ['a list', json([1])],
    ['a form', form('name=Ada')],
    ['text', typed('text/plain', '{"admin":true}')],
    ['white space', typed('text/plain', ' ')],
    ['a form of unknown length', chunked('a=1')],
  ])('refuses %s before any handler runs', async (_, init) => {
    const ran = jest.fn()
    const ask = await denying({ steps: [() => void ran()], handler: ran })
    const { status, type, body } = await ask('/', init)
    expect([status, type, ran.mock.calls]).toEqual([
      400,
      expect.stringContaining('problem+json'),
      [],
    ])
    const message = 'the route declares no body'
    expect(body).toMatchObject({
      detail: message,
      errors: [{ code: 'unpermitted', path: [], source: 'body', message }],
    })
    expect(ask.lines).toEqual([expect.stringContaining('POST / does not declare its body.')])
  })

  test.each([
    ['no content', { method: 'POST' }, {}],
    ['an empty object', json({}), {}],
    ['an empty list', json([]), []],
    ['an empty form', form(''), {}],
    ['an empty form of unknown length', chunked(''), {}],
    ['only a token', form('_csrf=t&_method=PUT'), { _csrf: 't', _method: 'PUT' }],
    ['a token that is no text', json({ _csrf: { $ne: 1 } }), {}],
  ])('runs the route for %s, and logs nothing', async (_, init, body) => {
    const ask = await denying()
    expect([(await ask('/', init)).body, ask.lines]).toEqual([{ body, query: {} }, []])
  })

  test("withholds alwaysPermitted keys, and leaves the app's own", async () => {
    const options = { alwaysPermitted: [/^utm_/, '_csrf'] }
    const ask = await denying({ options, before: [setting({ team: '7' })] })
    const { body } = await ask('/?utm_a=1&_csrf=t', json({ utm_b: 1 }))
    expect([body, ask.lines]).toEqual([{ body: {}, query: { _csrf: 't', team: '7' } }, []])
  })

  test('leaves what the app has put in the parts of a request that brings nothing', async () => {
    const fill = ({ request }) => void Object.assign(holderOf(request), { body: { owner: 7 } })
    const ask = await denying({ before: [fill, setting({ team: '7' })] })
    const { body } = await ask('/', { method: 'POST' })
    expect(body).toEqual({ body: { owner: 7 }, query: { team: '7' } })
    expect((await ask('/', json({}))).status).toBe(400)
  })

  test('withholds the query of a GET, and logs it each time, whatever onUnpermitted says', async () => {
    const ask = await denying({ method: 'get', options: { onUnpermitted: 'ignore' } })
    for (const _ of 'abcdef')
      expect((await ask('/?utm_source=x&q=50%&a[b]=%E9')).body).toEqual(EMPTY)
    expect(ask.lines).toEqual(
      Array(6).fill(expect.stringContaining('GET / does not declare its query.')),
    )
    expect((await ask('/?a=1', { method: 'HEAD' })).status).toBe(200)
  })

  test('logs nothing for OPTIONS', async () => {
    const ask = await denying({ method: 'options' })
    expect([(await ask('/?a=1', { method: 'OPTIONS' })).body, ask.lines]).toEqual([EMPTY, []])
  })

  test.each(['post', 'put', 'patch', 'delete'])('refuses a query on %s', async (method) => {
    const ask = await denying({ method })
    const { status, body } = await ask('/?id=7', { method: method.toUpperCase() })
    expect([status, body.detail]).toEqual([400, 'the route declares no query'])
  })

  test.each([
    ['another key', '/?utm_source=x'],
    ['another value', '/?team=8'],
    ["the app's own value", '/?team=7'],
  ])('refuses a GET whose query middleware has changed, if the client sends %s', async (_, url) => {
    const ask = await denying({ method: 'get', before: [setting({ team: '7' })] })
    expect((await ask('/')).body.query).toEqual({ team: '7' })
    expect((await ask(url)).status).toBe(400)
    expect(ask.lines).toEqual([expect.stringContaining('Middleware has changed it')])
  })

  test('refuses a query that the app has made read-only, as it cannot be withheld', async () => {
    const freeze = ({ request }) =>
      void Object.defineProperty(holderOf(request), 'query', {
        value: { a: '1' },
        writable: false,
        configurable: false,
      })
    for (const steps of [[], [permit.later()]]) {
      expect(
        (await (await denying({ method: 'get', before: [freeze], steps }))('/?a=1')).status,
      ).toBe(400)
    }
  })

  test('withholds a body that has only a getter', async () => {
    const hide = ({ request, body }) =>
      void Object.defineProperty(holderOf(request), 'body', { get: () => body, configurable: true })
    const ask = await denying({ before: [hide], steps: [permit.later()] })
    expect((await ask('/', json(SENT))).body).toEqual(EMPTY)
  })

  test('shows middleware an ordinary query', async () => {
    const seen = []
    const look = ({ query }) => void seen.push(inspect(query), { ...query })
    await (await denying({ method: 'get', before: [look] }))('/?a=1')
    expect(seen).toEqual([expect.stringContaining("{ a: '1' }"), { a: '1' }])
  })

  const body = permit.body({ name: String })
  const NAME = { name: 'Ada' }

  test.each([
    ['permit.body', { steps: [body] }, NAME],
    ['handle', { wrap: (handler) => body.handle(handler) }, NAME],
    ['an awaited choice', { steps: [permit.body(async () => ['name'])] }, NAME],
    ['a later declaration', { steps: [permit.params(), body] }, NAME],
    ['a declaration before the route', { before: [body] }, NAME],
    ['a dry run', { steps: [body.dryRun()] }, SENT],
  ])('takes a body, but no query, that is declared by %s', async (_, description, expected) => {
    const ask = await denying(description)
    expect((await ask('/', json(SENT))).body.body).toEqual(expected)
    expect((await ask('/?q=1', json(SENT))).body.detail).toBe('the route declares no query')
  })

  test('leaves both parts to permit.raw(), but neither to a dry run before the route', async () => {
    const raw = await denying({ steps: [permit.raw()] })
    expect((await raw('/?q=1', json(SENT))).body).toEqual({ body: SENT, query: { q: '1' } })
    const dry = await denying({ before: [body.dryRun()] })
    expect((await dry('/', json(SENT))).status).toBe(400)
  })

  test.each(['steps', 'before'])('leaves only one part to permit.raw(part), in %s', async (at) => {
    const [rawBody, rawQuery] = await Promise.all(
      ['body', 'query'].map((part) => denying({ [at]: [permit.raw(part)] })),
    )
    expect((await rawBody('/', json(SENT))).body.body).toEqual(SENT)
    expect((await rawBody('/?q=1', json(SENT))).body.detail).toBe('the route declares no query')
    expect((await rawQuery('/?q=1', json({}))).body.query).toEqual({ q: '1' })
    expect((await rawQuery('/?q=1', json(SENT))).body.detail).toBe('the route declares no body')
    expect(ADAPTERS[family].listRoutes(rawBody.app)).toMatchObject([
      { body: 'raw', query: 'undeclared' },
    ])
  })

  test('filters one part beside permit.raw(part), which takes no other name', async () => {
    const ask = await denying({ steps: [permit.raw('body'), permit.query('q')] })
    expect((await ask('/?q=1&r=2', json(SENT))).body).toEqual({ body: SENT, query: { q: '1' } })
    expect(() => permit.raw('params')).toThrow("permit.raw takes 'body', 'query', or nothing")
    expect(() => permit.raw('body', 'query')).toThrow(TypeError)
  })

  test('withholds, unlogged, a query that permit(…) reads', async () => {
    const handler = (view) => [view.query, view.request.permitted]
    for (const where of ['steps', 'before']) {
      const ask = await denying({ [where]: [permit('name', 'q')], handler })
      expect([(await ask('/?q=1', json(NAME))).body, ask.lines]).toEqual([
        [{}, { ...NAME, q: '1' }],
        [],
      ])
    }
  })

  test('checks just after the first declaration, so that a login before it sees the request', async () => {
    const seen = []
    const look = (view) => void seen.push(parts(view))
    const ask = await denying({ steps: [look, permit.query('q'), look] })
    expect((await ask('/?q=1', json(SENT))).status).toBe(400)
    expect(seen).toEqual([{ body: SENT, query: { q: '1' } }])
  })

  test('takes a mode for each part', async () => {
    const ask = await serveRoutes(framework, { body: 'deny', query: 'log' }, { handler: parts })
    expect((await ask('/?q=1', json({}))).body.query).toEqual({ q: '1' })
    expect((await ask('/', json(SENT))).status).toBe(400)
    const mixed = await serveRoutes(
      framework,
      { body: 'deny', query: 'raise' },
      { handler: ({ query }) => query.q },
    )
    expect([(await mixed('/', json(SENT))).status, (await mixed('/', json({}))).status]).toEqual([
      400, 500,
    ])
  })

  test('refuses a route whose declaration is wrapped, and mentions permit.later()', async () => {
    const hidden = Object.assign((a, b, c) => body(a, b, c), { native: true })
    const ask = await denying({
      routes: [
        { path: '/hidden', steps: [hidden], handler: parts },
        { path: '/later', steps: [permit.later(), hidden], handler: parts },
      ],
    })
    expect((await ask('/hidden', json(NAME))).status).toBe(400)
    expect((await ask('/later', json(NAME))).body.body).toEqual(NAME)
    expect(ask.lines).toEqual([expect.stringMatching(/^POST \/hidden .*permit\.later\(\)/)])
  })

  test("gives the line of 'log'", async () => {
    const [deny, log] = [await denying(), await serveRoutes(framework, 'log')]
    for (const ask of [deny, log]) await ask('/?q=1', json(SENT))
    expect([deny.lines.length, deny.lines]).toEqual([2, log.lines])
  })

  describe('with permit.later()', () => {
    test('withholds both parts unlogged, while `parameters` sees them and the edits', async () => {
      const edit = ({ body }) => void Object.assign(body, { owner: 7 })
      const handler = (view) => [parts(view), view.request.parameters.toUnsafeObject()]
      const ask = await denying({ steps: [permit.later(), edit], handler })
      expect([(await ask('/?q=1', json({ ...SENT, _csrf: 't' }))).body, ask.lines]).toEqual([
        [
          { body: { _csrf: 't', owner: 7 }, query: {} },
          { ...SENT, _csrf: 't', q: '1', owner: 7 },
        ],
        [],
      ])
    })

    test('withholds from the handlers before it too, and keeps the type of text and lists', async () => {
      const seen = []
      const ask = await denying({ steps: [({ body }) => void seen.push(body), permit.later()] })
      for (const init of [json(SENT), json([1]), typed('text/plain', 'a')]) await ask('/', init)
      expect(seen).toEqual([{}, [], ''])
    })

    test('counts for nothing outside a route', async () => {
      expect((await (await denying({ before: [permit.later()] }))('/', json(SENT))).status).toBe(
        400,
      )
    })

    test("changes nothing under 'log' but the log, and nothing under 'raise'", async () => {
      const route = { steps: [permit.later()], handler: ({ body }) => ({ ...body }) }
      const log = await serveRoutes(framework, 'log', route)
      expect([(await log('/', json(SENT))).body, log.lines]).toEqual([SENT, []])
      expect((await (await serveRoutes(framework, 'raise', route))('/', json(SENT))).status).toBe(
        500,
      )
    })

    test('shows in the route table', async () => {
      const { app } = await denying({
        routes: [
          { path: '/a', steps: [permit.later()] },
          { path: '/b', steps: [permit.later(), body] },
          { path: '/c', method: 'options' },
        ],
      })
      expect(ADAPTERS[family].listRoutes(app).map(({ query, body }) => [query, body])).toEqual([
        ['later', 'later'],
        ['later', 'declared'],
        ['undeclared', 'none'],
      ])
    })
  })
})

describe("a query that the app's parser throws for", () => {
  const parse = (text) => qs.parse(text, { depth: 1, strictDepth: true })
  const options = { onUndeclaredRoute: 'deny', alwaysPermitted: [/^utm/], logger: { warn() {} } }

  async function statusesOf(listener) {
    const origin = await listen(listener)
    const replies = ['/?a[b][c]=1', '/?utm[b][c]=1', '/raw?a[b][c]=1'].map((url) =>
      send(origin + url),
    )
    return (await Promise.all(replies)).map(({ status }) => status)
  }

  test('is a 400 on Express 5, and nothing to a raw route', async () => {
    const { strongParams, permit } = ADAPTERS.Express
    const end = (_req, res) => res.end()
    const app = express().set('query parser', parse).set('env', 'test').use(strongParams(options))
    expect(await statusesOf(app.get('/', end).get('/raw', permit.raw(), end))).toEqual([
      400, 400, 200,
    ])
  })

  test.each(KOA)('is a 400 on $name, and nothing to a raw route', async ({ Koa, permit }) => {
    const end = (ctx) => Object.assign(ctx, { body: 'ok' })
    const app = new Koa().use(ADAPTERS.Koa.strongParams(options))
    Object.defineProperty(app.request, 'query', {
      get() {
        return parse(this.querystring)
      },
      set() {},
    })
    app.use(new Router().get('/', end).get('/raw', permit.raw(), end).routes())
    expect(await statusesOf(app.callback())).toEqual([400, 400, 200])
  })
})
