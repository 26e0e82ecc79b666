import type { PlainObject } from '../data/values'
import { type FoundRoute, methodsOf, statementsOf } from '../routes/table'
import { routeDocs } from './docs'
import { operationOf } from './operation'
import { PROBLEM_NAME, problemSchema } from './problem'
import { templatesOf } from './templates'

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

const FOR_ALL: readonly string[] = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE']
const KNOWN: readonly string[] = [...FOR_ALL, 'HEAD', 'OPTIONS', 'TRACE']
const BODILESS: readonly string[] = ['GET', 'HEAD', 'DELETE', 'OPTIONS', 'TRACE']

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
  const { paths, unlisted } = pathsOf(routes)
  for (const [path, item] of Object.entries(base.paths ?? {})) {
    const merged = { ...paths[path] }
    for (const [name, field] of Object.entries(item)) {
      merged[name] = Object.hasOwn(merged, name) ? { ...merged[name], ...field } : field
    }
    paths[path] = merged
  }
  const schemas = { [PROBLEM_NAME]: problemSchema(), ...base.components?.schemas }
  return {
    openapi: '3.1.0',
    info: { title: 'API', version: '0.0.0' },
    ...base,
    paths,
    components: { ...base.components, schemas },
    ...(unlisted.length > 0 && { 'x-unlisted-routes': unlisted }),
  }
}

function pathsOf(routes: readonly FoundRoute[]): {
  paths: OpenApiDocument['paths']
  unlisted: string[]
} {
  const paths: OpenApiDocument['paths'] = {}
  const unlisted: string[] = []
  const ranks = new Map<string, number>()
  for (const route of routes) {
    const templates = route.isExpression ? [] : templatesOf(route.path)
    for (const listed of methodsOf(route)) {
      // An `all` that declares nothing is usually middleware for the routes after it.
      const declares = statementsOf({ ...route, before: [] }).length > 0
      const methods =
        listed === 'ALL' && declares ? FOR_ALL : KNOWN.filter((known) => known === listed)
      if (templates.length === 0 || methods.length === 0) unlisted.push(`${listed} ${route.path}`)
      for (const { path, keys } of templates) {
        for (const method of methods) {
          // Of the routes that share a request, the first that declares anything describes it.
          const rank = declares ? 2 : 1
          if (rank <= (ranks.get(`${method} ${path}`) ?? 0)) continue
          ranks.set(`${method} ${path}`, rank)
          const facts = { pathKeys: [...new Set(keys)], hasBody: !BODILESS.includes(method) }
          const docs = routeDocs(route, { ...facts, target: 'draft-2020-12' })
          paths[path] = { ...paths[path], [method.toLowerCase()]: operationOf(docs) }
        }
      }
    }
  }
  numberRepeatedIds(Object.values(paths).flatMap((item) => Object.values(item)))
  return { paths, unlisted }
}

/** One route may be several operations, whose ids must differ. */
function numberRepeatedIds(operations: readonly PlainObject[]): void {
  const counts = new Map<unknown, number>()
  for (const operation of operations) {
    const { operationId } = operation
    const count = (counts.get(operationId) ?? 0) + 1
    counts.set(operationId, count)
    if (operationId !== undefined && count > 1) operation.operationId = `${operationId}_${count}`
  }
}
