import { UploadedFile } from '../data/uploaded-file'
import { isBranch, isPlainObject, NOTHING_SENT } from '../data/values'
import { InvalidFilter } from '../errors'
import { andThen, type MaybePromise } from '../report/answers'
import { stepsOf } from './issues'
import { mapValues, valueAt } from './plain'
import { type RunContext, run, type Validation } from './run'
import type { Result } from './vendors/library'

// Two refusals are not the client's fault. Asking the schema again shows them in any library.

const WANTS_FILE =
  "its schema wants a File, but an upload is an UploadedFile; check for that class instead, as in z.instanceof(UploadedFile).refine((file) => file.size <= 1_000_000 && file.type === 'image/png')"

/** Gives `refused`, unless the schema takes an absent body. Throws if it wants a `File`. */
export function reviewRefusal(
  refused: Validation,
  sent: unknown,
  context: RunContext,
): MaybePromise<Validation> {
  if (sent === NOTHING_SENT && context.profile.library.mayBeOptional()) {
    return andThen(accepted(context, undefined), (result) =>
      result ? { value: undefined, result, positions: undefined } : refused,
    )
  }
  const [first] = refused.result.issues ?? []
  const steps = first && stepsOf(first)
  if (!steps || !holdsUpload(valueAt(refused.value, steps))) return refused
  return andThen(accepted(context, withFiles(refused.value)), (result) => {
    if (result) throw new InvalidFilter(WANTS_FILE, [...context.path, ...steps])
    return refused
  })
}

/** The schema's result, if it accepts the value. A throw is a refusal, as no client sent this. */
function accepted(context: RunContext, value: unknown): MaybePromise<Result | undefined> {
  const unlessRefused = (result: Result): Result | undefined => (result.issues ? undefined : result)
  try {
    const result = run(context, value)
    return result instanceof Promise
      ? result.then(unlessRefused, () => undefined)
      : unlessRefused(result)
  } catch {
    return undefined
  }
}

function holdsUpload(value: unknown): boolean {
  return (
    value instanceof UploadedFile || (isBranch(value) && Object.values(value).some(holdsUpload))
  )
}

/** The data with a `File` for each upload. */
function withFiles(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withFiles)
  if (isPlainObject(value)) return mapValues(value, withFiles)
  if (!(value instanceof UploadedFile)) return value
  // It has the upload's own keys, so that only its class can change the schema's verdict.
  return Object.defineProperties(new File([], value.name), Object.getOwnPropertyDescriptors(value))
}
