import type { PlainObject } from '../../data/values'
import { UnfilteredParameters } from '../../errors'
import { printable } from '../../format'
import { hasContent, kindOfBody } from '../../http/body/content-type'
import type { Message } from '../../http/framework'
import type { GuardedPart } from '../chain'
import { spareConnection, spareMiddleware } from './bystanders'
import type { Callers } from './callers'
import { type Keeper, Slot } from './slot'
import { aroundEndListeners, hasDropped, type Reply } from './streams'

/** How a handler gives up a request: to the next one, with an error, or with its reply. */
export type Exit = 'passed' | 'failed' | 'returned'

interface Handler {
  readonly isRunning: boolean
}

/** Code from outside a route, which belongs to a watch until it is done. */
interface Visitor {
  of: object | undefined
}

/** What a watch needs to know of its request. */
export interface Watched {
  readonly message: Message
  readonly holder: object
  readonly reply: Reply
  /** The parts that a declaration has answered for so far. */
  readonly covered: Readonly<Record<GuardedPart, boolean>>
  route(): string
  warn(topic: string, line: string): void
}

/** Decides, for one request, who sees the data of its undeclared parts and who sees a guard. */
export class Watch<Request extends Watched = Watched> implements Keeper {
  readonly message: Message
  body: Slot | undefined
  query: Slot | undefined
  hasData = false
  sparesConnection = false
  /** The connection's listeners are being called, and a handler's may be among them. */
  isDropping = false
  readonly request: Request
  readonly callers: Callers
  /** The handler for which the guard stands. */
  #turn: Handler | undefined
  /** A handler that goes on, though an error from elsewhere has taken its request. */
  #overtaken: Handler | undefined
  #parts: readonly GuardedPart[] = []
  #exit: Exit = 'passed'
  /** Code that is no handler of the route is on the stack. */
  #isOutside = false
  /** Such code that has yet to finish. */
  #visitors = 0
  #isReplying = false
  #isEnding = false
  #hasEnded = false

  constructor(request: Request, callers: Callers) {
    this.callers = callers
    this.request = request
    this.message = request.message
  }

  /** Closes these parts, until the handler leaves. */
  stand(turn: Handler, parts: readonly GuardedPart[]): void {
    const isFirst = this.#parts.length === 0
    // Only before the first handler, as a later patch or listener is the route's own.
    if (isFirst) spareMiddleware(this)
    this.#turn = turn
    this.#parts = parts
    this.#isOutside = false
    if (isFirst && parts.length === 1 && parts[0] === 'query' && this.#closeEmptyQuery()) return
    this.#attachAll()
  }

  leave(turn: Handler, exit: Exit): void {
    // A handler that doesn't wait for the next one ends while that one runs.
    if (turn !== this.#turn) return
    this.#turn = undefined
    // Such a handler may go on to use the request once the reply is out.
    const mayGoOn = exit === 'failed' ? turn.isRunning : this.request.reply.writableEnded
    this.#exit = mayGoOn ? 'returned' : exit
    this.update()
  }

  /** For a request that has reached an error or not-found handler by a way of its own. */
  interrupt(): void {
    const turn = this.#turn
    if (turn === undefined) return
    // What the handler itself has set off would be taken for its code.
    if (this.hasData && this.callers.current !== turn) this.#overtaken = turn
    this.leave(turn, 'returned')
  }

  /** Runs code that is no handler of the route, and so sees the data. */
  outside<T>(work: () => T): T {
    return this.runAs(true, work)
  }

  runAs<T>(isOutside: boolean, work: () => T): T {
    const wasOutside = this.#isOutside
    this.#setOutside(isOutside)
    try {
      return work()
    } finally {
      this.#setOutside(wasOutside)
    }
  }

  isStanding(turn: Handler): boolean {
    return turn === this.#turn
  }

  /** Before the guard stands, only the URL and the headers tell. */
  mayHide(turn: Handler, parts: readonly GuardedPart[]): boolean {
    if (this.hasData || turn === this.#turn) return this.hasData
    const { message } = this
    if (parts.includes('query') && message.url?.includes('?')) return true
    return parts.includes('body') && hasContent(message, kindOfBody(message))
  }

  get hasVisitors(): boolean {
    return this.#visitors > 0
  }

  get isShared(): boolean {
    if (this.#visitors === 0) return false
    // A handler's error would start a second reply beside the one that hooks are working on.
    return (
      (this.#isReplying && !this.#isDropped()) || !this.#isCalledBy(this.#turn ?? this.#overtaken)
    )
  }

  /** Runs code from outside beside the handler. It sees the data until it calls `done`. */
  beside<T>(work: (done: () => void) => T, isReplying: boolean): T {
    const visitor: Visitor = { of: this }
    this.#visitors++
    this.#isReplying ||= isReplying
    const done = (): void => {
      if (visitor.of === undefined) return
      visitor.of = undefined
      this.#visitors--
      if (this.hasData) this.callers.forget(visitor)
      this.update()
    }
    const run = (): T => this.outside(() => work(done))
    try {
      return this.hasData ? this.callers.follow(visitor, run) : run()
    } catch (error) {
      done()
      throw error
    }
  }

  update(): void {
    this.body?.update()
    this.query?.update()
  }

  isClosed({ part, hasData }: Slot): boolean {
    if (this.#isOutside || this.request.covered[part] || !this.#parts.includes(part)) return false
    if (this.#visitors > 0 && (this.callers.current as Visitor | undefined)?.of === this)
      return false
    if (this.#turn !== undefined || this.#isCalledBy(this.#overtaken)) return true
    // The middleware around the route has had its turn, and what still runs may be a handler's.
    if (!hasData || this.#exit === 'passed') return false
    return this.#hasEnded || (this.#exit === 'returned' && this.#isOver())
  }

  refuse(slot: Slot, key: string | undefined): PlainObject {
    if (this.#isOver() && !(slot.hasData && this.#isCaught())) return this.withheld(slot)
    const what = key === undefined ? 'the keys' : `"${printable(key)}"`
    throw new UnfilteredParameters(
      `${this.request.route()} reads ${what} of its ${slot.part}, which it does not declare. ${advice(slot.part)}`,
    )
  }

  /** Not an empty object, which as a query's condition would match every row. */
  withheld({ part, hasData }: Slot): PlainObject {
    if (!hasData) return {}
    const when = this.#isDropped() ? 'the connection dropped' : 'the reply'
    const line = `The ${part} of ${this.request.route()} was read after ${when}, and was withheld as the route does not declare it. ${advice(part)}`
    this.request.warn(`late ${part}`, line)
    return { undeclaredParameters: 'withheld' }
  }

  /** Once the reply is over, a throw is safe only where a handler's own promise will catch it. */
  #isCaught(): boolean {
    if (this.isDropping || this.isShared) return false
    if (this.#isEnding && !this.#isDropped()) return false
    return this.#isCalledBy(this.#turn ?? this.#overtaken)
  }

  #isCalledBy(handler: Handler | undefined): boolean {
    return handler?.isRunning === true && this.callers.current === handler
  }

  /** Nearly every route that declares its body comes this way, and nothing else need be done. */
  #closeEmptyQuery(): boolean {
    if (this.#visitors > 0 || this.request.covered.query) return false
    this.query = new Slot(this.request.holder, 'query', this)
    return this.query.closeIfEmpty()
  }

  #attachAll(): void {
    for (const part of this.#parts) if (!this.request.covered[part]) this.#attach(part)
    this.update()
  }

  #attach(part: GuardedPart): void {
    const slot = this[part] ?? new Slot(this.request.holder, part, this)
    this[part] = slot
    if (!slot.attach()) {
      this[part] = undefined
      const line = `onUndeclaredRoute can't guard the ${part} of ${this.request.route()}: the app has made that property read-only.`
      this.request.warn(`frozen ${part}`, line)
    } else if (slot.hasData && !this.hasData) {
      this.hasData = true
      spareConnection(this)
      aroundEndListeners(
        this.request.reply,
        () => this.#setOutside(true),
        () => this.#end(),
      )
    }
  }

  #end(): void {
    this.#hasEnded = true
    this.#setOutside(false)
    if (!this.#turn?.isRunning || this.#isEnding) return
    // Later listeners, and the promises that they start, may be loggers too.
    this.#isEnding = true
    setImmediate(() => {
      this.#isEnding = false
    })
  }

  #setOutside(isOutside: boolean): void {
    this.#isOutside = isOutside
    this.update()
  }

  #isOver(): boolean {
    return this.#hasEnded || this.request.reply.writableEnded || this.#isDropped()
  }

  #isDropped(): boolean {
    return hasDropped(this.message, this.request.reply)
  }
}

function advice(part: GuardedPart): string {
  return `Add permit.${part}({ … }) to the route with the keys that a client may set, or permit.raw() to take it as sent.`
}
