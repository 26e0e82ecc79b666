import type { Context } from 'koa'
import type { Handler } from 'strong-parameters-koa'
import * as users from '../address-book/users'
import type { create, list, show, update } from './declarations'

export const listUsers: Handler<typeof list> = async (ctx) => {
  ctx.body = await users.listUsers(ctx.query)
}

export const createUser: Handler<typeof create> = async (ctx) => {
  ctx.body = await users.createUser(ctx.request.body.user)
  ctx.status = 201
}

export const showUser: Handler<typeof show> = async (ctx) => {
  sendUser(ctx, await users.findUser(ctx.params.id))
}

export const updateUser: Handler<typeof update> = async (ctx) => {
  sendUser(ctx, await users.updateUser(ctx.params.id, ctx.request.body.user))
}

function sendUser(ctx: Pick<Context, 'status' | 'body'>, user: object | undefined): void {
  ctx.status = user ? 200 : 404
  ctx.body = user ?? users.NO_SUCH_USER
}
