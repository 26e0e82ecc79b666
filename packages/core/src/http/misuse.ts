import { fromEntries } from '../data/keys'
import { fold } from '../data/spelling'
import { kindOf } from '../data/values'
import type { ParamsError, Path } from '../errors'
import { Params } from '../params/params'
import { finding, refusal } from '../report/findings'

/** A value that `require` or `fetch` returned, and that was no `Params`. */
export interface HandedOut {
  readonly path: Path
  readonly value: unknown
  readonly siblings: () => string[]
}

const MEMBERS: ReadonlySet<string> = new Set(Object.getOwnPropertyNames(Params.prototype))

// Maps, lists and services have `get` or `delete` too, but few things besides a `Params` have these.
const TELLING_MEMBER = /^(permit|expect|toUnsafe)/
const HANDING_CALL = /\.(require|fetch)\((?:[^()]|\([^()]*\))*\)$/

// As V8 and JavaScriptCore word them.
const NOT_A_FUNCTION = /^(.*?)\??\.(\w+) is not a function/
const READ_OF_NULL = /of null \(reading '(\w+)'\)|^null is not an object \(evaluating '.*\.(\w+)'\)/

/**
 * `require('user').permit(…)` throws a `TypeError` when the client sent `user=x`. If that is what
 * `error` is, this gives the 400 to answer instead.
 */
export function blameClient(
  error: unknown,
  handedOut: readonly HandedOut[],
): ParamsError | undefined {
  const { name, message } = Object(error) as Partial<Error>
  if (name !== 'TypeError' || typeof message !== 'string') return undefined
  const onNull = READ_OF_NULL.exec(message)
  const [, receiver = '', called] = NOT_A_FUNCTION.exec(message) ?? []
  const member = onNull?.[1] ?? onNull?.[2] ?? called
  if (member === undefined || member === 'constructor' || !MEMBERS.has(member)) return undefined
  const suspects = handedOut.filter(({ value }) =>
    onNull ? value === null : value !== null && !(member in Object(value)),
  )
  const isSurelyOurs =
    onNull !== null ||
    HANDING_CALL.test(receiver) ||
    (TELLING_MEMBER.test(member) && isVariable(receiver))
  const culprit =
    suspects.findLast(({ path }) => isNamedAfter(receiver, path)) ??
    (isSurelyOurs ? suspects.at(-1) : undefined)
  if (culprit === undefined) return undefined
  const cause = `must be an object, but got ${kindOf(culprit.value)}`
  const parent = fromEntries(culprit.siblings().map((key) => [key, true]))
  return refusal([finding('missing', culprit.path, cause, { parent })])
}

/** Not `this.policy` or `can(user)`, which are something of the app's own. */
function isVariable(receiver: string): boolean {
  return /^([\w$]+|(\(intermediate value\))+)$/.test(receiver)
}

/** The message names the variable, which is often named after its key: `user`, `userParams`. */
function isNamedAfter(receiver: string, path: Path): boolean {
  const key = fold(String(path.at(-1)))
  return [key, fold(`${key}_params`)].includes(fold(receiver))
}
