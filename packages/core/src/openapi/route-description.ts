import type { Statement } from '../http/declaration/statement'
import type { Settings } from '../options/settings'
import type { JSONSchema } from '../schema/standard'
import { schemaOf } from './docs'
import { holdsFile } from './files'
import { inputsOf } from './inputs'

/**
 * What an adapter knows of a route that it wants described.
 *
 * @example
 * const route: RouteFacts = { pathKeys: ['id'], hasBody: true, target: 'openapi-3.0' }
 */
export interface RouteFacts {
  readonly pathKeys: readonly string[]
  readonly hasBody: boolean
  /** A Standard JSON Schema target. */
  readonly target: string
  /**
   * The document's `components.schemas`, to which recursive schemas are added. Without it, such a
   * schema takes anything where it repeats.
   */
  readonly components?: Record<string, unknown> | undefined
}

/**
 * A JSON Schema for each part of a request that a route's declarations read.
 *
 * @deprecated No adapter needs it. Use `routeDocs`.
 * @example
 * const { path, query, body, hasFiles }: RouteDescription = layer.describe(hooks, configs, route)
 */
export interface RouteDescription {
  readonly path: JSONSchema | undefined
  readonly query: JSONSchema | undefined
  readonly body: JSONSchema | undefined
  readonly hasFiles: boolean
}

export function describeRoute(
  statements: readonly Statement[],
  app: Settings | undefined,
  route: RouteFacts,
): RouteDescription {
  const { path, query, body } = inputsOf(statements, app, route)
  const hasFiles = holdsFile(schemaOf(body, route, true))
  return {
    path: schemaOf(path, route, true),
    query: schemaOf(query, route, true),
    body: schemaOf(body, route, hasFiles),
    hasFiles,
  }
}
