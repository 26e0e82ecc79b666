import { Params } from 'strong-parameters'
import { nestForm } from '../../src/form/form'
import { DEFAULTS } from '../../src/options/settings'
import { refusalOf } from '../support/filtering'

const nested = (form) => new Params(form, { text: true }).toUnsafeObject()

test.each([
  [{ 'a[b]': '1', 'a[c][]': ['2', '3'], d: undefined }, { a: { b: '1', c: ['2', '3'] } }],
  [{ 'a[]': '1' }, { a: ['1'] }],
  [
    { 'a[]': [], 'b[c]': [] },
    { a: [], b: { c: [] } },
  ],
  [{ 'a[b]': ['0', '1'] }, { a: { b: ['0', '1'] } }],
  [
    { 'a[][b]': ['1', '2'], 'a[][c]': ['3', '4'] },
    {
      a: [
        { b: '1', c: '3' },
        { b: '2', c: '4' },
      ],
    },
  ],
  [{ 'a[][b]': '1', 'a[][c][]': ['2', '3'] }, { a: [{ b: '1', c: ['2', '3'] }] }],
  [{ 'a[][c][]': ['2', '3'] }, { a: [{ c: ['2', '3'] }] }],
])('the flat form %j is nested', (form, result) => {
  expect(nested(form)).toStrictEqual(result)
})

test.each([
  [{ 'a[c]': '2', a: { b: '1' } }, { a: { b: '1', c: '2' } }],
  [{ a: ['1'], 'a[]': '2' }, { a: ['1', '2'] }],
  [{ a: { '[b][c]': '1' } }, { a: { b: { c: '1' } } }],
  [{ a: { '[b][': '1', 'c[d]': '2' } }, { a: { '[b][': '1', 'c[d]': '2' } }],
  [{ a: [{ b: '1' }, ['2']] }, { a: [{ b: '1' }, ['2']] }],
])('the partly nested form %j is finished', (form, result) => {
  expect(nested(form)).toStrictEqual(result)
})

test.each([
  [{ '': { '[a][]': '1' } }, { '': { a: ['1'] } }],
  [{ '': { '[a][]': [] } }, { '': { a: [] } }],
  [{ 'a[': { '[b][c]': '1' } }, { 'a[': { b: { c: '1' } } }],
])('an unsplit tail under an odd root key, %j, is nested like any other', (form, result) => {
  expect(nested(form)).toStrictEqual(result)
})

test.each([
  [{ 'a[][b]': ['1', '2'], 'a[][c]': '3' }, 'a has columns of unequal length'],
  [{ 'a[][b]': ['1', '2'], 'a[][c][]': ['3', '4'] }, 'a has columns of unequal length'],
  [{ a: '1', 'a[b]': '2' }, 'a is used both as a value and as a branch'],
  [{ a: { b: '1', '[b][c]': '2' } }, 'a[b] is used both as a value and as a branch'],
])('%j is malformed', (form, message) => {
  expect(refusalOf(() => nested(form))).toEqual([expect.stringContaining(`malformed: ${message}`)])
})

test('a parser that makes rows only from indexes keeps them, so that files can join their row', () => {
  const fields = Object.entries({ a: [{ b: '1' }], 'a[0][c]': '2' })
  const parser = { indexesRows: true, listsLoneValues: false }
  expect(nestForm(fields, DEFAULTS, parser)).toEqual({ a: { 0: { b: '1', c: '2' } } })
})

test('JSON keys are never nested', () => {
  expect(new Params({ 'a[b]': 1 }).toUnsafeObject()).toEqual({ 'a[b]': 1 })
})

test.each(['constructor', 'toString'])(
  'an empty column under %s does not bring out the inherited member',
  (key) => {
    expect(Object.keys(nested({ [key]: { '[][b]': [] } }))).toEqual([])
  },
)

test('a list beside an empty column is refused, not lost', () => {
  expect(() => nested({ 'a[][b]': [], 'a[][c][]': '1' })).toThrow('a has columns of unequal length')
})
