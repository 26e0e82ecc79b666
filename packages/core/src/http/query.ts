import { INDEX, own, put } from '../data/keys'
import { isPairs } from '../data/platform'
import { isBracketed, markBracketed } from '../data/tags'
import { isBranch, isPlainObject, type PlainObject, Undecodable } from '../data/values'
import { malformed } from '../errors'
import { decode } from '../form/decode'
import { nestForm, QUERY_STRING_PARSER } from '../form/form'
import type { Field } from '../form/names'
import { nestEntries } from '../form/query'
import type { Settings } from '../options/settings'
import { readQueryString } from './sources'

// By default qs and `node:querystring` silently ignore the pairs after these.
const PARSER_PAIR_LIMIT = 1000

// Every parser reads a query alike unless it has escapes, brackets or bytes outside ASCII.
const MAY_BE_MISREAD = /[%\]\x80-\xff]/
const HIGH_BYTE = /[\x80-\xff]/
// What a parser makes of invalid UTF-8: it replaces it, or leaves it as it was sent.
const DAMAGE = /[\x80-\xff\ufffd]|%[89a-f][\da-f]/i
const NOT_PLAIN = /[%\x80-\uffff]/
// qs gives the same list for `a[]=1&a[]=2` as for `a=1&a=2`, but only the second fits a scalar.
const LIST_NAME = /(?:\[|%5b)\d*(?:\]|%5d)/i

/**
 * Nests the query that a framework parsed, and that middleware may have changed since. Its `text`
 * serves only to find what the parser has lost.
 */
export function readParsedQuery(parsed: unknown, text: string, settings: Settings): PlainObject {
  // An app may have switched its framework's parser off, or for one that gives no data.
  if (isPairs(parsed)) return nestEntries(parsed, settings)
  if (!isPlainObject(parsed)) return readQueryString(text, settings)
  // No parser makes symbol keys, so there are none to name.
  const fields = Object.keys(parsed).map((name): Field => [name, parsed[name]])
  const data = nestForm(fields, settings, QUERY_STRING_PARSER)
  if (text.length > PARSER_PAIR_LIMIT) assertNotCutOff(data, text, settings)
  if (!MAY_BE_MISREAD.test(text)) return data
  restoreDottedNames(data, parsed, text, settings)
  if (HIGH_BYTE.test(text) || LIST_NAME.test(text) || hasInvalidEscapes(text))
    repair(data, readQueryString(text, settings))
  return data
}

/** Throws if the parser has ignored pairs past its limit. */
function assertNotCutOff(data: PlainObject, text: string, settings: Settings): void {
  const pairs = text.split('&')
  if (pairs.length <= PARSER_PAIR_LIMIT) return
  const within = readQueryString(pairs.slice(0, PARSER_PAIR_LIMIT).join('&'), settings)
  const beyond = readQueryString(pairs.slice(PARSER_PAIR_LIMIT).join('&'), settings)
  const isCutOff = (key: string): boolean =>
    leavesOf(own(data, key)).length <= leavesOf(own(within, key)).length
  if (Object.keys(beyond).some(isCutOff)) {
    throw malformed(
      `the query has more than the query parser's limit of ${PARSER_PAIR_LIMIT} pairs`,
    )
  }
}

function hasInvalidEscapes(text: string): boolean {
  return text.includes('%') && decode(text) === undefined
}

/**
 * Corrects a parser's data by `sent`, which is our own reading of the text. It marks invalid UTF-8,
 * decodes unescaped UTF-8, and marks the lists that brackets made.
 */
function repair(parsed: unknown, sent: unknown): unknown {
  if (typeof parsed === 'string') return DAMAGE.test(parsed) ? repairText(parsed, sent) : parsed
  if (Array.isArray(parsed)) {
    const items = isBranch(sent) ? Object.values(sent) : [sent]
    // If middleware has changed the length, positions don't match, so any item may be the invalid one.
    const invalid = items.length === parsed.length ? undefined : items.find(isUndecodable)
    for (const [at, item] of parsed.entries()) parsed[at] = repair(item, invalid ?? items[at])
    if (isPlainObject(sent) || (Array.isArray(sent) && isBracketed(sent))) markBracketed(parsed)
  } else if (isPlainObject(parsed) && isBranch(sent)) {
    repairNames(parsed, sent as PlainObject)
    for (const key of Object.keys(parsed)) {
      put(parsed, key, repair(parsed[key], own(sent as PlainObject, key)))
    }
  }
  return parsed
}

function repairText(parsed: string, sent: unknown): unknown {
  const leaves = leavesOf(sent)
  if (leaves.includes(parsed)) return parsed
  const decoded = Buffer.from(parsed, 'latin1').toString()
  return leaves.includes(decoded) ? decoded : (leaves.find(isUndecodable) ?? parsed)
}

/** Replaces the names that the parser has decoded wrongly with those in the text. */
function repairNames(parsed: PlainObject, sent: PlainObject): void {
  const garbled = Object.keys(parsed).filter((key) => DAMAGE.test(key) && !Object.hasOwn(sent, key))
  const lost = Object.keys(sent).filter((key) => NOT_PLAIN.test(key) && !Object.hasOwn(parsed, key))
  for (const key of Object.keys(parsed)) {
    // Some parsers leave an invalid name escaped, as we do, but don't mark it as invalid.
    if (DAMAGE.test(key) && leavesOf(own(sent, key)).some(isUndecodable))
      put(parsed, key, sent[key])
  }
  if (garbled.length === 0 || lost.length === 0) return
  for (const key of garbled) delete parsed[key]
  for (const key of lost) put(parsed, key, sent[key])
}

function isUndecodable(value: unknown): boolean {
  return value instanceof Undecodable
}

// qs reads `rows[0].sku` as `rows[0]`.
const DOT_AFTER_BRACKET = /^[^=]*(?:\]|%5d)\./i
const MAY_HAVE_DOT_AFTER_BRACKET = /(?:\]|%5d)\./i
const DOTTED_TAILS = /(?<=\]|%5d)\.(?:(?!\[|%5b)[^=])*/gi

const LOST = new Undecodable('has a name with a dot after a bracket, which the query parser lost')

/**
 * Reads `rows` from the text again if qs has lost the `.sku` of `rows[0].sku`. If middleware has
 * changed `rows` since, that would undo its change, so the key is marked as unreadable instead.
 */
function restoreDottedNames(
  data: PlainObject,
  parsed: PlainObject,
  text: string,
  settings: Settings,
): void {
  // A flat parser keeps every name whole.
  if (
    !MAY_HAVE_DOT_AFTER_BRACKET.test(text) ||
    Object.keys(parsed).some((name) => name.includes('['))
  )
    return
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
    const present = namesIn(now)
    const isPresent = (name: string): boolean => present.has(name)
    if (now === undefined || [...namesIn(whole)].every(isPresent)) continue
    const isUnchanged =
      [...(seenByParser.get(key) ?? [])].every(isPresent) && hasSameValues(now, whole)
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

function leavesOf(value: unknown): unknown[] {
  if (value === undefined) return []
  return isBranch(value) ? Object.values(value).flatMap(leavesOf) : [value]
}
