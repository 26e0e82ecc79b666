import { malformedAt } from '../errors/malformed'
import { repeatsOf, UNEQUAL_COLUMNS } from '../input/form'
import { put } from '../input/keys'
import { booleanOf } from '../input/text-values'
import { isPlainObject, itemsOf, type PlainObject } from '../input/values'
import type { ObjectNode, PlanNode, RecordNode } from '../plan/nodes'
import type { Walk } from '../report/walk'
import { fieldFor } from './indifferent'
import { firstStep } from './list'
import { takesOnlyScalars } from './value'

type RowNode = ObjectNode | RecordNode

/**
 * qs reads `pets[][name]=a&pets[][name]=b` as one row, `{ name: ['a', 'b'] }`. Taking the last
 * repeat would lose the other rows unseen, so a lone row with repeated fields is dealt out again.
 */
export function textRows(item: PlanNode, list: readonly unknown[], walk: Walk): readonly unknown[] {
  const row = list.length === 1 ? itemsOf(list)[0] : undefined
  if (!isRow(item) || !isPlainObject(row)) return list
  const repeats = repeatsIn(item, row, walk)
  if (repeats.every(isCheckbox)) return list
  return deal(item, row, (repeats[0] as unknown[]).length, walk)
}

/** The lists that stand where a scalar was declared. */
function repeatsIn(node: RowNode, row: PlainObject, walk: Walk): unknown[][] {
  return Object.entries(row).flatMap(([key, value]) => {
    const field = fieldOf(node, key, walk)
    if (isRow(field) && isPlainObject(value)) return repeatsIn(field, value, walk)
    const repeats = takesOnlyScalars(field) ? repeatsOf(value) : undefined
    return repeats && repeats.length > 1 ? [repeats] : []
  })
}

/** A hidden field and the control after it, which belong to one row. */
function isCheckbox([hidden, checked, ...more]: readonly unknown[]): boolean {
  if (more.length > 0 || typeof hidden !== 'string' || typeof checked !== 'string') return false
  return hidden === '' || (booleanOf(hidden) === false && booleanOf(checked) === true)
}

function deal(node: RowNode, columns: PlainObject, count: number, walk: Walk): PlainObject[] {
  const rows = Array.from({ length: count }, (): PlainObject => ({}))
  for (const [key, column] of Object.entries(columns)) {
    const field = fieldOf(node, key, walk)
    let cells: unknown[] = [column]
    if (isRow(field) && isPlainObject(column)) cells = deal(field, column, count, walk)
    else if (field?.kind !== 'list') cells = repeatsOf(column) ?? cells
    if (cells.length !== count) {
      if (field !== undefined) throw malformedAt(walk.path, UNEQUAL_COLUMNS)
      // An undeclared column of another length is only going to be reported.
      cells = [column]
    }
    for (const [index, cell] of cells.entries()) put(rows[index] as PlainObject, key, cell)
  }
  return rows
}

function isRow(node: PlanNode | undefined): node is RowNode {
  return node?.kind === 'object' || node?.kind === 'record'
}

function fieldOf(node: RowNode, key: string, walk: Walk): PlanNode | undefined {
  const field = node.kind === 'record' ? node.value : fieldFor(node, key, walk.scope.settings)
  return field && firstStep(field)
}
