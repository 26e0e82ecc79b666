import { isBytes } from '../../data/platform'
import { isBlank, isPlainObject, kindOf, type PlainObject } from '../../data/values'
import { malformed } from '../../errors'
import { fieldsOf, nestForm } from '../../form/form'
import { printable } from '../../format'
import { DEFAULTS, type Settings } from '../../options/settings'
import type { BodyHolder, Message } from '../framework'
import { buffersOf } from '../uploads/fastify-multipart'
import { storedFiles } from '../uploads/stored-files'
import { type BodyKind, hasContent, kindOfBody, mediaType } from './content-type'
import { readForm, readMultipart } from './form'

/** The key under which a JSON array stands among the parameters, as in Rails. */
export const ARRAY_KEY = '_json'

export interface Body {
  readonly data: PlainObject
  /** The values came as text, so filters convert them. */
  readonly text: boolean
  /** The body was a JSON array, which `data` holds under `_json`. */
  readonly isArray: boolean
  /** A form's text, if its parser has kept it. */
  readonly raw?: string | undefined
}

export const NO_BODY: Body = { data: Object.freeze({}), text: false, isArray: false }

/** The body as parameters; `'unread'` if no parser has read it; nothing for text or binary. */
export function readBody(
  message: Message,
  holder: BodyHolder,
  filesInBody: boolean,
  settings: Settings,
): Body | 'unread' | undefined {
  const { body, rawBody } = holder
  const kind = kindOfBody(message)
  if (kind !== 'other' && wasSkipped(message, body, kind)) return 'unread'
  if (kind === 'form' || kind === 'multipart') {
    const data =
      kind === 'form'
        ? readForm(message, holder, settings)
        : readMultipart(message, holder, filesInBody, settings)
    const raw = typeof rawBody === 'string' ? rawBody : undefined
    if (data !== undefined) return { data, text: true, isArray: false, raw }
  }
  // Whatever the content type says, an object that a parser made could reach a model.
  const isArray = Array.isArray(body)
  if (isArray || isPlainObject(body)) {
    const data = isArray ? { [ARRAY_KEY]: body } : body
    const { text } = settings
    return { data: text ? nestForm(fieldsOf(data), settings) : data, text, isArray }
  }
  if (kind === 'other' || !hasContent(message, kind)) return undefined
  // A raw parser leaves bytes, a stream or the JSON's own text.
  const isRaw = Object(body) === body || (typeof body === 'string' && /^\s*[[{]/.test(body))
  if (kind !== 'json' || body === undefined || isRaw) return 'unread'
  throw malformed(`the JSON body must be an object or a list, but got ${kindOf(body)}`)
}

/** Values that change whenever `readBody` would give something else. */
export function bodyFingerprint(message: Message, holder: BodyHolder): unknown[] {
  const { body } = holder
  if (kindOfBody(message) !== 'multipart') return [body]
  // A multipart parser fills one body bit by bit, and its callbacks may read that halfway.
  const sizes = storedFiles(holder, DEFAULTS.limits).map(([, { size }]) => size)
  return [body, ...buffersOf(body), ...sizes]
}

/** `body` is what stands in the body's place, which a parser of text or bytes may have put there. */
export function unreadBodyError(message: Message, body?: unknown): Error {
  const content = `this request's ${printable(mediaType(message)) || 'untyped'} body`
  const kind = typeof body === 'string' ? 'text' : isBytes(body) && 'bytes'
  const cause =
    kind && !isStreamUntouched(message)
      ? `${content} was read as ${kind}, and the route takes only JSON or a form`
      : `no body parser has read ${content}`
  return malformed(cause, [], 415)
}

/** Whether the body is text, bytes, or content of another type that no parser has made into data. */
export function isOtherContent(message: Message, body: unknown): boolean {
  const kind = kindOfBody(message)
  if (kind !== 'other') return false
  if (isPlainObject(body)) return wasSkipped(message, body, kind)
  if (Array.isArray(body)) return false
  const isEmpty = body === undefined || body === null || (body as { length?: unknown }).length === 0
  return !isEmpty || hasContent(message, kind)
}

export function isStreamUntouched(message: Message): boolean {
  return !message.readableEnded && !message.readableDidRead
}

/** The same, but false for a mock that is no stream, as no parser will ever read that. */
export function isUnread(message: Message): boolean {
  return message.readableEnded === false && isStreamUntouched(message)
}

/** Express 4 and Koa's parsers leave `{}` when they skip a body, and the app may add keys to it. */
function wasSkipped(message: Message, body: unknown, kind: BodyKind): boolean {
  if (!isStreamUntouched(message) || !isPlainObject(body)) return false
  return hasContent(message, kind) && (isBlank(body) || hasBytesToRead(message))
}

/** False for a mock or a serverless event, which comes with a parsed body and an empty stream. */
function hasBytesToRead({ readableLength, complete }: Message): boolean {
  return readableLength !== undefined && (readableLength > 0 || !complete)
}
