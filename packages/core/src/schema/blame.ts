import { fromEntries } from '../data/keys'
import { isPlainObject } from '../data/values'
import type { Path } from '../errors'
import { sizeOf } from './plain'
import type { StandardIssue } from './standard'

// Tells the throws that a client can cause in a stock schema from those of the app's own code.

/** Less than this can't fill the stack, whether as items, as nesting or as a pattern's input. */
const FILLS_THE_STACK = 2000

/** The issue that a throw amounts to, if the value alone explains it. */
export function issueBehind(cause: unknown, value: unknown): StandardIssue | undefined {
  const message = String((cause as Partial<Error> | undefined)?.message)
  if (message.startsWith('Unmergable intersection')) {
    return { message: 'Invalid input: the sides of an intersection read it differently' }
  }
  const isOverflow = message.includes('Maximum call stack size exceeded')
  if (isOverflow && sizeOf(value, (text) => text.length + 1) >= FILLS_THE_STACK) {
    return { message: 'Invalid input: too large or too deeply nested to be checked' }
  }
  return undefined
}

export function isTypeError(cause: unknown): boolean {
  // By name, as it may come from another realm.
  return (cause as Partial<Error> | undefined)?.name === 'TypeError'
}

/**
 * Libraries take every object to have a working `toString` or `constructor`, which a client can
 * shadow. Gives the data without such keys and the path of the first, if there is one.
 */
export function unshadowed(data: unknown): { value: unknown; path: Path } | undefined {
  const path: (string | number)[] = []
  let first: Path | undefined
  const child = (value: unknown, step: string | number): unknown => {
    path.push(step)
    const result = copy(value)
    path.pop()
    return result
  }
  const copy = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(child)
    if (!isPlainObject(value)) return value
    const keys = Object.keys(value).filter((key) => {
      const shadows = key in Object.prototype || key === 'toJSON'
      if (shadows) first ??= [...path, key]
      return !shadows
    })
    return fromEntries(keys.map((key) => [key, child(value[key], key)]))
  }
  const value = copy(data)
  return first && { value, path: first }
}
