import { isBytes } from '../../data/platform'
import { DECODED, tag } from '../../data/tags'
import { isPlainObject, itemsOf, type PlainObject } from '../../data/values'
import { fieldsOf } from '../../form/form'
import type { Field } from '../../form/names'
import { toUploadedFile, truncatedError } from './uploads'

// @fastify/multipart puts fields and files in the body. With `attachFieldsToBody: true` each is a
// `Part`. With `'keyValues'` each is only its text, its bytes, or its parsed JSON.

interface Part {
  readonly fields?: Readonly<Record<string, unknown>> | null
  readonly value?: unknown
  readonly valueTruncated?: boolean
  readonly filename?: string
  readonly mimetype?: string
  readonly toBuffer?: unknown
  readonly filepath?: unknown
  readonly file?: { readonly bytesRead?: number; readonly truncated?: boolean }
  /**
   * Private: a file's bytes, or `null` if they are not in memory. The public `toBuffer()` can't
   * tell us that: once the app's `onFile` has read the stream itself, it gives an empty buffer.
   * See https://github.com/fastify/fastify-multipart/issues/369 for `_buf` beside `onFile`.
   */
  readonly _buf?: unknown
}

/** The fields and files of a body, in either mode. */
export function partsOf(body: PlainObject): Field[] {
  const read = (held: unknown, name: string): unknown => {
    if (isBytes(held)) {
      return toUploadedFile({ name: '', type: '', size: held.length, raw: held, content: held })
    }
    if (isPartOf(held, name, body[name])) return fromPart(held, name)
    return typeof held === 'string' || held === undefined ? held : fromJson(held, name)
  }
  return fieldsOf(body).map(([name, held]) => [
    name,
    isRepeats(held, name) ? held.map((item) => read(item, name)) : read(held, name),
  ])
}

/** The bytes of each file so far. They change while the parser is still filling the body. */
export function buffersOf(body: unknown): unknown[] {
  return Object.values(isPlainObject(body) ? body : {})
    .flatMap((held) => (Array.isArray(held) ? itemsOf(held) : [held]))
    .map((part) => (part as Part | null)?._buf)
}

/** A real part's `fields` lead back to the field that holds it. JSON can't imitate that cycle. */
function isPartOf(held: unknown, name: string, field: unknown): held is Part {
  return typeof held === 'object' && held !== null && (held as Part).fields?.[name] === field
}

/** With `'keyValues'`, a list is either a name's repeats or one part that was sent as JSON. */
function isRepeats(held: unknown, name: string): held is unknown[] {
  const isRepeat = (item: unknown): boolean =>
    typeof item === 'string' || isBytes(item) || isPartOf(item, name, held)
  return Array.isArray(held) && held.length > 1 && held.some(isRepeat)
}

/** A part that was sent as JSON is not converted as text is. Under a `[]`, a list adds its items. */
function fromJson(value: unknown, name: string): unknown {
  if (!Array.isArray(value) || !name.endsWith('[]')) return tag(value, DECODED)
  return value.map((item) => tag(item, DECODED))
}

function fromPart(part: Part, name: string): unknown {
  const { value, filename, mimetype, toBuffer, _buf, filepath, file } = part
  if (part.valueTruncated || file?.truncated) throw truncatedError(name)
  if (typeof toBuffer !== 'function') {
    return mimetype === 'application/json' ? fromJson(value, name) : value
  }
  if (!('_buf' in part)) warnOfMissingBuffer()
  const bytes = [_buf, value].find(isBytes)
  const size = bytes?.length ?? file?.bytesRead
  return toUploadedFile({
    name: filename,
    type: mimetype,
    size,
    raw: part,
    content: bytes ?? filepath,
  })
}

let hasWarned = false

function warnOfMissingBuffer(): void {
  if (hasWarned) return
  hasWarned = true
  process.emitWarning(
    'strong-parameters: this version of @fastify/multipart has no _buf on its files, so ' +
      "UploadedFile's bytes() and stream() fail for files in memory. Use raw.toBuffer().",
  )
}
