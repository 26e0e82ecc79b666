// An app that knows nothing of strong-parameters but one line. It prints its replies to the requests
// that it is given, and its swagger document.
const { join } = require('node:path')
const { Type } = require('@sinclair/typebox')
const { listRoutes, strongParams } = require('strong-parameters-fastify')

const { packages, isProtected, requests } = JSON.parse(process.argv[2])
const [fastify, autoload, swagger] = packages.map((name) => require(name))

async function main() {
  const app = fastify()
  if (isProtected) {
    await app.register(strongParams, { onUndeclaredRoute: 'deny', routeSchemas: true })
  }
  await app.register(swagger, { openapi: {} })
  const country = Type.Optional(Type.String())
  app.addSchema(Type.Object({ city: Type.String(), country }, { $id: 'address' }))
  app.register(autoload, { dir: join(__dirname, 'routes') })
  const replies = []
  for (const request of requests) {
    const { statusCode, body } = await app.inject(request)
    replies.push({ status: statusCode, body: JSON.parse(body) })
  }
  console.log(JSON.stringify({ replies, document: app.swagger(), routes: listRoutes(app) }))
}

main()
