import { execFileSync } from 'node:child_process'
import { join } from 'node:path'

const LIBRARY = join(__dirname, '../../dist')

// A megabyte in 10,000 pairs, each of which opens as many branches as its bytes can.
const SCRIPT = `
const { filter, MalformedParameters, Params } = require(process.argv[1])
const [step, shape] = process.argv.slice(2)
const names = Array.from({ length: 10000 }, (_, at) => 'a[k' + at + ']' + step.repeat(90 / step.length))
const options = { allowDots: true, text: true }
try {
  const input =
    shape === 'text'
      ? Params.fromQuery(names.join('&'), options)
      : Object.fromEntries(names.map((name) => [name, '']))
  console.log(Object.keys(filter({ a: {} }).parse(input, options).a).length)
} catch (error) {
  if (!(error instanceof MalformedParameters)) throw error
  console.log(error.message)
}`

const TOO_MANY =
  'the query or form has more than 40000 indexed lists, 4 for each pair allowed (limits.pairs)'

describe.each(['text', 'a flat form'])('at the pair limit, %s fits a heap of 128 MB', (shape) => {
  test.each([
    ['[]', '10000'],
    ['.a', '10000'],
    ['[][a]', '10000'],
    ['[32]', TOO_MANY],
    ['.9', TOO_MANY],
  ])(
    'with names made of %s',
    (step, outcome) => {
      const flags = ['--max-old-space-size=128', '-e', SCRIPT, LIBRARY, step, shape]
      expect(String(execFileSync(process.execPath, flags, { stdio: 'pipe' })).trim()).toBe(outcome)
    },
    60_000,
  )
})
