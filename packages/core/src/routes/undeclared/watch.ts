import { printable } from '../../errors/format'
import { UnfilteredParameters } from '../../errors/programmer-errors'
import type { PlainObject } from '../../input/values'
import type { Message } from '../../request/framework'
import type { GuardedPart } from './route-chain'
import { type Keeper, Slot } from './slot'
import { aroundEndListeners, aroundPatches, hasDropped, type Reply } from './streams'

/** How a handler gives up a request: to the next one, with an error, or with its reply. */
export type Exit = 'passed' | 'failed' | 'returned'

interface Handler {
  readonly isRunning: boolean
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
  readonly request: Request
  /** The handler for which the guard stands. */
  #turn: Handler | undefined
  #parts: readonly GuardedPart[] = []
  #exit: Exit = 'passed'
  /** Code that is no handler of the route is on the stack. */
  #isOutside = false
  #visitors = 0
  #isEnding = false
  #hasEnded = false

  constructor(request: Request) {
    this.request = request
    this.message = request.message
  }

  /** Closes these parts, until the handler leaves. */
  stand(turn: Handler, parts: readonly GuardedPart[]): void {
    // Only before the first handler, as a later patch is the route's own.
    if (this.#parts.length === 0) aroundPatches(this.request.reply, this)
    this.#turn = turn
    this.#parts = parts
    this.#isOutside = false
    for (const part of parts) if (!this.request.covered[part]) this.#attach(part)
    this.update()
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

  /** For an error that has reached the framework by a way of its own. */
  interrupt(): void {
    if (this.#turn !== undefined) this.leave(this.#turn, 'returned')
  }

  /** Runs code that is no handler of the route, and so sees the data. */
  outside<T>(work: () => T): T {
    const wasOutside = this.#isOutside
    this.#setOutside(true)
    try {
      return work()
    } finally {
      this.#setOutside(wasOutside)
    }
  }

  isStanding(turn: Handler): boolean {
    return turn === this.#turn
  }

  get isShared(): boolean {
    return this.#visitors > 0
  }

  /** Notes that code from outside runs beside the handler, until the result is called. */
  share(): () => void {
    let isOver = false
    this.#visitors++
    return () => {
      if (!isOver) this.#visitors--
      isOver = true
      this.update()
    }
  }

  update(): void {
    this.body?.update()
    this.query?.update()
  }

  isClosed({ part, hasData }: Slot): boolean {
    if (this.#isOutside || this.request.covered[part] || !this.#parts.includes(part)) return false
    if (this.#turn !== undefined) return true
    // The middleware around the route has had its turn, and what still runs may be a handler's.
    if (!hasData || this.#exit === 'passed') return false
    return this.#hasEnded || (this.#exit === 'returned' && this.#isOver())
  }

  refuse(slot: Slot, key: string | undefined): PlainObject {
    // Once the reply is over, a throw is safe only where a handler's own promise will catch it.
    const isCaught =
      slot.hasData &&
      this.#turn?.isRunning &&
      !this.isShared &&
      !this.#isEnding &&
      !this.#isDropped()
    if (this.#isOver() && !isCaught) return this.withheld(slot)
    const what = key === undefined ? 'the keys' : `"${printable(key)}"`
    throw new UnfilteredParameters(
      `${this.request.route()} reads ${what} of its ${slot.part}, which it does not declare. ${advice(slot.part)}`,
    )
  }

  /** Not an empty object, which as a query's condition would match every row. */
  withheld({ part, hasData }: Slot): PlainObject {
    if (!hasData) return {}
    if (!this.#isDropped()) {
      const line = `The ${part} of ${this.request.route()} was read after the reply, and was withheld as the route does not declare it. ${advice(part)}`
      this.request.warn(`late ${part}`, line)
    }
    return { undeclaredParameters: 'withheld' }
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
