import { filter, InvalidFilter } from 'strong-parameters'
import { permit } from 'strong-parameters-express'
import * as v from 'valibot'
import { z } from 'zod'
import { errorOf } from '../support/filtering'
import { Effect3, Effect4 } from './es-modules'

test('partial() on a whole schema recommends a way that fills in no default', () => {
  const user = z.object({ name: z.string(), role: z.string().default('member') })
  expect(() => filter(user).partial()).toThrow('write filter(schema.shape).partial()')
  expect(filter(user.shape).partial().parse({ name: 'Ada' })).toEqual({ name: 'Ada' })
  const { entries } = v.object({ role: v.optional(v.string(), 'member') })
  expect(filter(entries).partial().parse({})).toEqual({})
})

describe.each([
  ['Effect 3', Effect3, 'standardSchemaV1'],
  ['Effect 4', Effect4, 'toStandardSchemaV1'],
])('a bare schema of %s', (_, Schema, wrap) => {
  const user = Schema.Struct({ name: Schema.String })
  class User extends Schema.Class('User')({ name: Schema.String }) {}

  test.each(['params', 'query', 'body'])('is refused by permit.%s, with what to write', (part) => {
    for (const schema of [user, User]) {
      const error = errorOf(() => permit[part](schema))
      expect(error).toBeInstanceOf(InvalidFilter)
      expect(error.message).toContain(`Schema.${wrap}(schema)`)
    }
    expect(() => permit[part](Schema[wrap](user))).not.toThrow()
  })

  test('is refused in a filter, whole or under a key', () => {
    expect(() => filter(user)).toThrow('wrap it as a Standard Schema')
    expect(() => filter({ user })).toThrow(/at user: .*wrap it as a Standard Schema/)
  })
})

test('a class, or a schema that can be called, is not taken for a function that chooses', () => {
  class CreateUser {}
  const callable = Object.assign((value) => value, { validate: () => true })
  expect(() => permit.body(CreateUser)).toThrow('CreateUser is not a filter')
  expect(() => permit.body(callable)).toThrow('wrap it as a Standard Schema')
})
