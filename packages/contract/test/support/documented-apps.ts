import { bodyParser } from '@koa/bodyparser'
import koaMulter from '@koa/multer'
import Router from '@koa/router'
import multer from 'multer'
import SwaggerClient from 'swagger-client'
import { EXPRESS, FASTIFY, KOA } from './frameworks'
import { listen } from './loopback'
import { ADAPTERS } from './route-apps'
import { withContents } from './uploaders'

const info = { title: 'Test', version: '1.0.0' }
const OPTIONS = { onUnpermitted: 'raise' }

/** Each framework, with each dialect that it can be documented in. */
export const DOCUMENTERS = [
  ...[...EXPRESS, ...KOA].map((framework) => ({ framework, dialect: 'OpenAPI 3.1' })),
  ...FASTIFY.flatMap((framework) => [
    { framework, dialect: 'OpenAPI 3.1', swagger: { openapi: { openapi: '3.1.0', info } } },
    { framework, dialect: 'OpenAPI 3.0', swagger: { openapi: { openapi: '3.0.3', info } } },
    { framework, dialect: 'Swagger 2', swagger: { swagger: { info } } },
  ]),
]

const read = ({ params, query }, body) => withContents({ ...params, ...query, ...body })

const BUILDERS = {
  Express({ framework: { express } }, routes) {
    const { strongParams, strongParamsErrors, openapi } = ADAPTERS.Express
    const app = express().use(express.json(), express.urlencoded({ extended: true }))
    app.use(strongParams(OPTIONS), multer().any())
    for (const [path, declaration] of routes) {
      app.post(path, declaration, async (req, res) => res.json(await read(req, req.body)))
    }
    return { listener: app.use(strongParamsErrors()), document: openapi(app, { info }) }
  },
  Koa({ framework: { Koa } }, routes) {
    const { strongParams, openapi } = ADAPTERS.Koa
    const router = new Router()
    for (const [path, declaration] of routes) {
      router.post(path, declaration, async (ctx) => {
        ctx.body = await read(ctx, ctx.request.body)
      })
    }
    const app = new Koa().use(strongParams(OPTIONS)).use(bodyParser()).use(koaMulter().any())
    return { listener: app.use(router.routes()).callback(), document: openapi(app, { info }) }
  },
  async Fastify({ framework, swagger }, routes) {
    const app = framework.fastify()
    await app.register(ADAPTERS.Fastify.strongParams, OPTIONS)
    await app.register(framework.swagger, swagger)
    await app
      .register(framework.formbody)
      .register(framework.multipart, { attachFieldsToBody: true })
    for (const [path, preHandler] of routes) {
      app.post(path, { preHandler }, (request) => read(request, request.body))
    }
    await app.ready()
    return { listener: app.routing, document: app.swagger() }
  },
}

/**
 * Serves a POST route for each `[path, declaration]`. It gives their document, and `call`, which
 * has swagger-client build a request from that document, and gives what the route has read.
 */
export async function serveDocumented(documenter, routes) {
  const built = await BUILDERS[documenter.framework.family](documenter, routes)
  const document = JSON.parse(JSON.stringify(built.document))
  const baseURL = await listen(built.listener)
  async function call(pathName, { parameters = {}, type, body }) {
    const inputs = document.swagger
      ? { parameters: { ...parameters, ...body } }
      : { parameters, requestBody: body }
    const request = { spec: document, baseURL, pathName, method: 'post', requestContentType: type }
    const reply = await SwaggerClient.execute({ ...request, ...inputs }).catch((error) => {
      if (error.response === undefined) throw error
      return error.response
    })
    return JSON.parse(reply.text)
  }
  return { document, call }
}
