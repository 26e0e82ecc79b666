import { runInNewContext } from 'node:vm'
import { filter, nullable, Params, required, UploadedFile } from 'strong-parameters'
import { expected, parsed, permitted, refusalOf } from '../../support/filtering'

const fromJson = (type, a) => parsed(filter({ a: type }), { a }).result
const fromText = (type, a) => parsed(filter({ a: type }), new URLSearchParams({ a })).result

describe('in JSON', () => {
  test.each([
    [String, ' x '],
    [String, ''],
    [Number, -1.5],
    [Boolean, false],
    [Date, new Date(0)],
  ])('%p takes %j', (type, a) => {
    expect(fromJson(type, a)).toEqual({ a })
  })

  test('Date reads an ISO string', () => {
    expect(fromJson(Date, '2026-01-31')).toEqual({ a: new Date('2026-01-31T00:00:00Z') })
  })

  test.each([
    [String, 1, 'must be a string, but got a number'],
    [String, null, 'must be a string, but got null'],
    [String, ['x'], 'must be a string, but got a list'],
    [String, new Date(0), 'must be a string, but got a date'],
    [String, new Blob([]), 'must be a string, but got a file'],
    [Number, '1', 'must be a number, but got a string'],
    [Number, '', 'must be a number, but got a string'],
    [Number, 1n, 'must be a number, but got a bigint'],
    [Number, Number.NaN, 'must be a finite number'],
    [Number, JSON.parse('1e999'), 'must be a finite number'],
    [Boolean, 'true', 'must be a boolean, but got a string'],
    [Boolean, 1, 'must be a boolean, but got a number'],
    [Date, 0, 'must be a date, but got a number'],
    [Date, new Date(Number.NaN), 'must be a valid date'],
    [Date, '', 'must be a real date in ISO 8601'],
    [UploadedFile, Buffer.from('x'), 'must be a file, but got bytes'],
  ])('%p refuses %p', (type, a, cause) => {
    expect(refusalOf(() => fromJson(type, a))).toEqual([
      expect.stringContaining(`invalid: a ${cause}`),
    ])
  })

  test.each([permitted, expected])(
    'a wrong value is invalid for permit and expect too',
    (apply) => {
      expect(refusalOf(() => apply({ a: 'x' }, { a: Number }))).toEqual([
        'invalid: a must be a number, but got a string',
      ])
    },
  )

  test("another realm's constructors and dates are the same types", () => {
    const [type, date] = runInNewContext('[Date, new Date(0)]')
    expect(fromJson(type, date).a).toBe(date)
  })
})

describe('in text', () => {
  test.each([
    ['12', 12],
    [' 12\n', 12],
    ['+3', 3],
    ['-1.5', -1.5],
    ['.5', 0.5],
    ['5.', 5],
    ['007', 7],
    ['1e3', 1000],
    ['25E-2', 0.25],
    ['-9007199254740991', Number.MIN_SAFE_INTEGER],
  ])('Number reads %j', (text, a) => {
    expect(fromText(Number, text)).toEqual({ a })
  })

  test.each([
    '1,5',
    '0x10',
    '0b1',
    'Infinity',
    'NaN',
    '1_000',
    '1 2',
    '12px',
    '-',
    '.',
    '1e',
    '١٢',
  ])('Number refuses %j', (text) => {
    expect(() => fromText(Number, text)).toThrow('a must be a decimal number')
  })

  test.each(['9007199254740993', '-9007199254740993', '1e16', '1e999'])(
    'Number refuses %j, which would lose digits',
    (text) => {
      expect(() => fromText(Number, text)).toThrow('a must be a number within ±2^53')
    },
  )

  test.each([
    ['true', 'false'],
    ['1', '0'],
    ['on', 'off'],
    ['yes', 'no'],
    [' TRUE ', 'oFf'],
  ])('Boolean reads %j and %j', (yes, no) => {
    expect([fromText(Boolean, yes), fromText(Boolean, no)]).toEqual([{ a: true }, { a: false }])
  })

  test.each(['t', 'y', '2', '01', 'null', 'constructor'])('Boolean refuses %j', (text) => {
    expect(() => fromText(Boolean, text)).toThrow(
      'a must be a boolean (true/false, 1/0, on/off or yes/no)',
    )
  })

  test.each([
    [' 2026-01-31 ', '2026-01-31T00:00:00.000Z'],
    ['2026-01-31T09:30', '2026-01-31T09:30:00.000Z'],
    ['2026-01-31 09:30:15', '2026-01-31T09:30:15.000Z'],
    ['2026-01-31t09:30:15.5z', '2026-01-31T09:30:15.500Z'],
    ['2026-01-31T09:30:15,123999Z', '2026-01-31T09:30:15.123Z'],
    ['2026-01-31T09:30+02', '2026-01-31T07:30:00.000Z'],
    ['2026-01-31T09:30:00+0545', '2026-01-31T03:45:00.000Z'],
    ['2026-01-31T23:30:00.25-01:30', '2026-02-01T01:00:00.250Z'],
    ['2024-02-29', '2024-02-29T00:00:00.000Z'],
    ['2000-02-29', '2000-02-29T00:00:00.000Z'],
    ['0099-12-31', '0099-12-31T00:00:00.000Z'],
  ])('Date reads %j', (text, iso) => {
    expect(fromText(Date, text).a.toISOString()).toBe(iso)
  })

  test.each([
    '2026-02-30',
    '2026-02-29',
    '1900-02-29',
    '2026-04-31',
    '2026-13-01',
    '03/04/2026',
    '2026-1-5',
    '2026',
    '1700000000000',
    '2026-01-31T24:00',
    '2026-01-31T09:60',
    '2026-01-31T09',
    '2026-01-31Z',
    'tomorrow',
  ])('Date refuses %j', (text) => {
    expect(() => fromText(Date, text)).toThrow('a must be a real date in ISO 8601')
  })

  test.each([' x ', '', '12'])('String keeps %j as sent', (a) => {
    expect([fromText(String, a), fromText(nullable(String), a)]).toEqual([{ a }, { a }])
  })

  test('UploadedFile refuses a file name', () => {
    expect(() => fromText(UploadedFile, 'a.png')).toThrow('a must be a file, but got a string')
  })

  describe.each([Number, Boolean, Date, UploadedFile])('empty text for %p', (type) => {
    test('is absent, without a report', () => {
      expect(parsed(filter({ a: type }), 'a=+')).toStrictEqual({ result: {}, dropped: [] })
    })

    test('is null under nullable', () => {
      expect(fromText(nullable(type), '')).toEqual({ a: null })
      expect(fromText(required(nullable(type)), '')).toEqual({ a: null })
    })

    test('is missing under required', () => {
      expect(refusalOf(() => fromText(required(type), ''))).toEqual(['missing: a is required'])
    })
  })

  test('a value stays text through a permit', () => {
    expect(
      Params.fromQuery('u[age]=3')
        .permit({ u: ['age'] })
        .require('u')
        .expect({ age: Number }),
    ).toBe(3)
  })
})
