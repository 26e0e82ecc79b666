import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { line, run, suggest } from './support'

const USERS = line('POST /users', '{ name: String, tags: list(String) }')

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'suggest-'))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  return folder
}

describe('strong-parameters suggest', () => {
  test('prints an ES module that imports what it uses', async () => {
    expect(await suggest(USERS)).toEqual({
      code: 0,
      stderr: '',
      stdout: `// What clients sent to each route, by the log. Delete the keys that they may not set.
import { list, permit } from 'adapter'

export const declarations = {
  'POST /users': permit.body({ name: String, tags: list(String) }),
}
`,
    })
  })

  test('prints CommonJS with --cjs', async () => {
    const { stdout } = await suggest(USERS, '--cjs')
    expect(stdout).toContain(
      "const { list, permit } = require('adapter')\n\nconst declarations = {",
    )
    expect(stdout).toMatch(/\n}\n\nmodule.exports = { declarations }\n$/)
  })

  test('reads several files, and standard input as "-"', async () => {
    const folder = folderWith({
      a: line('PUT /', '{ a: String }'),
      b: line('PUT /', '{ b: String }'),
    })
    const args = ['suggest', 'a', '-', 'b', '--from=adapter']
    const { stdout } = await run(args, line('PUT /', '{ c: String }'), { folder })
    expect(stdout).toContain('{ a: String, b: String, c: String }')
  })

  test.each([[['--help']], [['suggest', '-h']]])('explains every option for %j', async (args) => {
    const { code, stdout } = await run(args)
    expect([code, stdout]).toEqual([0, expect.stringMatching(/--dry-run.*--cjs.*--from/s)])
  })

  test.each([
    ['a log without a suggestion', ['suggest'], "onUndeclaredRoute: 'log'"],
    ['no command', [], 'The only command is "suggest"'],
    ['another command', ['audit'], 'The only command is "suggest"'],
    ['an unknown option', ['suggest', '--esm'], '--esm'],
    ['an empty --from', ['suggest', '--from='], '--from needs the name of a package'],
    ['a missing file', ['suggest', 'none.log'], "Can't read none.log: ENOENT"],
    ['a folder', ['suggest', '.'], "Can't read .: EISDIR"],
  ])('prints nothing for %s, says why, and exits with 1', async (_, args, cause) => {
    expect(await run(args, 'Tests: 3 passed\n')).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining(cause),
    })
  })

  test('does not wait for a log from the keyboard', async () => {
    const { code, stderr } = await run(['suggest'], USERS, { isTTY: true })
    expect([code, stderr]).toEqual([1, expect.stringContaining('Name a log file')])
  })
})

describe('the adapter to import', () => {
  const runIn = (manifest) => {
    const folder = join(folderWith({ 'package.json': manifest }), 'src')
    mkdirSync(folder)
    return run(['suggest'], USERS, { folder })
  }
  const having = (field, ...names) =>
    JSON.stringify({ [field]: Object.fromEntries(names.map((name) => [name, '*'])) })

  test.each([
    [having('dependencies', 'strong-parameters-koa', 'express'), 'strong-parameters-koa'],
    [having('devDependencies', 'strong-parameters-fastify'), 'strong-parameters-fastify'],
    [having('dependencies', 'strong-parameters', 'express'), 'strong-parameters/express'],
  ])('by %s is %s', async (manifest, adapter) => {
    expect((await runIn(manifest)).stdout).toContain(`} from '${adapter}'\n`)
  })

  test.each([
    [having('dependencies', 'express'), /Found no adapter .* --from strong-parameters-express/],
    [
      having('dependencies', 'strong-parameters', 'koa', 'fastify'),
      /\/koa and .*\/fastify .*--from/,
    ],
    ['{', /Can't read .*package.json/],
  ])('is not guessed for %s', async (manifest, cause) => {
    expect(await runIn(manifest)).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(cause),
    })
  })

  test('is asked for outside any package', async () => {
    const { stderr } = await run(['suggest'], USERS, { folder: folderWith({}) })
    expect(stderr).toContain('Found no adapter')
  })
})
