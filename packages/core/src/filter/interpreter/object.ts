import { isUnsafe, mayHoldUnsafe, own, put, safeEntries } from '../../data/keys'
import { untag } from '../../data/tags'
import { isAbsent, type PlainObject } from '../../data/values'
import type { Walk } from '../../report/walk'
import { ANY_SCALAR, type ObjectNode, type PlanNode, type RecordNode } from '../plan/nodes'
import { matchSpellings } from './indifferent'
import { fieldsToVisit, layoutOf } from './layout'
import { keysIn, namedIn } from './listing'
import { dropUndeclared } from './undeclared'
import { applyValue } from './value'

const MULTIPARAMETER = /\(\d{1,9}[if]?\)$/

export function applyObject(
  node: ObjectNode,
  sent: PlainObject,
  text: boolean,
  walk: Walk,
): PlainObject {
  walk.descend()
  const { settings } = walk.scope
  const source = walk.namesSymbols ? namedIn(sent, walk) : sent
  const keys = keysIn(source, walk)
  const respelled = settings.indifferentKeys ? matchSpellings(node, source, keys) : undefined
  const result: PlainObject = {}
  const layout = layoutOf(node)
  for (const { key, field } of fieldsToVisit(layout, keys, respelled, walk.wantsOnlyDrops)) {
    const value = applyEntry(field, source, respelled?.get(key) ?? key, key, text, walk)
    if (value !== undefined) put(result, key, value)
    if (walk.isOver) return result
  }

  const taken = respelled && new Set(respelled.values())
  for (const key of keys) {
    if (node.fields.has(key) || taken?.has(key)) continue
    if (settings.multiparameterKeys && isMultiparameter(node, key)) {
      const value = applyEntry(ANY_SCALAR, source, key, key, text, walk)
      if (value !== undefined) put(result, key, value)
    } else {
      dropUndeclared(node, source, key, text, walk)
    }
  }
  return result
}

export function applyRecord(
  node: RecordNode,
  sent: PlainObject,
  text: boolean,
  walk: Walk,
): PlainObject {
  walk.descend()
  const source = namedIn(sent, walk)
  const result: PlainObject = {}
  const keys = mayHoldUnsafe(source)
    ? safeEntries(source, walk).map(([key]) => key)
    : keysIn(source, walk)
  for (const key of keys) {
    const held = source[key]
    if (isAbsent(untag(held))) continue
    walk.path.push(key)
    const value =
      node.keys?.test(key) === false
        ? walk.drop()
        : applyValue(node.value, held, text, walk, source)
    // A schema's output can be unsafe where what was sent was not.
    if (isUnsafe(key, value)) walk.drop()
    else if (value !== undefined) put(result, key, value)
    walk.path.pop()
    if (walk.isOver) break
  }
  return result
}

/** The value that `key` of the result gets from `sentKey` of the source. */
export function applyEntry(
  node: PlanNode,
  source: PlainObject,
  sentKey: string,
  key: string,
  text: boolean,
  walk: Walk,
): unknown {
  walk.path.push(sentKey)
  const sent = own(source, sentKey)
  const value = applyValue(node, isUnsafe(sentKey, sent) ? walk.drop() : sent, text, walk, source)
  walk.path.pop()
  // Another spelling, or a schema's output, can be unsafe where what was sent was not.
  if (!isUnsafe(key, value)) return value
  walk.dropKey(key)
  return undefined
}

function isMultiparameter(node: ObjectNode, key: string): boolean {
  const suffix = key.endsWith(')') ? MULTIPARAMETER.exec(key) : null
  const field = suffix === null ? undefined : node.fields.get(key.slice(0, suffix.index))
  const options = field?.kind === 'either' ? field.options : [field]
  return options.some((option) => option?.kind === 'scalar' && option.type === 'any')
}
