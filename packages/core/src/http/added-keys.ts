import { INDEX } from '../data/keys'
import { untag } from '../data/tags'
import { type Branch, isBranch, type PlainObject } from '../data/values'
import type { Path } from '../errors'
import { pathOf } from '../form/names'
import { formatPath } from '../format'
import { isAlwaysPermitted, type Settings } from '../options/settings'
import type { Exchange } from './exchange'
import { readParsedQuery } from './query'
import { readQueryString } from './sources'
import type { RoutePart } from './state'

// A declaration drops a key that middleware has added just as it drops a client's. The fix is to
// move the middleware, not to permit the key, so dry runs and suggestions tell the two apart.

/** The keys of some data, without its values. The rows of a list share one tree. */
export type KeyTree = Map<string, KeyTree | undefined>

const DEEPEST = 8
const MOST_NAMED = 8

export function keyTreeOf(data: unknown): KeyTree {
  const collect = (branch: Branch, tree: KeyTree, level: number): KeyTree => {
    // Never by length, which a sparse list may claim to be billions.
    for (const key of Object.keys(branch)) {
      const value = level < DEEPEST ? untag((branch as PlainObject)[key]) : undefined
      const isRow = Array.isArray(branch) || (level > 1 && INDEX.test(key))
      const inner =
        isBranch(value) && collect(value, isRow ? tree : (tree.get(key) ?? new Map()), level + 1)
      if (!isRow) tree.set(key, inner || tree.get(key))
    }
    return tree
  }
  return isBranch(data) ? collect(data, new Map(), 1) : new Map()
}

/** The paths of the keys that the app has added to a part, without the steps into lists. */
export function addedKeys<Request>(
  exchange: Exchange<Request>,
  part: RoutePart,
  settings: Settings,
): string[][] {
  const { parts } = exchange
  const { parsedKeys } = exchange.notes
  const missesNone = (sent: KeyTree, now: KeyTree): boolean =>
    [...sent.keys()].every((key) => now.has(key) || isAlwaysPermitted(key, settings))
  // Where a key has gone as well, middleware may only have renamed it.
  const added = (sent: KeyTree, now: KeyTree): string[][] => {
    const isWhole = missesNone(sent, now)
    return [...now].flatMap(([key, inner]) => {
      if (!sent.has(key)) return isWhole ? [pathOf(key)] : []
      const before = sent.get(key)
      return before && inner ? added(before, inner).map((path) => [key, ...path]) : []
    })
  }
  try {
    if (part === 'query') {
      const [text, parsed] = [parts.originalQuery(), parts.parseOriginalQuery()]
      const now = keyTreeOf(parts.parsedQuery(settings).data)
      // Parsers make different keys of one text, and the framework's may be switched off. So a key
      // is the app's only if neither the framework's parser nor ours finds it.
      const byFramework = added(keyTreeOf(readParsedQuery(parsed, text, settings)), now)
      const byOurs = added(keyTreeOf(readQueryString(text, settings)), now)
      return byFramework.filter((path) => isAmong(byOurs, path))
    }
    const sent = Array.isArray(parsedKeys)
      ? new Map(parsedKeys.map((key) => [key, undefined]))
      : parsedKeys
    const paths = sent ? added(sent, keyTreeOf(parts.sentHolder().body)) : []
    const body = paths.length > 0 ? parts.body(settings) : undefined
    if (typeof body !== 'object' || body.wrapped === undefined) return paths
    const { data, wrapped } = body
    return paths.map((path) => (Object.hasOwn(data, String(path[0])) ? path : [wrapped, ...path]))
  } catch {
    // What was sent can't be parsed, so there is nothing to compare with.
    return []
  }
}

/** Whether the path of an issue is one of `added`. */
export function isAmong(added: readonly string[][], path: Path): boolean {
  const keys = path.filter((step) => typeof step === 'string' && !INDEX.test(step))
  return added.some(
    (known) => known.length === keys.length && known.every((key, at) => key === keys[at]),
  )
}

export const ADDED = 'The app added '

export function adviceOnAdded(added: readonly Path[], isInQuery: boolean): string {
  const names = added.slice(0, MOST_NAMED).map((path) => `"${formatPath(path)}"`)
  const advice = `${ADDED}${names.join(', ')}, so don't permit that; move the middleware that adds it after the declaration`
  return isInQuery
    ? `${advice}. There it must not parse the URL again, which would bring the dropped keys back`
    : advice
}
