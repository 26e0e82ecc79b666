import { once } from 'node:events'
import { connect } from 'node:http2'
import { setTimeout as sleep } from 'node:timers/promises'
import { listRoutes, permit, strongParams } from 'strong-parameters-fastify'
import { FASTIFY } from '../support/frameworks'
import { afterThisTest, json, listen, multipart, send } from '../support/loopback'
import { signal } from '../support/route-apps'

const SENT = { name: 'Ada', admin: true }
const REFUSED = { statusCode: 500, message: expect.stringContaining('which it does not declare') }
const RAISE = { onUndeclaredRoute: 'raise', onUnpermitted: 'ignore' }

const echo = async (request) => ({ ...request.body })

describe.each(FASTIFY)('the guard on $name', (framework) => {
  async function start(addRoutes, { options = RAISE, server } = {}) {
    const app = framework.fastify(server)
    if (options) await app.register(strongParams, options)
    await addRoutes(app)
    await app.ready()
    const origin = await listen(app.routing)
    return async (url, init = json(SENT)) => (await send(origin + url, init)).body
  }

  test.each([
    ['returns the body', (request) => request.body],
    ['resolves to the body', async (request) => request.body],
    ['returns an object that holds it', async ({ body }) => ({ body })],
    ['sends it', (request, reply) => void reply.send(request.body)],
  ])('answers 500 when a handler %s', async (_, handler) => {
    expect(await (await start((app) => app.post('/', handler)))('/')).toMatchObject(REFUSED)
  })

  test("stands for the route's own hooks, in either style, but not for its schema", async () => {
    const schema = { body: { type: 'object', required: ['name'] } }
    const pass = (_request, _reply, done) => setImmediate(done)
    const ask = await start((app) => {
      app.post('/early', { preValidation: echo }, () => 'ok')
      app.post(
        '/late',
        { preHandler: [pass, (request, _reply, done) => done(request.body.x)] },
        () => 'ok',
      )
      app.post('/fails', { preHandler: (_request, _reply, done) => done(new Error('own')) }, echo)
      app.post('/schema', { schema, preValidation: pass }, () => 'ok')
    })
    const replies = await Promise.all(
      ['/early', '/late', '/fails', '/schema'].map((url) => ask(url)),
    )
    expect(replies).toMatchObject([REFUSED, REFUSED, { message: 'own' }, 'ok'])
  })

  test.each([
    ['returns its reply', async () => ({})],
    ['sends its reply', (_request, reply) => void reply.send({})],
    ['sends and returns the reply', async (_request, reply) => reply.send({})],
  ])("gives the data to the app's later hooks when a handler %s", async (_, handler) => {
    const seen = []
    const { fire, fired } = signal()
    const look = (request) => void seen.push({ ...request.body, ...request.query })
    const ask = await start((app) => {
      for (const name of ['preSerialization', 'onSend', 'onSend', 'onResponse', 'onResponse']) {
        app.addHook(name, async (request) => sleep(1, look(request)))
      }
      app.addHook('onResponse', (request, _reply, done) => done(fire(look(request))))
      app.post('/', handler)
    })
    await ask('/?q=1')
    await fired
    expect(seen).toEqual(Array(6).fill({ ...SENT, q: '1' }))
  })

  test('gives the data to a later hook that waits before it reads, but not to the handler beside it', async () => {
    const [read, lines] = [signal(), []]
    const ask = await start(
      (app) => {
        app.addHook('onSend', async (request) => {
          const ofHandler = await read.fired
          return JSON.stringify([request.body, request.query, ofHandler])
        })
        app.post('/quiet', (_request, reply) => void reply.send({}))
        app.post('/', async (request, reply) => {
          reply.send({})
          await sleep(1)
          read.fire({ ...request.body })
          return reply
        })
      },
      { options: { ...RAISE, logger: { warn: (line) => lines.push(line) } } },
    )
    const withheld = { undeclaredParameters: 'withheld' }
    expect(await ask('/?q=1')).toEqual([SENT, { q: '1' }, withheld])
    expect(await ask('/quiet')).toEqual([SENT, {}, withheld])
    expect(lines).toEqual([expect.stringContaining('The body of POST / was read after')])
  })

  test('gives the data to later hooks on each spelling of a route', async () => {
    const seen = []
    const ask = await start((app) => {
      app.addHook('onSend', async (request) => void seen.push({ ...request.query }))
      app.register(async (users) => users.get('/', (_request, reply) => void reply.send({})), {
        prefix: '/users',
      })
    })
    const expected = []
    for (const method of ['GET', 'HEAD', 'GET']) {
      for (const path of ['/users', '/users/']) {
        await ask(path, { method })
        await ask(`${path}?q=1`, { method })
        expected.push({}, { q: '1' })
      }
    }
    expect(seen).toEqual(expected)
  })

  test('gives the data to the error handler when a later hook throws', async () => {
    const ask = await start((app) => {
      app.addHook('preSerialization', (_request, _reply, _payload, _done) => {
        throw new Error('own')
      })
      app.setErrorHandler(async (error, request) => JSON.stringify([error.message, request.body]))
      app.post('/', (_request, reply) => void reply.send({}))
    })
    expect(await ask('/')).toBe(JSON.stringify(['own', SENT]))
  })

  test.each([
    ['calls it', (_request, reply) => void reply.callNotFound()],
    ['returns its call', async (_request, reply) => reply.callNotFound()],
  ])('gives the data to the not-found handler when a handler %s', async (_, handler) => {
    const { fire, fired } = signal()
    const ask = await start((app) => {
      app.addHook('onResponse', async (request) => fire({ ...request.body }))
      app.setNotFoundHandler(async (request) => {
        await sleep(1)
        return [{ ...request.body }, { ...request.query }]
      })
      app.post('/', handler)
    })
    expect([await ask('/'), await ask('/?q=1'), await fired]).toEqual([
      [SENT, {}],
      [SENT, { q: '1' }],
      SENT,
    ])
  })

  test('treats error handlers and dry runs alike on routes from before the plugin had loaded', async () => {
    const dryRun = permit.body('name').dryRun()
    const ask = await start(
      (app) => {
        app.register(strongParams, { ...RAISE, logger: { warn() {} } })
        app.setErrorHandler(async (error, request) => [error.name, { ...request.query }])
        app.post('/fails', { preHandler: permit.body('name') }, async () => {
          throw new RangeError()
        })
        app.post('/dry', { preHandler: dryRun }, echo)
        app.post('/sends', (_request, reply) => void reply.send(new RangeError()))
        app.addHook('preValidation', dryRun)
        app.post('/forgot', echo)
      },
      { options: false },
    )
    expect(
      await Promise.all(['/fails', '/sends?q=1', '/dry', '/forgot'].map((url) => ask(url))),
    ).toEqual([['RangeError', {}], ['RangeError', { q: '1' }], SENT, ['UnfilteredParameters', {}]])
  })

  test('gives the data to the error handler for an error that a handler sends', async () => {
    const ask = await start((app) => {
      app.setErrorHandler((_error, request, reply) => void reply.send({ ...request.body }))
      app.post('/', (_request, reply) => void reply.send(new Error()))
    })
    expect(await ask('/')).toEqual(SENT)
  })

  test('closes a multipart body', async () => {
    const ask = await start(async (app) => {
      await app.register(framework.multipart, { attachFieldsToBody: 'keyValues' })
      app.post('/', echo)
    })
    expect(await ask('/', multipart([['name', 'Ada']]))).toMatchObject(REFUSED)
  })

  test('covers the routes that were added before the plugin had loaded', async () => {
    const ask = await start(
      (app) => {
        app.register(strongParams, RAISE)
        app.post('/forgot', echo).post('/declared', { preHandler: permit.body('name') }, echo)
        app.post('/handle', permit.body('name').handle(echo))
        app.register(async (later) => later.post('/later', echo))
      },
      { options: false },
    )
    for (const url of ['/forgot', '/forgot', '/later'])
      expect(await ask(url)).toMatchObject(REFUSED)
    expect([await ask('/declared'), await ask('/handle')]).toEqual([
      { name: 'Ada' },
      { name: 'Ada' },
    ])
    expect(await ask('/none')).toMatchObject({ statusCode: 404 })
  })

  test("guards what it can, and says once what it can't, where Fastify's inside is unknown", async () => {
    const symbolsOf = Object.getOwnPropertySymbols
    const unknown = ['fastify.context', 'fastify.hooks']
    const spy = jest
      .spyOn(Object, 'getOwnPropertySymbols')
      .mockImplementation((object) =>
        symbolsOf(object).filter((key) => !unknown.includes(key.description)),
      )
    afterThisTest(() => spy.mockRestore())
    const warn = jest.fn()
    const app = framework.fastify().post('/early', echo)
    await app.register(strongParams, { ...RAISE, logger: { warn } })
    app.post('/late', echo)
    await app.ready()
    const origin = await listen(app.routing)
    const statusOf = async (url) => (await send(origin + url, json(SENT))).status
    expect([await statusOf('/early'), await statusOf('/late')]).toEqual([200, 500])
    expect(warn.mock.calls).toEqual([[expect.stringContaining('await its registration')]])
    expect(listRoutes(app).map(({ body }) => body)).toEqual(['unknown', 'undeclared'])
  })

  test('tells a logger from the handler when an HTTP/2 stream is cancelled', async () => {
    const [started, logger, handler] = [signal(), signal(), signal()]
    const app = framework.fastify({ http2: true })
    await app.register(strongParams, RAISE)
    app.addHook('preHandler', async (request) => {
      request.raw.on('aborted', () => logger.fire({ ...request.body }))
    })
    app.post('/', async (request) => {
      started.fire()
      await logger.fired
      await echo(request).then(handler.fire, handler.fire)
    })
    const client = connect(await app.listen({ host: '127.0.0.1', port: 0 }))
    afterThisTest(() => {
      client.destroy()
      return app.close()
    })
    const stream = client.request({ ':method': 'POST', 'content-type': 'application/json' })
    stream.end(JSON.stringify(SENT))
    await started.fired
    await once(stream.on('error', () => {}).destroy(), 'close')
    expect([await logger.fired, (await handler.fired).name]).toEqual([SENT, 'UnfilteredParameters'])
  })

  test('obeys the nearest registration', async () => {
    const scope = (onUndeclaredRoute, inner) => async (app) => {
      await app.register(strongParams, { onUndeclaredRoute })
      app.post(`/${onUndeclaredRoute}`, echo)
      if (inner) app.register(inner)
    }
    const ask = await start(
      (app) => app.post('/', echo).register(scope('raise', scope('ignore'))),
      {
        options: {},
      },
    )
    expect([await ask('/'), await ask('/raise'), await ask('/ignore')]).toMatchObject([
      SENT,
      REFUSED,
      SENT,
    ])
  })

  test("logs to Fastify's logger where that is on", async () => {
    const lines = []
    const server = { logger: { level: 'warn', stream: { write: (line) => lines.push(line) } } }
    const ask = await start((app) => app.post('/', echo), {
      options: { onUndeclaredRoute: 'log' },
      server,
    })
    await ask('/')
    expect(lines).toEqual([
      expect.stringContaining('permit.body({ name: String, admin: Boolean })'),
    ])
  })
})
