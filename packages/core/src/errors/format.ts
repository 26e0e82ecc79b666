import type { Path } from './issue'

const LONGEST_KEY = 64
const LONGEST_PATH = 256

// Control and format characters could forge a log line or reorder the text around them.
const UNPRINTABLE = /[\\"\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu
const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  '"': '\\"',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
}

/** Makes a client's text safe to put in a message or a log. */
export function printable(text: string): string {
  const cut = text.length > LONGEST_KEY ? `${text.slice(0, LONGEST_KEY)}…` : text
  return cut.replace(UNPRINTABLE, (character) => SHORT_ESCAPES[character] ?? unicode(character))
}

function unicode(character: string): string {
  const escapeUnit = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  return character.split('').map(escapeUnit).join('')
}

/** Spells a path as a form would: `user[pets][0][name]`. */
export function formatPath(path: Path): string {
  if (path.length === 0) return 'the input'
  let text = formatKey(path[0])
  for (let index = 1; index < path.length; index++) {
    if (text.length > LONGEST_PATH) return `${text}…[${formatKey(path.at(-1))}]`
    text += `[${formatKey(path[index])}]`
  }
  return text
}

function formatKey(key: string | number | undefined): string {
  return printable(String(key)) || '""'
}
