import { Integer, list } from 'strong-parameters'
import { z } from 'zod'
import { EXPRESS, FASTIFY, FRAMEWORKS, serve } from './support/frameworks'
import { listen, send } from './support/loopback'
import { setQuery, sourced } from './support/parts'

const handler = ({ query }) => query
const start = async (app) => listen((await app.ready()).routing)

describe.each(FRAMEWORKS)('permit.query on $name', (framework) => {
  const { permit } = framework
  const route = (...steps) => serve(framework, { steps, handler })

  test('nests bracketed names, and converts text', async () => {
    const ask = await route(
      permit.query({ sort: { by: String }, ids: list(Integer), rows: list({ n: Integer }) }),
    )
    const reply = await ask('/?sort[by]=name&sort[x]=1&ids[]=1&ids[]=2&rows[0][n]=3')
    expect(reply.value).toStrictEqual({ sort: { by: 'name' }, ids: [1, 2], rows: [{ n: 3 }] })
    expect(reply.dropped).toEqual(['sort.x'])
  })

  test('gives a whole schema numbers without coercion', async () => {
    const ask = await route(permit.query(z.object({ page: z.number().max(100).default(1) })))
    expect([(await ask('/?page=2')).value, (await ask('/')).value]).toEqual([
      { page: 2 },
      { page: 1 },
    ])
    expect(sourced(await ask('/?page=101'))).toEqual(['query: invalid page'])
  })

  test("keeps a sanitiser's changes", async () => {
    const cap = (request) => setQuery(request, { ...request.query, limit: 100, debug: undefined })
    const ask = await route(cap, permit.query({ limit: Integer, debug: Boolean }))
    expect((await ask('/?limit=9999&debug=1')).value).toStrictEqual({ limit: 100 })
  })

  test('takes the last of plain repeats for a scalar, but never a name with []', async () => {
    for (const declaration of [permit.query({ limit: Number }), permit({ limit: Number })]) {
      const ask = await serve(framework, { steps: [declaration] })
      expect((await ask('/?limit[]=9999')).errors).toEqual(['invalid limit'])
      const { value } = await ask('/?limit=1&limit=2')
      expect(value.query ?? value).toEqual({ limit: 2 })
    }
  })

  test('nests dotted names where asked to', async () => {
    const ask = await route(
      permit.query({ user: ['name'], rows: [['sku']] }).with({ allowDots: true }),
    )
    expect((await ask('/?user.name=Ada&rows[0].sku=A&rows[1].sku=B')).value).toEqual({
      user: { name: 'Ada' },
      rows: [{ sku: 'A' }, { sku: 'B' }],
    })
  })

  test.each([
    ['one key', (at) => `ids=${at}`],
    ['a list', (at) => `ids[]=${at}`],
  ])('reads more than 1,000 pairs of %s whole, or refuses them', async (_, pair) => {
    const ask = await route(permit.query({ ids: list(Integer) }))
    const pairs = (length) => Array.from({ length }, (_, at) => pair(at)).join('&')
    expect((await ask(`/?${pairs(1000)}`)).value.ids).toHaveLength(1000)
    const reply = await ask(`/?${pairs(1001)}`)
    const isCutOff = framework.family === 'Express' || framework.name === 'Koa 2'
    expect(reply.value?.ids.length ?? reply.body.detail).toEqual(
      isCutOff ? "the query has more than the query parser's limit of 1000 pairs" : 1001,
    )
  })

  test.each([
    ['permit.query', permit.query],
    ['permit', permit],
  ])('%s refuses invalid UTF-8 only in a declared key', async (_, declare) => {
    const declaration = declare({ q: String, tags: list(String), a: ['b'], page: Number })
    const ask = await serve(framework, { steps: [declaration] })
    for (const query of ['q=caf%E9', 'tags=a&tags=%FF', 'tags[]=%FF', 'a[b]=%C3']) {
      const reply = await ask(`/?${query}`)
      expect([reply.status, reply.body.detail]).toEqual([400, expect.stringContaining('UTF-8')])
    }
    const { value, dropped } = await ask('/?page=1&q=%EF%BF%BD&utm=caf%E9')
    expect([value.query ?? value, dropped]).toEqual([{ page: 1, q: '\ufffd' }, ['utm']])
  })

  test('refuses invalid UTF-8 that a sanitiser has moved into a list', async () => {
    const toList = (request) => setQuery(request, { tags: ['all', request.query.tags] })
    const ask = await route(toList, permit.query({ tags: list(String) }))
    expect(sourced(await ask('/?tags=%FF'))).toEqual(['query: malformed tags.1'])
  })

  test('takes a value that the app put in the place of invalid UTF-8', async () => {
    const ask = await route((request) => setQuery(request, { q: 'clean' }), permit.query('q'))
    expect((await ask('/?q=%FF')).value).toEqual({ q: 'clean' })
  })
})

describe.each(EXPRESS)('permit.query on $name', ({ express, permit }) => {
  test("reads what the app's own query parser gives", async () => {
    const app = express().set('query parser', (text) => new URLSearchParams(text))
    app.get('/', permit.query({ a: { n: Integer } }), (req, res) => res.json(req.query))
    expect((await send(`${await listen(app)}/?a[n]=1`)).body).toEqual({ a: { n: 1 } })
  })
})

describe.each(FASTIFY)('the query on $name', ({ name, fastify, permit }) => {
  test("is read as a route's schema left it", async () => {
    const schema = {
      querystring: { type: 'object', properties: { n: { type: 'integer', default: 5 } } },
    }
    const app = fastify().get('/', { schema }, permit.query({ n: Integer }).handle(handler))
    expect((await send(await start(app))).body).toEqual({ n: 5 })
  })

  test.each([[undefined], [true], [false]])(
    'starts at a semicolon just where it does for Fastify (%s)',
    async (useSemicolonDelimiter) => {
      const isOld = name === 'Fastify 4'
      const options = useSemicolonDelimiter === undefined ? {} : { useSemicolonDelimiter }
      const app = fastify(isOld ? options : { routerOptions: options })
      const preHandler = permit('q', 'r').with({ sources: ['query'] })
      app.get('/:page', { preHandler }, (request) => [request.permitted, request.query])
      const origin = await start(app)
      const expected = (useSemicolonDelimiter ?? isOld) ? { q: '1' } : {}
      expect((await send(`${origin}/search;q=1`)).body).toEqual([expected, expected])
      expect((await send(`${origin}/search?r=a;b`)).body[0]).toEqual({ r: 'a;b' })
    },
  )
})

describe('a dotted name that the query parser of Express 4 loses', () => {
  const [framework] = FRAMEWORKS
  const rename = ({ query: { where } }) => {
    if (where?.pw?.$ne !== undefined) where.pw = { _ne: where.pw.$ne }
  }
  const start = () => serve(framework, { steps: [rename, framework.permit.query({ where: {} })] })

  test("can't undo what a sanitiser did beside it", async () => {
    const ask = await start()
    expect((await ask('/?where[pw][$ne]=1')).value.query).toEqual({ where: { pw: { _ne: '1' } } })
    const reply = await ask('/?where[pw][$ne]=1&where[a].b=2')
    expect([reply.status, reply.errors]).toEqual([400, ['malformed where']])
  })

  test('is only a drop in an undeclared key', async () => {
    const ask = await serve(framework, { steps: [rename, framework.permit.query('q')] })
    const reply = await ask('/?q=1&where[pw][$ne]=1&where[a].b=2')
    expect([reply.value.query, reply.dropped]).toEqual([{ q: '1' }, ['where']])
  })
})
