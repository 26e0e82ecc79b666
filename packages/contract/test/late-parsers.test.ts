import { bodyParser } from '@koa/bodyparser'
import { koaBody } from 'koa-body'
import serverless from 'serverless-http'
import { EXPRESS, FASTIFY, KOA } from './support/frameworks'
import { FORM, listen, send, typed } from './support/loopback'

const QUIET = { onUnpermitted: 'ignore' }
const REPORT = 'application/csp-report'
const echo = (req, res) => res.json(req.body)

async function invoke(app, type, body, event = {}) {
  const headers = { 'content-type': type }
  const reply = await serverless(app)(
    { httpMethod: 'POST', path: '/', headers, body, ...event },
    {},
  )
  return JSON.parse(reply.body)
}

describe.each(EXPRESS)('under serverless-http, on $name', ({ express, permit }) => {
  describe.each([
    ['permit', permit],
    ['permit.body', permit.body],
  ])('%s', (_, declare) => {
    const declaration = () => declare('name', 'owner').with(QUIET)
    const parser = express.urlencoded({ extended: true })
    const own = (req, _res, next) => {
      req.body = { ...req.body, owner: 1 }
      next()
    }

    test.each([
      ['a parser', () => [parser], { name: 'Ada' }],
      ['an edit and a parser', () => [own, parser], { name: 'Ada', owner: 1 }],
      ['a parser and an edit', () => [parser, own], { name: 'Ada', owner: 1 }],
      [
        'a parser, an edit and itself',
        () => [parser, own, declaration()],
        { name: 'Ada', owner: 1 },
      ],
      ['itself and a parser', () => [declaration(), parser], { name: 'Ada' }],
    ])('keeps undeclared keys out when followed by %s', async (_, later, body) => {
      const app = express().post('/', declaration(), ...later(), echo)
      expect(await invoke(app, FORM, 'name=Ada&admin=1')).toEqual(body)
    })

    test("reads a body that the app parsed from the event's bytes", async () => {
      const parse = (req, _res, next) => {
        req.body = JSON.parse(req.body)
        next()
      }
      const app = express().post('/', parse, declaration(), echo)
      expect(await invoke(app, 'application/json', '{"name":"Ada","admin":1}')).toEqual({
        name: 'Ada',
      })
    })
  })
})

const SERVERLESS = [
  ...KOA.flatMap(({ name, Koa, permit }) =>
    Object.entries({ '@koa/bodyparser': bodyParser, 'koa-body': koaBody }).map(
      ([parserName, parser]) => ({
        name: `${name}, ${parserName}`,
        permit,
        start: (declaration) =>
          new Koa()
            .use(declaration)
            .use(parser())
            .use((ctx) => Object.assign(ctx, { body: ctx.request.body })),
      }),
    ),
  ),
  ...FASTIFY.map(({ name, fastify, formbody, permit }) => ({
    name,
    permit,
    // Given the app, serverless-http would use `inject`, which Jest can't load for Fastify 5.
    async start(declaration) {
      const app = fastify().register(formbody)
      await app.post('/', { onRequest: declaration }, (request) => request.body).ready()
      return app.routing
    },
  })),
]

describe.each(SERVERLESS)('under serverless-http, on $name', ({ permit, start }) => {
  test.each([
    ['permit', permit],
    ['permit.body', permit.body],
  ])('%s before the form parser refuses the request', async (_, declare) => {
    const app = await start(declare('name').with(QUIET))
    const reply = await invoke(app, FORM, 'name=Ada&admin=1')
    expect(reply).toMatchObject({ status: 415 })
  })
})

const SETUPS = [
  ...EXPRESS.map(({ name, express, permit }) => ({
    name,
    permit,
    start: (declaration) =>
      express().post('/', declaration, express.json({ type: REPORT }), express.text(), echo),
  })),
  ...KOA.map(({ name, Koa, permit }) => ({
    name,
    permit,
    start: (declaration) =>
      new Koa()
        .use(declaration)
        .use(koaBody())
        .use((ctx) => Object.assign(ctx, { body: ctx.request.body }))
        .callback(),
  })),
]

describe.each(SETUPS)('a parser of another type after permit() on $name', ({ permit, start }) => {
  const ask = async (options, init) =>
    send(await listen(start(permit({ name: String }).with(options))), init)

  test('has its data filtered', async () => {
    expect((await ask(QUIET, typed(REPORT, '{"name":"Ada","admin":true}'))).body).toEqual({
      name: 'Ada',
    })
  })

  test('leaves an empty body and a log line where the declaration refuses the data', async () => {
    const logger = { warn: jest.fn() }
    expect((await ask({ logger }, typed(REPORT, '{"name":[]}'))).body).toEqual({})
    expect(logger.warn).toHaveBeenCalledWith(
      expect.stringMatching(/parser ran after the declaration.*name must be/),
    )
  })

  test('may still give text', async () => {
    expect((await ask(QUIET, typed('text/plain', 'hello'))).body).toBe('hello')
  })
})
