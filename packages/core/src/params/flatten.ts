import { own, put } from '../data/keys'
import { isBlob, isBytes, isDate } from '../data/platform'
import { TEXT, tag, tagsOf } from '../data/tags'
import { UploadedFile } from '../data/uploaded-file'
import { isPlainObject, type PlainObject } from '../data/values'
import { malformed, type Path, tooDeep } from '../errors'
import { printable } from '../format'
import { type Walk, withWalk } from '../report/walk'
import { type Entry, entriesOf, isObjectOrParams } from './copying'
import { Store } from './store'

/** Joins nested keys. Lists and empty objects stay whole, so that `unflatten` can undo it. */
export function flatten(root: unknown, separator: string, walk: Walk): PlainObject {
  assertSeparator(separator)
  const flat: PlainObject = {}
  const spend = nameBudget(walk.scope.path)
  const visit = (entries: Entry[], prefix: string): void => {
    for (const [key, value] of entries) {
      const name = prefix + key
      spend(name.length)
      walk.path.push(key)
      const children = isObjectOrParams(value) ? entriesOf(value, walk) : undefined
      if (children?.length) visit(children, name + separator)
      else if (Object.hasOwn(flat, name)) throw collision(name, walk.path)
      else put(flat, name, children ? tag({}, tagsOf(value)) : value)
      walk.path.pop()
    }
  }
  visit(entriesOf(root, walk), '')
  return flat
}

export function fromFlat(flat: Store, separator: string): Store {
  const { scope, permitted } = flat
  const entries = withWalk(scope, (walk) => entriesOf(flat.data(), walk))
  const nested = unflatten(entries, separator, scope.settings.limits.depth)
  return new Store(tag(nested, tagsOf(flat.snapshot()) & TEXT), scope, permitted)
}

/** Splits joined keys. An unsafe step stays an own key, for whatever reads the result to drop. */
function unflatten(entries: Entry[], separator: string, depth: number): PlainObject {
  assertSeparator(separator)
  const root: PlainObject = {}
  const branches = new Set<unknown>()
  for (const [name, value] of entries) {
    const steps = name.split(separator, depth + 1)
    if (steps.length > depth) throw tooDeep(steps, depth)
    let branch = root
    for (const [at, step] of steps.entries()) {
      const isLast = at === steps.length - 1
      const held = own(branch, step)
      if (held !== undefined && (isLast || !branches.has(held))) {
        throw collision(steps.slice(0, at + 1).join(separator), [name])
      }
      const next = isLast ? value : (held ?? {})
      put(branch, step, next)
      if (!isLast) branches.add(next)
      branch = next as PlainObject
    }
  }
  return root
}

function collision(name: string, path: readonly (string | number)[]): Error {
  return malformed(`two keys collide at "${printable(name)}"`, path)
}

function assertSeparator(separator: unknown): void {
  if (typeof separator !== 'string' || separator === '') {
    throw new TypeError('The separator must be a string of at least one character')
  }
}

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

const MOST_CHARACTERS = 8_000_000

/**
 * Counts the names that are joined from paths. Each repeats its parents' keys, so one long key
 * over many short ones would turn a small body into gigabytes.
 */
function nameBudget(path: Path): (characters: number) => void {
  let spent = 0
  return (characters) => {
    spent += characters
    if (spent <= MOST_CHARACTERS) return
    throw malformed(`the joined keys pass the limit of ${MOST_CHARACTERS} characters`, path)
  }
}
