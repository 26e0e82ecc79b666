import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { askOnce } from '../src/processes'
import { MEGABYTE } from '../src/worst/calls'
import { BODIES } from '../src/worst/members'
import { SHAPES } from '../src/worst/shapes'

let folder = ''

// Inside this package, so that the worker finds the built library.
beforeAll(() => {
  mkdirSync(join(__dirname, '../dist'), { recursive: true })
  folder = mkdtempSync(join(__dirname, '../dist/survival-'))
  const source = join(__dirname, '../src')
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS }
  for (const file of ts.sys.readDirectory(source)) {
    const target = join(folder, file.slice(source.length).replace(/ts$/, 'js'))
    mkdirSync(dirname(target), { recursive: true })
    writeFileSync(target, ts.transpile(readFileSync(file, 'utf8'), compilerOptions))
  }
})

afterAll(() => rmSync(folder, { recursive: true, force: true }))

const withHeap = (megabytes, question, ...args) =>
  askOnce(join(folder, 'worst/survival.js'), question, args, [`--max-old-space-size=${megabytes}`])

// Each test waits for a process of its own, so they can run side by side.
test.concurrent.each(Object.entries(SHAPES))(
  '%s: a megabyte is ignored, logged or refused within a heap of 128 MB',
  async (name, { dropped, isRefused = false }) => {
    const calls = await withHeap(128, 'survival', name, 'ignore', 'log', 'raise')
    expect(calls).toHaveLength(9)
    for (const { mode, way, first, warm } of calls) {
      expect(warm).toEqual(first)
      if (mode === 'raise' && dropped) expect(first.isRefused).toBe(true)
      if (mode !== 'raise' && way === 'filter') expect(first.isRefused).toBe(isRefused)
    }
  },
)

test.concurrent.each(Object.entries(SHAPES))(
  '%s: a callback gets every issue of a megabyte within a heap of 256 MB',
  async (name, { body, dropped }) => {
    const calls = await withHeap(256, 'survival', name, 'callback')
    expect(calls).toHaveLength(3)
    for (const { first, warm } of calls) {
      expect(warm).toEqual(first)
      if (dropped) expect(first.heard).toBe(body(MEGABYTE).match(dropped).length)
    }
  },
)

test.concurrent.each(Object.keys(BODIES))(
  '%s: a Params reads and copies a megabyte within a heap of 128 MB',
  async (name) => {
    const refusing = await withHeap(128, 'memberSurvival', name)
    // `require` asks for an absent key, and the members that join names have a limit of their own.
    expect(refusing.filter((member) => !/toQuery|flatten/.test(member))).toEqual(['require'])
  },
)
