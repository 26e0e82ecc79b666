import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'

const SOURCE = join(__dirname, '../src')
const LAYERS = [
  'cli',
  'index',
  'adapter',
  'request-layer',
  'openapi',
  'routes',
  'http',
  'params',
  'filter',
  'schema',
  'form',
  'data',
  'report',
  'options',
  'errors',
  'format',
]

const layerOf = (file) => LAYERS.indexOf(file.split(sep)[0].replace(/\.ts$/, ''))

const files = readdirSync(SOURCE, { recursive: true }).filter((file) => file.endsWith('.ts'))

test('every file of the core is in a layer', () => {
  expect(files.length).toBeGreaterThan(LAYERS.length)
  expect(files.filter((file) => layerOf(file) === -1)).toEqual([])
})

test("nothing but the adapters' entry point imports the code of 'raise'", () => {
  const importers = files.filter((file) =>
    /from '[^']*\/raise\//.test(readFileSync(join(SOURCE, file), 'utf8')),
  )
  expect(importers).toEqual(['adapter.ts'])
})

test('imports of code point down the layers, and never to a package', () => {
  const wrong = files.flatMap((file) => {
    const text = readFileSync(join(SOURCE, file), 'utf8')
    return [...text.matchAll(/^(?:import|export) (?!type )[^;=(]*?from '([^']+)'/gm)]
      .map(([, target]) => target)
      .filter((target) =>
        target.startsWith('.')
          ? layerOf(join(dirname(file), target)) < layerOf(file)
          : !target.startsWith('node:'),
      )
      .map((target) => `${file} imports ${target}`)
  })
  expect(wrong).toEqual([])
})
