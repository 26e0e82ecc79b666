import { setImmediate } from 'node:timers/promises'
import { types } from 'node:util'
import { answer, isRefusal } from './errors'
import type { Context } from './layer'

// A refusal travels up to `strongParams()` as a rejection, so that the middleware between can catch
// it. Middleware that calls `next()` without awaiting it drops that promise, and an unhandled
// rejection ends the process. No client may cause that. The app's own errors are left as they are.

const WAITER = Symbol.for('strong-parameters.waiter')

// Taken now, as a test's fake timers would never let a refusal go on.
const nextTurn = setImmediate

/** A `strongParams()` that waits for the middleware after it. */
export interface Waiter {
  isOver: boolean
  /** A refusal that has yet to be passed up. */
  held: unknown
  /** A refusal that was still awaited after its wait, and so needs no second one. */
  passed: unknown
}

type Waited = Context & { [WAITER]?: Waiter }

export function startWaiting(ctx: Waited): Waiter {
  ctx[WAITER] = { isOver: false, held: undefined, passed: undefined }
  return ctx[WAITER]
}

/** Runs a middleware or a handler, whose refusal can then be dropped without harm. */
export function safeToDrop(ctx: Waited, work: () => unknown): unknown {
  const waiter = ctx[WAITER]
  let result: unknown
  try {
    result = work()
  } catch (error) {
    if (!isRefusal(ctx, error)) throw error
    return markHandled(passUp(ctx, error, waiter))
  }
  // Not `instanceof`, which fails across realms, as in Jest.
  if (!types.isPromise(result)) return result
  const passed: Promise<unknown> = result.catch((error) => {
    if (!isRefusal(ctx, error)) throw error
    markHandled(passed)
    return passUp(ctx, error, waiter)
  })
  return passed
}

/** Rejects only if the request is still awaited once the middleware above has had time to return. */
async function passUp(ctx: Context, error: unknown, waiter: Waiter | undefined): Promise<void> {
  if (waiter ? waiter.isOver : ctx.res?.writableEnded) return answerLate(ctx, error)
  if (waiter === undefined || waiter.passed === error) throw error
  waiter.held = error
  await nextTurn()
  if (waiter.isOver) return
  waiter.held = undefined
  waiter.passed = error
  throw error
}

/** No middleware is left to catch anything, so what can't be answered goes to Koa's own handler. */
async function answerLate(ctx: Context, error: unknown): Promise<void> {
  try {
    await answer(ctx, error)
  } catch (thrown) {
    ctx.onerror(thrown as Error)
  }
}

/** Whoever does await the promise still gets its rejection. */
function markHandled(promise: Promise<unknown>): Promise<unknown> {
  promise.catch(() => {})
  return promise
}
