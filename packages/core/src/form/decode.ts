import { Undecodable } from '../data/values'
import { tooManyPairs } from '../errors'
import type { Charset } from './charset'

const PERCENT = 0x25
const HEX = '0123456789abcdef'

const DIGIT = '[\\da-f]'
const CONTINUATION = `%[89ab]${DIGIT}`

// `decodeURIComponent` would find these too, but a form can make it throw ten thousand times.
const INVALID_UTF8 = new RegExp(
  [
    // A first byte with too few bytes after it.
    `%[cd]${DIGIT}(?!${CONTINUATION})`,
    `%e${DIGIT}(?!(?:${CONTINUATION}){2})`,
    `%f${DIGIT}(?!(?:${CONTINUATION}){3})`,
    // A later byte that no first byte accounts for.
    `${CONTINUATION}(?<!(?:%[c-f]${DIGIT}|%[ef]${DIGIT}${CONTINUATION}|%f${DIGIT}(?:${CONTINUATION}){2})...)`,
    // An overlong form, a surrogate, or a code point past U+10FFFF.
    '%c[01]|%e0%[89]|%f0%8|%ed%[ab]|%f4%[9ab]|%f[5-9a-f]',
  ].join('|'),
  'i',
)

const NOT_AN_ASCII_ESCAPE = /%(?![0-7][\da-f])/i

/** Decodes the escapes in some text, or gives `undefined` if they are not valid UTF-8. */
export function decode(text: string): string | undefined {
  if (!text.includes('%')) return text
  if (!NOT_AN_ASCII_ESCAPE.test(text)) return decodeURIComponent(text)
  if (INVALID_UTF8.test(text)) return undefined
  // The `%` of `50%` stands for itself.
  return decodeURIComponent(replaceEach(text, /%(?![\da-f]{2})/gi, '%25'))
}

/** Decodes only the ASCII escapes of a name that is invalid, so that it can still be nested. */
function decodeAscii(text: string): string {
  return decode(replaceEach(text, /%(?=[89a-f])/gi, '%25')) as string
}

const SLICE_LENGTH = 4096
// It takes up to two more hex digits, so that it never ends inside an escape.
const SLICE = new RegExp(`.{1,${SLICE_LENGTH}}${DIGIT}{0,2}`, 'gis')

/** `replace` holds dozens of bytes for each match, which megabytes of matches can't afford. */
function replaceEach(text: string, pattern: RegExp, replacement: string): string {
  if (text.length <= SLICE_LENGTH) return text.replace(pattern, replacement)
  return text.replace(SLICE, (slice) => slice.split(pattern).join(replacement))
}

// A run includes letters, since the second byte of a character may be one that needs no escape.
const ASCII_RUN = /[\0-\x7f]+/g
// ISO-2022-JP has no high bytes. It switches between alphabets with the escape character.
const NEEDS_CHARSET = /%(?:[89a-f][\da-f]|1b)/i

/** Like `decode`, for escapes that are bytes of `charset`. */
function decodeIn(charset: Charset, text: string): string | undefined {
  if (charset.isUtf8 || !NEEDS_CHARSET.test(text)) return decode(text)
  let isValid = true
  const decoded = text.replace(ASCII_RUN, (run) => {
    const piece = isValid ? charset.decode(unescapeBytes(run)) : undefined
    isValid = piece !== undefined
    return piece ?? ''
  })
  return isValid ? decoded : undefined
}

function unescapeBytes(ascii: string): Uint8Array {
  const digitAt = (at: number): number => Number.parseInt(ascii.charAt(at), 16)
  const bytes = new Uint8Array(ascii.length)
  let length = 0
  for (let at = 0; at < ascii.length; at++) {
    const code = ascii.charCodeAt(at)
    const escaped = code === PERCENT ? digitAt(at + 1) * 16 + digitAt(at + 2) : Number.NaN
    if (Number.isNaN(escaped)) {
      bytes[length++] = code
    } else {
      bytes[length++] = escaped
      at += 2
    }
  }
  return bytes.subarray(0, length)
}

const ASCII_DECODER = new TextDecoder()

/** A form's bytes as text, with every byte outside ASCII escaped. */
export function escapeBytes(bytes: Uint8Array): string {
  const escaped = new Uint8Array(3 * bytes.length)
  let length = 0
  for (const byte of bytes) {
    if (byte < 0x80) {
      escaped[length++] = byte
    } else {
      escaped[length++] = PERCENT
      escaped[length++] = HEX.charCodeAt(byte >> 4)
      escaped[length++] = HEX.charCodeAt(byte & 0xf)
    }
  }
  return ASCII_DECODER.decode(escaped.subarray(0, length))
}

/**
 * Node gives each byte of a URL as one character, so unescaped UTF-8 must still be decoded. A mock
 * or a Lambda event gives real text, which is no valid UTF-8 when read as bytes, and so stays.
 */
export function escapeUrlBytes(url: string): string {
  return url.replace(/[\x80-\xff]+/g, (run) => {
    const bytes = Uint8Array.from(run, (character) => character.charCodeAt(0))
    return decode(escapeBytes(bytes)) ?? run
  })
}

/** The value of a pair whose name or value is invalid in its charset. */
class UndecodablePair extends Undecodable {
  readonly part: 'name' | 'value'

  constructor(part: 'name' | 'value', { name }: Charset) {
    super(part === 'name' ? `has a name that is not valid ${name}` : `is not valid ${name}`)
    this.part = part
  }
}

export type Pair = readonly [name: string, value: string | UndecodablePair]

export function isUndecodablePair(pair: Pair): pair is readonly [string, UndecodablePair] {
  return pair[1] instanceof UndecodablePair
}

// Once decoded, these would be taken for a `&`, a `=`, or a space that is to be ignored.
const ESCAPED_SYNTAX = /%26|%3d|&(?:[ +]|%20)/i

/** Calls `visit` with each decoded pair of a query or form, without holding them all in memory. */
export function eachPair(form: string, charset: Charset, visit: (pair: Pair) => void): void {
  const spaced = replaceEach(form, /\+/g, ' ')
  // To decode a form at once is much faster, so that is done wherever it is the same.
  const decoded = charset.isUtf8 && !ESCAPED_SYNTAX.test(form) ? decode(spaced) : undefined
  const text = decoded ?? spaced
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    // Rails ignores the spaces after a `&`, but not a `+`.
    while (decoded === undefined && start > 0 && form[start] === ' ') start++
    end = text.indexOf('&', start)
    if (end === -1) end = text.length
    if (end === start) continue
    const pair = splitPair(text.slice(start, end))
    visit(decoded === undefined ? decodePair(pair, charset) : pair)
  }
}

/** The decoded pairs of a query or form. Throws at the first that is past `limit`. */
export function pairsIn(form: string, charset: Charset, limit: number): Pair[] {
  const pairs: Pair[] = []
  eachPair(form, charset, (pair) => {
    if (pairs.push(pair) > limit) throw tooManyPairs(limit)
  })
  return pairs
}

function splitPair(pair: string): [name: string, value: string] {
  const equals = pair.indexOf('=')
  return equals === -1 ? [pair, ''] : [pair.slice(0, equals), pair.slice(equals + 1)]
}

function decodePair([sentName, sentValue]: [string, string], charset: Charset): Pair {
  const name = decodeIn(charset, sentName)
  if (name === undefined) return [decodeAscii(sentName), new UndecodablePair('name', charset)]
  return [name, decodeIn(charset, sentValue) ?? new UndecodablePair('value', charset)]
}
