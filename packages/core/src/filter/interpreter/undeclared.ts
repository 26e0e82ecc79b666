import { isText, tagsOf, untag } from '../../data/tags'
import { isAbsent, type PlainObject } from '../../data/values'
import type { Walk } from '../../report/walk'
import { dottedHead, dropUndeclaredKey, isExempt } from '../../report/walk'
import type { ObjectNode } from '../plan/nodes'
import { fieldFor } from './indifferent'
import { layoutOf } from './layout'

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
  // At its root, `expect` reports only the losing spellings of the keys that it names.
  const isExpectRoot = walk.mode === 'expect' && walk.path.length === path.length
  if (isExpectRoot && fieldFor(node, key, settings) === undefined) return
  const head = isText(tagsOf(sent), text) ? dottedHead(key, walk) : undefined
  const wouldNest = head !== undefined && fieldFor(node, head, settings) !== undefined
  dropUndeclaredKey(key, wouldNest, layoutOf(node).hint, walk)
}
