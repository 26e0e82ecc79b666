import { Integer, required } from 'strong-parameters'
import { EXPRESS, FASTIFY, FRAMEWORKS, serve } from './support/frameworks'
import { json, listen, send } from './support/loopback'
import { partsOf, sourced } from './support/parts'

const NAME = { name: required(String) }

describe.each(FRAMEWORKS)('handle on $name', (framework) => {
  describe.each([
    ['at once', NAME],
    ['after a lookup', async () => [NAME]],
  ])('with filters that are known %s', (_, filters) => {
    const handledBy = framework.permit.params({ id: Integer }).body(filters)
    const route = (app) => serve(framework, { path: '/:id', handledBy, handler: partsOf, ...app })

    test('runs the declaration, and then the handler', async () => {
      const reply = await (await route({}))('/7', json({ name: 'Ada', admin: true }))
      expect(reply).toMatchObject({ status: 200, dropped: ['admin'] })
      expect([reply.value.params, reply.value.body]).toEqual([{ id: 7 }, { name: 'Ada' }])
    })

    test.each([[{}], [false]])(
      'keeps the handler from a refused request (options: %j)',
      async (options) => {
        const handler = jest.fn()
        const ask = await route({ options, handler })
        expect(sourced(await ask('/7', json({})))).toEqual(['body: missing name'])
        expect(handler).not.toHaveBeenCalled()
      },
    )

    test.each([
      ['rejection', (error) => Promise.reject(error)],
      [
        'throw',
        (error) => {
          throw error
        },
      ],
    ])("gives the handler's %s to the error handler", async (_, fail) => {
      const [error, onError] = [new Error('no database'), jest.fn()]
      const ask = await route({ handler: () => fail(error), onError })
      expect((await ask('/7', json({ name: 'Ada' }))).status).toBe(418)
      expect(onError.mock.calls).toEqual([[error]])
    })
  })
})

test.each(EXPRESS)(
  'a rejection without a reason does not reach the next route on $name',
  async ({ express, permit }) => {
    const app = express().set('env', 'test')
    app.get(
      '/',
      permit.query().handle(() => Promise.reject()),
    )
    app.get('/', (_req, res) => res.end())
    expect((await send(await listen(app))).status).toBe(500)
  },
)

test.each(FASTIFY)(
  'a handler may reply later, and has its instance, on $name',
  async ({ fastify, permit }) => {
    const app = fastify().decorate('greeting', 'hello')
    const search = permit.query(async () => ['q'])
    app.get(
      '/',
      search.handle(function (request, reply) {
        setImmediate(() => reply.send(`${this.greeting} ${request.query.q}`))
      }),
    )
    await app.ready()
    expect((await send(`${await listen(app.routing)}/?q=Ada`)).body).toBe('hello Ada')
  },
)

test.each(EXPRESS)(
  'a handler may return nothing, and pass the request on, on $name',
  async ({ express, permit }) => {
    const search = permit.query({ n: Integer }).handle((_req, _res, next) => void next())
    const app = express().get('/', search, (req, res) => res.json(req.query))
    expect((await send(`${await listen(app)}/?n=1`)).body).toEqual({ n: 1 })
  },
)
