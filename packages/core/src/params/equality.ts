import { own } from '../input/keys'
import { AS_PLAIN, mapTree } from '../input/map-tree'
import { isBytes, isDate } from '../input/platform'
import { isPlainObject } from '../input/values'
import type { Scope } from '../report/scope'
import { Walk } from '../report/walk'

/** Compares stored data, views or plain data by content. Key order doesn't count. */
export function isSameData(
  a: unknown,
  b: unknown,
  scope: Scope,
  isSameLeaf: (a: unknown, b: unknown) => boolean = isSameScalar,
): boolean {
  const isSame = (x: unknown, y: unknown): boolean => {
    if (Array.isArray(x) && Array.isArray(y)) {
      return x.length === y.length && x.every((item, index) => isSame(item, y[index]))
    }
    if (!isPlainObject(x) || !isPlainObject(y)) return isSameLeaf(x, y)
    const keys = Object.keys(x)
    return keys.length === Object.keys(y).length && keys.every((key) => isSame(x[key], own(y, key)))
  }
  // Nothing leaves here, so the trails' findings are nobody's loss.
  return isSame(mapTree(a, new Walk(scope), AS_PLAIN), mapTree(b, new Walk(scope), AS_PLAIN))
}

function isSameScalar(a: unknown, b: unknown): boolean {
  if (isDate(a) && isDate(b)) return Object.is(a.getTime(), b.getTime())
  if (isBytes(a) && isBytes(b))
    return a.length === b.length && a.every((byte, at) => byte === b[at])
  return a === b || Object.is(a, b)
}
