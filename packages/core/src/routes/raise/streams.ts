import { isBlank } from '../../data/values'
import { hasContent, kindOfBody } from '../../http/body/content-type'
import type { Message } from '../../http/framework'

/**
 * The parts of Node's `ServerResponse` that the guard of an undeclared route uses.
 *
 * @example
 * const reply: Reply = ctx.res
 */
export interface Reply {
  readonly writableEnded: boolean
  on(event: string, listener: () => void): unknown
  prependListener(event: string, listener: () => void): unknown
  getMaxListeners(): number
  setMaxListeners(count: number): unknown
}

interface Stream extends Message {
  readonly aborted?: boolean
  readonly socket?: { readonly destroyed?: boolean; readonly readableEnded?: boolean } | null
  listenerCount?(event: string): number
  readonly _readableState?: { readonly pipes?: readonly unknown[] }
}

/** Whether a parser has yet to fill the body. Those for multipart build on what they find there. */
export function awaitsParser(message: Message, body: unknown): boolean {
  if (message.readableEnded !== false) return false
  const kind = kindOfBody(message)
  // They read it back after a form without fields too.
  if (kind === 'multipart') return isBlank(body) || !message.readableDidRead
  return hasContent(message, kind) && isBlank(body)
}

/**
 * Tells when a parser has every field. Most assign the body once, whole. One that builds on it may
 * lag behind the stream's end, but is piped to until it is done.
 */
export function untilParsed(message: Stream): (isAssigned: boolean) => boolean {
  const pipes = (): number => message._readableState?.pipes?.length ?? 0
  const listeners = (): number => message.listenerCount?.('data') ?? 0
  const others = { pipes: pipes(), listeners: listeners() }
  const isBuiltUp = kindOfBody(message) === 'multipart'
  return (isAssigned) => {
    if (isAssigned && !isBuiltUp) return true
    if (pipes() > others.pipes) return false
    // formidable is not piped to, and is done at the last boundary.
    return message.readableEnded === true || (isAssigned && listeners() > others.listeners)
  }
}

export function hasDropped({ aborted, socket }: Stream, reply: Reply): boolean {
  if (reply.writableEnded) return false
  return aborted === true || socket?.destroyed === true || socket?.readableEnded === true
}

/** Calls `before` and `after` around the listeners that the reply's end has so far. */
export function aroundEndListeners(reply: Reply, before: () => void, after: () => void): void {
  const most = reply.getMaxListeners()
  if (most > 0) reply.setMaxListeners(most + 3)
  for (const event of ['finish', 'close']) {
    reply.prependListener(event, before)
    reply.on(event, after)
  }
  // on-finished would put a handler's later callback into the listener that it has already.
  if ('__onFinished' in reply) reply.__onFinished = null
}

const REPLY_METHODS: readonly string[] = ['end', 'writeHead', 'json', 'send']

/** Runs through `around` the methods that middleware has put on the reply, as loggers do. */
export function aroundPatches(reply: Reply, around: { outside<T>(work: () => T): T }): void {
  const methods = reply as unknown as Record<string, (...args: unknown[]) => unknown>
  const { end, writeHead, json, send } = Object.getPrototypeOf(reply) ?? {}
  // Far cheaper than asking for own properties, and nearly every reply has none.
  const isBare = methods.end === end && methods.writeHead === writeHead
  if (isBare && methods.json === json && methods.send === send) return
  for (const name of REPLY_METHODS) {
    const patched = Object.hasOwn(reply, name) && methods[name]
    if (typeof patched !== 'function') continue
    methods[name] = function (this: unknown, ...args: unknown[]): unknown {
      return around.outside(() => patched.apply(this, args))
    }
  }
}
