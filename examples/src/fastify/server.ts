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

async function main(): Promise<void> {
  const app = Fastify({ logger: { level: 'warn' } })
  await app.register(decodeBody).register(multipart, { attachFieldsToBody: true, limits })
  await app.register(strongParams, { onUndeclaredRoute: 'deny', parserErrors: true })
  // The routes have no schemas: their declarations are what the document describes.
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
