import { either, filter, list, Params, record, required } from 'strong-parameters'
import { errorOf, QUIET, warmUp, whilePolluted } from '../support/filtering'

const many = (count, make) => Array.from({ length: count }, (_, at) => make(at))

/** Counts how often a key of these objects is read. */
function counted() {
  const counter = {
    reads: 0,
    object: (key, value) =>
      Object.defineProperty({}, key, {
        enumerable: true,
        get() {
          counter.reads++
          return value
        },
      }),
  }
  return counter
}

describe.each(['cold', 'warm'])('a %s filter', (state) => {
  function ready(...filters) {
    const declared = filter(...filters)
    if (state === 'warm') warmUp(() => declared.parse({}, QUIET))
    return declared
  }

  test('gives a callback every dropped key of a flood, as ordinary issues', () => {
    const rows = many(3000, (at) => ({ a: 1, [`k${at}`]: 1 }))
    let heard = []
    const onUnpermitted = (issues) => {
      heard = issues
    }
    const declared = ready({ p: { rows: [['a']] } })
    whilePolluted({ value: 1 }, () => declared.parse({ p: { rows }, q: 1 }, { onUnpermitted }))
    const expected = [
      ...many(3000, (at) => ({
        code: 'unpermitted',
        path: ['p', 'rows', at, `k${at}`],
        message: `p[rows][${at}][k${at}] is not permitted`,
      })),
      { code: 'unpermitted', path: ['q'], message: 'q is not permitted' },
    ]
    expect(heard.map((issue) => ({ ...issue }))).toEqual(expected)
    expect(JSON.stringify(heard)).toBe(JSON.stringify(expected))
  })

  test('still hears of dropped keys once the refusal is full', () => {
    const rows = [...many(500, () => ({})), { b: 1 }]
    const onUnpermitted = jest.fn()
    const declared = ready({ rows: list({ a: required(String) }) })
    expect(errorOf(() => declared.parse({ rows }, { onUnpermitted })).issues).toHaveLength(100)
    expect(onUnpermitted.mock.calls[0][0].map(({ path }) => path)).toEqual([['rows', 500, 'b']])
  })

  test('counts all that it does not name', () => {
    const input = Object.fromEntries(many(5000, (at) => [`k${at}`, 1]))
    const warn = jest.fn()
    expect(() => ready('a').parse(input, { onUnpermitted: 'raise' })).toThrow('k9 and 4990 more')
    ready('a').parse(input, { onUnpermitted: 'log', logger: { warn } })
    expect(warn).toHaveBeenCalledWith(expect.stringMatching(/"k19" and 4980 more$/))
  })

  test('stops reading once a hundred keys are missing and nobody listens', () => {
    const counter = counted()
    const rows = many(5000, () => counter.object('b', 1))
    const declared = ready({ rows: list({ a: required(String), b: Number }) })
    expect(errorOf(() => declared.parse({ rows }, QUIET)).issues).toHaveLength(100)
    expect(counter.reads).toBeLessThanOrEqual(200)
  })
})

test('an alternative that fails is not read to its end', () => {
  const counter = counted()
  const rows = many(1000, () => counter.object('a', 0))
  const declared = filter({ r: list(record(String)) }, { r: list(record(Number)) })
  expect(declared.parse({ r: rows }).r).toHaveLength(1000)
  expect(counter.reads).toBeLessThan(2100)
})

test.each(['filter', 'permit'])('nested alternatives do not multiply the work of %s', (mode) => {
  const nested = (depth) =>
    depth === 0 ? ['x'] : [{ a: nested(depth - 1) }, { a: record({ a: nested(depth - 1) }) }]
  const readsAt = (depth) => {
    const counter = counted()
    let input = counter.object('x', 1)
    input.stray = 1
    for (let level = 0; level < depth; level++) input = { a: input }
    const onUnpermitted = jest.fn()
    if (mode === 'filter') filter(nested(depth)).parse(input, { onUnpermitted })
    else new Params(input, { onUnpermitted }).permit(nested(depth))
    expect(onUnpermitted.mock.calls[0][0].at(-1).path.at(-1)).toBe('stray')
    return counter.reads
  }
  expect(readsAt(11)).toBeLessThan(readsAt(4) * 5)
})

test('an object that stands in two places is filtered for each', () => {
  const level = (inner) => [{ a: inner }, { a: record(Number) }]
  const shared = { a: { a: { a: { x: 1, y: 2 } } } }
  const inner = level(level(level(['x'])))
  const onUnpermitted = jest.fn()
  const declared = filter({ r: { p: inner, q: inner } }, { r: String })
  const { r } = declared.parse({ r: { p: shared, q: shared } }, { onUnpermitted })
  expect(r.p).toEqual(r.q)
  expect(r.p.a).not.toBe(r.q.a)
})

test('nested uses of either do not multiply the work', () => {
  const nested = (depth) => {
    if (depth === 0) return { x: Number }
    const inner = nested(depth - 1)
    return { a: either(inner, { ...inner, b: String }) }
  }
  const readsAt = (depth) => {
    const counter = counted()
    const innermost = Object.assign(counter.object('x', 1), { stray: 1 })
    const input = many(depth, () => 0).reduce((a) => ({ a }), innermost)
    filter(nested(depth)).parse(input, QUIET)
    return counter.reads
  }
  expect(readsAt(11)).toBeLessThan(readsAt(4) * 5)
})
