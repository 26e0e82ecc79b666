import type { Message } from '../../http/framework'
import type { Reply } from './streams'

type Listener = ((...args: unknown[]) => unknown) & { listener?: Listener; [ORIGINAL]?: Listener }
type Around = (work: () => unknown) => unknown

/** Node has no public way to replace a listener that leaves a stream's flow as it is. */
interface Emitter {
  readonly _events?: Record<string | symbol, Listener | Listener[] | undefined>
  readonly _eventsCount?: number
  readonly timeout?: number
  emit: Listener
  listenerCount(event: string): number
  removeListener(event: string | symbol, listener: Listener): unknown
}

const CONNECTION_EVENTS: readonly string[] = ['close', 'end', 'error', 'timeout']

const ORIGINAL = Symbol('original')

export function hasListeners(message: Message): boolean {
  const count = (message as unknown as Emitter)._eventsCount as number
  // A request of HTTP/2 listens for its own `pause` and `resume`.
  return count > 0 && (count > 2 || !message.stream)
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

/** Runs through `around` the listeners that the request has so far. */
export function aroundRequestListeners(message: Message, around: Around): void {
  const emitter = message as unknown as Emitter
  wrap(emitter, Reflect.ownKeys(emitter._events as object), around)
  // on-finished would put a handler's later callback into the listener that it has already.
  if ('__onFinished' in message) message.__onFinished = null
}

/**
 * Runs through `around` the listeners that the connection has so far. Node's own are among them,
 * and pass events on to the request and the reply, whose listeners run through `within`.
 */
export function aroundConnectionListeners(
  message: Message,
  reply: Reply,
  around: Around,
  within: Around,
): void {
  const { stream, socket } = message as { stream?: Emitter; socket?: Emitter | null }
  const connection = stream ?? socket
  if (!connection?._events) return
  let isConfined = false
  const wrappers = wrap(connection, CONNECTION_EVENTS, (listener) => {
    // Not before it is needed, as most connections outlast their request.
    if (!isConfined) for (const emitter of [message, reply]) aroundEmit(emitter, within)
    isConfined = true
    return around(listener)
  })
  wrap(reply as unknown as Emitter, ['timeout'], around)
  // A connection that is kept alive must not keep the request alive.
  reply.on('close', () =>
    replace(connection, CONNECTION_EVENTS, (listener) =>
      wrappers.has(listener) ? (listener[ORIGINAL] as Listener) : listener,
    ),
  )
}

function aroundEmit(target: object, around: Around): void {
  const emitter = target as Emitter
  const { emit } = emitter
  emitter.emit = (...args) => around(() => emit.apply(emitter, args))
}

function wrap(
  emitter: Emitter,
  events: readonly (string | symbol)[],
  around: Around,
): Set<Listener> {
  const wrappers = new Set<Listener>()
  replace(emitter, events, (found, event) => {
    // Pipelined requests share a connection, and would pile their wrappers up.
    const original = found[ORIGINAL] ?? found
    const wrapper: Listener = (...args) => {
      if (original.listener) emitter.removeListener(event, wrapper)
      return around(() => original.apply(emitter, args))
    }
    // As on the wrapper that `once` makes, by which `removeListener` finds it.
    wrapper.listener = original.listener ?? original
    wrapper[ORIGINAL] = original
    wrappers.add(wrapper)
    return wrapper
  })
  return wrappers
}

function replace(
  { _events: all = {} }: Emitter,
  events: readonly (string | symbol)[],
  change: (listener: Listener, event: string | symbol) => Listener,
): void {
  for (const event of events) {
    const found = Object.hasOwn(all, event) ? all[event] : undefined
    if (Array.isArray(found)) all[event] = found.map((listener) => change(listener, event))
    else if (found) all[event] = change(found, event)
  }
}
