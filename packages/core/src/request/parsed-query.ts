import { malformed } from '../errors/malformed'
import { decode } from '../input/decode'
import { fieldsOf, nestForm, QUERY_STRING_PARSER } from '../input/form'
import { own, put } from '../input/keys'
import { isBracketed, markBracketed } from '../input/lists'
import { isPairs } from '../input/platform'
import { nestPairs } from '../input/query'
import { Damaged, isBranch, isPlainObject, type PlainObject } from '../input/values'
import type { Settings } from '../options/settings'
import { leavesOf, restoreDottedNames } from './dotted-names'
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
  if (isPairs(parsed)) return nestPairs(parsed, settings)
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
  return text.includes('%') && decode(text, 0, text.length) === undefined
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
