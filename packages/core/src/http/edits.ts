import { INDEX, own, put } from '../data/keys'
import { Spellings } from '../data/spelling'
import { tag, tagsOf, untag } from '../data/tags'
import { isBranch, isPlainObject, type PlainObject } from '../data/values'
import type { Snapshot } from './snapshot'

/**
 * Reapplies the app's changes to the original input. If `{ a: 1, b: 2 }` was sent, a declaration
 * kept `{ a: 1 }` and the app then set `a` to 3, the next declaration reads `{ a: 3, b: 2 }`.
 *
 * In each method, `sent` is a value of the input, `before` is what the declaration made of it, and
 * `after` is what the app has left in its place.
 */
export class Edits {
  readonly #snapshot: Snapshot
  readonly #changed: ReadonlySet<unknown>
  readonly #indifferentKeys: boolean

  /** `snapshot` is of the declaration's result. */
  constructor(snapshot: Snapshot, indifferentKeys: boolean) {
    this.#snapshot = snapshot
    this.#changed = snapshot.changes()
    this.#indifferentKeys = indifferentKeys
  }

  /** Whether the app has neither replaced a value nor changed anything in it. */
  isUntouched(before: unknown, after: unknown): boolean {
    return Object.is(before, after) && !this.#changed.has(before)
  }

  /** Gives `sent` with the changes. It copies what it changes, and shares the rest. */
  reapply(sent: unknown, before: unknown, after: unknown): unknown {
    if (this.isUntouched(before, after)) return sent
    const input = untag(sent)
    let edited: unknown
    if (isPlainObject(before) && isPlainObject(after) && isPlainObject(input)) {
      edited = this.#reapplyToObject(input, this.#snapshot.contentOf(before), after)
    } else if (this.#isEqual(before, after)) {
      return sent
    } else if (Array.isArray(before) && Array.isArray(after)) {
      edited = this.#reapplyToList(rowsOf(input), this.#snapshot.contentOf(before), after)
    } else {
      return after
    }
    return edited === input ? sent : tag(edited, tagsOf(sent))
  }

  #reapplyToObject(sent: PlainObject, before: PlainObject, after: PlainObject): PlainObject {
    const spellings = this.#indifferentKeys ? new Spellings(Object.keys(sent)) : undefined
    const added = Object.keys(after).filter((key) => !Object.hasOwn(before, key))
    let edited = sent
    for (const key of [...Object.keys(before), ...added]) {
      const sentKeys = [...(spellings?.of(key) ?? [])]
      const sentKey = Object.hasOwn(sent, key) ? key : (sentKeys[0] ?? key)
      const sentValue = own(sent, sentKey)
      const appValue = own(after, key)
      const isAdded = !Object.hasOwn(before, key)
      const value = isAdded ? appValue : this.reapply(sentValue, before[key], appValue)
      if (!isAdded && value === sentValue) continue
      if (edited === sent) edited = { ...sent }
      // Otherwise the client's `owner_id` could win over the app's `ownerId`.
      for (const spelling of sentKeys) delete edited[spelling]
      if (value === undefined) delete edited[key]
      else put(edited, value === appValue ? key : sentKey, value)
    }
    return edited
  }

  /** A row keeps what was sent for it, wherever the app has moved it. A new row is the app's own. */
  #reapplyToList(
    sent: readonly unknown[],
    before: readonly unknown[],
    after: unknown[],
  ): unknown[] {
    if (sent.length !== before.length || !before.some(isBranch)) return after
    // If a schema has sorted the list, there is no telling which row was sent for which.
    if (!before.every((row, at) => this.#mayBeSameRow(row, sent[at]))) return after
    const positions = new Map<unknown, number>()
    for (const [at, row] of before.entries()) positions.set(row, at)
    const isCopyOf = (row: unknown, at: number): boolean =>
      after.length === before.length && (before.length === 1 || this.#mayBeSameRow(before[at], row))
    const positionOf = (row: unknown, at: number): number | undefined => {
      if (row === before[at]) return at
      return positions.get(row) ?? (isCopyOf(row, at) ? at : undefined)
    }
    return after.map((row, at) => {
      const from = isBranch(row) ? positionOf(row, at) : undefined
      return from === undefined ? row : this.reapply(sent[from], before[from], row)
    })
  }

  /** False if the rows have different scalars under one key. The text `'7'` matches the number 7. */
  #mayBeSameRow(before: unknown, other: unknown): boolean {
    const row = untag(other)
    if (!isPlainObject(before) || !isPlainObject(row)) return true
    const fields = this.#snapshot.contentOf(before)
    return Object.keys(fields).every((key) => {
      const [ours, theirs] = [fields[key], own(row, key)]
      if (typeof ours === 'number' && typeof theirs === 'string') return ours === Number(theirs)
      return typeof ours === 'object' || typeof ours !== typeof theirs || ours === theirs
    })
  }

  /** Compares by content, as the app may have made a copy. `compared` stops it in a cycle. */
  #isEqual(before: unknown, after: unknown, compared?: Map<unknown, unknown>): boolean {
    if (this.isUntouched(before, after)) return true
    if (!isBranch(before) || !isBranch(after)) return false
    if (Array.isArray(before) !== Array.isArray(after)) return false
    if (compared?.get(before) === after) return true
    const visited = (compared ?? new Map()).set(before, after)
    const content = this.#snapshot.contentOf(before)
    if (Array.isArray(content)) {
      const items = after as unknown[]
      return (
        content.length === items.length &&
        content.every((item, at) => this.#isEqual(item, items[at], visited))
      )
    }
    const fields = after as PlainObject
    return (
      Object.keys(fields).every((key) => Object.hasOwn(content, key)) &&
      Object.keys(content).every((key) => this.#isEqual(content[key], own(fields, key), visited))
    )
  }
}

/** A form may send its rows as an object, keyed by index. */
function rowsOf(sent: unknown): readonly unknown[] {
  if (Array.isArray(sent)) return sent
  const isKeyed = isPlainObject(sent) && Object.keys(sent).every((key) => INDEX.test(key))
  return isKeyed ? Object.values(sent) : []
}
