import { put } from '../data/keys'
import { isPlainObject, itemsOf, type PlainObject } from '../data/values'
import type { Path } from '../errors'
import { malformedAt } from '../errors'
import { repeatsOf } from './form'
import { UNEQUAL_COLUMNS } from './tables'
import { booleanOf } from './text-values'

/** What dealing needs to know of a declaration, whose parts are `Node`s. */
export interface RowLayout<Node> {
  fieldOf(row: Node, key: string): Node | undefined
  kindOf(node: Node): 'row' | 'list' | 'scalar' | 'other'
}

/**
 * qs reads `pets[][name]=a&pets[][name]=b` as one row, `{ name: ['a', 'b'] }`. Taking the last
 * repeat would lose the other rows unseen, so a lone row with repeated fields is dealt out again.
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
  return deal(item, row, (repeats[0] as unknown[]).length, layout, path)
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

/** A hidden field and the control after it, which belong to one row. */
function isCheckbox([hidden, checked, ...more]: readonly unknown[]): boolean {
  if (more.length > 0 || typeof hidden !== 'string' || typeof checked !== 'string') return false
  return hidden === '' || (booleanOf(hidden) === false && booleanOf(checked) === true)
}

function deal<Node>(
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
      cells = deal(field as Node, column, count, layout, path)
    else if (kind !== 'list') cells = repeatsOf(column) ?? cells
    if (cells.length !== count) {
      if (field !== undefined) throw malformedAt(path, UNEQUAL_COLUMNS)
      // An undeclared column of another length is only going to be reported.
      cells = [column]
    }
    for (const [index, cell] of cells.entries()) put(rows[index] as PlainObject, key, cell)
  }
  return rows
}
