import { own, put } from '../data/keys'
import { spellingsOf } from '../data/spelling'
import { copyOf, DECODED, freeze, TEXT, tag, tagsOf, untag } from '../data/tags'
import { isPlainObject, type PlainObject } from '../data/values'

/**
 * A filter's result, marked as what was sent was, so that a later filter can still convert text.
 * A schema's output may be shared or frozen, so what must change is copied.
 */
export function keepText(result: unknown, sent: unknown, indifferent: boolean): unknown {
  if (typeof sent !== 'object' || sent === null || sent === result) return result
  const frozen = freeze(sent)
  const source = untag(frozen)
  let kept = result
  if (Array.isArray(result) && Array.isArray(source)) kept = inList(result, source, indifferent)
  else if (isPlainObject(result) && isPlainObject(source)) {
    kept = inObject(result, source, indifferent)
  }
  return tag(kept, tagsOf(frozen) & (TEXT | DECODED))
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
  return copyOf(source, kept)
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
