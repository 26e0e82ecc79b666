import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { type Browser, chromium, type Page } from 'playwright-core'
import { list, required, UploadedFile } from 'strong-parameters'
import { DECODERS } from '../test/support/decoders'
import { FORM_SETUPS, serve } from '../test/support/frameworks'
import { FORM, listen } from '../test/support/loopback'
import { UPLOADERS, withContents } from '../test/support/uploaders'

const FIELDS = {
  name: required(String),
  newsletter: Boolean,
  archived: Boolean,
  languages: list(String),
  born: Date,
  height: Number,
  pets: list({ name: String, tame: Boolean }),
}

const EXPECTED = {
  name: 'Zoë Ångström',
  newsletter: true,
  archived: false,
  languages: ['fr'],
  born: new Date('1815-12-10'),
  pets: [
    { name: 'Rex', tame: false },
    { name: 'Tom', tame: true },
  ],
}

const checkbox = (name) =>
  `<input type="hidden" name="${name}" value="0"><input type="checkbox" name="${name}" value="1">`

const FILE_INPUTS = '<input type="file" name="user[avatar]"><input type="file" name="user[cv]">'

const formPage = (action, enctype, more) => `<!doctype html>
<meta charset="utf-8">
<form method="post" action="${action}" enctype="${enctype}">
  <input type="hidden" name="_csrf" value="token">
  <input type="hidden" name="user[admin]" value="1">
  <input name="user[name]">
  ${checkbox('user[newsletter]')}
  ${checkbox('user[archived]')}
  <select name="user[languages]" multiple><option>en<option>fr</select>
  <input type="date" name="user[born]">
  <input type="number" name="user[height]">
  <input name="user[pets][0][name]"> ${checkbox('user[pets][0][tame]')}
  <input name="user[pets][1][name]"> ${checkbox('user[pets][1][tame]')}
  ${more}
  <button>Save</button>
</form>`

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome']
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
  const found = process.env.CHROMIUM_PATH || onPath.find(existsSync)
  if (!found) throw new Error('Install Chromium, or set CHROMIUM_PATH to its executable')
  return found
}

let browser: Browser
let page: Page

beforeAll(async () => {
  browser = await chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  })
  page = await browser.newPage()
}, 60_000)

afterAll(() => browser?.close())

async function fillIn(html) {
  await page.goto(await listen((_req, res) => res.setHeader('Content-Type', 'text/html').end(html)))
  await page.fill('[name="user[name]"]', 'Zoë Ångström')
  await page.check('[type=checkbox][name="user[newsletter]"]')
  await page.selectOption('select', 'fr')
  await page.fill('[type=date]', '1815-12-10')
  await page.fill('[name="user[pets][0][name]"]', 'Rex')
  await page.fill('[name="user[pets][1][name]"]', 'Tom')
  await page.check('[type=checkbox][name="user[pets][1][tame]"]')
}

function route(framework, fields, app) {
  return serve(framework, { ...app, path: '/users', steps: [framework.permit({ user: fields })] })
}

function submit(ask) {
  return ask.observe(async () => {
    const [response] = await Promise.all([page.waitForResponse('**/users'), page.click('button')])
    await page.waitForURL('**/users')
    return { status: response.status() }
  })
}

test.each(FORM_SETUPS)(
  'a form arrives right on $framework.name, $parser',
  async ({ framework, parser }) => {
    const ask = await route(framework, FIELDS, { parser })
    await fillIn(formPage(`${ask.origin}/users`, FORM, ''))
    const { status, value, dropped } = await submit(ask)
    expect([status, value, dropped]).toEqual([200, { user: EXPECTED }, ['user.admin']])
  },
)

test.each(UPLOADERS)(
  'a form with files arrives right on $name',
  async ({ framework, uploads, losesFileNames }) => {
    const fields = { ...FIELDS, avatar: UploadedFile, cv: UploadedFile }
    const ask = await route(framework, fields, { uploads: uploads() })
    await fillIn(formPage(`${ask.origin}/users`, 'multipart/form-data', FILE_INPUTS))
    const avatar = { name: 'Zoë.txt', mimeType: 'text/plain', buffer: Buffer.from('portrait') }
    await page.setInputFiles('[name="user[avatar]"]', avatar)
    const { status, value, dropped } = await submit(ask)
    expect([status, dropped]).toEqual([200, ['user.admin']])
    expect(await withContents(value)).toEqual({ user: { ...EXPECTED, avatar: 'file: portrait' } })
    expect(value.user.avatar.name).toBe(losesFileNames ? '' : 'Zoë.txt')
  },
)

describe.each(DECODERS)('a form on a windows-1252 page, on $name', ({ framework, start }) => {
  const name = 'Renée’s 5 €'

  async function submitWith(attributes, hidden) {
    const ask = await start({ path: '/users', steps: [framework.permit({ name: String })] })
    const html = `<form method="post" action="${ask.origin}/users" ${attributes}>
      ${hidden}<input name="name"><button>Save</button></form>`
    const type = 'text/html; charset=windows-1252'
    await page.goto(await listen((_req, res) => res.setHeader('Content-Type', type).end(html)))
    await page.fill('[name=name]', name)
    return submit(ask)
  }

  test.each([
    ['a _charset_ field', '', '<input type="hidden" name="_charset_">'],
    ['accept-charset', 'accept-charset="utf-8"', ''],
  ])('arrives right with %s', async (_, attributes, hidden) => {
    const { status, value, dropped } = await submitWith(attributes, hidden)
    expect([status, value, dropped]).toEqual([200, { name }, []])
  })

  test('is refused with the cause where it states no charset', async () => {
    expect((await submitWith('', '')).status).toBe(400)
    expect(await page.content()).toMatch('name is not valid UTF-8')
  })
})
