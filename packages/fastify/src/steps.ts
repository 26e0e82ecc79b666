import type { FastifyInstance, RouteOptions } from 'fastify'
import { type Hook, hooksOf, runNewestHookFirst } from './internals'
import { layer } from './layer'

// The steps of a route are its own hooks and its handler. Tracers such as @fastify/otel and Sentry
// wrap each step in an `onRoute` hook, and each hook in `addHook`, which would hide declarations.

const PHASES = ['onRequest', 'preValidation', 'preHandler', 'handler'] as const
const ADDED = Symbol.for('strong-parameters.added-declarations')

export type Phase = (typeof PHASES)[number]
export type Steps = Record<Phase, Hook[]>

type WithAdded = FastifyInstance & { [ADDED]?: readonly unknown[] }

const written = new WeakMap<RouteOptions, Steps>()

/**
 * Notes steps and hooks as the app writes them, before a tracer can wrap them. It also keeps `last`
 * at the end of the `onRoute` hooks.
 */
export function surroundOtherPlugins(
  app: FastifyInstance,
  last: (this: FastifyInstance, route: RouteOptions) => void,
): void {
  app.addHook('onRoute', (route) => void written.set(route, presentSteps(route)))
  runNewestHookFirst(app, 'onRoute')
  app.addHook('onRoute', last)

  const addHook = app.addHook as Hook
  const watching = function (this: WithAdded, name: unknown, hook: unknown): unknown {
    if (layer.isDeclaration(hook)) this[ADDED] = [...(this[ADDED] ?? []), hook]
    const result = addHook.call(this, name, hook)
    const hooks = name === 'onRoute' ? hooksOf(this).onRoute : undefined
    if (hooks?.at(-2) === last) hooks.push(...hooks.splice(-2, 1))
    return result
  }
  Object.assign(app, { addHook: watching })
}

/** The hooks from `addHook` that run before the routes of a context. */
export function addedHooks(context: WithAdded): unknown[] {
  const hooks = hooksOf(context)
  return [...new Set([...PHASES.flatMap((phase) => hooks[phase] ?? []), ...(context[ADDED] ?? [])])]
}

export function presentSteps({
  onRequest,
  preValidation,
  preHandler,
  handler,
}: RouteOptions): Steps {
  const list = (steps: unknown): Hook[] => [steps ?? []].flat() as Hook[]
  return {
    onRequest: list(onRequest),
    preValidation: list(preValidation),
    preHandler: list(preHandler),
    handler: list(handler),
  }
}

/**
 * The steps of a route, with the app's own functions in the place of wrappers. If a plugin has added
 * steps too, their places can't be told, and a phase's wrapped declarations are put in front of it.
 */
export function stepsOf(route: RouteOptions): Steps {
  const steps = presentSteps(route)
  for (const phase of PHASES) {
    const [now, before] = [steps[phase], written.get(route)?.[phase] ?? []]
    steps[phase] =
      now.length === before.length
        ? now.map((step, at) => (isOurs(step) ? step : (before[at] as Hook)))
        : [...before.filter((step) => isOurs(step) && !now.includes(step)), ...now]
  }
  return steps
}

export function inOrder(steps: Steps): Hook[] {
  return PHASES.flatMap((phase) => steps[phase])
}

/** A declaration, or `permit.later()`. */
function isOurs(step: Hook): boolean {
  return 'strong-parameters.statement' in step
}
