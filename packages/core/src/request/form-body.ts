import { malformed } from '../errors/malformed'
import { charsetNamed } from '../input/charset'
import { pairsIn } from '../input/encoded-form'
import { fieldsOf, nestForm, QUERY_STRING_PARSER } from '../input/form'
import { isBytes, isPairs } from '../input/platform'
import { nestPairs, nestQuery } from '../input/query'
import { isPlainObject, type PlainObject } from '../input/values'
import type { Nesting } from '../options/settings'
import { withEmptyFiles } from './empty-files'
import { textFieldsOf } from './file-upload'
import { formText } from './form-text'
import type { BodyHolder, Message } from './framework'
import { hasOrder, pairsInOrder } from './sent-order'
import { filesBeside, partsOf } from './uploads'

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
  const { root, damage } = nestQuery(text, nesting)
  return damage === undefined ? root : nestPairs(pairsIn(text, charsetNamed(charset)), nesting)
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
