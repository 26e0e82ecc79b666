import { malformed } from '../errors'
import { printable } from '../format'

/** A character encoding, read strictly. */
export interface Charset {
  /** As the client spelled it, safe to put in a message. */
  readonly name: string
  readonly isUtf8: boolean
  /** The text, or `undefined` if the bytes are not valid in this encoding. */
  decode(bytes: Uint8Array): string | undefined
}

// `TextDecoder` reads these labels as windows-1252, which would let any byte pass.
const ASCII_LABEL = /^(?:(?:us-)?ascii|ansi_x3\.4-1968)$/i
const NOT_ASCII = /\P{ASCII}/u

const C1_CONTROL = /[\x80-\x9f]/
const C1_OR_PRIVATE_USE = /[\x80-\x9f\ue000-\uf8ff]/
// Node reads each of these three as another of them, as IBM's code pages do.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const SWAPPED_CONTROL = /[\x1a\x1c\x7f]/

/**
 * The wrong characters that a decoder gives, in place of an error, for bytes that it can't read.
 * Node's decoders lack most Korean syllables, and the Hong Kong characters of Big5.
 */
function misreadingsIn(encoding: string): RegExp | undefined {
  if (/^(?:euc-kr|big5|windows-)/.test(encoding)) return C1_OR_PRIVATE_USE
  if (encoding === 'shift_jis' || encoding === 'ibm866') return SWAPPED_CONTROL
  return encoding === 'euc-jp' ? C1_CONTROL : undefined
}

/** Throws a 415 for a name that the platform has no decoder for. */
export function charsetNamed(name: string): Charset {
  const encoding = encodingOf(name)
  const invalid = ASCII_LABEL.test(name.trim()) ? NOT_ASCII : misreadingsIn(encoding)
  const isUtf8 = encoding === 'utf-8'
  let decoder: InstanceType<typeof TextDecoder> | undefined
  return {
    name: printable(name),
    isUtf8,
    decode(bytes: Uint8Array): string | undefined {
      decoder ??= new TextDecoder(encoding, { fatal: true, ignoreBOM: true })
      try {
        // Unless streaming, some versions of Node read windows-1252 as ISO 8859-1, and lose `€`.
        const text = decoder.decode(bytes, { stream: !isUtf8 }) + decoder.decode()
        return invalid?.test(text) ? undefined : text
      } catch {
        // A decoder that failed in the middle of a stream may still hold its bytes.
        decoder = undefined
        return undefined
      }
    },
  }
}

export const UTF_8: Charset = charsetNamed('UTF-8')

function encodingOf(name: string): string {
  try {
    const { encoding } = new TextDecoder(name)
    // The standard has one decoder for both, but Node's own for GBK accepts stray bytes.
    return encoding === 'gbk' ? 'gb18030' : encoding
  } catch {
    throw malformed(`the body's charset "${printable(name)}" is not supported`, [], 415)
  }
}

export function isUtf16(name: string): boolean {
  return /^(?:utf-?16|ucs-2|unicode$)/i.test(name)
}

/** A bare `UTF-16` doesn't say which byte comes first, but text that begins in ASCII does. */
export function utf16For(name: string, bytes: Uint8Array): Charset {
  if (/[lb]e$/i.test(name)) return charsetNamed(name)
  return charsetNamed(bytes[0] === 0 ? 'UTF-16BE' : 'UTF-16LE')
}

const BYTE_ORDER_MARKS: readonly [name: string, mark: readonly number[]][] = [
  ['UTF-8', [0xef, 0xbb, 0xbf]],
  ['UTF-16LE', [0xff, 0xfe]],
  ['UTF-16BE', [0xfe, 0xff]],
]

/** The encoding that a byte-order mark states, and the bytes after the mark. */
export function splitMark(bytes: Uint8Array): [name: string | undefined, rest: Uint8Array] {
  const found = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))
  return found ? [found[0], bytes.subarray(found[1].length)] : [undefined, bytes]
}
