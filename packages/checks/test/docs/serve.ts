import { once } from 'node:events'
import { createServer } from 'node:http'
import supertest from 'supertest'

const servers = []

afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections()
})

/** Serves a request listener until the test ends, and gives a client that keeps cookies. */
export async function serve(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  servers.push(server)
  await once(server, 'listening')
  return supertest.agent(server)
}
