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

const nameOf = (file) => file.split(sep).join('/').replace(/\.ts$/, '')

/** What each file imports, types included. */
const imports = new Map(
  files.map((file) => {
    const text = readFileSync(join(SOURCE, file), 'utf8')
    const targets = [...text.matchAll(/(?:from |import\()'(\.[^']*)'/g)]
    return [nameOf(file), targets.map(([, target]) => nameOf(join(dirname(file), target)))]
  }),
)

function reachedFrom(name) {
  const reached = new Set(imports.get(name))
  for (const each of reached) for (const next of imports.get(each) ?? []) reached.add(next)
  return reached
}

test('in filter/ and params/, only what is recursive imports in a circle', () => {
  const names = [...imports.keys()].sort()
  const reached = new Map(names.map((name) => [name, reachedFrom(name)]))
  const circles = names
    .filter((name) => /^(filter|params)\//.test(name))
    .map((a) => names.filter((b) => reached.get(a).has(b) && reached.get(b).has(a)))
    .filter((circle) => circle.length > 0)
  expect([...new Set(circles.map((circle) => circle.join(' ')))]).toEqual([
    // Filters nest, so whatever plans, applies or describes one does the same for those inside it.
    ['either', 'json', 'list', 'object', 'value']
      .map((name) => `filter/interpreter/${name}`)
      .join(' '),
    'filter/json-schema/describe filter/json-schema/objects',
    'filter/plan/planner filter/plan/wrapper-nodes',
    // Data nests, so what a `Params` or its store gives for a key is another of its kind.
    'params/params params/types',
    'params/store params/view',
  ])
})
