import { isBytes, isPairs } from '../../data/platform'
import { isPlainObject, type PlainObject } from '../../data/values'
import { malformed } from '../../errors'
import { type Charset, charsetNamed, splitMark, UTF_8 } from '../../form/charset'
import { escapeBytes, pairsIn, Undecodable } from '../../form/decode'
import { fieldsOf, nestForm, QUERY_STRING_PARSER } from '../../form/form'
import type { Field } from '../../form/names'
import { nestPairs } from '../../form/query'
import type { Nesting } from '../../options/settings'
import type { BodyHolder, Message } from '../framework'
import { withEmptyFiles } from '../uploads/empty-files'
import { textFieldsOf } from '../uploads/stored-files'
import { filesBeside, partsOf } from '../uploads/uploads'
import { typeParameter } from './content-type'

// Where qs stops unless told otherwise. It says nothing when it does.
const QS_PAIR_LIMIT = 1000

/** A URL-encoded body, nested, whether its parser left an object, pairs, text or bytes. */
export function readForm(
  message: Message,
  { body, rawBody }: BodyHolder,
  nesting: Nesting,
): PlainObject | undefined {
  if (isPlainObject(body)) {
    const pairs = pairsInOrder(message, body)
    if (pairs !== undefined) return nestPairs(pairs, nesting)
    const data = nestForm(fieldsOf(body), nesting, QUERY_STRING_PARSER)
    if (typeof rawBody !== 'string' || hasOrder(message) || !wasCutOff(rawBody, data)) return data
    throw malformed(`the form has more than the body parser's limit of ${QS_PAIR_LIMIT} pairs`)
  }
  if (isPairs(body)) return nestPairs(body, nesting)
  if (typeof body !== 'string' && !isBytes(body)) return undefined
  const { text, charset } = formText(message, body)
  // Some clients state ISO-8859-1 whatever they send, so what is valid UTF-8 is read as that.
  const limit = nesting.limits.pairs
  const asUtf8 = pairsIn(text, UTF_8, limit)
  const isUtf8 = !asUtf8.some(([, value]) => value instanceof Undecodable)
  return nestPairs(isUtf8 ? asUtf8 : pairsIn(text, charsetNamed(charset), limit), nesting)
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

/** A multipart body, nested, with its files among its fields. */
export function readMultipart(
  message: Message,
  holder: BodyHolder,
  filesInBody: boolean,
  nesting: Nesting,
): PlainObject | undefined {
  // express-fileupload always sets `files`, but makes a body only for a text field.
  const body = holder.body ?? (typeof holder.files === 'object' ? {} : undefined)
  if (!isPlainObject(body)) return isPairs(body) ? nestPairs(body, nesting) : undefined
  if (filesInBody) return nestForm(partsOf(body), nesting, QUERY_STRING_PARSER)
  const fields = textFieldsOf(withEmptyFiles(message, body), nesting.limits)
  const parser = { indexesRows: true, listsLoneValues: isFromFormidable(body) }
  return nestForm([...fields, ...filesBeside(holder, nesting.limits)], nesting, parser)
}

/** On its own, formidable lists every value. multer's body has no prototype. */
function isFromFormidable(body: PlainObject): boolean {
  return Object.getPrototypeOf(body) !== null && Object.values(body).every(Array.isArray)
}

/** The hidden field that a browser fills in with its page's encoding. */
export const CHARSET_FIELD = '_charset_'
const CHARSET_PAIR = /(?:^|&)_charset_=([\w.:-]+)(?:&|$)/

/** A form that is still escaped, and the encoding that it states for its escapes. */
export interface FormText {
  readonly text: string
  readonly charset: string
}

/** The encoding is that of a byte-order mark, the header or a `_charset_` field, or else UTF-8. */
export function formText(message: Message, body: string | Uint8Array): FormText {
  const stated = typeParameter(message, 'charset')
  if (typeof body === 'string') return inCharset(body.replace(/^\uFEFF/, ''), stated)
  const [marked, bytes] = splitMark(body)
  const name = marked ?? stated
  if (name === undefined || !isUtf16(name)) return inCharset(escapeBytes(bytes), name)
  const text = utf16For(name, bytes).decode(bytes)
  if (text === undefined) throw malformed(`the form is not valid ${charsetNamed(name).name}`)
  return inCharset(text, name)
}

function inCharset(text: string, stated: string | undefined): FormText {
  const name = stated ?? CHARSET_PAIR.exec(text)?.[1] ?? UTF_8.name
  // As in a browser, a form on a UTF-16 page escapes its values as UTF-8.
  return { text, charset: isUtf16(name) ? UTF_8.name : name }
}

export function isUtf16(name: string): boolean {
  return /^(?:utf-?16|ucs-2|unicode$)/i.test(name)
}

/** A bare `UTF-16` doesn't say which byte comes first, but text that begins in ASCII does. */
export function utf16For(name: string, bytes: Uint8Array): Charset {
  if (/[lb]e$/i.test(name)) return charsetNamed(name)
  return charsetNamed(bytes[0] === 0 ? 'UTF-16BE' : 'UTF-16LE')
}

// A flat form loses the order between its names, which says where each row of `pets[][name]` ends.
const orders = new WeakMap<Message, readonly string[]>()

export function rememberOrder(message: Message, names: readonly string[]): void {
  orders.set(message, names)
}

export function hasOrder(message: Message): boolean {
  return orders.has(message)
}

/**
 * The form's values as they are now, one pair each, in the order in which their names were sent.
 * Gives nothing if the app has since nested the form, or added to it a value that is no text.
 */
export function pairsInOrder(message: Message, form: PlainObject): Field[] | undefined {
  const order = orders.get(message)
  if (order === undefined) return undefined
  const unused = new Map<string, unknown[]>()
  for (const [name, held] of fieldsOf(form)) {
    const values = Array.isArray(held) && held.length > 1 ? held.toReversed() : [held]
    if (values.some((value) => typeof value === 'object' && value !== null)) return undefined
    if (held !== undefined) unused.set(name, values)
  }
  const pairs: Field[] = []
  for (const name of order) {
    const values = unused.get(name)
    if (values?.length) pairs.push([name, values.pop()])
  }
  for (const [name, values] of unused) while (values.length > 0) pairs.push([name, values.pop()])
  return pairs
}
