import type { Charset } from './charset'
import { decode, decodeAscii, escapeBytes } from './decode'
import { Damaged } from './values'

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
