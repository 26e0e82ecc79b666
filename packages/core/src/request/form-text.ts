import { malformed } from '../errors/malformed'
import { type Charset, charsetNamed, splitMark } from '../input/charset'
import { charsetFieldOf, escapedForm } from '../input/encoded-form'
import { typeParameter } from './content-type'
import type { Message } from './framework'

export const UTF_8 = 'UTF-8'

/** A form that is still escaped, and the encoding that it states for its escapes. */
export interface FormText {
  readonly text: string
  readonly charset: string
}

/** The encoding is that of a byte-order mark, the header or a `_charset_` field, or else UTF-8. */
export function formText(message: Message, body: string | Uint8Array): FormText {
  const stated = typeParameter(message, 'charset')
  if (typeof body === 'string') return inCharset(body.replace(/^\uFEFF/, ''), stated)
  const [marked, bytes] = splitMark(body)
  const name = marked ?? stated
  if (name === undefined || !isUtf16(name)) return inCharset(escapedForm(bytes), name)
  const text = utf16For(name, bytes).decode(bytes)
  if (text === undefined) throw malformed(`the form is not valid ${charsetNamed(name).name}`)
  return inCharset(text, name)
}

function inCharset(text: string, stated: string | undefined): FormText {
  const name = stated ?? charsetFieldOf(text) ?? UTF_8
  // As in a browser, a form on a UTF-16 page escapes its values as UTF-8.
  return { text, charset: isUtf16(name) ? UTF_8 : name }
}

export function isUtf16(name: string): boolean {
  return /^(?:utf-?16|ucs-2|unicode$)/i.test(name)
}

/** A bare `UTF-16` doesn't say which byte comes first, but text that begins in ASCII does. */
export function utf16For(name: string, bytes: Uint8Array): Charset {
  if (/[lb]e$/i.test(name)) return charsetNamed(name)
  return charsetNamed(bytes[0] === 0 ? 'UTF-16BE' : 'UTF-16LE')
}
