import { type } from 'arktype'
import {
  filter,
  Integer,
  list,
  nullable,
  optional,
  pipe,
  required,
  withDefault,
} from 'strong-parameters'
import * as v from 'valibot'
import { z } from 'zod'
import { expected } from '../../../support/filtering'
import { standardSchema } from '../../../support/outcome'
import { ABSENT, refusedWith, text, under } from './support'

const boxed = standardSchema((value) => ({ value: { boxed: value } }))

test.each([
  ['Zod', z.number().max(100)],
  ['Valibot', v.pipe(v.number(), v.maxValue(100))],
  ['ArkType', type('number <= 100')],
])('%s judges the converted value', (_, schema) => {
  const limit = under(pipe(Integer, schema))
  expect(limit(text('key=100'))).toEqual({ value: 100 })
  expect(limit(text('key=101'))).toEqual(refusedWith('100'))
  expect(limit(7)).toEqual({ value: 7 })
})

test("the result is the schema's output for the filtered value, and drops are reported", () => {
  expect(under(pipe({ a: Integer }, boxed))(text('key[a]=1&key[admin]=1'))).toEqual({
    value: { boxed: { a: 1 } },
    dropped: ['key.admin'],
  })
})

test('the schema never sees an absent key, or a value that was refused', () => {
  const validate = jest.fn((value) => ({ value }))
  const spied = under(pipe(Integer, standardSchema(validate)))
  expect([spied(ABSENT), spied(text('key='))]).toEqual([{ value: undefined }, { value: undefined }])
  expect(spied(1.5)).toEqual(refusedWith('fraction'))
  expect(validate).not.toHaveBeenCalled()
})

test("the schema's issues have full paths", () => {
  const rows = under(pipe(list({ n: Integer }), z.array(z.object({ n: z.number().min(1) }))))
  const made = filter({
    rows: pipe(list({ n: Integer }), z.array(z.object({ n: z.int().min(1) }))),
  })
  expect(rows([{ n: 1 }])).toEqual({ value: [{ n: 1 }] })
  const { issues } = made['~standard'].validate({ rows: [{ n: 1 }, { n: 0 }] })
  expect(issues.map(({ path }) => path)).toEqual([['rows', 1, 'n']])
})

test('what is inside it applies before the schema', () => {
  expect(under(pipe(required(String), boxed))(' ')).toEqual(refusedWith('missing'))
  expect(under(pipe(required(String), boxed))(ABSENT)).toEqual(refusedWith('missing'))
  expect(under(pipe(withDefault(Integer, 1), boxed))(ABSENT)).toEqual({ value: { boxed: 1 } })
  expect(under(pipe(nullable(Integer), boxed))(null)).toEqual({ value: { boxed: null } })
  expect(under(pipe(pipe(Integer, boxed), boxed))(1)).toEqual({ value: { boxed: { boxed: 1 } } })
})

test('what is around it applies to the key', () => {
  expect(under(nullable(pipe(Integer, boxed)))(null)).toEqual({ value: null })
  expect(under(nullable(pipe(Integer, boxed)))(text('key='))).toEqual({ value: null })
  expect(under(required(pipe(Integer, boxed)))(ABSENT)).toEqual(refusedWith('missing'))
})

test('at the root of expect, optional and a blank default inside it hold', () => {
  expect(expected({}, { key: pipe(optional(Integer), boxed) }).result).toBeUndefined()
  const tags = pipe(withDefault(list(String), []), z.array(z.string()))
  expect(expected({}, { tags }).result).toEqual([])
})

test('its schema may be a filter, of fields or of a whole schema', () => {
  for (const last of [filter({ a: required(Integer) }), filter(z.object({ a: z.int() }))]) {
    const value = under(pipe({ a: Number }, last))
    expect(value({ a: 1 })).toEqual({ value: { a: 1 } })
    expect(value({ a: 1.5 }).refused).toHaveLength(1)
  }
})

test('declaring the key again is an alternative, which the schema does not see', () => {
  const value = under(pipe(['a'], boxed), ['b'])
  expect(value({ a: 1 })).toEqual({ value: { boxed: { a: 1 } } })
  expect(value({ b: 1 })).toEqual({ value: { b: 1 } })
})

test('a filter that is spread twice keeps its pipe once', () => {
  const made = filter({ key: pipe(Integer, z.number().max(5)) })
  expect(filter(made, made).toJSONSchema()).toEqual(made.toJSONSchema())
})
