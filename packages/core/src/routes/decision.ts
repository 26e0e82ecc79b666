import { own } from '../data/keys'
import { isBytes } from '../data/platform'
import { isBlank, isBranch, isPlainObject } from '../data/values'
import { isUnread } from '../http/body/body'
import { hasContent, kindOfBody } from '../http/body/content-type'
import type { Exchange } from '../http/exchange'
import type { Message } from '../http/framework'
import type { Parts } from '../http/parts'
import type { RoutePart } from '../http/state'
import { DEFAULTS, isAlwaysPermitted, type Settings } from '../options/settings'

// The rule of `'deny'`, for one undeclared part. `'log'` asks the same rule, and only writes the line.

/** What a client has sent in a part. `'empty'` content has no keys but `alwaysPermitted` ones. */
export type Sent = 'nothing' | 'empty' | 'data'

/** Whatever was sent is withheld, whether the request is refused or not. */
export interface Decision {
  readonly sent: Sent
  readonly refuses: boolean
  readonly logs: boolean
  /** The query is refused only because middleware has changed it. */
  readonly isChanged?: boolean
}

export const SAFE_METHODS: readonly unknown[] = ['GET', 'HEAD', 'OPTIONS']

/** Whether the part is under `'deny'` or `'log'`. */
export function isDeniedOrLogged({ onUndeclaredRoute }: Settings, part: RoutePart): boolean {
  const mode = part === 'body' ? onUndeclaredRoute.body : onUndeclaredRoute.query
  return mode === 'deny' || mode === 'log'
}

/** `isQuiet` says that the route wants the part withheld without a word, as `permit.later()` does. */
export function decide<Request>(
  { parts, notes, settings = DEFAULTS }: Exchange<Request>,
  part: RoutePart,
  isQuiet: boolean,
): Decision {
  const sent = part === 'body' ? sentInBody(parts, settings) : sentInQuery(parts, settings)
  if (sent !== 'data' || isQuiet) return { sent, refuses: false, logs: false }
  const { method } = parts.message()
  const logs = method !== 'OPTIONS'
  // A request that became a GET after `strongParams()` had no watch on its query.
  const isWatched = notes.queryWatch || parts.isCopy || settings.onUndeclaredRoute.query === 'log'
  const mayWithhold = part === 'query' && SAFE_METHODS.includes(method) && isWatched
  if (!mayWithhold) return { sent, refuses: true, logs }
  const isChanged = notes.queryWatch?.wasAssigned || goesBeyondUrl(parts)
  return { sent, refuses: isChanged, logs, isChanged }
}

function goesBeyondUrl<Request>(parts: Parts<Request>): boolean {
  if (parts.isQueryRewritten()) return true
  try {
    return !isWithin(parts.current('query'), parts.parseOriginalQuery())
  } catch {
    // The parser refuses the text, or the app has added what JSON can't spell, such as a cycle.
    return true
  }
}

/** Keys may be missing, as a sanitiser leaves them: withholding then takes nothing of the app's. */
function isWithin(now: unknown, sent: unknown): boolean {
  return isPlainObject(now) && isPlainObject(sent)
    ? Object.entries(now).every(([key, value]) => isWithin(value, own(sent, key)))
    : JSON.stringify(now) === JSON.stringify(sent)
}

/**
 * By the URL, as the parsed query may hold the app's own keys. What the framework makes of that text
 * counts too, since its keys may differ: qs reads `[admin]_token` as `admin`.
 */
function sentInQuery<Request>(parts: Parts<Request>, settings: Settings): Sent {
  if (parts.isCopy) return heldInCopy(parts, 'query', settings)
  const text = parts.originalQuery()
  if (text === '') return 'nothing'
  const arePermitted = (names: string[]): boolean =>
    names.every((name) => isAlwaysPermitted(name, settings))
  // Split at all that some parser splits at, so that no key hides in the value of `_csrf`.
  const names = [...new URLSearchParams(`&${text.replace(/[;#]/g, '&')}`).keys()]
  try {
    if (!arePermitted(names)) return 'data'
    return arePermitted(Object.keys(parts.parseOriginalQuery() ?? {})) ? 'empty' : 'data'
  } catch {
    // The parser refuses the text.
    return 'data'
  }
}

/** If there is content, every key counts as the client's, since middleware may have renamed them. */
function sentInBody<Request>(parts: Parts<Request>, settings: Settings): Sent {
  const message = parts.message()
  if (!parts.isCopy && !hasAnyContent(message)) return 'nothing'
  const { body, file, files } = parts.sentHolder()
  // On Fastify, `file` and `files` are methods.
  const hasFiles = [file, files].some((held) => typeof held === 'object' && !isBlank(held))
  if (hasFiles || (isUnread(message) && hasAnyContent(message))) return 'data'
  if (parts.isCopy) return heldInCopy(parts, 'body', settings)
  if (typeof body === 'string' || Array.isArray(body) || isBytes(body)) {
    return body.length === 0 ? 'empty' : 'data'
  }
  if (!isPlainObject(body)) return 'data'
  const keys = Object.keys(body)
  // Express 4 leaves `{}` for a type that its parsers skip, whatever else has read the stream. So
  // only the length can show that the client itself sent `{}`.
  if (keys.length === 0 && kindOfBody(message) === 'other') {
    return message.headers['content-length'] === String('{}'.length) ? 'empty' : 'data'
  }
  return keys.every((key) => isAlwaysPermitted(key, settings)) ? 'empty' : 'data'
}

/** The app has filled a copy of a request, perhaps with the client's data, so all of it counts. */
function heldInCopy<Request>(parts: Parts<Request>, part: RoutePart, settings: Settings): Sent {
  try {
    const held = parts.current(part)
    if (held === undefined || held === null || held === '') return 'nothing'
    const isEmpty =
      isBranch(held) && Object.keys(held).every((key) => isAlwaysPermitted(key, settings))
    return isEmpty ? 'empty' : 'data'
  } catch {
    // The parser refuses the query.
    return 'data'
  }
}

/** Without a length, the headers can't tell an empty body from a full one until it is read. */
function hasAnyContent(message: Message): boolean {
  if (message.readableDidRead) return true
  if (message.readableEnded && message.headers['content-length'] === undefined) return false
  return hasContent(message, kindOfBody(message))
}
