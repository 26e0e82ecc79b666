import { filter, ParamsError } from 'strong-parameters'
import { errorOf } from '../support/filtering'

const parse = (options) => filter('a').parse({ a: 1, b: 2 }, options)
const settled = () => new Promise((resolve) => setImmediate(resolve))
const rejecting = (reason) => () => Promise.reject(reason)

let warn: jest.SpyInstance
beforeEach(() => {
  warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => jest.restoreAllMocks())

test('a callback that rejects is logged, as text, and the call goes on', async () => {
  const logger = { warn: jest.fn() }
  expect(parse({ onUnpermitted: rejecting(new Error('down\nforged')), logger })).toEqual({ a: 1 })
  await settled()
  expect(logger.warn.mock.calls).toEqual([
    ['The onUnpermitted callback rejected: "Error: down\\nforged"'],
  ])
})

test('a logger that rejects leaves its line to the console', async () => {
  parse({ onUnpermitted: 'log', logger: { warn: rejecting(new Error('full')) } })
  await settled()
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/^Unpermitted parameter: "b".*The logger rejected: "Error: full"$/)],
  ])
})

test.each([
  ['rejects', rejecting(undefined)],
  [
    'throws',
    () => {
      throw new Error('closed')
    },
  ],
])('the rejection reaches the console if the logger %s too', async (_, write) => {
  parse({ onUnpermitted: rejecting(Object.create(null)), logger: { warn: write } })
  await settled()
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('onUnpermitted callback rejected'))
})

test.each([[undefined], [null], [0], [''], ['route']])(
  'a callback that throws %p gives an Error, which no framework takes for success',
  (thrown) => {
    const error = errorOf(() =>
      parse({
        onUnpermitted() {
          throw thrown
        },
      }),
    )
    expect(error).toBeInstanceOf(Error)
    expect(error).not.toBeInstanceOf(ParamsError)
    expect(error.cause).toBe(thrown)
  },
)
