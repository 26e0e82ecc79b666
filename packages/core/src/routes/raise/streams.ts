import { isBlank } from '../../data/values'
import { hasContent, kindOfBody } from '../../http/body/content-type'
import type { Message } from '../../http/framework'
import { pipeCount } from './node-internals'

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
  const pipes = (): number => pipeCount(message) ?? 0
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
