import { format, inspect } from 'node:util'
import { nested, quiet } from './support'

describe('console.log shows all the data', () => {
  test.each([
    ['four levels down', { a: { b: { c: { d: ['last'] } } } }],
    ['at the depth limit', { a: nested(99, (inner) => [inner === 1 ? 'last' : inner]) }],
    ['of a long list', { a: [...Array(500).fill(0), 'last'] }],
    ['of a long string', { a: `${'x'.repeat(20_000)}last` }],
    ['of a very long list', { a: [...Array(50_000).fill(0), 'last'] }],
  ])('%s', (_name, data) => {
    expect(format(quiet(data))).toContain('last')
    expect(format({ request: [quiet(data)] })).toContain('last')
  })
})

test('large data is shown without indentation', () => {
  const params = quiet({ rows: Array(100).fill(nested(90)) })
  expect(format(params)).toBe(String(params))
})

test("the caller's own limits hold", () => {
  const params = quiet({ a: { b: { c: 1 } }, list: [1, 2] })
  expect(inspect(params, { depth: 1 })).toContain('b: [Object]')
  expect(inspect(params, { maxArrayLength: 1 })).toContain('1 more item')
})
