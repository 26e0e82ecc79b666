import { once } from 'node:events'
import { createServer } from 'node:http'
import supertest from 'supertest'
import { build, start } from './servers'
import { apiSuite } from './suites/api'
import { badInputSuite } from './suites/bad-input'
import { formSuite } from './suites/form'
import { openApiSuite } from './suites/open-api'
import { routeSchemaSuite } from './suites/route-schema'
import { multerSuite, uploadsSuite } from './suites/uploads'
import { welcomeSuite } from './suites/welcome'

// The suites share this one file so that two Jest workers never build at once.

// Compiling, and starting Postgres, are slow on a busy machine.
jest.setTimeout(180_000)

beforeAll(build)

const SUITES = [welcomeSuite, apiSuite, uploadsSuite, badInputSuite, openApiSuite]

describe.each([
  ['express', [multerSuite, formSuite]],
  ['koa', [multerSuite]],
  ['fastify', [routeSchemaSuite]],
])('the address book on %s', (framework, ownSuites) => {
  let server: Awaited<ReturnType<typeof start>>
  beforeAll(async () => {
    server = await start(framework)
  })
  afterAll(() => server?.stop())

  const client = () => supertest(server.origin)
  for (const suite of [...SUITES, ...ownSuites]) {
    suite(client, () => server)
  }
})

describe('starting', () => {
  test('a busy port gets a clear message', async () => {
    const other = createServer().listen(0, '127.0.0.1')
    await once(other, 'listening')
    const { port } = other.address()
    await expect(start('express', String(port)).finally(() => other.close())).rejects.toThrow(
      `exit code 1: Port ${port} is already in use. Set PORT to another`,
    )
  })

  test.each(['http', '65536'])('so does the PORT %s', async (port) => {
    await expect(start('express', port)).rejects.toThrow(
      `exit code 1: PORT must be a number from 0 to 65535, but is "${port}".`,
    )
  })
})
