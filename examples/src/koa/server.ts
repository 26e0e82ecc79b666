import { createServer } from 'node:http'
import { bodyParser } from '@koa/bodyparser'
import multer from '@koa/multer'
import { Router } from '@koa/router'
import Koa, { type Context } from 'koa'
import { decodeBody, openapi, permit, strongParams } from 'strong-parameters-koa'
import * as docs from '../address-book/docs'
import { byId, limits, newUser, type User } from '../address-book/filters'
import { changesByRole } from '../address-book/roles'
import * as users from '../address-book/users'
import { serve } from '../serve'

const list = permit.query({ favorite: Boolean }).describe(docs.list)
const create = permit.body(newUser).describe(docs.create)
const show = permit.params(byId).describe(docs.show)
const update = show.body(changesByRole).with({ onUnpermitted: 'raise' }).describe(docs.update)

const router = new Router()
const app = new Koa()
app.use(strongParams({ onUndeclaredRoute: 'deny', parserErrors: true }))
app.use(decodeBody(bodyParser)).use(router.routes())

router.get('/users', list, async (ctx) => {
  ctx.body = await users.listUsers(list.from(ctx).query)
})
router.post('/users', multer({ limits }).any(), create, async (ctx) => {
  ctx.body = await users.createUser(create.from(ctx).body.user)
  ctx.status = 201
})
router.get('/users/:id', show, async (ctx) => {
  sendUser(ctx, await users.findUser(show.from(ctx).params.id))
})
router.patch('/users/:id', update, async (ctx) => {
  const { params, body } = update.from(ctx)
  sendUser(ctx, await users.updateUser(params.id, body.user))
})

// A mistake on purpose: nothing is declared, so a body gets a 400 and the handler doesn't run.
router.post('/forgotten', async (ctx) => {
  ctx.body = await users.createUser((ctx.request.body as { user: User }).user)
})

router.get('/', (ctx) => ctx.redirect('/openapi.json'))
router.get('/openapi.json', (ctx) => {
  ctx.body = openapi(app, { info: docs.info })
})

function sendUser(ctx: Context, user: object | undefined): void {
  ctx.status = user ? 200 : 404
  ctx.body = user ?? users.NO_SUCH_USER
}

serve(createServer(app.callback()), 'Koa')
