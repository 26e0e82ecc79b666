import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import {
  filter,
  ParameterMissing,
  Params,
  required,
  UnpermittedParameters,
} from 'strong-parameters'
import { errorOf, QUIET, warmUp } from '../support/filtering'

const INPUT = { a: 1, b: 2 }
const ISSUE = { code: 'unpermitted', path: ['b'], message: 'b is not permitted' }

let warn: jest.SpyInstance
beforeEach(() => {
  warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => jest.restoreAllMocks())

describe('the default', () => {
  const setEnvironment = (NODE_ENV) => jest.replaceProperty(process, 'env', { NODE_ENV })

  test.each([
    [undefined, 2],
    ['development', 2],
    ['production', 0],
  ])('when NODE_ENV is %s, two calls write %i lines to the console', (name, lines) => {
    setEnvironment(name)
    filter('a').parse(INPUT)
    new Params(INPUT).permit('a')
    expect(warn).toHaveBeenCalledTimes(lines)
  })

  test('is fixed when a filter is made', () => {
    setEnvironment('production')
    const declared = filter('a')
    setEnvironment('development')
    declared.parse(INPUT)
    expect(warn).not.toHaveBeenCalled()
  })
})

test("'ignore' and 'raise' write nothing", () => {
  expect(filter('a').parse(INPUT, QUIET)).toEqual({ a: 1 })
  expect(() => filter('a').parse(INPUT, { onUnpermitted: 'raise' })).toThrow(UnpermittedParameters)
  expect(warn).not.toHaveBeenCalled()
})

describe('a callback', () => {
  test('gets the issues and the context, once for a call that drops something', () => {
    const onUnpermitted = jest.fn()
    const declared = filter('a').with({ onUnpermitted })
    declared.parse({ a: 1 })
    declared.parse(INPUT)
    declared.parse(INPUT, { context: { job: 'import' } })
    expect(onUnpermitted.mock.calls).toEqual([
      [[ISSUE], {}],
      [[ISSUE], { job: 'import' }],
    ])
  })

  test('gets every issue, past the 100 of an error', () => {
    const onUnpermitted = jest.fn()
    filter().parse({ ...Array(150).fill(1) }, { onUnpermitted })
    expect(onUnpermitted.mock.calls[0][0]).toHaveLength(150)
  })

  test('hears of dropped keys even when the call is refused', () => {
    const onUnpermitted = jest.fn()
    expect(() => filter({ a: required() }).parse({ b: 2 }, { onUnpermitted })).toThrow(
      ParameterMissing,
    )
    expect(onUnpermitted.mock.calls).toEqual([[[ISSUE], {}]])
  })

  test('may refuse the call by throwing', () => {
    const refusal = new Error('Forbidden')
    const onUnpermitted = () => {
      throw refusal
    }
    expect(errorOf(() => filter('a').parse(INPUT, { onUnpermitted }))).toBe(refusal)
  })
})

describe('the diagnostics channel', () => {
  const CHANNEL = 'strong-parameters:unpermitted'

  function eventsOf(call) {
    const events = []
    const listener = (event) => events.push(event)
    subscribe(CHANNEL, listener)
    try {
      call()
    } catch (error) {
      if (!(error instanceof UnpermittedParameters)) throw error
    } finally {
      unsubscribe(CHANNEL, listener)
    }
    return events
  }

  test.each(['ignore', 'log', 'raise', () => {}])(
    'gets the issues and the context under %p',
    (onUnpermitted) => {
      const context = { job: 'import' }
      expect(eventsOf(() => filter('a').parse(INPUT, { onUnpermitted, context }))).toEqual([
        { issues: [ISSUE], context },
      ])
    },
  )

  test('gets nothing when nothing was dropped', () => {
    expect(eventsOf(() => filter('a', 'b').parse(INPUT))).toEqual([])
  })

  test('reaches a subscriber that came after the filter had warmed up', () => {
    const declared = filter('a').with(QUIET)
    warmUp(() => declared.parse(INPUT))
    expect(eventsOf(() => declared.parse(INPUT))).toEqual([{ issues: [ISSUE], context: {} }])
  })
})
