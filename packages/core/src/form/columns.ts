import { put } from '../data/keys'
import { isBracketed } from '../data/tags'
import { isPlainObject, itemsOf, type PlainObject } from '../data/values'
import { malformedAt, type Path } from '../errors'
import type { Step } from './names'
import type { Nest } from './nest'
import { booleanOf } from './text-values'

// Parsers turn the rows of `pets[][name]=a&pets[][age]=1&pets[][name]=b&pets[][age]=2` into columns:
// one list of names and one of ages. This file makes rows of them again, by position.

const QS_LIST_LIMIT = 20

/** The values sent under one name such as `pets[][name]`. */
interface Column {
  readonly steps: readonly Step[]
  readonly values: unknown[]
}

/** The columns of each list of rows, by the list's name and then their own. */
export type Tables = Map<string, Map<string, Column>>

const UNEQUAL_COLUMNS =
  'has columns of unequal length, so its rows are unknown; send each row with an index, as in [0]'

export function addColumn(
  tables: Tables,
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

/** Adds a table row by row: the first value of each column, then the second, and so on. */
export function addRows(nest: Nest, columns: readonly Column[], path: Path): void {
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

/** The values sent under one name, if there were several. */
function repeatsOf(value: unknown): unknown[] | undefined {
  return Array.isArray(value) && isBracketed(value) ? undefined : parsedItems(value)
}

/** The items of a parser's list. qs turns one of more than 20 into an object, keyed by index. */
export function parsedItems(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return itemsOf(value)
  if (!isPlainObject(value) || !Object.hasOwn(value, QS_LIST_LIMIT)) return undefined
  const isDense = Object.keys(value).every((key, index) => key === String(index))
  return isDense ? Object.values(value) : undefined
}

/** What `dealRows` needs to know of a declaration, whose parts are `Node`s. */
export interface RowLayout<Node> {
  fieldOf(row: Node, key: string): Node | undefined
  kindOf(node: Node): 'row' | 'list' | 'scalar' | 'other'
}

/**
 * qs reads `pets[][name]=a&pets[][name]=b` as one row, `{ name: ['a', 'b'] }`. Taking the last
 * repeat would lose the other rows unseen, so a lone row with repeated fields is split into rows.
 */
export function dealRows<Node>(
  list: readonly unknown[],
  item: Node,
  layout: RowLayout<Node>,
  path: Path,
): readonly unknown[] {
  const row = list.length === 1 ? itemsOf(list)[0] : undefined
  if (!isPlainObject(row) || layout.kindOf(item) !== 'row') return list
  const repeats = repeatsIn(item, row, layout)
  if (repeats.every(isCheckbox)) return list
  return splitRow(item, row, (repeats[0] as unknown[]).length, layout, path)
}

/** The lists that stand where a scalar was declared. */
function repeatsIn<Node>(node: Node, row: PlainObject, layout: RowLayout<Node>): unknown[][] {
  return Object.entries(row).flatMap(([key, value]) => {
    const field = layout.fieldOf(node, key)
    const kind = field && layout.kindOf(field)
    if (kind === 'row' && isPlainObject(value)) return repeatsIn(field as Node, value, layout)
    const repeats = kind === 'scalar' ? repeatsOf(value) : undefined
    return repeats && repeats.length > 1 ? [repeats] : []
  })
}

/** Whether two repeats are a hidden field and the checkbox after it, which belong to one row. */
function isCheckbox([hidden, checked, ...more]: readonly unknown[]): boolean {
  if (more.length > 0 || typeof hidden !== 'string' || typeof checked !== 'string') return false
  return hidden === '' || (booleanOf(hidden) === false && booleanOf(checked) === true)
}

function splitRow<Node>(
  node: Node,
  columns: PlainObject,
  count: number,
  layout: RowLayout<Node>,
  path: Path,
): PlainObject[] {
  const rows = Array.from({ length: count }, (): PlainObject => ({}))
  for (const [key, column] of Object.entries(columns)) {
    const field = layout.fieldOf(node, key)
    const kind = field && layout.kindOf(field)
    let cells: unknown[] = [column]
    if (kind === 'row' && isPlainObject(column))
      cells = splitRow(field as Node, column, count, layout, path)
    else if (kind !== 'list') cells = repeatsOf(column) ?? cells
    if (cells.length !== count) {
      if (field !== undefined) throw malformedAt(path, UNEQUAL_COLUMNS)
      // An undeclared column will be dropped, so its length doesn't matter.
      cells = [column]
    }
    for (const [index, cell] of cells.entries()) put(rows[index] as PlainObject, key, cell)
  }
  return rows
}
