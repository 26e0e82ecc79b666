import type { FoundRoute } from '../routes/found-route'
import { shapeOf } from './distinct-paths'
import { pathsOf } from './paths'
import { PROBLEM_NAME, problemSchema } from './problem'

/**
 * What `openapi` starts from. Its `paths` win over those of the routes, field by field.
 *
 * @example
 * const base: OpenApiBase = { info: { title: 'Address book', version: '1.0.0' } }
 */
export interface OpenApiBase {
  readonly info?: {
    readonly title: string
    readonly version: string
    readonly [field: string]: unknown
  }
  readonly paths?: Readonly<Record<string, object>>
  readonly components?: { readonly schemas?: object; readonly [field: string]: unknown }
  readonly [field: string]: unknown
}

/**
 * An OpenAPI 3.1 document.
 *
 * @example
 * const { paths }: OpenApiDocument = openapi(app, base)
 */
export interface OpenApiDocument {
  openapi: string
  info: { title: string; version: string; [field: string]: unknown }
  paths: Record<string, Record<string, Record<string, unknown>>>
  components: { schemas: Record<string, unknown>; [field: string]: unknown }
  /** The routes that OpenAPI can't spell, such as a regular expression's, as `'GET /^a/'`. */
  'x-unlisted-routes'?: string[]
  [field: string]: unknown
}

/**
 * The document of an adapter's `openapi`.
 *
 * @example
 * const openapi = (app: App, base?: OpenApiBase) => openApiDocument(findRoutes(app), base)
 */
export function openApiDocument(
  routes: readonly FoundRoute[],
  base: OpenApiBase = {},
): OpenApiDocument {
  if (base.openapi !== undefined && !/^3\.1\.\d+$/.test(String(base.openapi))) {
    throw new TypeError(`openapi() writes OpenAPI 3.1, but the base says ${String(base.openapi)}`)
  }
  const schemas = { [PROBLEM_NAME]: problemSchema(), ...base.components?.schemas }
  const { paths, unlisted } = pathsOf(routes, schemas)
  const shown = new Map(Object.keys(paths).map((path) => [shapeOf(path), path]))
  for (const [given, item] of Object.entries(base.paths ?? {})) {
    const path = shown.get(shapeOf(given)) ?? given
    const merged = { ...paths[path] }
    for (const [name, field] of Object.entries(item)) {
      merged[name] = Object.hasOwn(merged, name) ? { ...merged[name], ...field } : field
    }
    paths[path] = merged
  }
  return {
    openapi: '3.1.0',
    info: { title: 'API', version: '0.0.0' },
    ...base,
    paths,
    components: { ...base.components, schemas },
    ...(unlisted.length > 0 && { 'x-unlisted-routes': unlisted }),
  }
}
