import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import { filter, InvalidFilter, list, pipe, UploadedFile } from 'strong-parameters'
import * as v from 'valibot'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { z as z3 } from 'zod/v3'
import { mayWait } from '../../src/schema/apply'
import { errorOf } from '../support/filtering'
import { standardSchema } from '../support/outcome'

describe.each([
  ['Zod', (check) => z.string().refine(check)],
  ['Zod Mini', (check) => mini.string().check(mini.refine(check))],
  ['Zod 3', (check) => z3.string().refine(check)],
  ['Valibot', (check) => v.pipeAsync(v.string(), v.checkAsync(check))],
])('an async %s schema', (_, refined) => {
  test('gives its verdict, and runs once for each value', async () => {
    const isFree = jest.fn(async (name) => name !== 'taken')
    const declared = filter({ names: list(refined(isFree)), last: pipe(String, refined(isFree)) })
    const input = { names: ['a', 'b'], last: 'c' }
    expect(await declared.parseAsync(input)).toEqual(input)
    expect(isFree.mock.calls.map(([name]) => name)).toEqual(['a', 'b', 'c'])
    await expect(declared.parseAsync({ names: ['a', 'taken'] })).rejects.toMatchObject({
      issues: [{ code: 'invalid', path: ['names', 1] }],
    })
  })

  test('that rejects is an InvalidFilter with the cause and the path', async () => {
    const cause = new Error('database is down')
    const declared = filter({ a: { name: refined(() => Promise.reject(cause)) } })
    const error = await declared.parseAsync({ a: { name: 'Ada' } }).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(InvalidFilter)
    expect(error.path).toEqual(['a', 'name'])
    expect(error.cause).toBe(cause)
  })

  test('is pointed to parseAsync by parse, having run once', async () => {
    const check = jest.fn(async () => true)
    expect(() => filter({ name: refined(check) }).parse({ name: 'Ada' })).toThrow(/use parseAsync/)
    await new Promise(setImmediate)
    expect(check).toHaveBeenCalledTimes(1)
  })
})

test('an async whole schema reports each key once, and reads text', async () => {
  const onUnpermitted = jest.fn()
  const declared = filter(z.object({ id: z.number().transform(async (id) => ({ id })) }))
  const query = new URLSearchParams('id=1&x=1')
  expect(await declared.parseAsync(query, { onUnpermitted })).toEqual({ id: { id: 1 } })
  expect(onUnpermitted.mock.calls).toMatchObject([[[{ path: ['x'] }], {}]])
})

test('a synchronous schema beside an async one runs once', async () => {
  const map = jest.fn((sent) => sent)
  const fields = {
    a: type('string').pipe((sent) => map(sent)),
    b: z.string().refine(async () => true),
  }
  await filter(fields).parseAsync({ a: 'a', b: 'b' })
  expect(map).toHaveBeenCalledTimes(1)
})

test.each([
  ['a union', (failing) => z.union([failing, z.string()])],
  ['a catch', (failing) => failing.catch('fallback')],
  ['a lazy schema', (failing) => z.lazy(() => failing)],
])("what the app's code throws is not swallowed by %s", async (_, around) => {
  const cause = new Error('broken')
  const fail = () => {
    throw cause
  }
  for (const failing of [z.string().refine(fail), z.string().transform(fail), z.custom(fail)]) {
    const declared = filter({ a: around(failing) })
    expect(errorOf(() => declared.parse({ a: 'a' })).cause).toBe(cause)
    await expect(declared.parseAsync({ a: 'a' })).rejects.toMatchObject({ cause })
  }
})

test("the app's own Zod schema behaves as before once it has been used", () => {
  const schema = z.string().refine(() => {
    throw new RangeError('own')
  })
  errorOf(() => filter({ schema }).parse({ schema: 'a' }))
  expect(() => schema.parse('a')).toThrow(RangeError)
})

test('a default beside a refinement is made anew for each call', () => {
  let next = 0
  const declared = filter({
    id: z
      .number()
      .refine(() => true)
      .default(() => ++next),
  })
  const first = declared.parse({}).id
  expect(declared.parse({}).id).toBe(first + 1)
})

test('a lazy schema that makes itself anew at each level works', async () => {
  const level = () =>
    z.object({ n: z.number().refine(async (n) => n > 0), next: z.lazy(level).optional() })
  const input = { n: 1, next: { n: 2, next: { n: 3 } } }
  expect(await filter(level()).parseAsync(input)).toEqual(input)
})

test.each([
  [false, 'z.email()', z.email()],
  [false, 'a Zod object with an upload', z.object({ file: z.instanceof(UploadedFile) })],
  [false, 'a Valibot schema', v.string()],
  [false, 'a wrapped Valibot schema', toStandardJsonSchema(v.object({}))],
  [false, 'an ArkType schema', type('string')],
  [true, 'a Zod refinement, however deep', z.object({ a: z.array(z.string().refine(() => true)) })],
  [true, 'an async Valibot schema', v.objectAsync({})],
  [true, 'a schema of another library', standardSchema((value) => ({ value }))],
])('mayWait is %p for %s', (expected, _, schema) => {
  expect(mayWait(schema)).toBe(expected)
})
