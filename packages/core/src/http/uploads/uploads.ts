import { createReadStream } from 'node:fs'
import { Readable } from 'node:stream'
import { type ByteStream, isBytes } from '../../data/platform'
import { DECODED, tag } from '../../data/tags'
import { fileOrNothing, UploadedFile } from '../../data/uploaded-file'
import { isPlainObject, itemsOf, type PlainObject } from '../../data/values'
import { malformedAt } from '../../errors'
import { fieldsOf } from '../../form/form'
import { type Field, pathOf } from '../../form/names'
import { DEFAULTS, type Limits } from '../../options/settings'
import type { BodyHolder } from '../framework'
import { pathOnDisk, type StoredFile, storedFiles } from './stored-files'

/** A field or a file of @fastify/multipart. */
interface Part {
  readonly fields?: Readonly<Record<string, unknown>> | null
  readonly value?: unknown
  readonly valueTruncated?: boolean
  readonly filename?: string
  readonly mimetype?: string
  readonly toBuffer?: unknown
  readonly _buf?: unknown
  readonly filepath?: unknown
  readonly file?: { readonly bytesRead?: number; readonly truncated?: boolean }
}

const UNORDERED_FILES =
  'has files whose order the parser lost; send each row with an index, as in [0]'

const CUT_OFF = 'was cut off at a size limit of the multipart parser'

/** The parsers' own objects whose content or `raw` the app has asked for. */
const used = new WeakSet<object>()

export function wasUsed(stored: StoredFile): boolean {
  return used.has(stored)
}

/** The files that a parser left beside the body, by field name. */
export function filesBeside(holder: BodyHolder, limits: Limits): Field[] {
  const columns = new Set<string>()
  return storedFiles(holder, limits).map(([name, stored]) => {
    if (stored.truncated === true) throw malformedAt(pathOf(name), CUT_OFF)
    // formidable lists files as they finish saving, so dealing them out could swap them.
    if (stored.filepath !== undefined && name.includes('[][')) {
      if (columns.has(name)) throw malformedAt(pathOf(name), UNORDERED_FILES)
      columns.add(name)
    }
    return [name, fromStored(stored)]
  })
}

/** The fields and files of a body that @fastify/multipart filled, in either attach mode. */
export function partsOf(body: PlainObject): Field[] {
  const read = (part: unknown, name: string): unknown => {
    if (isBytes(part)) return upload('', '', part.length, part, part)
    // Only a real part leads back to itself; a field sent as JSON can't.
    if (isObject(part) && (part as Part).fields?.[name] === body[name]) return fromPart(part, name)
    return typeof part === 'string' || part === undefined ? part : decoded(part, name)
  }
  return fieldsOf(body).map(([name, held]) => [
    name,
    isRepeats(held, name) ? held.map((part) => read(part, name)) : read(held, name),
  ])
}

/** With `keyValues`, a list is either a name's repeats or one part that was sent as JSON. */
function isRepeats(held: unknown, name: string): held is unknown[] {
  const isSent = (part: unknown): boolean =>
    typeof part === 'string' || isBytes(part) || (part as Part | null)?.fields?.[name] === held
  return Array.isArray(held) && held.length > 1 && held.some(isSent)
}

/** A part that the parser read as JSON follows JSON's rules. Under a `[]`, a list adds its items. */
function decoded(value: unknown, name: string): unknown {
  if (!Array.isArray(value) || !name.endsWith('[]')) return tag(value, DECODED)
  return value.map((item) => tag(item, DECODED))
}

/** Values that change as a parser fills in a form, whose callbacks may read it halfway. */
export function progressOf(holder: BodyHolder): unknown[] {
  const { body } = holder
  const parts = Object.values(isPlainObject(body) ? body : {}).flatMap((held) =>
    Array.isArray(held) ? itemsOf(held) : [held],
  )
  return [
    ...parts.map((part) => (part as Part | null)?._buf),
    ...storedFiles(holder, DEFAULTS.limits).map(([, { size }]) => size),
  ]
}

function fromPart(part: Part, name: string): unknown {
  const { value, filename, mimetype, toBuffer, _buf, filepath, file } = part
  if (part.valueTruncated || file?.truncated) throw malformedAt(pathOf(name), CUT_OFF)
  if (typeof toBuffer !== 'function') {
    return mimetype === 'application/json' ? decoded(value, name) : value
  }
  const content = [_buf, value].find(isBytes)
  return upload(filename, mimetype, content?.length ?? file?.bytesRead, part, content ?? filepath)
}

function fromStored(stored: StoredFile): unknown {
  const name = stored.originalname ?? stored.originalFilename ?? stored.name
  // express-fileupload leaves `data` empty where it has a temporary file.
  const content = stored.buffer ?? pathOnDisk(stored) ?? stored.data
  return upload(name, stored.mimetype, stored.size, stored, content)
}

function upload(
  name: unknown,
  type: unknown,
  size: unknown,
  raw: object,
  content: unknown,
): unknown {
  const open = (): ByteStream => {
    used.add(raw)
    if (isBytes(content)) return new Blob([content]).stream()
    if (typeof content === 'string') return Readable.toWeb(createReadStream(content)) as ByteStream
    throw new Error('The parser kept this file neither in memory nor on disk; see its `raw` object')
  }
  return fileOrNothing(
    new UploadedFile({
      name: typeof name === 'string' ? name : '',
      type: typeof type === 'string' ? type : '',
      size: typeof size === 'number' ? size : 0,
      get raw(): object {
        used.add(raw)
        return raw
      },
      open,
    }),
  )
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}
