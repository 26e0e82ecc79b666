import type { Path, Source } from './errors'

const LONGEST_KEY = 64
const LONGEST_PATH = 256
const LONGEST_ECHO = 256

// Control and format characters could forge a log line or reorder the text around them.
const UNPRINTABLE = /[\\"\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu
const PLAIN_KEY = /^\w*$/
const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  '"': '\\"',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
}

/** Makes a client's text safe to put in a message or a log. */
export function printable(text: string): string {
  const short = cut(text, LONGEST_KEY)
  return PLAIN_KEY.test(short) ? short : escapeText(short)
}

export function escapeText(text: string): string {
  return text.replace(UNPRINTABLE, (character) => SHORT_ESCAPES[character] ?? unicode(character))
}

/** Shortens a key for an error reply, in which a hundred issues may each repeat it. */
export function shortenKey(key: string | number): string | number {
  return typeof key === 'string' ? cut(key, LONGEST_ECHO) : key
}

function cut(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text
}

function unicode(character: string): string {
  const escapeUnit = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  return character.split('').map(escapeUnit).join('')
}

/** Spells a path as a form would: `user[pets][0][name]`. */
export function formatPath(path: Path, source?: Source): string {
  if (path.length === 0) return `the ${source ?? 'input'}`
  let text = formatKey(path[0])
  for (let index = 1; index < path.length; index++) {
    if (text.length > LONGEST_PATH) return `${text}…[${formatKey(path.at(-1))}]`
    text += `[${formatKey(path[index])}]`
  }
  return text
}

/** The name of a path's field in a form. Unlike `formatPath` it escapes nothing, as it must match. */
export function fieldName(path: Path): string {
  const [root = '', ...rest] = path.map(shortenKey)
  return root === JSON_AS_FORM ? '' : root + rest.map((key) => `[${key}]`).join('')
}

function formatKey(key: string | number | undefined): string {
  return typeof key === 'string' ? printable(key) || '""' : `${key}`
}

const LONGEST_COMPARED = 64
const MOST_COMPARED = 200

/** Suggests the one of `keys` that is probably another spelling of `name`. */
export function nearMiss(name: string, keys: Iterable<string>): string | undefined {
  if (name.length > LONGEST_COMPARED) return undefined
  const typed = letters(name)
  let allowed = Math.min(2, Math.floor(typed.length / 3))
  let best: string | undefined
  let compared = 0
  for (const key of keys) {
    if (++compared > MOST_COMPARED) break
    if (key.length > 2 * LONGEST_COMPARED) continue
    const meant = letters(key)
    if (Math.abs(meant.length - typed.length) > allowed) continue
    const edits = distance(typed, meant)
    if (edits > allowed) continue
    best = key
    allowed = edits - 1
  }
  return best === undefined ? undefined : `did you mean "${printable(best)}"?`
}

function letters(key: string): string {
  return key.toLowerCase().replace(/[-_ ]/g, '')
}

/** Counts insertions, deletions, replacements and swaps of neighbours. */
export function distance(a: string, b: string): number {
  const width = b.length + 1
  const edits: number[] = []
  const at = (i: number, j: number): number => edits[i * width + j] as number
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      let least = Math.max(i, j)
      if (i > 0 && j > 0) {
        const replace = at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1])
        least = Math.min(replace, at(i - 1, j) + 1, at(i, j - 1) + 1)
      }
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        least = Math.min(least, at(i - 2, j - 2) + 1)
      }
      edits.push(least)
    }
  }
  return at(a.length, b.length)
}

// `curl -d '{"password":"…"}'` sends JSON with a form's content type. A form parser makes field
// names of that text, and names are written to logs and errors, where values must not be.

/** What a report says in the place of such names. It is never a key of the data. */
export const JSON_AS_FORM = '(JSON that arrived as a form or a query)'

const JSON_STARTS = [
  // An object. The Windows command line leaves `'{password:…}'`.
  /\{\s*(?:\\?["']|\w+\s*:|\}\s*,)/,
  // A list of objects, of strings or of several values.
  /\[[\s[]*(?:\{|\\?["']|(?:-?\d[\d.e+-]*|true|false|null)[\s\]]*,)/,
  // A list of several strings, whose brackets qs has removed.
  /"[^"]*"\s*,\s*"/,
]
const JSON_START = new RegExp(`^[\\s']*(?:${JSON_STARTS.map(({ source }) => source).join('|')})`)

export function startsLikeJson(name: string | number | undefined): boolean {
  // Nearly every key starts with a small letter, which is quicker to see.
  if (typeof name !== 'string' || (name >= 'a' && name < '{')) return false
  return JSON_START.test(name)
}
