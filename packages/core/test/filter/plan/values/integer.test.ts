import { Integer, list, nullable, required } from 'strong-parameters'
import { ABSENT, refusedWith, text, under } from './support'

const integer = under(Integer)

test.each([0, -3, 12, Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER])('%d passes', (value) => {
  expect(integer(value)).toEqual({ value })
})

test.each([
  [1.5, 'invalid: key must be a whole number, but got a fraction'],
  ['2', 'invalid: key must be a whole number, but got a string'],
  [true, 'but got a boolean'],
  [null, 'but got null'],
  [[1], 'but got a list'],
  [Number.NaN, 'must be a finite number'],
])('%j is refused with the cause', (sent, cause) => {
  expect(integer(sent)).toEqual(refusedWith(cause))
})

test('a 64-bit id that JSON.parse has rounded is refused', () => {
  expect(integer(JSON.parse('9007199254740993'))).toEqual(refusedWith('digits would be lost'))
})

test.each([
  ['key=12', 12],
  ['key=+-3+', -3],
  ['key=007', 7],
  ['key=2.0', 2],
  ['key=1e3', 1000],
  ['key=1&key=2', 2],
  ['key=', undefined],
])('the text %s gives %s', (query, value) => {
  expect(integer(text(query))).toEqual({ value })
})

test.each(['1.5', '1.00000000000000001', '0x10', '1,000', 'two', '9007199254740993', '1e-1'])(
  'the text %s is refused',
  (value) => {
    expect(integer(text(`key=${value}`))).toEqual(refusedWith('invalid: key must be'))
  },
)

test('it stands inside the other wrappers', () => {
  expect(under(required(Integer))(0)).toEqual({ value: 0 })
  expect(under(required(Integer))(ABSENT)).toEqual(refusedWith('missing'))
  expect(under(nullable(Integer))(text('key='))).toEqual({ value: null })
  expect(under(list(Integer))([1, 2.5])).toEqual(refusedWith('key[1] must be a whole number'))
})

test('declared again as a Number, the key takes fractions too', () => {
  expect(under(Integer, Number)(1.5)).toEqual({ value: 1.5 })
})
