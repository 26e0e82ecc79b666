import {
  callsApp,
  isAppCheck,
  type Payload,
  type Run,
  type ZodCheck,
  type ZodContext,
} from './zod-tree'
import type { Change } from './zod-twin'

/**
 * Zod abandons promises: a refinement's when the run is synchronous, and those still open when
 * another throws. If one then rejects, the process ends. So in this twin the app's code never throws
 * or rejects. Its error stops the schema as an issue would, and is kept in the run's context.
 */
export const GUARDED: Change = {
  concerns: callsApp,
  apply({ _zod: original }, members) {
    const { checks, transform, type } = original.def
    members.checks = checks?.map((check) => (isAppCheck(check) ? guardedCheck(check) : check))
    members.transform = (value: unknown, payload: Payload) =>
      guard(payload, () => (transform as (...all: unknown[]) => unknown)(value, payload))
    return ({ _zod }) => {
      if (type === 'custom') _zod.check = (payload) => guard(payload, () => original.check(payload))
      _zod.run = guardedRun(_zod.run)
    }
  },
}

function guardedCheck({ _zod: original }: ZodCheck): ZodCheck {
  const { def, onattach } = original
  const check = (payload: Payload): unknown => guard(payload, () => original.check(payload))
  return { _zod: { def, onattach, check } }
}

/** Zod itself may throw after an `await`, so the schema's own promise is guarded too. */
function guardedRun(run: Run): Run {
  return (payload, context) => {
    const result = run(payload, context)
    if (!(result instanceof Promise)) return noteThrown(result, context)
    const guarded = result.then(
      (settled) => noteThrown(settled, context),
      (cause) => {
        fail(payload, cause)
        return noteThrown(payload, context)
      },
    )
    // Zod misses a transform's promise in a synchronous run, and would take it for a result.
    if (!context.async) throw new Error('Encountered Promise during synchronous parse')
    return guarded
  }
}

function guard(payload: Payload, call: () => unknown): unknown {
  try {
    const result = call()
    return result instanceof Promise ? result.catch((cause) => fail(payload, cause)) : result
  } catch (cause) {
    return fail(payload, cause)
  }
}

function fail({ issues }: Payload, cause: unknown): undefined {
  const issue = { code: 'custom', message: 'threw', continue: false, thrown: { cause } }
  issues.push(issue)
}

/** Done at once, as a union or a `catch` further out would discard the issue. */
function noteThrown(result: Payload, context: ZodContext): Payload {
  for (const issue of result.issues) {
    if (Object.hasOwn(issue, 'thrown')) context.thrown ??= issue.thrown
  }
  return result
}
