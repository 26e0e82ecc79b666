import { put } from '../input/keys'
import { freeze, untag } from '../input/tagged'
import { eachItem, isAbsent, isPlainObject, isScalar, type PlainObject } from '../input/values'
import { INDEX, type ListNode, type ObjectNode, PLAIN, type PlanNode } from '../plan/nodes'
import type { Walk } from '../report/walk'
import { textRows } from './columns'
import { byIndex, positionOf } from './indexes'
import { applyObject } from './object'
import { applyValue } from './value'
import { refuses, wrongShape } from './wrong-shape'

export function applyList(node: ListNode, value: unknown, text: boolean, walk: Walk): unknown {
  const { item } = node
  if (Array.isArray(value)) return applyItems(node, value, text, walk)
  if (isPlainObject(value)) {
    if (isIndexed(item, value, text)) return applyIndexed(item, value, text, walk)
    // A list of objects sent without any brackets of its own: `pets[name]=a&pets[name]=b`.
    if (text && item.kind === 'object') return applyItems(node, [value], text, walk)
  } else if (text && value !== null && !holdsObjects(item)) {
    return applyItems(node, [value], text, walk)
  }
  return wrongShape(node, value, walk)
}

/** Rails' `permit` takes an object, a list of them, or an index-keyed object for one filter. */
export function applyLoose(node: ObjectNode, value: unknown, text: boolean, walk: Walk): unknown {
  if (isPlainObject(value) && !isIndexed(node, value, false)) {
    return applyObject(node, value, text, walk)
  }
  const row: ObjectNode = { ...node, ...PLAIN, loose: false }
  if (Array.isArray(value))
    return applyItems({ kind: 'list', ...PLAIN, item: row }, value, text, walk)
  if (!isPlainObject(value)) return wrongShape(node, value, walk)
  const rows: PlainObject = {}
  eachRow(row, value, text, walk, (key, result) => put(rows, key, result))
  return rows
}

function applyItems(node: ListNode, list: readonly unknown[], text: boolean, walk: Walk): unknown {
  walk.descend()
  const { item } = node
  // As in Rails, `[]` takes a list of scalars whole or not at all.
  if (item.kind === 'scalar' && !refuses(item, walk) && !holdsOnlyScalars(list)) {
    const cause = 'must be a list of scalars, but holds something else'
    return walk.drop(`is not permitted: it ${cause}`, () => cause)
  }
  const result: unknown[] = []
  eachItem(text ? textRows(item, list, walk) : list, (sent, index) => {
    walk.path.push(index)
    const value = applyValue(item, sent, text, walk)
    walk.path.pop()
    if (value !== undefined) result.push(value)
  })
  return result
}

function applyIndexed(item: PlanNode, source: PlainObject, text: boolean, walk: Walk): unknown[] {
  const result: unknown[] = []
  eachRow(item, source, text, walk, (_key, value) => result.push(value))
  return result
}

function eachRow(
  item: PlanNode,
  source: PlainObject,
  text: boolean,
  walk: Walk,
  keep: (key: string, value: unknown) => void,
): void {
  walk.descend()
  const indexes: string[] = []
  for (const key of Object.keys(source)) {
    if (INDEX.test(key)) indexes.push(key)
    else if (!isAbsent(untag(source[key]))) walk.dropKey(key)
  }
  for (const key of indexes.sort(byIndex)) {
    walk.path.push(positionOf(key))
    const value = applyValue(item, source[key], text, walk)
    walk.path.pop()
    if (value !== undefined) keep(key, value)
  }
}

/** JSON may key only a list of objects by index. Text may key any list so. */
export function isIndexed(item: PlanNode, source: PlainObject, text: boolean): boolean {
  if (!text && (!holdsObjects(item) || (item.kind === 'object' && item.numbered))) return false
  return Object.keys(source).some(
    (key) => INDEX.test(key) && (text || isPlainObject(untag(freeze(source[key])))),
  )
}

function holdsObjects({ kind }: PlanNode): boolean {
  return kind === 'object' || kind === 'record' || kind === 'tree'
}

function holdsOnlyScalars(list: readonly unknown[]): boolean {
  let only = true
  eachItem(list, (item) => {
    only &&= isScalar(untag(item)) || isAbsent(untag(item))
  })
  return only
}
