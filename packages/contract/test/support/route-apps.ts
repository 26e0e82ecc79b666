import { bodyParser } from '@koa/bodyparser'
import Router from '@koa/router'
import * as forExpress from 'strong-parameters-express'
import * as forFastify from 'strong-parameters-fastify'
import * as forKoa from 'strong-parameters-koa'
import { afterThisTest, listen, send } from './loopback'

// Apps whose handlers and middleware are plain functions of a `view` of the request. Nothing here
// catches a handler's rejection, so that what the library does about one shows.

export const ADAPTERS = { Express: forExpress, Koa: forKoa, Fastify: forFastify }

const isDeclaration = (step) => 'native' in step || 'strong-parameters.statement' in step

/** Marks a step that is written for the framework itself. */
export const native = (step) => Object.assign(step, { native: true })

function viewOf(request, holder, res, reply) {
  return {
    request,
    res,
    reply,
    get body() {
      return holder.body
    },
    get query() {
      return request.query
    },
  }
}

const after = (result, next) => (result instanceof Promise ? result.then(next) : next(result))

function expressApp({ express }, { options, parses, outermost, before, routes, onError }) {
  const view = (req, res) => viewOf(req, req, res, (value) => void res.json(value ?? null))
  const step = (run) =>
    isDeclaration(run) ? run : (req, res, next) => after(run(view(req, res)), () => next())
  const last = (run) => (req, res) =>
    after(run(view(req, res)), (value) => res.headersSent || res.json(value ?? null))
  const app = express()
  for (const middleware of outermost) app.use(middleware)
  if (parses) app.use(express.json(), express.urlencoded({ extended: false }), express.text())
  app.use(forExpress.strongParams(options), ...before.map(step))
  const root = express.Router()
  const add = ({ method, mounts, path, steps, handler, wrap }) => {
    const router = mounts.reduce((outer, prefix) => {
      const inner = express.Router()
      outer.use(prefix, inner)
      return inner
    }, root)
    router[method](path, ...steps.map(step), wrap(last(handler)))
  }
  routes.forEach(add)
  app.use(root, forExpress.strongParamsErrors(), (error, req, res, _next) => {
    onError(error, view(req, res))
    if (!res.headersSent) res.sendStatus(500)
  })
  return { app, add, listener: app }
}

function koaApp({ Koa }, { options, parses, outermost, before, routes, onError }) {
  const view = (ctx) =>
    viewOf(ctx, ctx.request, ctx.res, (value) => {
      ctx.respond = false
      ctx.status = 200
      ctx.type = 'json'
      ctx.res.end(JSON.stringify(value ?? null))
    })
  const step = (run) => (isDeclaration(run) ? run : (ctx, next) => after(run(view(ctx)), next))
  const last = (run) => (ctx) =>
    after(run(view(ctx)), (value) => {
      if (ctx.headerSent) return
      ctx.type = 'json'
      ctx.body = JSON.stringify(value ?? null)
    })
  const app = new Koa()
  app.silent = true
  for (const middleware of outermost) {
    app.use((ctx, next) => new Promise((done) => middleware(ctx.req, ctx.res, done)).then(next))
  }
  app.use((ctx, next) =>
    next().catch((error) => {
      onError(error, view(ctx))
      if (!ctx.headerSent) ctx.status = 500
    }),
  )
  if (parses) app.use(bodyParser({ enableTypes: ['json', 'form', 'text'] }))
  app.use(forKoa.strongParams(options))
  for (const run of before) app.use(step(run))
  const root = new Router()
  const add = ({ method, mounts, path, steps, handler, wrap }) => {
    const inner = new Router()[method](path, ...steps.map(step), wrap(last(handler)))
    root.use(
      mounts.reduceRight((r, prefix) => new Router().use(prefix, r.routes()), inner).routes(),
    )
  }
  routes.forEach(add)
  return { app, add, listener: app.use(root.routes()).callback() }
}

async function fastifyApp(framework, { options, parses, outermost, before, routes, onError }) {
  const view = (request, reply) =>
    viewOf(request, request, reply.raw, (value) => {
      reply.type('application/json').send(JSON.stringify(value ?? null))
    })
  const step = (run) =>
    isDeclaration(run) ? run : async (request, reply) => void (await run(view(request, reply)))
  const last = (run) => (request, reply) =>
    after(run(view(request, reply)), (value) => {
      if (reply.sent) return undefined
      reply.type('application/json')
      return JSON.stringify(value ?? null)
    })
  const app = framework.fastify()
  afterThisTest(() => app.close())
  for (const middleware of outermost) {
    app.addHook('onRequest', (request, reply, done) => middleware(request.raw, reply.raw, done))
  }
  await app.register(forFastify.strongParams, options)
  if (parses) app.register(framework.formbody)
  for (const run of before) app.addHook('preHandler', step(run))
  app.setErrorHandler((error, request, reply) => {
    onError(error, view(request, reply))
    reply.code(500).send()
  })
  for (const { method, mounts, path, steps, handler, wrap } of routes) {
    const plugin = mounts.reduceRight(
      (inner, prefix) => async (scope) => void scope.register(inner, { prefix }),
      async (scope) =>
        void scope[method](path, { preHandler: steps.map(step) }, wrap(last(handler))),
    )
    app.register(plugin)
  }
  await app.ready()
  return { app, listener: app.routing }
}

const BUILDERS = { Express: expressApp, Koa: koaApp, Fastify: fastifyApp }

const filled = (route) => ({
  method: 'post',
  mounts: [],
  path: '/',
  steps: [],
  handler: () => null,
  wrap: (handler) => handler,
  ...route,
})

/**
 * Starts an app with one route, or with `routes`, and gives a function that sends it a request.
 * That has the `lines` logged, and the `errors` that the app's error handler got.
 */
export async function serveRoutes(framework, mode, description = {}) {
  const {
    options,
    parses = true,
    outermost = [],
    before = [],
    routes,
    onError,
    ...route
  } = description
  const lines = []
  const errors = []
  const { app, add, listener } = await BUILDERS[framework.family](framework, {
    options: { onUndeclaredRoute: mode, logger: { warn: (line) => lines.push(line) }, ...options },
    parses,
    outermost,
    before,
    routes: (routes ?? [route]).map(filled),
    onError(error, view) {
      errors.push(error)
      onError?.(view)
    },
  })
  const origin = await listen(listener)
  const ask = (url, init) => send(origin + url, init)
  return Object.assign(ask, { app, origin, lines, errors, add: (late) => add(filled(late)) })
}

/** A promise, and the function that resolves it. */
export function signal() {
  let fire: (value?: unknown) => void
  const fired = new Promise((resolve) => {
    fire = resolve
  })
  return { fire, fired }
}
