import { own, withNamedSymbols } from '../../data/keys'
import { isBytes, isPairs } from '../../data/platform'
import { isPlainObject, type PlainObject } from '../../data/values'
import { malformed } from '../../errors'
import { charsetNamed, isUtf16, splitMark, UTF_8, utf16For } from '../../form/charset'
import { escapeBytes, isUndecodablePair, pairsIn } from '../../form/decode'
import { fieldsOf, nestForm, QUERY_STRING_PARSER } from '../../form/form'
import type { Field } from '../../form/names'
import { nestEntries, nestPairs } from '../../form/query'
import type { Nesting } from '../../options/settings'
import type { BodyHolder, Message } from '../framework'
import { withEmptyFiles } from '../uploads/empty-files'
import { partsOf } from '../uploads/fastify-multipart'
import { filesBeside, textFieldsOf } from '../uploads/stored-files'
import { typeParameter } from './content-type'

// By default qs silently ignores the pairs after these.
const QS_PAIR_LIMIT = 1000

/** A URL-encoded body, nested, whether its parser left an object, pairs, text or bytes. */
export function readForm(
  message: Message,
  { body, rawBody }: BodyHolder,
  nesting: Nesting,
): PlainObject | undefined {
  if (isPlainObject(body)) {
    const order = orders.get(message)
    if (order !== undefined && isFlat(body)) {
      return nestEntries(pairsInOrder(withNamedSymbols(body), order), nesting)
    }
    const data = nestForm(fieldsOf(body), nesting, QUERY_STRING_PARSER)
    if (order !== undefined || typeof rawBody !== 'string' || !wasCutOff(rawBody, data)) return data
    throw malformed(`the form has more than the body parser's limit of ${QS_PAIR_LIMIT} pairs`)
  }
  if (isPairs(body)) return nestEntries(body, nesting)
  if (typeof body !== 'string' && !isBytes(body)) return undefined
  const { text, charset } = formText(message, body)
  // Some clients state ISO-8859-1 whatever they send, so what is valid UTF-8 is read as that.
  const limit = nesting.limits.pairs
  const asUtf8 = pairsIn(text, UTF_8, limit)
  const pairs = asUtf8.some(isUndecodablePair)
    ? pairsIn(text, charsetNamed(charset), limit)
    : asUtf8
  return nestPairs(pairs, nesting)
}

/** Whether the text has pairs past the limit, and the parser gave no more values than that. */
function wasCutOff(raw: string, parsed: PlainObject): boolean {
  const countLeaves = (value: unknown): number =>
    Array.isArray(value) || isPlainObject(value)
      ? Object.values(value).reduce((sum: number, child) => sum + countLeaves(child), 0)
      : 1
  const within = raw.split('&', QS_PAIR_LIMIT).join('&')
  return /[^&]/.test(raw.slice(within.length)) && countLeaves(parsed) <= QS_PAIR_LIMIT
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
  if (!isPlainObject(body)) return isPairs(body) ? nestEntries(body, nesting) : undefined
  if (filesInBody) return nestForm(partsOf(body), nesting, QUERY_STRING_PARSER)
  const fields = textFieldsOf(withEmptyFiles(message, body), nesting.limits)
  const parser = { indexesRows: true, listsLoneValues: isFromFormidable(body) }
  return nestForm([...fields, ...filesBeside(holder, nesting.limits)], nesting, parser)
}

/** formidable, unlike the others, puts every value in a list. multer's body has no prototype. */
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

// The names of each form that `parseBody` read, in the order sent. An object loses that order, and
// only the order says where each row of `pets[][name]` ends.
const orders = new WeakMap<Message, readonly string[]>()

export function rememberOrder(message: Message, names: readonly string[]): void {
  orders.set(message, names)
}

/** Whether each field is still a value or its repeats. The app may have added a branch since. */
function isFlat(form: PlainObject): boolean {
  return Object.values(form).every((held) =>
    valuesOf(held).every((value) => typeof value !== 'object' || value === null),
  )
}

function valuesOf(held: unknown): readonly unknown[] {
  if (held === undefined) return []
  return Array.isArray(held) && held.length > 1 ? held : [held]
}

/** A flat form's current values, one pair each, in the order in which their names were sent. */
function* pairsInOrder(form: PlainObject, order: readonly string[]): Iterable<Field> {
  const given = new Map<string, number>()
  for (const name of order) {
    const values = valuesOf(own(form, name))
    const count = given.get(name) ?? 0
    if (count < values.length) yield [name, values[count]]
    given.set(name, count + 1)
  }
  // What the app has added comes last.
  for (const name of Object.keys(form)) {
    for (const value of valuesOf(form[name]).slice(given.get(name))) yield [name, value]
  }
}
