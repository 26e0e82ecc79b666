import { once } from 'node:events'
import { request as httpRequest } from 'node:http'
import { inspect } from 'node:util'
import fc from 'fast-check'
import { seed } from '../../../core/test/support/seed'
import { buildApp, OVERRIDE, URL_PATH } from '../support/deny-apps'
import { predict } from '../support/deny-model'
import { FRAMEWORKS } from '../support/frameworks'
import { FORM, listen } from '../support/loopback'
import { holderOf } from '../support/parts'

const RUNS = Number(process.env.PROPERTY_RUNS ?? 150)

jest.setTimeout(30_000 + RUNS * 100)

/** The value of everything that the client sends, so that it is known under any key. */
const SENT = 'from-the-client'

const BODIES = {
  json: ['application/json', `{"name":"${SENT}"}`],
  empty: ['application/json', '{}'],
  form: [FORM, `name=${SENT}`],
  text: ['text/plain', SENT],
  multipart: [
    'multipart/form-data; boundary=x',
    `--x\r\ncontent-disposition: form-data; name="name"\r\n\r\n${SENT}\r\n--x--\r\n`,
  ],
}

const METHODS = ['GET', 'GET', 'POST', 'POST', 'DELETE', 'HEAD', 'OPTIONS']
const EDITS = ['rename', 'add to body', 'add to query', 'replace query']
const BY_PART = ['permit.body', 'permit.query', 'permit.params']
const DECLARATIONS = [...BY_PART, 'permit', 'permit.raw', 'dry body', 'dry query']
const OWN_STEPS = {
  Express: ['parser', 'multer', 'recover', 'recover', 'next route'],
  Koa: ['parser', 'multer'],
  Fastify: ['json parser'],
}

const oneOf = (values) => fc.constantFrom(...values)
const weighted = (...pairs) =>
  fc.oneof(...pairs.map(([weight, values]) => ({ weight, arbitrary: oneOf(values) })))
const seldom = (values) => weighted([3, [undefined]], [1, values])

function scenarios({ family }) {
  // Fastify has routed a request before any hook runs, and gives it to one route only.
  const chains = family !== 'Fastify'
  const step = weighted(
    [6, ['look']],
    [4, ['permit.later']],
    [6, DECLARATIONS],
    [5, OWN_STEPS[family]],
    // Without `permit.later()`, a route's own parser is seldom reached.
    [5, OWN_STEPS[family].map((own) => ['permit.later', own])],
    [3, EDITS],
    [1, ['throw']],
  )
  const route = fc.record({
    method: oneOf(chains ? ['ALL', 'same', 'same', 'same', 'POST'] : ['ALL', 'same']),
    depth: fc.nat(2),
    steps: fc.array(step, { maxLength: 4 }).map((steps) => steps.flat()),
    handledBy: seldom(BY_PART),
    end: weighted([2, ['reply']], [4, ['next']], [1, ['throw']]),
  })
  const drawn = fc.record({
    parsers: oneOf([['parser', 'multer'], ['parser'], [], []]),
    before: fc.array(weighted([3, EDITS], [1, DECLARATIONS]), { maxLength: 2 }),
    routes: fc.array(route, { minLength: 1, maxLength: chains ? 3 : 1 }),
    recovers: oneOf([false, chains]),
    method: oneOf(METHODS),
    overridden: oneOf([false, chains]),
    body: weighted([1, [undefined]], [3, Object.keys(BODIES)]),
    chunked: fc.boolean(),
    query: oneOf([true, true, false]),
  })
  return drawn.map(({ parsers, before, routes, recovers, method, overridden, body, ...rest }) => {
    // Express answers OPTIONS by itself where a router has routes for other methods.
    const methodOf = (route) =>
      route.method === 'same' || (route.method === 'POST' && method === 'OPTIONS')
        ? method
        : route.method
    const hasBody = overridden || method === 'POST' || method === 'DELETE'
    return {
      app: {
        before: [...parsers, ...before],
        routes: routes.map((route) => ({ ...route, method: methodOf(route) })),
        recovers,
      },
      request: {
        method: overridden ? 'POST' : method,
        override: overridden ? method : undefined,
        body: hasBody ? body : undefined,
        ...rest,
      },
    }
  })
}

async function statusOf(origin, { method, override, body, chunked, query }) {
  const [type, content] = BODIES[body] ?? []
  const length = chunked
    ? { 'transfer-encoding': 'chunked' }
    : { 'content-length': content?.length }
  const headers = {
    ...(override && { [OVERRIDE]: override }),
    ...(body && { 'content-type': type, ...length }),
  }
  const url = origin + URL_PATH + (query ? `?q=${SENT}` : '')
  const [response] = await once(httpRequest(url, { method, headers }).end(content), 'response')
  response.destroy()
  return response.statusCode
}

const hasSent = (part) => inspect(part, { depth: 5 }).includes(SENT)

describe.each(FRAMEWORKS)('generated apps on $name', (framework) => {
  async function start() {
    let listener: (req, res) => void
    const origin = await listen((req, res) => listener(req, res))
    return async (onUndeclaredRoute, app, request) => {
      const seen = { looks: [], secondLooks: [], lines: [] }
      const look = (request, at, again) =>
        (again ? seen.secondLooks : seen.looks).push({
          at,
          body: hasSent(holderOf(request).body),
          query: hasSent(request.query),
        })
      const warn = (line) => {
        const [, route, part] = /:route(\d) does not declare its (body|query)/.exec(line) ?? []
        if (part) seen.lines.push(`${route} ${part}`)
      }
      const options = { onUndeclaredRoute, onUnpermitted: 'ignore', logger: { warn } }
      listener = (await buildApp(framework, app, options, look)).listener
      return { status: await statusOf(origin, request), ...seen }
    }
  }

  test("give each handler what the rules allow and no more, and 'log' predicts 'deny'", async () => {
    const ask = await start()
    const obeys = fc.asyncProperty(scenarios(framework), async ({ app, request }) => {
      const expected = predict(app, request)
      const denied = await ask('deny', app, request)
      const looks = expected.looks.map(({ at, body, query }) => ({
        at,
        body: body ?? expect.any(Boolean),
        query: query ?? expect.any(Boolean),
      }))
      expect([denied.status, denied.looks, denied.lines.toSorted()]).toEqual([
        expected.status,
        looks,
        expected.lines.toSorted(),
      ])

      // After Koa's `await next()`, a handler finds no more of an undeclared part than before.
      for (const second of denied.secondLooks) {
        const first = expected.looks.find(({ at }) => at === second.at)
        for (const part of first.withheld.filter((part) => !expected.declared.has(part))) {
          expect([second.at, part, second[part]]).toEqual([second.at, part, false])
        }
      }

      // Past a refusal, 'log' runs handlers that 'deny' doesn't, and may name their routes too.
      const { lines } = await ask('log', app, request)
      const predicted = lines.slice(0, expected.linesAtRefusal?.length)
      expect(predicted.toSorted()).toEqual((expected.linesAtRefusal ?? denied.lines).toSorted())
    })
    await fc.assert(obeys, { numRuns: RUNS, seed })
  })
})
