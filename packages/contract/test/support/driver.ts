/**
 * An app with one route, in words that each framework's driver translates. `request` is whatever
 * the framework calls `req`, `ctx` or `request`.
 */
export interface App {
  /** For `strongParams`; `false` leaves it out. */
  options: object | false
  /** How forms are parsed. `'json'` parses only JSON, and `'none'` nothing. */
  parser: 'flat' | 'extended' | 'raw' | 'json' | 'none'
  /** A multipart middleware, or for Fastify the options of @fastify/multipart. */
  uploads?: unknown
  /** Runs before parsers and, where the framework allows, before routing. */
  early?: (request) => void
  /** Routers around the route, outermost first, each with its own options and steps. */
  mounts: { prefix: string; options?: object; steps?: Step[] }[]
  path: string
  steps: Step[]
  handler: (request) => unknown
  /** A declaration whose `handle` wraps the handler. */
  handledBy?: { handle(handler): unknown }
  /** Gives the app its own error handler, which calls this and answers 418. */
  onError?: (error) => void
}

/** A declaration, or a plain function of the request. */
export type Step = (request) => void

/** `permit(…)` is known by its public `filter`, so that its tests can run against any release. */
export function isDeclaration(step) {
  return 'filter' in step || 'strong-parameters.statement' in step
}

/** Set on every reply before anything can fail. */
export const EARLY_HEADER = 'x-set-early'
