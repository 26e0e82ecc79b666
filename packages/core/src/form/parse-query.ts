import { AS_PLAIN, mapTree } from '../data/map-tree'
import { isPairs } from '../data/platform'
import { contentsOf, TEXT, tag } from '../data/tags'
import { isPlainObject, kindOf, type PlainObject } from '../data/values'
import { malformed, malformedAt } from '../errors'
import { JSON_AS_FORM } from '../format'
import type { Options } from '../options/options'
import { override, type Settings } from '../options/settings'
import { type Scope, scopeWith } from '../report/scope'
import { type Walk, withWalk } from '../report/walk'
import { withWording } from '../report/wording'
import { UTF_8 } from './charset'
import { isUndecodablePair, pairsIn } from './decode'
import { fieldsOf, nestForm } from './form'
import { hasJson } from './json-as-form'
import { type Field, pathOf } from './names'
import { nestEntries, nestPairs } from './query'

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
  const root = withWording(scope, () =>
    nestPairs(validPairsOf(query, scope.settings), scope.settings),
  )
  // The names are within the depth limit, but the list of a repeated name is one level deeper.
  const depth = scope.settings.limits.depth + 1
  const settings = override(scope.settings, [['limits', { depth }]])
  return withWalk({ ...scope, settings }, (walk) => {
    dropNameless(root, walk)
    return mapTree(root, walk, AS_PLAIN) as Query
  })
}

/** Reads a query for a `Params`. Unsafe keys stay, as the `Params` drops and reports them itself. */
export function readQuery(query: unknown, scope: Scope): PlainObject {
  const { settings } = scope
  const root = withWording(scope, () =>
    isPairs(query)
      ? nestEntries(query, settings)
      : nestPairs(validPairsOf(query, settings), settings),
  )
  if (Object.hasOwn(root, '')) withWalk(scope, (walk) => dropNameless(root, walk))
  return root
}

function dropNameless(root: PlainObject, walk: Walk): void {
  if (Object.hasOwn(root, '')) walk.dropKey('')
  delete root['']
}

/** There is no filter yet to say which keys matter, so invalid UTF-8 in any pair is refused. */
function validPairsOf(query: unknown, settings: Settings): Field[] {
  const pairs = pairsIn(withoutQuestionMark(query), UTF_8, settings.limits.pairs)
  const invalid = pairs.find(isUndecodablePair)
  if (invalid === undefined) return pairs
  const [name, { part, cause }] = invalid
  if (part === 'name') throw malformed('a parameter name is not valid UTF-8')
  throw malformedAt(hasJson(pairs) ? [JSON_AS_FORM] : pathOf(name, settings.allowDots), cause)
}

function withoutQuestionMark(query: unknown): string {
  if (typeof query !== 'string') {
    throw new TypeError(`Expected a query string, but got ${kindOf(query)}`)
  }
  return query.startsWith('?') ? query.slice(1) : query
}

/** Turns what a caller passed into an object, tagged where it is text. */
export function readInput(input: unknown, settings: Settings): unknown {
  if (isPlainObject(input)) {
    return settings.text ? tag(nestForm(fieldsOf(input), settings), TEXT) : input
  }
  const contents = contentsOf(input)
  if (contents !== undefined) return contents.snapshot()
  if (isPairs(input)) return tag(nestEntries(input, settings), TEXT)
  throw malformed(`the input must be an object, but got ${kindOf(input)}`)
}
