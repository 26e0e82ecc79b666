import { fromEntries, own, put } from '../data/keys'
import { isBytes } from '../data/platform'
import { isBranch, isPlainObject, type PlainObject } from '../data/values'
import type { Settings } from '../options/settings'
import { isStreamUntouched } from './body/body'
import type { Exchange } from './exchange'
import { define } from './parts'

/** The parts that a route has to declare. */
export type RoutePart = 'body' | 'query'

export const ROUTE_PARTS: readonly RoutePart[] = ['body', 'query']

// CSRF and method-override middleware may stand in a route, and read these.
const TOKENS: readonly string[] = ['_csrf', '_method']

/**
 * Empties a part for the handlers of a route, but for the keys that `keeps` picks. It is replaced
 * as a declaration would replace it, so `parameters` and later declarations see what was sent.
 */
export function withhold<Request>(
  exchange: Exchange<Request>,
  part: RoutePart,
  settings: Settings,
  keeps: (key: string) => boolean,
): void {
  const { parts, replaced } = exchange
  const sent = parts.current(part)
  const kept = (isPlainObject(sent) ? Object.entries(sent) : []).filter(
    ([key, value]) => keeps(key) || (TOKENS.includes(key) && typeof value === 'string'),
  )
  if (sent === undefined || (isPlainObject(sent) && kept.length === Object.keys(sent).length))
    return

  const holder = parts.holder()
  const wasInherited = !Object.hasOwn(holder, part)
  const mayBeParsed = part === 'body' && parts.message().readableEnded === false
  const earlier = replaced[part]
  const empty = emptyLike(sent) ?? fromEntries(kept)
  parts.replace(part, sent, empty, settings)
  const replacement = replaced[part]

  exchange.withheld ??= {}
  exchange.withheld[part] = () => {
    // A declaration has filtered the part in the meantime.
    if (replaced[part] !== replacement) return
    replaced[part] = earlier
    const now = parts.current(part)
    const wasParsed = mayBeParsed && !isStreamUntouched(parts.message())
    // A parser, or a handler, has put a value of its own there.
    if (now !== empty && (wasParsed || !isPlainObject(now))) return
    const isEdited = isPlainObject(now) && copyEdits(fromEntries(kept), now, sent)
    if (wasInherited && !isEdited) delete holder[part]
    else define(holder, part, sent)
  }
}

/** Gives withheld parts back, with the keys that the handlers have set in the meantime. */
export function putBack<Request>(
  { withheld }: Exchange<Request>,
  parts: readonly RoutePart[] = ROUTE_PARTS,
): void {
  if (withheld === undefined) return
  for (const part of parts) {
    withheld[part]?.()
    withheld[part] = undefined
  }
}

/** Text, bytes and lists keep their type, so that a handler can still call their methods. */
function emptyLike(value: unknown): unknown {
  if (typeof value === 'string') return ''
  if (isBytes(value)) return Buffer.alloc(0)
  return Array.isArray(value) ? [] : undefined
}

/** Makes in `target` the changes from `before` to `after`, and says whether there were any. */
function copyEdits(before: PlainObject, after: PlainObject, target: unknown): boolean {
  if (!isBranch(target)) return false
  const keys = Object.keys({ ...before, ...after })
  const edited = keys.filter((key) => own(before, key) !== own(after, key))
  for (const key of edited) {
    if (Object.hasOwn(after, key)) put(target as PlainObject, key, after[key])
    else delete (target as PlainObject)[key]
  }
  return edited.length > 0
}
