import { createServer, type Server } from 'node:http'
import express from 'express'
import { permit, strongParams } from 'strong-parameters-express'
import { fields, queryFields } from '../../person/fields'
import { personSchema, querySchema } from '../../person/zod'

export function ours(): Server {
  const app = express().use(express.json(), strongParams({ onUndeclaredRoute: 'deny' }))
  app.post('/people', permit.query(queryFields).body(fields), (req, res) => {
    res.json({ query: req.query, body: req.body })
  })
  return createServer(app)
}

export function peer(): Server {
  // Loading it changes `req.query` for the whole process, so our server must not load it.
  const validate: typeof import('express-zod-safe') = require('express-zod-safe')
  const app = express().use(express.json())
  app.post('/people', validate({ query: querySchema(), body: personSchema() }), (req, res) => {
    res.json({ query: req.query, body: req.body })
  })
  return createServer(app)
}
