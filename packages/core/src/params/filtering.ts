import { own, put } from '../data/keys'
import { spellingsOf } from '../data/spelling'
import { DECODED, keepBrackets, TEXT, tag, tagsOf, untag, unwrapParams } from '../data/tags'
import { isPlainObject, type PlainObject } from '../data/values'
import { ExpectedParameterMissing, InvalidParameter, ParameterMissing } from '../errors'
import { programFor } from '../filter/program-cache'
import { Store } from './store'

export function permit(store: Store, filters: readonly unknown[]): Store {
  const program = programFor(filters, 'permit')
  const data = store.data(program.keys)
  const { scope } = store
  const result = program.run(data, scope)
  const kept = keepText(result, data, scope.settings.indifferentKeys)
  return new Store(kept, scope.origins ? { ...scope, origins: undefined } : store.place, true)
}

export function expect(store: Store, filters: readonly unknown[]): unknown {
  const program = programFor(filters, 'expect')
  const { keys } = program
  const result = program.run(store.data(keys), store.scope)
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

/**
 * Copies the sent data's `TEXT` tags onto a result, so that a later filter can still convert text.
 * A schema's output may be shared or frozen, so what must change is copied.
 */
function keepText(result: unknown, sent: unknown, indifferent: boolean): unknown {
  if (typeof sent !== 'object' || sent === null || sent === result) return result
  const unwrapped = unwrapParams(sent)
  const source = untag(unwrapped)
  let kept = result
  if (Array.isArray(result) && Array.isArray(source)) kept = inList(result, source, indifferent)
  else if (isPlainObject(result) && isPlainObject(source)) {
    kept = inObject(result, source, indifferent)
  }
  return tag(kept, tagsOf(unwrapped) & (TEXT | DECODED))
}

function inList(result: unknown[], source: unknown[], indifferent: boolean): unknown[] {
  let kept = result
  // Where items were dropped, the rest can't be matched with what was sent.
  const matched = result.length === source.length ? result.length : 0
  for (let index = 0; index < matched; index++) {
    const item = keepText(result[index], source[index], indifferent)
    if (Object.is(item, result[index])) continue
    if (kept === result) kept = result.slice()
    kept[index] = item
  }
  return keepBrackets(source, kept)
}

function inObject(result: PlainObject, source: PlainObject, indifferent: boolean): PlainObject {
  // Only an object can be tagged or hold a tag.
  if (Object.values(source).every((value) => typeof value !== 'object')) return result
  let kept = result
  const nameOf = indifferent ? spellingsOf(new Map(Object.entries(source)), true) : String
  for (const key of Object.keys(result)) {
    const value = keepText(result[key], own(source, nameOf(key)), indifferent)
    if (Object.is(value, result[key])) continue
    if (kept === result) kept = { ...result }
    put(kept, key, value)
  }
  return kept
}
