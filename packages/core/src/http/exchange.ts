import type { Path } from '../errors'
import { isLogger } from '../options/check'
import type { Context, ErrorHandler, Logger } from '../options/options'
import { DEFAULTS, type Settings } from '../options/settings'
import type { Params } from '../params/params'
import { warn } from '../report/log'
import { type RequestLink, rootScope } from '../report/scope'
import { worded } from '../report/wording'
import type { KeyTree } from './added-keys'
import { asFailure } from './declaration/failures'
import type { Framework } from './framework'
import { mayBeParsedLater, watchForParser } from './late-parser'
import type { HandedOut } from './misuse'
import { LiveParameters } from './parameters'
import { Parts, type Replacements } from './parts'
import type { QueryWatch } from './query-watch'
import { hasRead, type Outcome, RequestState, type RoutePart } from './state'
import { type History, SavedFiles } from './uploads/remove'

/** Code that waits for a route's declaration, as `handle` leaves no gap before its handler. */
export interface DeclarationListener {
  afterDeclaration(): void
}

/**
 * What is noted of a request besides its state, each by one module. Every installed copy of the
 * library shares it. None of it lets a part reach a handler.
 */
class Notes {
  /** The app's settings, once `strongParams()` has seen the request. By `RequestLayer`. */
  settings: Settings | undefined
  /** The results that stand in the place of parts. By `Parts`. */
  readonly replaced: Replacements = { path: undefined, query: undefined, body: undefined }
  /** The route that has the request. By `RouteCheck`. */
  route: DeclarationListener | undefined
  /** The keys of the body, or its root keys, if it was parsed when `strongParams()` ran. By `RouteCheck`. */
  parsedKeys: KeyTree | string[] | undefined
  /** Notices assignments to a query that `'deny'` may withhold. By `RouteCheck`. */
  queryWatch: QueryWatch | undefined
  /** The handler that `'raise'` guards. By `RouteGuard`. */
  guard: DeclarationListener | undefined
  /** The function of `handleErrors` that has run. By `RequestLayer`. */
  errorHandler: ErrorHandler | undefined
  /** What `require` and `fetch` have returned that is no `Params`. By `Exchange`. */
  nonObjects: HandedOut[] | undefined
  /** Set once a filter has run on a request whose parser keeps files beside the body. By `Exchange`. */
  savedFiles: SavedFiles | undefined
}

/** One request object, as this installed copy of the library sees it. */
export class Exchange<Request> implements RequestLink {
  readonly framework: Framework<Request>
  readonly request: Request
  readonly state: RequestState
  readonly notes: Notes
  readonly parts: Parts<Request>
  /** The exchanges that were reached through this one: for copies of the request, or of the library. */
  relatives: WeakMap<object, Exchange<Request>[]> | undefined
  #live: LiveParameters | undefined
  #stopWatching: (() => void) | undefined

  /** `twin` is the exchange of another installed copy for the same request. */
  constructor(
    framework: Framework<Request>,
    request: Request,
    isCopy = false,
    twin?: Exchange<Request>,
  ) {
    this.framework = framework
    this.request = request
    this.state = twin?.state ?? new RequestState()
    this.notes = twin?.notes ?? new Notes()
    this.parts = new Parts(framework, request, this.notes.replaced, isCopy)
  }

  /**
   * The exchange of a request that holds one which is not ours for it. A copy of a request has
   * inherited that from the original, and starts afresh under the same options. Another installed
   * copy of the library filters with its own classes, and shares the state.
   */
  static relativeOf<Request extends object>(
    held: Exchange<Request>,
    framework: Framework<Request>,
    request: Request,
  ): Exchange<Request> {
    const isCopy = held.request !== request
    held.relatives ??= new WeakMap()
    const twins = held.relatives.get(request) ?? (isCopy ? [] : [held])
    const known = twins.find((twin) => twin.framework === framework)
    if (known !== undefined) return known
    const exchange = new Exchange(framework, request, isCopy, twins[0])
    if (twins.length === 0) exchange.notes.settings = held.settings
    held.relatives.set(request, [...twins, exchange])
    return exchange
  }

  get settings(): Settings | undefined {
    return this.notes.settings
  }

  parameters(settings: Settings): Params {
    this.#live ??= new LiveParameters(this.parts, this)
    try {
      return this.#live.get(settings)
    } catch (error) {
      throw worded(error, rootScope(settings, this))
    }
  }

  /** The options that an error falls under: those of whatever refused with it, or else the app's. */
  settingsFor(error: unknown): Settings {
    const { refusal } = this.state
    return refusal && refusal.error === error ? refusal.settings : (this.settings ?? DEFAULTS)
  }

  /** Notes that a declaration has let the request pass. */
  accept(outcome: Outcome): void {
    this.state.accept(outcome)
    ;(this.request as { permitted?: unknown }).permitted = outcome.result
    this.#files()?.keep(outcome.result)
    this.#removeFilesAtEnd('declaration', outcome.settings)
  }

  /** Comes after a declaration, a dry run or `permit.raw()`. It throws if the route check refuses. */
  afterDeclaration(): void {
    this.notes.route?.afterDeclaration()
    this.notes.guard?.afterDeclaration()
  }

  /** Notes that the request is refused for these parts, and gives the error that the app should see. */
  refuse(parts: readonly RoutePart[], thrown: unknown, settings: Settings): unknown {
    const error = worded(asFailure(thrown), rootScope(settings, this))
    this.state.refuse(parts, { error, settings })
    this.#removeFilesAtEnd('declaration', settings)
    return error
  }

  /**
   * For `removeUploads`, as `parameters.require` may refuse a request before any filter has run. If
   * a declaration has refused it, that declaration's options have decided already.
   */
  noteClientError(): void {
    if (this.settings && this.state.refusal === undefined) this.filtered(undefined, this.settings)
  }

  /** Puts a declaration's result in the place of a part, which held `found`, and keeps it there. */
  replace(
    part: RoutePart,
    found: unknown,
    result: unknown,
    settings: Settings,
    isWrapped = false,
  ): void {
    if (part === 'body') this.#stopWatching?.()
    this.parts.replace(part, found, result, settings, isWrapped)
    if (part === 'body') this.onLateParser(ignore)
    this.state.filter(part)
  }

  /** Hands over what a parser that runs after the declaration would have made the body. */
  onLateParser(onParsed: (parsed: unknown) => void): void {
    const message = this.parts.message()
    if (!mayBeParsedLater(message)) return
    this.#stopWatching = watchForParser(message, this.parts.holder(), onParsed)
  }

  filtered(result: unknown, settings: Settings): void {
    this.#files()?.keep(result)
    if (settings.sources.includes('body')) this.#removeFilesAtEnd('parameters', settings)
  }

  revealed(data: unknown): void {
    this.#files(false)?.reveal(data)
  }

  /** The files that a parser has saved beside the body, if any. */
  #files(looksAgain = true): SavedFiles | undefined {
    const holder = this.parts.holder()
    // On Fastify, `file` and `files` are methods.
    if (typeof (holder.file ?? holder.files ?? false) !== 'object') return undefined
    this.notes.savedFiles ??= new SavedFiles()
    if (looksAgain) this.notes.savedFiles.add(holder)
    return this.notes.savedFiles
  }

  #removeFilesAtEnd(asker: 'declaration' | 'parameters', settings: Settings): void {
    if (!settings.removeUploads) return
    const response = this.framework.response?.(this.request)
    this.#files()?.removeAtEnd(asker, response, () => historyOf(this.state))
  }

  logger(): Logger | undefined {
    const logger = this.framework.logger(this.request)
    return isLogger(logger) ? (logger as Logger) : undefined
  }

  /** Writes a line that must be seen, and that must not fail the request. */
  warn(line: string, settings: Settings): void {
    try {
      const hasLogger = this.framework.hasLogger?.(this.request) ?? true
      warn(line, rootScope(settings, hasLogger ? this : undefined))
    } catch {
      console.warn(line)
    }
  }

  context(): Context {
    const route = this.framework.route(this.request)
    const { method } = this.parts.message()
    if (route === undefined) return { method }
    const context = { method, route: String(route) }
    const mount = this.framework.mount?.(this.request)
    // Not enumerable, so that a context compares and serialises alike wherever its route is mounted.
    return mount
      ? Object.defineProperty(context, 'mount', {
          __proto__: null,
          value: mount,
        } as PropertyDescriptor)
      : context
  }

  handedOut(path: Path, value: unknown, siblings: () => string[]): void {
    this.notes.nonObjects ??= []
    this.notes.nonObjects.push({ path, value, siblings })
  }
}

function historyOf(state: RequestState): History {
  const readers = state.outcomes.filter((outcome) => hasRead(outcome, 'body'))
  return {
    isRefused: state.refusal !== undefined,
    isBodyFiltered: readers.some(({ isDryRun }) => !isDryRun),
    isBodyDeclared: state.isDeclared('body') || readers.some(({ isDryRun }) => isDryRun),
  }
}

function ignore(): void {}
