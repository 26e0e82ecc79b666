import { Damaged } from '../data/values'
import type { Charset } from './charset'

const PERCENT = 0x25
const PLUS = 0x2b
const SPACE = 0x20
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

const STRAY_PERCENT = /%(?![\da-f]{2})/gi
// Never ends inside an escape.
const SLICE = /.{1,4096}[\da-f]{0,2}/gis

/** Decodes one name or value of a form, or gives `undefined` for invalid UTF-8. */
export function decode(text: string): string | undefined {
  const spaced = text.includes('+') ? text.replace(/\+/g, ' ') : text
  if (!spaced.includes('%')) return spaced
  return INVALID_UTF8.test(spaced) ? undefined : decodeURIComponent(escapeStrayPercents(spaced))
}

/** The `%` of `50%` stands for itself. In slices, as one `replace` holds all its matches at once. */
function escapeStrayPercents(text: string): string {
  if (text.search(STRAY_PERCENT) === -1) return text
  return text.replace(SLICE, (slice) => slice.replace(STRAY_PERCENT, '%25'))
}

/** Decodes the ASCII escapes of a name whose other escapes are invalid, so that it can be nested. */
function decodeAscii(text: string): string {
  const escapeHighBytes = (slice: string): string => slice.replace(/%(?=[89a-f])/gi, '%25')
  return decode(text.replace(SLICE, escapeHighBytes)) as string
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
      bytes[length++] = code === PLUS ? SPACE : code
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
export class Undecodable extends Damaged {
  readonly part: 'name' | 'value'

  constructor(part: 'name' | 'value', { name }: Charset) {
    super(part === 'name' ? `has a name that is not valid ${name}` : `is not valid ${name}`)
    this.part = part
  }
}

export type Pair = readonly [name: string, value: string | Undecodable]

/** The decoded pairs of a query or form. It stops after the first pair that is past `limit`. */
export function pairsIn(form: string, charset: Charset, limit: number): Pair[] {
  const pairs: Pair[] = []
  for (let start = 0, end = 0; start < form.length && pairs.length <= limit; start = end + 1) {
    // Rails ignores the spaces after a `&`.
    while (start > 0 && form[start] === ' ') start++
    end = form.indexOf('&', start)
    if (end === -1) end = form.length
    if (end > start) pairs.push(decodePair(form.slice(start, end), charset))
  }
  return pairs
}

function decodePair(pair: string, charset: Charset): Pair {
  const equals = pair.indexOf('=')
  const sentName = equals === -1 ? pair : pair.slice(0, equals)
  const name = decodeIn(charset, sentName)
  if (name === undefined) return [decodeAscii(sentName), new Undecodable('name', charset)]
  const value = decodeIn(charset, pair.slice(sentName.length + 1))
  return [name, value ?? new Undecodable('value', charset)]
}
