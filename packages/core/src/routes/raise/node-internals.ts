import type { Message } from '../../http/framework'

// All the private fields of Node, and of on-finished, that the guard uses.

export type Listener = ((...args: unknown[]) => unknown) & { listener?: Listener }

type Listeners = Record<string | symbol, Listener | Listener[] | undefined>

/**
 * An emitter's own table of listeners. Replacing one through `off` and `on` would change their
 * order, and start or stop a stream's flow.
 */
export function listenerTable(emitter: object): Listeners | undefined {
  return (emitter as { _events?: Listeners })._events
}

/** How many streams the request is piped to. A multipart parser is one of them until it is done. */
export function pipeCount(message: Message): number | undefined {
  return (message as { _readableState?: { pipes?: unknown[] } })._readableState?.pipes?.length
}

/** False if this is a stream of Node's that lacks the fields above. */
export function hasNodeInternals(message: Message): boolean {
  const isStream = typeof (message as { pipe?: unknown }).pipe === 'function'
  return !isStream || (listenerTable(message) !== undefined && pipeCount(message) !== undefined)
}

/**
 * on-finished keeps one listener on each emitter, and adds later callbacks to it. This makes it start
 * another, so that a handler's callback doesn't run as part of a logger's. An emitter without the
 * field has no such listener.
 */
export function resetOnFinished(emitter: object): void {
  if ('__onFinished' in emitter) emitter.__onFinished = null
}
