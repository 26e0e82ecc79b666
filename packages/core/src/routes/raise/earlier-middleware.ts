import type { Message } from '../../http/framework'
import { type Listener, listenerTable, resetOnFinished } from './node-internals'
import type { Reply } from './streams'

// Middleware that ran before a route may still run during its handlers, in the listeners and the
// methods that it has left behind. These functions wrap those, so that they see the data.

/** Runs a function as some kind of code: a handler's, or that of other middleware. */
type Around = (work: () => unknown) => unknown

interface Emitter {
  readonly timeout?: number
  emit: Listener
  eventNames?(): (string | symbol)[]
  listenerCount(event: string): number
  removeListener(event: string | symbol, listener: Listener): unknown
}

const CONNECTION_EVENTS: readonly string[] = ['close', 'end', 'error', 'timeout']
const REPLY_METHODS: readonly string[] = ['end', 'writeHead', 'json', 'send']

const originals = new WeakMap<Listener, Listener>()

/** Wraps the methods that middleware has put on the reply, as loggers do. */
export function wrapReplyMethods(reply: Reply, around: Around): void {
  const methods = reply as unknown as Record<string, Listener>
  for (const name of REPLY_METHODS) {
    const patched = Object.hasOwn(reply, name) && methods[name]
    if (typeof patched !== 'function') continue
    methods[name] = function (this: unknown, ...args: unknown[]): unknown {
      return around(() => patched.apply(this, args))
    }
  }
}

/** Wraps the listeners that the request has so far. */
export function wrapRequestListeners(message: Message, around: Around): void {
  const emitter = message as unknown as Emitter
  wrapListeners(emitter, emitter.eventNames?.() ?? [], around)
  resetOnFinished(message)
}

/** Calls `before` and `after` around the listeners that the reply's end has so far. */
export function wrapEndListeners(reply: Reply, before: () => void, after: () => void): void {
  const most = reply.getMaxListeners()
  if (most > 0) reply.setMaxListeners(most + 3)
  for (const event of ['finish', 'close']) {
    reply.prependListener(event, before)
    reply.on(event, after)
  }
  resetOnFinished(reply)
}

/** Whether anything but Node itself waits for the connection to time out. */
export function awaitsTimeout(message: Message, reply: Reply): boolean {
  const { socket } = message as { socket?: Emitter | null }
  if (!socket?.timeout) return false
  return (
    socket.listenerCount('timeout') > 1 ||
    (reply as unknown as Emitter).listenerCount('timeout') > 0
  )
}

/**
 * Wraps in `around` the listeners that the connection has so far. Node's own are among them, and
 * pass events on to the request and the reply, whose listeners then run through `within`.
 */
export function wrapConnectionListeners(
  message: Message,
  reply: Reply,
  around: Around,
  within: Around,
): void {
  const { stream, socket } = message as { stream?: Emitter; socket?: Emitter | null }
  const connection = stream ?? socket
  if (!connection) return
  let hasWrappedEmit = false
  const wrappers = wrapListeners(connection, CONNECTION_EVENTS, (listener) => {
    // Not before it is needed, as most connections outlast their request.
    if (!hasWrappedEmit) for (const emitter of [message, reply]) wrapEmit(emitter, within)
    hasWrappedEmit = true
    return around(listener)
  })
  wrapListeners(reply as unknown as Emitter, ['timeout'], around)
  // A connection that is kept alive must not keep the request alive.
  reply.on('close', () =>
    mapListeners(connection, CONNECTION_EVENTS, (listener) =>
      wrappers.has(listener) ? (originals.get(listener) as Listener) : listener,
    ),
  )
}

function wrapEmit(target: object, around: Around): void {
  const emitter = target as Emitter
  const { emit } = emitter
  emitter.emit = (...args) => around(() => emit.apply(emitter, args))
}

function wrapListeners(
  emitter: Emitter,
  events: readonly (string | symbol)[],
  around: Around,
): Set<Listener> {
  const wrappers = new Set<Listener>()
  mapListeners(emitter, events, (found, event) => {
    // Pipelined requests share a connection, and would pile their wrappers up.
    const original = originals.get(found) ?? found
    const wrapper: Listener = (...args) => {
      if (original.listener) emitter.removeListener(event, wrapper)
      return around(() => original.apply(emitter, args))
    }
    // As on the wrapper that `once` makes, by which `removeListener` finds it.
    wrapper.listener = original.listener ?? original
    originals.set(wrapper, original)
    wrappers.add(wrapper)
    return wrapper
  })
  return wrappers
}

function mapListeners(
  emitter: Emitter,
  events: readonly (string | symbol)[],
  change: (listener: Listener, event: string | symbol) => Listener,
): void {
  const all = listenerTable(emitter) ?? {}
  for (const event of events) {
    const found = Object.hasOwn(all, event) ? all[event] : undefined
    if (Array.isArray(found)) all[event] = found.map((listener) => change(listener, event))
    else if (found) all[event] = change(found, event)
  }
}
