import { required } from 'strong-parameters'
import { EXPRESS, FASTIFY, FRAMEWORKS, serve } from './support/frameworks'
import { form, json, listen, multipart, send } from './support/loopback'
import { holderOf, setQuery } from './support/parts'

describe.each(FRAMEWORKS)('the code around a declaration on $name', (framework) => {
  const { permit } = framework

  describe.each([
    ['permit', permit],
    ['permit.body', permit.body],
  ])('of %s', (_, declare) => {
    test.each([[undefined], [null], [false], [0], [''], ['route'], ['router']])(
      'gets a 500 when a callback throws %j',
      async (thrown) => {
        const onUnpermitted = () => {
          throw thrown
        }
        const handler = jest.fn()
        const ask = await serve(framework, {
          options: { onUnpermitted },
          steps: [declare('a')],
          handler,
        })
        expect((await ask('/', json({ admin: true }))).status).toBe(500)
        expect(handler).not.toHaveBeenCalled()
      },
    )

    test.each([
      ['a form', () => form('name=Ada')],
      ['JSON', () => json({ name: 'Ada' })],
      ['multipart', () => multipart([['name', 'Ada']])],
    ])('gets a 415 for %s that no parser read, though the app added a key', async (_, init) => {
      const addKey = (request) => Object.assign(holderOf(request), { body: { tenant: 1 } })
      const ask = await serve(framework, {
        parser: 'none',
        steps: [addKey, declare('name', 'tenant')],
      })
      expect((await ask('/', init())).status).toBe(415)
      expect((await ask('/', { method: 'POST' })).requestBody).toEqual({ tenant: 1 })
    })

    test('gets a 415 for a form, though the app added a key to what a JSON parser left', async () => {
      const addKey = (request) => {
        holderOf(request).body ??= {}
        holderOf(request).body.tenant = 1
      }
      const steps = [addKey, declare('name', 'tenant')]
      const ask = await serve(framework, { parser: 'json', steps })
      expect((await ask('/', form('name=Ada'))).status).toBe(415)
      expect((await ask('/', json({ name: 'Ada' }))).requestBody).toEqual({
        name: 'Ada',
        tenant: 1,
      })
    })

    test('has the names in JSON nested under the option text, as htmx sends forms', async () => {
      const steps = [declare({ who: { name: String, age: Number } })]
      const ask = await serve(framework, { options: { text: true }, steps })
      const reply = await ask('/', json({ 'who[name]': 'Bo', 'who[age]': '7', 'who[admin]': '1' }))
      expect([reply.requestBody, reply.dropped]).toEqual([
        { who: { name: 'Bo', age: 7 } },
        ['who.admin'],
      ])
    })
  })

  test('that caps a number in the query is not bypassed by a name with []', async () => {
    const cap = (request) => {
      if (Number(request.query.limit) > 100) setQuery(request, { ...request.query, limit: '100' })
    }
    const ask = await serve(framework, { steps: [cap, permit({ limit: Number })] })
    const { value, errors } = await ask('/?limit[]=9999')
    expect({ value, errors }).toEqual({ errors: ['invalid limit'] })
    expect((await ask('/?limit=1&limit=2')).value).toEqual({ limit: 2 })
  })

  test("does not hide the client's value by loading a record into the path parameters", async () => {
    const load = (request) => Object.assign(request.params, { article: { title: 'old' } })
    const steps = [load, permit({ article: required(['title']) })]
    const ask = await serve(framework, { path: '/:article', steps })
    const sent = { article: { title: 'new' } }
    const reply = await ask('/7', json(sent, 'PUT'))
    expect([reply.value, reply.requestBody]).toEqual([sent, sent])
  })

  class Article {
    title = 'old'
  }

  test.each([
    ['a plain object', { title: 'old' }],
    ['an instance', new Article()],
    ['a list of records', [{ title: 'old' }]],
  ])('may put %s among the path parameters', async (_, article) => {
    const load = (request) => Object.assign(request.params, { article })
    const ask = await serve(framework, {
      path: '/:article',
      steps: [load, permit.params('article')],
      handledBy: permit.params(),
      handler: ({ parameters, params }) => [
        parameters.expect({ article: ['title'] }),
        params.article,
      ],
    })
    expect((await ask('/7', json({ article: { title: 'new' } }, 'PUT'))).value).toEqual([
      { title: 'new' },
      article,
    ])
  })

  describe('that calls a method which is not there', () => {
    const service = {}
    const app = { policy: {}, user: {} }
    const route = (use) => serve(framework, { handler: ({ parameters }) => use(parameters) })

    test.each([
      ['of a service', (params) => service.delete(params.require('user'))],
      ['of a service, after fetch()', (params) => service.get(params.fetch('user'))],
      ['that only Params should have', (params) => app.policy.permit(params.require('user'))],
      ['of a model named after the key', (params) => app.user.delete(params.require('user'))],
    ])('gets a 500 for one %s', async (_, use) => {
      expect((await (await route(use))('/?user=7')).status).toBe(500)
    })

    test("has its own TypeError passed to the app's error handler", async () => {
      const onError = jest.fn()
      const handler = ({ parameters }) => {
        const id = parameters.require('id')
        service.delete(id)
      }
      const ask = await serve(framework, { handler, onError })
      expect((await ask('/?id=7')).status).toBe(418)
      expect(onError.mock.calls.map(String)).toEqual([
        'TypeError: service.delete is not a function',
      ])
    })

    test.each([
      ['at once', (params) => params.require('user').get('name')],
      ['at once, to permit keys', (params) => params.require('user').permit('name')],
      [
        'in a variable named after it',
        (params) => ((userParams) => userParams.get('name'))(params.require('user')),
      ],
      ['under any name', (params) => ((input) => input.permit('name'))(params.require('user'))],
    ])("gets a 400 for one of the client's string, used %s", async (_, use) => {
      expect((await (await route(use))('/?user=7')).errors).toEqual(['missing user'])
    })
  })
})

test.each(EXPRESS)(
  "app.param's record does not hide the client's value on $name",
  async ({ express, permit }) => {
    const app = express().use(express.json())
    app.param('article', (req, _res, next) => {
      req.params.article = { title: 'old' }
      next()
    })
    app.put('/:article', permit({ article: required(['title']) }), (req, res) =>
      res.json([req.permitted, req.body]),
    )
    const sent = { article: { title: 'new' } }
    expect((await send(`${await listen(app)}/7`, json(sent, 'PUT'))).body).toEqual([sent, sent])
  },
)

test.each(FASTIFY)('a JSON part of a form is not read as text on $name', async (framework) => {
  const part = 'content-disposition: form-data; name="meta"\r\ncontent-type: application/json'
  const body = `--b\r\n${part}\r\n\r\n{"a":["x","y"]}\r\n--b--\r\n`
  const steps = [framework.permit.body({ meta: { a: String } })]
  const ask = await serve(framework, { uploads: { attachFieldsToBody: true }, steps })
  const headers = { 'content-type': 'multipart/form-data; boundary=b' }
  expect((await ask('/', { method: 'POST', headers, body })).errors).toEqual(['invalid meta.a'])
})
