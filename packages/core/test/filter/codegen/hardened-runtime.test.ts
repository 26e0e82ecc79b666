import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { CALLS_BEFORE_COMPILING } from '../../../src/filter/program'

// These run the built package in a process of its own, as Node's flags don't reach Jest's contexts.

const SCRIPT = `
  const { filter, list, Params, parseQuery, record, required } = require(${JSON.stringify(join(__dirname, '../../..'))})
  const user = filter({ name: required(String), ids: list(Number), toString: String, a: {}, b: record() }, 'valueOf')
  const input = { name: 'Ada', ids: [1], toString: 'x', a: { valueOf: 1 }, b: { constructor: 2 }, admin: true }
  const answers = new Set()
  for (let call = 0; call < ${CALLS_BEFORE_COMPILING * 2}; call++) {
    let refusal
    try { user.parse(input, { onUnpermitted: 'raise' }) } catch (error) { refusal = [error.name, error.message] }
    answers.add(JSON.stringify([
      user.parse(input, { onUnpermitted: 'ignore' }),
      new Params(input).expect('toString'),
      Params.fromQuery('hasOwnProperty[toString]=1').permit({ hasOwnProperty: ['toString'] }).toObject(),
      parseQuery('toString[valueOf][]=1&constructor=2'),
      refusal,
    ]))
  }
  console.log([...answers].join('\\n'))
`

const ANSWER = [
  { name: 'Ada', ids: [1], toString: 'x', a: { valueOf: 1 }, b: { constructor: 2 } },
  'x',
  { hasOwnProperty: { toString: '1' } },
  { toString: { valueOf: ['1'] }, constructor: '2' },
  ['UnpermittedParameters', 'found unpermitted parameter: admin'],
]

test.each([
  ['without code generation', ['--disallow-code-generation-from-strings'], ''],
  ['with a frozen Object.prototype', [], 'Object.freeze(Object.prototype)'],
  ['with both', ['--disallow-code-generation-from-strings'], 'Object.freeze(Object.prototype)'],
  ['with frozen intrinsics', ['--frozen-intrinsics', '--no-warnings'], ''],
  ['where __proto__ throws', ['--disable-proto=throw'], ''],
])('the built package gives the same answers, cold and warm, %s', (_name, flags, prelude) => {
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, '-e', prelude + SCRIPT], {
    encoding: 'utf8',
  })
  expect({ stdout, stderr }).toEqual({ stdout: `${JSON.stringify(ANSWER)}\n`, stderr: '' })
})

test('the plan cache lets go of whatever an inline schema closes over', () => {
  const script = `
    const { Params } = require(${JSON.stringify(join(__dirname, '../../..'))})
    const { z } = require('zod')
    const requests = Array.from({ length: 100 }, () => {
      const request = {}
      new Params({ a: 'x' }).expect({ a: z.string().refine((text) => text !== request.user) })
      return new WeakRef(request)
    })
    setTimeout(() => { gc(); console.log(requests.filter((held) => held.deref()).length) })
  `
  const { stdout } = spawnSync(process.execPath, ['--expose-gc', '-e', script], {
    cwd: __dirname,
    encoding: 'utf8',
  })
  expect(Number.parseInt(stdout, 10)).toBeLessThan(10)
})
