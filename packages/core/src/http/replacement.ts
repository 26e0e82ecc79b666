import { isBranch } from '../data/values'
import type { Settings } from '../options/settings'
import { Edits } from './edits'
import { Snapshot } from './snapshot'

/** Lays the app's edits over sent data, which must be in the form that the result has. */
export type Lay = (sent: unknown) => unknown

/** A declaration's result in the place of a part, and what stood there before. */
export class Replacement {
  /** The part as the first declaration found it. */
  readonly sent: unknown
  /** The settings that wrapped the body, where the result is in the wrapped form. */
  readonly wrapping: Settings | undefined
  readonly #result: unknown
  readonly #snapshot: Snapshot
  readonly #indifferentKeys: boolean
  readonly #earlier: Replacement | undefined
  /** What the app had made of the earlier result when this one took its place. */
  readonly #found: unknown

  constructor(
    last: Replacement | undefined,
    found: unknown,
    result: unknown,
    settings: Settings,
    isWrapped: boolean,
  ) {
    this.#earlier = last?.standsIn(found) ? last : undefined
    this.sent = this.#earlier ? this.#earlier.sent : found
    this.wrapping = isWrapped ? settings : undefined
    this.#result = result
    this.#snapshot = new Snapshot(result)
    this.#indifferentKeys = settings.indifferentKeys
    this.#found = found
  }

  /** Whether the part is still this result, edited or not, rather than something of another kind. */
  standsIn(now: unknown): boolean {
    const root = this.#result
    if (Object.is(root, now)) return true
    return isBranch(root) && isBranch(now) && Array.isArray(root) === Array.isArray(now)
  }

  /** Calls `apply` for each result that the app has edited, oldest first. */
  replay<Data>(
    sent: Data,
    now: unknown,
    settings: Settings,
    apply: (data: Data, lay: Lay, replacement: Replacement) => Data,
  ): Data {
    const data = this.#earlier ? this.#earlier.replay(sent, this.#found, settings, apply) : sent
    const root = this.#result
    const changes = this.#snapshot.changes()
    if (Object.is(root, now) && changes.past.size === 0) return data
    const edits = new Edits(changes, this.#indifferentKeys || settings.indifferentKeys)
    return apply(data, (held) => edits.lay(held, root, now), this)
  }
}
