import { INDEX, put } from '../../data/keys'
import { memoize } from '../../data/memo'
import { isText, tag, tagsOf, untag, unwrapParams } from '../../data/tags'
import { NO_FILE } from '../../data/uploaded-file'
import {
  eachItem,
  isAbsent,
  isPlainObject,
  isScalar,
  type PlainObject,
  STOP,
  Undecodable,
} from '../../data/values'
import { malformedAt } from '../../errors'
import { dealRows, type RowLayout } from '../../form/columns'
import { byIndex, positionOf } from '../../form/indexes'
import type { Walk } from '../../report/walk'
import {
  firstStep,
  isFile,
  type ListNode,
  listOf,
  type ObjectNode,
  PLAIN,
  type PlanNode,
  type RecordNode,
  takesOnlyScalars,
} from '../plan/nodes'
import { fieldFor } from './indifferent'
import { applyObject } from './object'
import { applyValue } from './value'
import { refuses, wrongShape } from './wrong-shape'

const NOT_ONLY_SCALARS = 'must be a list of scalars, but holds something else'

export function applyList(node: ListNode, value: unknown, text: boolean, walk: Walk): unknown {
  const { item } = node
  if (Array.isArray(value)) return applyItems(node, value, text, walk)
  if (isPlainObject(value)) {
    if (isIndexed(item, value, text)) return applyIndexed(node, value, text, walk)
    // A list of objects sent without any brackets of its own: `pets[name]=a&pets[name]=b`.
    if (text && firstStep(item).kind === 'object') return applyItems(node, [value], text, walk)
  } else if (text && value !== null && !holdsObjects(item)) {
    return applyItems(node, [value], text, walk)
  }
  return wrongShape(node, value, walk)
}

// The `rest` of an object was declared for one object, and not for rows.
const rowsOf = memoize((node: ObjectNode) =>
  listOf({ ...node, ...PLAIN, loose: false, rest: undefined }),
)

/** Rails' `permit` takes an object, a list of them, or an index-keyed object for one filter. */
export function applyLoose(node: ObjectNode, value: unknown, text: boolean, walk: Walk): unknown {
  if (Array.isArray(value)) return applyItems(rowsOf(node), value, text, walk)
  if (!isPlainObject(value)) return wrongShape(node, value, walk)
  if (node.rest || !isIndexed(node, value, false)) return applyObject(node, value, text, walk)
  const rows: PlainObject = {}
  eachRow(rowsOf(node).item, value, text, walk, (key, result) => put(rows, key, result))
  return rows
}

function applyItems(node: ListNode, list: readonly unknown[], text: boolean, walk: Walk): unknown {
  walk.descend()
  const { item, separator } = node
  // As in Rails, `[]` takes a list of scalars whole or not at all.
  if (item.kind === 'scalar' && !refuses(item, walk) && !holdsOnlyScalars(list)) {
    return walk.drop(`is not permitted: it ${NOT_ONLY_SCALARS}`, () => NOT_ONLY_SCALARS)
  }
  const rows = text ? textRows(firstStep(item), list, walk) : list
  const items = separator === undefined ? rows : split(rows, separator, text, walk)
  return applyItemsFrom(0, [], item, items, text, walk)
}

/** Adds to `result` what the items of `list` give, from the index `from` on. */
export function applyItemsFrom(
  from: number,
  result: unknown[],
  item: PlanNode,
  list: readonly unknown[],
  text: boolean,
  walk: Walk,
): unknown[] {
  const visit = (sent: unknown, index: number): unknown => {
    if (walk.isOver) return STOP
    walk.path.push(index)
    const value = applyValue(item, sent, text, walk)
    walk.path.pop()
    // Once the input is sure to be refused, keeping its rows would only waste memory.
    return value !== undefined && !walk.isFull && result.push(value)
  }
  eachItem(list, visit, from)
  return result
}

export function split(
  list: readonly unknown[],
  separator: string,
  inText: boolean,
  walk: Walk,
): unknown[] {
  const items: unknown[] = []
  eachItem(list, (sent) => {
    const value = untag(sent)
    const tags = tagsOf(sent)
    if (typeof value !== 'string' || !isText(tags, inText)) items.push(sent)
    else if (value !== '') for (const piece of value.split(separator)) items.push(tag(piece, tags))
  })
  countAdded(items.length - list.length, walk)
  return items
}

/** An item that no pair has brought could have been a pair of its own, so it counts as one. */
function countAdded(items: number, walk: Walk): void {
  const { pairs } = walk.scope.settings.limits
  const total = walk.splitItems + Math.max(0, items)
  if (total >= pairs)
    throw malformedAt(walk.path, `has items past the limit of ${pairs} (limits.pairs)`)
  if (!walk.isProbing) walk.splitItems = total
}

function applyIndexed(node: ListNode, source: PlainObject, text: boolean, walk: Walk): unknown {
  if (node.separator !== undefined) {
    const items = indexesOf(source, walk).map((key) => source[key])
    return applyItems(node, items, text, walk)
  }
  const result: unknown[] = []
  const first = firstStep(node.item)
  const keepsPlaces = isFile(first) && (first.nullable || node.item.nullable)
  const rows = keepsPlaces ? withEmptyInputs(source, walk) : source
  eachRow(node.item, rows, text, walk, (_key, value) => result.push(value))
  return result
}

/** multer drops a file input that was left empty, so only a gap in the indexes tells of it. */
function withEmptyInputs(source: PlainObject, walk: Walk): PlainObject {
  const indexes = Object.keys(source).filter((key) => INDEX.test(key))
  const sent = new Set(indexes.map(Number).filter((index) => index >= 0))
  const length = [...sent].reduce((most, index) => Math.max(most, index + 1), 0)
  // No form has so many inputs, so these are ids, such as timestamps, and not positions.
  if (length > walk.scope.settings.limits.pairs) return source
  countAdded(length - sent.size, walk)
  const filled = { ...source }
  for (let index = 0; index < length; index++) if (!sent.has(index)) filled[index] = NO_FILE
  return filled
}

function eachRow(
  item: PlanNode,
  source: PlainObject,
  text: boolean,
  walk: Walk,
  keep: (key: string, value: unknown) => void,
): void {
  for (const key of indexesOf(source, walk)) {
    walk.path.push(positionOf(key))
    const value = applyValue(item, source[key], text, walk)
    walk.path.pop()
    if (value !== undefined) keep(key, value)
    if (walk.isOver) return
  }
}

/** The keys that are indexes, in order. The others are dropped. */
function indexesOf(source: PlainObject, walk: Walk): string[] {
  walk.descend()
  const indexes: string[] = []
  for (const key of Object.keys(source)) {
    if (INDEX.test(key)) indexes.push(key)
    else if (!isAbsent(untag(source[key]))) walk.dropKey(key)
  }
  return indexes.sort(byIndex)
}

/** Whether `{ 0: …, 1: … }` stands for a list: in text any list, and in JSON a list of objects. */
export function isIndexed(item: PlanNode, source: PlainObject, text: boolean): boolean {
  const row = firstStep(item)
  if (!text && (!holdsObjects(row) || (row.kind === 'object' && row.numbered))) return false
  const isRow = (key: string): boolean => text || isPlainObject(untag(unwrapParams(source[key])))
  return Object.keys(source).some((key) => INDEX.test(key) && isRow(key))
}

function holdsObjects(node: PlanNode): boolean {
  const { kind } = firstStep(node)
  return kind === 'object' || kind === 'record' || kind === 'tree'
}

function holdsOnlyScalars(list: readonly unknown[]): boolean {
  let only = true
  eachItem(list, (sent) => {
    const item = untag(sent)
    only = isScalar(item) || isAbsent(item) || item instanceof Undecodable
    return only || STOP
  })
  return only
}

/** Some parsers read `r[][a]=1&r[][a]=2` as one row, `{ a: ['1', '2'] }`. This splits it again. */
function textRows(item: PlanNode, list: readonly unknown[], walk: Walk): readonly unknown[] {
  if (list.length !== 1) return list
  const fieldOf = (node: PlanNode, key: string): PlanNode | undefined => {
    const row = node as ObjectNode | RecordNode
    const field = row.kind === 'record' ? row.value : fieldFor(row, key, walk.scope.settings)
    if (field !== undefined) return firstStep(field)
    return row.kind === 'object' && row.rest?.kind === 'record' ? fieldOf(row.rest, key) : undefined
  }
  return dealRows(list, item, { fieldOf, kindOf: columnKind }, walk.path)
}

function columnKind(node: PlanNode): ReturnType<RowLayout<PlanNode>['kindOf']> {
  if (node.kind === 'object' || node.kind === 'record') return 'row'
  if (node.kind === 'list') return 'list'
  return takesOnlyScalars(node) ? 'scalar' : 'other'
}
