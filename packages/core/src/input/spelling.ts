const WORD_START = /(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu
const BETWEEN_LETTER_AND_DIGIT = /(?<=\p{L})_(?=\d)/gu

/**
 * The one spelling that camelCase, snake_case, kebab-case and PascalCase share. Leading
 * underscores stay, so `_id` is not `id`, and so do word breaks, so `username` is not `userName`.
 */
export function fold(key: string): string {
  return key
    .replace(WORD_START, '_')
    .replace(/(?<=[^_-])-/g, '_')
    .replace(BETWEEN_LETTER_AND_DIGIT, '')
    .toLowerCase()
}

/** Makes a function that gives the spelling under which `entries` holds a key, or the key itself. */
export function spellingsOf(
  entries: ReadonlyMap<string, unknown>,
  indifferent: boolean,
): (key: string) => string {
  let folded: Map<string, string> | undefined
  return (key) => {
    if (!indifferent || entries.has(key)) return key
    // Reversed, so that the first of two spellings is the one that stays.
    folded ??= new Map([...entries.keys()].reverse().map((held) => [fold(held), held]))
    return folded.get(fold(key)) ?? key
  }
}
