import { json } from 'node:stream/consumers'
import { bodyParser } from '@koa/bodyparser'
import koaMulter from '@koa/multer'
import Router from '@koa/router'
import methodOverride from 'method-override'
import multer from 'multer'
import { holderOf, setQuery } from './parts'
import { ADAPTERS } from './route-apps'

// Builds the apps that deny-model.ts describes. Every route matches `URL_PATH`, and its last path
// parameter has the route's number, so that the log tells them apart.

export const URL_PATH = '/a/b/c'
export const OVERRIDE = 'x-http-method-override'

const MOUNTS = ['/a', '/b']
const pathOf = ({ depth }, index) => `${MOUNTS.slice(depth).join('')}/:route${index}`
const rawOf = (request) => request.raw ?? request.req ?? request

function declarationsOf({ permit }) {
  const body = permit.body('name', 'renamed', 'owner')
  const query = permit.query('q', 'team')
  return {
    'permit.body': body,
    'permit.query': query,
    'permit.params': permit.params(),
    permit: permit('name', 'renamed', 'owner', 'q'),
    'permit.raw': permit.raw(),
    'permit.later': permit.later(),
    'dry body': body.dryRun(),
    'dry query': query.dryRun(),
  }
}

/** The steps that are plain functions of the request. */
function actionsOf({ name }, look) {
  const replaceQuery = (request) => {
    const query = { ...request.query, team: '7' }
    if (name === 'Express 5') setQuery(request, query)
    else request.query = query
  }
  return {
    look,
    'replace query': replaceQuery,
    'add to query': (request) =>
      name === 'Express 5' ? replaceQuery(request) : Object.assign(request.query, { team: '7' }),
    'add to body'(request) {
      const holder = holderOf(request)
      if (request.headers['content-type'] && !rawOf(request).readableEnded) return
      if (typeof holder.body !== 'string')
        holder.body = Object.assign(holder.body ?? {}, { owner: 7 })
    },
    rename(request) {
      const { name, ...rest } = Object(holderOf(request).body)
      if (name) holderOf(request).body = { ...rest, renamed: name }
    },
    throw() {
      throw new Error('failed')
    },
  }
}

/** A route's middleware, and its last handler, which looks and then ends in the route's way. */
function handlersOf({ steps, handledBy, end }, index, { step, last, declarations }) {
  const handler = last(end, `${index}.${steps.length + (handledBy ? 1 : 0)}`)
  return [
    ...steps.flatMap((name, at) => step(name, `${index}.${at}`)),
    handledBy ? declarations[handledBy].handle(handler) : handler,
  ]
}

// multer would fail on a stream that an earlier multer has read.
const unlessRead = (parse) => (request, second, third) =>
  rawOf(request).readableEnded ? (third ?? second)() : parse(request, second, third)

function expressApp({ express }, { before, routes, recovers }, options, declarations, actions) {
  const { strongParams, strongParamsErrors } = ADAPTERS.Express
  const own = {
    ...declarations,
    parser: [express.json(), express.urlencoded({ extended: false }), express.text()],
    multer: unlessRead(multer().any()),
    recover: (_error, _req, _res, next) => next(),
    'next route': (_req, _res, next) => next('route'),
  }
  const step = (name, at) =>
    own[name] ??
    ((req, _res, next) => {
      actions[name](req, at)
      next()
    })
  const last = (end, at) => (req, res, next) => {
    actions.look(req, at)
    if (end === 'reply') res.end()
    else if (end === 'next') next()
    else step(end, at)(req, res, next)
  }
  const app = express().set('env', 'test')
  app.use(methodOverride(OVERRIDE), strongParams(options))
  for (const name of before) app.use(step(name, 'before'))
  // Only the errors of routes are recovered from.
  app.use(strongParamsErrors())
  for (const [index, route] of routes.entries()) {
    const router = MOUNTS.slice(0, route.depth).reduce((outer, prefix) => {
      const inner = express.Router()
      outer.use(prefix, inner)
      return inner
    }, app)
    const handlers = handlersOf(route, index, { step, last, declarations })
    router[route.method.toLowerCase()](pathOf(route, index), ...handlers)
    if (recovers) app.use(own.recover)
  }
  return app.use(
    step('look', 'not found'),
    (_req, res) => res.sendStatus(404),
    strongParamsErrors(),
  )
}

function koaApp({ Koa }, { before, routes, recovers }, options, declarations, actions) {
  const parsedMethods = ['GET', 'HEAD', 'OPTIONS', 'POST', 'DELETE']
  const own = {
    ...declarations,
    parser: bodyParser({ enableTypes: ['json', 'form', 'text'], parsedMethods }),
    multer: unlessRead(koaMulter().any()),
  }
  const step = (name, at) =>
    own[name] ??
    (async (ctx, next) => {
      actions[name](ctx, at)
      try {
        await next()
      } finally {
        if (name === 'look') actions.look(ctx, at, 'again')
      }
    })
  const last = (end, at) => (ctx, next) =>
    step('look', at)(ctx, async () => {
      if (end === 'reply') ctx.body = ''
      else await (end === 'next' ? next() : actions[end]())
    })
  const recovering = (dispatch) => async (ctx, next) => {
    let rest: Promise<void> | undefined
    const goOn = () => (rest ??= next())
    await dispatch(ctx, goOn).catch(goOn)
  }
  const app = Object.assign(new Koa(), { silent: true })
  app.use((ctx, next) => {
    ctx.method = ctx.get(OVERRIDE) || ctx.method
    return next()
  })
  app.use(ADAPTERS.Koa.strongParams(options))
  for (const name of before) app.use(step(name, 'before'))
  const root = new Router()
  for (const [index, route] of routes.entries()) {
    const handlers = handlersOf(route, index, { step, last, declarations })
    const router = MOUNTS.slice(0, route.depth).reduceRight(
      (inner, prefix) => new Router().use(prefix, inner.routes()),
      new Router()[route.method.toLowerCase()](pathOf(route, index), ...handlers),
    )
    if (recovers) app.use(recovering(router.routes()))
    else root.use(router.routes())
  }
  return app.use(root.routes()).use(step('look', 'not found')).callback()
}

async function fastifyApp(framework, { before, routes }, options, declarations, actions) {
  const own = {
    ...declarations,
    async 'json parser'(request) {
      if (request.raw.readableEnded || request.headers['content-type'] !== 'application/json')
        return
      request.body = await json(request.raw)
    },
  }
  const step = (name, at) => own[name] ?? (async (request) => void actions[name](request, at))
  const last = (end, at) => (request, reply) => {
    actions.look(request, at)
    if (end === 'reply') reply.send()
    else if (end === 'next') reply.callNotFound()
    else actions[end]()
  }
  const app = framework.fastify()
  await app.register(ADAPTERS.Fastify.strongParams, options)
  if (before.includes('parser')) app.register(framework.formbody)
  else app.removeAllContentTypeParsers()
  if (before.includes('multer'))
    app.register(framework.multipart, { attachFieldsToBody: 'keyValues' })
  app.addContentTypeParser('*', async () => undefined)
  app.setNotFoundHandler((request, reply) => {
    actions.look(request, 'not found')
    reply.code(404).send()
  })
  const [route] = routes
  const handlers = handlersOf(route, 0, { step, last, declarations })
  const addRoute = async (scope) => {
    // Here, since the app's own hooks would run again for the not-found handler.
    for (const name of before) {
      if (name !== 'parser' && name !== 'multer') scope.addHook('preHandler', step(name, 'before'))
    }
    const preHandler = handlers.slice(0, -1)
    scope[route.method.toLowerCase()](pathOf(route, 0), { preHandler }, handlers.at(-1))
  }
  await app.register(
    MOUNTS.slice(0, route.depth).reduceRight(
      (inner, prefix) => async (scope) => void scope.register(inner, { prefix }),
      addRoute,
    ),
  )
  await app.ready()
  return app.routing
}

const BUILDERS = { Express: expressApp, Koa: koaApp, Fastify: fastifyApp }

/** Gives a request listener. Each step that looks calls `look` with the request and its place. */
export function buildApp(framework, app, options, look) {
  const build = BUILDERS[framework.family]
  return build(framework, app, options, declarationsOf(framework), actionsOf(framework, look))
}
