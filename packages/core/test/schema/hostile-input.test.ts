import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import { filter, InvalidFilter, list } from 'strong-parameters'
import * as v from 'valibot'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { errorOf } from '../support/filtering'
import { standardSchema } from '../support/outcome'
import { outcomeOf } from './support'

const many = (item, length = 6000) => Array.from({ length }, () => item)

describe('a value that makes a library throw', () => {
  test.each([
    ['a length', z.string().min(1), 'x[length][toString]=1'],
    ["a list's length", z.array(z.string()).max(1), 'x[length][toString]=1'],
    ['a size', z.set(z.string()).min(1), 'x[size][toString]=1'],
    ['a length in Zod Mini', mini.string().check(mini.minLength(1)), 'x[length][toString]=1'],
    ['an intersection', z.string().trim().and(z.string()), 'x=+a'],
  ])('in %s is refused', async (_, x, query) => {
    expect(outcomeOf(filter({ x }), query).refused).toContain('invalid x')
    await expect(filter({ x }).parseAsync(new URLSearchParams(query))).rejects.toMatchObject({
      status: 400,
    })
  })

  test('is refused at the shadowing key, if the schema would take it otherwise', () => {
    const x = z.unknown().transform(String)
    expect(outcomeOf(filter({ x }), { x: [{ toString: 1 }] }).refused).toEqual([
      'invalid x.0.toString',
    ])
  })

  test('by filling the stack is refused', () => {
    const nested = z.lazy(() => z.array(nested))
    const x = z
      .string()
      .transform((text) => JSON.parse(text))
      .pipe(nested)
    const deep = '['.repeat(50_000) + ']'.repeat(50_000)
    expect(outcomeOf(filter({ x }), { x: deep }).refused).toEqual(['invalid x'])
  })
})

describe("the app's own mistake stays one", () => {
  test('beside a shadowing key', () => {
    const x = z.unknown().refine((value) => value.no.such)
    const error = errorOf(() => filter({ x }).parse({ x: { toString: 1 } }))
    expect(error).toBeInstanceOf(InvalidFilter)
    expect(error.cause.message).toContain('such')
  })

  test('when it recurses without end', () => {
    const endless = () => endless() + 1
    expect(() => filter({ x: z.string().refine(endless) }).parse({ x: 'a' })).toThrow(InvalidFilter)
  })

  test('when it throws undefined', () => {
    const x = z.string().refine(() => {
      throw undefined
    })
    expect(() => filter({ x }).parse({ x: 'a' })).toThrow(InvalidFilter)
  })
})

describe('a flood of wrong items', () => {
  const piped = (schema) =>
    toStandardJsonSchema(
      v.pipe(
        schema,
        v.check(() => true),
      ),
    )

  test.each([
    ['Zod', z.array(z.array(z.string()))],
    ['ArkType', type('string[][]')],
    ['Valibot', piped(v.array(v.pipe(v.array(v.string()), v.minLength(1000))))],
  ])('gives the first hundred issues of a %s schema', (_, x) => {
    const { refused } = outcomeOf(filter({ x }), { x: [many(0, 150_000), []] })
    expect(refused).toEqual(Array.from({ length: 100 }, (_, at) => `invalid x.0.${at}`))
  })

  test('gives the first issue of a Valibot schema without JSON Schema', () => {
    expect(outcomeOf(filter({ x: v.array(v.string()) }), { x: many(0) }).refused).toEqual([
      'invalid x.0',
    ])
  })

  test('shows no refinement the items that went unchecked', () => {
    const x = z.array(z.string().min(1)).refine((names) => names.every((name) => name.trim()))
    expect(errorOf(() => filter({ x }).parse({ x: [...many(''), 0] })).status).toBe(400)
  })

  test('that a schema forgives is taken', () => {
    const x = z.object({ a: z.array(z.string()).catch([]), b: z.array(z.number()) })
    const b = many(1)
    expect(filter({ x }).parse({ x: { a: many(0), b } })).toEqual({ x: { a: [], b } })
    const forgiving = piped(v.object({ a: v.fallback(v.array(v.string()), []) }))
    expect(filter(forgiving).parse({ a: many(0) })).toEqual({ a: [] })
  })

  test('that only misfits the JSON Schema is taken whole', () => {
    const letters = v.array(v.pipe(v.string(), v.trim(), v.maxLength(1)))
    const x = piped(v.pipe(letters, v.minLength(1000)))
    expect(filter({ x }).parse({ x: many(' a ') })).toEqual({ x: many('a') })
  })

  test('is cut short in a record, a strict object and a union too', () => {
    const keys = Object.fromEntries(many(0).map((value, at) => [`k${at}`, value]))
    for (const [schema, input] of [
      [
        v.object({ map: v.record(v.string(), v.string()), pair: v.tuple([v.number()]) }),
        { map: keys, pair: [1] },
      ],
      [v.strictObject({}), keys],
      [v.union([v.array(v.string()), v.array(v.boolean())]), many(0)],
    ]) {
      const wrapped = toStandardJsonSchema(schema)['~standard']
      const validate = jest.fn(wrapped.validate)
      const x = standardSchema(validate, wrapped.jsonSchema)
      expect(errorOf(() => filter({ x }).parse({ x: input })).status).toBe(400)
      expect(JSON.stringify(validate.mock.calls).length).toBeLessThan(2000)
    }
  })

  test("stops running a list's schema once the error is full", () => {
    const validate = jest.fn(() => ({ issues: [{ message: 'no' }] }))
    const declared = filter({ x: list(standardSchema(validate)) })
    expect(errorOf(() => declared.parse({ x: many(0) })).issues).toHaveLength(100)
    expect(validate).toHaveBeenCalledTimes(100)
  })
})

test('unions within unions cost no power of their depth', () => {
  let reads = 0
  const branch = (tag) => ({
    type: 'object',
    properties: { next: { $ref: '#' }, [tag]: { type: 'number' } },
  })
  const describe = () => ({ anyOf: [branch('a'), branch('b')] })
  const nested = (value) => {
    reads++
    return typeof value.a === 'string' ? { issues: [{ message: 'no' }] } : { value }
  }
  const declared = filter(standardSchema(nested, { input: describe, output: describe }))
  let input = { a: 'x', b: 'x' }
  for (let depth = 0; depth < 60; depth++) input = { next: input, a: '1' }
  expect(outcomeOf(declared, input, { text: true }).value).toMatchObject({ a: 1 })
  expect(reads).toBe(2)
})
