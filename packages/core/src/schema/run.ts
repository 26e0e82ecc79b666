import type { Path } from '../errors'
import { InvalidFilter } from '../errors'
import { isThenable } from '../report/answers'
import { issueBehind, isTypeError, unshadowed } from './blame'
import { plainCopy } from './plain'
import type { Profile } from './profile'
import { Sample } from './sample'
import type { Verdict } from './vendors/library'

/** The circumstances in which a schema is asked about one value. */
export interface Asking {
  readonly profile: Profile
  /** For errors. It must not change while a promise is open. */
  readonly path: Path
  readonly canWait: boolean
  readonly isLarge: boolean
}

export type Eventual<T> = T | Promise<T>

export function andThen<T, U>(answer: Eventual<T>, next: (value: T) => Eventual<U>): Eventual<U> {
  return answer instanceof Promise ? answer.then(next) : next(answer)
}

/** A schema's verdict on plain data, which stays as it is. Throws only for the app's mistakes. */
export function run(asking: Asking, value: unknown): Eventual<Verdict> {
  const { library } = asking.profile
  if (!asking.isLarge || library.runBounded !== undefined) return call(asking, value)
  const sample = new Sample(asking.profile.outline, value)
  if (sample.value === value) return call(asking, value)
  return andThen(call(asking, sample.value), (verdict) => {
    const issues = sample.trusted(verdict.issues ?? [])
    return issues.length > 0 ? { issues } : call(asking, value)
  })
}

function call(asking: Asking, value: unknown): Eventual<Verdict> {
  const { profile, canWait, isLarge } = asking
  const { library } = profile
  let answer: Verdict | PromiseLike<Verdict>
  const copies = library.watchesBranches && !library.isolates ? new Map() : undefined
  try {
    const given = library.isolates ? value : plainCopy(value, copies)
    answer = ((isLarge && library.runBounded) || library.run)(given, canWait, copies)
  } catch (cause) {
    return recover(asking, value, cause)
  }
  if (!isThenable(answer)) return checked(asking, answer as Verdict)
  if (canWait) {
    return Promise.resolve(answer as PromiseLike<Verdict>).then(
      (verdict) => checked(asking, verdict),
      (cause) => recover(asking, value, cause),
    )
  }
  // Left unhandled, a rejection would end the process.
  answer.then(undefined, () => {})
  throw new InvalidFilter(
    'its schema returned a promise, and this call is synchronous; use parseAsync, or a declaration by part such as permit.body(…)',
    asking.path,
  )
}

function checked({ path }: Asking, verdict: Verdict): Verdict {
  if (typeof verdict === 'object' && verdict !== null) return verdict
  throw new InvalidFilter('its schema returned neither a value nor issues', path)
}

function recover(asking: Asking, value: unknown, cause: unknown): Eventual<Verdict> {
  const issue = issueBehind(cause, value)
  if (issue !== undefined) return { issues: [issue] }
  const tamed = isTypeError(cause) ? unshadowed(value) : undefined
  if (tamed === undefined) {
    throw new InvalidFilter('its schema threw instead of returning issues', asking.path, { cause })
  }
  // If the schema can answer without those keys, they were the cause, and it says what is wrong.
  return andThen(call(asking, tamed.value), (verdict) =>
    verdict.issues ? verdict : { issues: [{ message: 'Invalid key', path: tamed.path }] },
  )
}
