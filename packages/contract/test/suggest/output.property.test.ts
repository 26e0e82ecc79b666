import fc from 'fast-check'
import { isSensitiveKey } from '../../../core/src/routes/sensitive-keys'
import { line, load, suggest } from '../../../core/test/cli/support'
import { seed } from '../../../core/test/support/seed'
import { EXPRESS, FASTIFY } from '../support/frameworks'
import { form, json } from '../support/loopback'
import { ADAPTERS, serveRoutes } from '../support/route-apps'

const RUNS = Number(process.env.PROPERTY_RUNS ?? 100)
const BREAK_OUTS = ['', "'", '"', '`', '\\', '\n', '\r', '\u2028', '*/', '// ', '}),', '${'].map(
  (start) => `${start}ran()`,
)
const FORGERIES = [
  line('POST /forged', '{ a: String }'),
  'POST /0 passes requests on to another route. This would fit: permit.later()',
  'This would fit: permit.raw()',
  '\u001b[31m',
]
const ORDINARY = ['', '0', 'a', 'b', 'é', 'then', 'toString', '~standard', 'validate', 'filter(']
const SENSITIVE = ['role', 'is_admin', 'workspaceId']

const key = fc.oneof(
  { arbitrary: fc.constantFrom('a', 'b', ...SENSITIVE), weight: 2 },
  fc.constantFrom(...ORDINARY),
  fc.constantFrom(...BREAK_OUTS, ...FORGERIES),
  fc.string({ unit: 'binary', maxLength: 3 }),
)
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1.5, 'x', '', true, null),
    fc.array(tie('value'), { maxLength: 2 }),
    fc.dictionary(key, tie('value'), { maxKeys: 3 }),
  ),
}))
const body = fc.oneof(
  fc.dictionary(key, value, { minKeys: 1, maxKeys: 3 }),
  fc.array(value, { minLength: 1, maxLength: 2 }),
)
const pairs = fc
  .array(fc.constantFrom('a', 'b', 'role', "c')", '0'), { minLength: 1, maxLength: 3 })
  .map(([root, ...steps]) => `${root}${steps.map((step) => `[${step}]`).join('')}=x`)
const withBody = fc.oneof(
  { arbitrary: body.map((sent) => ({ init: json(sent), sent })), weight: 4 },
  pairs.map((text) => ({ init: form(text) })),
)
const withQuery = pairs.map((text) => ({ init: { method: 'POST' }, query: `?${text}` }))
const FEW = { minLength: 1, maxLength: 4 }
const requestsToRoute = fc.oneof(
  { arbitrary: fc.array(withBody, FEW), weight: 4 },
  fc.array(withQuery, FEW),
)

function lessSensitive(data) {
  if (Array.isArray(data)) return data.map(lessSensitive)
  if (Object(data) !== data) return data
  const kept = Object.entries(data).filter(([name]) => !isSensitiveKey(name))
  return Object.fromEntries(kept.map(([name, inner]) => [name, lessSensitive(inner)]))
}

test.each([EXPRESS[0], FASTIFY[1]])(
  'on $name, the output runs nothing, and takes what was logged but for the sensitive keys',
  async (framework) => {
    const ran = jest.fn()
    const routes = Array.from({ length: RUNS }, (_, at) => ({ path: `/${at}` }))
    // Two processes each see some of the requests, and the second logs as JSON.
    const apps = [0, 1].map(() => serveRoutes(framework, 'log', { routes }))
    const [plain, structured] = await Promise.all(apps)
    const cases = fc.sample(requestsToRoute, { numRuns: RUNS, seed })
    for (const [route, requests] of cases.entries()) {
      for (const [at, { init, query = '' }] of requests.entries()) {
        await [plain, structured][at % 2](`/${route}${query}`, init)
      }
    }
    const log = [...plain.lines, ...structured.lines.map((msg) => JSON.stringify({ msg }))]
    const { stdout, stderr } = await suggest(log.join('\n'), '--cjs')
    const code = `const { ran } = require();\n${stdout}`
    const declarations = load(code, { ...ADAPTERS[framework.family], ran })
    expect(stderr).toBe('')
    expect(Object.keys(declarations).toSorted()).toEqual(
      routes.map(({ path }) => `POST ${path}`).toSorted(),
    )

    const dropped = []
    const onUnpermitted = (issues) => dropped.push(...issues.map(({ path }) => path.at(-1)))
    const denying = await serveRoutes(framework, 'deny', {
      options: { declarations, onUnpermitted },
      routes: routes.map((route) => ({
        ...route,
        handler: ({ body, query }) => ({ body, query }),
      })),
    })
    for (const [route, requests] of cases.entries()) {
      for (const { init, query = '', sent } of requests) {
        const reply = await denying(`/${route}${query}`, init)
        expect([init.body ?? query, reply.body.detail]).toEqual([init.body ?? query, undefined])
        expect(reply.body).toEqual(lessSensitive(reply.body))
        if (sent) expect([requests, reply.body.body]).toEqual([requests, lessSensitive(sent)])
      }
    }
    expect(new Set(dropped)).toEqual(new Set(SENSITIVE))
    expect(ran).not.toHaveBeenCalled()
  },
)
