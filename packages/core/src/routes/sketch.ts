import { INDEX, isUnsafe } from '../data/keys'
import { isText, tagsOf, untag } from '../data/tags'
import { NO_FILE, UploadedFile } from '../data/uploaded-file'
import { eachItem, isPlainObject, isScalar, type PlainObject, Undecodable } from '../data/values'
import { escapeText } from '../format'

/** Every kind of value that was seen in one place of the data. */
export class Kinds {
  /** As a filter spells them. `ANY` stands for a scalar that no type takes. */
  scalars: readonly string[] = []
  hasNull = false
  item: Kinds | undefined
  fields: Map<string, Kinds> | undefined
}

export const ANY = 'nullable()'
/** `String` is first, as in an `either` it leaves text as it was sent. */
export const TYPES: readonly string[] = ['String', 'Number', 'Boolean', 'UploadedFile']

// In characters of the printed declaration, which these bound along with the memory.
const BUDGET = 3000
const KIND_COST = 14
export const LONGEST_KEY = 200
export const DEEPEST = 100

/**
 * The keys and kinds of some data, without its values. A key that doesn't fit the budget is left
 * out whole: a declaration drops a key that it lacks, but refuses a kind that it lacks.
 */
export class Sketch {
  root = new Kinds()
  isComplete = true
  #budget = BUDGET

  copy(): Sketch {
    const copy = new Sketch()
    copy.root = copyOf(this.root)
    copy.isComplete = this.isComplete
    copy.#budget = this.#budget
    return copy
  }

  add(data: unknown, text: boolean): this {
    this.#note(this.root, data, text, 0)
    return this
  }

  /** False if the value could not be noted. */
  #note(kinds: Kinds, sent: unknown, inText: boolean, depth: number): boolean {
    const value = untag(sent)
    const text = isText(tagsOf(sent), inText)
    if (value === undefined) return true
    if (value === null) {
      if (!kinds.hasNull) this.#budget -= KIND_COST
      kinds.hasNull = true
      return true
    }
    if (Array.isArray(value)) return this.#noteList(kinds, value, text, depth)
    if (isPlainObject(value)) {
      if (text && depth > 0 && isIndexed(value)) {
        return this.#noteList(kinds, Object.values(value), text, depth)
      }
      return this.#noteObject(kinds, value, text, depth)
    }
    const type = typeOf(value)
    if (type === undefined) return false
    if (!kinds.scalars.includes(type)) {
      this.#budget -= KIND_COST
      kinds.scalars = [...kinds.scalars, type]
    }
    return true
  }

  #noteList(kinds: Kinds, list: readonly unknown[], text: boolean, depth: number): boolean {
    if (depth >= DEEPEST) return false
    if (kinds.item === undefined) this.#budget -= KIND_COST
    kinds.item ??= new Kinds()
    const { item } = kinds
    let fits = true
    eachItem(list, (sent) => {
      fits &&= this.#note(item, sent, text, depth + 1)
    })
    return fits
  }

  #noteObject(kinds: Kinds, object: PlainObject, text: boolean, depth: number): boolean {
    if (depth >= DEEPEST) return false
    kinds.fields ??= new Map()
    for (const key of Object.keys(object)) {
      const value = object[key]
      if (value === undefined || isUnsafe(key, value)) continue
      const field = kinds.fields.get(key) ?? this.#open(kinds.fields, key)
      const before = this.#budget
      const fits = field !== undefined && field !== LEFT_OUT
      if (fits && this.#note(field, value, text, depth + 1) && this.#keeps(field, before)) continue
      this.isComplete = false
      if (fits) kinds.fields.set(key, LEFT_OUT)
    }
    return true
  }

  /** A key that went over the budget goes, unless it is an object that left out keys of its own. */
  #keeps(field: Kinds, before: number): boolean {
    if (this.#budget >= 0 || this.#budget === before) return true
    let inner = field
    while (inner.item !== undefined && inner.fields === undefined) inner = inner.item
    return inner.fields !== undefined && this.#budget > -BUDGET / 4
  }

  #open(fields: Map<string, Kinds>, key: string): Kinds | undefined {
    if (this.#budget <= 0 || key.length > LONGEST_KEY) return undefined
    const field = new Kinds()
    this.#budget -= escapeText(key).length + 6
    fields.set(key, field)
    return field
  }
}

/** Holds the place of a key that was given up, so that a later row doesn't bring it back. */
const LEFT_OUT = new Kinds()

/** Whether no value was seen here, as among the items of an empty list. */
export function isUnseen({ scalars, hasNull, item, fields }: Kinds): boolean {
  return scalars.length === 0 && !hasNull && item === undefined && fields === undefined
}

export function fieldsOf({ fields }: Kinds): [string, Kinds][] {
  return [...(fields ?? [])].filter(([, field]) => field !== LEFT_OUT)
}

/** The path of every key, without the steps into lists. */
export function keyPaths(kinds: Kinds, path: readonly string[] = []): (readonly string[])[] {
  const own = fieldsOf(kinds).flatMap(([key, field]) => [
    [...path, key],
    ...keyPaths(field, [...path, key]),
  ])
  return kinds.item ? [...own, ...keyPaths(kinds.item, path)] : own
}

/** Whether the test holds for these kinds, or for any inside them. */
export function someKinds(kinds: Kinds, test: (kinds: Kinds) => boolean): boolean {
  if (test(kinds) || (kinds.item && someKinds(kinds.item, test))) return true
  return fieldsOf(kinds).some(([, field]) => someKinds(field, test))
}

function copyOf(kinds: Kinds): Kinds {
  if (kinds === LEFT_OUT) return kinds
  const { scalars, hasNull, item, fields } = kinds
  return {
    scalars,
    hasNull,
    item: item && copyOf(item),
    fields: fields && new Map([...fields].map(([key, field]) => [key, copyOf(field)])),
  }
}

function isIndexed(object: PlainObject): boolean {
  const keys = Object.keys(object)
  return keys.length > 0 && keys.every((key) => INDEX.test(key))
}

function typeOf(value: unknown): string | undefined {
  if (typeof value === 'string') return 'String'
  if (typeof value === 'boolean') return 'Boolean'
  if (Number.isFinite(value)) return 'Number'
  if (value === NO_FILE || value instanceof UploadedFile) return 'UploadedFile'
  return isScalar(value) && !(value instanceof Undecodable) ? ANY : undefined
}
