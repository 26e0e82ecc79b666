import type { PlainObject } from '../data/values'
import { type FoundRoute, methodsOf, statementsOf } from '../routes/found-route'
import { shapeOf, withDistinctPaths } from './distinct-paths'
import { routeDocs } from './docs'
import { operationOf } from './operation'
import { type Template, templatesOf } from './templates'

const FOR_ALL: readonly string[] = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE']
const KNOWN: readonly string[] = [...FOR_ALL, 'HEAD', 'OPTIONS', 'TRACE']
const BODILESS: readonly string[] = ['GET', 'HEAD', 'DELETE', 'OPTIONS', 'TRACE']

/** A route as one of the operations of a path. */
interface Entry {
  readonly route: FoundRoute
  readonly template: Template
  readonly declares: boolean
}

/** The `paths` of a document, and the routes that it can't show. It may add to `components`. */
export function pathsOf(
  routes: readonly FoundRoute[],
  components: PlainObject,
): { paths: Record<string, Record<string, PlainObject>>; unlisted: string[] } {
  const { items, unlisted } = entriesOf(routes)
  const paths: Record<string, Record<string, PlainObject>> = {}
  for (const [method, { route, template }] of items.flatMap((entries) => [...entries])) {
    const { path, keys } = template
    const facts = { pathKeys: [...new Set(keys)], hasBody: !BODILESS.includes(method), components }
    const docs = routeDocs(route, { ...facts, target: 'draft-2020-12' })
    paths[path] = { ...paths[path], [method.toLowerCase()]: operationOf(docs) }
  }
  numberRepeatedIds(Object.values(paths).flatMap((item) => Object.values(item)))
  return { paths: withDistinctPaths(paths, { schema: { type: 'string' } }), unlisted }
}

/** For each path that OpenAPI can tell from the others, the route that describes each method. */
function entriesOf(routes: readonly FoundRoute[]): {
  items: Map<string, Entry>[]
  unlisted: string[]
} {
  const items = new Map<string, Map<string, Entry>>()
  const unlisted = new Set<string>()
  for (const route of routes) {
    const templates = route.isExpression ? [] : templatesOf(route.path)
    // An `all` that declares nothing is usually middleware for the routes after it.
    const declares = statementsOf({ ...route, before: [] }).length > 0
    for (const listed of methodsOf(route)) {
      const methods =
        listed === 'ALL' && declares ? FOR_ALL : KNOWN.filter((known) => known === listed)
      if (templates.length === 0 || methods.length === 0) unlisted.add(`${listed} ${route.path}`)
      for (const template of templates) {
        for (const method of methods) {
          const entries = items.get(shapeOf(template.path)) ?? new Map<string, Entry>()
          items.set(shapeOf(template.path), entries)
          // Of the routes that share a request, the first that declares anything describes it.
          const earlier = entries.get(method)
          if (!earlier || (declares && !earlier.declares)) {
            entries.set(method, { route, template, declares })
          } else if (earlier.template.path !== template.path) {
            unlisted.add(`${method} ${route.path}`)
          }
        }
      }
    }
  }
  return { items: [...items.values()], unlisted: [...unlisted] }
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
