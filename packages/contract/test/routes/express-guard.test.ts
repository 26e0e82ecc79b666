import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import timeout from 'connect-timeout'
import fileUpload from 'express-fileupload'
import multer from 'multer'
import { permit, strongParams, UnfilteredParameters } from 'strong-parameters-express'
import { EXPRESS } from '../support/frameworks'
import { json, listen, multipart, send } from '../support/loopback'
import { signal } from '../support/route-apps'

const SENT = { name: 'Ada', admin: true }
const upload = () =>
  multipart([
    ['name', 'Ada'],
    ['pic', new Blob([Buffer.alloc(300_000)])],
    ['admin', 'true'],
  ])

describe.each(EXPRESS)('the guard on $name', ({ express }) => {
  const echo = (req, res) => res.json({ ...req.body })

  /** An app whose error handler answers with the error's name and the body that it sees. */
  async function start(addRoutes, { mode = 'raise', parser = express.json() } = {}) {
    const lines = []
    const logger = { warn: (line) => lines.push(line) }
    const app = express().use(parser, strongParams({ onUndeclaredRoute: mode, logger }))
    const routes = express.Router()
    addRoutes(app)
    app.use(routes, (error, req, res, _next) => {
      res.status(500).json({ error: error.name, body: req.body })
    })
    const origin = await listen(app)
    const ask = async (url, init = json(SENT)) => (await send(origin + url, init)).body
    return Object.assign(ask, { routes, lines })
  }
  const REFUSED = { error: UnfilteredParameters.name, body: SENT }

  test('covers an app that is mounted on the app, or on a router', async () => {
    const ask = await start((app) => {
      app.use('/direct', express().post('/x', echo))
      app.use('/router', express.Router().use('/:team', express().post('/x', echo)))
    })
    expect([await ask('/direct/x'), await ask('/router/7/x')]).toEqual([REFUSED, REFUSED])
  })

  test('covers routes and handlers that are added after the first request', async () => {
    const ask = await start(() => {})
    const route = ask.routes.route('/old').post((_req, _res, next) => next())
    await ask('/old')
    route.post(echo)
    ask.routes.post('/new', echo)
    expect([await ask('/old'), await ask('/new')]).toEqual([REFUSED, REFUSED])
  })

  test("takes each method of a route by itself, and HEAD by GET's handlers", async () => {
    const ask = await start((app) => {
      app
        .route('/x')
        .all((req, _res, next) => next(void req.body.name))
        .put(permit.body('name'), echo)
        .post(echo)
      app.get('/y', permit.query('q'), (req, res) => res.set('x-q', req.query.q).end())
    })
    expect([await ask('/x', json(SENT, 'PUT')), await ask('/x')]).toEqual([
      { name: 'Ada' },
      REFUSED,
    ])
    expect(await ask('/y?q=1', { method: 'HEAD' })).toBe('')
  })

  test('gives the data back to what comes after the route', async () => {
    const ask = await start((app) => {
      app.post('/next', (_req, _res, next) => next())
      app.post('/skip', (_req, _res, next) => next('route'), echo)
      app.post('/own', echo, (_error, req, res, _next) => res.json(req.body))
      app.post('/on', (_req, _res, next) => next()).post('/on', permit.raw(), echo)
      app.use(echo)
    })
    for (const path of ['/next', '/skip', '/own', '/on', '/no-route']) {
      expect([path, await ask(path)]).toEqual([path, SENT])
    }
  })

  test('gives the data to the error handler for an error that Express passes on itself', async () => {
    const ask = await start((app) => {
      app.post('/', (_req, res) => res.sendFile('/no/such/file'))
      app.post('/nothing', () => Promise.reject())
    })
    expect([await ask('/'), await ask('/nothing')]).toEqual(
      ['NotFoundError', 'Error'].map((error) => ({ error, body: SENT })),
    )
  })

  test('gives the data to middleware after a handler that has replied, but not to its timer', async () => {
    const seen = []
    const { fire, fired } = signal()
    const ask = await start((app) => {
      app.post('/', (req, res, next) => {
        res.json('ok')
        setTimeout(() => fire({ ...req.body }))
        next()
      })
      app.use((req) => seen.push(req.body))
    })
    await ask('/')
    expect([seen, await fired]).toEqual([[SENT], { undeclaredParameters: 'withheld' }])
  })

  test("leaves a router that is a route's handler to its own routes", async () => {
    const inner = express.Router().post('/a', permit.body('name'), echo).post('/b', echo)
    const ask = await start((app) => app.all('/:any', inner))
    expect([await ask('/a'), await ask('/b')]).toEqual([{ name: 'Ada' }, REFUSED])
  })

  test('obeys the nearest strongParams, in a router or in the route itself', async () => {
    const ask = await start(
      (app) => {
        app.use('/new', strongParams({ onUndeclaredRoute: 'raise' }))
        app.post('/own', strongParams({ onUndeclaredRoute: 'raise' }), echo)
        app.post(['/new', '/old'], echo)
      },
      { mode: 'ignore' },
    )
    expect([await ask('/own'), await ask('/new'), await ask('/old')]).toEqual([
      REFUSED,
      REFUSED,
      SENT,
    ])
  })

  test('guards a query that middleware has redefined for good', async () => {
    const ask = await start((app) => {
      app.use((req, _res, next) => {
        Object.defineProperty(req, 'query', {
          value: { q: '1' },
          writable: true,
          configurable: false,
        })
        next()
      })
      app.post('/', (req, res) => res.json(req.query.q))
    })
    expect(await ask('/')).toEqual(REFUSED)
  })

  test("keeps the route and its handlers' names for the app", async () => {
    const ask = await start((app) =>
      app.post('/x', function create(req, res) {
        res.json([req.route.path, req.route.stack[0].handle.name])
      }),
    )
    expect(await ask('/x')).toEqual(['/x', 'create'])
  })

  test.each([
    ['the app', (app, limit, slow, last) => app.use(limit).post('/', slow).use(last)],
    ['the route', (app, limit, slow, last) => app.post('/', limit, slow, last)],
    ['a parent app', (app, limit, slow, last) => app.use(limit, express().post('/', slow), last)],
  ])(
    "gives the data to an error handler of %s on a timeout, but not to the route's handler",
    async (_, add) => {
      const [failed, late] = [signal(), signal()]
      const slow = async (req) => {
        await failed.fired
        try {
          late.fire({ ...req.body })
        } catch (error) {
          late.fire(error)
        }
      }
      const last = async (error, req, res, _next) => {
        failed.fire()
        await late.fired
        res.json([error.code, { ...req.body }, { ...req.query }])
      }
      const ask = await start((app) => add(app, timeout(20), slow, last))
      expect(await ask('/')).toEqual(['ETIMEDOUT', SENT, {}])
      expect(await late.fired).toBeInstanceOf(UnfilteredParameters)
    },
  )

  test("passes an error handler's rejection on", async () => {
    const ask = await start((app) => {
      app
        .post('/', echo)
        .use((_error, req, _res, _next) => Promise.reject(req.query.named && new RangeError()))
    })
    expect([await ask('/?named=1'), await ask('/')]).toEqual(
      ['RangeError', 'Error'].map((error) => ({ error, body: SENT })),
    )
  })

  test('gives the data to an error handler that replies and then awaits', async () => {
    const { fire, fired } = signal()
    const ask = await start((app) => {
      app.post('/', (_req, _res, next) => next(new Error()))
      app.use(async (_error, req, res, _next) => {
        res.json('sorry')
        await sleep(10)
        fire({ ...req.body })
      })
    })
    await ask('/')
    expect([await fired, ask.lines]).toEqual([SENT, []])
  })

  test.each([
    ['express-fileupload', () => fileUpload({ parseNested: true })],
    ['multer', () => multer().any()],
  ])('lets %s in a route read a form without fields', async (_, parser) => {
    const ask = await start((app) => {
      app.post('/', parser(), (_req, res) => res.json('ok')).post('/reads', parser(), echo)
    })
    const headers = { 'content-type': 'multipart/form-data; boundary=b' }
    for (const body of ['--b--', '--b--\r\n', '\r\n--b--\r\n']) {
      expect(await ask('/', { method: 'POST', headers, body })).toBe('ok')
      expect(await ask('/reads', { method: 'POST', headers, body })).toMatchObject({
        error: REFUSED.error,
      })
    }
  })

  test.each([
    ['JSON', () => express.json(), () => json(SENT)],
    [
      'compressed JSON',
      () => express.json(),
      () => ({
        method: 'POST',
        headers: { 'content-type': 'application/json', 'content-encoding': 'gzip' },
        body: gzipSync(JSON.stringify(SENT)),
      }),
    ],
    ['a multipart form', () => multer().any(), upload],
  ])(
    "guards %s in a parser's callback, though the handler listens to the stream",
    async (_, parser, init) => {
      const handler = (req, res, next) => {
        req.on('data', () => {})
        parser()(req, res, () => {
          try {
            echo(req, res)
          } catch (error) {
            next(error)
          }
        })
      }
      const ask = await start((app) => app.post('/', handler), { parser: express.text() })
      expect(await ask('/', init())).toMatchObject({ error: REFUSED.error })
    },
  )

  describe.each([
    ['express.json', () => express.json(), () => json(SENT), SENT],
    ['multer', () => multer().any(), upload, { name: 'Ada', admin: 'true' }],
    [
      'express-fileupload',
      () => fileUpload({ parseNested: true }),
      upload,
      { name: 'Ada', admin: 'true' },
    ],
  ])('with %s inside the route', (_, parser, init, sent) => {
    const other = { parser: express.urlencoded({ extended: false }) }
    const refused = { ...REFUSED, body: sent }
    const inline = (handler) => (req, res, next) =>
      new Promise((resolve) => parser()(req, res, resolve)).then(() => handler(req, res, next))

    test('the handler after it gets a guard, and `parameters` the data', async () => {
      const ask = await start((app) => {
        app.post('/', parser(), echo)
        app.post('/rails', parser(), (req, res) => res.json(req.parameters.expect('name')))
        app.post('/declared', parser(), permit.body('name').with({ onUnpermitted: 'ignore' }), echo)
      }, other)
      const replies = [
        await ask('/', init()),
        await ask('/rails', init()),
        await ask('/declared', init()),
      ]
      expect(replies).toEqual([refused, 'Ada', { name: 'Ada' }])
    })

    test('a handler that calls it gets a guard', async () => {
      const ask = await start((app) => app.post('/', inline(echo)), other)
      expect(await ask('/', init())).toEqual(refused)
    })

    test('the log has what it parsed', async () => {
      const ask = await start((app) => app.post('/a', parser(), echo).post('/b', inline(echo)), {
        ...other,
        mode: 'log',
      })
      for (const path of ['/a', '/b', '/a']) await ask(path, init())
      expect(ask.lines).toEqual(
        Array(2).fill(expect.stringContaining('permit.body({ name: String')),
      )
    })
  })
})

test('strongParams says once that it has found no router', async () => {
  const warn = jest.fn()
  const middleware = strongParams({ onUndeclaredRoute: 'raise', logger: { warn } })
  const origin = await listen((req, res) => middleware(req, res, () => res.end()))
  await send(origin)
  await send(origin)
  expect(warn.mock.calls).toEqual([[expect.stringContaining('onUndeclaredRoute has no effect')]])
})
