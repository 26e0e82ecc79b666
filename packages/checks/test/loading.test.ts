import { run } from '../src/run'
import { CHECKS } from '../src/workspace'

// These load the built packages in a process of their own, as an app does.

const ADAPTERS = ['express', 'koa', 'fastify'].map((name) => `strong-parameters-${name}`)

/** Runs the body of an async function, and gives what it returns. */
function inNode(body) {
  const script = `(async () => { ${body} })().then((value) => console.log(JSON.stringify(value)))`
  return JSON.parse(run(CHECKS, process.execPath, '--eval', script))
}

test.each(ADAPTERS)('%s loads as six files', (name) => {
  const loaded = inNode(`require('${name}'); return Object.keys(require.cache)`)
  const ours = loaded.filter((path) => !path.includes('node_modules'))
  expect(ours.map((path) => path.split(/[\\/]/).at(-1)).sort()).toEqual([
    'adapter.bundle.js',
    'adapter.js',
    'index.bundle.js',
    'index.bundle.js',
    'index.js',
    'index.js',
  ])
})

test.each(['strong-parameters', 'strong-parameters/adapter', ...ADAPTERS])(
  'an ES module can import each name of %s',
  (name) => {
    const { count, differing } = inNode(`
      const [imported, required] = [await import('${name}'), require('${name}')]
      const names = Object.keys(required)
      return { count: names.length, differing: names.filter((key) => imported[key] !== required[key]) }`)
    expect(count).toBeGreaterThan(10)
    expect(differing).toEqual([])
  },
)

test("an adapter's errors are of the core's own classes", () => {
  const [name, isSameClass] = inNode(`
    const { ParameterMissing, required } = require('strong-parameters')
    const { permit } = require('strong-parameters-express')
    const request = { params: {}, query: {}, body: {} }
    const error = await new Promise((next) => permit.body({ a: required() })(request, {}, next))
    return [error.name, error.constructor === ParameterMissing]`)
  expect([name, isSameClass]).toEqual(['ParameterMissing', true])
})

test('a stack trace names functions and classes as the source does', () => {
  const stack = inNode(`
    const { Params } = require('strong-parameters')
    try { new Params({}).permit(7n) } catch (error) { return error.stack }`)
  expect(stack).toMatch(/at Params\.permit \(.*index\.bundle\.js:\d+/)
})
