import multipart from '@fastify/multipart'
import swagger from '@fastify/swagger'
import Fastify from 'fastify'
import { decodeBody, strongParams } from 'strong-parameters-fastify'
import { info } from '../address-book/docs'
import { limits, type User } from '../address-book/filters'
import * as users from '../address-book/users'
import { serve } from '../serve'
import { createUser, listUsers, markFavorite, showUser, updateUser } from './controllers'
import { create, favoriteSchema, list, show, update } from './declarations'

async function main(): Promise<void> {
  const app = Fastify({ logger: { level: 'warn' } })
  await app.register(decodeBody).register(multipart, { attachFieldsToBody: true, limits })
  await app.register(strongParams, {
    onUndeclaredRoute: 'deny',
    routeSchemas: true,
    parserErrors: true,
  })
  // The document describes each route by its declaration, or by its schema.
  await app.register(swagger, { openapi: { openapi: '3.1.0', info } })

  app.get('/users', list.handle(listUsers))
  app.post('/users', create.handle(createUser))
  app.get('/users/:id', show.handle(showUser))
  app.patch('/users/:id', update.handle(updateUser))

  // Under `routeSchemas` the schema is the declaration, so the body holds only `favorite`.
  app.put('/users/:id/favorite', { schema: favoriteSchema }, markFavorite)

  // A mistake on purpose: nothing is declared, so a body gets a 400 and the handler doesn't run.
  app.post<{ Body: { user: User } }>('/forgotten', ({ body }) => users.createUser(body.user))

  app.get('/', (_request, reply) => reply.redirect('/openapi.json'))
  app.get('/openapi.json', async () => app.swagger())

  await app.ready()
  await serve(app.server, 'Fastify')
}

main()
