import { type Issue, isClientError, offerWording } from '../errors'
import { isThenable } from './answers'
import { failure, warnSafely } from './log'
import type { Scope } from './scope'

/** Puts a client's error under the scope's option `message`, unless a nearer one has it. */
export function worded<Thrown>(error: Thrown, scope: Scope): Thrown {
  const { message } = scope.settings
  if (message === undefined || !isClientError(error)) return error
  let hasWarned = false
  const complain = (line: string): void => {
    if (!hasWarned) warnSafely(`${line}. The issue keeps its own message`, scope)
    hasWarned = true
  }
  const reword = (issue: Issue): string | undefined => {
    try {
      const text: unknown = message(issue, scope.request?.request)
      if (text === undefined || typeof text === 'string') return text
      // Left unhandled, a rejection would end the process.
      if (isThenable(text)) text.then(undefined, () => {})
      complain('The option message must return a string or undefined, and must not be async')
    } catch (thrown) {
      complain(failure('The option message threw', thrown))
    }
    return undefined
  }
  offerWording(error, () => error.issues.map(reword))
  return error
}

/** Runs `work`, which may find the input malformed. */
export function withWording<T>(scope: Scope, work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw worded(error, scope)
  }
}
