import { isUnsafe, own, put, safeEntries, withNamedSymbols } from '../../data/keys'
import { memoize } from '../../data/memo'
import { isText, tagsOf, untag } from '../../data/tags'
import { isAbsent, type PlainObject } from '../../data/values'
import { nearMiss } from '../../format'
import { dottedHead, dropUndeclaredKey, isExempt, type Walk } from '../../report/walk'
import { optionsOf } from '../plan/merge'
import {
  ANY_SCALAR,
  mattersWhenAbsent,
  type ObjectNode,
  objectNode,
  type PlanNode,
  type RecordNode,
  STRICT,
} from '../plan/nodes'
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
  const { settings } = walk.scope
  const source = walk.namesSymbols ? withNamedSymbols(sent) : sent
  const keys = Object.keys(source)
  const respelled = settings.indifferentKeys ? matchSpellings(node, source, keys) : undefined
  const result: PlainObject = {}
  const sentKeys = respelled ? [...keys, ...respelled.keys()] : keys
  for (const { key, field } of fieldsToVisit(node, sentKeys, walk)) {
    const value = applyEntry(field, source, respelled?.get(key) ?? key, key, text, walk)
    if (value !== undefined) put(result, key, value)
    if (walk.isOver) return result
  }

  const others: PlainObject | undefined = node.rest && {}
  const taken = respelled && new Set(respelled.values())
  for (const key of keys) {
    if (node.fields.has(key) || taken?.has(key)) continue
    if (settings.multiparameterKeys && isMultiparameter(node, key)) {
      const value = applyEntry(ANY_SCALAR, source, key, key, text, walk)
      if (value !== undefined) put(result, key, value)
    } else if (others !== undefined && fieldFor(node, key, settings) === undefined) {
      put(others, key, source[key])
    } else {
      dropUndeclared(node, source, key, text, walk)
    }
  }
  if (node.rest === undefined) return result
  return {
    ...result,
    ...(applyValue(orDropped(node.rest), others, text, walk) as PlainObject | undefined),
  }
}

/** The declaration that names the keys drops all others, so one that `rest` refuses is no error. */
const orDropped = memoize(
  (rest: PlanNode): PlanNode => ({
    kind: 'either',
    ...STRICT,
    options: [...optionsOf(rest), objectNode(new Map(), false, STRICT)],
  }),
)

interface Field {
  readonly key: string
  readonly field: PlanNode
  readonly position: number
}

const fieldsOf = memoize(({ fields }: ObjectNode) => {
  const all = [...fields].map(([key, field], position): Field => ({ key, field, position }))
  return {
    all,
    byKey: new Map(all.map((each) => [each.key, each])),
    evenIfAbsent: all.filter(({ field }) => mattersWhenAbsent(field)),
  }
})

/**
 * The fields to apply, in declared order. Where few were sent, the absent ones are skipped, or each
 * `{}` in a long list would cost as much as the declaration is wide.
 */
function fieldsToVisit(node: ObjectNode, sentKeys: readonly string[], walk: Walk): Field[] {
  const { all, byKey, evenIfAbsent } = fieldsOf(node)
  if (!walk.wantsOnlyDrops && sentKeys.length * 3 >= all.length) return all
  const fields = new Set(walk.wantsOnlyDrops ? [] : evenIfAbsent)
  for (const key of sentKeys) if (byKey.has(key)) fields.add(byKey.get(key) as Field)
  return [...fields].sort((a, b) => a.position - b.position)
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
  for (const [key, held] of safeEntries(source, walk)) {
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

export function isMultiparameter(node: ObjectNode, key: string): boolean {
  const suffix = key.endsWith(')') ? MULTIPARAMETER.exec(key) : null
  const field = suffix === null ? undefined : node.fields.get(key.slice(0, suffix.index))
  const options = field?.kind === 'either' ? field.options : [field]
  return options.some((option) => option?.kind === 'scalar' && option.type === 'any')
}

/** Reports a key that `node` doesn't declare, unless it is one of those that go unreported. */
export function dropUndeclared(
  node: ObjectNode,
  source: PlainObject,
  key: string,
  text: boolean,
  walk: Walk,
): void {
  const { settings, path } = walk.scope
  const sent = source[key]
  if (isAbsent(untag(sent)) || isExempt(key, walk)) return
  // At its root, `expect` ignores other keys. It reports only a second spelling of a declared one.
  const isExpectRoot = walk.mode === 'expect' && walk.path.length === path.length
  if (isExpectRoot && fieldFor(node, key, settings) === undefined) return
  const head = isText(tagsOf(sent), text) ? dottedHead(key, walk) : undefined
  const wouldNest = head !== undefined && fieldFor(node, head, settings) !== undefined
  dropUndeclaredKey(key, wouldNest, (name) => nearMiss(name, node.fields.keys()), walk)
}
