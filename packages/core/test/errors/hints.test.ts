import { filter, list, Params, required } from 'strong-parameters'
import { errorOf, refusalOf } from '../support/filtering'

test('a missing key comes with the sent key that nearly matches it, at any depth', () => {
  const declared = filter({ user: { account: required(String) } })
  expect(
    errorOf(() => declared.parse({ user: { acount: 'x' } }, { onUnpermitted: 'ignore' })).message,
  ).toMatch(/: user\[account\] \(did you mean "acount"\?\)$/)
})

test.each([[{ account: '', acount: 'x' }], [{ other: 'x' }]])('but not for %j', (sent) => {
  expect(errorOf(() => new Params(sent).require('account')).message).toMatch(/: account$/)
})

describe('a dotted name that would nest', () => {
  const declared = filter({ user: ['name'], lines: list(['sku']) }).with({ onUnpermitted: 'raise' })

  test.each(['user.name=a', 'lines[0].sku=a', 'lines.0.sku=a'])(
    'suggests allowDots: %s',
    (query) => {
      expect(refusalOf(() => declared.parse(new URLSearchParams(query)))).toEqual([
        expect.stringContaining('dotted names nest only with the option allowDots'),
      ])
    },
  )

  test('suggests it in the log too', () => {
    const warn = jest.fn()
    declared.parse(Params.fromQuery('user.name=a'), { onUnpermitted: 'log', logger: { warn } })
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('option allowDots'))
  })

  test('is an ordinary key in JSON, or where its first step is undeclared', () => {
    expect(refusalOf(() => declared.parse({ 'user.name': 'a' }))).toEqual([
      'unpermitted: user.name is not permitted',
    ])
    expect(refusalOf(() => declared.parse(new URLSearchParams('go.x=1')))).toEqual([
      'unpermitted: go.x is not permitted',
    ])
  })
})

test('a value without a name is logged as one empty key', () => {
  const warn = jest.fn()
  filter('q').parse({ q: '1', '': 'Go' }, { onUnpermitted: 'log', logger: { warn } })
  expect(warn.mock.calls).toEqual([['Unpermitted parameter: ""']])
})
