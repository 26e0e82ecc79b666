import { isUnsafe, own, put, safeEntries, withNamedSymbols } from '../input/keys'
import { untag } from '../input/tagged'
import { isAbsent, type PlainObject } from '../input/values'
import { isAlwaysPermitted } from '../options/settings'
import { ANY_SCALAR, type ObjectNode, type PlanNode, type RecordNode } from '../plan/nodes'
import { nearMiss } from '../report/near-miss'
import type { Walk } from '../report/walk'
import { NOT_PERMITTED } from '../report/walk'
import { fieldFor, matchSpellings } from './indifferent'
import { applyValue } from './value'

const MULTIPARAMETER = /\(\d{1,9}[if]?\)$/

export function applyObject(
  node: ObjectNode,
  sent: PlainObject,
  text: boolean,
  walk: Walk,
): PlainObject {
  walk.descend()
  const { settings, path } = walk.scope
  const source = walk.namesSymbols ? withNamedSymbols(sent) : sent
  const respelled = settings.indifferentKeys ? matchSpellings(node, source) : undefined
  const result: PlainObject = {}
  for (const [key, field] of node.fields) {
    keep(result, key, applyKey(field, source, respelled?.get(key) ?? key, text, walk), walk)
  }

  const taken = respelled && new Set(respelled.values())
  // At its root, `expect` reports only the losing spellings of the keys that it names.
  const reportsAll = walk.mode !== 'expect' || walk.path.length > path.length
  for (const key of Object.keys(source)) {
    if (node.fields.has(key) || taken?.has(key) || isAbsent(untag(source[key]))) continue
    if (settings.multiparameterKeys && isMultiparameter(node, key)) {
      keep(result, key, applyKey(ANY_SCALAR, source, key, text, walk), walk)
    } else if ((reportsAll || fieldFor(node, key, settings)) && !isExempt(key, walk)) {
      walk.dropKey(key, NOT_PERMITTED, () => nearMiss(key, node.fields.keys()))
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
  const source = withNamedSymbols(sent)
  const result: PlainObject = {}
  for (const [key] of safeEntries(source, walk)) {
    if (node.keys?.test(key) === false) walk.dropKey(key)
    else keep(result, key, applyKey(node.value, source, key, text, walk), walk)
  }
  return result
}

function applyKey(
  node: PlanNode,
  source: PlainObject,
  key: string,
  text: boolean,
  walk: Walk,
): unknown {
  walk.path.push(key)
  const sent = own(source, key)
  const result = applyValue(node, isUnsafe(key, sent) ? walk.drop() : sent, text, walk, source)
  walk.path.pop()
  return result
}

function keep(result: PlainObject, key: string, value: unknown, walk: Walk): void {
  // Another spelling, or a schema's output, can be unsafe where what was sent was not.
  if (isUnsafe(key, value)) walk.dropKey(key)
  else if (value !== undefined) put(result, key, value)
}

function isMultiparameter(node: ObjectNode, key: string): boolean {
  const suffix = MULTIPARAMETER.exec(key)
  const field = suffix === null ? undefined : node.fields.get(key.slice(0, suffix.index))
  const options = field?.kind === 'either' ? field.options : [field]
  return options.some((option) => option?.kind === 'scalar' && option.type === 'any')
}

function isExempt(key: string, { path, scope }: Walk): boolean {
  if (path.length > 0) return false
  return isAlwaysPermitted(key, scope.settings) || scope.origins?.pathKeys.includes(key) === true
}
