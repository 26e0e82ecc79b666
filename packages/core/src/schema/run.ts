import { fromEntries } from '../data/keys'
import { isBranch, isPlainObject, kindOf } from '../data/values'
import { InvalidFilter, type Path } from '../errors'
import { andThen, isThenable, type MaybePromise } from '../report/answers'
import { MOST_ISSUES } from '../report/findings'
import type { Positions } from './issues'
import { fieldAmong, itemAmong, OPEN, type Outline } from './outline'
import { deepCopy, sizeOf } from './plain'
import type { Profile } from './profile'
import { Sample } from './sample'
import type { StandardIssue } from './standard'
import type { Result, RunOptions } from './vendors/library'

export interface RunContext extends RunOptions {
  readonly profile: Profile
  /** Where the value stands, for errors. It must not change while a promise is pending. */
  readonly path: Path
}

/** A schema's result, with the data that it is about. */
export interface Validation {
  /** What was sent, after any conversion. */
  readonly value: unknown
  readonly result: Result
  readonly positions: Positions | undefined
}

/** Runs a schema on plain data, which stays unchanged. Throws only for the app's mistakes. */
export function run(context: RunContext, value: unknown): MaybePromise<Result> {
  const { profile } = context
  if (!context.isLarge || profile.library.isBounded) return call(context, value)
  const sample = new Sample(profile.outline, value)
  if (sample.value === value) return call(context, value)
  return andThen(call(context, sample.value), (result) => {
    const issues = sample.issuesOfWhole(result.issues ?? [])
    return issues.length > 0 ? { issues } : call(context, value)
  })
}

function call(context: RunContext, value: unknown): MaybePromise<Result> {
  const { library } = context.profile
  const copies = library.tracksBranches && !library.copiesInput ? new Map() : undefined
  let result: Result | PromiseLike<Result>
  try {
    result = library.run(library.copiesInput ? value : deepCopy(value, copies), context, copies)
  } catch (cause) {
    return resultOfThrow(context, value, cause)
  }
  if (!isThenable(result)) return checked(context, result as Result)
  if (context.canWait) {
    return Promise.resolve(result as PromiseLike<Result>).then(
      (settled) => checked(context, settled),
      (cause) => resultOfThrow(context, value, cause),
    )
  }
  // Left unhandled, a rejection would end the process.
  result.then(undefined, () => {})
  throw new InvalidFilter(
    'its schema returned a promise, and this call is synchronous; use parseAsync, or a declaration by part such as permit.body(…)',
    context.path,
  )
}

function checked({ path }: RunContext, result: Result): Result {
  if (typeof result === 'object' && result !== null) return result
  throw new InvalidFilter('its schema returned neither a value nor issues', path)
}

/** A throw that the client's data caused becomes an issue. Any other is the app's mistake. */
function resultOfThrow(context: RunContext, value: unknown, cause: unknown): MaybePromise<Result> {
  const retry = isTypeError(cause) ? withoutShadowingKeys(value) : undefined
  if (retry !== undefined) {
    // If the schema doesn't throw without those keys, they were the cause.
    return andThen(call(context, retry.value), (result) =>
      result.issues ? result : { issues: [{ message: 'Invalid key', path: retry.path }] },
    )
  }
  const issue = issueForThrow(cause, value)
  if (issue !== undefined) return { issues: [issue] }
  const issues = isTypeError(cause) ? shapeIssues(context.profile.outline, value) : []
  if (issues.length > 0) return { issues, hasStopped: true }
  throw new InvalidFilter('its schema threw instead of returning issues', context.path, { cause })
}

/** Smaller data can't overflow the stack, whether by its items, its nesting or a long string. */
const SIZE_TO_OVERFLOW = 2000

function issueForThrow(cause: unknown, value: unknown): StandardIssue | undefined {
  const message = String((cause as Partial<Error> | undefined)?.message)
  if (message.startsWith('Unmergable intersection')) {
    return { message: 'Invalid input: the sides of an intersection read it differently' }
  }
  // Yup, at a key such as `toString` that only appears once `json()` or `camelCase()` has run.
  if (message === 'field.resolve is not a function') return { message: 'Invalid key' }
  const isOverflow = message.includes('Maximum call stack size exceeded')
  if (isOverflow && sizeOf(value, (text) => text.length + 1) >= SIZE_TO_OVERFLOW) {
    return { message: 'Invalid input: too large or too deeply nested to be checked' }
  }
  return undefined
}

/**
 * An issue for each object or list that stands where the outline takes none. Yup's `trim()`, for
 * one, throws at those before it checks the type.
 */
function shapeIssues(root: Outline, data: unknown): StandardIssue[] {
  const issues: StandardIssue[] = []
  const visit = (outline: Outline | undefined, value: unknown, path: Path): void => {
    if (!outline || outline === OPEN || !isBranch(value) || issues.length >= MOST_ISSUES) return
    if (outline.variants.some(({ isPreprocessed }) => isPreprocessed)) return
    const { lists, objects } = outline
    if ((Array.isArray(value) ? lists : objects).length === 0) {
      issues.push({ message: `Invalid input: must not be ${kindOf(value)}`, path })
    } else if (Array.isArray(value)) {
      for (const [at, item] of value.entries()) visit(itemAmong(lists, at), item, [...path, at])
    } else {
      for (const [key, held] of Object.entries(value))
        visit(fieldAmong(objects, key), held, [...path, key])
    }
  }
  visit(root, data, [])
  return issues
}

export function isTypeError(cause: unknown): boolean {
  // By name, as it may come from another realm.
  return (cause as Partial<Error> | undefined)?.name === 'TypeError'
}

/**
 * Libraries expect every object to have a working `toString` or `constructor`, and a client can send
 * keys with those names. Gives the data without such keys and the path of the first, if there is one.
 */
function withoutShadowingKeys(data: unknown): { value: unknown; path: Path } | undefined {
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
