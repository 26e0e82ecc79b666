import { createServer } from 'node:http'
import { join } from 'node:path'
import express from 'express'
import multer from 'multer'
import { decodeBody, openapi, strongParams } from 'strong-parameters-express'
import { info } from '../address-book/docs'
import { limits } from '../address-book/filters'
import * as users from '../address-book/users'
import { serve } from '../serve'
import { createUser, listUsers, showUser, updateUser } from './controllers'
import { create, list, show, update } from './declarations'
import { form, noteTraffic, saveForm, showForm } from './form'

// `any()` leaves it to the filters to say which fields may hold a file.
const files = multer({ defParamCharset: 'utf8', limits }).any()

const app = express()
// It comes before the parser, so that `parserErrors` needs no error handler.
app.use(strongParams({ onUndeclaredRoute: 'deny', parserErrors: true }), decodeBody(express.raw))

app.get('/users', list.handle(listUsers))
app.post('/users', files, create.handle(createUser))
app.get('/users/:id', show.handle(showUser))
app.patch('/users/:id', update.handle(updateUser))

// A mistake on purpose: nothing is declared, so a body gets a 400 and the handler doesn't run.
app.post('/forgotten', async (req, res) => res.json(await users.createUser(req.body.user)))

app.get('/openapi.json', (_req, res) => res.json(openapi(app, { info })))
app.get('/', showForm)
app.post('/', files, noteTraffic, form.handle(saveForm))
app.use(express.static(join(__dirname, '../../public')))

serve(createServer(app), 'Express')
