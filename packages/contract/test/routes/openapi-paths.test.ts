import { Integer } from 'strong-parameters'
import { EXPRESS, KOA } from '../support/frameworks'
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
      { name: 'id_1', schema: { type: 'string' } },
      { name: 'id_2', schema: { type: 'string' } },
      { name: 'id', schema: INTEGER },
    ])
  })
})
