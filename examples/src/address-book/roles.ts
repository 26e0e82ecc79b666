import { randomUUID } from 'node:crypto'
import type { IncomingHttpHeaders } from 'node:http'
import { adminChanges, changes } from './filters'

/** Stands in for a login: each start makes up one token, and prints it. */
export const ADMIN_LOGIN = `Bearer ${randomUUID()}`

export function changesByRole({ headers }: { headers: IncomingHttpHeaders }) {
  return headers.authorization === ADMIN_LOGIN ? adminChanges : changes
}
