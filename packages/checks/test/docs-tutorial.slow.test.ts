import { spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  appendFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { run } from '../src/run'
import { CHECKS, ROOT, TSC } from '../src/workspace'

// Follows the tutorial in order: it saves each step's files, compiles them, and sends its requests.

const page = readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8')
const steps = page
  .split(/^## /m)
  .slice(1)
  .map((text) => ({
    title: text.split('\n')[0],
    files: [...text.matchAll(/^```(?:ts|jsonc)\n\/\/ (\S+)\n(.*?)^```$/gms)],
    requests: [...text.matchAll(/^curl (.*)\n# (\d{3}) (.*)$/gm)],
  }))

// Optimising Postgres's WebAssembly doubles the work of starting, and a few queries don't repay it.
const node = (...args) => run(folder, process.execPath, '--liftoff-only', ...args)

let folder = ''

beforeAll(() => {
  // Inside this package, so that the app finds its dependencies.
  mkdirSync(join(CHECKS, 'dist'), { recursive: true })
  folder = mkdtempSync(join(CHECKS, 'dist', 'tutorial-'))
  mkdirSync(join(folder, 'src'))
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  writeFileSync(
    join(folder, '.env'),
    /^printf '(.*)' > \.env$/m.exec(page)[1].replaceAll('\\n', '\n'),
  )
})

afterAll(() => rmSync(folder, { recursive: true, force: true }))

/** Runs what `npm start` does after compiling, on a free port, until `use` has finished. */
async function withServer(use) {
  const freePort = pathToFileURL(join(__dirname, 'docs/free-port.mjs')).href
  const flags = ['--liftoff-only', '--env-file=.env', '--import', freePort]
  const stdio = ['ignore', 'ignore', 'pipe', 'ipc']
  const server = spawn(process.execPath, [...flags, 'dist/server.js'], { cwd: folder, stdio })
  const closed = once(server, 'close')
  let log = ''
  server.stderr.on('data', (chunk) => (log += chunk))
  try {
    const [port] = await Promise.race([once(server, 'message'), closed.then(() => [])])
    if (port === undefined) throw new Error(`The server ended early:\n${log}`)
    await use(port)
  } finally {
    server.kill()
    await closed
  }
}

/** Sends what curl would for these arguments, of which it knows `--json`, `-d` and `-H`. */
function curl(port, line) {
  const [url, ...rest] = line.match(/'[^']*'|\S+/g).map((word) => word.replace(/^'|'$/g, ''))
  const after = (flag) => (rest.includes(flag) ? rest[rest.indexOf(flag) + 1] : undefined)
  const body = after('--json') ?? after('-d')
  const type = after('--json') ? 'application/json' : 'application/x-www-form-urlencoded'
  return fetch(`http://127.0.0.1:${port}${url.replace(/^[^/]*/, '')}`, {
    method: body ? 'POST' : 'GET',
    headers: [
      ...(body ? [['content-type', type]] : []),
      ...(after('-H') ? [after('-H').split(': ')] : []),
    ],
    body,
    redirect: 'manual',
  })
}

test('every sample is a file, and every request has its reply', () => {
  expect(steps.flatMap(({ files }) => files)).toHaveLength(page.match(/^```(ts|jsonc)$/gm).length)
  expect(steps.flatMap(({ requests }) => requests)).toHaveLength(page.match(/^curl /gm).length)
})

test('the first step installs each package that the files import', () => {
  const installed = page
    .match(/^npm install .*/gm)
    .join(' ')
    .split(' ')
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
  const imported = [
    ...page.matchAll(/ from '(?!\.|node:|strong-parameters-express')(@?[^/']+)([^']*)'/g),
  ].map(([, name, rest]) => (name.startsWith('@') ? name + rest : name))
  expect(installed).toEqual(
    expect.arrayContaining([...imported, `./vendor/strong-parameters-{,express-}${version}.tgz`]),
  )
})

test.each(steps)('step $title', async ({ files, requests }) => {
  expect(files).not.toEqual([])
  for (const [, name, code] of files) writeFileSync(join(folder, name), code)
  if (requests.length === 0) return
  node(TSC)
  await withServer(async (port) => {
    for (const [, line, status, part] of requests) {
      const reply = await curl(port, line)
      const got = [line, reply.status, await reply.text()]
      expect(got).toEqual([line, Number(status), expect.stringContaining(part)])
    }
  })
})

test('its own test passes, until the forgotten route is put back', () => {
  node(TSC)
  expect(node('dist/app.test.js')).toMatch(/pass 1\b/)
  appendFileSync(join(folder, 'dist/routes.js'), page.match(/^routes\.post\('\/forgotten'.*/m)[0])
  expect(() => node('dist/app.test.js')).toThrow('undeclared-body')
})
