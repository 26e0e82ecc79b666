import { malformed } from '../errors'
import { DEFAULTS, type Limits } from '../options/settings'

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

/** An index as a step of a path: `'7'` becomes 7, as in a real list, but `'007'` stays text. */
export function positionOf(index: string): string | number {
  return String(Number(index)) === index ? Number(index) : index
}

const PER_PAIR = 4

/**
 * Limits how many objects with index keys a form may create. A name needs two bytes for one, as in
 * `.9`, but the object takes hundreds, so a form within the other limits could fill a small heap.
 */
export class IndexBudget {
  readonly #most: number
  #opened = 0

  constructor({ pairs }: Limits) {
    this.#most = PER_PAIR * Math.max(pairs, DEFAULTS.limits.pairs)
  }

  /** Counts a new branch, by its first key. */
  count(key: string): void {
    const first = key.charCodeAt(0)
    if (first >= 0x30 && first <= 0x39 && ++this.#opened > this.#most) {
      throw malformed(
        `the query or form has more than ${this.#most} indexed lists, ${PER_PAIR} for each pair allowed (limits.pairs)`,
      )
    }
  }
}
