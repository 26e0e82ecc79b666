import { fromEntries, own, put } from '../data/keys'
import { isBytes } from '../data/platform'
import { isPlainObject, type PlainObject } from '../data/values'
import type { Settings } from '../options/settings'
import { isStreamUntouched } from './body/body'
import type { Exchange } from './exchange'

/** The parts that a route has to declare. */
export type RoutePart = 'body' | 'query'

export const ROUTE_PARTS: readonly RoutePart[] = ['body', 'query']

// CSRF and method-override middleware may stand in a route, and read these.
const TOKENS: readonly string[] = ['_csrf', '_method']

/**
 * Empties a part for the handlers of a route, but for the keys that `keeps` picks. It is replaced
 * as a declaration would replace it, so `parameters` and later declarations see what was sent.
 * False if the app has made the property read-only, or its query parser throws.
 */
export function withhold<Request>(
  exchange: Exchange<Request>,
  part: RoutePart,
  settings: Settings,
  keeps: (key: string) => boolean,
): boolean {
  const { parts, replaced } = exchange
  let sent: unknown
  try {
    sent = parts.current(part)
  } catch {
    return false
  }
  const kept = (isPlainObject(sent) ? Object.entries(sent) : []).filter(
    ([key, value]) => keeps(key) || (TOKENS.includes(key) && typeof value === 'string'),
  )
  if (sent === undefined || (isPlainObject(sent) && kept.length === Object.keys(sent).length))
    return true

  const holder = parts.holder()
  const property = Object.getOwnPropertyDescriptor(holder, part)
  if (property?.configurable === false && !property.writable) return false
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
    const edited = isPlainObject(now) ? withEdits(sent, fromEntries(kept), now) : sent
    const isRestored = property
      ? Reflect.defineProperty(holder, part, Object.setPrototypeOf(property, null))
      : Reflect.deleteProperty(holder, part)
    // A body is assigned all the same, as the app's setter may have stored the empty one.
    if (isRestored && edited === sent && part === 'query') return
    // What a handler has assigned goes to the framework's setter, which on Koa rewrites the URL.
    if (now === empty || !Reflect.set(holder, part, edited)) parts.assign(part, edited)
  }
  return true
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

/** A copy of `sent` with the changes from `before` to `after`, or itself if there are none. */
function withEdits(sent: unknown, before: PlainObject, after: PlainObject): unknown {
  const edited = Object.keys({ ...before, ...after }).filter(
    (key) => !Object.hasOwn(before, key) || before[key] !== own(after, key),
  )
  if (edited.length === 0) return sent
  // For `?toString`, the query of Koa 2 is that method of `Object.prototype`.
  if (typeof sent === 'function') return { ...after }
  if (!isPlainObject(sent)) return sent
  // multer's body is known by its lack of a prototype.
  const copy: PlainObject = Object.setPrototypeOf({ ...sent }, Object.getPrototypeOf(sent))
  for (const key of edited) {
    if (Object.hasOwn(after, key)) put(copy, key, after[key])
    else delete copy[key]
  }
  return copy
}
