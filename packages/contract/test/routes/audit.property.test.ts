import { inspect } from 'node:util'
import fc from 'fast-check'
import { seed } from '../../../core/test/support/seed'
import { buildApp, CALL, URL_PATH } from '../support/deny-apps'
import { FRAMEWORKS } from '../support/frameworks'
import { form, json, listen, multipart } from '../support/loopback'
import { holderOf, structureOf } from '../support/parts'
import { ADAPTERS } from '../support/route-apps'

const RUNS = Number(process.env.PROPERTY_RUNS ?? 100)

jest.setTimeout(30_000 + RUNS * 200)

/** The value of the key that no declaration permits. */
const UNDECLARED = 'not-declared'
const SENT = { name: 'Ada', admin: UNDECLARED }
const QUERY = `?q=1&admin=${UNDECLARED}&sort[by]=name`

const BODIES = {
  json: () => json(SENT),
  form: () => form(String(new URLSearchParams(SENT))),
  multipart: () => multipart(Object.entries(SENT)),
  none: () => ({}),
}

const FILTERS = ['permit.body', 'permit.query', 'permit']
const ANSWERS = [['permit.body'], ['permit.body', 'permit.query'], ['permit'], ['permit.later'], []]
const OTHERS = ['look', 'rename', 'add to body', 'add to query', 'replace query']

const oneOf = (values) => fc.constantFrom(...values)
const mostly = (usual, ...others) =>
  fc.oneof({ weight: 6, arbitrary: oneOf([usual]) }, { weight: 1, arbitrary: oneOf(others) })

/** Apps with the mistakes that the audit is for. Without `declares`, they have no declaration. */
function scenarios({ family }, declares) {
  const chains = family !== 'Fastify'
  const plain = [...OTHERS, ...(chains ? ['parser', 'multer'] : [])]
  const skips = family === 'Express' ? ['next route'] : []
  const steps = declares
    ? [...FILTERS, ...FILTERS, 'permit.later', 'permit.later', 'dry body', ...plain, ...skips]
    : [...plain, ...skips]
  const route = fc.record({
    method: oneOf(['ALL', 'same', 'same']),
    depth: fc.nat(2),
    pattern: oneOf(['own', 'shared', 'shared', 'wildcard']),
    isEarly: mostly(false, true),
    steps: fc.array(oneOf(steps), { maxLength: 3 }),
    // Most routes answer for their body, or hardly any app would be sound.
    answer: oneOf(declares ? ANSWERS : [[]]),
    answerAt: fc.nat(3),
    handledBy: declares ? oneOf([undefined, 'permit.body', 'permit.query']) : oneOf([undefined]),
    after: declares && chains ? mostly([], ['permit.body'], ['permit.query']) : oneOf([[]]),
    end: oneOf(['reply', 'next', 'next']),
  })
  const drawn = fc.record({
    before: fc.array(oneOf(declares ? [...FILTERS, ...OTHERS] : OTHERS), { maxLength: 1 }),
    routes: fc.array(route, { minLength: 1, maxLength: chains ? 3 : 1 }),
    copy: chains ? oneOf([undefined, undefined, 'spread', 'heir']) : oneOf([undefined]),
    mode: mostly('deny', 'log', 'ignore', { body: 'deny' }),
    method: oneOf(['GET', 'POST', 'POST']),
    body: oneOf(Object.keys(BODIES)),
    query: fc.boolean(),
  })
  return drawn.map(({ before, routes, copy, mode, method, body, query }) => ({
    mode,
    app: {
      before: ['parser', 'multer', ...before],
      routes: routes.map(({ answer, answerAt, ...route }) => ({
        ...route,
        steps: route.steps.toSpliced(answerAt, 0, ...answer),
        method: route.method === 'same' ? method : route.method,
      })),
      copy,
    },
    request: { method, body: method === 'GET' ? 'none' : body, query },
  }))
}

/**
 * The places of the routes' last handlers. What stands before a closing declaration is middleware,
 * such as a login check, if a later route of the same pattern, or one under it, takes the request.
 */
function lastHandlersOf({ routes }) {
  const order = [true, false].flatMap((early) => routes.filter(({ isEarly }) => isEarly === early))
  const takesOver = (route, later) =>
    route.pattern === 'wildcard' || (route.pattern === later.pattern && route.pattern === 'shared')
  return routes.flatMap((route, index) => {
    const following = order.slice(order.indexOf(route) + 1)
    if (route.after.length > 0 && following.some((later) => takesOver(route, later))) return []
    return `${index}.${route.steps.length + (route.handledBy ? 1 : 0)}`
  })
}

describe.each(FRAMEWORKS)('generated apps on $name', (framework) => {
  const { auditRoutes } = ADAPTERS[framework.family]
  const optionsFor = (mode) => ({
    onUndeclaredRoute: mode,
    onUnpermitted: 'ignore',
    logger: { warn() {} },
  })

  async function start() {
    let current: (req, res) => void
    const origin = await listen((req, res) => current(req, res))
    return async (listener, { method, body, query }) => {
      current = listener
      const init = { ...BODIES[body](), method }
      const call = JSON.stringify({ body: SENT, query: query ? { q: '1', admin: UNDECLARED } : {} })
      init.headers = { ...init.headers, [CALL]: call }
      const response = await fetch(origin + URL_PATH + (query ? QUERY : ''), init)
      await response.arrayBuffer()
      return response.status
    }
  }

  test("give no route's last handler an undeclared key, if their audit is empty", async () => {
    const ask = await start()
    const count = { leaks: 0, reachedWhenSound: 0 }
    const holds = fc.asyncProperty(scenarios(framework, true), async ({ app, mode, request }) => {
      const lasts = lastHandlersOf(app)
      const looks = []
      const look = (seen, at, again) => {
        const parts = inspect([holderOf(seen).body, seen.query], { depth: 5, getters: true })
        if (lasts.includes(at) && !again) looks.push({ at, leaks: parts.includes(UNDECLARED) })
      }
      const built = await buildApp(framework, app, optionsFor(mode), look)
      // The declarations permit `owner`, which middleware adds.
      const isSound = auditRoutes(built.app).every(({ code }) => code === 'sensitive-key')
      await ask(built.listener, request)
      const leaks = looks.filter(({ leaks }) => leaks)
      if (isSound) expect(leaks).toEqual([])
      count.leaks += leaks.length
      count.reachedWhenSound += isSound ? looks.length : 0
    })
    await fc.assert(holds, { numRuns: 2 * RUNS, seed })
    // Or the property would hold for want of cases.
    expect(count.leaks).toBeGreaterThan(0)
    expect(count.reachedWhenSound).toBeGreaterThan(RUNS / 10)
  })

  test("show an undeclared route the same parts under 'log' as without the library", async () => {
    const ask = await start()
    const seenWith = async (options, app, request) => {
      const looks = []
      const look = (seen, at) =>
        looks.push([at, [holderOf(seen).body, seen.query, seen.params].map(structureOf)])
      const { listener } = await buildApp(framework, app, options, look)
      return [await ask(listener, request), looks]
    }
    const holds = fc.asyncProperty(scenarios(framework, false), async ({ app, request }) => {
      expect(await seenWith(optionsFor('log'), app, request)).toEqual(
        await seenWith(undefined, app, request),
      )
    })
    await fc.assert(holds, { numRuns: RUNS / 2, seed })
  })
})
