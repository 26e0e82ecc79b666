import { EXPRESS, KOA } from './support/frameworks'
import { serveRoutes } from './support/route-apps'

// Express 4 and Fastify parse the query once, so there a new URL never changes it.
describe.each([EXPRESS[1], ...KOA])('a URL that the app rewrites on $name', (framework) => {
  const { permit } = framework
  const rewrite = ({ request }) => void Object.assign(request, { url: '/?team=red' })
  const options = { onUnpermitted: 'ignore' }
  const handler = ({ request, query }) => [query.team, request.parameters.get('team')]
  const declared = { method: 'get', steps: [permit.query('team')], handler }

  test.each([
    ['a declaration', [permit.query('page')]],
    ['a declaration of the same key', [permit.query('team')]],
    ['two declarations', [permit.query('page'), permit.query('team')]],
  ])('reaches a later declaration, after %s', async (_, first) => {
    for (const mode of ['ignore', 'deny']) {
      const before = [...first, rewrite]
      const ask = await serveRoutes(framework, mode, { options, before, ...declared })
      expect((await ask('/?team=blue')).body).toEqual(['red', 'red'])
      expect((await ask('/')).body).toEqual(['red', 'red'])
    }
  })

  test('reaches the next route from one that has its query withheld, beside its edits', async () => {
    const edit = ({ query }) => void Object.assign(query, { page: '1' })
    const passing = {
      method: 'get',
      steps: [permit.later(), edit, rewrite],
      wrap: () => (_request, second, third) => (third ?? second)(),
    }
    const last = { ...declared, steps: [permit.query('team', 'page')], handler: (v) => v.query }
    const ask = await serveRoutes(framework, 'deny', { options, routes: [passing, last] })
    expect((await ask('/?team=blue')).body).toEqual({ team: 'red', page: '1' })
  })

  test("leaves the app's edits of the query alone if only its path is new", async () => {
    const move = ({ request }) => void Object.assign(request, { url: request.url.slice(4) })
    const scope = ({ query }) => void Object.assign(query, { team: 'red' })
    const before = [permit.query('page'), scope, move]
    const ask = await serveRoutes(framework, 'deny', { options, before, ...declared })
    expect((await ask('/old/?team=blue')).body).toEqual(['red', 'red'])
  })
})
