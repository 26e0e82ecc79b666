import { isText, tagsOf, untag } from '../input/tagged'
import { isAbsent, type PlainObject } from '../input/values'
import { isAlwaysPermitted } from '../options/settings'
import type { ObjectNode } from '../plan/nodes'
import { NOT_PERMITTED, type Walk } from '../report/walk'
import { fieldFor } from './indifferent'
import { layoutOf } from './layout'

const DOTS_HINT = 'dotted names nest only with the option allowDots'
const DOTTED = `${NOT_PERMITTED}: ${DOTS_HINT}`
// `user.name`, or the `.sku` that is left of `rows[0].sku`.
const BEFORE_DOT = /^\.?([^.[]{1,256})/

/** Reports a key that `node` doesn't declare, unless it is one of those that go unreported. */
export function dropUndeclared(
  node: ObjectNode,
  source: PlainObject,
  key: string,
  text: boolean,
  walk: Walk,
): void {
  const { settings, path, origins } = walk.scope
  if (isAbsent(untag(source[key]))) return
  const isRoot = walk.path.length === path.length
  // At its root, `expect` reports only the losing spellings of the keys that it names.
  if (isRoot && walk.mode === 'expect' && fieldFor(node, key, settings) === undefined) return
  if (walk.path.length === 0) {
    if (isAlwaysPermitted(key, settings) || origins?.pathKeys.includes(key)) return
  }
  if (key.includes('.') && wouldNest(node, source, key, text, walk)) {
    walk.dropKey(key, DOTTED, () => DOTS_HINT)
  } else {
    walk.dropKey(key, NOT_PERMITTED, layoutOf(node.fields).hint)
  }
}

function wouldNest(
  node: ObjectNode,
  source: PlainObject,
  key: string,
  inText: boolean,
  { scope: { settings } }: Walk,
): boolean {
  if (settings.allowDots || !isText(tagsOf(source[key]), inText)) return false
  const head = BEFORE_DOT.exec(key)?.[1]
  return head !== undefined && fieldFor(node, head, settings) !== undefined
}
