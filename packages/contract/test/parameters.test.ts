import { Writable } from 'node:stream'
import pino from 'pino'
import { FRAMEWORKS, serve } from './support/frameworks'
import { form, json } from './support/loopback'

const everything = ({ parameters }) => parameters.toUnsafeObject()

describe.each(FRAMEWORKS)('parameters on $name', (framework) => {
  test('are the path, the body and the query, unpermitted', async () => {
    const ask = await serve(framework, {
      path: '/users/:id',
      handler: (request) => [request.parameters.permitted, everything(request)],
    })
    const reply = await ask('/users/caf%C3%A9?sort[by]=name', json({ user: { age: 36 } }))
    expect(reply.value).toEqual([false, { id: 'café', user: { age: 36 }, sort: { by: 'name' } }])
  })

  test('filter in the style of Rails 8 and of Rails 4', async () => {
    const ask = await serve(framework, {
      path: '/:id',
      handler: ({ parameters }) => [
        parameters.expect('id', { user: ['name'] }),
        parameters.require('user').permit('name').toObject(),
      ],
    })
    const reply = await ask('/7', json({ user: { name: 'Ada', admin: true } }))
    expect(reply.value).toEqual([['7', { name: 'Ada' }], { name: 'Ada' }])
    expect(reply.dropped).toEqual(['user.admin', 'user.admin'])
    expect(reply.requestBody).toEqual({ user: { name: 'Ada', admin: true } })
  })

  test.each([
    ['JSON', json({ owner: 'client', role: 'admin', user: { name: 'Ada', plan: 'pro' } })],
    ['a form', form('owner=client&role=admin&user[name]=Ada&user[plan]=pro')],
  ])('keep the changes that the app made before %s arrived', async (_kind, body) => {
    const ask = await serve(framework, {
      early: ({ parameters }) => {
        parameters.set('owner', 'server').set(['user', 'plan'], 'free').delete('role')
      },
      handler: everything,
    })
    const reply = await ask('/', body)
    expect(reply.value).toEqual({ owner: 'server', user: { name: 'Ada', plan: 'free' } })
  })

  test('name the root key when a value that hides another is too deep', async () => {
    const ask = await serve(framework, { handler: everything })
    const deep = JSON.parse(`${'['.repeat(200)}${']'.repeat(200)}`)
    const reply = await ask('/?prefs=1', json({ prefs: { a: deep } }))
    expect(reply.body.detail).toMatch(/^prefs is nested past the depth limit/)
  })

  test('cannot fail a route that never reads them', async () => {
    const ask = await serve(framework, { handler: () => 'fine' })
    expect(await ask('/?a=1&a[b]=%FF', json(7))).toMatchObject({ status: 200, value: 'fine' })
  })

  test('follow the path and the body that arrive after the first read', async () => {
    let first = {}
    const ask = await serve(framework, {
      path: '/:id',
      early: ({ parameters }) => {
        first = { parameters, token: parameters.expect('token') }
      },
      handler: (request) => [request.parameters === first.parameters, everything(request)],
    })
    const reply = await ask('/7?token=t&name=query', json({ name: 'Ada' }))
    expect(first.token).toBe('t')
    expect(reply.value).toEqual([true, { id: '7', name: 'Ada', token: 't' }])
  })

  test('take a value as JSON once the body gives what the query gave as text', async () => {
    const ask = await serve(framework, {
      early: ({ parameters }) => parameters.keys(),
      handler: ({ parameters }) => parameters.expect({ age: Number }),
    })
    expect((await ask('/?age=7', json({ age: '7' }))).errors).toEqual(['invalid age'])
  })

  test("keep the app's own changes when more arrives", async () => {
    const ask = await serve(framework, {
      path: '/:id',
      early: ({ parameters }) => {
        parameters.set('locale', 'fr').delete('debug')
      },
      steps: [({ parameters }) => parameters.get('user').set('name', 'Grace'), framework.permit()],
      handler: everything,
    })
    const reply = await ask('/7?debug=1&locale=en', form('user[name]=Ada'))
    expect(reply.value).toEqual({ id: '7', locale: 'fr', user: { name: 'Grace' } })
  })

  test("take up a router's options after the first read", async () => {
    const ask = await serve(framework, {
      early: ({ parameters }) => parameters.keys(),
      mounts: [{ prefix: '/admin', options: { permitAll: true, sources: ['body'] } }],
      path: '/users',
      handler: ({ parameters }) => parameters.toObject(),
    })
    expect((await ask('/admin/users?q=1', json({ a: 1 }))).value).toEqual({ a: 1 })
  })

  test('make mass assignment a 500', async () => {
    const ask = await serve(framework, { handler: ({ parameters }) => ({ ...parameters }) })
    expect((await ask('/', json({ admin: true }))).status).toBe(500)
  })

  test('stay out of the way when pino logs the request', async () => {
    const lines = []
    const write = (line, _encoding, done) => done(null, lines.push(JSON.parse(line)))
    const logger = pino({ serializers: { req: pino.stdSerializers.req } }, new Writable({ write }))
    const ask = await serve(framework, {
      handler: (request) => {
        logger.info({ req: request.req ?? request.raw ?? request })
        logger.info({ whole: request })
        const keys = []
        for (const key in request) keys.push(key)
        return keys
      },
    })
    // A query that can't be parsed shows that logging doesn't try to.
    const reply = await ask('/?a=1&a[b]=2')
    expect(reply.status).toBe(200)
    expect(reply.value).not.toContain('parameters')
    expect(lines[0].req.url).toBe('/?a=1&a[b]=2')
    expect(lines[1].whole).toEqual(expect.any(Object))
    expect(lines[1].whole).not.toHaveProperty('parameters')
  })
})
