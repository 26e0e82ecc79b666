import { createServer, type Server } from 'node:http'
import { bodyParser } from '@koa/bodyparser'
import { Router } from '@koa/router'
import Koa from 'koa'
import { permit, strongParams } from 'strong-parameters-koa'
import { fields, queryFields } from '../../person/fields'
import { personSchema, querySchema } from '../../person/zod'

export function ours(): Server {
  const router = new Router().post('/people', permit.query(queryFields).body(fields), (ctx) => {
    ctx.body = { query: ctx.query, body: ctx.request.body }
  })
  const app = new Koa().use(bodyParser()).use(strongParams({ onUndeclaredRoute: 'deny' }))
  return createServer(app.use(router.routes()).callback())
}

export function peer(): Server {
  const schemas = { query: querySchema(), body: personSchema() }
  const router = new Router().post('/people', (ctx) => {
    const query = schemas.query.safeParse(ctx.query)
    const body = schemas.body.safeParse(ctx.request.body)
    if (query.success && body.success) {
      ctx.body = { query: query.data, body: body.data }
    } else {
      ctx.status = 400
      ctx.body = { query: query.error?.issues, body: body.error?.issues }
    }
  })
  return createServer(new Koa().use(bodyParser()).use(router.routes()).callback())
}
