import { fieldsOf } from '../input/form'
import { isPlainObject, itemsOf } from '../input/values'
import type { Limits } from '../options/settings'
import { fieldsUnder } from './file-upload'
import type { BodyHolder } from './framework'

// Client JSON could imitate any of these objects, so they are trusted only by where they are.

/** A file of multer, of express-fileupload, or of formidable, which koa-body uses. */
export interface StoredFile {
  readonly fieldname?: string
  readonly originalname?: string
  readonly originalFilename?: string | null
  readonly name?: unknown
  readonly mimetype?: unknown
  readonly size?: unknown
  readonly truncated?: unknown
  readonly buffer?: unknown
  readonly data?: unknown
  readonly path?: unknown
  readonly filepath?: unknown
  readonly tempFilePath?: unknown
}

type NamedFile = [name: string, stored: StoredFile]

/** The files that a parser left beside the body, by field name. */
export function storedFiles({ file, files }: BodyHolder, limits: Limits): NamedFile[] {
  const all = (held: unknown, name?: string): NamedFile[] =>
    (Array.isArray(held) ? itemsOf(held) : [held])
      .filter((stored): stored is StoredFile => typeof stored === 'object' && stored !== null)
      .map((stored) => [name ?? String(stored.fieldname), stored])
  const listed = isPlainObject(files)
    ? fieldsOf(files)
        .flatMap(([name, held]) => fieldsUnder(name, held, limits))
        .flatMap(([name, held]) => all(held, name))
    : all(files)
  return [...all(file), ...listed]
}

/** Where the parser saved the file, if it did. */
export function pathOnDisk({ path, filepath, tempFilePath }: StoredFile): string | undefined {
  return [path, filepath, tempFilePath].find(
    (held): held is string => typeof held === 'string' && held !== '',
  )
}
