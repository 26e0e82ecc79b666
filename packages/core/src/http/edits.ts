import { INDEX, own, put } from '../data/keys'
import { fold } from '../data/spelling'
import { tag, tagsOf, untag } from '../data/tags'
import { type Branch, isBranch, isPlainObject, type PlainObject } from '../data/values'
import type { Changes } from './snapshot'

const NO_SPELLINGS: readonly string[] = []

/**
 * Lays over what was sent all that the app has changed in a declaration's result. In each method,
 * `was` is a part of that result, and `now` is what stands in its place.
 */
export class Edits {
  readonly #changes: Changes
  readonly #indifferentKeys: boolean

  constructor(changes: Changes, indifferentKeys: boolean) {
    this.#changes = changes
    this.#indifferentKeys = indifferentKeys
  }

  /** Whatever the app left alone stays as sent, and `sent` itself is never changed. */
  lay(sent: unknown, was: unknown, now: unknown): unknown {
    if (this.#isUntouched(was, now)) return sent
    const held = untag(sent)
    let laid: unknown
    if (isPlainObject(was) && isPlainObject(now) && isPlainObject(held)) {
      laid = this.#object(held, this.#past(was), now)
    } else if (this.#isSame(was, now, this.#changes.hasRepeats ? new Map() : undefined)) {
      return sent
    } else if (Array.isArray(was) && Array.isArray(now)) {
      laid = this.#rows(rowsOf(held), this.#past(was), now)
    } else {
      return now
    }
    return laid === held ? sent : tag(laid, tagsOf(sent))
  }

  #object(sent: PlainObject, was: PlainObject, now: PlainObject): PlainObject {
    const spellings = this.#indifferentKeys ? spellingsIn(sent) : undefined
    let laid = sent
    const visit = (key: string, isNew: boolean): void => {
      const names = spellings?.get(fold(key)) ?? NO_SPELLINGS
      const sentName = Object.hasOwn(sent, key) ? key : (names[0] ?? key)
      const held = own(sent, sentName)
      const edited = own(now, key)
      const value = isNew ? edited : this.lay(held, was[key], edited)
      if (!isNew && value === held) return
      if (laid === sent) laid = { ...sent }
      // An edit must also beat the client's other spellings of its key.
      for (const name of names) delete laid[name]
      if (value === undefined) delete laid[key]
      else put(laid, value === edited ? key : sentName, value)
    }
    for (const key of Object.keys(was)) visit(key, false)
    for (const key of Object.keys(now)) if (!Object.hasOwn(was, key)) visit(key, true)
    return laid
  }

  /** A row keeps what was sent for it, wherever the app has moved it. A new row is the app's own. */
  #rows(sent: readonly unknown[], was: readonly unknown[], now: unknown[]): unknown[] {
    if (sent.length !== was.length || !was.some(isBranch)) return now
    if (!was.every((row, at) => this.#agrees(row, sent[at]))) return now
    let places: Map<unknown, number> | undefined
    const placeOf = (row: unknown, at: number): number | undefined => {
      if (row === was[at]) return at
      places ??= was.reduce(
        (map: Map<unknown, number>, held, place) => map.set(held, place),
        new Map(),
      )
      const isCopy = now.length === was.length && (was.length === 1 || this.#agrees(was[at], row))
      return places.get(row) ?? (isCopy ? at : undefined)
    }
    return now.map((row, at) => {
      const place = isBranch(row) ? placeOf(row, at) : undefined
      return place === undefined ? row : this.lay(sent[place], was[place], row)
    })
  }

  /** Whether nothing says that these are different rows. A schema may have sorted the list. */
  #agrees(was: unknown, other: unknown): boolean {
    const row = untag(other)
    if (!isPlainObject(was) || !isPlainObject(row)) return true
    const fields = this.#past(was)
    return Object.keys(fields).every((key) => {
      const value = fields[key]
      const held = own(row, key)
      if (typeof value === 'number' && typeof held === 'string') return value === Number(held)
      return typeof value === 'object' || typeof value !== typeof held || value === held
    })
  }

  /** By content, as the app may have made a copy. `compared` ends the way round a cycle. */
  #isSame(was: unknown, now: unknown, compared: Map<unknown, unknown> | undefined): boolean {
    if (this.#isUntouched(was, now)) return true
    if (!isBranch(was) || !isBranch(now) || Array.isArray(was) !== Array.isArray(now)) return false
    if (compared?.get(was) === now) return true
    compared?.set(was, now)
    const before = this.#past(was)
    if (Array.isArray(before)) {
      const items = now as unknown[]
      return (
        before.length === items.length &&
        before.every((item, at) => this.#isSame(item, items[at], compared))
      )
    }
    return (
      Object.keys(now).every((key) => Object.hasOwn(before, key)) &&
      Object.keys(before).every((key) =>
        this.#isSame(before[key], own(now as PlainObject, key), compared),
      )
    )
  }

  #isUntouched(was: unknown, now: unknown): boolean {
    return Object.is(was, now) && !(isBranch(was) && this.#changes.reaches(was))
  }

  #past<Kind extends Branch>(was: Kind): Kind {
    return (this.#changes.past.get(was) as Kind | undefined) ?? was
  }
}

function spellingsIn(sent: PlainObject): Map<string, string[]> {
  const spellings = new Map<string, string[]>()
  for (const key of Object.keys(sent)) {
    const folded = fold(key)
    if (!spellings.get(folded)?.push(key)) spellings.set(folded, [key])
  }
  return spellings
}

/** A form may key its rows by index. */
function rowsOf(sent: unknown): readonly unknown[] {
  if (Array.isArray(sent)) return sent
  const isKeyed = isPlainObject(sent) && Object.keys(sent).every((key) => INDEX.test(key))
  return isKeyed ? Object.values(sent) : []
}
