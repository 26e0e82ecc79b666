import * as v from 'valibot'
import type { Call, Contender } from '../contender'

function person(
  object: (entries: v.ObjectEntries) => v.GenericSchema,
  more: v.ObjectEntries = {},
): v.GenericSchema {
  return object({
    name: v.string(),
    email: v.string(),
    age: v.number(),
    active: v.boolean(),
    tags: v.array(v.string()),
    address: object({ city: v.string(), zip: v.string() }),
    pets: v.array(object({ name: v.string(), kind: v.string() })),
    ...more,
  })
}

const using = (schema: v.GenericSchema) => (): Call => (input) => v.parse(schema, input)
const row = v.object({ id: v.number(), name: v.string(), quantity: v.number() })

export const valibot: Contender = {
  record: using(person(v.object)),
  wrapped: () => {
    const body = v.object({ user: person(v.object) })
    return (input) => v.parse(body, input).user
  },
  shuffled: using(person((entries) => v.partial(v.object(entries)))),
  rows: using(v.object({ rows: v.array(row) })),
  typed: using(person(v.object, { joined: v.pipe(v.string(), v.toDate()) })),
}
