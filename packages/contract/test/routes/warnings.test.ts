import { bodyParser } from '@koa/bodyparser'
import Router from '@koa/router'
import { EXPRESS, KOA } from '../support/frameworks'
import { json, listen, send } from '../support/loopback'
import { holderOf } from '../support/parts'
import { ADAPTERS } from '../support/route-apps'

const SENT = { name: 'Ada', admin: true }

/** Each gives an app's listener. A step is middleware, or a function that adds routes to a router. */
const BUILDERS = {
  Express: ({ express }, steps) =>
    steps.reduce(
      (app, step) => app.use(step.length === 1 ? step(express.Router()) : step),
      express().use(express.json()),
    ),
  Koa: ({ Koa }, steps) =>
    steps
      .reduce(
        (app, step) => app.use(step.length === 1 ? step(new Router()).routes() : step),
        new Koa().use(bodyParser()),
      )
      .callback(),
}

describe.each([...EXPRESS, ...KOA])('a slip on $name', (framework) => {
  const { permit, family } = framework
  const named = permit.body('name')
  const answering = (status) =>
    family === 'Koa'
      ? (ctx) => Object.assign(ctx, { body: { ...ctx.request.body }, status })
      : (req, res) => res.status(status).json(holderOf(req).body)
  const answer = answering(200)
  const passOn = (_request, second, third) => (third ?? second)()

  async function start(stepsWith) {
    const lines = []
    const logger = { warn: (line) => lines.push(line) }
    const strong = (onUndeclaredRoute) =>
      ADAPTERS[family].strongParams({ onUndeclaredRoute, onUnpermitted: 'ignore', logger })
    const origin = await listen(BUILDERS[family](framework, stepsWith(strong)))
    // Twice, as a warning must come only once.
    return async (url, init = json(SENT)) => {
      for (const _ of 'ab') await send(origin + url, init)
      // The server's end of the reply may close after the client has read it.
      await new Promise(setImmediate)
      return lines.splice(0)
    }
  }

  describe.each(['ignore', 'log', 'deny'])(
    "a declaration after its handler, under '%s',",
    (mode) => {
      const withRoutes = (addRoutes) => start((strong) => [strong(mode), addRoutes])

      test('gets one warning for each route that has answered before it', async () => {
        const ask = await withRoutes((router) =>
          router.post('/a/:id', passOn, answer, named).post('/b', answer, named),
        )
        expect(await ask('/a/7')).toEqual([
          expect.stringMatching(/^POST \/a\/:id has answered before its declaration .* Move/),
        ])
        expect(await ask('/b')).toEqual([expect.stringContaining('POST /b has answered')])
      })

      test('gets none behind a login check, whether that refuses or passes the request on', async () => {
        const ask = await withRoutes((router) =>
          router
            .post('/in', passOn, named)
            .post('/in', answer)
            .post('/out', answering(401), named)
            .options('/in', answering(204), named),
        )
        expect([
          await ask('/in'),
          await ask('/out'),
          await ask('/in', { method: 'OPTIONS' }),
        ]).toEqual([[], [], []])
      })
    },
  )

  describe('routes before strongParams', () => {
    const early = (router) =>
      router
        .get('/health', answer)
        .post('/users/:id', named, answer)
        .post('/hook', permit.raw(), answer)
        .post('/whole', named.query(), answer)
    const late = (router) => router.post('/teams', named, answer)

    test.each(['log', 'deny'])(
      "are named once under '%s', unless they declare both parts",
      async (mode) => {
        const ask = await start((strong) => [early, strong(mode), late])
        expect(await ask('/teams')).toEqual([
          expect.stringMatching(/before strongParams.*: GET \/health, POST \/users\/:id\. Put /),
        ])
      },
    )

    test.each(['ignore', 'raise'])("get no warning under '%s'", async (mode) => {
      expect(await (await start((strong) => [early, strong(mode), late]))('/teams')).toEqual([])
    })

    test('are named by the first strongParams after them alone', async () => {
      const ask = await start((strong) => [early, strong('deny'), late, strong('deny')])
      expect(await ask('/nowhere')).toEqual([expect.stringContaining('GET /health')])
    })

    test('are counted where there are too many to name', async () => {
      const many = (router) =>
        Array.from({ length: 25 }).reduce((own, _, at) => own.get(`/${at}`, answer), router)
      const ask = await start((strong) => [many, strong('deny'), late])
      expect(await ask('/teams')).toEqual([expect.stringContaining('GET /19 and 5 more.')])
    })
  })

  describe.each(['log', 'deny'])("permit.raw() in an earlier route, under '%s',", (mode) => {
    const withRoutes = (addRoutes, ...before) =>
      start((strong) => [strong(mode), ...before, addRoutes])
    const overlapping = (router) =>
      router
        .post('/api/:hook', permit.raw(), passOn)
        .post('/api/users', answer)
        .post('/api/teams', named, answer)
        .post('/api/files', permit.raw(), answer)

    test('gets one warning that names both routes, once the later one gets data by it', async () => {
      const ask = await withRoutes(overlapping)
      expect(await ask('/api/users', json({}))).toEqual([])
      expect(await ask('/api/users')).toEqual([
        expect.stringMatching(
          /^POST \/api\/users got its undeclared body .* POST \/api\/:hook has permit\.raw/,
        ),
      ])
      expect(await ask('/api/teams?q=1')).toEqual([
        expect.stringMatching(/^POST \/api\/teams got its undeclared query /),
      ])
    })

    test('gets none where the later route answers for the part itself', async () => {
      const ask = await withRoutes(overlapping)
      expect([await ask('/api/teams'), await ask('/api/files')]).toEqual([[], []])
    })

    test('gets none for the same pattern, or beside permit.raw() in use', async () => {
      const same = await withRoutes((router) => router.all('/a', permit.raw()).post('/a', answer))
      const used = await withRoutes(overlapping, permit.raw())
      expect([await same('/a'), await used('/api/users')]).toEqual([[], []])
    })
  })
})
