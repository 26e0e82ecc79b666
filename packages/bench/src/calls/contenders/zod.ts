import { z } from 'zod'
import { type Call, type Contender, faultsOf } from '../contender'

export function person(object: (shape: z.ZodRawShape) => z.ZodObject): z.ZodObject {
  return object({
    name: z.string(),
    email: z.string(),
    age: z.number(),
    active: z.boolean(),
    tags: z.array(z.string()),
    address: object({ city: z.string(), zip: z.string() }),
    pets: z.array(object({ name: z.string(), kind: z.string() })),
  })
}

const table = z.object({
  rows: z.array(z.object({ id: z.number(), name: z.string(), quantity: z.number() })),
})

export function zod(compiled: boolean): Contender {
  const using = (plain: z.ZodType) => (): Call => {
    const schema = compiled ? z.compile(plain) : plain
    return (input) => schema.parse(input)
  }
  return {
    record: using(person(z.object)),
    wrapped: () => {
      const body = z.object({ user: person(z.object) })
      return (input) => body.parse(input).user
    },
    shuffled: using(person((shape) => z.object(shape).partial())),
    rows: using(table),
    typed: using(person(z.object).extend({ joined: z.coerce.date() })),
    email: using(person(z.object).extend({ email: z.email() })),
    values: using(
      person(z.object).extend({
        age: z.int(),
        role: z.enum(['member', 'owner']),
        plan: z.enum(['free', 'team']).default('free'),
      }),
    ),
    stray: using(person(z.object)),
    indifferent: using(person(z.object)),
    wrong: () => faultsOf(person(z.object)),
    typedForm: () => {
      const qs: { parse(text: string): unknown } = require('qs')
      const coercing = person(z.object).extend({ age: z.coerce.number(), active: z.stringbool() })
      return (text) => coercing.parse(qs.parse(text))
    },
  }
}
