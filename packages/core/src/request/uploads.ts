import { createReadStream } from 'node:fs'
import { Readable } from 'node:stream'
import { malformedAt } from '../errors/malformed'
import { splitName } from '../input/field-name'
import type { Field } from '../input/form'
import { type ByteStream, isBytes } from '../input/platform'
import { fileOrNothing, UploadedFile } from '../input/uploaded-file'
import { isPlainObject, itemsOf, type PlainObject } from '../input/values'
import type { BodyHolder } from './framework'

// Client JSON could imitate any of these objects, so they are trusted only by where they are.

/** A file of multer or of formidable, which koa-body uses. */
interface StoredFile {
  readonly fieldname?: string
  readonly originalname?: string
  readonly originalFilename?: string | null
  readonly mimetype?: string | null
  readonly size?: number
  readonly buffer?: unknown
  readonly path?: unknown
  readonly filepath?: unknown
}

type NamedFile = [name: string, stored: StoredFile]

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

/** The files that multer or koa-body left beside the body, by field name. */
export function filesBeside(holder: BodyHolder): Field[] {
  const columns = new Set<string>()
  return storedFiles(holder).map(([name, stored]) => {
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
    if (!isObject(part) || (part as Part).fields?.[name] !== body[name]) return part
    return fromPart(part, name)
  }
  return Object.entries(body).map(([name, held]) => [
    name,
    Array.isArray(held) ? held.map((part) => read(part, name)) : read(held, name),
  ])
}

/** Values that change as a parser fills in a form, whose callbacks may read it halfway. */
export function progressOf(holder: BodyHolder): unknown[] {
  const { body } = holder
  const parts = Object.values(isPlainObject(body) ? body : {}).flatMap((held) =>
    Array.isArray(held) ? itemsOf(held) : [held],
  )
  return [
    ...parts.map((part) => (part as Part | null)?._buf),
    ...storedFiles(holder).map(([, { size }]) => size),
  ]
}

function storedFiles({ file, files }: BodyHolder): NamedFile[] {
  const all = (held: unknown, name?: string): NamedFile[] =>
    [held]
      .flat()
      .filter(isObject)
      .map((stored: StoredFile) => [name ?? String(stored.fieldname), stored])
  const listed = isPlainObject(files)
    ? Object.entries(files).flatMap(([name, held]) => all(held, name))
    : all(files)
  return [...all(file), ...listed]
}

function fromPart(part: Part, name: string): unknown {
  const { value, filename, mimetype, toBuffer, _buf, filepath, file } = part
  if (part.valueTruncated || file?.truncated) {
    throw malformedAt(pathOf(name), 'was cut off at a size limit of the multipart parser')
  }
  if (typeof toBuffer !== 'function') return value
  const content = [_buf, value].find(isBytes)
  return upload(filename, mimetype, content?.length ?? file?.bytesRead, part, content ?? filepath)
}

function fromStored(stored: StoredFile): unknown {
  const name = stored.originalname ?? stored.originalFilename
  return upload(
    name,
    stored.mimetype,
    stored.size,
    stored,
    stored.buffer ?? stored.path ?? stored.filepath,
  )
}

function upload(
  name: string | null | undefined,
  type: string | null | undefined,
  size: number | undefined,
  raw: unknown,
  content: unknown,
): unknown {
  const open = (): ByteStream => {
    if (isBytes(content)) return new Blob([content]).stream()
    if (typeof content === 'string') return Readable.toWeb(createReadStream(content)) as ByteStream
    throw new Error('The parser kept this file neither in memory nor on disk; see its `raw` object')
  }
  return fileOrNothing(
    new UploadedFile({ name: name ?? '', type: type ?? '', size: size ?? 0, raw, open }),
  )
}

function pathOf(name: string): string[] {
  return splitName(name, Number.POSITIVE_INFINITY).filter((step) => step !== null)
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}
