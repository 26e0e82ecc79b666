import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { readmeApp, runReadmeApp } from '../src/readme-app'
import { CHECKS, ROOT } from '../src/workspace'
import { CONTENDERS } from './docs/contenders'
import { serve } from './docs/serve'

describe("the README's app", () => {
  let folder = ''
  beforeAll(() => {
    // Inside this package, so that the app finds its dependencies.
    mkdirSync(join(CHECKS, 'dist'), { recursive: true })
    folder = mkdtempSync(join(CHECKS, 'dist', 'readme-'))
  })
  afterAll(() => rmSync(folder, { recursive: true, force: true }))

  test('runs as app.mjs, and answers as its comments say', () => {
    expect(() => runReadmeApp(folder, readmeApp())).not.toThrow()
  })

  test("would fail that check without 'deny'", () => {
    const open = readmeApp().replace("'deny'", "'ignore'")
    expect(() => runReadmeApp(folder, open)).toThrow('200 !== 400')
  })
})

const SENT = { name: 'Ada', admin: true }

const letsAdminIn = async (client, path) => (await client.post(path).send(SENT)).body.admin === true
async function refusesAdmin(client, path) {
  await client.post(path).send({ name: 'Ada' }).expect(200)
  return (await client.post(path).send(SENT)).status === 400
}
const gives = async (reply, expected) =>
  JSON.stringify((await reply).body) === JSON.stringify(expected)

/** Each row finds out what a library does, and says it in the README's words. */
const ROWS = {
  'A forgotten route': async (client, { listener, setting }) => {
    if (!(await letsAdminIn(client, '/forgotten'))) return 'Refused'
    if (!setting) return 'Open'
    const closed = await serve(await listener(setting))
    await closed.post('/user').send({ name: 'Ada' }).expect(200)
    await closed.post('/forgotten').expect(({ ok }) => expect(ok).toBe(true))
    await closed.post('/forgotten?admin=1').expect(400)
    return (await closed.post('/forgotten').send(SENT)).status === 400 && 'Refused, by a setting'
  },
  'Undeclared keys': async (client) => {
    if (await refusesAdmin(client, '/user')) return 'Refused'
    const isDropped =
      (await gives(client.post('/user').send(SENT), { name: 'Ada' })) ||
      (await gives(client.post('/result').send(SENT), { name: 'Ada' }))
    if (!isDropped) return (await letsAdminIn(client, '/user')) && 'Kept'
    const isReported = jest.mocked(console.warn).mock.calls.join().includes('admin')
    return isReported ? 'Dropped and reported' : 'Dropped silently'
  },
  'Refusing them': async (client) => {
    if (await refusesAdmin(client, '/user')) return 'By default'
    return (await refusesAdmin(client, '/strict')) && 'Optional'
  },
  '`create(req.body)`': async (client) => {
    if (!(await letsAdminIn(client, '/user'))) return 'Safe'
    const canClose = await gives(client.post('/closed').send(SENT), { name: 'Ada' })
    return canClose ? 'Safe if objects are closed' : 'Unsafe'
  },
  '`?page=2` as a number': async (client, { conversion }) => {
    if (await gives(client.get('/page?page=2'), { page: 2 })) return 'Automatic'
    return (await gives(client.get('/converted?page=2'), { page: 2 })) && conversion
  },
  'Rules for values': async (client, { rules }) =>
    (await client.post('/user').send({ name: 'A' })).status === 400 && rules,
  'Filters replies': async (client) => {
    if (await gives(client.get('/reply').expect(200), { name: 'Ada' })) return 'Yes'
    return (await gives(client.get('/reply-by-hand'), { name: 'Ada' })) ? 'By hand' : 'No'
  },
}

describe("the README's comparison", () => {
  const section = readFileSync(join(ROOT, 'README.md'), 'utf8')
    .split('## Compared with')[1]
    .split('\n## ')[0]
  const [[, ...libraries], , ...rows] = section.match(/^\|.*\|$/gm).map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  )
  // The compiler checks the row of types, in types/comparison.types.ts.
  const cells = rows
    .filter(([row]) => row !== 'Types')
    .flatMap(([row, ...claims]) => claims.map((claim, at) => [row, libraries[at], claim]))

  beforeEach(() => {
    jest.spyOn(console, 'warn').mockImplementation(() => {})
    jest.spyOn(console, 'error').mockImplementation(() => {})
  })
  afterEach(() => jest.restoreAllMocks())

  test.each(cells)('%s, with %s: %s', async (row, library, claim) => {
    const contender = CONTENDERS[library]
    expect(await ROWS[row](await serve(await contender.listener()), contender)).toBe(claim)
  })
})
