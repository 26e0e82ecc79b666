import type { FastifyInstance, RouteOptions } from 'fastify'
import type { AppConfig } from 'strong-parameters/adapter'
import { hookFor } from './errors'
import { findRoutes, nameOf } from './find-routes'
import { type Hook, hooksOf, routeContextOf } from './internals'
import { configsOf, layer } from './layer'
import { type Name, runningName } from './names'
import { printedRoutes } from './printed-routes'
import { byMethod, presentSteps } from './steps'

// The option `declarations`. An entry becomes the first `preHandler` hooks of its route.

export const declarations: ReturnType<typeof layer.declareByRoute> = layer.declareByRoute()

/** Held on the HTTP server: each registration with the option. */
const DECLARING = Symbol.for('strong-parameters.declaring')
/** Held in a route's `config`: what it was given, and when. */
const GIVEN = Symbol.for('strong-parameters.entries')

interface Given {
  readonly url: string
  readonly configs: readonly AppConfig[]
  readonly hasEntry: boolean
}

const keepTokens = hookFor((request) => declarations.keepTokens(request))
const dropTokens = hookFor((request) => declarations.dropTokens(request))

export function declaringConfigs(app: FastifyInstance): AppConfig[] {
  const server = app.server as { [DECLARING]?: AppConfig[] }
  server[DECLARING] ??= []
  return server[DECLARING]
}

/** Starts the option for a context, whose newest registration has it. */
export function startDeclaring(app: FastifyInstance, config: AppConfig): void {
  const configs = configsOf(app)
  declaringConfigs(app).push(config)
  app.addHook('onReady', async () => declarations.checkKeys(findRoutes(app), configs))
  if (printedRoutes(app).length > 0) declareEarlierRoutes(app)
}

/** It comes before every other `onRoute` hook, so that they all find the entry in the route. */
export function addEntry(context: FastifyInstance, route: RouteOptions): void {
  const configs = configsOf(context)
  if (!declarations.isOn(configs)) return
  const hooks = hooksFor(configs, nameOf(context, route), [route.method].flat())
  const given: Given = { url: route.url, configs, hasEntry: hooks.length > 0 }
  route.config = { ...route.config, [GIVEN]: given } as NonNullable<RouteOptions['config']>
  if (given.hasEntry)
    Object.assign(route, { preHandler: [...hooks, ...presentSteps(route).preHandler] })
}

/** It comes after them all, as they may have added hooks that need the tokens. */
export function finishEntry(context: FastifyInstance, route: RouteOptions): void {
  const given = givenTo(route.config)
  if (given === undefined) return
  const isMoved = given.url !== route.url
  const methods = [route.method].flat()
  if (isMoved && (given.hasEntry || hooksFor(given.configs, nameOf(context, route), methods)[0])) {
    throw new TypeError(
      `An onRoute hook has moved ${given.url} to ${route.url}, so "declarations" can't name it. Declare that route in place`,
    )
  }
  if (given.hasEntry)
    Object.assign(route, { preHandler: [...presentSteps(route).preHandler, dropTokens] })
}

function hooksFor(configs: readonly AppConfig[], name: Name, methods: readonly string[]): Hook[] {
  const hooks = byMethod(
    new Map(
      methods.map((method) => [method, declarations.stepsFor(configs, name, method) as Hook[]]),
    ),
  )
  return hooks.length > 0 ? [...hooks, keepTokens] : []
}

const met = new WeakSet<object>()

/** A route that was added before the plugin had loaded gets its entry at its first request. */
function declareEarlierRoutes(app: FastifyInstance): void {
  app.addHook('onRequest', (request, _reply, done) => {
    const context = routeContextOf(request)
    if (context === undefined) throw new Error('"declarations" needs its plugin to be awaited')
    if (met.has(context) || request.is404) return done()
    met.add(context)
    const { config, method } = request.routeOptions
    const known = givenTo(config)?.configs ?? []
    const configs = configsOf(request.server).filter((other) => !known.includes(other))
    const hooks = hooksFor(configs, runningName(request), [method].flat())
    if (hooks.length > 0) {
      // A route's own hooks come after those of `addHook`.
      const start = hooksOf(request.server).preHandler?.length ?? 0
      context.preHandler = [...(context.preHandler ?? []), dropTokens].toSpliced(start, 0, ...hooks)
    }
    done()
  })
}

function givenTo(config: object | undefined): Given | undefined {
  return (config as { [GIVEN]?: Given } | undefined)?.[GIVEN]
}
