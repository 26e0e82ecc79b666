import { put } from '../../data/keys'
import { isBytes, isDate } from '../../data/platform'
import { isPlainObject, type PlainObject } from '../../data/values'
import type { Walk } from '../../report/walk'
import type { PlanNode } from '../plan/nodes'
import { applyShape } from './value'

/** A default is filtered like sent JSON, so that it has the node's type, inner defaults included. */
export function applyDefault(node: PlanNode, walk: Walk): unknown {
  const value = node.fallback?.value
  return value === null && node.nullable ? null : applyShape(node, freshCopy(value), false, walk)
}

/** Dates and bytes would pass a filter as they are, and changing one result would change the next. */
function freshCopy(value: unknown): unknown {
  if (typeof value !== 'object') return value
  if (Array.isArray(value)) return value.map(freshCopy)
  if (isPlainObject(value)) {
    const copy: PlainObject = {}
    for (const key of Object.keys(value)) put(copy, key, freshCopy(value[key]))
    return copy
  }
  if (isDate(value)) return new Date(value.getTime())
  return isBytes(value) ? Uint8Array.prototype.slice.call(value) : value
}
