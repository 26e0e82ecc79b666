import { fieldName, formatPath, JSON_AS_FORM, nearMiss, shortenKey, startsLikeJson } from './format'

/**
 * What went wrong with a parameter.
 *
 * @example
 * const retryable: IssueCode[] = ['missing', 'invalid']
 */
export type IssueCode = 'malformed' | 'missing' | 'invalid' | 'unpermitted'

/**
 * One problem with one parameter. The `path` holds keys as the client sent them.
 *
 * @example
 * const issue: Issue = {
 *   code: 'unpermitted',
 *   path: ['user', 'pets', 0, 'owner'],
 *   message: 'user[pets][0][owner] is not permitted',
 * }
 */
export interface Issue {
  readonly code: IssueCode
  readonly path: readonly (string | number)[]
  readonly message: string
  /** The part of the request, where a declaration by part found the problem. */
  readonly source?: Source
  /** What an `invalid` issue wanted. It is not enumerable, so no reply holds it. */
  readonly expected?: Expected
  /** A schema's own issue, with its code and bounds. It is not enumerable, as it may hold the value. */
  readonly cause?: { readonly message: string; readonly [detail: string]: unknown }
}

export type Expected =
  | 'scalar'
  | 'string'
  | 'number'
  | 'integer'
  | 'boolean'
  | 'date'
  | 'file'
  | 'oneOf'
  | 'object'
  | 'list'
  | 'either'
  | 'json'
  | 'schema'

export type Source = 'path' | 'body' | 'query'

export type Path = Issue['path']

/**
 * The body of an RFC 9457 reply, to be sent as `application/problem+json`.
 *
 * @example
 * const problem: Problem = error.toProblem()
 */
export interface Problem {
  title: string
  status: number
  detail: string
  errors: Issue[]
}

const TITLES: ReadonlyMap<number, string> = new Map([
  [413, 'Content Too Large'],
  [415, 'Unsupported Media Type'],
])

/** Marks a `ParamsError` of any installed copy of the library. */
export const CLIENT_ERROR = Symbol.for('strong-parameters.client-error')

// What an error computes when it is read. Behind functions, no logger or debugger prints it.
const VALUES = Symbol.for('strong-parameters.values')
const WORDING = Symbol.for('strong-parameters.wording')

/** The client's message for each issue, or `undefined` where that is the issue's own. */
type Wording = readonly (string | undefined)[]

interface Deferred {
  readonly [VALUES]?: () => object
  readonly [WORDING]?: () => Wording
}

const MISSING_MESSAGE = 'param is missing or the value is empty or invalid'

/**
 * The base of every error that is the client's fault.
 *
 * @example
 * if (error instanceof ParamsError) res.status(error.status).json(error.toProblem())
 */
export abstract class ParamsError extends Error {
  /** The code of the gravest issue. */
  abstract readonly code: IssueCode
  /** The issues of the call, gravest first, up to 100. */
  readonly issues: readonly Issue[]
  /** 400; 413 for a body that is too large; or 415 for one that no parser read. */
  readonly status: number
  /** The same as `status`, under the name that Fastify reads. */
  readonly statusCode: number
  /** Tells Koa and Express that the client may see the message. */
  readonly expose: true = true

  constructor(message: string, issues: readonly Issue[] = [], status: 400 | 413 | 415 = 400) {
    super(message)
    this.name = new.target.name
    this.issues = issues
    this.status = status
    this.statusCode = status
  }

  /** The body of the error reply. */
  toProblem(): Problem {
    const wording = wordingOf(this)
    return {
      title: TITLES.get(this.status) ?? 'Bad Request',
      status: this.status,
      detail: wording.at(0) ?? this.message,
      errors: this.issues.map((issue, index) => ({
        ...issue,
        path: issue.path.map(shortenKey),
        message: wording.at(index) ?? issue.message,
      })),
    }
  }

  /**
   * The messages for each field, under its name in a form. Those about the whole input or an
   * unpermitted key are under `''`. Clients choose the names, so it has no prototype.
   *
   * @example
   * error.fieldErrors['user[pets][0][name]'] // ['user[pets][0][name] is required']
   */
  get fieldErrors(): Record<string, string[] | undefined> {
    const wording = wordingOf(this)
    const fields: Record<string, string[]> = Object.create(null)
    for (const [index, { code, path, message }] of this.issues.entries()) {
      const name = code === 'unpermitted' ? '' : fieldName(path)
      fields[name] = [...(fields[name] ?? []), wording.at(index) ?? message]
    }
    return fields
  }

  set fieldErrors(value: Record<string, string[] | undefined>) {
    assignOver(this, 'fieldErrors', value)
  }

  /**
   * What the client sent for the declared keys, unconverted, to fill a form again. It holds nothing
   * undeclared and no file, but it does hold passwords.
   *
   * @example
   * error.values // { name: 'Ada', age: 'ten' }
   */
  get values(): Record<string, unknown> {
    return ((this as Deferred)[VALUES]?.() ?? {}) as Record<string, unknown>
  }

  set values(value: Record<string, unknown>) {
    assignOver(this, 'values', value)
  }
}

Object.defineProperty(ParamsError.prototype, CLIENT_ERROR, { value: true })

export function isClientError(error: unknown): error is ParamsError {
  return CLIENT_ERROR in Object(error)
}

/** Says how to compute an error's `values`. The first offer is the nearest, and stands. */
export function offerValues(error: ParamsError, compute: () => object): void {
  defer(error, VALUES, compute)
}

/** Says how to compute an error's messages for the client. The first offer stands. */
export function offerWording(error: ParamsError, compute: () => Wording): void {
  defer(error, WORDING, compute)
}

function defer(error: ParamsError, key: keyof Deferred, compute: () => object): void {
  let computed: object | undefined
  if (!(key in error)) defineHidden(error, key, () => (computed ??= compute()))
}

function wordingOf(error: ParamsError): Wording {
  return (error as Deferred)[WORDING]?.() ?? []
}

/** Adds a property that spreading, JSON and `inspect` leave out. A frozen object stays as it is. */
export function defineHidden(object: object, key: PropertyKey, value: unknown): void {
  // A descriptor that inherited a polluted `get` or `set` would be invalid.
  Reflect.defineProperty(object, key, { __proto__: null, value } as PropertyDescriptor)
}

/** An app may put its own property on an error, and a getter alone would make that throw. */
function assignOver(error: ParamsError, key: string, value: unknown): void {
  const field = { __proto__: null, value, writable: true, enumerable: true, configurable: true }
  Object.defineProperty(error, key, field)
}

/**
 * A required key is absent or blank.
 *
 * @example
 * new Params({ usr: 'Ada' }).require('user') // throws, with param 'user' and keys ['usr']
 */
export class ParameterMissing extends ParamsError {
  readonly code = 'missing'
  /** The missing key. Its full path is in `issues`. */
  readonly param: string
  /** The keys that were sent beside it. */
  readonly keys: readonly string[]

  constructor(param: string, keys: readonly string[] = [], issues?: readonly Issue[]) {
    const name = formatPath(issues?.[0]?.path ?? [param], issues?.[0]?.source)
    const hint = keys.includes(param) ? undefined : nearMiss(param, keys)
    super(
      `${MISSING_MESSAGE}: ${name}${hint === undefined ? '' : ` (${hint})`}`,
      issues ?? [{ code: 'missing', path: [param], message: `${name} is required` }],
    )
    this.param = param
    this.keys = keys
  }
}

/**
 * A declared key holds the wrong kind of value.
 *
 * @example
 * filter({ age: Number }).parse({ age: 'ten' }) // throws: age must be a number, but got a string
 */
export class InvalidParameter extends ParamsError {
  readonly code = 'invalid'
}

/**
 * Keys were dropped while `onUnpermitted` was `'raise'`.
 *
 * @example
 * filter('name').parse({ admin: true }, { onUnpermitted: 'raise' }) // throws
 */
export class UnpermittedParameters extends ParamsError {
  readonly code = 'unpermitted'
}

/**
 * The input can't be read: bad encoding, clashing names, a limit passed, or an unparsed body.
 *
 * @example
 * parseQuery('a=1&a[b]=2') // throws: a is used both as a value and as a branch
 */
export class MalformedParameters extends ParamsError {
  readonly code = 'malformed'
}

/** Malformed input stops the work at once, so its error has a single issue. */
export function malformed(
  message: string,
  path: Path = [],
  status?: 400 | 413 | 415,
): MalformedParameters {
  return new MalformedParameters(message, [{ code: 'malformed', path: [...path], message }], status)
}

export function malformedAt(path: Path, cause: string): MalformedParameters {
  const shown = path.some(startsLikeJson) ? [JSON_AS_FORM] : path
  return malformed(`${formatPath(shown)} ${cause}`, shown)
}

export function tooDeep(path: Path, limit: number): MalformedParameters {
  return malformedAt(path.slice(0, 1), `is nested past the depth limit of ${limit} (limits.depth)`)
}

export function tooManyPairs(limit: number): MalformedParameters {
  return malformed(`the query or form has more than the limit of ${limit} pairs (limits.pairs)`)
}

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
