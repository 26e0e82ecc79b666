import { INDEX, own, put } from '../data/keys'
import { isPairs } from '../data/platform'
import { isBracketed, markBracketed } from '../data/tags'
import { Damaged, isBranch, isPlainObject, type PlainObject } from '../data/values'
import { malformed } from '../errors'
import { decode } from '../form/decode'
import { fieldsOf, nestForm, QUERY_STRING_PARSER } from '../form/form'
import { nestEntries } from '../form/query'
import type { Settings } from '../options/settings'
import { readQueryString } from './sources'

// Where qs and `node:querystring` stop unless told otherwise. They say nothing when they do.
const PARSER_PAIR_LIMIT = 1000

const HIGH_BYTE = /[\x80-\xff]/
// What a parser makes of invalid UTF-8: it replaces it, or leaves it as it was sent.
const DAMAGE = /[\x80-\xff\ufffd]|%[89a-f][\da-f]/i
const NOT_PLAIN = /[%\x80-\uffff]/
// qs makes the same list of `a[]=1&a[]=2` as of `a=1&a=2`, whose last value a scalar would take.
const LIST_NAME = /(?:\[|%5b)\d*(?:\]|%5d)/i

/**
 * Nests the query that a framework parsed, and that middleware may have changed since. Its `text`
 * serves only to find what the parser has lost.
 */
export function readParsedQuery(parsed: unknown, text: string, settings: Settings): PlainObject {
  // An app may have switched its framework's parser off, or for one that gives no data.
  if (isPairs(parsed)) return nestEntries(parsed, settings)
  if (!isPlainObject(parsed)) return readQueryString(text, settings)
  const data = nestForm(fieldsOf(parsed), settings, QUERY_STRING_PARSER)
  if (text.length > PARSER_PAIR_LIMIT) assertWhole(data, text, settings)
  restoreDottedNames(data, parsed, text, settings)
  if (HIGH_BYTE.test(text) || LIST_NAME.test(text) || hasInvalidEscapes(text))
    repair(data, readQueryString(text, settings))
  return data
}

function assertWhole(data: PlainObject, text: string, settings: Settings): void {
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

/** Gives parsed data what only the text knows: damage, bytes, and which lists are no repeats. */
function repair(parsed: unknown, sent: unknown): unknown {
  if (typeof parsed === 'string') return DAMAGE.test(parsed) ? repairText(parsed, sent) : parsed
  if (Array.isArray(parsed)) {
    const items = isBranch(sent) ? Object.values(sent) : [sent]
    // Once middleware has changed the length, any item may be the one that was sent.
    const others = items.length === parsed.length ? undefined : items.find(isDamaged)
    for (const [at, item] of parsed.entries()) parsed[at] = repair(item, others ?? items[at])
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
  return leaves.includes(decoded) ? decoded : (leaves.find(isDamaged) ?? parsed)
}

/** Puts the names of the text in the place of those that the parser has garbled. */
function repairNames(parsed: PlainObject, sent: PlainObject): void {
  const garbled = Object.keys(parsed).filter((key) => DAMAGE.test(key) && !Object.hasOwn(sent, key))
  const lost = Object.keys(sent).filter((key) => NOT_PLAIN.test(key) && !Object.hasOwn(parsed, key))
  for (const key of Object.keys(parsed)) {
    // Other parsers leave such a name as it was sent.
    if (DAMAGE.test(key) && leavesOf(own(sent, key)).some(isDamaged)) put(parsed, key, sent[key])
  }
  if (garbled.length === 0 || lost.length === 0) return
  for (const key of garbled) delete parsed[key]
  for (const key of lost) put(parsed, key, sent[key])
}

function isDamaged(value: unknown): boolean {
  return value instanceof Damaged
}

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
