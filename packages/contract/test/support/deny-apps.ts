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
//
// The model leaves out these mistakes and habits. A route may be `isEarly`, before `strongParams`;
// have declarations `after` its last handler; or have a `pattern` that overlaps the others. An app
// may `copy` each request, and put the fields of a header in the copy, as a batch endpoint does.
// Without options, the app has no `strongParams` at all.

export const URL_PATH = '/a/b/c'
export const OVERRIDE = 'x-http-method-override'
export const CALL = 'x-call'

const MOUNTS = ['/a', '/b']

function pathOf({ depth, pattern }, index, { name, family }) {
  const wildcard = name === 'Express 4' || family === 'Fastify' ? '/*' : '/*rest'
  if (pattern === 'wildcard') return wildcard
  return MOUNTS.slice(depth).join('') + (pattern === 'shared' ? '/c' : `/:route${index}`)
}

const COPIES = {
  spread: (object, fields) => ({ ...object, ...fields }),
  heir: (object, fields) => Object.create(object, Object.getOwnPropertyDescriptors(fields)),
}

const rawOf = (request) => request.raw ?? request.req ?? request

function declarationsOf({ permit }) {
  // A route before `strongParams` would log to the console.
  const quiet = { logger: { warn() {} } }
  const body = permit.body('name', 'renamed', 'owner').with(quiet)
  const query = permit.query('q', 'team').with(quiet)
  return {
    'permit.body': body,
    'permit.query': query,
    'permit.params': permit.params(),
    permit: permit('name', 'renamed', 'owner', 'q').with(quiet),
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
function handlersOf({ steps, handledBy, end, after = [] }, index, { step, last, declarations }) {
  const handler = last(end, `${index}.${steps.length + (handledBy ? 1 : 0)}`)
  return [
    ...steps.flatMap((name, at) => step(name, `${index}.${at}`)),
    handledBy ? declarations[handledBy].handle(handler) : handler,
    ...after.map((name) => declarations[name]),
  ]
}

// multer would fail on a stream that an earlier multer has read.
const unlessRead = (parse) => (request, second, third) =>
  rawOf(request).readableEnded ? (third ?? second)() : parse(request, second, third)

function expressApp(framework, description, options, declarations, actions) {
  const { express } = framework
  const { before, routes, recovers, copy } = description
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
  const addRoutes = (root, areEarly) => {
    for (const [index, route] of routes.entries()) {
      if (Boolean(route.isEarly) !== areEarly) continue
      const router = MOUNTS.slice(0, route.depth).reduce((outer, prefix) => {
        const inner = express.Router()
        outer.use(prefix, inner)
        return inner
      }, root)
      const handlers = handlersOf(route, index, { step, last, declarations })
      router[route.method.toLowerCase()](pathOf(route, index, framework), ...handlers)
      if (recovers) root.use(own.recover)
    }
    return root
  }
  app.use(methodOverride(OVERRIDE))
  if (routes.some(({ isEarly }) => isEarly)) addRoutes(app.use(own.parser), true)
  if (options) app.use(strongParams(options))
  for (const name of before) app.use(step(name, 'before'))
  // Only the errors of routes are recovered from.
  app.use(strongParamsErrors())
  const root = addRoutes(copy ? express.Router() : app, false)
  const batch = (req, res, next) => {
    const { headers } = req
    root(COPIES[copy](req, { headers, ...JSON.parse(headers[CALL]) }), res, (error) =>
      error ? next(error) : res.sendStatus(404),
    )
  }
  if (copy) app.use(batch, root)
  app.use(step('look', 'not found'), (_req, res) => res.sendStatus(404), strongParamsErrors())
  return { app, listener: app }
}

function koaApp(framework, { before, routes, recovers, copy }, options, declarations, actions) {
  const { Koa } = framework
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
  const addRoutes = (areEarly) => {
    const root = new Router()
    for (const [index, route] of routes.entries()) {
      if (Boolean(route.isEarly) !== areEarly) continue
      const handlers = handlersOf(route, index, { step, last, declarations })
      const router = MOUNTS.slice(0, route.depth).reduceRight(
        (inner, prefix) => new Router().use(prefix, inner.routes()),
        new Router()[route.method.toLowerCase()](pathOf(route, index, framework), ...handlers),
      )
      if (recovers) app.use(recovering(router.routes()))
      else root.use(router.routes())
    }
    return root.routes()
  }
  if (routes.some(({ isEarly }) => isEarly)) app.use(own.parser).use(addRoutes(true))
  if (options) app.use(ADAPTERS.Koa.strongParams(options))
  for (const name of before) app.use(step(name, 'before'))
  const dispatch = addRoutes(false)
  // A context works only through its prototype, so it is never spread.
  const batch = (ctx) => {
    const request = COPIES.heir(ctx.request, JSON.parse(ctx.get(CALL)))
    return dispatch(COPIES.heir(ctx, { request }), async () => {})
  }
  if (copy) app.use(batch)
  app.use(dispatch).use(step('look', 'not found'))
  return { app, listener: app.callback() }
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
  const [route] = routes
  const protect = () => options && app.register(ADAPTERS.Fastify.strongParams, options)
  if (!route.isEarly) await protect()
  if (before.includes('parser')) app.register(framework.formbody)
  else app.removeAllContentTypeParsers()
  if (before.includes('multer'))
    app.register(framework.multipart, { attachFieldsToBody: 'keyValues' })
  app.addContentTypeParser('*', async () => undefined)
  app.setNotFoundHandler((request, reply) => {
    actions.look(request, 'not found')
    reply.code(404).send()
  })
  const handlers = handlersOf(route, 0, { step, last, declarations })
  const addRoute = async (scope) => {
    // Here, since the app's own hooks would run again for the not-found handler.
    for (const name of before) {
      if (name !== 'parser' && name !== 'multer') scope.addHook('preHandler', step(name, 'before'))
    }
    const preHandler = handlers.slice(0, -1)
    scope[route.method.toLowerCase()](pathOf(route, 0, framework), { preHandler }, handlers.at(-1))
  }
  await app.register(
    MOUNTS.slice(0, route.depth).reduceRight(
      (inner, prefix) => async (scope) => void scope.register(inner, { prefix }),
      addRoute,
    ),
  )
  if (route.isEarly) await protect()
  await app.ready()
  return { app, listener: app.routing }
}

const BUILDERS = { Express: expressApp, Koa: koaApp, Fastify: fastifyApp }

/** Gives the app and its request listener. Each step that looks calls `look` with the request and its place. */
export function buildApp(framework, app, options, look) {
  const build = BUILDERS[framework.family]
  return build(framework, app, options, declarationsOf(framework), actionsOf(framework, look))
}
