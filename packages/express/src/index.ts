import type { Params } from 'strong-parameters'

export * from 'strong-parameters'
export type { Operation } from 'strong-parameters/adapter'
export { type Declaration, type Permit, permit } from './declaration'
export { strongParamsErrors } from './errors'
export type { StrongParamsOptions } from './layer'
export { decodeBody } from './parsers'
export { choose, type Handler, type PartDeclaration } from './part-declaration'
export {
  auditRoutes,
  listRoutes,
  type OpenApiBase,
  type OpenApiDocument,
  openapi,
  type RouteEntry,
  type RouteFinding,
  strongParams,
} from './strong-params'

declare global {
  namespace Express {
    interface Request {
      /** Path, body and query as one unpermitted `Params`. */
      readonly parameters: Params
      /** The result of the latest declaration. `declaration.from(req)` is the typed way to it. */
      permitted: Record<string, unknown>
    }
  }
}
