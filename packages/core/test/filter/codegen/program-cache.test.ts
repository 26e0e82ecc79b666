import { filter, list, Params, record, required } from 'strong-parameters'
import { programFor } from '../../../src/filter/program-cache'
import { expected, permitted, QUIET } from '../../support/filtering'

const USER = { name: 'Ada', admin: true }

describe('a declaration that changes after use', () => {
  test('loses a key that was removed from its list, and gains one that was added', () => {
    const fields = ['name', 'admin']
    expect(expected({ user: USER }, { user: fields }).result).toEqual(USER)
    fields.pop()
    expect(expected({ user: USER }, { user: fields }).result).toEqual({ name: 'Ada' })
    fields[0] = 'admin'
    expect(expected({ user: USER }, { user: fields }).result).toEqual({ admin: true })
  })

  test('follows an object, also inside a wrapper', () => {
    const fields = { name: String, admin: Boolean }
    const declared = { user: required(fields) }
    expect(permitted({ user: USER }, declared).result).toEqual({ user: USER })
    delete fields.admin
    expect(permitted({ user: USER }, declared).result).toEqual({ user: { name: 'Ada' } })
  })

  test('follows a symbol key that was added', () => {
    const declared = { name: String }
    expect(permitted(USER, declared).result).toEqual({ name: 'Ada' })
    declared[Symbol('admin')] = Boolean
    expect(permitted(USER, declared).result).toEqual(USER)
  })

  test('does not reach a Filter, which keeps what it was given', () => {
    const fields = ['name']
    const declared = filter(fields)
    fields.push('admin')
    expect(declared.parse(USER, QUIET)).toEqual({ name: 'Ada' })
  })
})

describe('the cache', () => {
  const declarations = () => [
    ['a', 'b'],
    ['ab'],
    [''],
    [],
    [{ a: 'b' }],
    [{ a: ['b'] }],
    [{ a: [['b']] }],
    [{ a: [] }, 'b'],
    [{ a: {} }, 'b'],
    [{ a: ['b'] }, 'c'],
    [{ a: ['b', 'c'] }],
    [{ a: String }],
    [{ a: 'String' }],
    [{ a: list() }],
    [{ a: ['list'] }],
    [{ a: required() }],
    [{ a: record(String, { keys: /a/ }) }],
    [{ a: record(String, { keys: /a/i }) }],
  ]

  test('finds one plan for equal literals, and another for each other literal and mode', () => {
    const plans = () =>
      ['permit', 'expect'].flatMap((mode) =>
        declarations().map((filters) => programFor(filters, mode)),
      )
    const first = plans()
    expect(new Set(first).size).toBe(first.length)
    expect(plans().every((program, at) => program === first[at])).toBe(true)
  })

  test('tells one Filter from another', () => {
    expect(permitted({ user: USER }, { user: filter('name', 'admin') }).result.user).toEqual(USER)
    expect(permitted({ user: USER }, { user: filter('name') }).result.user).toEqual({ name: 'Ada' })
  })

  test('is not needed for a declaration to work', () => {
    const nest = (leaf) => Array.from({ length: 80 }).reduce((inner) => ({ a: inner }), leaf)
    expect(new Params(nest({ b: 1, c: 2 }), QUIET).permit(nest(['b'])).toObject()).toEqual(
      nest({ b: 1 }),
    )
  })

  test.each([
    ['many small declarations', 5000, 1],
    ['a few huge ones', 20, 10_000],
  ])('lets old plans go after %s', (name, count, width) => {
    const old = programFor([name], 'permit')
    for (let round = 0; round < count; round++) {
      programFor(
        Array.from({ length: width }, (_, at) => `key ${round} ${at}`),
        'permit',
      )
    }
    expect(programFor([name], 'permit')).not.toBe(old)
  })
})
