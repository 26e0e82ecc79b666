import { METHODS } from 'node:http'
import { ADDED } from '../http/added-keys'
import type { RoutePart } from '../http/state'
import { ANY, DEEPEST, Kinds, LONGEST_KEY, TYPES } from '../routes/sketch'
import {
  ALSO,
  DOES_NOT_DECLARE,
  FITS,
  PASSES_ON,
  RAW,
  REMARKS,
  type Remark,
  type Suggestion,
} from '../routes/suggestion'

// Reads back what `routes/suggestion.ts` writes. The text is untrusted, so it is never evaluated,
// and whatever that module would not have written is no suggestion.

/** `added` has the names of the keys that the app's own middleware has added. */
export type Found =
  | (Suggestion & { readonly added: readonly string[] })
  | { readonly route: string; readonly passesOn: true }

interface Parsed<Value> {
  readonly value: Value
  readonly end: number
}

/** The words after a route's name. */
export const MARK = new RegExp(
  `(?:${ALSO})?${DOES_NOT_DECLARE}(body|query)\\.|${PASSES_ON.replace(/[.()]/g, '\\$&')}`,
)

/** Several times what the log writes at most, as each wrapping in JSON lengthens it. */
export const LONGEST_SUGGESTION = 128 * 1024
const LONGEST_ROUTE = 2000

const METHOD = new RegExp(`(?<!/)(?:ALL|${METHODS.join('|')}) `, 'g')
const SENTENCE_TOKEN = new RegExp(`\\\\.|"|${FITS}|${MARK.source}`, 'g')
const REMARK_NAMES = Object.keys(REMARKS) as Remark[]

/** The suggestion whose `MARK` is at `mark`, and whose route is named after `from`. */
export function parseSuggestion(
  text: string,
  from: number,
  mark: number,
): Parsed<Found> | undefined {
  const route = routeAtEndOf(text.slice(Math.max(from, mark - LONGEST_ROUTE), mark))
  if (route === undefined) return undefined
  const rest = text.slice(mark, mark + LONGEST_SUGGESTION)
  const { 0: words, 1: name } = MARK.exec(rest) as RegExpExecArray
  if (name === undefined) return { value: { route, passesOn: true }, end: mark + words.length }
  const part = name as RoutePart
  const sentences = parseSentences(rest, words.length)
  if (sentences === undefined) return undefined
  const { remarks, added } = sentences.value
  const reader = new FilterReader(rest, sentences.end, remarks.includes('anyScalar'))
  const kinds = reader.declaration(part, remarks.includes('jsonText'))
  if (reader.hasFailed) return undefined
  return { value: { route, part, kinds, remarks, added }, end: mark + reader.at }
}

function routeAtEndOf(text: string): string | undefined {
  const method = [...text.matchAll(METHOD)].at(-1)
  if (method === undefined) return undefined
  const quoted = `"${text.slice(method.index)}"`
  const route = parseText(quoted, 0)
  return route?.end === quoted.length ? route.value : undefined
}

/** Up to the declaration. Words in quotes are a client's, and say nothing. */
function parseSentences(
  text: string,
  start: number,
): Parsed<{ remarks: Remark[]; added: string[] }> | undefined {
  const added: string[] = []
  let ours = ''
  let from = start
  let isAdded = false
  for (;;) {
    SENTENCE_TOKEN.lastIndex = from
    const match = SENTENCE_TOKEN.exec(text)
    if (match === null) return undefined
    const { index, 0: token } = match
    const before = text.slice(from, index)
    ours += before
    from = index + token.length
    if (token === FITS) break
    if (token[0] === '\\') continue
    const name = token === '"' ? parseText(text, index) : undefined
    if (name === undefined) return undefined
    isAdded = before.endsWith(ADDED) || (isAdded && before === ', ')
    if (isAdded) added.push(name.value)
    from = name.end
  }
  const remarks = REMARK_NAMES.filter((remark) => ours.includes(REMARKS[remark]))
  return { value: { remarks, added }, end: from }
}

const TEXT = /"(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"/uy

/** The text in quotes at `start`, as JSON spells it. It is a copy, which keeps no log in memory. */
export function parseText(text: string, start: number): Parsed<string> | undefined {
  TEXT.lastIndex = 0
  const quoted = TEXT.exec(text.slice(start, start + LONGEST_SUGGESTION))?.[0]
  return quoted === undefined
    ? undefined
    : { value: JSON.parse(quoted), end: start + quoted.length }
}

const IDENTIFIER = /[A-Za-z_$][\w$]*/y

/** Reads a declaration's code as the kinds that it takes. After a failure it takes nothing more. */
class FilterReader {
  at: number
  hasFailed = false
  readonly #text: string
  /** What `nullable()` stands for: any scalar, or else only the `null` that was seen. */
  readonly #hasAnyScalar: boolean

  constructor(text: string, at: number, hasAnyScalar: boolean) {
    this.#text = text
    this.at = at
    this.#hasAnyScalar = hasAnyScalar
  }

  /** Nothing for `permit.raw()`. */
  declaration(part: RoutePart, isJsonText: boolean): Kinds | undefined {
    if (this.#takes(RAW)) return undefined
    const root = new Kinds()
    this.#needs(`permit.${part}(${isJsonText ? 'jsonField(' : ''}`)
    if (this.#takes('filter()') || this.#text[this.at] === ')') root.fields = new Map()
    else this.#filter(root, 0)
    this.#needs(isJsonText ? '))' : ')')
    this.hasFailed ||= root.hasNull || root.scalars.length > 0
    return root
  }

  #filter(kinds: Kinds, depth: number): void {
    if (this.#takes(ANY)) {
      if (this.#hasAnyScalar) kinds.scalars = [ANY]
      else kinds.hasNull = true
      return
    }
    kinds.hasNull = this.#takes('nullable(')
    const isEither = this.#takes('either(')
    do this.#option(kinds, depth)
    while (isEither && this.#takes(', '))
    if (isEither) this.#needs(')')
    if (kinds.hasNull) this.#needs(')')
  }

  #option(kinds: Kinds, depth: number): void {
    const type = [ANY, ...TYPES].find((name) => this.#takes(name))
    if (type !== undefined) {
      if (!kinds.scalars.includes(type)) kinds.scalars = [...kinds.scalars, type]
    } else if (depth >= DEEPEST) this.hasFailed = true
    else if (this.#takes('list(')) {
      kinds.item = new Kinds()
      if (this.#text[this.at] !== ')') this.#filter(kinds.item, depth + 1)
      this.#needs(')')
    } else kinds.fields = this.#fields(depth)
  }

  #fields(depth: number): Map<string, Kinds> {
    const fields = new Map<string, Kinds>()
    if (this.#takes('{}')) return fields
    this.#needs('{ ')
    while (!this.hasFailed) {
      const field = new Kinds()
      fields.set(this.#key(), field)
      this.#needs(': ')
      this.#filter(field, depth + 1)
      if (!this.#takes(', ')) break
    }
    this.#needs(' }')
    return fields
  }

  #key(): string {
    IDENTIFIER.lastIndex = this.at
    const name = IDENTIFIER.exec(this.#text)?.[0]
    const parsed = parseText(name ? `"${name}"` : this.#text, name ? 0 : this.at)
    // In an object's code, `__proto__` would set the prototype.
    if (!parsed || parsed.value === '__proto__' || parsed.value.length > LONGEST_KEY) {
      this.hasFailed = true
      return ''
    }
    this.at = name ? this.at + name.length : parsed.end
    return parsed.value
  }

  #takes(words: string): boolean {
    const isNext = !this.hasFailed && this.#text.startsWith(words, this.at)
    if (isNext) this.at += words.length
    return isNext
  }

  #needs(words: string): void {
    if (!this.#takes(words)) this.hasFailed = true
  }
}
