import { createServer } from 'node:http'
import { join } from 'node:path'
import express, { type Response } from 'express'
import multer from 'multer'
import {
  decodeBody,
  openapi,
  permit,
  strongParams,
  strongParamsErrors,
} from 'strong-parameters-express'
import * as docs from '../address-book/docs'
import { byId, limits, newUser } from '../address-book/filters'
import { changesByRole } from '../address-book/roles'
import * as users from '../address-book/users'
import { serve } from '../serve'
import { showPage, submitForm } from './form'

const list = permit.query({ favorite: Boolean }).describe(docs.list)
const create = permit.body(newUser).describe(docs.create)
const show = permit.params(byId).describe(docs.show)
const update = show.body(changesByRole).with({ onUnpermitted: 'raise' }).describe(docs.update)

// `any()` leaves it to the filters to say which fields may hold a file.
const files = multer({ defParamCharset: 'utf8', limits }).any()

const app = express()
app.use(decodeBody(express.raw), strongParams({ onUndeclaredRoute: 'deny', parserErrors: true }))

app.get(
  '/users',
  list.handle(async (req, res) => res.json(await users.listUsers(req.query))),
)
app.post('/users', files, create, async (req, res) => {
  res.status(201).json(await users.createUser(req.body.user))
})
app.get('/users/:id', show, async (req, res) => {
  sendUser(res, await users.findUser(show.from(req).params.id))
})
app.patch('/users/:id', update, async (req, res) => {
  sendUser(res, await users.updateUser(update.from(req).params.id, req.body.user))
})

// A mistake on purpose: nothing is declared, so a body gets a 400 and the handler doesn't run.
app.post('/forgotten', async (req, res) => res.json(await users.createUser(req.body.user)))

app.get('/openapi.json', (_req, res) => res.json(openapi(app, { info: docs.info })))
app.get('/', showPage)
// The handler filters the form itself, so that a refusal can show the form again.
app.post('/', permit.later(), files, submitForm)
app.use(express.static(join(__dirname, '../../public')), strongParamsErrors())

function sendUser(res: Response, user: object | undefined): void {
  res.status(user ? 200 : 404).json(user ?? users.NO_SUCH_USER)
}

serve(createServer(app), 'Express')
