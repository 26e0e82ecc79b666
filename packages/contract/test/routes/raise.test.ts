import { inspect } from 'node:util'
import { UnfilteredParameters } from 'strong-parameters'
import { FRAMEWORKS } from '../support/frameworks'
import { form, json, typed } from '../support/loopback'
import { serveRoutes } from '../support/route-apps'

const SENT = { name: 'Ada', admin: true }

const READS = {
  'a key that was sent': (part) => part.name,
  'a key that was not sent': (part) => part.other,
  'the keys': (part) => Object.keys(part),
  'a spread': (part) => ({ ...part }),
  in: (part) => 'name' in part,
  'Object.hasOwn': (part) => Object.hasOwn(part, 'name'),
  'JSON.stringify': (part) => JSON.stringify(part),
  'an iterator': (part) => [...part],
}

describe.each(FRAMEWORKS)("onUndeclaredRoute: 'raise' on $name", (framework) => {
  const { permit } = framework
  const raising = (description) => serveRoutes(framework, 'raise', description)

  test.each(Object.keys(READS))('throws for %s, of the body and of the query', async (read) => {
    const ask = await raising({
      routes: ['body', 'query'].map((part) => ({
        path: `/${part}`,
        handler: (view) => READS[read](view[part]),
      })),
    })
    const replies = [await ask('/body', json(SENT)), await ask('/query?name=Ada', json({}))]
    expect(replies.map(({ status }) => status)).toEqual([500, 500])
    expect(ask.errors).toEqual([expect.any(UnfilteredParameters), expect.any(UnfilteredParameters)])
  })

  test.each([
    ['an empty object', json({})],
    ['no body', { method: 'POST' }],
    ['a form', form('name=Ada')],
    ['a list', json([SENT])],
  ])('shows the mistake on a request with %s', async (_, init) => {
    const ask = await raising({ handler: ({ body }) => body?.name })
    await ask('/', init)
    expect(ask.errors).toEqual([expect.any(UnfilteredParameters)])
  })

  test('shows the mistake on a request without a query', async () => {
    const ask = await raising({ method: 'get', handler: ({ query }) => query.page })
    await ask('/')
    expect(ask.errors[0].message).toContain('permit.query(')
  })

  test('names the whole pattern and what to write, and no value', async () => {
    const mounts = ['/teams/:team', '/users']
    const ask = await raising({ mounts, path: '/:id', handler: ({ body }) => body.name })
    await ask('/teams/secret/users/7', json(SENT))
    expect(ask.errors[0].message).toBe(
      'POST /teams/:team/users/:id reads "name" of its body, which it does not declare. Add permit.body({ … }) to the route with the keys that a client may set, or permit.raw() to take it as sent.',
    )
  })

  test("passes the error of a handler's promise to the error handler, with the data", async () => {
    const seen = []
    const ask = await raising({
      mounts: ['/a'],
      onError: ({ body, query }) => seen.push({ ...body }, { ...query }),
      async handler(view) {
        await new Promise(setImmediate)
        return view.body.name
      },
    })
    expect((await ask('/a?q=1', json(SENT))).status).toBe(500)
    expect([ask.errors, seen]).toEqual([[expect.any(UnfilteredParameters)], [SENT, { q: '1' }]])
  })

  test('leaves a route alone that never reads the part, or reads `parameters`', async () => {
    const ask = await raising({
      routes: [
        { path: '/quiet', handler: () => 'ok' },
        { path: '/rails', handler: ({ request }) => request.parameters.expect('name', 'q') },
      ],
    })
    expect((await ask('/quiet?q=1', json(SENT))).body).toBe('ok')
    expect((await ask('/rails?q=1', json(SENT))).body).toEqual(['Ada', '1'])
    expect((await ask('/rails?q=1&name=Bo', { method: 'POST' })).body).toEqual(['Bo', '1'])
  })

  test('lets a write through to the data', async () => {
    const ask = await raising({
      handler({ body, request }) {
        body.owner = 7
        Object.defineProperty(body, 'team', { value: 8, enumerable: true, configurable: true })
        delete body.admin
        return request.parameters.toUnsafeObject()
      },
    })
    expect((await ask('/', json(SENT))).body).toEqual({ name: 'Ada', owner: 7, team: 8 })
  })

  test('can be logged to the console, and asked whether it is a list', async () => {
    const ask = await raising({ handler: ({ body }) => [inspect(body), Array.isArray(body)] })
    expect((await ask('/', json(SENT))).body).toEqual(['[undeclared parameters]', false])
    expect((await ask('/', json([SENT]))).body[1]).toBe(true)
  })

  test('leaves a text body alone', async () => {
    const ask = await raising({ handler: ({ body }) => body.toUpperCase() })
    expect((await ask('/', typed('text/plain', 'hi'))).body).toBe('HI')
  })

  test('takes a mode for each part', async () => {
    const ask = await serveRoutes(
      framework,
      { body: 'raise' },
      { handler: (view) => (view.query.read ? view.body.name : 'ok') },
    )
    expect((await ask('/', json(SENT))).body).toBe('ok')
    expect((await ask('/?read=1', json(SENT))).status).toBe(500)
  })

  /** What the handler can read of each part. */
  const readable = (view) =>
    ['body', 'query'].map((part) => {
      try {
        return { ...view[part] }
      } catch {
        return 'guarded'
      }
    })
  const body = permit.body({ name: String })
  const NAME = { name: 'Ada' }
  const QUERY = { q: '1', x: '2' }

  test.each([
    ['permit.body', { steps: [body] }, [NAME, 'guarded']],
    ['permit.query', { steps: [permit.query('q')] }, ['guarded', { q: '1' }]],
    ['permit.params', { steps: [permit.params('id')] }, ['guarded', 'guarded']],
    ['both parts', { steps: [body, permit.query('q')] }, [NAME, { q: '1' }]],
    ['permit(…)', { steps: [permit('name', 'q')] }, [NAME, 'guarded']],
    [
      'a permit(…) that reads no body',
      { steps: [permit('q').with({ sources: ['query'] })] },
      ['guarded', 'guarded'],
    ],
    ['permit.raw()', { steps: [permit.raw()] }, [SENT, QUERY]],
    ['a dry run', { steps: [body.dryRun()] }, [SENT, 'guarded']],
    ['handle', { wrap: (handler) => body.handle(handler) }, [NAME, 'guarded']],
    [
      'handle, after an awaited choice that reads the query',
      { wrap: (handler) => permit.body(async ({ query }) => query.q && ['name']).handle(handler) },
      [NAME, 'guarded'],
    ],
    ['a declaration before the route', { before: [body] }, [NAME, 'guarded']],
    ['permit.raw() before the route', { before: [permit.raw()] }, [SENT, QUERY]],
    ['a dry run before the route', { before: [body.dryRun()] }, ['guarded', 'guarded']],
  ])('opens only what is declared by %s', async (_, description, expected) => {
    const ask = await raising({ ...description, handler: readable })
    for (let request = 0; request < 2; request++) {
      expect((await ask('/?q=1&x=2', json(SENT))).body).toEqual(expected)
    }
  })

  test('counts a declaration that the app has wrapped, once it has run', async () => {
    const both = body.query('q')
    const hidden = Object.assign((...args) => both(...args), { native: true })
    Object.defineProperty(hidden, 'length', { value: 3 })
    const ask = await raising({ steps: [hidden], handler: readable })
    expect((await ask('/?q=1&x=2', json(SENT))).body).toEqual([NAME, { q: '1' }])
    expect((await ask('/', json({}))).body).toEqual([{}, {}])
  })

  test('stands for every handler, or for those after the first declaration', async () => {
    const seen = []
    const look = (view) => void seen.push(readable(view))
    const ask = await raising({
      before: [look],
      routes: [
        { path: '/none', steps: [look], handler: look },
        { path: '/one', steps: [look, body, look], handler: look },
      ],
    })
    await ask('/none?q=1&x=2', json(SENT))
    const closed = ['guarded', 'guarded']
    expect(seen.splice(0)).toEqual([[SENT, QUERY], closed, closed])
    await ask('/one?q=1&x=2', json(SENT))
    expect(seen).toEqual([
      [SENT, QUERY],
      [SENT, QUERY],
      [NAME, 'guarded'],
      [NAME, 'guarded'],
    ])
  })

  test('keeps concurrent requests apart', async () => {
    const ask = await raising({
      steps: [() => new Promise((resolve) => setTimeout(resolve, 5))],
      handler: (view) => [readable(view)[0], view.request.parameters.expect('n')],
    })
    const numbers = [1, 2, 3, 4, 5]
    const replies = await Promise.all(numbers.map((n) => ask('/', json({ n }))))
    expect(replies.map((reply) => reply.body)).toEqual(numbers.map((n) => ['guarded', n]))
  })

  test('says so where the app has made a part read-only', async () => {
    const freeze = ({ request }) => {
      const holder = framework.family === 'Koa' ? request.request : request
      Object.defineProperty(holder, 'query', { value: {}, writable: false, configurable: false })
    }
    const ask = await raising({ before: [freeze] })
    await ask('/', json({}))
    await ask('/', json({}))
    expect(ask.lines).toEqual([expect.stringContaining("can't guard the query of POST /")])
  })

  test("leaves everything raw under 'ignore'", async () => {
    const ask = await serveRoutes(framework, undefined, { handler: readable })
    expect([(await ask('/?q=1&x=2', json(SENT))).body, ask.lines]).toEqual([[SENT, QUERY], []])
  })
})
