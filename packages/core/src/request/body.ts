import { printable } from '../errors/format'
import { malformed } from '../errors/malformed'
import { escapeBytes } from '../input/decode'
import { type Field, nestForm } from '../input/form'
import { isBytes } from '../input/platform'
import { nestQuery } from '../input/query'
import { isBlank, isPlainObject, kindOf, type PlainObject } from '../input/values'
import type { Limits } from '../options/settings'
import type { BodyHolder, Message } from './framework'
import { filesBeside, partsOf } from './uploads'

export const ARRAY_KEY = '_json'

export interface Body {
  readonly data: PlainObject
  readonly text: boolean
  /** The body was a JSON array, which `data` holds under `_json`. */
  readonly isArray: boolean
}

type Kind = 'json' | 'form' | 'multipart' | 'other'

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
  if (isUnread(message, body, kind)) return 'unread'
  if (kind === 'form' || kind === 'multipart') {
    const data =
      kind === 'form' ? readForm(holder, limits) : readMultipart(holder, filesInBody, limits)
    if (data !== undefined) return { data, text: true, isArray: false }
  }
  // Whatever the content type says, an object that a parser made could reach a model.
  if (isPlainObject(body)) return { data: body, text: false, isArray: false }
  if (Array.isArray(body)) return { data: { [ARRAY_KEY]: body }, text: false, isArray: true }
  if (kind !== 'json' || body === undefined || !hasContent(message)) return undefined
  throw malformed(`the JSON body must be an object or a list, but got ${kindOf(body)}`)
}

export function unreadBodyError(message: Message): Error {
  const type = printable(mediaType(message))
  return malformed(`no body parser has read this request's ${type} body`, [], 415)
}

function readForm({ body, rawBody }: BodyHolder, limits: Limits): PlainObject | undefined {
  if (typeof body === 'string') return nestQuery(body, limits).root
  if (isBytes(body))
    return nestQuery(escapeBytes(Buffer.from(body).toString('latin1')), limits).root
  if (!isPlainObject(body)) return undefined
  const data = nestForm(Object.entries(body), limits)
  if (typeof rawBody === 'string' && wasCutOff(rawBody, data)) {
    throw malformed(`the form has more than the body parser's limit of ${QS_PAIR_LIMIT} pairs`)
  }
  return data
}

function wasCutOff(raw: string, parsed: PlainObject): boolean {
  const countLeaves = (value: unknown): number =>
    Array.isArray(value) || isPlainObject(value)
      ? Object.values(value).reduce((sum: number, child) => sum + countLeaves(child), 0)
      : 1
  if (raw.length < 2 * QS_PAIR_LIMIT) return false
  const beyond = raw.split('&').slice(QS_PAIR_LIMIT)
  return beyond.some((pair) => pair !== '') && countLeaves(parsed) <= QS_PAIR_LIMIT
}

function readMultipart(
  holder: BodyHolder,
  filesInBody: boolean,
  limits: Limits,
): PlainObject | undefined {
  const { body } = holder
  if (!isPlainObject(body)) return undefined
  if (filesInBody) return nestForm(partsOf(body), limits)
  const fields: Field[] = [...Object.entries(body), ...filesBeside(holder)]
  return nestForm(fields, limits, true)
}

function isUnread(message: Message, body: unknown, kind: Kind): boolean {
  if (kind === 'other') return false
  // Bytes are what a raw parser leaves. Only a form's can be read here.
  if (!isPlainObject(body) && isBytes(body)) return kind !== 'form' && body.length > 0
  if (body === undefined) return hasContent(message)
  // Express 4 and Koa's parsers leave `{}` when they skip a body.
  if (!isPlainObject(body) || !isBlank(body)) return false
  return !message.readableDidRead && !message.readableEnded && hasContent(message)
}

function hasContent({ headers }: Message): boolean {
  return headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0
}

function kindOfBody(message: Message): Kind {
  const type = mediaType(message)
  if (type === 'application/json' || type.endsWith('+json')) return 'json'
  if (type === 'application/x-www-form-urlencoded') return 'form'
  return type.startsWith('multipart/') ? 'multipart' : 'other'
}

function mediaType({ headers }: Message): string {
  const header = String(headers['content-type'] ?? '')
  if (header === 'application/json') return header
  return (header.split(';', 1)[0] as string).trim().toLowerCase()
}
