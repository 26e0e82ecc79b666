import type { Program } from '../compile/program'
import type { Path } from '../errors/issue'
import type { PlainObject } from '../input/values'
import { isLogger } from '../options/check'
import type { Context, Logger, Source } from '../options/options'
import type { Settings } from '../options/settings'
import type { Params } from '../params/params'
import { rootScope } from '../report/scope'
import { behind } from './behind'
import { bodyFingerprint, readBody, unreadBodyError } from './body'
import type { BodyHolder, Framework } from './framework'
import { LiveParameters, type Reader, type Reading } from './live-parameters'
import type { HandedOut } from './misuse'
import { gather, type Part, pathPart, queryPart } from './sources'
import { type BodyPart, bodyFrom, wrapBody } from './wrap'

/** What the library knows of one request. */
export class Exchange<Request> implements Reader {
  /** The app's settings, once `strongParams()` has seen the request. */
  settings: Settings | undefined
  /** The error of a declaration, with that route's own choice about replying. */
  refused: { error: unknown; handleErrors: boolean } | undefined
  /** What each declaration gave, latest first. */
  results: readonly { declaration: object; program: Program; result: PlainObject }[] = []
  /** The parts that a declaration or `permit.raw()` has answered for. */
  readonly covered = { body: false, query: false }
  /** Called when a declaration has let the request pass, before any handler that it wraps. */
  afterDeclaration: (() => void) | undefined
  nonObjects: HandedOut[] | undefined
  readonly #framework: Framework<Request>
  readonly #request: Request
  #live: LiveParameters | undefined
  #sentBody: unknown
  #replacedBody: unknown

  constructor(framework: Framework<Request>, request: Request) {
    this.#framework = framework
    this.#request = request
  }

  parameters(settings: Settings): Params {
    this.#live ??= new LiveParameters(this)
    return this.#live.get(settings)
  }

  /** Runs a route's declaration on all that was sent, and replaces the body with its result. */
  apply(program: Program, settings: Settings): PlainObject {
    const parts: Part[] = []
    let body: BodyPart | undefined
    for (const source of settings.sources) {
      const part = this.read(source, settings)
      if (part === 'unread') throw this.unreadBodyError()
      if (part !== undefined) parts.push(part)
      if (source === 'body') body = part as BodyPart | undefined
    }
    const sent = gather(parts, settings, undefined)
    const result = program.run(sent.data, rootScope(settings, this, sent))
    if (body !== undefined) {
      this.#sentBody = this.#sent().body
      this.#replacedBody = bodyFrom(result, body, sent.isFromBody, settings)
      this.#framework.holder(this.#request).body = this.#replacedBody
    }
    return result
  }

  read(source: Source, settings: Settings): Reading {
    const framework = this.#framework
    if (source === 'path') return pathPart(framework.pathParameters(this.#request))
    const message = framework.message(this.#request)
    if (source === 'query') return queryPart(message.url, settings.limits)
    const body = readBody(message, this.#sent(), framework.filesInBody === true, settings.limits)
    return typeof body === 'object' ? wrapBody(body, settings) : body
  }

  fingerprint(source: Source): readonly unknown[] {
    const framework = this.#framework
    if (source === 'query') return [framework.message(this.#request).url]
    if (source === 'body') return bodyFingerprint(framework.message(this.#request), this.#sent())
    return Object.entries(framework.pathParameters(this.#request) ?? {}).flat()
  }

  unreadBodyError(): Error {
    return unreadBodyError(this.#framework.message(this.#request))
  }

  logger(): Logger | undefined {
    const logger = this.#framework.logger(this.#request)
    return isLogger(logger) ? (logger as Logger) : undefined
  }

  context(): Context {
    const route = this.#framework.route(this.#request)
    const { method } = this.#framework.message(this.#request)
    return route === undefined ? { method } : { method, route: String(route) }
  }

  handedOut(path: Path, value: unknown, siblings: () => string[]): void {
    this.nonObjects ??= []
    this.nonObjects.push({ path, value, siblings })
  }

  /** The body and files as they were before a declaration replaced the body. */
  #sent(): BodyHolder {
    const holder = this.#framework.holder(this.#request)
    const body = behind(holder.body)
    const { file, files, rawBody } = holder
    return { body: body === this.#replacedBody ? this.#sentBody : body, file, files, rawBody }
  }
}
