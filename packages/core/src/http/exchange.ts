import type { Path } from '../errors'
import { isLogger } from '../options/check'
import type { Context, Logger } from '../options/options'
import type { Settings } from '../options/settings'
import type { Params } from '../params/params'
import type { RequestLink } from '../report/scope'
import type { Framework } from './framework'
import { mayBeParsedLater, watchForParser } from './late-parser'
import type { HandedOut } from './misuse'
import { LiveParameters } from './parameters'
import { Parts, type Replacements } from './parts'
import { removeUploads } from './uploads/remove'

/** What a declaration gave for a request. */
export interface Outcome {
  readonly declaration: object
  /** What it has in common with its copies: a plan for each part, or one for them all. */
  readonly plans: readonly object[]
  readonly result: unknown
}

/** What every installed copy of the library must agree on. */
const SHARED = ['settings', 'refused', 'afterDeclaration', 'nonObjects', 'outcomes'] as const

const NONE: readonly never[] = []

/** What the library knows of one request. */
export class Exchange<Request> implements RequestLink {
  readonly framework: Framework<Request>
  /** The app's settings, once `strongParams()` has seen the request. */
  settings: Settings | undefined = undefined
  /** The error of a declaration, with that route's own choice about replying. */
  refused: { error: unknown; handleErrors: boolean } | undefined = undefined
  /** Latest first. */
  outcomes: readonly Outcome[] = NONE
  /** The parts that a declaration or `permit.raw()` has answered for. */
  readonly covered: { body: boolean; query: boolean }
  readonly replaced: Replacements
  /** Called when a declaration has let the request pass, before any handler that it wraps. */
  afterDeclaration: (() => void) | undefined = undefined
  nonObjects: HandedOut[] | undefined = undefined
  /** The exchanges of other installed copies for the same request. */
  twins: Exchange<Request>[] | undefined = undefined
  readonly #request: Request
  #parts: Parts<Request> | undefined
  #live: LiveParameters | undefined
  #stopWatching: (() => void) | undefined
  #removesUploads = false

  constructor(framework: Framework<Request>, request: Request, first?: Exchange<Request>) {
    this.framework = framework
    this.#request = request
    this.covered = first?.covered ?? { body: false, query: false }
    this.replaced = first?.replaced ?? { path: undefined, query: undefined, body: undefined }
  }

  get parts(): Parts<Request> {
    this.#parts ??= new Parts(this.framework, this.#request, this.replaced)
    return this.#parts
  }

  /** Each copy filters with its own classes, but under the options that the first one holds. */
  static beside<Request>(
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

  /** Puts a declaration's result in the place of the body, and keeps it there. */
  replaceBody(result: unknown, settings: Settings, isWrapped?: boolean): void {
    this.#stopWatching?.()
    this.parts.replace('body', result, settings, isWrapped)
    this.onLateParser(ignore)
  }

  /** Hands over what a parser that runs after the declaration would have made the body. */
  onLateParser(onParsed: (parsed: unknown) => void): void {
    const message = this.parts.message()
    if (!mayBeParsedLater(message)) return
    this.#stopWatching = watchForParser(message, this.framework.holder(this.#request), onParsed)
  }

  /** At the end of the reply, as a later declaration may still take a file that this one dropped. */
  removeUploads(): void {
    if (this.#removesUploads) return
    const remove = (): void => {
      // Only a declaration of the body drops files.
      if (!this.refused && this.replaced.body === undefined) return
      const kept = this.refused ? undefined : this.outcomes.map(({ result }) => result)
      void removeUploads(this.parts.sentHolder(), kept)
    }
    const response = this.framework.response?.(this.#request)
    this.#removesUploads = response?.closed === false
    if (this.#removesUploads) response?.once('close', remove)
    else remove()
  }

  logger(): Logger | undefined {
    const logger = this.framework.logger(this.#request)
    return isLogger(logger) ? (logger as Logger) : undefined
  }

  context(): Context {
    const route = this.framework.route(this.#request)
    const { method } = this.parts.message()
    if (route === undefined) return { method }
    const context = { method, route: String(route) }
    const mount = this.framework.mount?.(this.#request)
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
