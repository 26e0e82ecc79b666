import { filter, InvalidFilter, Params } from 'strong-parameters'
import { errorOf, issuesOf, standardSchema } from '../support/outcome'

const refusing = (...paths) =>
  standardSchema(() => ({ issues: paths.map((path) => ({ message: 'no', path })) }))

test('a step of a path is a key, or an object that has one', () => {
  const data = refusing(['a', 0], [{ key: 'a' }, { key: 0 }], [Symbol('a')], undefined, [null])
  expect(issuesOf(() => filter({ data }).parse({ data: { a: [1] } }))).toEqual([
    ['invalid', 'data', 'a', 0],
    ['invalid', 'data', 'a', 0],
    ['invalid', 'data', 'a'],
    ['invalid', 'data'],
    ['invalid', 'data'],
  ])
})

test('a path into what a transform made is invalid, since the client left nothing out', () => {
  const data = refusing(['parsed', 'name'])
  expect(issuesOf(() => filter({ data }).parse({ data: '{}' }))).toEqual([
    ['invalid', 'data', 'parsed', 'name'],
  ])
})

test('a failure without issues still refuses', () => {
  const silent = filter({ data: refusing() })
  expect(issuesOf(() => silent.parse({ data: 1 }))).toEqual([['invalid', 'data']])
  expect(issuesOf(() => silent.parse({}))).toEqual([['missing', 'data']])
})

test('a key that a schema misses comes with the keys that were sent beside it', () => {
  const error = errorOf(() => new Params({ emial: 'a' }).expect({ email: refusing([]) }))
  expect(error).toMatchObject({ param: 'email', keys: ['emial'] })
})

test('an error holds the first 100 of very many issues', () => {
  const issues = Array.from({ length: 200_000 }, (_, index) => ({ message: 'no', path: [index] }))
  const data = standardSchema(() => ({ issues }))
  expect(errorOf(() => filter({ data }).parse({ data: [] })).issues).toHaveLength(100)
})

test('what a schema throws is the cause of the InvalidFilter', () => {
  const cause = new RangeError('broken')
  const data = standardSchema(() => {
    throw cause
  })
  expect(errorOf(() => filter({ data }).parse({})).cause).toBe(cause)
})

test('a schema that returns nothing is an InvalidFilter', () => {
  expect(() => filter({ data: standardSchema(() => {}) }).parse({})).toThrow(InvalidFilter)
})

test('a rejection is handled, so that it cannot end the process', () => {
  const rejected = Promise.reject(new Error('late'))
  const then = jest.spyOn(rejected, 'then')
  expect(() => filter({ data: standardSchema(() => rejected) }).parse({})).toThrow(InvalidFilter)
  expect(then).toHaveBeenCalledWith(undefined, expect.any(Function))
})

test("a schema's output cannot make its key unsafe", () => {
  const unsafe = standardSchema(() => ({ value: { prototype: {} } }))
  const result = filter({ constructor: unsafe }).parse({}, { onUnpermitted: 'ignore' })
  expect(Object.keys(result)).toEqual([])
})
