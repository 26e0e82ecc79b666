import { FRAMEWORKS } from '../support/frameworks'
import { json } from '../support/loopback'
import { holderOf, structureOf } from '../support/parts'
import { serveRoutes } from '../support/route-apps'

const URL = '/?page=2&sort[by]=name&ids=1&ids=2'

describe.each(FRAMEWORKS)('a part that is left as it was sent, on $name', (framework) => {
  const { permit } = framework

  function look({ request, body, query }) {
    const holder = holderOf(request)
    const heir = Object.create(query)
    heir.page = '3'
    return [structureOf(query), structureOf(body), Object.hasOwn(holder, 'query'), query.page]
  }

  async function seen(mode, description) {
    const routes = ['get', 'post'].map((method) => ({ method, handler: look, ...description }))
    const ask = await serveRoutes(framework, mode, { routes, before: description?.before })
    return [(await ask(URL)).body, (await ask(URL, json({ user: { tags: ['a'] } }))).body]
  }

  test.each([
    ["'log'", 'log', {}],
    ['a dry run', 'deny', { steps: [permit.query('page').body('user').dryRun()] }],
    ['permit.raw()', 'deny', { steps: [permit.raw()] }],
    ['permit.raw() before the route', 'deny', { before: [permit.raw()] }],
  ])("can't be told from what its parser made, under %s", async (_, mode, description) => {
    expect(await seen(mode, description)).toEqual(await seen('ignore'))
  })

  test("has no key of ours under 'deny', if it is a query of only _csrf", async () => {
    const handler = ({ query }) => structureOf(query)
    const [denied, plain] = await Promise.all(
      ['deny', 'ignore'].map((mode) => serveRoutes(framework, mode, { method: 'get', handler })),
    )
    expect((await denied('/?_csrf=t')).body).toEqual((await plain('/?_csrf=t')).body)
  })

  test("takes an assignment on an object that inherits from the request, under 'log'", async () => {
    const handler = ({ request }) => {
      const heir = Object.create(holderOf(request))
      return [Reflect.set(heir, 'query', { page: '3' }), heir.query, request.query]
    }
    const [logged, plain] = await Promise.all(
      ['log', 'ignore'].map((mode) => serveRoutes(framework, mode, { method: 'get', handler })),
    )
    expect((await logged(URL)).body).toEqual((await plain(URL)).body)
  })
})
