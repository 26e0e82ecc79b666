import { programFor } from '../compile/program-cache'
import { InvalidParameter, ParameterMissing } from '../errors/client-errors'
import { ExpectedParameterMissing } from '../errors/programmer-errors'
import { fromEntries, own } from '../input/keys'
import { spellingsOf } from '../input/spelling'
import { freeze, TEXT, tag, tagsOf, untag } from '../input/tagged'
import { isPlainObject } from '../input/values'
import { Store } from './store'

export function permit(store: Store, filters: readonly unknown[]): Store {
  const { scope } = store
  const data = store.data()
  const result = programFor(filters, 'permit').run(data, scope)
  const kept = keepText(result, data, scope.settings.indifferentKeys)
  return new Store(kept, scope.origins ? { ...scope, origins: undefined } : scope, true)
}

/** What was text stays text, so that a later filter can still convert it. */
function keepText(result: unknown, sent: unknown, indifferent: boolean): unknown {
  const frozen = freeze(sent)
  if (tagsOf(frozen) & TEXT) return tag(result, TEXT)
  const source = untag(frozen)
  // Where items were dropped, the rest can't be matched with what was sent.
  if (Array.isArray(result) && Array.isArray(source) && result.length === source.length) {
    return result.map((item, index) => keepText(item, source[index], indifferent))
  }
  if (!isPlainObject(result) || !isPlainObject(source)) return result
  const nameOf = indifferent ? spellingsOf(new Map(Object.entries(source)), true) : String
  const keepIn = ([key, value]: [string, unknown]): [string, unknown] => [
    key,
    keepText(value, own(source, nameOf(key)), indifferent),
  ]
  return fromEntries(Object.entries(result).map(keepIn))
}

export function expect(store: Store, filters: readonly unknown[]): unknown {
  const program = programFor(filters, 'expect')
  const result = program.run(store.data(), store.scope)
  const { keys } = program
  return keys.length === 1 ? own(result, keys[0] as string) : keys.map((key) => own(result, key))
}

export function expectInternal(store: Store, filters: readonly unknown[]): unknown {
  try {
    return expect(store, filters)
  } catch (error) {
    if (error instanceof ParameterMissing) {
      throw new ExpectedParameterMissing(error.message, error.param, error.keys)
    }
    if (!(error instanceof InvalidParameter)) throw error
    throw new ExpectedParameterMissing(error.message, String(error.issues[0]?.path.at(-1)))
  }
}
