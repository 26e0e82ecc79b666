import { Integer } from 'strong-parameters'
import { EXPRESS, FASTIFY, KOA } from '../support/frameworks'
import { listen, send } from '../support/loopback'
import { ADAPTERS, serveRoutes } from '../support/route-apps'

const INTEGER = { type: 'integer' }

describe.each([...EXPRESS, ...KOA])('the paths of openapi on $name', (framework) => {
  const { permit } = framework
  const { openapi } = ADAPTERS[framework.family]
  const appOf = async (...routes) => (await serveRoutes(framework, 'ignore', { routes })).app
  const byId = { method: 'get', path: '/u/:id', steps: [permit.params({ id: Integer })] }

  test('are one where they differ only in the names of their parameters', async () => {
    const described = { name: 'team', in: 'path', required: true, description: 'Its team' }
    const update = permit.params({ userId: Integer }).describe({ parameters: [described] })
    const app = await appOf(
      { ...byId, path: '/u/:id/:userId' },
      { method: 'put', path: '/u/:userId/:team', steps: [update.query('team')] },
    )
    const { paths } = openapi(app, { paths: { '/u/{userId}/{team}': { put: { summary: 'S' } } } })
    expect(Object.keys(paths)).toEqual(['/u/{id}/{userId}'])
    expect(paths['/u/{id}/{userId}'].put).toMatchObject({
      summary: 'S',
      parameters: [
        { name: 'id', in: 'path', schema: INTEGER },
        { name: 'team', in: 'query' },
        { name: 'userId', in: 'path', description: 'Its team' },
      ],
    })
  })

  test('name a route whose method and path another has taken under other names', async () => {
    const bySlug = { method: 'get', path: '/u/:slug', steps: [permit.params('slug')] }
    const document = openapi(await appOf(byId, byId, bySlug))
    expect(Object.keys(document.paths)).toEqual(['/u/{id}'])
    expect(document['x-unlisted-routes']).toEqual(['GET /u/:slug'])
  })

  test('give a repeated name to the parameter that the route reads', async () => {
    const handler = ({ request }) => request.params.id
    const route = { ...byId, mounts: ['/teams/:id_1/users/:id'], path: '/posts/:id', handler }
    const ask = await serveRoutes(framework, 'ignore', { routes: [route] })
    expect((await ask('/teams/t/users/ada/posts/2')).body).toBe(2)
    expect(
      openapi(ask.app).paths['/teams/{id_1}/users/{id_2}/posts/{id}'].get.parameters,
    ).toMatchObject([
      { name: 'id_2', schema: { type: 'string' } },
      { name: 'id_1', schema: { type: 'string' } },
      { name: 'id', schema: INTEGER },
    ])
  })
})

describe.each(FASTIFY)('the paths of @fastify/swagger on $name', (framework) => {
  const { permit } = framework
  const handler = async ({ params }) => params
  const byId = { preHandler: permit.params({ id: Integer }) }

  async function appWith(options) {
    const app = framework.fastify()
    await app.register(ADAPTERS.Fastify.strongParams)
    await app.register(framework.swagger, options)
    return { app }
  }

  test.each([
    [{ openapi: {} }, (type) => ({ schema: { type } })],
    [{ swagger: {} }, (type) => ({ type })],
  ])('are joined and numbered for %j', async (options, typed) => {
    const { app } = await appWith(options)
    app.get('/u/:id', byId, handler).put('/u/:userId', handler)
    await app.get('/u/:id/posts/:id', byId, handler).ready()
    const { paths } = app.swagger()
    expect(Object.keys(paths)).toEqual(['/u/{id}', '/u/{id_1}/posts/{id}'])
    expect(paths['/u/{id}']).toMatchObject({ get: {}, put: { parameters: [{ name: 'id' }] } })
    expect(paths['/u/{id_1}/posts/{id}'].get.parameters).toMatchObject([
      { name: 'id_1', in: 'path', ...typed('string') },
      { name: 'id', in: 'path', ...typed('integer') },
    ])
    expect((await send(`${await listen(app.routing)}/u/ada/posts/2`)).body).toEqual({ id: 2 })
  })

  test('keep both operations of one method, and what the app says of a path', async () => {
    const { app } = await appWith({ openapi: { paths: { '/u/{id}': { summary: 'A user' } } } })
    await app.get('/u/:id(^\\d+$)', byId, handler).get('/u/:slug', handler).ready()
    expect(app.swagger().paths).toMatchObject({
      '/u/{id}': { summary: 'A user', get: {} },
      '/u/{slug}': { get: {} },
    })
  })
})
