import { own } from '../data/keys'
import { ExpectedParameterMissing, InvalidParameter, ParameterMissing } from '../errors'
import { programFor } from '../filter/program-cache'
import { keepText } from './keep-text'
import { Store } from './store'

export function permit(store: Store, filters: readonly unknown[]): Store {
  const { scope } = store
  const data = store.data()
  const result = programFor(filters, 'permit').run(data, scope)
  const kept = keepText(result, data, scope.settings.indifferentKeys)
  return new Store(kept, scope.origins ? { ...scope, origins: undefined } : store.place, true)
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
