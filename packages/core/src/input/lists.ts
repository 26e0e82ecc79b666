// In text, `a[]=1&a[]=2` and `a=1&a=2` give the same data, but only the second can be a scalar.
// Remembered beside the lists, so that they stay plain arrays to all other code.
const bracketed = new WeakSet<readonly unknown[]>()

export function markBracketed<List extends readonly unknown[]>(list: List): List {
  bracketed.add(list)
  return list
}

/** Whether a `[]` or an index made this list, rather than a name that was sent several times. */
export function isBracketed(list: readonly unknown[]): boolean {
  return bracketed.has(list)
}

/** Gives `copy`, as the same kind of list as `original`. */
export function copyOf(original: readonly unknown[], copy: unknown[]): unknown[] {
  return bracketed.has(original) ? markBracketed(copy) : copy
}
