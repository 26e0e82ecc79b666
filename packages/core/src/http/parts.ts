import { own } from '../data/keys'
import { isPlainObject, type PlainObject } from '../data/values'
import type { Source } from '../options/options'
import type { Settings } from '../options/settings'
import { ARRAY_KEY, type Body, bodyFingerprint, NO_BODY, readBody } from './body/body'
import { kindOfBody } from './body/content-type'
import { type BodyPart, wrapBody } from './body/wrap'
import type { BodyHolder, Framework, Message } from './framework'
import { readParsedQuery } from './query'
import { type Reapply, Replacement } from './replacement'
import { type Part, pathPart, queryStringOf, readQueryString } from './sources'

/** The latest result in the place of each part. */
export type Replacements = Record<Source, Replacement | undefined>

const NO_MESSAGE: Message = { headers: {} }

const reapplyTo = (data: PlainObject, reapply: Reapply): PlainObject => {
  const edited = reapply(data)
  return isPlainObject(edited) ? edited : data
}

/** The path, query and body of one request: as sent, with the app's edits of results reapplied. */
export class Parts<Request> {
  /** The request is a copy that the app has made, so its headers and its stream may be another's. */
  readonly isCopy: boolean
  readonly #framework: Framework<Request>
  readonly #request: Request
  readonly #replaced: Replacements

  constructor(
    framework: Framework<Request>,
    request: Request,
    replaced: Replacements,
    isCopy: boolean,
  ) {
    this.isCopy = isCopy
    this.#framework = framework
    this.#request = request
    this.#replaced = replaced
  }

  /** A unit test's request may be no more than its three parts, and a spread loses the headers. */
  message(): Message {
    const message = this.#framework.message(this.#request)
    if (message?.headers) return message
    return this.isCopy ? { ...NO_MESSAGE, url: message?.url, method: message?.method } : NO_MESSAGE
  }

  holder(): BodyHolder {
    return this.#framework.holder(this.#request)
  }

  path(settings: Settings): Part | undefined {
    const now = this.current('path') as PlainObject | undefined
    const last = this.#replacement('path', now)
    return pathPart(
      last ? last.replay((last.sent ?? {}) as PlainObject, now, settings, reapplyTo) : now,
    )
  }

  /** The query as the URL has it. */
  query(settings: Settings): Part | undefined {
    const text = this.#queryString()
    if (text === undefined && this.#replaced.query === undefined) return undefined
    return this.#editedQuery(readQueryString(text ?? '', settings), text, settings)
  }

  /** The query as the framework parsed it, and as earlier middleware left it. */
  parsedQuery(settings: Settings, now: unknown = this.current('query')): Part {
    const last = this.#replacement('query', now)
    const text = this.#queryString()
    const data = readParsedQuery(last ? this.queryBehind(last) : now, text ?? '', settings)
    return this.#editedQuery(data, this.originalQuery(), settings)
  }

  /**
   * The text of the query as the client sent it, whatever the app has made of the URL since. What
   * follows a `#` counts too, as Fastify reads that as a query.
   */
  originalQuery(): string {
    const { originalUrl } = this.#request as { originalUrl?: string }
    return this.#queryIn(
      this.isCopy || originalUrl === undefined ? this.message().url : originalUrl,
    )
  }

  /** What the framework's parser makes of that text, if the adapter can tell. It may throw. */
  parseOriginalQuery(): unknown {
    return this.#framework.parseQuery?.(this.#request, this.originalQuery())
  }

  /** Whether the app has given the URL another query than the client did. */
  isQueryRewritten(): boolean {
    const [now, original] = [this.#queryIn(this.message().url), this.originalQuery()]
    return now !== original && normalisedQuery(now) !== normalisedQuery(original)
  }

  /** `'unread'` if no parser has read it; nothing if there is none, or it is text or binary. */
  body(
    settings: Settings,
    holder: BodyHolder = this.sentHolder(),
  ): BodyPart | 'unread' | undefined {
    const filesInBody = this.#framework.filesInBody === true
    const sent = readBody(this.message(), holder, filesInBody, settings)
    if (sent === 'unread') return sent
    const last = this.#replaced.body
    const now = last && this.current('body')
    const body = last?.standsIn(now) ? last.replay(sent, now, settings, reapplyToBody) : sent
    return body && wrapBody(body, settings)
  }

  /** Values that change when a parser or a router brings a part. */
  fingerprint(source: Source): readonly unknown[] {
    if (source === 'query') return [this.#queryString()]
    if (source === 'body') return bodyFingerprint(this.message(), this.sentHolder())
    return Object.entries(this.current('path') ?? {}).flat()
  }

  /** The data whose edits count as edits of a part, if there is any. */
  editable(source: Source): unknown {
    if (this.#replaced[source] !== undefined) return this.current(source)
    // Those files lead back to the body, and the fingerprint follows them.
    const holdsFiles = this.#framework.filesInBody && kindOfBody(this.message()) === 'multipart'
    return source === 'body' && !holdsFiles ? this.current(source) : undefined
  }

  /** What the app finds in the place of a part. */
  current(source: Source): unknown {
    if (source === 'path') return this.#framework.pathParameters(this.#request)
    const holder = this.holder()
    return rawDataOf(source === 'body' ? holder.body : holder.query)
  }

  /** Puts `result` in the place of a part, which held `found`. */
  replace(
    source: Source,
    found: unknown,
    result: unknown,
    settings: Settings,
    isWrapped = false,
  ): void {
    const last = this.#replacement(source, found)
    const own =
      source === 'query' ? Object.getOwnPropertyDescriptor(this.holder(), source) : undefined
    // Express 5 and Koa parse the URL whenever it has changed, until a result hides their getter.
    const url = source === 'query' && own?.writable === undefined ? this.message().url : undefined
    this.#replaced[source] = new Replacement(last, found, result, settings, isWrapped, url)
    if (source === 'query') setQuery(this.holder(), own, result)
    else this.assign(source, result)
  }

  /** The latest result in the place of a part, if there is one. */
  replacementOf(source: Source): Replacement | undefined {
    return this.#replaced[source]
  }

  /** Forgets the results since `earlier`, as the part is about to hold what it held then. */
  revertTo(source: Source, earlier: Replacement | undefined): void {
    this.#replaced[source] = earlier
  }

  /** Sets `req.body`, `req.query` or `req.params`, or what the framework has in their place. */
  assign(source: Source, result: unknown): void {
    const holder = this.holder()
    if (source === 'body') {
      setBody(holder, result)
    } else if (source === 'query') {
      setQuery(holder, Object.getOwnPropertyDescriptor(holder, source), result)
    } else {
      ;(this.#request as { params?: unknown }).params = result
      if ('params' in holder) holder.params = result
    }
  }

  /** The body and files as they were before a declaration replaced the body. */
  sentHolder(): BodyHolder {
    const holder = this.holder()
    const now = rawDataOf(holder.body)
    const last = this.#replacement('body', now)
    if (last === undefined && now === holder.body) return holder
    const { file, files, rawBody } = holder
    return { body: last ? last.sent : now, file, files, rawBody }
  }

  #replacement(source: Source, now: unknown): Replacement | undefined {
    const last = this.#replaced[source]
    return last?.standsIn(now) ? last : undefined
  }

  /** The query that a result was made of, or else that of the URL that the app has set since. */
  queryBehind({ sent, url }: Replacement): unknown {
    if (url === undefined || queryStringOf(url) === queryStringOf(this.message().url)) return sent
    const holder = this.holder()
    return Reflect.get(Object.getPrototypeOf(holder) ?? {}, 'query', holder)
  }

  #editedQuery(sent: PlainObject, raw: string | undefined, settings: Settings): Part {
    const last = this.#replaced.query
    const data = last ? last.replay(sent, this.current('query'), settings, reapplyTo) : sent
    return { source: 'query', data, text: true, raw }
  }

  #queryIn(url = ''): string {
    const start = url.search(/[?#]/)
    const rest = start === -1 ? '' : url.slice(start + 1)
    const special = this.#framework.queryString?.(this.#request)
    return special === undefined ? rest : `${special}&${rest}`
  }

  #queryString(): string | undefined {
    const framework = this.#framework
    return framework.queryString?.(this.#request) ?? queryStringOf(this.message().url)
  }
}

/** One spelling for a query, as Koa's setter writes the same pairs with other escapes and order. */
function normalisedQuery(query: string): string {
  const pairs = new URLSearchParams(query)
  pairs.sort()
  return String(pairs)
}

/** The app may have given the body only a getter. */
function setBody(holder: BodyHolder, body: unknown): void {
  try {
    holder.body = body
  } catch {
    define(holder, 'body', body)
  }
}

/** Express 5 has only a getter here, and Koa's setter would flatten the query into the URL. */
function setQuery(holder: BodyHolder, own: PropertyDescriptor | undefined, query: unknown): void {
  if (own?.writable) holder.query = query
  else define(holder, 'query', query)
}

export function define(object: object, key: string, value: unknown): void {
  const ordinary = { __proto__: null, value, writable: true, enumerable: true, configurable: true }
  Object.defineProperty(object, key, ordinary)
}

function reapplyToBody(sent: Body | undefined, reapply: Reapply, { wrapping }: Replacement): Body {
  const body = sent ?? NO_BODY
  const { data, wrapped } = wrapping ? wrapBody(body, wrapping) : { ...body, wrapped: undefined }
  let edited = reapply(body.isArray && wrapped === undefined ? data[ARRAY_KEY] : data)
  if (wrapped !== undefined && isPlainObject(edited)) {
    const { [wrapped]: _, ...rest } = edited
    const inside = own(edited, wrapped)
    if (isPlainObject(inside)) edited = { ...rest, ...inside }
    else if (body.isArray && Array.isArray(inside) && Object.keys(rest).length === 0)
      edited = inside
  }
  const isArray = Array.isArray(edited)
  return {
    data: isArray ? { [ARRAY_KEY]: edited } : (edited as PlainObject),
    text: body.text,
    isArray,
  }
}

/** The key under which the guard of `'raise'` gives the data that it hides. */
export const RAW_DATA = Symbol.for('strong-parameters.behind')

/** The data behind a guard. Any other value is itself. */
export function rawDataOf(value: unknown): unknown {
  return (value as { [RAW_DATA]?: unknown } | null | undefined)?.[RAW_DATA] ?? value
}
