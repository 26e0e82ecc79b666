import { isPlainObject, itemsOf, type PlainObject } from '../../data/values'
import { tooDeep } from '../../errors'
import { fieldsOf } from '../../form/form'
import { type Field, pathOf } from '../../form/names'
import type { Limits } from '../../options/settings'
import type { BodyHolder } from '../framework'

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

// With `parseNested`, express-fileupload nests fields and files in two trees. It keeps what `[]`
// adds to a list under that list's key `''`, where nothing that walks a list would look.

/** The fields of a body. A branch that has such a list gets its bracketed names back. */
export function textFieldsOf(body: PlainObject, limits: Limits): Field[] {
  return fieldsOf(body).flatMap(([name, held]) =>
    hasNamedItems(held, limits.depth) ? fieldsUnder(name, held, limits) : [[name, held]],
  )
}

/** The values in a nested branch, each under its bracketed name. Repeats stay together. */
export function fieldsUnder(root: string, branch: unknown, { depth }: Limits): Field[] {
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
  // What is too deep, such as a cycle, ends the search here and is refused later.
  if (levels === 0 || (Array.isArray(held) && hasName(held))) return true
  return Object.values(held).some((child) => hasNamedItems(child, levels - 1))
}

/** Names are listed after indexes, so the last key tells. */
function hasName(list: readonly unknown[]): boolean {
  return Object.keys(list).at(-1) !== (list.length === 0 ? undefined : String(list.length - 1))
}
