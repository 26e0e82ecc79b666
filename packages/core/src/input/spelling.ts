import { fold } from './fold'

export { fold }

/** The names that are in use, by their folded spelling, each set in order of arrival. */
export class Spellings {
  readonly #names = new Map<string, Set<string>>()

  constructor(names: Iterable<string>) {
    for (const name of names) this.add(name)
  }

  of(key: string): ReadonlySet<string> {
    return this.#names.get(fold(key)) ?? new Set()
  }

  /** The first name that spells `key`, or else `key` itself. */
  first(key: string): string {
    return this.of(key).values().next().value ?? key
  }

  add(name: string): void {
    const folded = fold(name)
    this.#names.set(folded, (this.#names.get(folded) ?? new Set<string>()).add(name))
  }

  remove(name: string): void {
    this.#names.get(fold(name))?.delete(name)
  }
}

/** Makes a function that gives the spelling under which `entries` holds a key, or the key itself. */
export function spellingsOf(
  entries: ReadonlyMap<string, unknown>,
  indifferent: boolean,
): (key: string) => string {
  let spellings: Spellings | undefined
  return (key) => {
    if (!indifferent || entries.has(key)) return key
    spellings ??= new Spellings(entries.keys())
    return spellings.first(key)
  }
}
