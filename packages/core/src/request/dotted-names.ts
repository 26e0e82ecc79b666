import { own, put } from '../input/keys'
import { Damaged, isBranch, type PlainObject } from '../input/values'
import type { Settings } from '../options/settings'
import { INDEX } from '../plan/nodes'
import { readQueryString } from './sources'

// qs reads `rows[0].sku` as `rows[0]`.
const DOT_AFTER_BRACKET = /^[^=]*(?:\]|%5d)\./i
const MAY_HAVE_ONE = /(?:\]|%5d)\./i
const DOTTED_TAILS = /(?<=\]|%5d)\.(?:(?!\[|%5b)[^=])*/gi

const LOST = new Damaged('has a name with a dot after a bracket, which the query parser lost')

/**
 * Takes from the text the root keys whose dotted names the parser has lost. If middleware has changed
 * such a key since, the text would undo that, so the key can't be read.
 */
export function restoreDottedNames(
  data: PlainObject,
  parsed: PlainObject,
  text: string,
  settings: Settings,
): void {
  // A flat parser keeps every name whole.
  if (!MAY_HAVE_ONE.test(text) || Object.keys(parsed).some((name) => name.includes('['))) return
  const pairs = text.split('&')
  const dotted = pairs.filter((pair) => DOT_AFTER_BRACKET.test(pair))
  const sent = readQueryString(text, settings)
  const seenByParser = new Map<string, Set<string>>()
  for (const pair of pairs) {
    const name = (pair.split('=', 1)[0] as string).replace(DOTTED_TAILS, '')
    for (const [key, held] of Object.entries(readQueryString(name, settings))) {
      seenByParser.set(key, namesIn(held, seenByParser.get(key)))
    }
  }
  for (const key of Object.keys(readQueryString(dotted.join('&'), settings))) {
    const [now, whole] = [own(data, key), own(sent, key)]
    const standing = namesIn(now)
    const stands = (name: string): boolean => standing.has(name)
    if (now === undefined || [...namesIn(whole)].every(stands)) continue
    const isUnchanged =
      [...(seenByParser.get(key) ?? [])].every(stands) && hasSameValues(now, whole)
    put(data, key, isUnchanged ? whole : LOST)
  }
}

function namesIn(value: unknown, names = new Set<string>()): Set<string> {
  for (const [name, held] of isBranch(value) ? Object.entries(value) : []) {
    if (!INDEX.test(name)) names.add(name)
    namesIn(held, names)
  }
  return names
}

function hasSameValues(a: unknown, b: unknown): boolean {
  return JSON.stringify(leavesOf(a).sort()) === JSON.stringify(leavesOf(b).sort())
}

export function leavesOf(value: unknown): unknown[] {
  if (value === undefined) return []
  return isBranch(value) ? Object.values(value).flatMap(leavesOf) : [value]
}
