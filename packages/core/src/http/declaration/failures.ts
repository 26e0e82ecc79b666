import { ParamsError } from '../../errors'
import { escapeText } from '../../format'
import type { Source } from '../../options/options'

/**
 * What to hand a framework for a throw. It would take a few values, such as `undefined`, for "go on".
 *
 * @example
 * promise.catch((thrown) => next(asFailure(thrown)))
 */
export function asFailure(thrown: unknown): unknown {
  if (thrown && thrown !== 'route' && thrown !== 'router') return thrown
  const shown = typeof thrown === 'string' ? `'${thrown}'` : String(thrown)
  return new Error(`A callback or a handler threw ${shown} instead of an error`, { cause: thrown })
}

/**
 * Makes a declaration's refusal without a stack trace. That would show only the library and the
 * framework, and costs more than all the rest of the refusal.
 */
export function withoutStack(make: () => ParamsError): ParamsError {
  const { stackTraceLimit } = Error
  // `Error` may be frozen.
  Reflect.set(Error, 'stackTraceLimit', 0)
  try {
    return make()
  } finally {
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
  }
}

/** Says in which part of the request malformed input was met. */
export function withSource(error: unknown, source: Source | undefined): unknown {
  if (source && error instanceof ParamsError && error.code === 'malformed') {
    for (const issue of error.issues) (issue as { source?: Source }).source ??= source
  }
  return error
}

export function describeError(error: unknown): string {
  const { message } = Object(error) as { message?: unknown }
  return typeof message === 'string' ? `"${escapeText(message)}"` : 'a value that is no error'
}
