import { filter, list, nullable, Params, record, required, UploadedFile } from 'strong-parameters'
import { z } from 'zod'
import { Program } from '../../../src/filter/program'
import {
  coldProgram,
  GENERATES_CODE,
  QUIET,
  scopeOf,
  warmProgram,
  warmUp,
  watch,
  whilePolluted,
} from '../../support/filtering'

const RECORD = {
  name: 'Ada',
  age: 36,
  tags: ['a'],
  address: { city: 'Oslo' },
  pets: [{ name: 'Rex' }],
}
const FILTERS = ['name', { age: Number, tags: [], address: ['city'], pets: [['name']] }]
const ODD_KEYS = [
  '"',
  "'",
  '\\',
  '`',
  ['$', '{a}'].join(''),
  '\n',
  '\u2028',
  '\ud800',
  '*/',
  '"]; throw 1; //',
  '',
  '0',
  'data',
  'valueOf',
  'toString',
]

afterEach(() => jest.restoreAllMocks())

describe('is taken if code can be generated', () => {
  const strict = filter(FILTERS).with({ onUnpermitted: 'raise' })
  const quiet = filter(FILTERS).with(QUIET)
  const checked = filter(FILTERS.slice(1), { name: z.string() })
  const reporting = filter(FILTERS).with({ onUnpermitted: () => {} })
  const indifferent = filter(FILTERS).with({ indifferentKeys: true })
  const FORM = 'name=Ada&age=36&tags[]=a&address[city]=Oslo&pets[][name]=Rex'

  test.each([
    ['by parse, with nothing to report', () => strict.parse(RECORD)],
    ['by parse, ignoring undeclared keys', () => quiet.parse({ ...RECORD, admin: true })],
    ['by parse with options', () => strict.parse(RECORD, QUIET)],
    ['with a schema', () => checked.parse(RECORD)],
    ['with a key to report', () => reporting.parse({ ...RECORD, admin: true })],
    ['with indifferentKeys', () => indifferent.parse(RECORD)],
    ['for a form', () => quiet.parse(Params.fromQuery(FORM))],
    ['by permit', () => new Params(RECORD).permit(FILTERS).toObject()],
    [
      'by expect, with a new literal each time',
      () => new Params({ user: RECORD, id: 1 }).expect({ user: [...FILTERS] }),
    ],
  ])('%s', (_name, call) => {
    warmUp(call)
    const interpret = jest.spyOn(Program.prototype, 'interpret')
    expect(call()).toEqual(RECORD)
    expect(interpret).toHaveBeenCalledTimes(GENERATES_CODE ? 0 : 1)
  })
})

test('is not generated for a filter that is used once', () => {
  const program = coldProgram(FILTERS, 'filter')
  program.run(RECORD, scopeOf(QUIET))
  expect(program.attempt(RECORD, scopeOf(QUIET))).toBeUndefined()
})

test('never makes a schema run twice for one call', () => {
  let runs = 0
  const declared = filter({ a: z.string().refine(() => ++runs > 0) })
  const call = () => watch((options) => declared.parse({ a: 'x', b: 1 }, options))
  warmUp(call)
  runs = 0
  expect([call().dropped, runs]).toEqual([['b'], 1])
})

describe('generated code', () => {
  const ready = (filters, mode = 'filter') => warmProgram(filters, mode)
  const run = (program, input, options) => watch((all) => program.run(input, scopeOf(all)), options)

  test('gives a fresh result by itself, with keys absent and reordered', () => {
    const input = { pets: [{}], tags: [], name: 'Ada' }
    const result = ready(FILTERS).attempt(input, scopeOf({ onUnpermitted: 'raise' }))
    expect(result).toStrictEqual(GENERATES_CODE ? input : undefined)
    expect(result?.tags).not.toBe(input.tags)
  })

  test.each(ODD_KEYS)('reads the key %j as data', (key) => {
    const program = ready([key, { row: [key, 'b'] }])
    const input = { [key]: 1, row: { [key]: 2 } }
    expect(JSON.stringify(program.attempt(input, scopeOf(QUIET)))).toBe(
      GENERATES_CODE ? JSON.stringify(input) : undefined,
    )
    expect(JSON.stringify(run(program, { row: {} }).result)).toBe('{"row":{}}')
  })

  test('reports an undeclared key that stands in for an absent one', () => {
    const input = {
      ...RECORD,
      address: { zip: 1 },
      pets: [{ name: 'Rex' }, { name: 'Tom', owner: 1 }],
    }
    expect(run(ready(FILTERS), input).dropped).toEqual(['address.zip', 'pets.1.owner'])
  })

  test('reports an undeclared symbol key, as the interpreter does', () => {
    const input = { a: 1, [Symbol('b')]: 2 }
    expect(run(coldProgram(['a'], 'permit'), input).dropped).toEqual(['b'])
    expect(run(ready(['a'], 'permit'), input).dropped).toEqual(['b'])
  })

  test('reads a declared key that was sent as a symbol', () => {
    expect(run(ready(['a'], 'permit'), { [Symbol('a')]: 1 }).result).toEqual({ a: 1 })
  })

  test('leaves out inherited and polluted keys', () => {
    const program = ready(['a', 'b'])
    const scope = scopeOf(QUIET)
    expect(program.run(Object.create({ a: 1 }), scope)).toStrictEqual({})
    expect(whilePolluted({ a: 1 }, () => Object.keys(program.run({ b: 2 }, scope)))).toEqual(['b'])
  })

  test.each([
    [[]],
    [new Date(0)],
    [new Map()],
    [
      new (class Row {
        city = 'Oslo'
      })(),
    ],
  ])('does not take %p for an object', (address) => {
    expect(() => ready(FILTERS).run({ address }, scopeOf(QUIET))).toThrow(
      'address must be an object',
    )
  })

  test('hands values that it has no rule for to the interpreter', () => {
    const file = new UploadedFile(new File(['a'], 'a.txt'))
    const input = {
      a: 1n,
      b: new Date(0),
      c: { d: [1] },
      e: { f: 1 },
      file,
      g: null,
      h: [new Date(0)],
    }
    const filters = [
      'a',
      { b: Date, c: {}, e: record(Number), file: UploadedFile, g: nullable(list()), h: [] },
    ]
    expect(run(ready(filters), input)).toEqual({ result: input, dropped: [] })
  })

  test.each([
    [{ a: ' ' }, 'invalid: a'],
    [{ a: 'x', b: Number.NaN }, 'b must be a finite number'],
    [{ a: 'x', c: '2026-02-30' }, 'c must be a real date'],
    [{ a: 'x', d: [true, 1] }, 'd[1] must be a boolean'],
  ])('refuses %j', (input, message) => {
    const program = ready([{ a: required(String), b: Number, c: Date, d: list(Boolean) }])
    expect(() => program.run(input, scopeOf(QUIET))).toThrow(message)
  })

  test('obeys the options of each call', () => {
    const program = ready(['firstName', { a: { b: {} }, n: Number }])
    expect(run(program, { first_name: 1 }, { indifferentKeys: true }).result).toEqual({
      firstName: 1,
    })
    expect(run(program, { 'firstName(1i)': 1 }, { multiparameterKeys: true }).result).toEqual({
      'firstName(1i)': 1,
    })
    expect(run(program, { n: '1' }, { text: true }).result).toEqual({ n: 1 })
    for (const depth of [1, 2, 3]) {
      expect(() => run(program, { a: { b: { c: {} } } }, { limits: { depth } })).toThrow(
        'a is nested past',
      )
    }
  })

  test('handles an object of a hundred fields', () => {
    const keys = Array.from({ length: 100 }, (_, at) => `field${at}`)
    const kept = Object.fromEntries(keys.slice(1).map((key) => [key, key]))
    expect(run(ready([{ a: keys }]), { a: { ...kept, b: 1 } })).toEqual({
      result: { a: kept },
      dropped: ['a.b'],
    })
  })
})
