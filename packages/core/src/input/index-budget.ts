import { malformed } from '../errors/malformed'
import { DEFAULTS, type Limits } from '../options/settings'

const PER_PAIR = 4

/**
 * Counts the branches that a form's names open by index. Each takes two bytes to ask for, as `.9`,
 * and hundreds to hold, so a megabyte of them within both limits would fill a small heap.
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
