/** Orders index keys by value. They are compared as text, as they may be too long for a number. */
export function byIndex(a: string, b: string): number {
  const negative = a.startsWith('-')
  if (negative !== b.startsWith('-')) return negative ? -1 : 1
  const first = digitsOf(a)
  const second = digitsOf(b)
  const order = first.length - second.length || Number(first > second) - Number(first < second)
  return negative ? -order : order
}

function digitsOf(index: string): string {
  return index[0] === '-' || index[0] === '0' ? index.replace(/^-?0*/, '') : index
}

/** An index as a step of a path: a number, as for a real list, unless that would change it. */
export function positionOf(index: string): string | number {
  return String(Number(index)) === index ? Number(index) : index
}
