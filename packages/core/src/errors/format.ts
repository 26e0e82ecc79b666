import type { Path, Source } from './issue'

const LONGEST_KEY = 64
const LONGEST_PATH = 256
const LONGEST_ECHO = 256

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
  const short = cut(text, LONGEST_KEY)
  return isPlainAscii(short) ? short : escapeText(short)
}

export function escapeText(text: string): string {
  return text.replace(UNPRINTABLE, (character) => SHORT_ESCAPES[character] ?? unicode(character))
}

function isPlainAscii(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code < 0x20 || code > 0x7e || code === 0x22 || code === 0x5c) return false
  }
  return true
}

/** A key for a reply, where a hundred issues below one huge key would each repeat it. */
export function echo(key: string | number): string | number {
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
  const last = path.length - 1
  if (last === -1) return `the ${source ?? 'input'}`
  let head = ''
  for (let at = 0; at < last; at++) head = extend(head, path[at])
  return end(head, path[last])
}

/** `formatPath` for a flood of neighbouring paths, whose messages then share their beginnings. */
export class PathSpeller {
  #path: Path = []
  readonly #heads: string[] = ['']
  #cause = ''
  #tail = ' '

  /** The path, which must not be empty, followed by the cause. */
  say(path: Path, cause: string): string {
    const heads = this.#heads
    const last = path.length - 1
    const known = Math.min(last, this.#path.length - 1)
    let at = 0
    while (at < known && path[at] === this.#path[at]) at++
    for (; at < last; at++) heads[at + 1] = extend(heads[at] as string, path[at])
    this.#path = path
    if (cause !== this.#cause) [this.#cause, this.#tail] = [cause, ` ${cause}`]
    return end(heads[last] as string, path[last]) + this.#tail
  }
}

type Step = string | number | undefined

function extend(head: string, key: Step): string {
  return head.length > LONGEST_PATH ? head : end(head, key)
}

function end(head: string, key: Step): string {
  const name = typeof key === 'string' ? printable(key) || '""' : `${key}`
  if (head === '') return name
  return head.length > LONGEST_PATH ? `${head}…[${name}]` : `${head}[${name}]`
}
