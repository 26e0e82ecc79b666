import fc from 'fast-check'
import * as library from 'strong-parameters'
import { PartLog } from '../../src/routes/log'
import { seed } from '../support/seed'

const lineFor = (data) => new PartLog('body').lineFor(data, false, () => 'POST /')
const declarationOf = (data) => lineFor(data).split('This would fit: permit.body')[1]

/** Runs the suggestion on its data, under a key, as a root may be a list. */
function filtered(data, options = {}) {
  const { list, nullable, either, filter } = library
  const build = new Function('list', 'nullable', 'either', `return Array.of${declarationOf(data)}`)
  const [root = filter()] = build(list, nullable, either)
  return filter({ root })
    .with({ onUnpermitted: 'ignore', ...options })
    .parse({ root: data }).root
}

describe('a suggested declaration', () => {
  test.each([
    [{ a: [1, 'x', null] }, '{ a: list(nullable(either(Number, String))) }'],
    [{ a: [], b: null, c: [[true]] }, '{ a: list(), b: nullable(), c: list(list(Boolean)) }'],
    [{ rows: [{ a: 1 }, { b: 'x' }] }, '{ rows: list({ a: Number, b: String }) }'],
    [{ 'a-b': 1, '': 1, '"\n\u202e': 1 }, '{ "a-b": Number, "": Number, "\\"\\n\\u202e": Number }'],
    [{ n: Number.POSITIVE_INFINITY }, '{ n: nullable() }'],
    [JSON.parse('{"__proto__":1,"constructor":{"prototype":1},"a":1}'), '{ a: Number }'],
  ])('for %j is %s', (data, expected) => {
    expect(declarationOf(data)).toBe(`(${expected})`)
  })

  test('warns that {} permits any key', () => {
    expect(lineFor({ rows: [{ settings: {} }] })).toContain('Name the keys of each {}')
  })

  test('permits nothing, and not any key, where no key fits', () => {
    expect(declarationOf({ ['k'.repeat(201)]: 1 })).toBe('()')
  })

  test('is not taken for a schema', () => {
    const data = { a: { '~standard': { version: 1, validate: 'x' } } }
    expect(filtered(data)).toEqual(data)
  })

  const wide = (count, value) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`k${at}`, value(at)]))
  const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, 1)
  const MIXED = [1, 'x', true, null]

  test.each([
    ['many keys', () => wide(80_000, () => 1)],
    ['many nested keys', () => ({ user: wide(80_000, () => 1) })],
    ['rows with a key each', () => Array.from({ length: 70_000 }, (_, at) => ({ [`k${at}`]: 1 }))],
    ['one long key', () => ({ a: 1, ['k'.repeat(1_000_000)]: 1 })],
    ['keys that grow when escaped', () => wide(900, (at) => ({ ['\0'.repeat(190) + at]: 1 }))],
    ['deep lists', () => wide(2000, () => nest(90, (inner) => [inner, ...MIXED]))],
    ['deep objects', () => wide(1000, () => nest(90, (admin) => ({ admin })))],
    [
      'kinds that come late',
      () => MIXED.flatMap((kind) => [kind, [kind]]).map((kind) => wide(300, () => kind)),
    ],
  ])('is short, says what it left out, and accepts a megabyte of %s', (_, make) => {
    const data = make()
    const line = lineFor(data)
    expect(line.length).toBeLessThan(8000)
    expect(line).toContain('Some keys are left out')
    expect(() => filtered(data)).not.toThrow()
  })

  test('stops at a depth that no declaration takes', () => {
    const data = {
      a: 1,
      lists: nest(20_000, (inner) => [inner]),
      objects: nest(20_000, (a) => ({ a })),
    }
    expect(lineFor(data).length).toBeLessThan(8000)
  })

  test('reads each value of the data no more than twice', () => {
    let reads = 0
    const row = {
      get a() {
        return ++reads
      },
    }
    lineFor(Array(1000).fill(row))
    expect(reads).toBeLessThanOrEqual(2000)
  })

  test('accepts any JSON, and drops nothing of it', () => {
    const key = fc.oneof(
      fc.constantFrom('0', '1', 'a', 'toString', 'then', '~standard', 'validate', '~kind', 'type'),
      fc.string({ unit: 'binary', maxLength: 4 }),
    )
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(...MIXED, ''),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(key, tie('value'), { maxKeys: 3, noNullPrototype: true }),
      ),
    }))
    fc.assert(
      fc.property(value, (sent) => {
        expect(filtered({ sent }, { onUnpermitted: 'raise' })).toEqual({ sent })
      }),
      { numRuns: Number(process.env.PROPERTY_RUNS ?? 1000), seed },
    )
  })
})
