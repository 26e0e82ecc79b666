import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import {
  anchorsIn,
  DECORATORS,
  pages,
  ROOT,
  samplesOf,
  settingNames,
  withAssertions,
} from './docs/samples'

const chosen = pages().filter((page) => process.env.DOCS?.split(',').includes(page) ?? true)
const samples = chosen.flatMap(samplesOf).map((sample, index) => ({ ...sample, index }))

// A sample may load a whole framework, or start a database.
jest.setTimeout(120_000)

let folder = ''
let program: ts.Program
const fileOf = (index, extension) => join(folder, `sample${index}.${extension}`)

beforeAll(() => {
  // Inside this package, so that the samples find its dependencies.
  mkdirSync(join(__dirname, '../dist'), { recursive: true })
  folder = mkdtempSync(join(__dirname, '../dist/samples-'))
  for (const { code, index } of samples) writeFileSync(fileOf(index, 'mts'), code)
  program = ts.createProgram(
    samples.map(({ index }) => fileOf(index, 'mts')),
    {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      allowJs: true,
      ...DECORATORS,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.NodeNext,
      types: ['node'],
      typeRoots: [join(ROOT, 'node_modules/@types')],
    },
  )
}, 120_000)

afterAll(() => rmSync(folder, { recursive: true, force: true }))

function run(code, index) {
  writeFileSync(fileOf(index, 'mjs'), withAssertions(code))
  const loopback = pathToFileURL(join(__dirname, 'docs/loopback.mjs')).href
  return spawnSync(process.execPath, ['--import', loopback, fileOf(index, 'mjs')], {
    cwd: folder,
    encoding: 'utf8',
    timeout: 60_000,
  })
}

// `test.each` would fail if the chosen pages had no sample.
for (const { name, code, index } of samples) {
  test(`the sample at ${name} compiles and runs`, () => {
    const errors = ts
      .getPreEmitDiagnostics(program, program.getSourceFile(fileOf(index, 'mts')))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
    expect(errors).toEqual([])
    const { status, stdout, stderr } = run(code, index)
    expect(status === 0 ? '' : `exit ${status}: ${stdout}${stderr}`).toBe('')
  })
}

test('every setting holds a sample, so that renaming a heading loses no check', () => {
  const used = pages()
    .flatMap(samplesOf)
    .flatMap(({ setting }) => setting ?? [])
  expect([...new Set(used)].sort()).toEqual(settingNames().sort())
})

test.each([
  ['1 + 1 // => 2', 0],
  ['1 + 1 // => 3', 1],
  ['JSON.parse("{") // throws SyntaxError: JSON', 0],
  ['JSON.parse("{") // throws SyntaxError: YAML', 1],
  ['JSON.parse("1") // throws SyntaxError', 1],
])('the claim in `%s` is checked', (code, status) => {
  expect(run(code, 'claim').status).toBe(status)
})

const ECHO = `import express from 'express'
const app = express().use(express.json(), (req, res) => { console.warn('seen'); res.json(req.body) })
`

test.each([
  ['// POST / { a: 1 } → 200 { a: 1 }\n//   logs: seen', 0],
  ['// POST / { a: 1 } → 400', 1],
  ['// POST / { a: 1 }\n//   → 200 { a: 2 }', 1],
  ['// POST / { a: 1 } → 200 other words', 1],
  ['// POST / { a: 1 } → 200\n//   logs: unseen', 1],
])('the request in %j is checked', (comment, status) => {
  expect(run(ECHO + comment, 'request').status).toBe(status)
})

test('the index links to every page of the manual', () => {
  const index = readFileSync(join(ROOT, 'docs/README.md'), 'utf8')
  const unlisted = pages()
    .filter((page) => page.startsWith('docs/') && page !== 'docs/README.md')
    .filter((page) => !index.includes(`](${page.replace('docs/', '')})`))
  expect(unlisted).toEqual([])
})

test.each(chosen)('the files that %s names exist', (page) => {
  const named = readFileSync(join(ROOT, page), 'utf8').match(/(?<=`)packages\/[\w./-]+(?=`)/g)
  expect((named ?? []).filter((path) => !existsSync(join(ROOT, path)))).toEqual([])
})

test.each(chosen)('the links of %s lead somewhere', (page) => {
  const text = readFileSync(join(ROOT, page), 'utf8').replace(/^```.*?^```$|`[^`\n]*`/gms, '')
  const broken = [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
    .filter(([, path, anchor]) => {
      const target = join(ROOT, path ? join(dirname(page), path) : page)
      return (
        !existsSync(target) || (anchor && !anchorsIn(readFileSync(target, 'utf8')).includes(anchor))
      )
    })
    .map(([link]) => link)
  expect(broken).toEqual([])
})
