import { isUnsafe } from '../../data/keys'
import { kindOf, type PlainObject, Undecodable } from '../../data/values'
import { malformed, malformedAt } from '../../errors'
import { type Charset, charsetNamed, isUtf16, splitMark, utf16For } from '../../form/charset'
import { eachPair } from '../../form/decode'
import { pathOf } from '../../form/names'
import { JSON_AS_FORM, startsLikeJson } from '../../format'
import type { Message } from '../framework'
import { kindOfBody, typeParameter } from './content-type'
import { CHARSET_FIELD, formText, rememberOrder } from './form'

const ADVICE = '; send UTF-8, or state the charset that it is in'
// An unsafe key is either spelled out or has an escaped letter.
const MAY_BE_UNSAFE = /proto|\\u00[5-7]/

// `limits.pairs` is checked later, as a route may raise it. Until then this bounds the memory. It
// is as many pairs as a mebibyte can hold, so no form within a parser's default size reaches it.
const MOST_PAIRS = 2 ** 19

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
  let hasJson = false
  eachPair(text, charsetNamed(charset), ([name, value]) => {
    hasJson ||= startsLikeJson(name)
    if (value instanceof Undecodable) {
      throw malformedAt(hasJson ? [JSON_AS_FORM] : pathOf(name), value.cause + ADVICE)
    }
    if (name === CHARSET_FIELD) return
    if (names.push(name) > MOST_PAIRS) {
      throw malformed(
        `the form has more than the limit of ${MOST_PAIRS} pairs that decodeBody reads`,
      )
    }
    const held = form[name]
    if (Array.isArray(held)) held.push(value)
    else form[name] = held === undefined ? value : [held, value]
  })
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

/** A route that declares nothing gets this data too. The parsers of Koa and Fastify do the same. */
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
