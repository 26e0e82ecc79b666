import { printable } from '../errors/format'
import { malformed } from '../errors/malformed'
import { escapeBytes } from '../input/decode'
import { nestForm } from '../input/form'
import { isBytes, isPairs } from '../input/platform'
import { nestPairs, nestQuery } from '../input/query'
import { isBlank, isPlainObject, kindOf, type PlainObject } from '../input/values'
import type { Limits } from '../options/settings'
import { type BodyKind, hasContent, kindOfBody, mediaType } from './content-type'
import type { BodyHolder, Message } from './framework'
import { filesBeside, partsOf, progressOf } from './uploads'

export const ARRAY_KEY = '_json'

export interface Body {
  readonly data: PlainObject
  readonly text: boolean
  /** The body was a JSON array, which `data` holds under `_json`. */
  readonly isArray: boolean
}

// Where qs stops unless told otherwise. It says nothing when it does.
const QS_PAIR_LIMIT = 1000

/** The body as parameters; `'unread'` if no parser has read it; nothing for text or binary. */
export function readBody(
  message: Message,
  holder: BodyHolder,
  filesInBody: boolean,
  limits: Limits,
): Body | 'unread' | undefined {
  const { body } = holder
  const kind = kindOfBody(message)
  if (wasSkipped(message, body, kind)) return 'unread'
  if (kind === 'form' || kind === 'multipart') {
    const data =
      kind === 'form' ? readForm(holder, limits) : readMultipart(holder, filesInBody, limits)
    if (data !== undefined) return { data, text: true, isArray: false }
  }
  // Whatever the content type says, an object that a parser made could reach a model.
  if (isPlainObject(body)) return { data: body, text: false, isArray: false }
  if (Array.isArray(body)) return { data: { [ARRAY_KEY]: body }, text: false, isArray: true }
  if (kind === 'other' || !hasContent(message, kind)) return undefined
  // Bytes, a stream or the JSON's own text are what a parser leaves when it doesn't parse.
  const isRaw = Object(body) === body || (typeof body === 'string' && /^\s*[[{]/.test(body))
  if (kind !== 'json' || body === undefined || isRaw) return 'unread'
  throw malformed(`the JSON body must be an object or a list, but got ${kindOf(body)}`)
}

/** Values that change whenever `readBody` would give something else. */
export function bodyFingerprint(message: Message, holder: BodyHolder): unknown[] {
  return kindOfBody(message) === 'multipart' ? [holder.body, ...progressOf(holder)] : [holder.body]
}

export function unreadBodyError(message: Message): Error {
  const type = printable(mediaType(message))
  return malformed(`no body parser has read this request's ${type} body`, [], 415)
}

/** Express 4 and Koa's parsers leave `{}` when they skip a body. */
function wasSkipped(message: Message, body: unknown, kind: BodyKind): boolean {
  if (kind === 'other' || !isPlainObject(body) || !isBlank(body)) return false
  return !message.readableEnded && !message.readableDidRead && hasContent(message, kind)
}

function readForm({ body, rawBody }: BodyHolder, limits: Limits): PlainObject | undefined {
  if (isPlainObject(body)) {
    const data = nestForm(Object.entries(body), limits)
    if (typeof rawBody !== 'string' || !wasCutOff(rawBody, data)) return data
    throw malformed(`the form has more than the body parser's limit of ${QS_PAIR_LIMIT} pairs`)
  }
  if (isPairs(body)) return nestPairs(body, limits)
  const text = isBytes(body) ? escapeBytes(Buffer.from(body).toString('latin1')) : body
  return typeof text === 'string' ? nestQuery(text, limits).root : undefined
}

function wasCutOff(raw: string, parsed: PlainObject): boolean {
  const countLeaves = (value: unknown): number =>
    Array.isArray(value) || isPlainObject(value)
      ? Object.values(value).reduce((sum: number, child) => sum + countLeaves(child), 0)
      : 1
  if (raw.length <= QS_PAIR_LIMIT) return false
  const beyond = raw.split('&').slice(QS_PAIR_LIMIT)
  return beyond.some((pair) => pair !== '') && countLeaves(parsed) <= QS_PAIR_LIMIT
}

function readMultipart(
  holder: BodyHolder,
  filesInBody: boolean,
  limits: Limits,
): PlainObject | undefined {
  const { body } = holder
  if (!isPlainObject(body)) return isPairs(body) ? nestPairs(body, limits) : undefined
  if (filesInBody) return nestForm(partsOf(body), limits)
  return nestForm([...Object.entries(body), ...filesBeside(holder)], limits, true)
}
