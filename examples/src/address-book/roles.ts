import { randomUUID } from 'node:crypto'
import type { IncomingHttpHeaders } from 'node:http'
import { choose } from 'strong-parameters'
import { adminChanges, changes } from './filters'

/** Stands in for a login: each start makes up one token, and prints it. */
export const ADMIN_LOGIN = `Bearer ${randomUUID()}`

function roleOf({ headers }: { headers: IncomingHttpHeaders }) {
  return headers.authorization === ADMIN_LOGIN ? 'admin' : 'visitor'
}

/** The route table and the OpenAPI document show both choices. */
export const changesByRole = choose(roleOf, { visitor: changes, admin: adminChanges })
