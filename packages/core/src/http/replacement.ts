import { isBranch } from '../data/values'
import type { Settings } from '../options/settings'
import { Edits } from './edits'
import { Snapshot } from './snapshot'

/** Reapplies the app's changes to the input, which must be wrapped as the result is. */
export type Reapply = (sent: unknown) => unknown

/** A declaration's result that has replaced the path, query or body, and the input behind it. */
export class Replacement {
  /** The part as the first declaration found it. */
  readonly sent: unknown
  /** The declaration's settings, if their `wrap` has put the result under a key. */
  readonly wrapping: Settings | undefined
  /** The URL that `sent` was parsed from, if it is a query that follows the URL. */
  readonly url: string | undefined
  readonly #snapshot: Snapshot
  readonly #indifferentKeys: boolean
  readonly #earlier: Replacement | undefined
  /** What the app had made of the earlier result when this one took its place. */
  readonly #found: unknown

  /** `earlier` is the result that stood there, if `found` is that or an edit of it. */
  constructor(
    earlier: Replacement | undefined,
    found: unknown,
    result: unknown,
    settings: Settings,
    isWrapped: boolean,
    url: string | undefined,
  ) {
    this.#earlier = earlier
    this.sent = earlier ? earlier.sent : found
    this.url = earlier ? earlier.url : url
    this.wrapping = isWrapped ? settings : undefined
    this.#snapshot = new Snapshot(result)
    this.#indifferentKeys = settings.indifferentKeys
    this.#found = found
  }

  /** Whether `now` is this result or an edit of it. Any object counts as an edit of an object. */
  standsIn(now: unknown): boolean {
    const { root } = this.#snapshot
    if (Object.is(root, now)) return true
    return isBranch(root) && isBranch(now) && Array.isArray(root) === Array.isArray(now)
  }

  /** Calls `apply` for each result that the app has edited, oldest first. */
  replay<Data>(
    sent: Data,
    now: unknown,
    settings: Settings,
    apply: (data: Data, reapply: Reapply, replacement: Replacement) => Data,
  ): Data {
    const data = this.#earlier ? this.#earlier.replay(sent, this.#found, settings, apply) : sent
    const { root } = this.#snapshot
    const edits = new Edits(this.#snapshot, this.#indifferentKeys || settings.indifferentKeys)
    if (edits.isUntouched(root, now)) return data
    return apply(data, (input) => edits.reapply(input, root, now), this)
  }
}
