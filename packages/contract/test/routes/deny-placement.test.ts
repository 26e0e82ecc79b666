import { bodyParser } from '@koa/bodyparser'
import Router from '@koa/router'
import { EXPRESS, FASTIFY, KOA } from '../support/frameworks'
import { afterThisTest, json, listen, send } from '../support/loopback'
import { holderOf } from '../support/parts'
import { ADAPTERS } from '../support/route-apps'

const DENY = { onUndeclaredRoute: 'deny', onUnpermitted: 'ignore', logger: { warn() {} } }
const SENT = { name: 'Ada', admin: true }
const partsOf = (request) => ({ body: holderOf(request).body ?? {}, query: request.query })

const LOGINS = {
  Express: (_req, res) => res.sendStatus(401),
  Koa: (ctx) => Object.assign(ctx, { status: 401 }),
  Fastify: async (_request, reply) => reply.code(401).send(),
}

const express = (build) => (framework, steps) => {
  const reply = (req, res) => res.json(partsOf(req))
  const { strongParams, strongParamsErrors } = ADAPTERS.Express
  const app = framework.express().use(framework.express.json())
  return app.use(
    build(framework.express, strongParams(DENY), [...steps, reply]),
    strongParamsErrors(),
  )
}

const koa = (build) => (framework, steps) => {
  const reply = (ctx) => Object.assign(ctx, { body: partsOf(ctx) })
  const router = build(ADAPTERS.Koa.strongParams(DENY), [...steps, reply])
  return new framework.Koa().use(bodyParser()).use(router.routes()).callback()
}

const fastify = (build) => async (framework, preHandler) => {
  const app = framework.fastify()
  afterThisTest(() => app.close())
  const addRoute = async (scope) =>
    void scope.all('/a', { preHandler }, async (request) => partsOf(request))
  await build(app, (scope) => scope.register(ADAPTERS.Fastify.strongParams, DENY), addRoute)
  await app.ready()
  return app.routing
}

const each = (frameworks, places) =>
  frameworks.flatMap((framework) =>
    Object.entries(places).map(([place, build]) => ({
      framework,
      name: framework.name,
      place,
      build,
    })),
  )

const SETUPS = [
  ...each(EXPRESS, {
    'in a router': express(({ Router }, deny, steps) => Router().use(deny).all('/a', steps)),
    'in a mounted app': express((make, deny, steps) => make().use(deny).all('/a', steps)),
    'in a route': express(({ Router }, deny, steps) => Router().all('/a', deny, steps)),
    'in an earlier route': express(({ Router }, deny, steps) =>
      Router().all('/a', deny).all('/a', steps),
    ),
  }),
  ...each(KOA, {
    'in a router': koa((deny, steps) => new Router().use(deny).all('/a', ...steps)),
    'in a nested router': koa((deny, steps) =>
      new Router().use(
        '/a',
        new Router()
          .use(deny)
          .all('/', ...steps)
          .routes(),
      ),
    ),
    'in a route': koa((deny, steps) => new Router().all('/a', deny, ...steps)),
    'in an earlier route': koa((deny, steps) => new Router().all('/a', deny).all('/a', ...steps)),
  }),
  ...each(FASTIFY, {
    'in a plugin': fastify((app, deny, addRoute) =>
      app.register(async (scope) => {
        await deny(scope)
        await addRoute(scope)
      }),
    ),
    'after the route': fastify((app, deny, addRoute) => addRoute(app).then(() => deny(app))),
    "after the route's plugin": fastify((app, deny, addRoute) => deny(app.register(addRoute))),
    'not awaited': fastify((app, deny, addRoute) => {
      deny(app)
      return addRoute(app)
    }),
  }),
]

describe.each(SETUPS)('strongParams $place on $name', ({ framework, build }) => {
  const { permit, family } = framework

  /** Gives the reply to an app's very first request, which must be that to its second too. */
  async function ask(steps, url, init) {
    const origin = await listen(await build(framework, steps))
    const once = async () => {
      const { status, body } = await send(origin + url, init)
      return status === 200 ? body : status
    }
    const first = await once()
    expect(await once()).toEqual(first)
    return first
  }

  test('refuses a body, and withholds a query', async () => {
    expect(await ask([], '/a', json(SENT))).toBe(400)
    expect(await ask([], '/a?q=1')).toEqual({ body: {}, query: {} })
  })

  test('takes a declared body, but no query beside it', async () => {
    const steps = [permit.body('name')]
    expect(await ask(steps, '/a', json(SENT))).toEqual({ body: { name: 'Ada' }, query: {} })
    expect(await ask(steps, '/a?q=1', json(SENT))).toBe(400)
  })

  test('withholds both parts after permit.later()', async () => {
    expect(await ask([permit.later()], '/a?q=1', json(SENT))).toEqual({ body: {}, query: {} })
  })

  test('lets a login before the first declaration answer 401', async () => {
    expect(await ask([LOGINS[family], permit.body('name')], '/a?q=1', json(SENT))).toBe(401)
  })
})
