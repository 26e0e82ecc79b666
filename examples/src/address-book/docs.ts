import { filter, Integer, nullable, required } from 'strong-parameters'
import { user } from './filters'

const json = (schema: object) => ({ content: { 'application/json': { schema } } })

const columns = { id: required(Integer), admin: required(Boolean), photo: nullable(String) }
const stored = filter(user.omit('photo'), columns).toJSONSchema()
const one = { description: 'The user.', ...json(stored) }
const all = { description: 'The users.', ...json({ type: 'array', items: stored }) }
const found = { 200: one, 404: { description: 'No user has this id.' } }

export const info = { title: 'Address book', version: '1.0.0' }

// What the OpenAPI document can't learn from the declarations.
export const list = { summary: 'List users', responses: { 200: all } }
export const create = { summary: 'Add a user', responses: { 201: one } }
export const show = { summary: 'Read a user', responses: found }
export const update = {
  summary: 'Change a user. Only an admin may send user[admin]',
  responses: found,
}
