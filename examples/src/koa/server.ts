import { createServer } from 'node:http'
import { bodyParser } from '@koa/bodyparser'
import { Router } from '@koa/router'
import Koa, { type Context } from 'koa'
import { permit, required, strongParams } from 'strong-parameters-koa'
import { newUser, userChanges } from '../address-book/filters'
import * as users from '../address-book/users'
import { serve } from '../serve'

const show = permit({ id: required(Number) })
const create = permit({ user: required(newUser) })
const update = permit(show.filter, { user: required(userChanges) }).with({ onUnpermitted: 'raise' })

const router = new Router()

router.redirect('/', '/users', 302)

router.get('/users', async (ctx) => {
  ctx.body = await users.listUsers()
})

router.get('/admins', async (ctx) => {
  ctx.body = await users.listAdmins()
})

router.post('/users', create, async (ctx) => {
  ctx.body = await users.createUser(create.from(ctx).user)
  ctx.status = 201
})

router.get('/users/:id', show, async (ctx) => {
  sendUser(ctx, await users.findUser(show.from(ctx).id))
})

router.patch('/users/:id', update, async (ctx) => {
  const { id, user } = update.from(ctx)
  sendUser(ctx, await users.updateUser(id, user))
})

function sendUser(ctx: Context, user: object | undefined): void {
  ctx.status = user ? 200 : 404
  ctx.body = user ?? users.NO_SUCH_USER
}

/** Some of the parser's errors, such as broken gzip, have no status and would be 500s. */
function refuseBody(error: Error & { status?: number }, ctx: Context): void {
  ctx.throw(error.status ?? 400, `the body can't be read: ${error.message}`)
}

const app = new Koa()
app.use(bodyParser({ onError: refuseBody }))
app.use(strongParams())
app.use(router.routes())

serve(createServer(app.callback()), 'Koa')
