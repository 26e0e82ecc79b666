import { permit } from 'strong-parameters-fastify'
import * as docs from '../address-book/docs'
import { byId, newUser } from '../address-book/filters'
import { changesByRole } from '../address-book/roles'

export const list = permit.query({ favorite: Boolean }).describe(docs.list)
export const create = permit.body(newUser).describe(docs.create)
export const show = permit.params(byId).describe(docs.show)
export const update = show
  .body(changesByRole)
  .with({ onUnpermitted: 'raise' })
  .describe(docs.update)

// Fastify alone would let `admin` through, since this schema doesn't forbid other keys.
export const favoriteSchema = {
  summary: 'Mark or unmark a favorite',
  // Not an `integer`, as Fastify's validator would turn the id `1e999` into Infinity.
  params: { type: 'object', properties: { id: { type: 'string', pattern: '^[0-9]{1,15}$' } } },
  body: { type: 'object', required: ['favorite'], properties: { favorite: { type: 'boolean' } } },
}
export type FavoriteRoute = { Params: { id: string }; Body: { favorite: boolean } }
