import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import { pages, ROOT, samplesOf, withAssertions } from './docs/samples'

const chosen = pages().filter((page) => page === (process.env.DOCS ?? page))
const samples = chosen.flatMap(samplesOf).map((sample, index) => ({ ...sample, index }))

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
    timeout: 20_000,
  })
}

test.each(samples)('the sample at $name compiles and runs', ({ code, index }) => {
  const errors = ts
    .getPreEmitDiagnostics(program, program.getSourceFile(fileOf(index, 'mts')))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
  expect(errors).toEqual([])
  const { status, stderr } = run(code, index)
  expect(status === 0 ? '' : `exit ${status}: ${stderr}`).toBe('')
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

test.each(chosen)('the links of %s lead somewhere', (page) => {
  const text = readFileSync(join(ROOT, page), 'utf8').replace(/^```.*?^```$|`[^`\n]*`/gms, '')
  const broken = [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
    .filter(([, path, anchor]) => {
      const target = join(ROOT, path ? join(dirname(page), path) : page)
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))
    })
    .map(([link]) => link)
  expect(broken).toEqual([])
})

function anchorsOf(file) {
  return [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )
}
