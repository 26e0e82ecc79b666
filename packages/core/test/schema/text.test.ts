import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import {
  filter,
  InvalidFilter,
  list,
  nullable,
  optional,
  Params,
  required,
  withDefault,
} from 'strong-parameters'
import * as v from 'valibot'
import { z } from 'zod'
import { SEGMENTS, TEXT, tag } from '../../src/data/tags'
import { errorOf, parsed } from '../support/filtering'
import { outcomeOf } from './support'

const read = (declared, query) => parsed(declared, query).result

describe.each([
  {
    library: 'Zod',
    form: z.object({
      page: z.int().max(100).default(1),
      on: z.boolean().optional(),
      at: z.date().optional(),
      age: z.number().nullable().optional(),
      code: z.string().optional(),
      email: z.email().optional(),
      size: z.literal([1, 'all']).optional(),
      ids: z.array(z.number()).optional(),
      rows: z.array(z.object({ sku: z.string(), count: z.number() })).optional(),
    }),
    count: z.number(),
  },
  {
    library: 'Valibot',
    form: toStandardJsonSchema(
      v.object({
        page: v.optional(v.pipe(v.number(), v.integer(), v.maxValue(100)), 1),
        on: v.optional(v.boolean()),
        at: v.optional(v.date()),
        age: v.nullish(v.number()),
        code: v.optional(v.string()),
        email: v.optional(v.pipe(v.string(), v.email())),
        size: v.optional(v.picklist([1, 'all'])),
        ids: v.optional(v.array(v.number())),
        rows: v.optional(v.array(v.object({ sku: v.string(), count: v.number() }))),
      }),
    ),
    count: toStandardJsonSchema(v.number()),
  },
  {
    library: 'ArkType',
    form: type({
      page: 'number.integer <= 100 = 1',
      'on?': 'boolean',
      'at?': 'Date',
      'age?': 'number | null',
      'code?': 'string',
      'email?': 'string.email',
      'size?': "1 | 'all'",
      'ids?': 'number[]',
      'rows?': type({ sku: 'string', count: 'number' }).array(),
    }),
    count: type('number'),
  },
])('text for a $library schema', ({ form, count }) => {
  const declared = filter(form)
  const rows = [
    { sku: '1', count: 2 },
    { sku: '3', count: 4 },
  ]

  test.each([
    ['page=2&code=007', { page: 2, code: '007' }],
    ['on=yes&size=1', { on: true, size: 1 }],
    ['on=0&on=1&code=a&code=b', { on: true, code: 'b' }],
    ['at=2026-01-31', { at: new Date('2026-01-31') }],
    ['page=&on=+&at=&email=&size=&code=&age=', { code: '', age: null }],
    ['ids=1', { ids: [1] }],
    ['ids=', { ids: [] }],
    ['ids[]=1&ids[]=&ids[]=3', { ids: [1, 3] }],
    ['ids[10]=2&ids[9]=1', { ids: [1, 2] }],
    ['rows[0][sku]=1&rows[0][count]=2&rows[5][sku]=3&rows[5][count]=4', { rows }],
    ['rows[][sku]=1&rows[][count]=2&rows[][sku]=3&rows[][count]=4', { rows }],
    ['rows[sku]=1&rows[count]=2&rows[sku]=3&rows[count]=4', { rows }],
  ])('reads %s', (query, result) => {
    expect(parsed(declared, query)).toEqual({ result: { page: 1, ...result }, dropped: [] })
  })

  test.each([
    ['page=two', 'invalid page'],
    ['page=101', 'invalid page'],
    ['page=1.5', 'invalid page'],
    ['page[]=1', 'invalid page'],
    ['page[a]=1', 'invalid page'],
    ['ids[0]=1&ids[a]=2', 'invalid ids'],
    ['ids[]=&ids[]=x', 'invalid ids.1'],
    ['rows[7][sku]=a&rows[7][count]=', 'missing rows.7.count'],
  ])('refuses %s, at the path that was sent', (query, issue) => {
    expect(outcomeOf(declared, query).refused).toEqual([issue])
  })

  test('reports a key in a row under the index that was sent', () => {
    expect(parsed(declared, 'rows[7][sku]=a&rows[7][count]=1&rows[7][x]=1').dropped).toEqual([
      'rows.7.x',
    ])
  })

  test('does not guess the rows of unequal columns', () => {
    const query = new URLSearchParams('rows[sku]=1&rows[sku]=2&rows[count]=2')
    expect(() => declared.parse(query)).toThrow(/rows has columns of unequal length/)
  })

  test('converts nothing in JSON, even beside text', () => {
    expect(outcomeOf(declared, { page: '2' }).refused).toEqual(['invalid page'])
    const mixed = Params.fromQuery('page=2').merge({ on: 'yes' })
    expect(outcomeOf(declared, mixed).refused).toEqual(['invalid on'])
  })

  test('is converted under a key, where a blank is absent', () => {
    expect(read(filter({ count }), 'count=2')).toEqual({ count: 2 })
    expect(outcomeOf(filter({ count }), 'count=').refused).toEqual(['missing count'])
    expect(outcomeOf(filter({ count: required(count) }), 'count=').refused).toEqual([
      'missing count',
    ])
    expect(read(filter({ count }).partial(), 'count=')).toEqual({})
    const wrapped = filter({
      a: optional(count),
      b: nullable(count),
      c: withDefault(count, 5),
      d: list(count),
    })
    expect(read(wrapped, 'a=&b=&c=&d[]=&d[]=1')).toEqual({ b: null, c: 5, d: [1] })
  })
})

test('a schema runs once on text that it takes, and twice at most', () => {
  const seen = jest.fn((value) => value)
  const declared = filter(z.preprocess(seen, z.object({ a: z.string(), n: z.number().optional() })))
  for (const [query, runs] of [
    ['a=1', 1],
    ['a=1&n=1', 2],
    ['a=1&n=x', 1],
    ['n=1', 2],
  ]) {
    seen.mockClear()
    outcomeOf(declared, query)
    expect([query, seen.mock.calls.length]).toEqual([query, runs])
  }
})

test('what a schema takes as text is not converted when a neighbour is', () => {
  const schema = z.object({
    cents: z.preprocess((text) => Number(text.replace('.', '')), z.number()),
    either: z.union([z.number(), z.string()]),
    flag: z.coerce.boolean(),
    n: z.number(),
  })
  const result = { cents: 150, either: '1', flag: true, n: 1 }
  expect(read(filter(schema), 'cents=1.50&either=1&flag=0&n=1')).toEqual(result)
  expect(
    read(filter({ r: z.array(schema) }), 'r[0][cents]=1.50&r[0][either]=1&r[0][flag]=0&r[0][n]=1'),
  ).toEqual({ r: [result] })
})

test('text that a preprocess has read and the schema refused is not read another way', () => {
  const cents = z.preprocess(
    (sent) => (typeof sent === 'string' ? sent * 100 : sent),
    z.number().max(100),
  )
  expect(outcomeOf(filter({ cents }), 'cents=50').refused).toEqual(['invalid cents'])
})

test('text that a preprocess leaves as text is converted, if it can take the result', async () => {
  const passing = z.preprocess((sent) => (sent === '-' ? undefined : sent), z.number().optional())
  expect(read(filter({ passing }), 'passing=5')).toEqual({ passing: 5 })
  const trimming = filter({ n: z.preprocess((sent) => sent.trim(), z.number()) })
  expect(outcomeOf(trimming, 'n=5').refused).toEqual(['invalid n'])
  await expect(trimming.parseAsync(new URLSearchParams('n=5'))).rejects.toMatchObject({
    status: 400,
  })
})

test("a refinement that throws on the converted value is the app's mistake", () => {
  const n = z.number().refine((value) => value.no.such)
  expect(() => filter({ n }).parse(new URLSearchParams('n=1'))).toThrow(InvalidFilter)
})

test('a blank string that must be sent keeps the message that the schema has for it', () => {
  const name = z.string().min(1, 'Name is required')
  const query = new URLSearchParams('name=')
  for (const declared of [
    filter({ name }),
    filter({ name }).partial(),
    filter(z.object({ name })),
  ]) {
    expect(errorOf(() => declared.parse(query)).issues).toMatchObject([
      { message: 'Name is required' },
    ])
  }
})

describe('a union', () => {
  const declared = filter({
    x: z.union([
      z.email(),
      z.number().min(2),
      z.boolean(),
      z.array(z.number()),
      z.object({ v: z.literal(1), n: z.number() }),
      z.object({ v: z.literal(2), n: z.string() }),
    ]),
  })

  test.each([
    ['x=5', 5],
    ['x=1', true],
    ['x=-1', [-1]],
    ['x[0]=1', [1]],
    ['x[v]=1&x[n]=7', { v: 1, n: 7 }],
    ['x[v]=2&x[n]=7', { v: 2, n: '7' }],
  ])('reads %s as the first alternative that it can fit', (query, x) => {
    expect(read(declared, query)).toEqual({ x })
  })

  test('is refused by the alternative that its discriminator names', () => {
    const versions = z.discriminatedUnion('v', [
      z.object({ v: z.literal(1), a: z.number() }),
      z.object({ v: z.literal(2), b: z.number(), c: z.number() }),
    ])
    expect(outcomeOf(filter(versions), 'v=2&b=1&c=x').refused).toEqual(['invalid c'])
  })
})

test("a tuple's items keep their places", () => {
  const pair = z.tuple([z.number().optional(), z.number()])
  expect(read(filter({ pair }), 'pair[]=&pair[]=2')).toEqual({ pair: [undefined, 2] })
})

test("a wildcard's segments are joined for a string", () => {
  const input = { rest: tag(['a', 'b'], TEXT | SEGMENTS) }
  expect(filter(z.object({ rest: z.string() })).parse(input)).toEqual({ rest: 'a/b' })
  expect(filter({ rest: z.string() }).parse(input)).toEqual({ rest: 'a/b' })
})

test('a form at the pair limit is converted whole, though the schema stops early', () => {
  const ids = Array.from({ length: 9999 }, (_, id) => id)
  const query = new URLSearchParams([...ids.map((id) => ['ids[]', `${id}`]), ['last', '1']])
  for (const schema of [
    z.object({ ids: z.array(z.number()), last: z.number() }),
    toStandardJsonSchema(v.object({ ids: v.array(v.number()), last: v.number() })),
    type({ ids: 'number[]', last: 'number' }),
  ]) {
    expect(filter(schema).parse(query)).toEqual({ ids, last: 1 })
  }
})

test('a schema without JSON Schema gets only the text', () => {
  expect(outcomeOf(filter({ n: v.number() }), 'n=1').refused).toEqual(['invalid n'])
})
