import { isAlwaysPermitted } from '../options/settings'
import type { Hint } from './finding'
import { NOT_PERMITTED, type Walk } from './walk'

const DOTS_HINT = 'dotted names nest only with the option allowDots'
const DOTTED = `${NOT_PERMITTED}: ${DOTS_HINT}`
// `user.name`, or the `.sku` that is left of `rows[0].sku`.
const BEFORE_DOT = /^\.?([^.[]{1,256})/

/** Whether a key of the object that the walk stands at goes unreported when undeclared. */
export function isExempt(key: string, { path, scope }: Walk): boolean {
  if (path.length > 0) return false
  return isAlwaysPermitted(key, scope.settings) || scope.origins?.pathKeys.includes(key) === true
}

/** The key that a dotted name in text would nest under, if only `allowDots` were on. */
export function dottedHead(key: string, { scope }: Walk): string | undefined {
  return key.includes('.') && !scope.settings.allowDots ? BEFORE_DOT.exec(key)?.[1] : undefined
}

export function dropUndeclaredKey(key: string, wouldNest: boolean, hint: Hint, walk: Walk): void {
  if (wouldNest) walk.dropKey(key, DOTTED, () => DOTS_HINT)
  else walk.dropKey(key, NOT_PERMITTED, hint)
}
