import formbody from '@fastify/formbody'
import swagger from '@fastify/swagger'
import Fastify, { type FastifyReply } from 'fastify'
import { permit, required, strongParams } from 'strong-parameters-fastify'
import { newUser, userChanges } from '../address-book/filters'
import * as users from '../address-book/users'
import { serve } from '../serve'

const show = permit({ id: required(Number) })
const create = permit({ user: required(newUser) })
const update = permit(show.filter, { user: required(userChanges) }).with({ onUnpermitted: 'raise' })

async function main(): Promise<void> {
  const app = Fastify({ logger: { level: 'warn' } })
  await app.register(formbody)
  await app.register(strongParams)
  // The routes have no schemas: their declarations are what the document describes.
  await app.register(swagger, {
    openapi: { openapi: '3.1.0', info: { title: 'Address book', version: '1.0.0' } },
  })

  const hidden = { schema: { hide: true } }
  app.get('/', hidden, (_request, reply) => reply.redirect('/openapi.json'))
  app.get('/openapi.json', hidden, async () => app.swagger())

  app.get('/users', users.listUsers)

  app.get('/admins', users.listAdmins)

  app.post('/users', { preHandler: create }, async (request, reply) => {
    return reply.code(201).send(await users.createUser(create.from(request).user))
  })

  app.get('/users/:id', { preHandler: show }, async (request, reply) => {
    return sendUser(reply, await users.findUser(show.from(request).id))
  })

  app.patch('/users/:id', { preHandler: update }, async (request, reply) => {
    const { id, user } = update.from(request)
    return sendUser(reply, await users.updateUser(id, user))
  })

  await app.ready()
  await serve(app.server, 'Fastify')
}

function sendUser(reply: FastifyReply, user: object | undefined): FastifyReply {
  return reply.code(user ? 200 : 404).send(user ?? users.NO_SUCH_USER)
}

main()
