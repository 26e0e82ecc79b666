import { createServer, STATUS_CODES } from 'node:http'
import { join } from 'node:path'
import express, { type ErrorRequestHandler } from 'express'
import { strongParams, strongParamsErrors } from 'strong-parameters-express'
import { serve } from '../serve'
import { api } from './api'
import { form } from './form'

/** Express would answer its own refusals, such as broken JSON, with a stack trace in HTML. */
const otherClientErrors: ErrorRequestHandler = (error, _req, res, next) => {
  const { status, message } = error
  if (!(status >= 400 && status < 500)) return next(error)
  res.status(status).type('application/problem+json')
  res.json({ title: STATUS_CODES[status], status, detail: message })
}

const app = express()
app.use(express.json(), express.urlencoded({ extended: false }))
app.use(strongParams())
app.use(api, form, express.static(join(__dirname, '../../public')))
app.use(strongParamsErrors(), otherClientErrors)

serve(createServer(app), 'Express')
