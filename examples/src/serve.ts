import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { setUpDatabase } from './address-book/database'
import { ADMIN_LOGIN } from './address-book/roles'

const HOST = '127.0.0.1'

/** Listens on loopback at `PORT`, and prints some requests to try. */
export async function serve(server: Server, framework: string): Promise<void> {
  const port = process.env.PORT?.trim() || '3000'
  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    fail(`PORT must be a number from 0 to 65535, but is "${port}".`)
  }
  await setUpDatabase()
  await once(server.listen(Number(port), HOST), 'listening').catch((error) => {
    const cause =
      error.code === 'EADDRINUSE' ? 'is already in use' : `can't be used (${error.code})`
    fail(`Port ${port} ${cause}. Set PORT to another, or to 0 for any free one.`)
  })
  console.log(welcome(framework, `http://${HOST}:${(server.address() as AddressInfo).port}`))
}

function welcome(framework: string, origin: string): string {
  const curl = (method: string, path: string, user: object): string =>
    `curl -X ${method} ${origin}${path} -H 'content-type: application/json' -d '${JSON.stringify({ user })}'`
  const promotion = { name: 'Ada', admin: true }
  return `
The address book runs on ${framework} at ${origin}
Its OpenAPI document is at ${origin}/openapi.json

A stripped key (201, and admin is false):
  ${curl('POST', '/users', promotion)}
A missing key (400):
  ${curl('POST', '/users', { email: 'ada@example.com' })}
A key that only an admin may set (400, and then 200):
  ${curl('PATCH', '/users/2', promotion)}
  ${curl('PATCH', '/users/2', promotion)} -H 'authorization: ${ADMIN_LOGIN}'
An upload (201):
  curl ${origin}/users -F 'user[name]=Ada' -F 'user[photo]=@${join(__dirname, '../ada.png')}'
A route that forgot to declare its body (400, and nothing is stored):
  ${curl('POST', '/forgotten', promotion)}
`
}

function fail(message: string): never {
  console.error(message)
  process.exit(1)
}
