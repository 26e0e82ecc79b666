import { EXPRESS, FASTIFY, FRAMEWORKS, KOA } from '../support/frameworks'
import { afterThisTest, listen, send } from '../support/loopback'
import { ADAPTERS, serveRoutes } from '../support/route-apps'

const namesIn = (lines) => lines.map((line) => line.split(' does not declare')[0])
const rowsOf = ({ family }, app) =>
  ADAPTERS[family].listRoutes(app).map(({ method, path }) => `${method} ${path}`)

/** Each request brings a new key, so that each has a line. */
async function sendAll(origin, requests) {
  for (const [at, request] of requests.entries()) {
    const [method, path] = request.split(' ')
    await send(`${origin}${path}?k${at}=1`, { method })
  }
}

describe.each(FRAMEWORKS)('the log on $name names a route as the table does', (framework) => {
  test.each([
    ['for HEAD', { method: 'get' }, ['HEAD /', 'GET /'], ['GET /', 'GET /']],
    ['for every method', { method: 'all' }, ['POST /', 'HEAD /'], ['ALL /', 'ALL /']],
    [
      'at the root of a mount',
      { method: 'get', mounts: ['/a/:b'] },
      ['GET /a/1', 'GET /a/1/', 'HEAD /a/1/'],
      Array(3).fill('GET /a/:b'),
    ],
  ])('%s', async (_, route, requests, names) => {
    const { app, origin, lines } = await serveRoutes(framework, 'log', route)
    await sendAll(origin, requests)
    expect([namesIn(lines), rowsOf(framework, app)]).toEqual([names, [names[0]]])
  })
})

describe.each([...EXPRESS, ...KOA])('each path of a list on $name', (framework) => {
  const route = { mounts: ['/m'], path: ['/a', '/:id'] }

  test('has a suggestion of its own', async () => {
    const { app, origin, lines } = await serveRoutes(framework, 'log', route)
    await sendAll(origin, ['POST /m/a', 'POST /m/7'])
    expect(namesIn(lines)).toEqual(rowsOf(framework, app))
    expect(lines[1]).toMatch(/^POST \/m\/:id .*\({ k1: String }\)$/)
  })

  test('is named in the context of a dropped key', async () => {
    const steps = [framework.permit.query()]
    const { origin, lines } = await serveRoutes(framework, 'log', { ...route, steps })
    await sendAll(origin, ['POST /m/7'])
    expect(lines).toEqual([expect.stringContaining('route: "/m/:id"')])
  })
})

function logging({ family }) {
  const lines = []
  const options = { onUndeclaredRoute: 'log', logger: { warn: (line) => lines.push(line) } }
  return { lines, options, strongParams: ADAPTERS[family].strongParams }
}

test.each(EXPRESS)(
  'the log on $name follows mounts and routes of every kind',
  async (framework) => {
    const { express } = framework
    const { lines, options, strongParams } = logging(framework)
    const end = (_req, res) => res.end()
    const app = express()
      .use(strongParams(options))
      .all('/all', end)
      .post(/^\/\d+$/, end)
    app.route('/mixed').put(end).head(end).all(end)
    app.use(['/one', '/two'], express.Router().post('/x', end))
    app.use('/sub', express().post('/', end))
    const requests = ['PUT /all', 'POST /7', 'PUT /mixed', 'HEAD /mixed', 'POST /mixed']
    await sendAll(await listen(app), [...requests, 'POST /one/x', 'POST /two/x', 'POST /sub'])
    expect(namesIn(lines).map((name) => JSON.parse(`"${name}"`))).toEqual(rowsOf(framework, app))
  },
)

test.each(FASTIFY)('the log on $name names a route from before the plugin', async (framework) => {
  const { lines, options, strongParams } = logging(framework)
  const app = framework.fastify().get('/early', async () => 'ok')
  afterThisTest(() => app.close())
  await app.register(strongParams, options).ready()
  await sendAll(await listen(app.routing), ['HEAD /early'])
  expect(namesIn(lines)).toEqual(rowsOf(framework, app))
})

test.each(EXPRESS)('the log on $name marks a mount that the table lacks', async (framework) => {
  const { lines, options, strongParams } = logging(framework)
  const hidden = framework.express.Router().post('/x', (_req, res) => res.end())
  const app = framework.express().use(strongParams(options))
  app.use('/:secret', (req, res, next) => hidden(req, res, next))
  await sendAll(await listen(app), ['POST /7/x'])
  expect(namesIn(lines)).toEqual(['POST /<unknown>/x'])
})
