import { formatPath } from './format'
import type { Path } from './issue'

/**
 * What `expectInternal` throws where `expect` would answer 400. It carries no status, so it ends
 * as a 500.
 *
 * @example
 * new Params({}).expectInternal('token') // throws, with param 'token'
 */
export class ExpectedParameterMissing extends Error {
  override readonly name = 'ExpectedParameterMissing'
  /** The key that was missing or invalid. */
  readonly param: string
  /** The keys that were sent beside it. */
  readonly keys: readonly string[]

  constructor(message: string, param: string, keys: readonly string[] = []) {
    super(message)
    this.param = param
    this.keys = keys
  }
}

/**
 * A `Params` was used as plain data: before it was filtered, or without `toObject()`.
 *
 * @example
 * const row = { ...new Params({ admin: true }) } // throws
 */
export class UnfilteredParameters extends Error {
  override readonly name = 'UnfilteredParameters'
}

/**
 * A declaration is malformed, or one of its schemas threw or returned a promise.
 *
 * @example
 * filter({ ids: [Number] }) // throws, and points to list(Number)
 */
export class InvalidFilter extends Error {
  override readonly name = 'InvalidFilter'
  /** Where in the declaration the mistake is. */
  readonly path: readonly (string | number)[]

  constructor(problem: string, path: Path = [], options?: { cause?: unknown }) {
    super(`Invalid filter${path.length > 0 ? ` at ${formatPath(path)}` : ''}: ${problem}`, options)
    this.path = [...path]
  }
}

export function notPermitted(path: Path): UnfilteredParameters {
  const subject = path.length > 0 ? `The parameters at ${formatPath(path)}` : 'These parameters'
  return new UnfilteredParameters(
    `${subject} are not permitted. Call expect(…) or permit(…).toObject() to say which keys may pass, or toUnsafeObject() to take them all.`,
  )
}
