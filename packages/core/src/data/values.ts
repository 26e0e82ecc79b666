import { isBlob, isBytes, isDate, type WebBlob } from './platform'
import { NO_FILE, UploadedFile } from './uploaded-file'

/**
 * What a bare key such as `'name'` permits.
 *
 * @example
 * const name: Scalar = params.expect('name')
 */
export type Scalar =
  string | number | bigint | boolean | null | Date | Uint8Array | WebBlob | UploadedFile

export type PlainObject = Record<string, unknown>

/** The data of a request without a body. A schema that refuses it may take `undefined` instead. */
export const NOTHING_SENT: PlainObject = Object.freeze({})

/** Replaces a value that can't be decoded. It causes an error only if it is declared or read. */
export class Undecodable {
  /** What follows the path in the message: `is not valid UTF-8`. */
  readonly cause: string

  constructor(cause: string) {
    this.cause = cause
  }
}

export function isScalar(value: unknown): value is Scalar {
  const type = typeof value
  if (type !== 'object') {
    return type === 'string' || type === 'number' || type === 'boolean' || type === 'bigint'
  }
  if (value === null || value instanceof UploadedFile) return true
  if (Array.isArray(value) || isPlainObject(value)) return false
  return isDate(value) || isBytes(value) || isBlob(value)
}

/**
 * An object that is no instance of a class. It may lack a prototype, or come from another realm.
 */
export function isPlainObject(value: unknown): value is PlainObject {
  if (typeof value !== 'object' || value === null) return false
  if (value.constructor === Object) return true
  let prototype: object | null = Object.getPrototypeOf(value)
  while (prototype !== null && prototype !== Object.prototype) {
    const parent: object | null = Object.getPrototypeOf(prototype)
    if (parent !== null && Object.hasOwn(prototype, 'constructor')) return false
    prototype = parent
  }
  return true
}

export type Branch = PlainObject | unknown[]

export function isBranch(value: unknown): value is Branch {
  return typeof value === 'object' && (Array.isArray(value) || isPlainObject(value))
}

export function isAbsent(value: unknown): boolean {
  return value === undefined || value === NO_FILE
}

// Unicode's white space is Ruby's, and differs from `\s` in U+0085 and U+FEFF.
const NOT_BLANK = /\P{White_Space}/u

/** Rails' `blank?`, except that `false` is a value, as it is for `require`. */
export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return !startsWithVisibleAscii(value) && !NOT_BLANK.test(value)
  if (typeof value !== 'object') return value === undefined
  if (value === null) return true
  if (Array.isArray(value)) return value.length === 0
  return isPlainObject(value) && Object.keys(value).length === 0
}

function startsWithVisibleAscii(text: string): boolean {
  const first = text.charCodeAt(0)
  return first > 0x20 && first < 0x7f
}

/** Names the kind of a value for a message, which must never show the value itself. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  if (typeof value === 'string' || value instanceof Undecodable) return 'a string'
  if (typeof value === 'number') return 'a number'
  if (typeof value !== 'object') return `a ${typeof value}`
  if (Array.isArray(value)) return 'a list'
  if (isPlainObject(value)) return 'an object'
  if (value instanceof UploadedFile || isBlob(value)) return 'a file'
  if (isDate(value)) return 'a date'
  return isBytes(value) ? 'bytes' : 'an instance of a class'
}

/** Return this from the callback of `eachItem` to stop early. */
export const STOP = Symbol('stop')

/** Visits the items that exist. A sparse list may claim a length in the billions. */
export function eachItem(
  list: readonly unknown[],
  visit: (item: unknown, index: number) => unknown,
  from = 0,
): void {
  for (let index = from; index < list.length; index++) {
    if (!Object.hasOwn(list, index)) {
      eachAfterHole(list, visit, index)
      return
    }
    if (visit(list[index], index) === STOP) return
  }
}

function eachAfterHole(
  list: readonly unknown[],
  visit: (item: unknown, index: number) => unknown,
  hole: number,
): void {
  for (const key of Object.keys(list)) {
    if (Number(key) > hole && visit(list[Number(key)], Number(key)) === STOP) return
  }
}

export function itemsOf(list: readonly unknown[]): unknown[] {
  const items: unknown[] = []
  eachItem(list, (item) => items.push(item))
  return items
}
