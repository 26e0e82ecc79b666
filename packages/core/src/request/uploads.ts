import { createReadStream } from 'node:fs'
import { Readable } from 'node:stream'
import type { Field } from '../input/form'
import { type ByteStream, isBytes } from '../input/platform'
import { fileOrNothing, UploadedFile } from '../input/uploaded-file'
import { isPlainObject, type PlainObject } from '../input/values'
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

/** A field or a file of @fastify/multipart. */
interface Part {
  readonly fields?: Readonly<Record<string, unknown>> | null
  readonly value?: unknown
  readonly filename?: string
  readonly mimetype?: string
  readonly toBuffer?: unknown
  readonly _buf?: unknown
  readonly filepath?: unknown
  readonly file?: { readonly bytesRead?: number }
}

/** The files that multer or koa-body left beside the body, by field name. */
export function filesBeside({ file, files }: BodyHolder): Field[] {
  const listed = [file, Array.isArray(files) ? files : []].flat().filter(isObject) as StoredFile[]
  const fields = listed.map((stored): Field => [stored.fieldname ?? '', fromStored(stored)])
  for (const [name, held] of isPlainObject(files) ? Object.entries(files) : []) {
    for (const stored of [held].flat().filter(isObject)) fields.push([name, fromStored(stored)])
  }
  return fields
}

/** The fields and files of a body that @fastify/multipart filled, in either attach mode. */
export function partsOf(body: PlainObject): Field[] {
  const read = (part: unknown, name: string): unknown => {
    if (isBytes(part)) return upload('', '', part.length, part, part)
    // Only a real part leads back to itself; a field sent as JSON can't.
    if (!isObject(part) || (part as Part).fields?.[name] !== body[name]) return part
    const { value, filename, mimetype, toBuffer, _buf, filepath, file } = part as Part
    if (typeof toBuffer !== 'function') return value
    const content = [_buf, value].find(isBytes)
    return upload(filename, mimetype, content?.length ?? file?.bytesRead, part, content ?? filepath)
  }
  return Object.entries(body).map(([name, held]) => [
    name,
    Array.isArray(held) ? held.map((part) => read(part, name)) : read(held, name),
  ])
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

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}
