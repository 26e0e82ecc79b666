import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setUpDatabase } from './address-book/database'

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
  const curl = (method: string, path: string, body: object): string =>
    `curl -X ${method} ${origin}${path} -H 'content-type: application/json' -d '${JSON.stringify(body)}'`
  return `
The address book runs on ${framework} at ${origin}

A stripped key (201, without admin):
  ${curl('POST', '/users', { user: { name: 'Ada', admin: true } })}

A missing key (400):
  ${curl('POST', '/users', { user: { email: 'ada@example.com' } })}

A refusal, on a route that raises instead of stripping (400):
  ${curl('PATCH', '/users/1', { user: { name: 'Ada', admin: true } })}
`
}

function fail(message: string): never {
  console.error(message)
  process.exit(1)
}
