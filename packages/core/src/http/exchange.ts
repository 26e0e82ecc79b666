import type { Path } from '../errors'
import { isLogger } from '../options/check'
import type { Context, Logger } from '../options/options'
import type { Settings } from '../options/settings'
import type { Params } from '../params/params'
import { warn } from '../report/log'
import { type RequestLink, rootScope } from '../report/scope'
import type { KeyTree } from './added-keys'
import { asFailure } from './declaration/failures'
import type { Framework } from './framework'
import { mayBeParsedLater, watchForParser } from './late-parser'
import type { HandedOut } from './misuse'
import { LiveParameters } from './parameters'
import { Parts, type Replacements } from './parts'
import { SavedFiles } from './uploads/remove'
import type { RoutePart } from './withhold'

/** What a declaration gave for a request. */
export interface Outcome {
  readonly declaration: object
  /** What it has in common with its copies: a plan for each part, or one for them all. */
  readonly plans: readonly object[]
  readonly result: unknown
}

/** What every installed copy of the library must agree on. */
const SHARED = [
  'settings',
  'refused',
  'afterDeclaration',
  'nonObjects',
  'outcomes',
  'isQueryMerged',
  'isBodyFiltered',
  'isBodyTried',
  'parsedKeys',
  'withheld',
  'routeState',
  'savedFiles',
] as const

/** What the library knows of one request. */
export class Exchange<Request> implements RequestLink {
  readonly framework: Framework<Request>
  readonly request: Request
  readonly parts: Parts<Request>
  /** The app's settings, once `strongParams()` has seen the request. */
  settings: Settings | undefined = undefined
  /** The error of a declaration, with that route's own choice about replying. */
  refused: { error: unknown; handleErrors: boolean } | undefined = undefined
  /** Latest first. */
  outcomes: readonly Outcome[] = []
  /** The parts that a declaration or `permit.raw()` has answered for. */
  readonly covered: { body: boolean; query: boolean }
  readonly replaced: Replacements
  /** Called when a declaration has let the request pass, before any handler that it wraps. */
  afterDeclaration: (() => void) | undefined = undefined
  nonObjects: HandedOut[] | undefined = undefined
  /** Whether a declaration has filtered the body, and whether a dry run has tried to. */
  isBodyFiltered = false
  isBodyTried = false
  /** Whether a `permit(…)` has read the query. */
  isQueryMerged = false
  /** The keys of the body, or only its root keys, if it was parsed when `strongParams()` ran. */
  parsedKeys: KeyTree | string[] | undefined = undefined
  /** For each part that is withheld from a route, the function that puts it back. */
  withheld: { [Part in RoutePart]?: (() => void) | undefined } | undefined = undefined
  /** What the check of routes remembers of this request. */
  routeState: object | undefined = undefined
  /** Set once a filter has run on a request whose parser keeps files beside the body. */
  savedFiles: SavedFiles | undefined = undefined
  /** The exchanges of other installed copies for the same request. */
  twins: Exchange<Request>[] | undefined = undefined
  #live: LiveParameters | undefined
  #stopWatching: (() => void) | undefined

  constructor(framework: Framework<Request>, request: Request, first?: Exchange<Request>) {
    this.framework = framework
    this.request = request
    this.covered = first?.covered ?? { body: false, query: false }
    this.replaced = first?.replaced ?? { path: undefined, query: undefined, body: undefined }
    this.parts = new Parts(framework, request, this.replaced)
  }

  /** Each copy filters with its own classes, but under the options that the first one holds. */
  static forAnotherCopy<Request>(
    first: Exchange<Request>,
    framework: Framework<Request>,
    request: Request,
  ): Exchange<Request> {
    const known = first.twins?.find((twin) => twin.framework === framework)
    if (known !== undefined) return known
    const twin = new Exchange(framework, request, first)
    for (const name of SHARED) {
      const shared = {
        __proto__: null,
        get: () => first[name],
        set: (value: unknown) => Reflect.set(first, name, value),
      }
      Object.defineProperty(twin, name, shared)
    }
    first.twins = [...(first.twins ?? []), twin]
    return twin
  }

  parameters(settings: Settings): Params {
    this.#live ??= new LiveParameters(this.parts, this)
    return this.#live.get(settings)
  }

  /** Notes that a declaration has let the request pass. */
  accept(outcome: Outcome, readsBody: boolean, settings: Settings): void {
    this.outcomes = [outcome, ...this.outcomes]
    this.refused = undefined
    ;(this.request as { permitted?: unknown }).permitted = outcome.result
    this.isBodyFiltered ||= readsBody
    this.#files()?.keep(outcome.result)
    this.#removeFilesAtEnd('declaration', settings)
  }

  /** Notes that the request is refused, and gives the error that the app should see. */
  refuse(thrown: unknown, settings: Settings): unknown {
    const error = asFailure(thrown)
    this.refused = { error, handleErrors: settings.handleErrors }
    this.#removeFilesAtEnd('declaration', settings)
    return error
  }

  /**
   * For `removeUploads`, as `parameters.require` may refuse a request before any filter has run. If
   * a declaration has refused it, that declaration's options have decided already.
   */
  noteClientError(): void {
    if (this.settings && this.refused === undefined) this.filtered(undefined, this.settings)
  }

  /** Puts a declaration's result in the place of the body, and keeps it there. */
  replaceBody(result: unknown, settings: Settings, isWrapped?: boolean): void {
    this.#stopWatching?.()
    this.parts.replace('body', this.parts.current('body'), result, settings, isWrapped)
    this.onLateParser(ignore)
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
    this.savedFiles ??= new SavedFiles()
    if (looksAgain) this.savedFiles.add(holder)
    return this.savedFiles
  }

  #removeFilesAtEnd(asker: 'declaration' | 'parameters', settings: Settings): void {
    if (!settings.removeUploads) return
    this.#files()?.removeAtEnd(asker, this.framework.response?.(this.request), () => ({
      isRefused: this.refused !== undefined,
      isBodyFiltered: this.isBodyFiltered,
      isBodyDeclared: this.covered.body || this.isBodyTried,
    }))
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
    this.nonObjects ??= []
    this.nonObjects.push({ path, value, siblings })
  }
}

function ignore(): void {}
