import type { Options } from '../options/options'
import { override } from '../options/settings'
import { scopeWith } from '../report/scope'
import { withWalk } from '../report/walk'
import { AS_PLAIN, mapTree } from './map-tree'
import { nestQuery } from './query'
import { kindOf } from './values'

/**
 * What `parseQuery` gives: text, nested in objects and lists.
 *
 * @example
 * const query: Query = { user: { tags: ['a', 'b'] } }
 */
export interface Query {
  [key: string]: QueryValue
}

type QueryValue = string | QueryValue[] | Query

/**
 * Parses a query string or a form body by Rails' bracket rules. Nothing is cut off: input past
 * `limits` throws `MalformedParameters`. Unsafe keys and nameless values are dropped and reported.
 *
 * @example
 * parseQuery('user[name]=Ada&pets[][name]=Rex&pets[][name]=Tom')
 * // { user: { name: 'Ada' }, pets: [{ name: 'Rex' }, { name: 'Tom' }] }
 */
export function parseQuery(query: string, options?: Options): Query {
  const scope = scopeWith(options)
  const { limits } = scope.settings
  const { root, suspect } = nestQuery(withoutQuestionMark(query), limits)
  if (!suspect) return root as Query
  // The names have passed the depth limit, and a repeated one must not fail it for being a list.
  const settings = override(scope.settings, [['limits', { depth: limits.depth + 1 }]])
  return withWalk({ ...scope, settings }, (walk) => {
    if (Object.hasOwn(root, '')) walk.dropKey('')
    delete root['']
    return mapTree(root, walk, AS_PLAIN) as Query
  })
}

export function withoutQuestionMark(query: unknown): string {
  if (typeof query !== 'string') {
    throw new TypeError(`Expected a query string, but got ${kindOf(query)}`)
  }
  return query.startsWith('?') ? query.slice(1) : query
}
