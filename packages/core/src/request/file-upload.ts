import { tooDeep } from '../errors/malformed'
import { pathOf } from '../input/field-name'
import { type Field, fieldsOf } from '../input/form'
import { isPlainObject, type PlainObject } from '../input/values'
import type { Limits } from '../options/settings'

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
