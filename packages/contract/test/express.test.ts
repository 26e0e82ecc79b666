import { list } from 'strong-parameters'
import { permit, required, strongParams, strongParamsErrors } from 'strong-parameters-express'
import { EXPRESS, serve } from './support/frameworks'
import { FORM, form, json, listen, multipart, send, typed } from './support/loopback'

const [EXPRESS_4, EXPRESS_5] = EXPRESS
const showParameters = (req, res) => res.json(req.parameters.toUnsafeObject())

test('handleErrors must be a boolean or a function', () => {
  expect(() => strongParams({ handleErrors: 'no' })).toThrow('must be true, false or a function')
})

describe.each(EXPRESS)('$name', (framework) => {
  const { express } = framework

  test('gives the right status, in HTML, with no error middleware at all', async () => {
    const app = express().post('/', permit({ user: required(['name']) }))
    const origin = await listen(app)
    expect(await send(origin, { method: 'POST' })).toMatchObject({
      status: 400,
      type: expect.stringMatching('html'),
    })
    expect((await send(origin, json({ user: 1 }))).status).toBe(415)
  })

  test('keeps a nested change when new options have the form read again', async () => {
    const app = express().use(express.urlencoded({ extended: false }), strongParams())
    app.use((req, _res, next) => req.parameters.get('user').set('owner', 'server') && next())
    app.post('/', strongParams({ limits: { depth: 10 } }), showParameters)
    const reply = await send(await listen(app), form('user[owner]=client'))
    expect(reply.body).toEqual({ user: { owner: 'server' } })
  })

  test.each([`; x=${'x'.repeat(200)}`, `; x="boundary=${'x'.repeat(200)}"`])(
    'answers 415 to an unread form, however its content type is padded (%#)',
    async (padding) => {
      const origin = await listen(express().post('/', permit('a'), showParameters))
      const body = '--b\r\nContent-Disposition: form-data; name="admin"\r\n\r\n1\r\n--b--\r\n'
      const reply = await send(origin, typed(`multipart/form-data${padding}; boundary=b`, body))
      expect(reply.status).toBe(415)
    },
  )

  test('answers 415 to JSON that a text parser left as it was', async () => {
    const app = express().post('/', express.text({ type: '*/*' }), permit('a'), showParameters)
    expect((await send(await listen(app), json({ a: 1 }))).status).toBe(415)
  })

  test('passes an error on once the reply has begun', async () => {
    const app = express().use(strongParams())
    app.get('/', (req, res) => res.write('begun, ') && req.parameters.expect('q'))
    app.use(strongParamsErrors(), (error, _req, res, _next) => res.end(error.name))
    expect((await send(await listen(app))).body).toBe('begun, ParameterMissing')
  })

  test('has parameters in a sub-app that is mounted through a Router', async () => {
    const inner = express().get('/:id', showParameters)
    const app = express().use(strongParams(), express.Router().use('/sub', inner))
    expect((await send(`${await listen(app)}/sub/7?q=1`)).body).toEqual({ id: '7', q: '1' })
  })

  test('shows each layer only its own path parameters', async () => {
    const app = express().use(strongParams())
    app.use('/:team', (req, _res, next) => req.parameters.expect('team') && next())
    app.get('/a/:id', showParameters)
    expect((await send(`${await listen(app)}/a/7`)).body).toEqual({ id: '7' })
  })

  test('skips an optional path parameter that is absent', async () => {
    const path = framework === EXPRESS_4 ? '/users/:id?' : '/users{/:id}'
    const ask = await serve(framework, { path, steps: [permit('id')] })
    expect((await ask('/users?id=7')).value).toEqual({ id: '7' })
  })

  test("keeps a mount's text out of the context", async () => {
    const onUnpermitted = jest.fn()
    const mounts = [{ prefix: '/teams/:team' }]
    const app = { options: { onUnpermitted }, mounts, path: '/:id', steps: [permit()] }
    await (await serve(framework, app))('/teams/secret/7?q=1')
    expect(onUnpermitted.mock.calls[0][1]).toEqual({ method: 'GET', route: '/:id' })
  })

  test("binds a router's options to the router's path", async () => {
    const admin = express.Router().use(strongParams({ onUnpermitted: 'raise' }))
    const app = express().use(strongParams({ onUnpermitted: 'ignore' }))
    app.use('/admin', admin).use(permit(), showParameters, strongParamsErrors())
    const origin = await listen(app)
    expect((await send(`${origin}/admin/x?q=1`)).status).toBe(400)
    expect((await send(`${origin}/other?q=1`)).status).toBe(200)
  })

  test("does not depend on the app's query parser", async () => {
    const app = express().set('query parser', false).use(strongParams(), showParameters)
    expect((await send(`${await listen(app)}/?a[b]=1`)).body).toEqual({ a: { b: '1' } })
  })

  test('answers 415 for a +json type until express.json() is told to read it', async () => {
    const patch = typed('application/merge-patch+json', '{"name":"Ada"}')
    const start = (options) =>
      listen(express().use(express.json(options), permit('name'), showParameters))
    expect((await send(await start(), patch)).status).toBe(415)
    expect((await send(await start({ type: ['json', '+json'] }), patch)).body).toEqual({
      name: 'Ada',
    })
  })

  test('reports the __proto__ that express.json() keeps', async () => {
    const ask = await serve(framework, { steps: [permit({ a: {} })] })
    const reply = await ask('/', typed('application/json', '{"a":{"b":1,"__proto__":{"c":1}}}'))
    expect([reply.value, reply.dropped]).toEqual([{ a: { b: 1 } }, ['a.__proto__']])
  })

  test('filters an object that a parser made of any content type', async () => {
    const app = express().use(
      express.json({ type: '*/*' }),
      strongParams({ onUnpermitted: 'ignore' }),
    )
    app.use(permit('name'), (req, res) => res.json(req.body))
    const reply = await send(await listen(app), typed('text/plain', '{"name":"Ada","admin":1}'))
    expect(reply.body).toEqual({ name: 'Ada' })
  })

  test('reads a form that express.raw() left as bytes, but not JSON', async () => {
    const origin = await listen(
      express().use(express.raw({ type: '*/*' }), permit('a'), showParameters),
    )
    expect((await send(origin, form('a=Zoë'))).body).toEqual({ a: 'Zoë' })
    expect((await send(origin, typed(FORM, new Uint8Array([97, 61, 255])))).status).toBe(400)
    expect((await send(origin, json({ a: 1 }))).status).toBe(415)
  })

  test('answers 415 for multipart that express.text() left as a string', async () => {
    const origin = await listen(express().use(express.text({ type: '*/*' }), permit('a')))
    expect((await send(origin, multipart([['a', '1']]))).status).toBe(415)
  })

  test('follows a body that a middleware assigns after a declaration', async () => {
    const assign = (req) => Object.assign(req, { body: { name: req.body.name.trim() } })
    const ask = await serve(framework, { steps: [permit('name'), assign, permit('name')] })
    expect((await ask('/', json({ name: ' Ada ' }))).value).toEqual({ name: 'Ada' })
  })
})

test('Express 5 gives a wildcard as a list, or joined for a scalar filter', async () => {
  const read = async (filter) =>
    (await (await serve(EXPRESS_5, { path: '/*file', steps: [permit(filter)] }))('/a/b.txt')).value
  expect(await read({ file: list(String) })).toEqual({ file: ['a', 'b.txt'] })
  expect(await read({ file: String })).toEqual({ file: 'a/b.txt' })
})

test("Express 4 ignores an async handler's promise, but answers a declaration's error", async () => {
  const then = jest.fn()
  const app = EXPRESS_4.express()
  app.get(
    '/',
    permit({ user: required() }),
    (_req, res) => res.end() && Object.assign(Promise.resolve(), { then }),
  )
  const origin = await listen(app.use(strongParamsErrors()))
  expect((await send(origin)).status).toBe(400)
  expect((await send(`${origin}/?user=Ada`)).status).toBe(200)
  expect(then).not.toHaveBeenCalled()
})
