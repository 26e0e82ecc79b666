import type { PlainObject } from '../../data/values'
import { UnfilteredParameters } from '../../errors'
import { printable } from '../../format'
import { hasContent, kindOfBody } from '../../http/body/content-type'
import type { Message } from '../../http/framework'
import type { RequestState, RoutePart } from '../../http/state'
import type { AsyncContext } from './async-context'
import {
  awaitsTimeout,
  wrapConnectionListeners,
  wrapEndListeners,
  wrapReplyMethods,
  wrapRequestListeners,
} from './earlier-middleware'
import { hasNodeInternals } from './node-internals'
import { GuardedProperty } from './property'
import { hasDropped, type Reply } from './streams'

/** How a handler gives up a request: to the next one, with an error, or with its reply. */
export type Exit = 'passed' | 'failed' | 'returned'

interface Handler {
  readonly isRunning: boolean
}

/** What the guard needs to know of its request. */
export interface GuardedRequest {
  readonly message: Message
  readonly holder: object
  readonly reply: Reply
  readonly state: RequestState
  route(): string
  /** Logs once for each route and topic. */
  warn(topic: string, line: string): void
}

/**
 * Decides, for one request, who sees the data of its undeclared parts and who sees a guard. "Outside
 * code" is all that is no handler of the route: other middleware, hooks and error handlers.
 */
export class GuardState {
  readonly message: Message
  readonly context: AsyncContext
  /** Whether a guarded part has anything in it to hide. */
  hasData = false
  readonly #request: GuardedRequest
  readonly #properties = new Map<RoutePart, GuardedProperty>()
  #parts: readonly RoutePart[] = []
  /** The handler that has the request. */
  #handler: Handler | undefined
  /** A handler that goes on, though an error from elsewhere has taken its request. */
  #interrupted: Handler | undefined
  #exit: Exit = 'passed'
  /** Outside code is on the stack. */
  #isOutside = false
  /** One token for each piece of outside code that has yet to finish. */
  readonly #outsideCode = new Set<object | undefined>()
  #isReplying = false
  /** The reply's own listeners are being called. */
  #isEnding = false
  #hasEnded = false
  /** The connection's listeners are being called, and a handler's may be among them. */
  #isDropping = false
  #hasWrappedConnection = false

  constructor(request: GuardedRequest, context: AsyncContext) {
    this.context = context
    this.message = request.message
    this.#request = request
  }

  /** Closes these parts, until the handler leaves. */
  close(handler: Handler, parts: readonly RoutePart[]): void {
    // Only before the first handler, as a later patch or listener is the route's own.
    if (this.#parts.length === 0) this.#exemptEarlierMiddleware()
    this.#handler = handler
    this.#parts = parts
    this.#isOutside = false
    for (const part of parts) if (!this.#request.state.isDeclared(part)) this.#attach(part)
    this.update()
  }

  leave(handler: Handler, exit: Exit): void {
    // A handler that doesn't wait for the next one ends while that one runs.
    if (handler !== this.#handler) return
    this.#handler = undefined
    // Such a handler may go on to use the request once the reply is out.
    const mayGoOn = exit === 'failed' ? handler.isRunning : this.#request.reply.writableEnded
    this.#exit = mayGoOn ? 'returned' : exit
    this.update()
  }

  /** For a request that has reached an error or not-found handler by a way of its own. */
  interrupt(): void {
    const handler = this.#handler
    if (handler === undefined) return
    // What the handler itself has set off would be taken for its code.
    if (this.hasData && this.context.owner !== handler) this.#interrupted = handler
    this.leave(handler, 'returned')
  }

  hasRequest(handler: Handler): boolean {
    return handler === this.#handler
  }

  /** Whether these parts may have data. Before they are closed, only the URL and the headers tell. */
  mayHide(handler: Handler, parts: readonly RoutePart[]): boolean {
    if (this.hasData || handler === this.#handler) return this.hasData
    const { message } = this
    if (parts.includes('query') && message.url?.includes('?')) return true
    return parts.includes('body') && hasContent(message, kindOfBody(message))
  }

  /** Runs outside code, which sees the data until it returns. */
  runOutside<T>(work: () => T): T {
    return this.#runAs(true, work)
  }

  /** Runs outside code, which sees the data until it calls `done`. */
  runOutsideUntil<T>(work: (done: () => void) => T, isReplying: boolean): T {
    const token = {}
    this.#outsideCode.add(token)
    this.#isReplying ||= isReplying
    const done = (): void => {
      if (!this.#outsideCode.delete(token)) return
      this.context.finish(token)
      this.update()
    }
    const run = (): T => this.runOutside(() => work(done))
    try {
      return this.hasData ? this.context.run(token, run) : run()
    } catch (error) {
      done()
      throw error
    }
  }

  /** Runs outside code, which sees the data until its promise settles. */
  runOutsideAsync(work: () => unknown): unknown {
    return this.runOutsideUntil((done) => {
      const result = work()
      if (result instanceof Promise) return result.finally(done)
      done()
      return result
    }, false)
  }

  get hasOutsideCode(): boolean {
    return this.#outsideCode.size > 0
  }

  /** Whether this read could be by outside code, and so must not throw. */
  get isReaderUnknown(): boolean {
    if (!this.hasOutsideCode) return false
    // A handler's error would start a second reply beside the one that hooks are working on.
    if (this.#isReplying && !this.#isDropped()) return true
    return !this.#isCalledBy(this.#handler ?? this.#interrupted)
  }

  update(): void {
    for (const property of this.#properties.values()) property.update()
  }

  isClosed({ part, hasData }: GuardedProperty): boolean {
    if (this.#isOutside || this.#request.state.isDeclared(part) || !this.#parts.includes(part))
      return false
    if (this.hasOutsideCode && this.#outsideCode.has(this.context.owner)) return false
    if (this.#handler !== undefined || this.#isCalledBy(this.#interrupted)) return true
    // The middleware around the route has finished, so what still runs may be a handler's.
    if (!hasData || this.#exit === 'passed') return false
    return this.#hasEnded || (this.#exit === 'returned' && this.#isOver())
  }

  /** Throws for a read of a closed part, unless that could end the process. */
  refuse(property: GuardedProperty, key: string | undefined): PlainObject {
    const { part, hasData } = property
    if (this.#isOver() && !(hasData && this.#isCaught())) return this.placeholder(property)
    const what = key === undefined ? 'the keys' : `"${printable(key)}"`
    throw new UnfilteredParameters(
      `${this.#request.route()} reads ${what} of its ${part}, which it does not declare. ${advice(part)}`,
    )
  }

  /** Not an empty object, which as a query's condition would match every row. */
  placeholder({ part, hasData }: GuardedProperty): PlainObject {
    if (!hasData) return {}
    const when = this.#isDropped() ? 'the connection dropped' : 'the reply'
    const line = `The ${part} of ${this.#request.route()} was read after ${when}, and was withheld as the route does not declare it. ${advice(part)}`
    this.#request.warn(`late ${part}`, line)
    return { undeclaredParameters: 'withheld' }
  }

  /** Once the reply is over, a throw is safe only where a handler's own promise will catch it. */
  #isCaught(): boolean {
    if (this.#isDropping || this.isReaderUnknown) return false
    if (this.#isEnding && !this.#isDropped()) return false
    return this.#isCalledBy(this.#handler ?? this.#interrupted)
  }

  #isCalledBy(handler: Handler | undefined): boolean {
    return handler?.isRunning === true && this.context.owner === handler
  }

  #exemptEarlierMiddleware(): void {
    const { message, reply } = this.#request
    if (!hasNodeInternals(message)) {
      const line = `onUndeclaredRoute: 'raise' can't tell handlers from other code on this runtime. Use 'deny'.`
      this.#request.warn('internals', line)
    }
    wrapReplyMethods(reply, (method) => this.runOutside(method))
    wrapRequestListeners(message, (listener) => this.runOutsideAsync(listener))
    if (awaitsTimeout(message, reply)) this.#exemptConnectionListeners()
  }

  #exemptConnectionListeners(): void {
    if (this.#hasWrappedConnection) return
    this.#hasWrappedConnection = true
    const around = (listener: () => unknown): unknown => {
      this.#isDropping = true
      process.nextTick(() => {
        this.#isDropping = false
      })
      return this.runOutside(listener)
    }
    wrapConnectionListeners(this.message, this.#request.reply, around, (emit) =>
      this.#runAs(false, emit),
    )
  }

  #attach(part: RoutePart): void {
    const { holder, reply } = this.#request
    const property = this.#properties.get(part) ?? new GuardedProperty(holder, part, this)
    if (!property.attach()) {
      this.#properties.delete(part)
      const line = `onUndeclaredRoute can't guard the ${part} of ${this.#request.route()}: the app has made that property read-only.`
      this.#request.warn(`frozen ${part}`, line)
      return
    }
    this.#properties.set(part, property)
    if (!property.hasData || this.hasData) return
    this.hasData = true
    this.#exemptConnectionListeners()
    wrapEndListeners(
      reply,
      () => this.#setOutside(true),
      () => this.#end(),
    )
  }

  #end(): void {
    this.#hasEnded = true
    this.#setOutside(false)
    if (!this.#handler?.isRunning || this.#isEnding) return
    // Later listeners, and the promises that they start, may be loggers too.
    this.#isEnding = true
    setImmediate(() => {
      this.#isEnding = false
    })
  }

  #runAs<T>(isOutside: boolean, work: () => T): T {
    const wasOutside = this.#isOutside
    this.#setOutside(isOutside)
    try {
      return work()
    } finally {
      this.#setOutside(wasOutside)
    }
  }

  #setOutside(isOutside: boolean): void {
    this.#isOutside = isOutside
    this.update()
  }

  #isOver(): boolean {
    return this.#hasEnded || this.#request.reply.writableEnded || this.#isDropped()
  }

  #isDropped(): boolean {
    return hasDropped(this.message, this.#request.reply)
  }
}

function advice(part: RoutePart): string {
  return `Add permit.${part}({ … }) to the route with the keys that a client may set, or permit.raw() to take it as sent.`
}
