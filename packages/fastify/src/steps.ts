import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify'
import { RouteChain } from 'strong-parameters/adapter'
import { type Hook, hooksOf, runNewestHookFirst } from './internals'
import { layer } from './layer'

// The steps of a route are its own hooks and its handler. Tracers such as @fastify/otel and Sentry
// wrap each step in an `onRoute` hook, and each hook in `addHook`, which would hide declarations.

const PHASES = ['onRequest', 'preValidation', 'preHandler', 'handler'] as const
const ADDED = Symbol.for('strong-parameters.added-declarations')
const BY_METHOD = Symbol.for('strong-parameters.by-method')

export type Phase = (typeof PHASES)[number]
export type Steps = Record<Phase, Hook[]>

type WithAdded = FastifyInstance & { [ADDED]?: readonly unknown[] }

const written = new WeakMap<RouteOptions, Steps>()

/**
 * Notes steps and hooks as the app writes them, before a tracer can wrap them. `first` comes even
 * before that, and `last` is kept at the end of the `onRoute` hooks.
 */
export function surroundOtherPlugins(
  app: FastifyInstance,
  first: (context: FastifyInstance, route: RouteOptions) => void,
  last: (this: FastifyInstance, route: RouteOptions) => void,
): void {
  app.addHook('onRoute', function (route) {
    first(this, route)
    written.set(route, presentSteps(route))
  })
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

/** A declaration, `permit.later()`, or a step that stands for one of them. */
function isOurs(step: Hook): boolean {
  return 'strong-parameters.statement' in step || BY_METHOD in step
}

type Varying = Hook & { [BY_METHOD]?: ReadonlyMap<string, Hook | undefined> }

/** One list of hooks for a route whose methods may each have their own. */
export function byMethod(lists: ReadonlyMap<string, readonly Hook[]>): Hook[] {
  const length = Math.max(...[...lists.values()].map((list) => list.length))
  return Array.from({ length }, (_, at) => {
    const hooks = new Map([...lists].map(([method, list]) => [method, list[at]]))
    const [only, ...others] = new Set(hooks.values())
    if (others.length === 0) return only as Hook
    const permit: Hook = (request, reply, done) => {
      const hook = hooks.get((request as FastifyRequest).method)
      return hook ? hook(request, reply, done) : (done as Hook)()
    }
    return Object.assign(permit, { [BY_METHOD]: hooks })
  })
}

/** The steps of all of a route's methods. */
export function ofEveryMethod(steps: readonly Varying[]): Hook[] {
  return steps.flatMap((step) =>
    [...(step[BY_METHOD]?.values() ?? [step])].filter((hook) => hook !== undefined),
  )
}

/** What a route's steps declare, which depends on the method only if one is from `byMethod`. */
export interface Chains {
  of(request: FastifyRequest): RouteChain
  /** Whether one of the chains does. */
  guards(position: number): boolean
}

export function chainsOf(steps: readonly Varying[]): Chains {
  const methods = steps.flatMap((step) => [...(step[BY_METHOD]?.keys() ?? [])])
  const chainFor = (method: string): RouteChain =>
    new RouteChain(steps.map((step) => (step[BY_METHOD] ? step[BY_METHOD].get(method) : step)))
  const chains = new Map(methods.map((method) => [method, chainFor(method)]))
  const common = new RouteChain(steps)
  return {
    of: (request) => chains.get(request.method) ?? common,
    guards: (position) => [common, ...chains.values()].some((chain) => chain.guards(position)),
  }
}
