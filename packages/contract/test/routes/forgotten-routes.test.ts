import { once } from 'node:events'
import { connect as connectHttp2 } from 'node:http2'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { inspect } from 'node:util'
import koaMulter from '@koa/multer'
import expressWs from 'express-ws'
import multer from 'multer'
import WebSocket from 'ws'
import { EXPRESS, FASTIFY, FRAMEWORKS } from '../support/frameworks'
import { afterThisTest, FORM, json, multipart, send, typed } from '../support/loopback'
import { ADAPTERS, native, serveRoutes, signal } from '../support/route-apps'
import { file } from '../support/uploaders'

const DENY = { onUndeclaredRoute: 'deny', logger: { warn() {} } }
const UPLOAD = () => multipart([['avatar', file('secret')]])
const NO_BODY = [400, 'the route declares no body']
const refusal = ({ status, body }) => [status, body.detail]
const rawOf = (request) => request.raw ?? request.req ?? request

/** Sends a request as it is written, which `fetch` would tidy up, and gives the reply. */
async function sendRaw(origin, line, headers = [], body = '') {
  const socket = connect(new URL(origin).port, '127.0.0.1')
  socket.write(
    [`${line} HTTP/1.1`, 'host: a', 'connection: close', ...headers, '', body].join('\r\n'),
  )
  const [head, content] = (await text(socket)).split('\r\n\r\n')
  return { status: Number(head.split(' ')[1]), content }
}

describe.each(FRAMEWORKS)("a forgotten route under 'deny' on $name", (framework) => {
  const { permit } = framework

  describe.each([
    ['a callback', (save) => void setImmediate(save)],
    ['a background job', (save, { res }) => void res.once('close', () => setTimeout(save))],
  ])('that saves from %s', (_, schedule) => {
    async function start(route) {
      const saved = signal()
      const handler = jest.fn((view) => schedule(() => saved.fire([view.body, view.query]), view))
      return { ask: await serveRoutes(framework, 'deny', { ...route, handler }), handler, saved }
    }

    test('does not run for a body', async () => {
      const { ask, handler } = await start({})
      expect(refusal(await ask('/', json({ admin: true })))).toEqual(NO_BODY)
      expect(handler).not.toHaveBeenCalled()
    })

    test('finds a withheld query empty, and meets no error', async () => {
      const { ask, saved } = await start({ method: 'get' })
      await ask('/?admin=1')
      expect([(await saved.fired)[1], ask.errors]).toEqual([{}, []])
    })

    test('finds both parts empty after permit.later()', async () => {
      const { ask, saved } = await start({ steps: [permit.later()] })
      await ask('/?admin=1', json({ admin: true }))
      expect(await saved.fired).toEqual([{}, {}])
    })
  })

  test('does not parse JSON that was sent as text, whether or not a parser has read it', async () => {
    const handler = jest.fn(async ({ body, request }) =>
      JSON.parse(body ?? (await text(rawOf(request)))),
    )
    for (const parses of [true, false]) {
      const ask = await serveRoutes(framework, 'deny', { parses, handler })
      expect(refusal(await ask('/', typed('text/plain', '{"admin":true}')))).toEqual(NO_BODY)
    }
    expect(handler).not.toHaveBeenCalled()
  })

  test.each([
    ['a length', ['content-length: 2'], 'hi'],
    ['chunks', ['transfer-encoding: chunked'], '2\r\nhi\r\n0\r\n\r\n'],
  ])('does not read the stream of a GET that has %s and no type', async (_, headers, body) => {
    const handler = jest.fn(({ request }) => text(rawOf(request)))
    const { origin } = await serveRoutes(framework, 'deny', { method: 'get', handler })
    expect((await sendRaw(origin, 'GET /', headers, body)).status).toBe(400)
    expect(handler).not.toHaveBeenCalled()
  })

  test.each(['/?;_csrf=a', '/?;utm_a[b]=1', '/?;', '/?_csrf;_csrf=a'])(
    'gets no key from %s, which only resembles an alwaysPermitted one',
    async (url) => {
      const options = { alwaysPermitted: ['_csrf', /^utm_/] }
      const routes = ['get', 'delete'].map((method) => ({ method, handler: ({ query }) => query }))
      const ask = await serveRoutes(framework, 'deny', { options, routes })
      expect((await ask(url)).body).toEqual({})
      expect((await ask(url, { method: 'DELETE' })).status).toBe(400)
    },
  )

  test.each([
    '/users#admin=1',
    '/users#?admin=1',
    '/users#x?admin=1',
    '/users?#admin=1',
    '/users?#&admin=1',
    '/users?_csrf=t#&admin=1',
    '/users?_csrf=t&_csrf[admin]=1',
    '/users?_csrf[admin]=1',
    '/users??admin=1',
    '/users;admin=1',
    '/users;admin=1?_csrf=t',
    '/users;_csrf=t?&admin=1',
    '/users;admin=1#',
    '/users#;admin=1',
    'http://a/users?admin=1',
    'http://a/users;admin=1',
  ])('gets no key from %s', async (url) => {
    const handler = ({ query }) =>
      Object.keys(query).filter((key) => key !== '_csrf' || typeof query[key] !== 'string')
    const routes = ['get', 'delete'].map((method) => ({ method, path: '/:name', handler }))
    const outcome = async (mode, method) => {
      const { origin } = await serveRoutes(framework, mode, { routes })
      const { status, content } = await sendRaw(origin, `${method} ${url}`)
      return status === 200 ? JSON.parse(content) : status
    }
    // Where the framework itself finds no key, the route may run or be refused.
    const hasKeys = (await outcome('ignore', 'GET')).length > 0
    expect(hasKeys ? [[]] : [[], 400]).toContainEqual(await outcome('deny', 'GET'))
    expect(hasKeys ? [400] : [[], 400]).toContainEqual(await outcome('deny', 'DELETE'))
  })
})

describe.each(FRAMEWORKS.filter(({ family }) => family !== 'Fastify'))(
  "a forgotten upload route under 'deny' on $name",
  (framework) => {
    const uploader = framework.family === 'Koa' ? koaMulter : multer

    test('stores nothing by its own multer', async () => {
      const stored = []
      const _handleFile = (_req, { stream }, done) =>
        text(stream).then((content) => done(null, { size: stored.push(content) }))
      const upload = native(uploader({ storage: { _handleFile } }).any())
      const ask = await serveRoutes(framework, 'deny', {
        routes: [{ steps: [upload] }, { path: '/raw', steps: [framework.permit.raw(), upload] }],
      })
      expect([refusal(await ask('/', UPLOAD())), stored]).toEqual([NO_BODY, []])
      expect([(await ask('/raw', UPLOAD())).status, stored]).toEqual([200, ['secret']])
    })

    test("does not run for a file alone, which the app's multer has read", async () => {
      const handler = jest.fn()
      for (const upload of [uploader().any(), uploader().single('avatar')]) {
        const ask = await serveRoutes(framework, 'deny', { before: [native(upload)], handler })
        expect(refusal(await ask('/', UPLOAD()))).toEqual(NO_BODY)
      }
      expect(handler).not.toHaveBeenCalled()
    })
  },
)

/** Starts a Fastify app that has its own server, as websockets and HTTP/2 need. */
async function listenWith({ fastify }, options, addRoutes) {
  const app = fastify(options)
  afterThisTest(() => app.close())
  await addRoutes(app)
  return app.listen({ port: 0, host: '127.0.0.1' })
}

async function firstMessage(origin, url) {
  const socket = new WebSocket(origin.replace('http', 'ws') + url)
  const [message] = await once(socket, 'message')
  socket.terminate()
  return JSON.parse(message)
}

describe.each(FASTIFY)("a forgotten route under 'deny' on $name", (framework) => {
  const { permit, strongParams } = ADAPTERS.Fastify

  test('stores nothing from request.parts()', async () => {
    const stored = []
    const store = async (request) => {
      for await (const part of request.parts()) stored.push(String(await part.toBuffer()))
      return {}
    }
    const origin = await listenWith(framework, {}, async (app) => {
      await app.register(strongParams, DENY).register(framework.multipart)
      app.post('/', store).post('/raw', { preHandler: permit.raw() }, store)
    })
    expect([refusal(await send(origin, UPLOAD())), stored]).toEqual([NO_BODY, []])
    expect([(await send(`${origin}/raw`, UPLOAD())).status, stored]).toEqual([200, ['secret']])
  })

  test('runs for an empty body beside @fastify/multipart', async () => {
    const origin = await listenWith(framework, {}, async (app) => {
      await app.register(strongParams, DENY).register(framework.multipart)
      app.post('/', async ({ body }) => body)
    })
    for (const sent of [{}, { _csrf: 't' }])
      expect((await send(origin, json(sent))).body).toEqual(sent)
  })

  describe.each(['before', 'after'])('with @fastify/websocket %s the plugin', (order) => {
    const websocket = require(framework.name === 'Fastify 4' ? 'websocket10' : '@fastify/websocket')
    const echo = (socket, request) => socket.send(JSON.stringify(request.query))
    const room = permit.query('room').with({ onUnpermitted: 'ignore' })
    const http = async () => 'no websocket'

    test.each([
      ['websocket: true', { websocket: true, handler: echo }, {}],
      ['wsHandler', { wsHandler: echo, handler: http }, {}],
      ['wsHandler beside a declared handler', { wsHandler: echo, handler: room.handle(http) }, {}],
      ['a declaring hook', { websocket: true, preHandler: room, handler: echo }, { room: 'a' }],
      [
        'wsHandler and that hook',
        { wsHandler: echo, preHandler: room, handler: http },
        { room: 'a' },
      ],
    ])('gets no undeclared query with %s', async (_, route, query) => {
      const origin = await listenWith(framework, {}, async (app) => {
        if (order === 'before') await app.register(websocket)
        await app.register(strongParams, DENY)
        if (order === 'after') await app.register(websocket)
        app.route({ method: 'GET', url: '/', ...route })
      })
      expect(await firstMessage(origin, '/?room=a&admin=1')).toEqual(query)
    })
  })

  describe('over HTTP/2, where a body needs no length,', () => {
    async function start() {
      const origin = await listenWith(framework, { http2: true }, async (app) => {
        await app.register(strongParams, DENY).register(framework.formbody)
        app.addContentTypeParser('application/octet-stream', async () => undefined)
        app.all('/', async ({ body, query, raw }) => ({
          query,
          content: inspect(body ?? (await text(raw))),
        }))
      })
      const session = connectHttp2(origin)
      afterThisTest(() => session.destroy())
      return async (method, path, type, body) => {
        const headers = { ':method': method, ':path': path, ...(type && { 'content-type': type }) }
        const stream = session.request(headers, { endStream: body === undefined })
        if (body !== undefined) stream.end(body)
        const [{ ':status': status }] = await once(stream, 'response')
        return { status, body: JSON.parse(await text(stream)) }
      }
    }

    test.each([
      ['POST', 'application/json', '{"admin":true}'],
      ['POST', FORM, 'admin=1'],
      ['POST', 'text/plain', 'admin'],
      ['POST', 'application/octet-stream', 'admin'],
      ['POST', undefined, 'admin'],
      ['DELETE', 'application/json', '{"admin":true}'],
      ['DELETE', undefined, 'admin'],
      ['GET', 'application/json', '{"admin":true}'],
      ['GET', undefined, 'admin'],
    ])('does not run for a %s of the type %s', async (method, type, body) => {
      expect(refusal(await (await start())(method, '/', type, body))).toEqual(NO_BODY)
    })

    test('runs for a request that brings nothing, and without the query of a GET', async () => {
      const ask = await start()
      const nothing = { status: 200, body: { query: {}, content: "''" } }
      expect(await ask('GET', '/?admin=1')).toEqual(nothing)
      expect(await ask('POST', '/')).toEqual(nothing)
      expect(await ask('DELETE', '/')).toEqual(nothing)
      expect((await ask('POST', '/', 'application/json', '{}')).status).toBe(200)
      expect((await ask('POST', '/', FORM, '')).status).toBe(200)
    })
  })
})

describe.each(EXPRESS)("a route of express-ws under 'deny' on $name", ({ express, permit }) => {
  test('gets no undeclared query', async () => {
    const { app } = expressWs(express(), undefined, { leaveRouterUntouched: true })
    const echo = (socket, req) => socket.send(JSON.stringify(req.query))
    app.use(ADAPTERS.Express.strongParams({ ...DENY, onUnpermitted: 'ignore' }))
    app.ws('/forgot', echo).use('/declared', permit.query('room')).ws('/declared', echo)
    const server = app.listen(0, '127.0.0.1')
    afterThisTest(() => server.close())
    await once(server, 'listening')
    const origin = `http://127.0.0.1:${server.address().port}`
    expect(await firstMessage(origin, '/forgot?room=a&admin=1')).toEqual({})
    expect(await firstMessage(origin, '/declared?room=a&admin=1')).toEqual({ room: 'a' })
  })
})
