import { fromEntries } from '../data/keys'
import { canonicalSpelling } from '../data/spelling'
import { kindOf } from '../data/values'
import type { ParamsError, Path } from '../errors'
import { Params } from '../params/params'
import { finding, refusal } from '../report/findings'

/** A value other than a `Params` that `require` or `fetch` has returned. */
export interface HandedOut {
  readonly path: Path
  readonly value: unknown
  /** The keys that were sent beside it. */
  readonly siblings: () => string[]
}

const MEMBERS: ReadonlySet<string> = new Set(Object.getOwnPropertyNames(Params.prototype))

// Many objects have a `get` or a `delete`, but a call of one of these was meant for a `Params`.
const PARAMS_ONLY_MEMBER = /^(permit|expect|require|toUnsafe)/
const LAST_CALL = /\.(require|fetch)\((?:[^()]|\([^()]*\))*\)$/

// The messages of a `TypeError` in V8 and in JavaScriptCore.
const NOT_A_FUNCTION = /^(.*?)\??\.(\w+) is not a function/
const READ_OF_NULL = /of null \(reading '(\w+)'\)|^null is not an object \(evaluating '.*\.(\w+)'\)/

/**
 * `require('user').permit(…)` throws a `TypeError` when the client sent `user=x`. If that is what
 * `error` is, this gives the 400 to answer instead. In doubt, the error stays the app's: a 400
 * would hide its bug, and blame a client that did nothing wrong.
 */
export function blameClient(
  error: unknown,
  handedOut: readonly HandedOut[],
): ParamsError | undefined {
  const { name, message } = Object(error) as Partial<Error>
  if (name !== 'TypeError' || typeof message !== 'string') return undefined
  const misused = misusedIn(message, handedOut)
  if (misused === undefined) return undefined
  const sent = misused.siblings()
  // The value of a key that wasn't sent is the app's own fallback.
  if (!sent.includes(String(misused.path.at(-1)))) return undefined
  const cause = `must be an object, but got ${kindOf(misused.value)}`
  const parent = fromEntries(sent.map((key) => [key, true]))
  return refusal([finding('missing', misused.path, cause, { parent })])
}

/** The value that a `TypeError`'s message points to. */
function misusedIn(message: string, handedOut: readonly HandedOut[]): HandedOut | undefined {
  const last = handedOut.at(-1)
  const onNull = READ_OF_NULL.exec(message)
  const [, receiver = '', called = ''] = NOT_A_FUNCTION.exec(message) ?? []
  const member = onNull?.[1] ?? onNull?.[2] ?? called
  if (!MEMBERS.has(member)) return undefined
  const isParamsOnly = PARAMS_ONLY_MEMBER.test(member)
  if (onNull) return isParamsOnly && last?.value === null ? last : undefined
  const source = LAST_CALL.exec(receiver)?.[1]
  if (source === 'require') return last
  const named = handedOut.findLast(({ path }) => isNamedAfter(receiver, path))
  // `user.get` may be a model's, and `api.fetch(…).get` a client's.
  if (!isParamsOnly) return /params$/i.test(receiver) ? named : undefined
  const isOurs = source === 'fetch' || isVariable(receiver)
  return named ?? (isOurs && last?.value !== null ? last : undefined)
}

/** True for `user`. False for `this.policy` or `can(user)`, which are the app's own objects. */
function isVariable(receiver: string): boolean {
  return /^([\w$]+|(\(intermediate value\))+)$/.test(receiver)
}

/** The message names the variable, which is often named after its key: `user`, `userParams`. */
function isNamedAfter(receiver: string, path: Path): boolean {
  const key = canonicalSpelling(String(path.at(-1)))
  return [key, canonicalSpelling(`${key}_params`)].includes(canonicalSpelling(receiver))
}
