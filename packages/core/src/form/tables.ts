import type { Path } from '../errors'
import { malformedAt } from '../errors'
import type { Step } from './names'
import type { Nest } from './nest'

/** The values sent under one name such as `pets[][name]`. */
interface Column {
  readonly steps: readonly Step[]
  readonly values: unknown[]
}

/** The columns of each list of rows, by the list's name and then their own. */
export type Tables = Map<string, Map<string, Column>>

export const UNEQUAL_COLUMNS =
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

/** A flat parser keeps the order within a name but not between names, so rows are dealt anew. */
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
