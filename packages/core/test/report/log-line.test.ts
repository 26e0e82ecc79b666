import { filter, Params } from 'strong-parameters'

function linesOf(input, filters, options = {}) {
  const lines = []
  const logger = { warn: (...line) => lines.push(...line) }
  new Params(input, { onUnpermitted: 'log', logger, ...options }).permit(filters)
  return lines
}

test('one line names every dropped path, and no value', () => {
  expect(
    linesOf(
      { user: { pets: [{ owner: 'secret' }] }, admin: 'secret' },
      { user: { pets: [['name']] } },
    ),
  ).toEqual(['Unpermitted parameters: "user[pets][0][owner]", "admin"'])
})

test('nothing is logged when nothing was dropped', () => {
  expect(linesOf({ a: 1 }, 'a')).toEqual([])
})

test('twenty keys are named and the rest counted', () => {
  const [line] = linesOf(
    Object.fromEntries(Array.from({ length: 25 }, (_, at) => [`k${at}`, 1])),
    [],
  )
  expect(line).toMatch(/^Unpermitted parameters: "k0", .*"k19" and 5 more$/)
})

test('a key cannot forge a line, leave its quotes or flood the log', () => {
  expect(linesOf({ 'a"\nERROR': 1, ['k'.repeat(1e5)]: 1 }, [])).toEqual([
    String.raw`Unpermitted parameters: "a\"\nERROR", "${'k'.repeat(64)}…"`,
  ])
})

test('the context follows, escaped, with objects left out', () => {
  const context = { job: 'a\nb', 'x\n': 2, user: { password: 'secret' }, route: undefined }
  expect(linesOf({ a: 1 }, [], { context })).toEqual([
    String.raw`Unpermitted parameter: "a". Context: job: "a\nb", x\n: "2", user: [object]`,
  ])
})

test('the logger is called as a method', () => {
  const logger = {
    lines: [],
    warn(line) {
      this.lines.push(line)
    },
  }
  filter().parse({ a: 1 }, { onUnpermitted: 'log', logger })
  expect(logger.lines).toEqual(['Unpermitted parameter: "a"'])
})

describe('hints', () => {
  const DECLARED = ['id', 'name', 'names', 'email', 'firstName', 'description']

  test.each([
    ['nmae', 'name'],
    ['emal', 'email'],
    ['emaill', 'email'],
    ['Names', 'names'],
    ['first_name', 'firstName'],
    ['discriptoin', 'description'],
    ['ID', 'id'],
  ])('%s is a near miss of %s', (sent, meant) => {
    expect(linesOf({ [sent]: 1 }, DECLARED)).toEqual([
      `Unpermitted parameter: "${sent}" (did you mean "${meant}"?)`,
    ])
  })

  test.each(['admin', 'is', 'role', 'lastName'])('%s is no near miss', (sent) => {
    expect(linesOf({ [sent]: 1 }, DECLARED)).toEqual([`Unpermitted parameter: "${sent}"`])
  })

  test('a list that met an object filter is pointed to [[…]]', () => {
    const warn = jest.fn()
    const params = new Params(
      { user: { name: 'Ada', pets: [{ name: 'Rex' }] } },
      { onUnpermitted: 'log', logger: { warn } },
    )
    params.expect({ user: ['name', { pets: ['name'] }] })
    expect(warn.mock.calls).toEqual([
      [
        'Unpermitted parameter: "user[pets]" (a list met an object filter; declare a list of objects as [[…]])',
      ],
    ])
  })

  test('any other wrong shape says what was wanted', () => {
    expect(linesOf({ a: {}, b: [{}] }, ['a', { b: [] }])).toEqual([
      'Unpermitted parameters: "a" (must be a scalar, but got an object), "b" (must be a list of scalars, but holds something else)',
    ])
  })
})
