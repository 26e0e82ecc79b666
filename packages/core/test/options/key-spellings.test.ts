import { filter, InvalidFilter, list, Params, record, required } from 'strong-parameters'
import { errorOf, parsed, watch } from '../support/filtering'

describe('indifferentKeys', () => {
  const ON = { indifferentKeys: true }

  test('is off by default', () => {
    expect(parsed(filter('firstName'), { first_name: 1 })).toEqual({
      result: {},
      dropped: ['first_name'],
    })
  })

  test.each([
    ['firstName', 'first_name'],
    ['firstName', 'first-name'],
    ['firstName', 'FirstName'],
    ['first_name', 'firstName'],
    ['userID', 'user_id'],
    ['htmlBody', 'HTMLBody'],
    ['line1', 'line_1'],
    ['_firstName', '_first_name'],
    ['größeÄnderung', 'größe_änderung'],
  ])('%s takes %s, and comes out as declared', (declared, sent) => {
    expect(parsed(filter({ rows: [[declared]] }), { Rows: [{ [sent]: 1 }] }, ON)).toEqual({
      result: { rows: [{ [declared]: 1 }] },
      dropped: [],
    })
  })

  test.each([
    ['id', '_id'],
    ['_id', 'id'],
    ['_id', '__id'],
    ['_id', '-id'],
    ['userName', 'username'],
  ])('%s does not take %s', (declared, sent) => {
    expect(parsed(filter(declared), { [sent]: 1 }, ON)).toEqual({ result: {}, dropped: [sent] })
  })

  test('the exact spelling wins, or else the first, and the others are reported', () => {
    const declared = filter('firstName')
    expect(parsed(declared, { first_name: 1, firstName: 2 }, ON)).toEqual({
      result: { firstName: 2 },
      dropped: ['first_name'],
    })
    expect(parsed(declared, { first_name: 1, FirstName: 2 }, ON)).toEqual({
      result: { firstName: 1 },
      dropped: ['FirstName'],
    })
  })

  test('expect reports the losing spelling of a root key that it names', () => {
    const input = { first_name: 1, firstName: 2, other: 3 }
    expect(watch((options) => new Params(input, options).expect('firstName'), ON)).toEqual({
      result: 2,
      dropped: ['first_name'],
    })
  })

  test('keys inside {} and record stay as sent', () => {
    const input = { a: { first_name: 1 }, b: { 'en-GB': { first_name: 2 } } }
    expect(parsed(filter({ a: {}, b: record(['firstName']) }), input, ON).result).toEqual({
      a: { first_name: 1 },
      b: { 'en-GB': { firstName: 2 } },
    })
  })

  test('issues name keys as they were sent', () => {
    const declared = filter({ homeTown: { zipCode: Number } })
    expect(() => parsed(declared, { home_town: { 'zip-code': 'x' } }, ON)).toThrow(
      'home_town[zip-code] must be a number',
    )
  })

  test('two declared keys that collide are an InvalidFilter', () => {
    const rows = { rows: list(['firstName', 'first_name']) }
    const error = errorOf(() => filter(rows).with(ON))
    expect(error).toBeInstanceOf(InvalidFilter)
    expect(error.message).toContain("at rows[firstName]: 'firstName' and 'first_name' are one key")
    expect(() => filter(rows).parse({}, ON)).toThrow(InvalidFilter)
    expect(() => new Params({}, ON).permit(rows)).toThrow(InvalidFilter)
  })
})

describe('multiparameterKeys', () => {
  const ON = { multiparameterKeys: true }
  const born = { 'born(1i)': '1815', 'born(2f)': '12', 'born(3)': '10' }

  test('is off by default', () => {
    expect(parsed(filter('born'), born)).toEqual({ result: {}, dropped: Object.keys(born) })
  })

  test.each([[['born']], [['born', { born: [] }]]])('%j permits the numbered parts', (fields) => {
    expect(parsed(filter({ user: fields }), { user: born }, ON)).toEqual({
      result: { user: born },
      dropped: [],
    })
  })

  test.each(['born(i)', 'born(1s)', 'born(1i)x', 'born(1i)\n', 'born(1i)(2i)', 'died(1i)'])(
    'does not permit %j',
    (key) => {
      expect(parsed(filter('born'), { [key]: '1' }, ON).dropped).toEqual([key])
    },
  )

  test('a part must be a scalar', () => {
    expect(() => parsed(filter('born'), { 'born(1i)': {} }, ON)).toThrow(
      'born(1i) must be a scalar',
    )
  })

  test('a typed key, a list or an object has no parts', () => {
    for (const declared of [Date, [], ['a']]) {
      expect(parsed(filter({ born: declared }), born, ON).result).toEqual({})
    }
  })

  test('parts count as content for the object that holds them', () => {
    expect(parsed(filter({ user: required(['born']) }), { user: born }, ON).result).toEqual({
      user: born,
    })
  })
})

test('readers follow the spellings that are set and deleted', () => {
  const params = new Params({ first_name: 1 }, { indifferentKeys: true })
  expect(params.delete('firstName')).toBe(1)
  expect(params.has('FirstName')).toBe(false)
  expect(params.set('first-name', 2).get('firstName')).toBe(2)
  expect(params.replace({ FirstName: 3 }).get('first_name')).toBe(3)
})
