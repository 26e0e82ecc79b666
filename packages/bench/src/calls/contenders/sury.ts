import * as S from 'sury'
import type { Call, Contender } from '../contender'

type Schema = S.Schema<unknown, unknown>
type Fields = Record<string, Schema>

const object = (fields: Fields): Schema => S.schema(fields)

const partial = (fields: Fields): Schema =>
  object(Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, S.optional(field)])))

function person(shape: (fields: Fields) => Schema, more: Fields = {}): Schema {
  return shape({
    name: S.string,
    email: S.string,
    age: S.number,
    active: S.boolean,
    tags: S.array(S.string),
    address: shape({ city: S.string, zip: S.string }),
    pets: S.array(shape({ name: S.string, kind: S.string })),
    ...more,
  })
}

const using = (schema: Schema) => (): Call => S.parseOrThrow(schema)

export const sury: Contender = {
  record: using(person(object)),
  shuffled: using(person(partial)),
  rows: using(
    object({ rows: S.array(object({ id: S.number, name: S.string, quantity: S.number })) }),
  ),
  typed: using(person(object, { joined: S.to(S.string, S.date) })),
}
