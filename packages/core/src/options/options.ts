import type { Issue, ParamsError, Source } from '../errors'

/**
 * Anything with a `warn` method: the console, pino, winston.
 *
 * @example
 * const logger: Logger = { warn: (line) => process.stderr.write(`${line}\n`) }
 */
export interface Logger {
  warn(line: string): unknown
}

/**
 * Says where keys were dropped. The adapters supply `method` and `route`.
 *
 * @example
 * const context: Context = { job: 'import' }
 */
export type Context = Readonly<Record<string, unknown>>

/** As a method, so that options written for a request also fit a filter, which has none. */
interface Rewording<Request> {
  message(issue: Issue, request: Request): string | undefined
}

/**
 * How input is read and what happens to dropped keys. The nearest setting wins.
 *
 * @example
 * const options: Options = { onUnpermitted: 'raise', limits: { depth: 10 } }
 */
export interface Options<Request = unknown> {
  /** What to do about dropped keys. Default: `'log'`, or `'ignore'` when `NODE_ENV` is `production`. */
  onUnpermitted?:
    | 'ignore'
    | 'log'
    | 'raise'
    | ((issues: readonly Issue[], context: Context) => void)
    | undefined
  /** Root keys that are dropped without a report. Default: `['_csrf', '_method']`. */
  alwaysPermitted?: readonly (string | RegExp)[] | undefined
  /** Makes a new `Params` start permitted. Filters still filter. Default: `false`. */
  permitAll?: boolean | undefined
  /** Reads a plain object as a parsed query or form. Default: `false`. */
  text?: boolean | undefined
  /** Where `'log'` writes. Default: the request's own `log`, else the console. */
  logger?: Logger | undefined
  /** Passed to the log, the callback and the diagnostics event. */
  context?: Context | undefined
  /** Rewords an issue for the client, in `toProblem()` and `fieldErrors`. `undefined` keeps ours. */
  message?: Rewording<Request>['message'] | undefined
  /** Matches keys across camelCase, snake_case, kebab-case and PascalCase. Default: `false`. */
  indifferentKeys?: boolean | undefined
  /** Lets `'born'` permit `born(1i)` and the like, as Rails' date selects send. Default: `false`. */
  multiparameterKeys?: boolean | undefined
  /** Nests `user.name` and `rows[0].sku` in text, as it does brackets. Default: `false`. */
  allowDots?: boolean | undefined
  /** Input past these is refused. Default: `{ depth: 100, pairs: 10_000 }`. */
  limits?: { depth?: number | undefined; pairs?: number | undefined } | undefined
}

export type { Source }

/**
 * The options of an adapter and of its route declarations.
 *
 * @example
 * const options: RequestOptions = { sources: ['body'], wrap: 'user' }
 */
export interface RequestOptions<Request = unknown> extends Options<Request> {
  /** The parts of a request to read; for each root key the first wins. Default: path, body, query. */
  sources?: readonly Source[] | undefined
  /** Puts a body that lacks this root key under it. `false` turns an outer setting off. */
  wrap?: string | Wrapping | false | undefined
  /** Deletes from disk the files of dropped keys and of refused requests. Default: `false`. */
  removeUploads?: boolean | undefined
}

/** Which keys of a body go under a root key. The others stay at the root. */
export interface Wrapping {
  /** The root key. */
  readonly name: string
  /** The only keys to wrap. Default: all. */
  readonly include?: readonly string[] | undefined
  /** Keys not to wrap. */
  readonly exclude?: readonly string[] | undefined
}

export type UndeclaredMode = 'ignore' | 'log' | 'deny' | 'raise'

/**
 * The options that only `strongParams` takes, as they apply where no declaration runs.
 *
 * @example
 * const options: AppOptions = { onUndeclaredRoute: { body: 'deny', query: 'log' } }
 */
export interface AppOptions {
  /** What to do about a body or a query that its route doesn't declare. Default: `'ignore'`. */
  onUndeclaredRoute?:
    | UndeclaredMode
    | { body?: UndeclaredMode | undefined; query?: UndeclaredMode | undefined }
    | undefined
  /** Answers a body or upload parser's refusal with a problem reply too. Default: `false`. */
  parserErrors?: boolean | undefined
}

/** The option `handleErrors` as a function. It gets the framework's own arguments after the error. */
export type ErrorHandler = (error: ParamsError, ...args: unknown[]) => unknown

/**
 * The options of an adapter that replies to errors itself. `Handler` is the function that it takes.
 *
 * @example
 * const options: ReplyOptions = { handleErrors: false }
 */
export interface ReplyOptions<Request = unknown, Handler = never> extends RequestOptions<Request> {
  /**
   * Who answers the client's errors: the library, the app's own error handlers if `false`, or this
   * function. Default: `true`.
   */
  handleErrors?: boolean | Handler | undefined
}
