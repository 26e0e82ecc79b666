import { z } from 'zod'
import { personSchema } from '../person/zod'
import { type Call, type Contender, faultsOf } from './workloads'

function parseWith(schema: z.ZodType): Call {
  return (input) => schema.parse(input)
}

const plain = (): Call => parseWith(personSchema())

export const contender: Contender = {
  record: () => parseWith(z.compile(personSchema())),
  shuffled: () => parseWith(z.compile(personSchema((shape) => z.object(shape).partial()))),
  rows: () => {
    const row = z.object({ id: z.number(), name: z.string(), quantity: z.number() })
    return parseWith(z.compile(z.object({ rows: z.array(row) })))
  },
  typed: () => parseWith(z.compile(personSchema().extend({ joined: z.coerce.date() }))),

  email: () => parseWith(personSchema().extend({ email: z.email() })),
  stray: plain,
  indifferent: plain,
  wrong: () => faultsOf(personSchema()),
  form: () => {
    const qs: { parse(text: string): unknown } = require('qs')
    const coercing = personSchema().extend({ age: z.coerce.number(), active: z.stringbool() })
    return (text) => coercing.parse(qs.parse(text))
  },

  schema: plain,
  schemaStripping: plain,
  schemaReporting: plain,

  inline: () => {
    const v: typeof import('valibot') = require('valibot')
    const user = v.object({
      name: v.string(),
      email: v.string(),
      age: v.number(),
      active: v.boolean(),
      tags: v.array(v.string()),
      address: v.object({ city: v.string(), zip: v.string() }),
      pets: v.array(v.object({ name: v.string(), kind: v.string() })),
    })
    const body = v.object({ user })
    return (input) => v.parse(body, input).user
  },
}
