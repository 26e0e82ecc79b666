import {
  either,
  filter,
  Integer,
  list,
  nullable,
  Params,
  pipe,
  record,
  required,
  withDefault,
} from 'strong-parameters'
import { z } from 'zod'
import { expected, parsed, QUIET, refusalOf, warmUp } from '../../support/filtering'

describe('an empty field under nullable', () => {
  const REFUSING = {
    'an object': { city: String },
    'an open object': {},
    'a record': record(Integer),
    'a list of rows': list({ name: String }),
    "Rails' list of rows": [['name']],
    'a Filter': filter('city'),
    'a pipe': pipe(String, z.email()),
    'a schema': z.email(),
    "an object's schema": z.object({ city: z.string() }),
    'a required string': required(String),
    alternatives: either({ id: Integer }, pipe(String, z.email())),
    'an object with a default': withDefault({ city: String }, { city: 'Oslo' }),
  }

  test.each(Object.entries(REFUSING))('is null for %s', (_, inner) => {
    const declared = filter({ a: nullable(inner) })
    for (const query of ['a=', 'a=+']) {
      expect(parsed(declared, query)).toEqual({ result: { a: null }, dropped: [] })
    }
    expect(expected(Params.fromQuery('a='), { a: nullable(inner) }).result).toBeNull()
  })

  test.each(Object.entries(REFUSING))(
    'is refused without nullable, or in JSON, for %s',
    (_, inner) => {
      expect(refusalOf(() => parsed(filter({ a: inner }), 'a='))).toHaveLength(1)
      expect(refusalOf(() => parsed(filter({ a: nullable(inner) }), { a: '' }))).toHaveLength(1)
    },
  )

  test.each([
    ['a string', String, ''],
    ['a pipe', pipe(String, z.string().max(9)), ''],
    ['a list of strings', list(String), ['']],
  ])('stays what %s makes of it', (_, inner, a) => {
    expect(parsed(filter({ a: nullable(inner) }), 'a=').result).toEqual({ a })
  })

  test('keeps its place in a list, and hides no other issue', () => {
    const declared = filter({ n: Integer, rows: list(nullable({ id: Integer })) })
    expect(parsed(declared, 'rows[0]=&rows[1][id]=2').result).toEqual({ rows: [null, { id: 2 }] })
    expect(refusalOf(() => parsed(declared, 'n=x&rows[0]=&rows[1]=x'))).toHaveLength(2)
  })

  test.each([
    [true, ''],
    [false, null],
  ])('waits for an async schema that says %s', async (verdict, a) => {
    const declared = filter({
      a: nullable(
        pipe(
          String,
          z.string().refine(async () => verdict),
        ),
      ),
    })
    expect(await declared.parseAsync(new URLSearchParams('a='))).toEqual({ a })
  })
})

describe('a required object that is empty after filtering', () => {
  const NONE = ['missing: a is required, and none of the keys sent in it is permitted']

  function refusal(inner, input) {
    const declared = filter({ a: required(inner) })
    const parse = () => declared.parse(input, QUIET)
    const cold = refusalOf(parse)
    warmUp(parse)
    expect(refusalOf(parse)).toEqual(cold)
    return cold
  }

  test.each([
    ['an object', { name: String }],
    ['a record', record(String, { keys: /^name$/ })],
    ['alternatives', either({ name: String }, { id: Integer })],
    ['a pipe', pipe({ name: String }, z.any())],
    ['a schema', z.object({ name: z.string().optional() })],
  ])('says that no key was permitted, for %s', (_, inner) => {
    expect(refusal(inner, { a: { role: '' } })).toEqual(NONE)
    expect(refusal(inner, new URLSearchParams('a[role]=admin'))).toEqual(NONE)
  })

  test('says so in expect too', () => {
    expect(refusalOf(() => expected({ a: { role: 1 } }, { a: ['name'] }))).toEqual(NONE)
  })

  test.each([
    ['no key was sent', { a: {} }],
    ['a key holds nothing', { a: { age: undefined } }],
    ['a permitted field was empty', new URLSearchParams('a[age]=&a[role]=admin')],
  ])('does not where %s', (_, input) => {
    expect(refusal({ age: Integer }, input)).toEqual(['missing: a is required'])
  })
})
