import type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions } from 'fastify'
import { RouteCheck } from 'strong-parameters/adapter'
import { hookFor } from './errors'
import { type Hook, hooksOf, type RouteContext, routeContextOf } from './internals'
import { entered, layer } from './layer'
import { type Chains, chainsOf, inOrder, presentSteps, type Steps } from './steps'

export const check = new RouteCheck(layer)

const CHECKED = Symbol.for('strong-parameters.checked')

/** A hook that lets the check see a request before the app's later hooks change it. */
export function observe(request: FastifyRequest, _reply: FastifyReply, done: () => void): void {
  check.observe(entered(request))
  done()
}

/** Puts the check among a route's `preHandler` hooks: first, or just after its first declaration. */
export function checkRoute(route: RouteOptions, steps: Steps): void {
  // A websocket skips the handler, and so any declaration in it.
  const chains = chainsOf(inOrder('wsHandler' in route ? { ...steps, handler: [] } : steps))
  const { preHandler } = presentSteps(route)
  const start = steps.onRequest.length + steps.preValidation.length
  const arePlacesKnown = preHandler.length === steps.preHandler.length
  const position = arePlacesKnown ? firstGuarded(chains, start) : start
  const hooks = withCheck(preHandler, position - start, checkHook(chains, position))
  // The last check counts only the declarations that have run, as a plugin may have removed some.
  hooks.splice(-1, 1, checkHook(chains, start + steps.preHandler.length))
  Object.assign(route, { preHandler: hooks })
  route.config = { ...route.config, [CHECKED]: true } as NonNullable<RouteOptions['config']>
}

/**
 * Checks the routes that were added before the plugin had loaded, from their first request on. It
 * is a hook for the whole app, so it is added only where there are such routes.
 */
export function checkEarlierRoutes(
  app: FastifyInstance,
  complain: () => void,
  onRoute: (context: RouteContext, request: FastifyRequest, chains: Chains, last: number) => void,
): void {
  const met = new WeakSet<object>()
  app.addHook('preHandler', (request, _reply, done) => {
    const context = routeContextOf(request)
    if (context === undefined) complain()
    if (context === undefined || met.has(context) || request.is404) return done()
    met.add(context)
    // A route's own hooks come after those of `addHook`.
    const added = hooksOf(request.server)
    const own = (phase: string): Hook[] => context[phase]?.slice(added[phase]?.length) ?? []
    const steps = {
      onRequest: own('onRequest'),
      preValidation: own('preValidation'),
      preHandler: own('preHandler'),
      handler: [context.handler],
    }
    const chains = chainsOf(inOrder(steps))
    const last = inOrder(steps).length - 1
    const position = firstGuarded(chains, last - steps.preHandler.length)
    // In place, as Fastify is going through this very list.
    const hooks = context.preHandler as Hook[]
    if (!(CHECKED in request.routeOptions.config)) {
      const at = hooks.length - (last - position)
      hooks.splice(0, hooks.length, ...withCheck(hooks, at, checkHook(chains, position)))
    }
    onRoute(context, request, chains, last)
    done()
  })
}

/** The check comes again after each later hook, which may have parsed a withheld body. */
function withCheck(hooks: readonly Hook[], at: number, check: Hook): Hook[] {
  return [...hooks.slice(0, at), check, ...hooks.slice(at).flatMap((hook) => [hook, check])]
}

function firstGuarded(chains: Chains, start: number): number {
  return chains.guards(start) ? start : firstGuarded(chains, start + 1)
}

function checkHook(chains: Chains, position: number): Hook {
  return hookFor((request, reply) => {
    if (check.before(request, chains.of(request), position)) reply.callNotFound = passOnToNotFound
  })
}

/** The only way in which a route of Fastify passes a request on. */
function passOnToNotFound(this: FastifyReply): ReturnType<FastifyReply['callNotFound']> {
  check.passOn(this.request)
  return Object.getPrototypeOf(this).callNotFound.call(this)
}
