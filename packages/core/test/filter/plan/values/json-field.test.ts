import {
  either,
  filter,
  Integer,
  jsonField,
  list,
  nullable,
  optional,
  Params,
  required,
  UploadedFile,
  withDefault,
} from 'strong-parameters'
import { errorOf, expected, QUIET } from '../../../support/filtering'
import { ABSENT, refusedWith, text, under } from './support'

const field = (json) => text({ key: json })
const meta = under(jsonField({ title: required(String), size: Integer }))

test('JSON in a text field is filtered, and its drops have full paths', () => {
  expect(meta(field('{"title":"Hi","size":2,"admin":true,"__proto__":{"a":1}}'))).toEqual({
    value: { title: 'Hi', size: 2 },
    dropped: ['key.admin', 'key.__proto__'],
  })
})

test('what is inside is JSON, and gets no text rules', () => {
  expect(meta(field('{"title":"Hi","size":"2"}'))).toEqual(refusedWith('key[size] must be a whole'))
  expect(under(jsonField(list(Integer)))(field('1'))).toEqual(refusedWith('must be a list'))
})

test.each(['{"title":', "{'title':'Hi'}", 'undefined'])('the text %s is refused', (sent) => {
  expect(meta(field(sent))).toEqual({ refused: ['invalid: key must be JSON, but got other text'] })
})

test('a value that is decoded already, or a string of it in JSON, passes too', () => {
  const value = { title: 'Hi' }
  expect(meta(value)).toEqual({ value })
  expect(meta(JSON.stringify(value))).toEqual({ value })
  expect(under(jsonField(String))('"Hi"')).toEqual({ value: '"Hi"' })
  expect(under(jsonField(String))(field('"Hi"'))).toEqual({ value: 'Hi' })
})

test('an empty field is absent', () => {
  expect(meta(field(''))).toEqual({ value: undefined })
  expect(meta(ABSENT)).toEqual({ value: undefined })
})

describe.each([
  ['inside', (wrap) => jsonField(wrap(['a']))],
  ['around', (wrap) => wrap(jsonField(['a']))],
])('%s it', (_, place) => {
  test('required refuses an absent or blank value', () => {
    for (const sent of [ABSENT, field(''), field('{}'), field('null')]) {
      expect(under(place(required))(sent)).toEqual(refusedWith('missing'))
    }
  })

  test('nullable takes null, also under required', () => {
    for (const sent of [null, field('null'), field('')]) {
      expect(under(required(place(nullable)))(sent)).toEqual({ value: null })
    }
  })

  test('withDefault fills an absent or empty field', () => {
    const value = under(place((inner) => withDefault(inner, { a: 1 })))
    for (const sent of [ABSENT, field('')]) expect(value(sent)).toEqual({ value: { a: 1 } })
  })

  test('optional holds at the root of expect', () => {
    expect(expected({}, { key: place(optional) }).result).toBeUndefined()
  })
})

test('repeated fields are the items of a list, and it may be an alternative', () => {
  const rows = under(list(jsonField({ a: Integer })))
  expect(rows(text('key={"a":1}&key={"a":2}'))).toEqual({ value: [{ a: 1 }, { a: 2 }] })
  const value = under(either(jsonField(['a']), String))
  expect([value(field('{"a":1}')), value(field('{a'))]).toEqual([
    { value: { a: 1 } },
    { value: '{a' },
  ])
})

test('declared twice, the key gets the union of the fields', () => {
  expect(under(jsonField(['a']), jsonField(['b']))(field('{"a":1,"b":2,"c":3}'))).toEqual({
    value: { a: 1, b: 2 },
    dropped: ['key.c'],
  })
})

test('fields declared for the key without it join it, however they are sent', () => {
  for (const value of [under(jsonField(['a']), ['b']), under(['b'], jsonField(['a']))]) {
    for (const sent of [
      field('{"a":"1","b":"2"}'),
      text('key[a]=1&key[b]=2'),
      { a: '1', b: '2' },
    ]) {
      expect(value(sent)).toEqual({ value: { a: '1', b: '2' } })
    }
  }
  expect(under(jsonField(list(String)), list(String))(text('key=a'))).toEqual({ value: ['a'] })
})

test('the depth limit counts inside it', () => {
  const params = Params.fromQuery(`key=${'{"a":'.repeat(5000)}1${'}'.repeat(5000)}`)
  expect(errorOf(() => params.expect({ key: jsonField({}) })).issues[0].code).toBe('malformed')
})

test('parseAsync reads it from a Blob beside a file, which parse refuses', async () => {
  const form = new FormData()
  form.set('meta', new Blob(['{"title":"Hi","admin":1}'], { type: 'application/json' }))
  form.set('file', new Blob(['abc']), 'a.txt')
  const made = filter({ meta: jsonField(['title']), file: UploadedFile }).with(QUIET)
  const { meta, file } = await made.parseAsync(form)
  expect([meta, file.size]).toEqual([{ title: 'Hi' }, 3])
  expect(() => made.parse(form)).toThrow('meta must be JSON in a text field, but got a file')
})
