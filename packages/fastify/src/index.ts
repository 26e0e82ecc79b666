import type { Params } from 'strong-parameters'

export * from 'strong-parameters'
export type { Operation } from 'strong-parameters/adapter'
export { type Declaration, type Permit, permit } from './declaration'
export type { StrongParamsOptions } from './layer'
export { decodeBody } from './parsers'
export { choose, type Handler, type PartDeclaration } from './part-declaration'
export {
  auditRoutes,
  listRoutes,
  type RouteEntry,
  type RouteFinding,
  strongParams,
} from './strong-params'

declare module 'fastify' {
  interface FastifyRequest {
    /** Path, body and query as one unpermitted `Params`. */
    readonly parameters: Params
    /** The result of the latest declaration. `declaration.from(request)` is the typed way to it. */
    permitted: Record<string, unknown>
  }
}
