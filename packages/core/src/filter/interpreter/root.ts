import { own } from '../../data/keys'
import { isText, tagsOf, untag } from '../../data/tags'
import type { PlainObject } from '../../data/values'
import { isAlwaysPermitted } from '../../options/settings'
import { assertBodyRead, type Origins } from '../../report/scope'
import type { Walk } from '../../report/walk'
import type { PlanNode } from '../plan/nodes'
import { fieldFor, matchSpellings } from './indifferent'
import { applyValue } from './value'

/** Applies a whole plan, with what the scope knows of the request that the data came from. */
export function applyRoot(root: PlanNode, data: unknown, walk: Walk): unknown {
  const { settings, origins } = walk.scope
  if (origins?.unreadBody && !hasAllExpectedKeys(root, untag(data) as PlainObject, walk)) {
    assertBodyRead(walk.scope)
  }
  const result = applyValue(root, data, isText(tagsOf(data), settings.text), walk)
  if (origins && origins.hidden.length > 0) reportHidden(root, origins, walk)
  return result
}

/** A middleware may `expect` a key of the path or the query before the body has been parsed. */
function hasAllExpectedKeys(root: PlanNode, source: PlainObject, { mode, scope }: Walk): boolean {
  if (mode !== 'expect' || root.kind !== 'object') return false
  const respelled = scope.settings.indifferentKeys ? matchSpellings(root, source) : undefined
  return [...root.fields.keys()].every(
    (key) => own(source, respelled?.get(key) ?? key) !== undefined,
  )
}

/** Reports the keys that several parts of the request sent, unless they already have an issue. */
function reportHidden(root: PlanNode, { hidden }: Origins, walk: Walk): void {
  const { settings } = walk.scope
  const { kept, laterDrops = [] } = walk.findings
  const reported = new Set<unknown>()
  for (const { path } of [...kept, ...laterDrops]) if (path.length === 1) reported.add(path[0])
  for (const { key, cause } of hidden) {
    if (reported.has(key) || isAlwaysPermitted(key, settings)) continue
    const isNamed = root.kind === 'object' && fieldFor(root, key, settings) !== undefined
    if (walk.mode !== 'expect' || isNamed) walk.dropKey(key, cause)
  }
}
