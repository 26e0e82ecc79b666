import { isPlainObject, itemsOf, type PlainObject } from '../../data/values'
import { malformedAt, tooDeep } from '../../errors'
import { fieldsOf } from '../../form/form'
import { type Field, pathOf } from '../../form/names'
import type { Limits } from '../../options/settings'
import type { BodyHolder } from '../framework'
import { toUploadedFile, truncatedError } from './uploads'

// multer, express-fileupload and formidable, which koa-body uses, put their files in `file` and
// `files`, beside the body. JSON could imitate such a file, so one is never taken from the body.

/** The documented fields of those parsers' files. */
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

const UNORDERED_FILES =
  'has files whose order the parser lost; send each row with an index, as in [0]'

/** The files beside the body, each as an `UploadedFile` under its field's name. */
export function filesBeside(holder: BodyHolder, limits: Limits): Field[] {
  const columns = new Set<string>()
  return storedFiles(holder, limits).map(([name, stored]) => {
    if (stored.truncated === true) throw truncatedError(name)
    // formidable lists files as they finish saving, so those of `pets[][photo]` could swap rows.
    if (stored.filepath !== undefined && name.includes('[][')) {
      if (columns.has(name)) throw malformedAt(pathOf(name), UNORDERED_FILES)
      columns.add(name)
    }
    return [name, fromStored(stored)]
  })
}

function fromStored(stored: StoredFile): unknown {
  return toUploadedFile({
    name: stored.originalname ?? stored.originalFilename ?? stored.name,
    type: stored.mimetype,
    size: stored.size,
    raw: stored,
    // express-fileupload leaves `data` empty where it has a temporary file.
    content: stored.buffer ?? pathOnDisk(stored) ?? stored.data,
  })
}

/** The parser's own files, by field name. */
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

// With `parseNested`, express-fileupload nests the fields and the files separately. It stores the
// value of `tags[]` as `tags['']`, a property of an array, which no loop over the items would find.
// So such data is turned back into bracketed names, and nested again.

/** The fields of a multipart body. */
export function textFieldsOf(body: PlainObject, limits: Limits): Field[] {
  return fieldsOf(body).flatMap(([name, held]) =>
    hasNamedItems(held, limits.depth) ? fieldsUnder(name, held, limits) : [[name, held]],
  )
}

/** The values in a nested branch, each under its bracketed name. Repeats stay together. */
function fieldsUnder(root: string, branch: unknown, { depth }: Limits): Field[] {
  const fields: Field[] = []
  const visit = (name: string, held: unknown, level: number): void => {
    if (!isNested(held)) return void fields.push([name, held])
    if (level >= depth) throw tooDeep(pathOf(root), depth)
    for (const key of Object.keys(held)) visit(`${name}[${key}]`, held[key], level + 1)
  }
  visit(root, branch, 1)
  return fields
}

/** A branch, as opposed to a value, a file or a name's repeats. */
export function isNested(held: unknown): held is PlainObject {
  if (!Array.isArray(held)) return isPlainObject(held) && Object.getPrototypeOf(held) === null
  const items = Object.values(held)
  return (
    items.length !== held.length ||
    hasName(held) ||
    items.some((item) => Array.isArray(item) || isNested(item))
  )
}

function hasNamedItems(held: unknown, levels: number): boolean {
  if (!Array.isArray(held) && !isPlainObject(held)) return false
  // Data that is too deep, such as a cycle, counts as a find, so that `fieldsUnder` refuses it.
  if (levels === 0 || (Array.isArray(held) && hasName(held))) return true
  return Object.values(held).some((child) => hasNamedItems(child, levels - 1))
}

/** Whether an array has a key that is no index. `Object.keys` lists such keys last. */
function hasName(list: readonly unknown[]): boolean {
  return Object.keys(list).at(-1) !== (list.length === 0 ? undefined : String(list.length - 1))
}
