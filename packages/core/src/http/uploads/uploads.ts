import { createReadStream } from 'node:fs'
import { Readable } from 'node:stream'
import { type ByteStream, isBytes } from '../../data/platform'
import { fileOrNothing, UploadedFile } from '../../data/uploaded-file'
import { malformedAt } from '../../errors'
import { pathOf } from '../../form/names'

/** What a parser says of one file. */
interface ParsedFile {
  readonly name: unknown
  readonly type: unknown
  readonly size: unknown
  /** The parser's own object. */
  readonly raw: object
  /** The bytes, or the path of a file that holds them. */
  readonly content: unknown
}

const used = new WeakSet<object>()

/** Whether the app has asked for the content or the `raw` of a parser's file. */
export function wasUsed(raw: object): boolean {
  return used.has(raw)
}

/** Gives an `UploadedFile`, or `NO_FILE` for a file input that was left empty. */
export function toUploadedFile({ name, type, size, raw, content }: ParsedFile): unknown {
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

/** The refusal of a field or a file of which the parser has kept only the start. */
export function truncatedError(fieldName: string): Error {
  return malformedAt(pathOf(fieldName), 'was cut off at a size limit of the multipart parser')
}
