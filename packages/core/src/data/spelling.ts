const [OTHER, DIGIT, LETTER, LOWER, UPPER] = [1, 2, 3, 4, 5]
const UNDERSCORE = 0x5f
const HYPHEN = 0x2d

// No name that anyone spells in two ways is this long, and a client's may be a megabyte.
const LONGEST_FOLDED = 256

const units = new Uint16Array(2 * LONGEST_FOLDED)
/** By code point, filled in as they are met. */
let classes: Uint8Array | undefined

/**
 * The one spelling that camelCase, snake_case, kebab-case and PascalCase share. Leading
 * underscores stay, so `_id` is not `id`, and so do word breaks, so `username` is not `userName`.
 */
export function fold(key: string): string {
  if (key.length > LONGEST_FOLDED) return key
  let length = 0
  let isChanged = false
  let before = OTHER
  for (let at = 0; at < key.length; ) {
    const code = key.codePointAt(at) as number
    const next = at + (code > 0xffff ? 2 : 1)
    const kind = classOf(code)
    if (code === UNDERSCORE || (code === HYPHEN && at > 0 && !isBreak(key.charCodeAt(at - 1)))) {
      const joinsDigit = before >= LETTER && classAt(key, next) === DIGIT
      if (!joinsDigit) units[length++] = UNDERSCORE
      isChanged ||= joinsDigit || code === HYPHEN
    } else {
      const endsAcronym = kind === UPPER && before === UPPER && classAt(key, next) === LOWER
      if (endsAcronym || (kind === UPPER && (before === LOWER || before === DIGIT))) {
        units[length++] = UNDERSCORE
        isChanged = true
      }
      for (; at < next; at++) units[length++] = key.charCodeAt(at)
    }
    before = kind
    at = next
  }
  const folded: string = isChanged
    ? Reflect.apply(String.fromCharCode, undefined, units.subarray(0, length))
    : key
  return folded.toLowerCase()
}

function isBreak(code: number): boolean {
  return code === UNDERSCORE || code === HYPHEN
}

function classAt(key: string, at: number): number {
  return at < key.length ? classOf(key.codePointAt(at) as number) : OTHER
}

function classOf(code: number): number {
  if (code >= 0x61 && code <= 0x7a) return LOWER
  if (code >= 0x41 && code <= 0x5a) return UPPER
  if (code < 0x80) return code >= 0x30 && code <= 0x39 ? DIGIT : OTHER
  classes ??= new Uint8Array(0x110000)
  classes[code] ||= classify(String.fromCodePoint(code))
  return classes[code] as number
}

function classify(character: string): number {
  if (/\p{Lu}/u.test(character)) return UPPER
  if (/\p{Ll}/u.test(character)) return LOWER
  return /\p{L}/u.test(character) ? LETTER : OTHER
}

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
