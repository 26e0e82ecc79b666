import { own, put } from '../input/keys'
import { fold } from '../input/spelling'
import { tag, tagsOf, untag } from '../input/tagged'
import { isPlainObject, type PlainObject } from '../input/values'
import { INDEX } from '../plan/nodes'
import { isBranch, type Snapshot } from './snapshot'

/**
 * Lays over what was sent all that the app has changed in a declaration's result since `before`
 * was taken of it. Whatever the app left alone stays as sent, and `sent` itself is never changed.
 */
export function withEdits(
  sent: unknown,
  before: Snapshot,
  now: unknown,
  indifferentKeys: boolean,
): unknown {
  return new Edits(before, indifferentKeys).lay(sent, before.root, now)
}

/** In each method, `was` is a part of the result, whose content only the snapshot still knows. */
class Edits {
  readonly #before: Snapshot
  readonly #indifferentKeys: boolean

  constructor(before: Snapshot, indifferentKeys: boolean) {
    this.#before = before
    this.#indifferentKeys = indifferentKeys
  }

  lay(sent: unknown, was: unknown, now: unknown): unknown {
    const held = untag(sent)
    let laid: unknown
    if (isPlainObject(was) && isPlainObject(now) && isPlainObject(held)) {
      laid = this.#object(held, was, now)
    } else if (this.#before.isUnchanged(was, now)) {
      return sent
    } else if (Array.isArray(was) && Array.isArray(now)) {
      laid = this.#rows(rowsOf(held), this.#before.itemsOf(was), now)
    } else {
      return now
    }
    return laid === held ? sent : tag(laid, tagsOf(sent))
  }

  #object(sent: PlainObject, was: PlainObject, now: PlainObject): PlainObject {
    const fields = this.#before.fieldsOf(was)
    const spellingsOf = this.#spellingsIn(sent)
    let laid = sent
    for (const key of new Set([...fields.keys(), ...Object.keys(now)])) {
      const names = spellingsOf(key)
      let name = Object.hasOwn(sent, key) ? key : (names[0] ?? key)
      let value = own(now, key)
      if (fields.has(key)) {
        const held = own(sent, name)
        value = this.lay(held, fields.get(key), value)
        if (value === held) continue
      }
      if (laid === sent) laid = { ...sent }
      if (value === own(now, key)) name = key
      for (const other of names) if (other !== name) delete laid[other]
      if (value === undefined) delete laid[name]
      else put(laid, name, value)
    }
    return laid
  }

  /** A row keeps what was sent for it, wherever the app has moved it. A new row is the app's own. */
  #rows(sent: readonly unknown[], was: readonly unknown[], now: unknown[]): unknown[] {
    const isAligned =
      sent.length === was.length && was.every((row, at) => this.#agrees(row, sent[at]))
    if (!isAligned) return now
    const places = new Map(was.map((row, at) => [row, at]))
    return now.map((row, at) => {
      if (!isBranch(row)) return row
      const isCopy = now.length === was.length && (was.length === 1 || this.#agrees(was[at], row))
      const place = places.get(row) ?? (isCopy ? at : undefined)
      return place === undefined ? row : this.lay(sent[place], was[place], row)
    })
  }

  /** Whether nothing says that these are different rows. A schema may have sorted the list. */
  #agrees(was: unknown, other: unknown): boolean {
    const row = untag(other)
    if (!isPlainObject(was) || !isPlainObject(row)) return true
    return [...this.#before.fieldsOf(was)].every(([key, value]) => {
      const held = own(row, key)
      if (typeof value === 'number' && typeof held === 'string') return value === Number(held)
      return typeof value === 'object' || typeof value !== typeof held || value === held
    })
  }

  /** An edit must also beat the client's other spellings of its key. */
  #spellingsIn(sent: PlainObject): (key: string) => readonly string[] {
    if (!this.#indifferentKeys) return () => []
    const spellings = new Map<string, string[]>()
    for (const key of Object.keys(sent)) {
      const folded = fold(key)
      if (!spellings.get(folded)?.push(key)) spellings.set(folded, [key])
    }
    return (key) => spellings.get(fold(key)) ?? []
  }
}

/** A form may key its rows by index. */
function rowsOf(sent: unknown): readonly unknown[] {
  if (Array.isArray(sent)) return sent
  return isPlainObject(sent) && Object.keys(sent).every((key) => INDEX.test(key))
    ? Object.values(sent)
    : []
}
