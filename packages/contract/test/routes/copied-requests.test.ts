import Router from '@koa/router'
import { EXPRESS, FRAMEWORKS, KOA } from '../support/frameworks'
import { json, listen, send } from '../support/loopback'
import { holderOf, runDeclaration } from '../support/parts'
import { ADAPTERS, serveRoutes } from '../support/route-apps'

const SENT = { name: 'Ada', admin: true }
const DENY = { onUndeclaredRoute: 'deny', onUnpermitted: 'ignore', logger: { warn() {} } }

const COPIES = [
  ['a spread', (request, fields) => ({ ...request, ...fields })],
  [
    'Object.create',
    (request, fields) => Object.create(request, Object.getOwnPropertyDescriptors(fields)),
  ],
]

describe.each(EXPRESS)('a batch endpoint on $name', ({ express, permit }) => {
  describe.each(COPIES)('that copies the request with %s', (_, copyOf) => {
    /** Gives a function that sends calls in one batch, and gives what each inner route saw. */
    async function start(addRoutes, place = (app, batch) => app.post('/', permit.raw(), batch)) {
      const reply = (req) => req.done({ body: req.body, query: { ...req.query } })
      const inner = addRoutes(express.Router(), reply)
      const call = (req, res, fields) =>
        new Promise((done) => {
          const copy = copyOf(req, { method: 'POST', body: undefined, query: {}, ...fields, done })
          inner.handle(copy, res, (error) => done(error.message))
        })
      const batch = async (req, res) => {
        const seen = []
        for (const fields of JSON.parse(req.headers['x-calls'])) {
          seen.push(await call(req, res, fields))
        }
        res.json(seen)
      }
      const app = express().use(ADAPTERS.Express.strongParams(DENY))
      const origin = await listen(place(app, batch))
      return async (...calls) => {
        const init = { method: 'POST', headers: { 'x-calls': JSON.stringify(calls) } }
        return (await send(origin, init)).body
      }
    }

    test('has each copy filtered by itself', async () => {
      const ask = await start((router, reply) =>
        router.post('/users', permit.body({ name: String }), reply),
      )
      const calls = [SENT, { name: 'Bob', role: 1 }].map((body) => ({ url: '/users', body }))
      expect((await ask(...calls)).map(({ body }) => body)).toEqual([
        { name: 'Ada' },
        { name: 'Bob' },
      ])
    })

    test.each([
      ['a route with permit.raw()', undefined],
      ['middleware', (app, batch) => app.use(batch)],
    ])('in %s has an undeclared route judged by what the copy holds', async (_, place) => {
      const ask = await start((router, reply) => router.all('/teams', reply), place)
      const url = '/teams'
      expect(
        await ask(
          { url, body: SENT },
          { url, body: 'text' },
          { url, query: { q: '1' } },
          { url, body: {} },
          { url },
        ),
      ).toEqual([
        'the route declares no body',
        'the route declares no body',
        'the route declares no query',
        { body: {}, query: {} },
        { query: {} },
      ])
    })

    test("gives a copy its own parameters, and withholds what it doesn't declare", async () => {
      const ask = await start((router) =>
        router.post('/notes', permit.later(), (req) =>
          req.done([req.body, req.parameters.toUnsafeObject()]),
        ),
      )
      expect(await ask({ url: '/notes?q=1', body: SENT })).toEqual([[{}, { ...SENT, q: '1' }]])
    })
  })
})

describe.each(KOA)('a batch endpoint on $name', ({ Koa, permit }) => {
  test('has each copy of the context judged by itself', async () => {
    const reply = (ctx) => ctx.request.body
    const inner = new Router().post('/users', permit.body('name'), reply).post('/teams', reply)
    const batch = async (ctx) => {
      const seen = []
      for (const path of ['/users', '/teams']) {
        const request = Object.assign(Object.create(ctx.request), { body: SENT })
        const fields = { request, path, routerPath: undefined, matched: [] }
        const copy = Object.create(ctx, Object.getOwnPropertyDescriptors(fields))
        await inner
          .routes()(copy, async () => {})
          .then(
            () => seen.push(request.body),
            (error) => seen.push(error.message),
          )
      }
      ctx.body = seen
    }
    const app = new Koa().use(ADAPTERS.Koa.strongParams(DENY))
    app.use(new Router().post('/', permit.raw(), batch).routes())
    expect((await send(await listen(app.callback()), { method: 'POST' })).body).toEqual([
      { name: 'Ada' },
      'the route declares no body',
    ])
  })
})

describe.each(FRAMEWORKS)('a copy of a request on $name', (framework) => {
  const { permit, family } = framework
  const withBody = (request, body) => {
    const holder = Object.create(holderOf(request), { body: { value: body, writable: true } })
    return family === 'Koa' ? Object.create(request, { request: { value: holder } }) : holder
  }

  test("is filtered under the app's options, and leaves the original as it was", async () => {
    const inner = permit.body('title')
    const handler = async ({ request }) => {
      const copy = withBody(request, { title: 'Dr', admin: true })
      await runDeclaration(framework, inner, copy)
      return [holderOf(copy).body, holderOf(request).body, request.permitted]
    }
    const ask = await serveRoutes(framework, 'deny', {
      options: { onUnpermitted: 'log' },
      steps: [permit.body('name')],
      handler,
    })
    expect([(await ask('/', json({ name: 'Ada' }))).body, ask.lines]).toEqual([
      [{ title: 'Dr' }, { name: 'Ada' }, { body: { name: 'Ada' } }],
      [expect.stringContaining('"admin"')],
    ])
  })

  test("gives the original's result to `from`, until a declaration has run on it", async () => {
    const named = permit.body('name')
    const handler = ({ request }) => named.from(Object.create(request))
    const ask = await serveRoutes(framework, 'deny', { steps: [named], handler })
    expect((await ask('/', json(SENT))).body).toEqual({ body: { name: 'Ada' } })
  })
})
