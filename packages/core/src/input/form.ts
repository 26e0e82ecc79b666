import type { Path } from '../errors/issue'
import { malformedAt, tooDeep, tooManyPairs } from '../errors/malformed'
import type { Limits, Nesting } from '../options/settings'
import { isUnsplitTail, type Step, splitName } from './field-name'
import { own, withNamedSymbols } from './keys'
import { Nest } from './nest'
import { fieldValue, nestingOf } from './query'
import { isPlainObject, itemsOf, type PlainObject } from './values'

/** A name and what a parser collected under it: a value, a list of repeats, or nested data. */
export type Field = readonly [name: string, value: unknown]

/** The values sent under one name such as `pets[][name]`. */
interface Column {
  readonly steps: readonly Step[]
  readonly values: unknown[]
}

const QS_LIST_LIMIT = 20

export const UNEQUAL_COLUMNS =
  'has columns of unequal length, so its rows are unknown; send each row with an index, as in [0]'

/**
 * Nests a form that another parser has read, to the shape that `nestQuery` would have given.
 * `indexed` says that the parser makes lists of objects only from `[0]`, never from `[]`.
 */
export function nestForm(
  fields: Iterable<Field>,
  nesting: Nesting | Limits,
  indexed = false,
): PlainObject {
  return new FormReader(nestingOf(nesting).limits, indexed).object(fields, [])
}

export function fieldsOf(object: PlainObject): Field[] {
  return Object.entries(withNamedSymbols(object))
}

/** The values sent under one name, if there were several. qs keys more than 20 by index. */
export function repeatsOf(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return itemsOf(value)
  if (!isPlainObject(value) || !Object.hasOwn(value, QS_LIST_LIMIT)) return undefined
  const isDense = Object.keys(value).every((key, index) => key === String(index))
  return isDense ? Object.values(value) : undefined
}

class FormReader {
  readonly #limits: Limits
  readonly #indexed: boolean
  #pairs = 0

  constructor(limits: Limits, indexed: boolean) {
    this.#limits = limits
    this.#indexed = indexed
  }

  object(fields: Iterable<Field>, path: Path): PlainObject {
    return this.#nest(fields, path, (name) => {
      if (path.length === 0) return splitName(name, this.#limits.depth)
      return isUnsplitTail(name) && !isListTail(name) ? splitTail(name) : [name]
    })
  }

  #nest(fields: Iterable<Field>, path: Path, split: (name: string) => Step[]): PlainObject {
    const nest = new Nest(path)
    const tables = new Map<string, Map<string, Column>>()
    const bracketed: [Step[], unknown][] = []
    for (const [name, sent] of fields) {
      if (sent === undefined) continue
      const steps = split(name)
      const at = [...path, ...steps.map((step) => step ?? 0)]
      if (at.length > this.#limits.depth) throw tooDeep(at, this.#limits.depth)
      const value = this.#value(sent, at)
      // What the parser has nested goes in first, so that the names it left alone can join it.
      if (steps.length > 1) bracketed.push([steps, value])
      else nest.add(steps, Array.isArray(value) ? nest.adopt(value) : value)
    }
    for (const [steps, value] of bracketed) {
      const rowStep = steps.indexOf(null)
      // Without a `[]` in its name, an object's indexes may be the client's own.
      const values =
        rowStep === -1 && isPlainObject(value) ? [value] : (repeatsOf(value) ?? [value])
      if (rowStep !== -1 && typeof steps[rowStep + 1] === 'string') addColumn(tables, steps, values)
      else if (values.length > 0) for (const item of values) nest.add(steps, item)
      else nest.add(rowStep === -1 ? steps : steps.slice(0, rowStep), [])
    }
    for (const table of tables.values()) addRows(nest, [...table.values()], path)
    return nest.root
  }

  #value(value: unknown, path: Path): unknown {
    if (Array.isArray(value)) return this.#list(value, path)
    if (isPlainObject(value)) return this.#branch(fieldsOf(value), path)
    if (++this.#pairs > this.#limits.pairs) throw tooManyPairs(this.#limits.pairs)
    return fieldValue(value)
  }

  /** An object, unless qs reached its depth at a `[]` and made `{ '[][name]': … }` of a list. */
  #branch(fields: Field[], path: Path): unknown {
    const isList = fields.length > 0 && fields.every(([name]) => isListTail(name))
    if (!isList) return this.object(fields, path)
    const key = String(path.at(-1))
    const split = (tail: string): Step[] => [key, ...splitTail(tail)]
    return own(this.#nest(fields, path.slice(0, -1), split), key)
  }

  #list(list: unknown[], path: Path): unknown {
    const items = itemsOf(list)
    const hasBranch = items.some((item) => Array.isArray(item) || isPlainObject(item))
    const sparse = items.length < list.length
    if (sparse || (this.#indexed && hasBranch)) return this.object(Object.entries(list), path)
    if (hasBranch && path.length >= this.#limits.depth) throw tooDeep(path, this.#limits.depth)
    return items.map((item, index) => this.#value(item, hasBranch ? [...path, index] : path))
  }
}

/** The caller checks the depth, as only it knows how deep the tail starts. */
function splitTail(tail: string): Step[] {
  return splitName(`_${tail}`, Number.POSITIVE_INFINITY).slice(1)
}

function isListTail(name: string): boolean {
  return name.startsWith('[]') && isUnsplitTail(name)
}

function addColumn(
  tables: Map<string, Map<string, Column>>,
  steps: readonly Step[],
  values: readonly unknown[],
): void {
  const tableName = JSON.stringify(steps.slice(0, steps.indexOf(null)))
  const table = tables.get(tableName) ?? new Map<string, Column>()
  tables.set(tableName, table)
  const columnName = JSON.stringify(steps)
  const column = table.get(columnName) ?? { steps, values: [] }
  table.set(columnName, column)
  for (const value of values) column.values.push(value)
}

/** A flat parser keeps the order within a name but not between names, so rows are dealt anew. */
function addRows(nest: Nest, columns: readonly Column[], path: Path): void {
  const holdsList = ({ steps }: Column): boolean => steps.indexOf(null) !== steps.lastIndexOf(null)
  const rows = columns.find((column) => !holdsList(column))?.values.length ?? 1
  // A list inside a row could belong to any of several rows.
  const stray = columns.find((column) =>
    holdsList(column) ? rows !== 1 : column.values.length !== rows,
  )
  if (stray !== undefined) {
    const table = stray.steps.slice(0, stray.steps.indexOf(null)) as string[]
    throw malformedAt([...path, ...table], UNEQUAL_COLUMNS)
  }
  for (let row = 0; row < rows; row++) {
    for (const { steps, values } of columns) {
      for (const value of rows === 1 ? values : [values[row]]) nest.add(steps, value)
    }
  }
}
