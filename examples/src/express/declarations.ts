import { permit } from 'strong-parameters-express'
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
