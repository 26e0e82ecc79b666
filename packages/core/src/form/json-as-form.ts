import { fromEntries } from '../data/keys'
import { isPlainObject, itemsOf, Undecodable } from '../data/values'
import { tooDeep } from '../errors'
import { JSON_AS_FORM } from '../format'
import type { Field } from './names'

// `curl -d '{"password":"…"}'` sends JSON with a form's content type. A form parser makes field
// names of that text, and names are written to logs and error messages, where values must not be.

// Each allows for the single quotes that a shell may leave, and for a `[` that qs may remove.
const ANY_START = /^[\s'[]*(?:["{]|(?:-?\d[\d.e+-]*|true|false|null|\])[\s\]]*,)/
// The Windows command line removes the double quotes, which leaves `{password:…}`.
const OBJECT_START = /^[\s'[]*\{\s*(?:\\?"|\w+\s*:|\}[\s\]]*,)/

const JSON_SYNTAX = /["{}]/
const STRING_END = /"\s*[,:}\]]/

/** Whether a field is where some JSON begins. */
export function startsJson([name, value]: Field): boolean {
  if (!ANY_START.test(name)) return false
  if (/^[\s'[]*\{/.test(name)) return OBJECT_START.test(name)
  if (!name.includes('"')) return value === ''
  // JSON has a `=` only inside a string, so `"a"=1` is an ordinary field.
  return isPiece(value) || isPlainObject(value) || endsInsideString(name)
}

function endsInsideString(json: string): boolean {
  let isInside = false
  for (let at = 0; at < json.length; at++) {
    if (json[at] === '\\') at++
    else if (json[at] === '"') isInside = !isInside
  }
  return isInside
}

/**
 * Replaces JSON among a form's fields with the field `JSON_AS_FORM`. The parser has split the JSON
 * at each `&`, so the other pieces go too. A whole `name=value` stays: middleware may have set it,
 * and a client must not be able to remove the app's own fields by sending some JSON.
 */
export function withoutJson(fields: readonly Field[], depthLimit: number): readonly Field[] {
  if (!fields.some(startsJson)) return fields
  const wholeFields = (all: readonly Field[], depth: number): Field[] =>
    all
      .filter(([name]) => !JSON_SYNTAX.test(name))
      .map(([name, value]): Field => [name, wholeValue(value, depth)])
      .filter(([, value]) => value !== undefined)
  const wholeValue = (value: unknown, depth: number): unknown => {
    if (!Array.isArray(value) && !isPlainObject(value)) return isPiece(value) ? undefined : value
    if (depth > depthLimit) throw tooDeep([JSON_AS_FORM], depthLimit)
    const entries = Object.entries(Array.isArray(value) ? itemsOf(value) : value)
    const kept = wholeFields(entries, depth + 1)
    if (kept.length === 0 && entries.length > 0) return undefined
    return Array.isArray(value) ? kept.map(([, item]) => item) : fromEntries(kept)
  }
  const others = fields.filter((field) => !startsJson(field))
  // A list of numbers has no `&` in it.
  const mayBeSplit = fields.some(([name]) => JSON_SYNTAX.test(name))
  return [[JSON_AS_FORM, ''], ...(mayBeSplit ? wholeFields(others, 1) : others)]
}

/** Whether a value shows that its field came out of a JSON string, as `b` and `c=1"}` do. */
function isPiece(value: unknown): boolean {
  if (typeof value !== 'string') return value instanceof Undecodable
  return value === '' || (STRING_END.test(value) && !/^\s*[[{]/.test(value))
}
