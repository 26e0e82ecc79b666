import { malformedAt } from '../errors/malformed'
import { UNEQUAL_COLUMNS } from '../input/form'
import { put } from '../input/keys'
import { isPlainObject, itemsOf, type PlainObject } from '../input/values'
import type { Trail } from '../report/trail'
import { fieldFor } from './indifferent'
import type { ObjectNode, PlanNode } from './plan'
import { booleanOf } from './scalars'

/**
 * qs reads `pets[][name]=a&pets[][name]=b` as one row, `{ name: ['a', 'b'] }`. Taking the last
 * repeat would lose the other rows unseen, so a lone row with repeated fields is dealt out again.
 */
export function textRows(
  item: PlanNode,
  list: readonly unknown[],
  trail: Trail,
): readonly unknown[] {
  const row = list.length === 1 ? itemsOf(list)[0] : undefined
  if (item.kind !== 'object' || !isPlainObject(row)) return list
  const repeats = repeatsIn(item, row, trail)
  if (repeats.every(isCheckbox)) return list
  return deal(item, row, (repeats[0] as unknown[]).length, trail)
}

/** The lists that stand where a scalar was declared. */
function repeatsIn(node: ObjectNode, row: PlainObject, trail: Trail): unknown[][] {
  return Object.entries(row).flatMap(([key, value]) => {
    const field = fieldFor(node, key, trail.scope.settings)
    if (field?.kind === 'object' && isPlainObject(value)) return repeatsIn(field, value, trail)
    const repeats = field?.kind === 'scalar' && Array.isArray(value) ? itemsOf(value) : []
    return repeats.length > 1 ? [repeats] : []
  })
}

/** A hidden field and the control after it, which belong to one row. */
function isCheckbox([hidden, checked, ...more]: readonly unknown[]): boolean {
  if (more.length > 0 || typeof hidden !== 'string' || typeof checked !== 'string') return false
  return hidden === '' || (booleanOf(hidden) === false && booleanOf(checked) === true)
}

function deal(node: ObjectNode, columns: PlainObject, count: number, trail: Trail): PlainObject[] {
  const rows = Array.from({ length: count }, (): PlainObject => ({}))
  for (const [key, column] of Object.entries(columns)) {
    const field = fieldFor(node, key, trail.scope.settings)
    let cells: unknown[] = [column]
    if (field?.kind === 'object' && isPlainObject(column)) cells = deal(field, column, count, trail)
    else if (field?.kind !== 'list' && Array.isArray(column)) cells = itemsOf(column)
    if (cells.length !== count && field !== undefined)
      throw malformedAt(trail.path, UNEQUAL_COLUMNS)
    // An undeclared column of another length is only going to be reported.
    if (cells.length !== count) cells = [column]
    for (const [index, cell] of cells.entries()) put(rows[index] as PlainObject, key, cell)
  }
  return rows
}
