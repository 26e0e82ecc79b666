import { fromEntries, own, put } from '../data/keys'
import { isBytes } from '../data/platform'
import { isPlainObject, type PlainObject } from '../data/values'
import type { Settings } from '../options/settings'
import { isStreamUntouched } from './body/body'
import type { Parts } from './parts'
import type { RoutePart } from './state'

// CSRF and method-override middleware may stand in a route, and read these.
export const TOKENS: readonly string[] = ['_csrf', '_method']

/**
 * Empties a part for the handlers of a route, but for the keys that `keeps` picks. It is replaced
 * as a declaration would replace it, so `parameters` and later declarations see what was sent.
 * Gives the function that puts it back, with the keys that the handlers have set in the meantime.
 * Gives nothing if the app has made the property read-only, or its query parser throws.
 */
export function emptyPart<Request>(
  parts: Parts<Request>,
  part: RoutePart,
  settings: Settings,
  keeps: (key: string) => boolean,
): (() => void) | undefined {
  let sent: unknown
  try {
    sent = parts.current(part)
  } catch {
    return undefined
  }
  const fields = isPlainObject(sent) ? sent : {}
  const keys = Object.keys(fields)
  const kept = keys
    .filter((key) => keeps(key) || (TOKENS.includes(key) && typeof fields[key] === 'string'))
    .map((key) => [key, fields[key]] as const)
  if (sent === undefined || (sent === fields && kept.length === keys.length)) return () => {}

  const holder = parts.holder()
  const property = Object.getOwnPropertyDescriptor(holder, part)
  if (property?.configurable === false && !property.writable) return undefined
  const mayBeParsed = part === 'body' && parts.message().readableEnded === false
  const earlier = parts.replacementOf(part)
  const empty = emptyLike(sent) ?? fromEntries(kept)
  parts.replace(part, sent, empty, settings)
  const replacement = parts.replacementOf(part)

  return () => {
    // A declaration has filtered the part in the meantime.
    if (replacement === undefined || parts.replacementOf(part) !== replacement) return
    parts.revertTo(part, earlier)
    const now = parts.current(part)
    const wasParsed = mayBeParsed && !isStreamUntouched(parts.message())
    // A parser, or a handler, has put a value of its own there.
    if (now !== empty && (wasParsed || !isPlainObject(now))) return
    const behind = part === 'query' && earlier === undefined ? parts.queryBehind(replacement) : sent
    const edited = isPlainObject(now) ? withEdits(behind, fromEntries(kept), now) : behind
    const isRestored = property
      ? Reflect.defineProperty(holder, part, Object.setPrototypeOf(property, null))
      : Reflect.deleteProperty(holder, part)
    // A body is assigned all the same, as the app's setter may have stored the empty one.
    if (isRestored && edited === behind && part === 'query') return
    // What a handler has assigned goes to the framework's setter, which on Koa rewrites the URL.
    if (now === empty || !Reflect.set(holder, part, edited)) parts.assign(part, edited)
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
