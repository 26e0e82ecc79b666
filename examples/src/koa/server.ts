import { createServer } from 'node:http'
import { bodyParser } from '@koa/bodyparser'
import multer from '@koa/multer'
import { Router } from '@koa/router'
import Koa from 'koa'
import { decodeBody, openapi, strongParams } from 'strong-parameters-koa'
import { info } from '../address-book/docs'
import { limits, type User } from '../address-book/filters'
import * as users from '../address-book/users'
import { serve } from '../serve'
import { createUser, listUsers, showUser, updateUser } from './controllers'
import { create, list, show, update } from './declarations'

const router = new Router()
const app = new Koa()
app.use(strongParams({ onUndeclaredRoute: 'deny', parserErrors: true }))
app.use(decodeBody(bodyParser)).use(router.routes())

router.get('/users', list.handle(listUsers))
router.post('/users', multer({ limits }).any(), create.handle(createUser))
router.get('/users/:id', show.handle(showUser))
router.patch('/users/:id', update.handle(updateUser))

// A mistake on purpose: nothing is declared, so a body gets a 400 and the handler doesn't run.
router.post('/forgotten', async (ctx) => {
  ctx.body = await users.createUser((ctx.request.body as { user: User }).user)
})

router.get('/', (ctx) => ctx.redirect('/openapi.json'))
router.get('/openapi.json', (ctx) => {
  ctx.body = openapi(app, { info })
})

serve(createServer(app.callback()), 'Koa')
