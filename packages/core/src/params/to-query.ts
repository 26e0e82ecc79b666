import { isBlob, isBytes, isDate } from '../input/platform'
import { UploadedFile } from '../input/uploaded-file'
import { isPlainObject, type PlainObject } from '../input/values'

/** Rails' `to_query`: sorted, except inside lists, where the order is what keeps rows apart. */
export function toQuery(object: PlainObject, namespace: string | undefined): string {
  const parts = Object.entries(object)
    .map(([key, value]) => pairsOf(value, namespace ? `${namespace}[${key}]` : key))
    .filter((part) => part !== '')
  return (namespace?.includes('[]') ? parts : parts.sort()).join('&')
}

function pairsOf(value: unknown, name: string): string {
  if (isPlainObject(value)) return toQuery(value, name)
  if (value === null) return encode(name)
  if (!Array.isArray(value)) return `${encode(name)}=${encode(textOf(value))}`
  const parts = value.map((item) => pairsOf(item, `${name}[]`))
  return parts.filter((part) => part !== '').join('&')
}

function textOf(value: unknown): string {
  if (isDate(value)) return value.toJSON() ?? ''
  if (isBytes(value)) return new TextDecoder().decode(value)
  // A browser, too, sends only a file's name in a query.
  if (value instanceof UploadedFile || isBlob(value)) return (value as { name?: string }).name ?? ''
  return String(value)
}

// `URLSearchParams` copes with half a surrogate pair, where `encodeURIComponent` throws. It
// differs from Ruby's `CGI.escape` in two characters.
function encode(text: string): string {
  return new URLSearchParams([['', text]])
    .toString()
    .slice(1)
    .replaceAll('*', '%2A')
    .replaceAll('%7E', '~')
}
