import { spawnSync } from 'node:child_process'
import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'

// Enough calls that the later ones run generated code.
const CALLS = 40

const bundle = (contents, options) =>
  buildSync({ stdin: { contents, resolveDir: __dirname }, bundle: true, write: false, ...options })

describe.each(['browser', 'neutral'])('a bundle for the platform %s', (platform) => {
  const { outputFiles, warnings } = bundle(
    `import { filter, list, Params, required } from 'strong-parameters'
    import { z } from 'zod'

    const user = filter({ name: required(String), age: Number, tags: list(String) })
    const paging = filter(z.object({ page: z.number() }))
    const form = new FormData()
    form.append('name', 'Zoë')
    const answers = new Set()
    for (let call = 0; call < ${CALLS}; call++) {
      answers.add(JSON.stringify([
        user.parse({ name: 'Ada', admin: true }),
        user.parse(form),
        user.parse(Params.fromQuery('name=Zo%C3%AB&age=36&tags[]=a')),
        user['~standard'].validate({ age: 'ten' }).issues.map(({ message }) => message),
        new Params({ user: { name: 'Ada' } }).expect({ user: ['name'] }),
        paging.parse(new URLSearchParams('page=2')),
      ]))
    }
    answer([...answers])`,
    { platform, format: 'iife', logLevel: 'silent' },
  )

  test('builds without a warning', () => {
    expect(warnings).toEqual([])
  })

  test('filters, converts, refuses and logs with only the globals of the web', () => {
    const [answer, warn] = [jest.fn(), jest.fn()]
    const web = { Blob, FormData, TextDecoder, TextEncoder, URLSearchParams, console: { warn } }
    runInNewContext(outputFiles[0].text, { ...web, answer })
    expect([...answer.mock.calls[0][0]].map((text) => JSON.parse(text))).toEqual([
      [
        { name: 'Ada' },
        { name: 'Zoë' },
        { name: 'Zoë', age: 36, tags: ['a'] },
        ['name is required', 'age must be a number, but got a string'],
        { name: 'Ada' },
        { page: 2 },
      ],
    ])
    expect(warn.mock.calls).toEqual(Array(CALLS).fill(['Unpermitted parameter: "admin"']))
  })
})

describe('a bundle for Node publishes to the diagnostics channel', () => {
  const APP = `import { subscribe } from 'node:diagnostics_channel'
    import { filter } from 'strong-parameters'

    subscribe('strong-parameters:unpermitted', ({ issues }) => console.log(issues[0].message))
    const user = filter('name').with({ onUnpermitted: 'ignore' })
    for (let call = 0; call < ${CALLS}; call++) user.parse({ admin: true })`
  const BEFORE_20_16 = 'delete process.getBuiltinModule;'
  const REQUIRE = `import { createRequire } from 'node:module'
    const require = createRequire(import.meta.url);`

  test.each([
    ['as CommonJS', 'cjs', ''],
    ['as CommonJS, without getBuiltinModule', 'cjs', BEFORE_20_16],
    ['as an ES module', 'esm', process.getBuiltinModule ? '' : REQUIRE],
    ['as an ES module with a require, without getBuiltinModule', 'esm', REQUIRE + BEFORE_20_16],
  ])('%s', (_name, format, js) => {
    const input = bundle(APP, { platform: 'node', format, banner: { js } }).outputFiles[0].text
    const type = `--input-type=${format === 'esm' ? 'module' : 'commonjs'}`
    const { stdout, stderr } = spawnSync(process.execPath, [type], { input, encoding: 'utf8' })
    expect({ stdout, stderr }).toEqual({
      stdout: 'admin is not permitted\n'.repeat(CALLS),
      stderr: '',
    })
  })
})
