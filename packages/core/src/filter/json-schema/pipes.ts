import { isPlainObject } from '../../data/values'
import type { JSONSchema } from '../../schema/standard'
import type { PlanNode } from '../plan/nodes'

// A pipe's schema checks the filtered value. Its rules describe the input only where filtering
// leaves the value unchanged.

/**
 * Whether a node gives just the JSON that it was sent, with nothing dropped, added or converted.
 */
export function passesOnAsSent(node: PlanNode): boolean {
  switch (node.kind) {
    case 'scalar':
      return node.type !== 'date' && node.type !== 'file'
    case 'choice':
      return true
    case 'list':
      return passesOnAsSent(node.item)
    case 'record':
      return node.keys === undefined && passesOnAsSent(node.value)
    case 'either':
      return node.options.every(passesOnAsSent)
    case 'json':
      return passesOnAsSent(node.content)
    case 'tree':
    case 'object':
    case 'schema':
    case 'pipe':
      return false
  }
}

/** What fits both, in one flat schema where that says the same. */
export function both(first: JSONSchema, last: JSONSchema): JSONSchema {
  if (Object.keys(last).length === 0 || converts(first, last)) return first
  return flattened(first, last) ?? { allOf: [first, last] }
}

/** A coercing schema describes the type that it makes, which no value of `first` would fit. */
function converts(first: unknown, last: unknown): boolean {
  if (!isPlainObject(first) || !isPlainObject(last)) return false
  const [sent, wanted] = [typesOf(first), typesOf(last)]
  if (sent.length > 0 && wanted.length > 0 && !sent.some((type) => wanted.includes(type))) {
    return true
  }
  return ['items', 'additionalProperties'].some((inside) => converts(first[inside], last[inside]))
}

function typesOf({ type = [] }: JSONSchema): unknown[] {
  return [type].flat().map((name) => (name === 'integer' ? 'number' : name))
}

function flattened(first: JSONSchema, last: JSONSchema): JSONSchema | undefined {
  if (typeof first.type !== 'string' || first.nullable !== last.nullable) return undefined
  const flat = { ...first }
  for (const [keyword, value] of Object.entries(last)) {
    // An absent key never reaches the schema.
    if (keyword === 'default') continue
    flat[keyword] = Object.hasOwn(first, keyword) ? tighter(keyword, first[keyword], value) : value
    const holdsSchemas = keyword === '$ref' || [value].flat().some(isPlainObject)
    if (flat[keyword] === undefined || holdsSchemas) return undefined
  }
  return flat
}

function tighter(keyword: string, a: unknown, b: unknown): unknown {
  if (a === b) return a
  if (keyword === 'type') return typeof b === 'string' ? 'integer' : undefined
  if (typeof a !== 'number' || typeof b !== 'number') return undefined
  return keyword.startsWith('min') ? Math.max(a, b) : Math.min(a, b)
}
