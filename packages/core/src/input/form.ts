import type { Path } from '../errors/issue'
import { malformedAt, tooDeep, tooManyPairs } from '../errors/malformed'
import type { Limits } from '../options/settings'
import { isUnsplitTail, type Step, splitName } from './field-name'
import { Nest } from './nest'
import { fieldValue } from './query'
import { isPlainObject, itemsOf, type PlainObject } from './values'

/** A name and what a parser collected under it: a value, a list of repeats, or nested data. */
export type Field = readonly [name: string, value: unknown]

/** The values sent under one name such as `pets[][name]`. */
interface Column {
  readonly steps: readonly Step[]
  readonly values: unknown[]
}

export const UNEQUAL_COLUMNS =
  'has columns of unequal length, so its rows are unknown; send each row with an index, as in [0]'

/**
 * Nests a form that another parser has read, to the shape that `nestQuery` would have given.
 * `indexed` says that the parser makes lists of objects only from `[0]`, never from `[]`.
 */
export function nestForm(fields: Iterable<Field>, limits: Limits, indexed = false): PlainObject {
  return new FormReader(limits, indexed).object(fields, [])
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
    const nest = new Nest(path)
    const tables = new Map<string, Map<string, Column>>()
    const bracketed: [Step[], unknown][] = []
    for (const [name, sent] of fields) {
      if (sent === undefined) continue
      const steps = this.#split(name, path)
      const value = this.#value(sent, [...path, ...steps.map((step) => step ?? 0)])
      // What the parser has nested goes in first, so that the names it left alone can join it.
      if (steps.length > 1) bracketed.push([steps, value])
      else nest.add(steps, Array.isArray(value) ? nest.adopt(value) : value)
    }
    for (const [steps, value] of bracketed) {
      const values = Array.isArray(value) ? value : [value]
      const rowStep = steps.indexOf(null)
      if (rowStep !== -1 && typeof steps[rowStep + 1] === 'string') addColumn(tables, steps, values)
      else if (values.length === 0)
        nest.add(steps.slice(0, rowStep === -1 ? undefined : rowStep), [])
      else for (const item of values) nest.add(steps, item)
    }
    for (const table of tables.values()) addRows(nest, [...table.values()], path)
    return nest.root
  }

  #split(name: string, path: Path): Step[] {
    const { depth } = this.#limits
    let steps: Step[] = [name]
    if (path.length === 0) steps = splitName(name, depth)
    else if (isUnsplitTail(name) && !name.startsWith('[]')) {
      steps = splitName(`${path[0]}${name}`, depth).slice(1)
    }
    if (path.length + steps.length > depth) throw tooDeep(path, depth)
    return steps.length > 0 ? steps : [name]
  }

  #value(value: unknown, path: Path): unknown {
    if (isPlainObject(value)) return this.object(Object.entries(value), path)
    if (Array.isArray(value)) return this.#list(value, path)
    if (++this.#pairs > this.#limits.pairs) throw tooManyPairs(this.#limits.pairs)
    return fieldValue(value)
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
    holdsList(column) ? rows > 1 : column.values.length !== rows,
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
