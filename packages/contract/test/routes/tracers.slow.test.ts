import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { FRAMEWORKS, PACKAGES } from '../support/frameworks'
import { temporaryFolder } from '../support/uploaders'

// Tracers patch modules as they load, so each app runs in a process of its own.

const PROGRAMS = join(__dirname, '../programs')

async function output(...args) {
  const { stdout } = await promisify(execFile)(process.execPath, args)
  return JSON.parse(stdout)
}

describe.each(FRAMEWORKS)('on $name', ({ name, family }) => {
  const traced = (tracer, mode) =>
    output(join(PROGRAMS, 'traced.cjs'), tracer, family, PACKAGES[name], mode)
  const untraced = {}

  beforeAll(async () => {
    for (const mode of ['deny', 'log']) untraced[mode] = await traced('none', mode)
  })

  test('the app that the tracers get has every kind of route', () => {
    const { replies, table, lines, seen } = untraced.deny
    expect(replies).toMatchObject({
      declared: { name: 'Ada' },
      handle: { name: 'Ada' },
      dry: { name: 'Ada', admin: true },
      later: {},
      forgot: 400,
      entry: { name: 'Ada' },
    })
    const nested = table.filter(
      ({ method, path }) => method === 'POST' && path.startsWith('/teams/:team/'),
    )
    expect(nested.map(({ query, body }) => [query, body])).toEqual(
      ['declared', 'declared', 'dry-run', 'later', 'undeclared', 'declared'].map((body) => [
        'declared',
        body,
      ]),
    )
    expect(lines[0]).toContain('route: "/teams/:team/declared"')
    if (family !== 'Express') return
    expect([table[0].path, seen]).toEqual(['/admin/x', []])
    expect(replies.expect).toMatch('application/problem+json')
    expect(replies.middleware).toBe(400)
  })

  test.each(
    ['OpenTelemetry', 'Sentry 10', 'Sentry 11'].flatMap((tracer) => [
      [tracer, 'deny'],
      [tracer, 'log'],
    ]),
  )(
    "%s changes no reply, log line, route table or OpenAPI document under '%s'",
    async (tracer, mode) => {
      const { spans, ...result } = await traced(tracer, mode)
      expect({ ...result, spans: [] }).toEqual(untraced[mode])
      // More than those of the six requests, so the framework is traced too.
      expect(spans.length).toBeGreaterThan(12)
    },
  )

  test('a minified bundle changes none of them', async () => {
    const outfile = join(temporaryFolder(), 'app.cjs')
    const contents = `require('./routed-app.cjs')
      .run('${family}', require('${PACKAGES[name]}'), 'deny')
      .then((result) => process.stdout.write(JSON.stringify(result), () => process.exit()))`
    await build({
      stdin: { contents, resolveDir: PROGRAMS },
      outfile,
      bundle: true,
      minify: true,
      platform: 'node',
      logLevel: 'error',
    })
    expect({ ...(await output(outfile)), spans: [] }).toEqual(untraced.deny)
  })
})
