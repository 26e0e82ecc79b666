import { list, nullable, oneOf, required } from 'strong-parameters'
import { ABSENT, refusedWith, text, under } from './support'

const plan = under(oneOf('free', 'team'))

test('a listed value passes, and an absent key stays absent', () => {
  expect(plan('team')).toEqual({ value: 'team' })
  expect(plan(text('key=free'))).toEqual({ value: 'free' })
  expect(plan(ABSENT)).toEqual({ value: undefined })
})

test.each(['admin', 'Free', ' free', '', 'toString', 1, null, ['free'], { free: 1 }])(
  'the refusal of %j lists the values, and not what was sent',
  (sent) => {
    expect(plan(sent)).toEqual({ refused: ['invalid: key must be one of "free", "team"'] })
  },
)

test('JSON must have the type of the listed value', () => {
  const size = under(oneOf(10, true))
  expect([size(10), size(true)]).toEqual([{ value: 10 }, { value: true }])
  for (const sent of ['10', 'true', 1]) expect(size(sent)).toEqual(refusedWith('one of 10, true'))
})

test.each([
  [[10, 50], 'key=50', 50],
  [[1.5], 'key=+1.50', 1.5],
  [[true], 'key=on', true],
  [[false, 'maybe'], 'key=0', false],
  [[1, '1'], 'key=1', '1'],
  [[true, 1], 'key=1', 1],
  [['a', 'b'], 'key=a&key=b', 'b'],
  [['a'], 'key=', undefined],
  [[0], 'key=', undefined],
  [['a', ''], 'key=', ''],
])('among %j, the text %s gives %j', (values, query, value) => {
  expect(under(oneOf(...values))(text(query))).toEqual({ value })
})

test('text that converts to an unlisted value is refused', () => {
  expect(under(oneOf(true))(text('key=off'))).toEqual(refusedWith('one of true'))
})

test('it stands inside the other wrappers', () => {
  expect(under(nullable(oneOf('a')))(null)).toEqual({ value: null })
  expect(under(nullable(oneOf('a')))(text('key='))).toEqual({ value: null })
  expect(under(required(oneOf('a')))(text('key='))).toEqual(refusedWith('missing'))
  expect(under(required(oneOf(false, 0)))(false)).toEqual({ value: false })
  expect(under(list(oneOf('a', 'b')))(text('key=a&key=b'))).toEqual({ value: ['a', 'b'] })
})

test('a value listed twice is named once', () => {
  expect(under(oneOf('a', 'a'))('b')).toEqual({ refused: ['invalid: key must be one of "a"'] })
})

test('declared twice, the key takes the values of both', () => {
  const role = under(oneOf('guest'), oneOf('admin'))
  expect([role('guest'), role('admin')]).toEqual([{ value: 'guest' }, { value: 'admin' }])
  expect(role('root')).toEqual(refusedWith('"guest" or one of "admin"'))
})
