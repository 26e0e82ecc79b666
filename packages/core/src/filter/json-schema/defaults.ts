import { isDate } from '../../data/platform'
import { isPlainObject } from '../../data/values'
import type { JSONSchema } from '../../schema/standard'
import type { PlanNode } from '../plan/nodes'
import type { Dialect } from './dialect'
import { amended } from './embedded'

/** Shows a `withDefault`, and hides a schema's own default where `partial()` has lifted it. */
export function showDefault(schema: JSONSchema, node: PlanNode, { side }: Dialect): JSONSchema {
  const { default: _, ...rest } = schema
  if (node.partial) return amended(schema, rest)
  if (node.fallback === undefined || side === 'output') return schema
  const { value } = node.fallback
  if (!isJson(value)) return amended(schema, rest)
  return amended(schema, { ...rest, default: JSON.parse(JSON.stringify(value)) })
}

/** Whether a client could send this value as JSON. */
function isJson(value: unknown): boolean {
  if (Array.isArray(value) || isPlainObject(value)) return Object.values(value).every(isJson)
  if (typeof value === 'number') return Number.isFinite(value)
  return typeof value === 'object' ? value === null || isDate(value) : typeof value !== 'bigint'
}
