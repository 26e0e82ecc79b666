import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import { filter } from 'strong-parameters'
import * as v from 'valibot'
import { parsed, QUIET, refusalOf, warmUp } from '../support/filtering'

const OPTIONAL = { 'bio?': 'string' }
const valibot = toStandardJsonSchema(v.object({ p: v.object({ bio: v.optional(v.string()) }) }))

test.each([
  ['an object', type({ p: OPTIONAL }), 'p must be an object, but got a list'],
  ['a record', type({ p: { '[string]': OPTIONAL } }), 'p must be an object, but got a list'],
  ['a string or an object', type({ p: type('string').or(OPTIONAL) }), 'p must not be a list'],
  [
    'strings or an object',
    type({ p: type('string[]').or(OPTIONAL) }),
    'p[0] must not be an object',
  ],
  ["Valibot's object", valibot, 'p must be an object, but got a list'],
])(
  'a list that a schema takes for %s is refused, as its keys have no names',
  (_, schema, message) => {
    const declared = filter(schema).with(QUIET)
    const inputs = [{ p: [{ admin: true }] }, new URLSearchParams('p[][admin]=1')]
    for (let round = 0; round < 20; round++) {
      for (const input of inputs) {
        expect(refusalOf(() => declared.parse(input))).toEqual([`invalid: ${message}`])
      }
    }
  },
)

test('so is a list for the whole input', () => {
  const declared = filter(type(OPTIONAL))
  warmUp(() => declared.parse({}))
  expect(() => declared.parse([{ admin: true }])).toThrow('the input must be an object')
})

test("the item after a tuple's rest keeps its own keys, and no others", () => {
  const declared = filter(type({ u: ['...', type({ b: 'string' }).array(), { a: 'string' }] }))
  expect(parsed(declared, { u: [{ b: '1' }, { a: '1', admin: true }] })).toEqual({
    result: { u: [{ b: '1' }, { a: '1' }] },
    dropped: ['u.1.admin'],
  })
})
