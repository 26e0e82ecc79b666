// No name that anyone spells in two ways is this long, and a client's may be a megabyte.
const LONGEST_FOLDED = 256

const HYPHEN_AFTER_WORD = /(?<=[^_-])-/g
const BREAK_BEFORE_DIGIT = /(?<=\p{L})_(?=\d)/gu
// Before the `N` of `userName`, and before the `S` of `HTTPServer`.
const CAMEL_BREAK = /(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu

/**
 * The one spelling that camelCase, snake_case, kebab-case and PascalCase share. Leading
 * underscores stay, so `_id` is not `id`, and so do word breaks, so `username` is not `userName`.
 */
export function canonicalSpelling(key: string): string {
  if (key.length > LONGEST_FOLDED) return key
  return key
    .replace(HYPHEN_AFTER_WORD, '_')
    .replace(BREAK_BEFORE_DIGIT, '')
    .replace(CAMEL_BREAK, '_')
    .toLowerCase()
}

/** The names that are in use, by their folded spelling, each set in order of arrival. */
export class Spellings {
  readonly #names = new Map<string, Set<string>>()

  constructor(names: Iterable<string>) {
    for (const name of names) this.add(name)
  }

  of(key: string): ReadonlySet<string> {
    return this.#names.get(canonicalSpelling(key)) ?? new Set()
  }

  /** The first name that spells `key`, or else `key` itself. */
  first(key: string): string {
    return this.of(key).values().next().value ?? key
  }

  add(name: string): void {
    const folded = canonicalSpelling(name)
    this.#names.set(folded, (this.#names.get(folded) ?? new Set<string>()).add(name))
  }

  remove(name: string): void {
    this.#names.get(canonicalSpelling(name))?.delete(name)
  }
}

/**
 * Makes a function that gives the spelling under which `entries` holds a key, or the key itself.
 */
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
