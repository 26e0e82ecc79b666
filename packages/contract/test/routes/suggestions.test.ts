import { parse } from 'node:querystring'
import { EXPRESS, FASTIFY, FRAMEWORKS, KOA } from '../support/frameworks'
import { afterThisTest, form, json, listen, send, typed } from '../support/loopback'
import { holderOf, setQuery } from '../support/parts'
import { ADAPTERS, serveRoutes } from '../support/route-apps'

const suggested = ({ lines }) => lines.map((line) => line.split('This would fit: ')[1])

describe.each(FRAMEWORKS)("the lines of 'log' on $name", (framework) => {
  const { permit } = framework
  const logging = (description) => serveRoutes(framework, 'log', description)

  test('widen for a new kind of value, and for a list beside an object', async () => {
    const ask = await logging()
    for (const sent of [{ a: 1 }, { a: null }, { a: 1 }, [{ b: 1 }]]) await ask('/', json(sent))
    expect(suggested(ask)).toEqual([
      'permit.body({ a: Number })',
      'permit.body({ a: nullable(Number) })',
      'permit.body(either({ a: nullable(Number) }, list({ b: Number })))',
    ])
  })

  test('grow seldom, but come to name a key that was sent once', async () => {
    const ask = await logging()
    for (const key of 'abcdez') await ask('/', json({ [key]: 1 }))
    expect(ask.lines).toHaveLength(4)
    for (const key of 'aaaaaaaa') await ask('/', json({ [key]: 1 }))
    expect(suggested(ask).slice(4)).toEqual([expect.stringContaining('e: Number, z: Number')])
  })

  test('name a new key after a client has filled the suggestion with others', async () => {
    const ask = await logging()
    await ask('/', json({ name: 'Ada' }))
    await ask('/', json(Object.fromEntries(Array.from({ length: 500 }, (_, at) => [`k${at}`, 1]))))
    await ask('/', json({ name: null, email: 'a' }))
    expect(ask.lines[2]).toContain('no room for "email"')
    expect(suggested(ask)).toEqual(Array(3).fill(expect.stringMatching(/^permit.body\({ name: /)))
  })

  test('say that JSON arrived as a form, without its values', async () => {
    const ask = await logging()
    await ask('/', form('{"password":"s3cret&more=s3cret"}'))
    expect(ask.lines).toEqual([expect.stringContaining('JSON arrived as a form')])
    expect(ask.lines[0]).not.toContain('s3cret')
  })

  test('say once what arrived as text, and how to declare it', async () => {
    const ask = await logging()
    for (const text of ['{"a":1}', 'b']) await ask('/', typed('text/plain', text))
    expect(ask.lines).toEqual([
      expect.stringMatching(/as text \(text\/plain\).*permit\.body.*permit\.raw\(\)/),
    ])
  })

  describe("about a key that the app's middleware has added", () => {
    const addOwner = ({ body }) => {
      body.ownerId = 7
      for (const item of body.items ?? []) item.price = 1
    }
    const ORDER = { items: [{ sku: 'a' }] }
    const ADVICE = /The app added "items(\[0\])?\[price\]", "ownerId".*move the middleware/

    test('say to move it, and leave the key out of the suggestion', async () => {
      const ask = await logging({ before: [addOwner] })
      await ask('/', json(ORDER))
      expect(ask.lines).toEqual([expect.stringMatching(ADVICE)])
      expect(suggested(ask)).toEqual(['permit.body({ items: list({ sku: String }) })'])
    })

    test('say so in a dry run, whatever onUndeclaredRoute says', async () => {
      const steps = [permit.body({ items: [['sku']] }).dryRun()]
      const ask = await serveRoutes(framework, 'ignore', { before: [addOwner], steps })
      await ask('/', json({ ...ORDER, admin: true }))
      expect(ask.lines).toEqual([expect.stringMatching(/would drop: .*"admin".*"ownerId"/)])
      expect(ask.lines[0].split('The app added ')[1]).not.toContain('admin')
      expect(ask.lines[0]).toMatch(ADVICE)
    })

    test('say so under wrap', async () => {
      const ask = await logging({ before: [addOwner], options: { wrap: 'order' } })
      await ask('/', json({ note: 'a' }))
      expect(ask.lines).toEqual([expect.stringContaining('The app added "order[ownerId]"')])
      expect(suggested(ask)).toEqual(['permit.body({ order: { note: String } })'])
    })

    test('say so for a query', async () => {
      const addTeam = ({ request }) => {
        Object.defineProperty(holderOf(request), 'query', {
          value: { ...request.query, team: '7' },
        })
      }
      const ask = await logging({ before: [addTeam] })
      await ask('/?q=1', { method: 'POST' })
      expect(ask.lines).toEqual([expect.stringContaining('The app added "team"')])
      expect(suggested(ask)).toEqual(['permit.query({ q: String })'])
    })

    test('blame the app for no key of a query that parsers read differently', async () => {
      const routes = [{ path: '/none' }, { path: '/trial', steps: [permit.query('b').dryRun()] }]
      const ask = await logging({ routes })
      for (const { path } of routes) await ask(`${path}?=x&0[]=1&[][a]=`, { method: 'POST' })
      expect(ask.lines).toEqual(Array(2).fill(expect.not.stringContaining('The app added')))
    })

    test("take a renamed key for the client's", async () => {
      const rename = ({ request, body }) =>
        void Object.assign(holderOf(request), { body: { firstName: body.first_name } })
      const ask = await logging({ before: [rename] })
      await ask('/', json({ first_name: 'Ada' }))
      expect(ask.lines).toEqual([
        'POST / does not declare its body. This would fit: permit.body({ firstName: String })',
      ])
    })
  })

  test('of a dry run go to the console where the app has no logger', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    const steps = [permit.body('name').dryRun()]
    const ask = await serveRoutes(framework, 'ignore', { options: { logger: undefined }, steps })
    await ask('/', json({ admin: true }))
    const { calls } = warn.mock
    warn.mockRestore()
    expect(calls).toEqual([[expect.stringContaining('Dry run would drop: "admin"')]])
  })
})

/** What `/?q=1` makes an app log. */
async function linesOf(listenerWith) {
  const lines = []
  const logger = { warn: (line) => lines.push(line) }
  await send(`${await listen(await listenerWith({ onUndeclaredRoute: 'log', logger }))}/?q=1`)
  return lines
}

const onFastify = (app) => async (options) => {
  afterThisTest(() => app.close())
  await app.register(ADAPTERS.Fastify.strongParams, options)
  await app.get('/', async ({ query }) => query).ready()
  return app.routing
}

describe("a key that the app's own query parser makes", () => {
  const withNames = (text) => ({ ...parse(text), names: Object.keys(parse(text)) })
  const SUGGESTED = [
    'GET / does not declare its query. This would fit: permit.query({ q: String, names: list(String) })',
  ]

  test.each(EXPRESS)('is suggested on $name', async ({ express }) => {
    const app = (options) =>
      express()
        .set('query parser', withNames)
        .use(ADAPTERS.Express.strongParams(options))
        .get('/', (_req, res) => res.end())
    expect(await linesOf(app)).toEqual(SUGGESTED)
  })

  test.each(FASTIFY)('is suggested on $name', async ({ name, fastify }) => {
    const parser = { querystringParser: withNames }
    const app = fastify(name === 'Fastify 4' ? parser : { routerOptions: parser })
    expect(await linesOf(onFastify(app))).toEqual(SUGGESTED)
  })
})

// These parse the query again when the URL changes.
test.each([EXPRESS[1], ...KOA])(
  'a key that middleware adds to the URL is pointed out on $name',
  async (framework) => {
    const addTeam = ({ request }) => {
      request.url += '&team=7'
    }
    const ask = await serveRoutes(framework, 'log', { before: [addTeam] })
    await ask('/?q=1', { method: 'POST' })
    expect(ask.lines).toEqual([expect.stringContaining('The app added "team"')])
    expect(suggested(ask)).toEqual(['permit.query({ q: String })'])
  },
)

test.each(FASTIFY)('a key that rewriteUrl adds is pointed out on $name', async ({ fastify }) => {
  const lines = await linesOf(onFastify(fastify({ rewriteUrl: ({ url }) => `${url}&team=7` })))
  expect(lines).toEqual([expect.stringContaining('The app added "team"')])
  expect(suggested({ lines })).toEqual(['permit.query({ q: String })'])
})

test.each(EXPRESS)(
  'middleware in the place of the query parser of $name is blamed only for its own keys',
  async ({ express }) => {
    const parseQuery = (req, _res, next) => {
      setQuery(req, { ...parse(req.url.split('?')[1]), team: '7' })
      next()
    }
    const lines = await linesOf((options) =>
      express()
        .set('query parser', false)
        .use(parseQuery, ADAPTERS.Express.strongParams(options))
        .get('/', (_req, res) => res.end()),
    )
    expect(lines).toEqual([expect.stringContaining('The app added "team", so')])
    expect(suggested({ lines })).toEqual(['permit.query({ q: String })'])
  },
)
