import { execFileSync } from 'node:child_process'
import { join } from 'node:path'

const PROGRAM = join(__dirname, '../programs/schema-app/main.cjs')

const user = (extra) => ({
  name: 'Ada',
  age: '36',
  address: { city: 'Delft', ...extra },
  payments: [
    { kind: 'card', number: '1', ...(extra && { address: { city: 'Delft' } }) },
    { kind: 'invoice', address: { city: 'Gouda', country: 'BE', ...extra } },
  ],
  scores: { chess: 3 },
  ...extra,
})
const requestsWith = (extra?) => [
  { method: 'POST', url: '/users', payload: user(extra) },
  { method: 'POST', url: '/users/', payload: { name: 'Ada', address: null, ...extra } },
  { method: 'GET', url: '/users', query: { tags: 'a', ...extra } },
  { method: 'PUT', url: '/menu', payload: { items: [{ items: [{ url: '/', ...extra }] }] } },
  { method: 'POST', url: '/users', payload: { age: 1, ...extra } },
]
const ordinary = requestsWith()
const forgotten = { method: 'POST', url: '/forgotten', payload: { admin: true } }
const requests = [...ordinary, ...requestsWith({ admin: true }), forgotten]

describe.each([
  ['Fastify 4', ['fastify4', 'autoload5', 'swagger8']],
  ['Fastify 5', ['fastify', '@fastify/autoload', '@fastify/swagger']],
])('an app with TypeBox, shared schemas, autoload and swagger, on %s', (_, packages) => {
  const run = (isProtected) => {
    const args = [PROGRAM, JSON.stringify({ packages, isProtected, requests })]
    return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' }))
  }
  let before: ReturnType<typeof run>
  let after: ReturnType<typeof run>
  beforeAll(() => {
    before = run(false)
    after = run(true)
  }, 60_000)

  test('keeps its replies to ordinary requests, and its document', () => {
    const replies = before.replies.slice(0, ordinary.length)
    expect(replies.map(({ status }) => status)).toEqual([200, 200, 200, 200, 400])
    expect(after.replies.slice(0, ordinary.length)).toEqual(replies)
    expect(Object.keys(before.document.paths)).toContain('/menu')
    expect(after.document).toEqual(before.document)
  })

  test('answers a request with other keys as it would one without them', () => {
    for (const { body } of before.replies.slice(ordinary.length, -2)) {
      expect(JSON.stringify(body)).toContain('admin')
    }
    expect(after.replies.slice(ordinary.length, -1)).toEqual(
      before.replies.slice(0, ordinary.length),
    )
  })

  test('refuses a body for the route that has no schema, and lists it', () => {
    expect([before, after].map(({ replies }) => replies.at(-1).status)).toEqual([200, 400])
    const open = after.routes.filter(({ body }) => body === 'undeclared')
    expect(open.map(({ path }) => path)).toEqual(['/forgotten'])
  })
})
