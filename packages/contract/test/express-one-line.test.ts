import { createServer } from 'node:http'
import {
  listRoutes,
  ParameterMissing,
  permit,
  required,
  strongParams,
} from 'strong-parameters-express'
import request from 'supertest'
import { EXPRESS } from './support/frameworks'

const PROBLEM = 'application/problem+json'
const HTML = 'text/html'

const needsName = permit.body({ name: required(String) })
const echo = (req, res) => res.json(req.body)
const expectUser = (req, res) => res.json(req.parameters.expect({ user: ['name'] }))
const later = (handler) => async (req, res) => handler(await req, res)
const requireUser = (req, res) => res.json(req.parameters.require('user').permit('name').toObject())
const teapot = (seen) => (error, _req, res, _next) => {
  seen.push(error)
  res.sendStatus(418)
}

async function post(app, path = '/', body = { user: 'x' }) {
  const { status, type } = await request(app).post(path).send(body)
  return [status, type]
}

describe.each(EXPRESS)('strongParams() alone on $name', ({ express }) => {
  const appWith = (options = {}) =>
    express()
      .set('env', 'test')
      .use(express.json(), strongParams({ logger: { warn() {} }, ...options }))

  describe.each([undefined, 'log', 'deny', 'raise'])('under %s', (onUndeclaredRoute) => {
    const routes = (router) =>
      router
        .post('/declared', needsName, echo)
        .post('/handle', needsName.handle(echo))
        .post('/expect', permit.later(), expectUser)
        .post('/async', permit.later(), later(expectUser))
        .post('/returned', permit.later(), (req, res) => later(expectUser)(req, res))
        .post('/require', permit.later(), requireUser)
        .post('/async-require', permit.later(), later(requireUser))
    const PATHS = [
      '/declared',
      '/handle',
      '/expect',
      '/async',
      '/returned',
      '/require',
      '/async-require',
    ]

    test.each([
      ['the app', (app) => routes(app), ''],
      [
        'a nested router',
        (app) => app.use('/a', express.Router().use('/b', routes(express.Router()))),
        '/a/b',
      ],
      ['a mounted app', (app) => app.use('/a', routes(express())), '/a'],
      ['an app above', (app) => express().use('/a', routes(app)), '/a'],
      [
        'an app above a router',
        (app) => express().use(express.Router().use('/a', routes(app))),
        '/a',
      ],
    ])("answers a client's error through %s", async (_, build, prefix) => {
      const app = build(appWith({ onUndeclaredRoute }))
      for (const path of PATHS)
        expect([path, ...(await post(app, prefix + path))]).toEqual([path, 400, PROBLEM])
      for (const path of PATHS)
        await request(app)
          .post(prefix + path)
          .send({ name: 'Ada', user: { name: 'Ada' } })
          .expect(200, { name: 'Ada' })
    })
  })

  test("answers 'deny', and keeps the headers set so far", async () => {
    const app = appWith({ onUndeclaredRoute: 'deny' })
    app.use((_req, res, next) => next(void res.set('x-early', 'yes'))).post('/', echo)
    const { body } = await request(app)
      .post('/')
      .send({ a: 1 })
      .expect(400)
      .expect('x-early', 'yes')
    expect(body.detail).toBe('the route declares no body')
  })

  test("leaves the first word to the app's error handlers, and those above it", async () => {
    const seen = []
    const passOn = (error, _req, _res, next) => next(seen.push('inner') && error)
    const inner = appWith().post('/', needsName, echo).use(passOn)
    expect(await post(inner)).toEqual([400, PROBLEM])
    // The same app now stands below another, on another server.
    expect((await post(express().use(inner).use(teapot(seen))))[0]).toBe(418)
    expect(seen).toEqual(['inner', 'inner', expect.any(ParameterMissing)])
  })

  test('keeps up with routes and error handlers that are added after a request', async () => {
    const app = appWith()
    expect(await post(app)).toEqual([404, HTML])
    app.post('/', needsName, echo)
    expect(await post(app)).toEqual([400, PROBLEM])
    expect(listRoutes(app)).toMatchObject([{ path: '/', body: 'declared' }])
    app.use(teapot([]))
    expect((await post(app))[0]).toBe(418)
  })

  test('adds one layer, however many requests come', async () => {
    const app = appWith().use(strongParams()).post('/', needsName, echo)
    const { stack } = app._router ?? app.router
    const { length } = stack
    for (let count = 0; count < 3; count++) await post(app)
    expect(stack).toHaveLength(length + 1)
  })

  test('leaves other errors, and requests that it has not seen, to Express', async () => {
    const app = express().set('env', 'test').use(express.json())
    app.post('/outside', needsName, echo).use(strongParams({ parserErrors: true }))
    app.post('/own', () => JSON.parse('{'))
    expect(await post(app, '/own')).toEqual([500, HTML])
    expect(await post(app, '/outside')).toEqual([400, HTML])
  })

  test('leaves the error to the callback of whoever calls the app', async () => {
    const app = appWith().post('/', needsName, echo)
    const toCallback = (req, res) => app(req, res, (error) => teapot([])(error, req, res))
    app.post('/again', (req, res) => toCallback(Object.assign(req, { url: '/' }), res))
    expect((await post(createServer(toCallback)))[0]).toBe(418)
    expect(await post(app)).toEqual([400, PROBLEM])
    expect((await post(createServer(toCallback)))[0]).toBe(418)
    expect((await post(app, '/again'))[0]).toBe(418)
  })

  test('leaves things as they are behind a function that might pass a callback', async () => {
    const app = appWith().post('/', needsName, echo)
    await post(app)
    expect(await post(createServer((req, res) => app(req, res)))).toEqual([400, HTML])
  })

  test("handleErrors: false leaves the reply to Express, with the client's status", async () => {
    const app = appWith({ handleErrors: false }).post('/', requireUser)
    app.post('/route', needsName.with({ handleErrors: true }), echo)
    expect(await post(app)).toEqual([400, HTML])
    expect(await post(app, '/route')).toEqual([400, PROBLEM])
  })

  test("a function answers a declaration and 'deny' before the app's handlers, and expect after them", async () => {
    const seen = []
    const handleErrors = (_error, _req, res) => res.sendStatus(422)
    const app = appWith({ handleErrors, onUndeclaredRoute: 'deny' })
    app
      .post('/declared', needsName, echo)
      .post('/forgot', echo)
      .post('/expect', permit.later(), later(expectUser))
    app.use((error, req, _res, next) => next(seen.push(req.path) && error))
    for (const path of ['/declared', '/forgot', '/expect'])
      expect((await post(app, path))[0]).toBe(422)
    expect(seen).toEqual(['/expect'])
  })

  test('what the function passes on gets the problem reply, if no handler takes it', async () => {
    const handleErrors = jest.fn((error, _req, _res, next) => next(error))
    const app = appWith({ handleErrors }).post('/declared', needsName, echo).post('/', expectUser)
    expect([await post(app, '/declared'), await post(app)]).toEqual([
      [400, PROBLEM],
      [400, PROBLEM],
    ])
    expect(handleErrors).toHaveBeenCalledTimes(2)
  })
})
