import { isPlainObject } from '../input/values'
import { isPattern } from '../options/pattern'
import { declare } from './declare'
import type { Mode } from './plan'
import { Program } from './program'
import { Wrapper } from './wrappers'

// `params.expect({ … })` builds its literal anew at every call, so plans are found by content.
// Content is read at every call too, which is why a list changed after use gets no stale plan.

const LONGEST_DECLARATION = 2000
const MOST_TOKENS = 50_000
const MOST_PROGRAMS = 1000
const MOST_PER_HASH = 8

const LIST = Symbol('[')
const OBJECT = Symbol('{')
const WRAPPER = Symbol('(')
const PATTERN = Symbol('/')
const END = Symbol('end')

interface Entry {
  readonly tokens: readonly unknown[]
  readonly program: Program
}

const entries = new Map<number, Entry[]>()
let programs = 0
let storedTokens = 0

export function programFor(filters: readonly unknown[], mode: Mode): Program {
  const tokens: unknown[] = [mode]
  if (!tokenize(filters, tokens)) return new Program(declare(filters, mode), mode)
  const hash = hashOf(tokens)
  const known = entries.get(hash)?.find((entry) => isSame(entry.tokens, tokens))
  if (known !== undefined) return known.program
  const program = new Program(declare(filters, mode), mode)
  remember(hash, { tokens, program })
  return program
}

function remember(hash: number, entry: Entry): void {
  const bucket = entries.get(hash) ?? []
  const evicted = bucket.length === MOST_PER_HASH ? bucket.shift() : undefined
  programs += evicted ? 0 : 1
  storedTokens += entry.tokens.length - (evicted?.tokens.length ?? 0)
  bucket.push(entry)
  entries.set(hash, bucket)
  if (programs > MOST_PROGRAMS || storedTokens > MOST_TOKENS) {
    entries.clear()
    programs = 0
    storedTokens = 0
  }
}

/** Flattens a declaration. False if it is too long to be worth keeping, or holds itself. */
function tokenize(filter: unknown, tokens: unknown[]): boolean {
  if (typeof filter !== 'object' || filter === null)
    return tokens.push(filter) < LONGEST_DECLARATION
  if (tokens.length >= LONGEST_DECLARATION) return false
  if (Array.isArray(filter)) {
    tokens.push(LIST)
    for (const item of filter) if (!tokenize(item, tokens)) return false
  } else if (filter instanceof Wrapper) {
    tokens.push(WRAPPER)
    if (!tokenize(filter.call, tokens)) return false
  } else if (isPlainObject(filter) && !('~standard' in filter)) {
    if (Object.getOwnPropertySymbols(filter).length > 0) return false
    tokens.push(OBJECT)
    for (const key of Object.keys(filter)) {
      tokens.push(key)
      if (!tokenize(filter[key], tokens)) return false
    }
  } else if (isPattern(filter)) {
    tokens.push(PATTERN, String(filter))
  } else {
    // A schema or a Filter never changes, so it stands for itself.
    tokens.push(filter)
  }
  tokens.push(END)
  return true
}

function hashOf(tokens: readonly unknown[]): number {
  let hash = tokens.length
  for (const token of tokens) {
    if (typeof token !== 'string' || token === '') continue
    const mixed =
      token.length + (token.charCodeAt(0) << 5) + (token.charCodeAt(token.length - 1) << 12)
    hash = (Math.imul(hash, 31) + mixed) & 0x3fffffff
  }
  return hash
}

function isSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false
  return true
}
