import type { FastifyReply, RouteHandler } from 'fastify'
import type { Handler } from 'strong-parameters-fastify'
import * as users from '../address-book/users'
import type { create, FavoriteRoute, list, show, update } from './declarations'

export const listUsers: Handler<typeof list> = ({ query }) => users.listUsers(query)

export const createUser: Handler<typeof create> = async ({ body }, reply) =>
  reply.code(201).send(await users.createUser(body.user))

export const showUser: Handler<typeof show> = async ({ params }, reply) =>
  sendUser(reply, await users.findUser(params.id))

export const updateUser: Handler<typeof update> = async ({ params, body }, reply) =>
  sendUser(reply, await users.updateUser(params.id, body.user))

export const markFavorite: RouteHandler<FavoriteRoute> = async ({ params, body }, reply) =>
  sendUser(reply, await users.updateUser(Number(params.id), body))

function sendUser(reply: FastifyReply, user: object | undefined): FastifyReply {
  return reply.code(user ? 200 : 404).send(user ?? users.NO_SUCH_USER)
}
