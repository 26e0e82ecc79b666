import { filter, Params } from 'strong-parameters'
import { watch } from '../support/filtering'

const AT = filter({ at: Date })

test.each([
  ['2027-03-04T09:30:00+02:00', '2027-03-04T07:30:00Z'],
  ['2027-03-04T09:30+0530', '2027-03-04T04:00:00Z'],
  ['2027-03-04+09:30:00.250+02', '2027-03-04T07:30:00.250Z'],
  ['2027-03-04+09:30', '2027-03-04T09:30:00Z'],
])('%s is read though its + arrives as a space', (sent, instant) => {
  expect(AT.parse(Params.fromQuery(`at=${sent}`))).toEqual({ at: new Date(instant) })
})

test('the + of an exponent may arrive as a space too', () => {
  expect(filter({ n: Number }).parse(Params.fromQuery('n=1.5e+3'))).toEqual({ n: 1500 })
})

test('a space stands for no sign in JSON, nor before what is no offset', () => {
  expect(() => AT.parse({ at: '2027-03-04T09:30:00 02:00' })).toThrow('must be a real date')
  expect(() => AT.parse(Params.fromQuery('at=2027-03-04T09:30+25'))).toThrow('must be a real date')
})

test.each([['q=1&=Go'], [new URLSearchParams('q=1&=Go')]])(
  'Params.fromQuery drops and reports a value without a name (%#)',
  (query) => {
    const read = watch((options) => Params.fromQuery(query, options).toUnsafeObject())
    expect(read).toEqual({ result: { q: '1' }, dropped: [''] })
  },
)
