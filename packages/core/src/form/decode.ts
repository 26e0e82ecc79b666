import { Damaged } from '../data/values'
import type { Charset } from './charset'

const PLUS = 0x2b
const PERCENT = 0x25
const SPACE = 0x20
const MOST_ARGUMENTS = 4096
/** By how many bytes follow the first. */
const LEAST_POINTS: readonly number[] = [0, 0x80, 0x800, 0x10000]

/** Decodes one name or value of a query, or gives `undefined` for invalid UTF-8. */
export function decode(source: string, start: number, end: number): string | undefined {
  let decoded = ''
  let copied = start
  for (let at = start; at < end; at++) {
    const code = source.charCodeAt(at)
    if (code === PLUS) {
      decoded += `${source.slice(copied, at)} `
      copied = at + 1
    } else if (code === PERCENT && at + 2 < end) {
      const byte = byteAt(source, at)
      if (byte >= 0x80) return decodeUtf8(source, start, end)
      if (byte < 0) continue
      decoded += source.slice(copied, at) + String.fromCharCode(byte)
      at += 2
      copied = at + 1
    }
  }
  return decoded + source.slice(copied, end)
}

function hexDigit(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30
  const lower = code | 0x20
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : -1
}

/** The byte of the escape that starts here. It is negative if the digits are none. */
function byteAt(source: string, at: number): number {
  return (hexDigit(source.charCodeAt(at + 1)) << 4) | hexDigit(source.charCodeAt(at + 2))
}

/** Not `decodeURIComponent`, which is slow to call, and far slower when it throws. */
function decodeUtf8(source: string, start: number, end: number): string | undefined {
  let decoded = ''
  let units: number[] = []
  for (let at = start; at < end; at++) {
    const code = source.charCodeAt(at)
    let point = code === PERCENT && at + 2 < end ? byteAt(source, at) : -1
    if (point < 0) point = code === PLUS ? SPACE : code
    else if (point < 0x80) at += 2
    else {
      const following = point < 0xe0 ? 1 : point < 0xf0 ? 2 : 3
      point = sequenceAt(source, at, end, point, following)
      if (point < 0) return undefined
      at += 3 * following + 2
    }
    if (point <= 0xffff) units.push(point)
    else units.push(0xd7c0 + (point >> 10), 0xdc00 | (point & 0x3ff))
    if (units.length < MOST_ARGUMENTS) continue
    decoded += String.fromCharCode(...units)
    units = []
  }
  return decoded + String.fromCharCode(...units)
}

/** The code point of the escapes that start here, or -1 if UTF-8 doesn't allow them. */
function sequenceAt(
  source: string,
  start: number,
  end: number,
  lead: number,
  following: number,
): number {
  if (lead < 0xc0 || lead > 0xf4 || start + 3 * following + 2 >= end) return -1
  let point = lead & (0x3f >> following)
  for (let at = start + 3; at <= start + 3 * following; at += 3) {
    const byte = source.charCodeAt(at) === PERCENT ? byteAt(source, at) : -1
    if (byte < 0x80 || byte > 0xbf) return -1
    point = (point << 6) | (byte & 0x3f)
  }
  const isOverlong = point < (LEAST_POINTS[following] as number)
  return isOverlong || point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff) ? -1 : point
}

/** Decodes all but the high bytes, for a name that is not valid UTF-8. */
export function decodeAscii(text: string): string {
  return text.replaceAll('+', ' ').replace(/%[0-7][\da-f]/gi, decodeURIComponent)
}

/** Node reads a request line byte by byte, but a mock or a Lambda event gives a URL as text. */
export function escapeUrlBytes(url: string): string {
  return url.replace(/[\x80-\xff]+/g, (run) => {
    const escaped = escapeBytes(run)
    return decodeUtf8(escaped, 0, escaped.length) ?? run
  })
}

/** Escapes the high bytes of text that was read byte by byte, so that they decode as UTF-8. */
export function escapeBytes(bytes: string): string {
  return bytes.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`)
}

export type Pair = readonly [name: string, value: string | Damaged]

/** The hidden field that a browser fills in with its page's encoding. */
export const CHARSET_FIELD = '_charset_'

const PAIR = /([^&]*)(?:& *|$)/g
const CHARSET_PAIR = /(?:^|&)_charset_=([\w.:-]+)(?:&|$)/
// ASCII counts too, as the second byte of a character may be a letter that needs no escape.
const ESCAPED_RUN = /\p{ASCII}+/gu
const HIGH_OR_SHIFT = /%(?:[89a-f][\da-f]|1b)/i

export function charsetFieldOf(form: string): string | undefined {
  return CHARSET_PAIR.exec(form)?.[1]
}

/** A form's bytes as text, with every byte outside ASCII escaped. */
export function escapedForm(bytes: Uint8Array): string {
  return escapeBytes(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1'))
}

/** The pairs of a form whose escapes are bytes of `charset`, split as `nestQuery` splits them. */
export function* pairsIn(form: string, charset: Charset): Iterable<Pair> {
  const damagedValue = new Damaged(`is not valid ${charset.name}`)
  const damagedName = new Damaged(`has a name that is not valid ${charset.name}`)
  for (const [, pair = ''] of form.matchAll(PAIR)) {
    if (pair === '') continue
    const equals = pair.indexOf('=')
    const sentName = equals === -1 ? pair : pair.slice(0, equals)
    const sentValue = pair.slice(sentName.length + 1)
    const name = unescaped(sentName, charset)
    if (name === undefined) yield [decodeAscii(sentName), damagedName]
    else yield [name, unescaped(sentValue, charset) ?? damagedValue]
  }
}

function unescaped(text: string, charset: Charset): string | undefined {
  if (charset.isUtf8 || !HIGH_OR_SHIFT.test(text)) return decode(text, 0, text.length)
  let isValid = true
  const decoded = text.replace(ESCAPED_RUN, (run) => {
    const piece = isValid ? charset.decode(bytesOf(run)) : undefined
    isValid = piece !== undefined
    return piece ?? ''
  })
  return isValid ? decoded : undefined
}

function bytesOf(escaped: string): Uint8Array {
  const byte = (_: string, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16))
  return Buffer.from(escaped.replaceAll('+', ' ').replace(/%([\da-f]{2})/gi, byte), 'latin1')
}
