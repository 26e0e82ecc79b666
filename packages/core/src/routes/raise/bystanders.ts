import {
  aroundConnectionListeners,
  aroundRequestListeners,
  awaitsTimeout,
  hasListeners,
} from './listeners'
import { aroundPatches } from './streams'
import type { Watch } from './watch'

/** Lets what earlier middleware has put on the request and the reply see the data. */
export function spareMiddleware(watch: Watch): void {
  const { message, reply } = watch.request
  aroundPatches(reply, watch)
  if (hasListeners(message)) aroundRequestListeners(message, runAside.bind(undefined, watch))
  if (awaitsTimeout(message, reply)) spareConnection(watch)
}

/** Runs a function that is no handler of the route. It sees the data until its promise settles. */
export function runAside(watch: Watch, work: () => unknown): unknown {
  return watch.beside((done) => {
    const result = work()
    if (result instanceof Promise) return result.finally(done)
    done()
    return result
  }, false)
}

/** Lets the connection's listeners so far see the data. */
export function spareConnection(watch: Watch): void {
  if (watch.sparesConnection) return
  watch.sparesConnection = true
  const around = (listener: () => unknown): unknown => {
    watch.isDropping = true
    process.nextTick(() => {
      watch.isDropping = false
    })
    return watch.outside(listener)
  }
  const { message, reply } = watch.request
  aroundConnectionListeners(message, reply, around, (emit) => watch.runAs(false, emit))
}
