import { filter, Params, parseQuery } from 'strong-parameters'
import { checkAppOptions, checkOptions, coreOverrides } from '../../src/options/check'
import { DEFAULTS, override } from '../../src/options/settings'
import { errorOf, parsed, QUIET } from '../support/filtering'

test.each([
  ['new Params', (options) => new Params({}, options)],
  ['Params.with', (options) => new Params({}).with(options)],
  ['Params.fromQuery', (options) => Params.fromQuery('', options)],
  ['Filter.with', (options) => filter().with(options)],
  ['Filter.parse', (options) => filter().parse({}, options)],
  ['parseQuery', (options) => parseQuery('', options)],
])('%s throws a TypeError for an unknown option, and lists the known ones', (_name, call) => {
  const error = errorOf(() => call({ onUnpermited: 'raise' }))
  expect(error).toBeInstanceOf(TypeError)
  expect(error.message).toMatch(/^Unknown option "onUnpermited". Known here: onUnpermitted, /)
})

test.each([[null], ['raise'], [[]]])('options of %j are refused', (options) => {
  expect(() => filter().with(options)).toThrow('Options must be an object')
})

test.each([
  ['onUnpermitted', ['throw', false, null]],
  ['alwaysPermitted', ['_csrf', [1]]],
  ['permitAll', ['false', 1]],
  ['text', ['true']],
  ['indifferentKeys', [null]],
  ['multiparameterKeys', [0]],
  ['logger', [null, {}, { warn: 'x' }, () => {}]],
  ['context', ['job', [], null]],
  [
    'limits',
    [
      10,
      { depth: 0 },
      { depth: 1001 },
      { depth: 1.5 },
      { pairs: '5' },
      { pairs: Number.NaN },
      { keys: 5 },
    ],
  ],
  ['sources', ['body', [], ['headers'], ['body', 'body']]],
  ['allowDots', ['true']],
  ['removeUploads', [1]],
  ['wrap', [true, '', '__proto__']],
  [
    'wrap',
    [
      {},
      { name: '' },
      { name: 'a', include: 'b' },
      { name: 'a', exclude: [1] },
      { name: 'a', only: [] },
    ],
  ],
  ['handleErrors', ['no']],
])('a wrong value for %s is refused', (name, values) => {
  for (const value of values) {
    expect(() => checkOptions({ [name]: value }, 'reply')).toThrow(`Option "${name}" must be`)
  }
})

test('the options of adapters are unknown elsewhere, and are not passed on to a filter', () => {
  const options = { sources: ['query', 'body'], wrap: 'user', handleErrors: false, text: true }
  expect(() => checkOptions(options)).toThrow('Unknown option "sources"')
  expect(() => checkOptions(options, 'request')).toThrow('Unknown option "handleErrors"')
  expect(checkOptions(options, 'reply')).toEqual(Object.entries(options))
  expect(coreOverrides(checkOptions(options, 'reply'))).toEqual([['text', true]])
})

test.each([
  ['parserErrors', true, ['yes']],
  ['onUndeclaredRoute', 'log', ['warn', true, { body: 'warn' }, { path: 'log' }]],
])('%s is for strongParams alone, which checks it', (name, right, wrong) => {
  expect(() => checkOptions({ [name]: right }, 'reply')).toThrow('Only strongParams takes it')
  expect(checkAppOptions({ [name]: right }, 'request')).toHaveLength(1)
  for (const value of wrong) {
    expect(() => checkAppOptions({ [name]: value }, 'reply')).toThrow(`Option "${name}" must be`)
  }
})

test('a mode for one part of an undeclared route leaves the outer mode for the other', () => {
  const under = (outer, onUndeclaredRoute) =>
    override(outer, checkAppOptions({ onUndeclaredRoute }, 'request'))
  const inner = under(under(DEFAULTS, 'log'), { body: 'raise', query: undefined })
  expect(inner.onUndeclaredRoute).toEqual({ body: 'raise', query: 'log' })
})

test('undefined leaves an option as it was', () => {
  const declared = filter({ a: {} }).with({ onUnpermitted: 'raise', limits: { depth: 1 } })
  expect(() => declared.parse({ b: 1 }, { onUnpermitted: undefined })).toThrow('unpermitted')
  expect(() => declared.parse({ a: {} }, { limits: { depth: undefined } })).toThrow(
    'depth limit of 1',
  )
})

test('changing the options afterwards changes nothing', () => {
  const options = { ...QUIET, alwaysPermitted: ['b'], limits: { depth: 5 } }
  const declared = filter({ a: {} }).with(options)
  options.alwaysPermitted.push('c')
  options.limits.depth = 1
  expect(parsed(declared, { a: {}, b: 1, c: 1 })).toEqual({ result: { a: {} }, dropped: ['c'] })
})

test('options that are changed between calls are read again', () => {
  const named = filter('a')
  const options = { onUnpermitted: 'ignore' }
  expect(named.parse({ a: 1, b: 2 }, options)).toEqual({ a: 1 })
  options.onUnpermitted = 'raise'
  expect(() => named.parse({ a: 1, b: 2 }, options)).toThrow('found unpermitted parameter: b')
  options.typo = true
  expect(() => named.parse({ a: 1 }, options)).toThrow('Unknown option "typo"')
  expect(() => named.parse({ a: 1 }, null)).toThrow('Options must be an object')
})
