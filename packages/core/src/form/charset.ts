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

// The web reads these labels as windows-1252, which would let any byte pass.
const ASCII_LABEL = /^(?:(?:us-)?ascii|ansi_x3\.4-1968)$/i
const NOT_ASCII = /\P{ASCII}/u
// What the web makes of the bytes that a Windows code page leaves unassigned.
const C1_CONTROL = /[\x80-\x9f]/

/** Throws a 415 for a name that the platform has no decoder for. */
export function charsetNamed(name: string): Charset {
  const encoding = encodingOf(name)
  const codePage = encoding.startsWith('windows-') ? C1_CONTROL : undefined
  const invalid = ASCII_LABEL.test(name.trim()) ? NOT_ASCII : codePage
  const isUtf8 = encoding === 'utf-8'
  let decoder = strictDecoder(encoding)
  return {
    name: printable(name),
    isUtf8,
    decode(bytes: Uint8Array): string | undefined {
      try {
        // Unless streaming, some versions of Node read windows-1252 as ISO 8859-1, and lose `€`.
        const text = decoder.decode(bytes, { stream: !isUtf8 }) + decoder.decode()
        return invalid?.test(text) ? undefined : text
      } catch {
        // One that failed in the middle of a stream may still hold its bytes.
        decoder = strictDecoder(encoding)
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

function strictDecoder(encoding: string): InstanceType<typeof TextDecoder> {
  return new TextDecoder(encoding, { fatal: true, ignoreBOM: true })
}

const MARKS: readonly [name: string, mark: readonly number[]][] = [
  ['UTF-8', [0xef, 0xbb, 0xbf]],
  ['UTF-16LE', [0xff, 0xfe]],
  ['UTF-16BE', [0xfe, 0xff]],
]

/** The encoding that a byte-order mark states, and the bytes after the mark. */
export function splitMark(bytes: Uint8Array): [name: string | undefined, rest: Uint8Array] {
  const found = MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))
  return found ? [found[0], bytes.subarray(found[1].length)] : [undefined, bytes]
}
