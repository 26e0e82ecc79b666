import type { Verdict } from './library'

/** Stands for the answer of an async schema in a run that can't wait. */
const TOO_LATE: PromiseLike<Verdict> = new Promise(() => {})
const ASYNC_IN_SYNC = /^(?:Encountered Promise|Async\w* \w+ encountered) during synchronous parse/

/** Gives a promise for Zod's complaint of having met one, and throws any other error on. */
export function late(error: unknown): PromiseLike<Verdict> {
  if (ASYNC_IN_SYNC.test(String((error as Error | undefined)?.message))) return TOO_LATE
  throw error
}
