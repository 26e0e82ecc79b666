import multipart from '@fastify/multipart'
import swagger from '@fastify/swagger'
import Fastify, { type FastifyReply } from 'fastify'
import { decodeBody, permit, strongParams } from 'strong-parameters-fastify'
import * as docs from '../address-book/docs'
import { byId, limits, newUser, type User } from '../address-book/filters'
import { changesByRole } from '../address-book/roles'
import * as users from '../address-book/users'
import { serve } from '../serve'

const list = permit.query({ favorite: Boolean }).describe(docs.list)
const create = permit.body(newUser).describe(docs.create)
const show = permit.params(byId).describe(docs.show)
const update = show.body(changesByRole).with({ onUnpermitted: 'raise' }).describe(docs.update)

// Fastify alone would let `admin` through, since this schema doesn't forbid other keys.
const favoriteSchema = {
  summary: 'Mark or unmark a favorite',
  // Not an `integer`, as Fastify's validator would turn the id `1e999` into Infinity.
  params: { type: 'object', properties: { id: { type: 'string', pattern: '^[0-9]{1,15}$' } } },
  body: { type: 'object', required: ['favorite'], properties: { favorite: { type: 'boolean' } } },
}
type FavoriteRoute = { Params: { id: string }; Body: { favorite: boolean } }

async function main(): Promise<void> {
  const app = Fastify({ logger: { level: 'warn' } })
  await app.register(decodeBody).register(multipart, { attachFieldsToBody: true, limits })
  await app.register(strongParams, {
    onUndeclaredRoute: 'deny',
    routeSchemas: true,
    parserErrors: true,
  })
  // The document describes each route by its declaration, or by its schema.
  await app.register(swagger, { openapi: { openapi: '3.1.0', info: docs.info } })

  app.get(
    '/users',
    list.handle(({ query }) => users.listUsers(query)),
  )
  app.post('/users', { preHandler: create }, async (request, reply) => {
    return reply.code(201).send(await users.createUser(create.from(request).body.user))
  })
  app.get('/users/:id', { preHandler: show }, async (request, reply) => {
    return sendUser(reply, await users.findUser(show.from(request).params.id))
  })
  app.patch('/users/:id', { preHandler: update }, async (request, reply) => {
    const { params, body } = update.from(request)
    return sendUser(reply, await users.updateUser(params.id, body.user))
  })

  // Under `routeSchemas` the schema is the declaration, so the body holds only `favorite`.
  app.put<FavoriteRoute>(
    '/users/:id/favorite',
    { schema: favoriteSchema },
    async ({ params, body }, reply) => {
      return sendUser(reply, await users.updateUser(Number(params.id), body))
    },
  )

  // A mistake on purpose: nothing is declared, so a body gets a 400 and the handler doesn't run.
  app.post<{ Body: { user: User } }>('/forgotten', ({ body }) => users.createUser(body.user))

  app.get('/', (_request, reply) => reply.redirect('/openapi.json'))
  app.get('/openapi.json', async () => app.swagger())

  await app.ready()
  await serve(app.server, 'Fastify')
}

function sendUser(reply: FastifyReply, user: object | undefined): FastifyReply {
  return reply.code(user ? 200 : 404).send(user ?? users.NO_SUCH_USER)
}

main()
