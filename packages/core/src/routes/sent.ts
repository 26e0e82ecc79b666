import { isBytes } from '../data/platform'
import { isBlank, isPlainObject } from '../data/values'
import { hasContent, kindOfBody } from '../http/body/content-type'
import type { Exchange } from '../http/exchange'
import type { Message } from '../http/framework'
import { isAlwaysPermitted, type Settings } from '../options/settings'

/** What a client has sent in a part. `'empty'` content has no keys but `alwaysPermitted` ones. */
export type Sent = 'nothing' | 'empty' | 'data'

/**
 * By the URL, as the parsed query may hold the app's own keys. `parse` gives what the framework makes
 * of that text, whose keys may differ: qs reads `[admin]_token` as `admin`.
 */
export function sentInQuery(text: string, parse: () => unknown, settings: Settings): Sent {
  if (text === '') return 'nothing'
  const arePermitted = (names: string[]): boolean =>
    names.every((name) => isAlwaysPermitted(name, settings))
  // Split at all that some parser splits at, so that no key hides in the value of `_csrf`.
  const names = [...new URLSearchParams(`&${text.replace(/[;#]/g, '&')}`).keys()]
  return arePermitted(names) && arePermitted(Object.keys(parse() ?? {})) ? 'empty' : 'data'
}

/** If there is content, every key counts as the client's, since middleware may have renamed them. */
export function sentInBody<Request>({ parts }: Exchange<Request>, settings: Settings): Sent {
  const message = parts.message()
  if (!hasAnyContent(message)) return 'nothing'
  const { body, file, files } = parts.sentHolder()
  // On Fastify, `file` and `files` are methods.
  const hasFiles = [file, files].some((held) => typeof held === 'object' && !isBlank(held))
  if (isUnread(message) || hasFiles) return 'data'
  if (typeof body === 'string' || Array.isArray(body) || isBytes(body)) {
    return body.length === 0 ? 'empty' : 'data'
  }
  if (!isPlainObject(body)) return 'data'
  const keys = Object.keys(body)
  // Express 4 leaves `{}` for a type that its parsers skip, whatever else has read the stream.
  if (keys.length === 0 && kindOfBody(message) === 'other') {
    return message.headers['content-length'] === String('{}'.length) ? 'empty' : 'data'
  }
  return keys.every((key) => isAlwaysPermitted(key, settings)) ? 'empty' : 'data'
}

/** Without a length, the headers can't tell an empty body from a full one until it is read. */
function hasAnyContent(message: Message): boolean {
  if (message.readableDidRead) return true
  if (message.readableEnded && message.headers['content-length'] === undefined) return false
  return hasContent(message, kindOfBody(message))
}

export function isUnread(message: Message): boolean {
  return message.readableEnded === false && !message.readableDidRead
}
