import { isBytes, isDate } from '../data/platform'
import { isPlainObject } from '../data/values'
import { isPattern } from '../options/check'
import { declare, declarePart } from './plan/declare'
import type { Mode, PlanNode } from './plan/nodes'
import { Wrapper } from './plan/wrapper'
import { Program } from './program'

// `params.expect({ … })` builds its literal anew at every call, so programs are cached by content.
// A declaration is flattened into tokens, which are its path in a trie. That happens at every call,
// so a declaration that is changed after use gets a new program.

const MOST_NODES = 50_000
const MOST_PROGRAMS = 1000
const DEEPEST = 50

const LIST = Symbol('list')
const OBJECT = Symbol('object')
const END = Symbol('end')
const WRAPPER = Symbol('wrapper')
const DATE = Symbol('date')
const PATTERN = Symbol('pattern')

class TrieNode {
  program: Program<PlanNode> | undefined
  byValue: Map<unknown, TrieNode> | undefined
  /** Weak, because a schema written inline may close over its request. */
  byIdentity: WeakMap<object, TrieNode> | undefined
}

let cache = emptyCache()

function emptyCache(): { root: TrieNode; nodes: number; programs: number } {
  return { root: new TrieNode(), nodes: 0, programs: 0 }
}

export function programFor(filters: readonly unknown[], mode: Mode): Program {
  return cached(mode, filters, () => new Program(declare(filters, mode), mode))
}

/** The same for the filters of a part of a request, which a function may choose anew each time. */
export function programForPart(filters: readonly unknown[]): Program<PlanNode> {
  return cached('part', filters, () => new Program(declarePart(filters), 'filter'))
}

function cached<P extends Program<PlanNode>>(
  use: Mode | 'part',
  filters: readonly unknown[],
  make: () => P,
): P {
  const tokens: unknown[] = [use]
  if (!tokenize(filters, tokens, 0)) return make()
  if (cache.programs > MOST_PROGRAMS || cache.nodes > MOST_NODES) cache = emptyCache()
  const node = tokens.reduce<TrieNode>(childOf, cache.root)
  if (node.program === undefined) {
    node.program = make()
    cache.programs++
  }
  return node.program as P
}

function childOf(node: TrieNode, token: unknown): TrieNode {
  const isObject = typeof token === 'function' || (typeof token === 'object' && token !== null)
  if (isObject) node.byIdentity ??= new WeakMap()
  else node.byValue ??= new Map()
  const children = (isObject ? node.byIdentity : node.byValue) as Map<unknown, TrieNode>
  let child = children.get(token)
  if (child === undefined) {
    child = new TrieNode()
    children.set(token, child)
    cache.nodes++
  }
  return child
}

/** Adds a filter's tokens. Gives false for the rare filter that can't be cached. */
function tokenize(filter: unknown, tokens: unknown[], depth: number): boolean {
  if (depth > DEEPEST) return false
  if (typeof filter !== 'object' || filter === null) {
    tokens.push(filter)
  } else if (Array.isArray(filter)) {
    tokens.push(LIST)
    for (const item of filter) if (!tokenize(item, tokens, depth + 1)) return false
    tokens.push(END)
  } else if (isPlainObject(filter) && filter['~standard'] === undefined) {
    const keys = Object.keys(filter)
    // Symbols and hidden keys change what an object declares, but would leave no token.
    if (Reflect.ownKeys(filter).length > keys.length) return false
    tokens.push(OBJECT)
    for (const key of keys) {
      tokens.push(key)
      if (!tokenize(filter[key], tokens, depth + 1)) return false
    }
    tokens.push(END)
  } else if (filter instanceof Wrapper) {
    tokens.push(WRAPPER)
    return tokenize(filter.call, tokens, depth)
  } else if (isBytes(filter)) {
    // The bytes or the date of a default can be changed in place, so identity is not enough.
    return false
  } else if (isDate(filter)) {
    tokens.push(DATE, filter.getTime())
  } else if (isPattern(filter)) {
    tokens.push(PATTERN, String(filter))
  } else {
    // A schema or a Filter never changes.
    tokens.push(filter)
  }
  return true
}
