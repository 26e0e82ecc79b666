import Hapi from '@hapi/hapi'
import express from 'express'
import { body, checkExact, matchedData, query, validationResult } from 'express-validator'
import validate from 'express-zod-safe'
import Fastify from 'fastify'
import Joi from 'joi'
import { permit, strongParams } from 'strong-parameters-express'
import { z } from 'zod'

// Each library's usual way to write the same routes:
//   POST /user       takes a name of two or more letters, and answers with the framework's body
//   POST /result     answers with what the library says is valid, where that is something else
//   POST /closed     is /user with the object closed, where an open one keeps other keys
//   POST /strict     refuses other keys
//   POST /forgotten  declares nothing
//   GET  /page       declares a number; /converted also asks for a conversion
//   GET  /reply      returns a row with a password, under a reply schema if there is such a thing

const ROW = { name: 'Ada', password: 'secret' }
const name = z.string().min(2)
const user = z.object({ name })

const echoBody = (req, res) => res.json({ ...req.body })
const echoQuery = (req, res) => res.json({ ...req.query })
const sendRow = (_req, res) => res.json(ROW)
const expressApp = (...middleware) =>
  express()
    .use(express.json(), ...middleware)
    .post('/forgotten', echoBody)

function strongParameters(options = {}) {
  return expressApp(strongParams(options))
    .post('/user', permit.body({ name }), echoBody)
    .post('/strict', permit.body({ name }).with({ onUnpermitted: 'raise' }), echoBody)
    .get('/page', permit.query({ page: z.number() }), echoQuery)
    .get('/reply', permit.query(), sendRow)
}

function zod() {
  const parsing = (schema, part, handler?) => (req, res) => {
    const { success, data } = schema.safeParse(req[part])
    if (!success) return res.sendStatus(400)
    return handler ? handler(req, res) : res.json(data)
  }
  return expressApp()
    .post('/user', parsing(user, 'body', echoBody))
    .post('/result', parsing(user, 'body'))
    .post('/strict', parsing(z.strictObject({ name }), 'body'))
    .get('/page', parsing(z.object({ page: z.number() }), 'query'))
    .get('/converted', parsing(z.object({ page: z.coerce.number() }), 'query'))
    .get('/reply', sendRow)
    .get('/reply-by-hand', (_req, res) => res.json(user.parse(ROW)))
}

function expressZodSafe() {
  return expressApp()
    .post('/user', validate({ body: user }), echoBody)
    .post('/strict', validate({ body: { name } }), echoBody)
    .get('/page', validate({ query: { page: z.number() } }), echoQuery)
    .get('/converted', validate({ query: { page: z.coerce.number() } }), echoQuery)
    .get('/reply', validate({}), sendRow)
}

function expressValidator() {
  const named = () => body('name').isLength({ min: 2 })
  const refuse = (req, res, next) =>
    validationResult(req).isEmpty() ? next() : res.sendStatus(400)
  const echoMatched = (req, res) => res.json(matchedData(req))
  return expressApp()
    .post('/user', named(), refuse, echoBody)
    .post('/result', named(), refuse, echoMatched)
    .post('/strict', checkExact(named()), refuse, echoBody)
    .get('/page', query('page').isInt(), refuse, echoMatched)
    .get('/converted', query('page').isInt().toInt(), refuse, echoMatched)
    .get('/reply', checkExact(), refuse, sendRow)
}

async function fastify() {
  const open = { type: 'object', properties: { name: { type: 'string', minLength: 2 } } }
  const querystring = { type: 'object', properties: { page: { type: 'number' } } }
  const echo = async (request) => request.body
  const app = Fastify()
    .post('/forgotten', echo)
    .post('/user', { schema: { body: open } }, echo)
    .post('/closed', { schema: { body: { ...open, additionalProperties: false } } }, echo)
    .post('/strict', { schema: { body: { ...open, propertyNames: { enum: ['name'] } } } }, echo)
    .get('/page', { schema: { querystring } }, async (request) => request.query)
    .get('/reply', { schema: { response: { 200: open } } }, async () => ROW)
  await app.ready()
  return app.routing
}

async function hapi(options = {}) {
  const named = Joi.object({ name: Joi.string().min(2) })
  const page = Joi.object({ page: Joi.number() })
  const response = { schema: named, modify: true, options: { stripUnknown: true } }
  const echo = ({ payload }) => payload
  const server = Hapi.server(options)
  server.route([
    { method: 'POST', path: '/forgotten', handler: echo },
    { method: 'POST', path: '/user', handler: echo, options: { validate: { payload: named } } },
    {
      method: 'GET',
      path: '/page',
      handler: (request) => request.query,
      options: { validate: { query: page } },
    },
    { method: 'GET', path: '/reply', handler: () => ROW, options: { response } },
  ])
  await server.initialize()
  return (req, res) => server.listener.emit('request', req, res)
}

/**
 * By the README's column: the app, its `setting` that closes forgotten routes, and the words for
 * what no request can tell apart.
 */
export const CONTENDERS = {
  'strong-parameters': {
    listener: strongParameters,
    setting: { onUndeclaredRoute: 'deny' },
    rules: "A schema's",
  },
  Zod: { listener: zod, rules: 'Built in', conversion: '`z.coerce`' },
  'express-zod-safe': { listener: expressZodSafe, rules: "A schema's", conversion: '`z.coerce`' },
  'express-validator': { listener: expressValidator, rules: 'Built in', conversion: '`toInt`' },
  "Fastify's schemas": { listener: fastify, rules: 'Built in' },
  'hapi with Joi': {
    listener: hapi,
    setting: { routes: { validate: { payload: false, query: false } } },
    rules: "A schema's",
  },
}
