import { isUnsafe } from '../../data/keys'
import { Damaged, kindOf, type PlainObject } from '../../data/values'
import { malformed, malformedAt } from '../../errors'
import { type Charset, charsetNamed, splitMark } from '../../form/charset'
import { pairsIn } from '../../form/decode'
import { pathInMessage } from '../../form/json-as-form'
import type { Message } from '../framework'
import { kindOfBody, typeParameter } from './content-type'
import { CHARSET_FIELD, formText, isUtf16, rememberOrder, utf16For } from './form'

const ADVICE = '; send UTF-8, or state the charset that it is in'
// An unsafe key is either spelled out or has an escaped letter.
const MAY_BE_UNSAFE = /proto|\\u00[5-7]/

/**
 * Parses the bytes of a JSON or form body in its stated charset. A form's names stay flat. Throws
 * `MalformedParameters` for bytes that are invalid in the charset, and for broken JSON.
 *
 * @example
 * req.body = parseBody(req, await buffer(req))
 */
export function parseBody(message: Message, bytes: Uint8Array): unknown {
  return kindOfBody(message) === 'form' ? parseForm(message, bytes) : parseJson(message, bytes)
}

/**
 * Which of the bodies that `parseBody` reads a request has, if any.
 *
 * @example
 * if (parsableKind(req) === undefined) return next()
 */
export function parsableKind(message: Message): 'json' | 'form' | undefined {
  const kind = kindOfBody(message)
  return kind === 'json' || kind === 'form' ? kind : undefined
}

function parseForm(message: Message, bytes: Uint8Array): PlainObject {
  const { text, charset } = formText(message, bytes)
  const form: Record<string, string | string[]> = Object.create(null)
  const names: string[] = []
  const pairs = pairsIn(text, charsetNamed(charset), Number.POSITIVE_INFINITY)
  for (const [name, value] of pairs) {
    if (value instanceof Damaged)
      throw malformedAt(pathInMessage(name, pairs), value.cause + ADVICE)
    if (name === CHARSET_FIELD) continue
    const held = form[name]
    if (Array.isArray(held)) held.push(value)
    else form[name] = held === undefined ? value : [held, value]
    names.push(name)
  }
  rememberOrder(message, names)
  return form
}

function parseJson(message: Message, body: Uint8Array): unknown {
  const [marked, bytes] = splitMark(body)
  if (bytes.length === 0) return {}
  const charset = jsonCharset(marked ?? typeParameter(message, 'charset'), bytes)
  const text = charset.decode(bytes)
  if (text === undefined) throw malformed(`the JSON body is not valid ${charset.name}${ADVICE}`)
  let data: unknown
  try {
    data = JSON.parse(text)
  } catch {
    throw malformed(`the body, read as ${charset.name}, is not valid JSON`)
  }
  if (typeof data !== 'object' || data === null) {
    throw malformed(`the JSON body must be an object or a list, but got ${kindOf(data)}`)
  }
  if (MAY_BE_UNSAFE.test(text)) refuseUnsafeKeys(data)
  return data
}

function jsonCharset(stated: string | undefined, bytes: Uint8Array): Charset {
  // JSON begins in ASCII and has no NUL, so a zero in its first two bytes can only be UTF-16.
  const name = stated ?? (bytes[0] === 0 || bytes[1] === 0 ? 'UTF-16' : 'UTF-8')
  return isUtf16(name) ? utf16For(name, bytes) : charsetNamed(name)
}

/** As the parsers of Koa and Fastify do, since a route that declares nothing gets this data too. */
function refuseUnsafeKeys(data: object): void {
  const pending = [data as PlainObject]
  for (let branch = pending.pop(); branch !== undefined; branch = pending.pop()) {
    for (const key of ['__proto__', 'constructor']) {
      if (Object.hasOwn(branch, key) && isUnsafe(key, branch[key])) {
        throw malformed(`the JSON body has the unsafe key ${key}`)
      }
    }
    for (const value of Array.isArray(branch) ? branch : Object.values(branch)) {
      if (typeof value === 'object' && value !== null) pending.push(value)
    }
  }
}
