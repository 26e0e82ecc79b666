import type { Path } from '../errors/issue'
import { isBlob, isBytes, isDate } from '../input/platform'
import { UploadedFile } from '../input/uploaded-file'
import { isPlainObject, type PlainObject } from '../input/values'
import { nameBudget } from './name-budget'

/** Rails' `to_query`: sorted, except inside lists, where the order is what keeps rows apart. */
export function toQuery(root: PlainObject, namespace: string, path: Path): string {
  const counted = nameBudget(path)

  const ofObject = (object: PlainObject, name: string): string => {
    const parts = Object.entries(object).map(([key, value]) =>
      ofValue(value, object === root && name === '' ? key : `${name}[${key}]`),
    )
    return join(name.includes('[]') ? parts : parts.sort())
  }

  const ofValue = (value: unknown, name: string): string => {
    counted(name)
    if (isPlainObject(value)) return ofObject(value, name)
    if (Array.isArray(value)) return join(value.map((item) => ofValue(item, `${name}[]`)))
    return value === null ? encode(name) : `${encode(name)}=${encode(textOf(value))}`
  }

  return ofObject(root, namespace)
}

function join(parts: readonly string[]): string {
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
