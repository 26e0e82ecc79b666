import { Console } from 'node:console'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { auditRoutes, listRoutes, strongParams } from 'strong-parameters-express'
import { suggest } from '../../core/test/cli/support'
import { existingApp, STEP, sign } from './docs/existing-app'
import { serve } from './docs/serve'

const guide = readFileSync(join(__dirname, '../../../docs/guide.md'), 'utf8')
const [TABLE, SUGGESTION, DRY_RUN, ADDED_KEY, REFUSAL] = [
  ...guide.matchAll(/^```(?:text|json)\n(.*?)\n```$/gms),
].map(([, text]) => text)

const ADA = { name: 'Ada', email: 'ada@example.com', password: 'secret' }
const EVENT = '{ "paid":  true }'

/** A visit that uses every route, and sends some keys that it shouldn't. */
async function visit(app) {
  const client = await serve(app)
  const requests = {
    signUp: () => client.post('/api/users').send({ ...ADA, admin: true }),
    nameless: () => client.post('/api/users').send({ ...ADA, name: null }),
    badLogin: () => client.post('/login').type('form').send({ email: ADA.email }),
    login: () =>
      client.post('/login?next=/home').type('form').send({ email: ADA.email, password: 'secret' }),
    avatar: () =>
      client
        .post('/api/avatar')
        .field('caption', 'Me')
        .attach('avatar', Buffer.from('png'), 'me.png'),
    posts: () => client.get('/api/teams/red/posts?page=2'),
    plainPost: () => client.post('/api/teams/red/posts').send({ title: 'Hi' }),
    post: () =>
      client.post('/api/teams/red/posts').send({ title: 'Hi', authorId: 9, featured: true }),
    webhook: () => client.post('/webhook').type('json').set('x-signature', sign(EVENT)).send(EVENT),
  }
  const replies = {}
  for (const [name, request] of Object.entries(requests)) {
    const { status, body } = await request()
    replies[name] = [status, body]
  }
  return replies
}

const UNPROTECTED = {
  signUp: [200, { name: 'Ada', admin: true }],
  nameless: [200, { name: null, admin: false }],
  badLogin: [400, {}],
  login: [200, { name: 'Ada', next: '/home' }],
  avatar: [200, { caption: 'Me', size: 3 }],
  posts: [200, { page: '2' }],
  plainPost: [200, { id: null, title: 'Hi', authorId: 1 }],
  post: [200, { id: null, title: 'Hi', authorId: 1, featured: true }],
  webhook: [200, { isSigned: true }],
}

const PROTECTED = {
  ...UNPROTECTED,
  signUp: [200, { name: 'Ada', admin: false }],
  nameless: [
    400,
    expect.objectContaining({ errors: [expect.objectContaining({ path: ['name'] })] }),
  ],
  posts: [200, { page: 2 }],
  post: [200, { id: null, title: 'Hi', authorId: 1 }],
}

const openRoutes = (app) => [...new Set(auditRoutes(app).map(({ path }) => path))]

describe.each([
  ['Express 4', require('express4')],
  ['Express 5', require('express')],
])('following the guide on %s', (_, express) => {
  let logged: string[]
  beforeEach(() => {
    logged = []
    jest.spyOn(console, 'warn').mockImplementation((line) => logged.push(line))
  })
  afterEach(() => jest.restoreAllMocks())

  test('the untouched app lets a client become an admin, and has the table shown', async () => {
    const { app } = existingApp(express, STEP.list)
    expect(await visit(app)).toEqual(UNPROTECTED)
    const stdout = new PassThrough()
    new Console({ stdout, colorMode: false }).table(listRoutes(app), [
      'method',
      'path',
      'query',
      'body',
    ])
    expect(String(stdout.read()).trim()).toBe(TABLE)
  })

  test('logging changes no reply, and suggests declarations without values', async () => {
    expect(await visit(existingApp(express, STEP.log).app)).toEqual(UNPROTECTED)
    expect(logged).toEqual(
      expect.arrayContaining([
        SUGGESTION,
        expect.stringContaining('permit.body({ caption: String, avatar: UploadedFile })'),
        expect.stringMatching(
          /^GET \/api\/teams\/:team\/posts .*permit.query\(\{ page: String \}\)/,
        ),
      ]),
    )
    expect(logged.join()).not.toMatch(/secret|example\.com/)
  })

  test('the command prints the entries shown for a large app', async () => {
    const app = express()
      .use(express.json(), strongParams({ onUndeclaredRoute: 'log' }))
      .get('/api/users', (_req, res) => res.end())
      .post('/api/users', (_req, res) => res.end())
    const client = await serve(app)
    await client.post('/api/users').send({ name: 'Ada', role: 'admin' })
    await client.get('/api/users?page=2')
    const [shown] = /^export const declarations.*?^}$/ms.exec(guide)
    expect((await suggest(logged.join('\n'))).stdout).toContain(shown)
  })

  test('dry runs change no reply, and log what would change', async () => {
    expect(await visit(existingApp(express, STEP.dryRun).app)).toEqual(UNPROTECTED)
    expect(logged.filter((line) => line.includes('/api/users'))).toEqual(DRY_RUN.split('\n'))
    expect(logged).toContain(ADDED_KEY)
  })

  test('declarations protect the unchanged handlers, and leave no route to log', async () => {
    expect(await visit(existingApp(express, STEP.declare).app)).toEqual(PROTECTED)
    expect(logged.filter((line) => !line.startsWith('Unpermitted parameter'))).toEqual([])
  })

  test('denying breaks no declared route, and refuses a forgotten one', async () => {
    const { app, addForgottenRoute } = existingApp(express, STEP.deny)
    expect(await visit(app)).toEqual(PROTECTED)
    addForgottenRoute()
    const { status, body } = await (await serve(app)).post('/api/teams').send({ name: 'Red' })
    expect([status, body]).toEqual([400, JSON.parse(REFUSAL)])
    expect(logged.at(-1)).toContain('This would fit: permit.body({ name: String })')
  })

  test('a tracking key breaks no page, and alwaysPermitted keeps it out of the log', async () => {
    const linesFor = async (options) => {
      const app = express()
        .use(strongParams({ onUndeclaredRoute: 'deny', ...options }))
        .get('/', (req, res) => res.json(req.query))
      await (await serve(app)).get('/?utm_source=x').expect(200, {})
      return logged.splice(0).length
    }
    expect(await linesFor({})).toBe(1)
    expect(await linesFor({ alwaysPermitted: ['_csrf', '_method', /^utm_/] })).toBe(0)
  })

  test('the closing test passes, until a route is forgotten or a dry run is left', () => {
    const { app, addForgottenRoute } = existingApp(express, STEP.deny)
    expect(openRoutes(app)).toEqual([])
    addForgottenRoute()
    expect(openRoutes(app)).toEqual(['/api/teams'])
    expect(openRoutes(existingApp(express, STEP.dryRun).app)).toContain('/api/users')
  })
})
