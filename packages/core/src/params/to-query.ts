import { isBlob, isBytes, isDate } from '../data/platform'
import { UploadedFile } from '../data/uploaded-file'
import { isPlainObject, type PlainObject } from '../data/values'
import type { Path } from '../errors'
import { nameBudget } from './name-budget'

/** A field's name as it is written, and how long it is before escaping. */
interface Name {
  readonly escaped: string
  readonly length: number
  readonly isInList: boolean
}

/** Rails' `to_query`: sorted, except inside lists, where the order is what keeps rows apart. */
export function toQuery(root: PlainObject, namespace: string, path: Path): string {
  const spend = nameBudget(path)

  const ofObject = (object: PlainObject, name: Name): string => {
    const isBare = object === root && namespace === ''
    const parts = Object.keys(object).map((key) =>
      ofValue(object[key], isBare ? nameOf(key) : bracketed(name, key)),
    )
    return join(name.isInList ? parts : parts.sort())
  }

  const ofValue = (value: unknown, name: Name): string => {
    spend(name.length)
    if (isPlainObject(value)) return ofObject(value, name)
    if (!Array.isArray(value)) {
      return value === null ? name.escaped : `${name.escaped}=${encode(textOf(value))}`
    }
    const inner = bracketed(name, '')
    return join(value.map((item) => ofValue(item, inner)))
  }

  return ofObject(root, nameOf(namespace))
}

function nameOf(text: string): Name {
  return { escaped: encode(text), length: text.length, isInList: text.includes('[]') }
}

function bracketed({ escaped, length, isInList }: Name, key: string): Name {
  const step = `[${key}]`
  return {
    escaped: `${escaped}%5B${encode(key)}%5D`,
    length: length + step.length,
    isInList: isInList || step.includes('[]'),
  }
}

function join(parts: readonly string[]): string {
  return parts.length === 1 ? (parts[0] as string) : parts.filter((part) => part !== '').join('&')
}

function textOf(value: unknown): string {
  if (isDate(value)) return value.toJSON() ?? ''
  if (isBytes(value)) return new TextDecoder().decode(value)
  // A browser, too, sends only a file's name in a query.
  if (value instanceof UploadedFile || isBlob(value)) return (value as { name?: string }).name ?? ''
  return String(value)
}

const UNRESERVED = /^[\w.~-]*$/

// `URLSearchParams` copes with half a surrogate pair, where `encodeURIComponent` throws. It
// differs from Ruby's `CGI.escape` in two characters.
function encode(text: string): string {
  if (UNRESERVED.test(text)) return text
  return new URLSearchParams([['', text]])
    .toString()
    .slice(1)
    .replaceAll('*', '%2A')
    .replaceAll('%7E', '~')
}
