import { fromEntries } from '../data/keys'
import { isBytes } from '../data/platform'
import { isPlainObject } from '../data/values'
import { ParamsError } from '../errors'
import { escapeText, formatPath, JSON_AS_FORM, printable } from '../format'
import { addedKeys, adviceOnAdded } from '../http/added-keys'
import { ARRAY_KEY, isUnread } from '../http/body/body'
import { mediaType } from '../http/body/content-type'
import type { BodyPart } from '../http/body/wrap'
import type { Exchange } from '../http/exchange'
import { holdsJson, type Part } from '../http/sources'
import type { RoutePart } from '../http/state'
import { DEFAULTS, isAlwaysPermitted, type Settings } from '../options/settings'
import { joinPaths } from './paths'
import { Sketch } from './sketch'
import { keyPaths, suggestion } from './suggestion'

// A client chooses the keys, so it must not be able to choose the number of lines too. After the
// first few, the requests between two lines double, up to a limit.
const PROMPT_LINES = 4
const LONGEST_GAP = 1024
const MOST_NAMED = 20
const MOST_REMEMBERED = 1000

const LATER =
  'Use permit.later() only if the route reads `parameters`, passes the request on, or wraps its declaration.'
const AS_SENT =
  'Change nothing here, unless the route needs such input as sent. This would fit: permit.raw()'
const CHANGED = 'Middleware has changed it, so it is refused rather than withheld.'

type SentPart = Part & Partial<BodyPart>

/** What has been logged about one undeclared part of one route. */
export class PartLog {
  readonly part: RoutePart
  readonly #hints: readonly string[]
  #sketch = new Sketch()
  #suggested: string | undefined
  /** The other sentences that have been logged, and the keys that the suggestion had no room for. */
  readonly #said = new Set<string>()
  #lines = 0
  #gap = 0

  constructor(part: RoutePart, mayWrapDeclaration = false) {
    this.part = part
    this.#hints = mayWrapDeclaration ? [LATER] : []
  }

  /** The line for this data, if there is news and a line is due. It fits the earlier requests too. */
  lineFor(
    data: unknown,
    text: boolean,
    route: () => string,
    notes: readonly string[] = [],
    always = false,
  ): string | undefined {
    const leftOut = this.#widen(data, text).slice(0, MOST_NAMED)
    const suggested = suggestion(this.part, this.#sketch)
    const isNews =
      suggested !== this.#suggested ||
      leftOut.length > 0 ||
      notes.some((note) => !this.#said.has(note))
    if (!this.#isDue(isNews) && !always) return undefined
    this.#suggested = suggested
    if (this.#said.size > MOST_REMEMBERED) this.#said.clear()
    for (const said of [...leftOut, ...notes]) this.#said.add(said)
    const more = leftOut.length > 0 ? [`The suggestion has no room for ${leftOut.join(', ')}.`] : []
    return this.#line(route(), [...notes, ...more, ...this.#hints, suggested])
  }

  /** The line for content that has no keys to suggest, once for each `kind`. */
  lineAbout(
    kind: string,
    advice: string,
    route: () => string,
    always: boolean,
  ): string | undefined {
    if (this.#said.has(kind) && !always) return undefined
    this.#said.add(kind)
    return this.#line(route(), [...this.#hints, advice])
  }

  #line(route: string, sentences: readonly string[]): string {
    return [`${route} does not declare its ${this.part}.`, ...sentences].join(' ')
  }

  /** Adds the data to the sketch, unless that would push a key out. Gives the new keys that it lacks. */
  #widen(data: unknown, text: boolean): string[] {
    const namesIn = ({ root }: Sketch): string[] =>
      keyPaths(root).map((path) => `"${formatPath(path)}"`)
    const wider = this.#sketch.copy().add(data, text)
    const widerNames = new Set(namesIn(wider))
    if (namesIn(this.#sketch).every((name) => widerNames.has(name))) this.#sketch = wider
    if (wider.isComplete) return []
    const known = new Set(namesIn(this.#sketch))
    return namesIn(new Sketch().add(data, text)).filter(
      (name) => !known.has(name) && !this.#said.has(name),
    )
  }

  #isDue(isNews: boolean): boolean {
    if (--this.#gap > 0 || !isNews) return false
    this.#gap = ++this.#lines < PROMPT_LINES ? 0 : Math.min(2 ** (this.#lines - 2), LONGEST_GAP)
    return true
  }
}

/**
 * Logs that a request has data in an undeclared part: each time under `'deny'`, and under `'log'`
 * when there is news. There an unread body waits for a parser in the route, until the function that
 * this gives is called or the reply ends.
 */
export function logUndeclared<Request>(
  exchange: Exchange<Request>,
  log: PartLog,
  isChanged: boolean,
): (() => void) | undefined {
  const { settings = DEFAULTS, parts, framework, request } = exchange
  const always = settings.onUndeclaredRoute[log.part] === 'deny'
  const write = (route: () => string): void => {
    const line = describe(exchange, log, route, isChanged, always)
    if (line !== undefined) exchange.warn(line, settings)
  }
  const response = framework.response?.(request)
  if (
    always ||
    log.part === 'query' ||
    !isUnread(parts.message()) ||
    !response ||
    response.closed
  ) {
    return void write(() => routeName(exchange))
  }
  // By then, the request may be in another route.
  const route = routeName(exchange)
  let isWritten = false
  const finish = (): void => {
    if (!isWritten) write(() => route)
    isWritten = true
  }
  response.once('close', finish)
  return finish
}

export function routeName<Request>(exchange: Exchange<Request>): string {
  const { method, route, mount } = exchange.context()
  return escapeText(`${method} ${joinPaths(String(mount ?? ''), String(route))}`)
}

function describe<Request>(
  exchange: Exchange<Request>,
  log: PartLog,
  route: () => string,
  isChanged: boolean,
  always: boolean,
): string | undefined {
  const { settings = DEFAULTS, parts } = exchange
  const { part } = log
  try {
    const sent: SentPart | 'unread' | undefined =
      part === 'body' ? parts.body(settings) : parts.parsedQuery(settings)
    if (typeof sent !== 'object') {
      const kind = kindOfContent(parts.sentHolder().body)
      const type = printable(mediaType(parts.message())) || 'no type'
      const advice = `It arrived as ${kind} (${type}). If it holds JSON or a form, add a parser that makes data of it, and then permit.body({ … }). To take it as sent, add permit.raw().`
      return log.lineAbout(kind, advice, route, always)
    }
    if (holdsJson(sent)) {
      const advice = `JSON arrived as a ${part === 'body' ? 'form' : 'query'}. The client should send it as a body of the type application/json. ${AS_SENT}`
      return log.lineAbout(JSON_AS_FORM, advice, route, always)
    }
    const added = addedKeys(exchange, part, settings)
    const notes = [
      ...(added.length > 0 ? [`${adviceOnAdded(added)}.`] : []),
      ...(isChanged ? [CHANGED] : []),
    ]
    const data = added.reduce(without, toDeclare(sent, settings))
    return log.lineFor(data, sent.text, route, notes, always)
  } catch (error) {
    // Whatever the data holds, logging it must not fail the request.
    const cause = error instanceof ParamsError ? 'is malformed' : "can't be read"
    const advice = `It ${cause}, so no filter would take it. ${AS_SENT}`
    return log.lineAbout(cause, advice, route, always)
  }
}

function kindOfContent(body: unknown): string {
  if (typeof body === 'string') return 'text'
  return isBytes(body) ? 'bytes' : 'a stream that no parser has read'
}

/** A part as a declaration would read it, less the keys that need no declaring. */
function toDeclare(sent: SentPart, settings: Settings): unknown {
  const { data, isArray, wrapped } = sent
  if (isArray && wrapped === undefined) return data[ARRAY_KEY]
  const entries = Object.entries(data).filter(([key]) => !isAlwaysPermitted(key, settings))
  return fromEntries(entries)
}

/** A copy of the data without the key at `path`, in each row of the lists on the way. */
function without(data: unknown, path: readonly string[]): unknown {
  if (Array.isArray(data)) return Object.values(data).map((row) => without(row, path))
  const [key, ...rest] = path as [string, ...string[]]
  if (!isPlainObject(data) || !Object.hasOwn(data, key)) return data
  const { [key]: value, ...others } = data
  return rest.length === 0 ? others : { ...data, [key]: without(value, rest) }
}
