import { isBytes, isDate } from '../data/platform'
import { isPlainObject, type PlainObject } from '../data/values'
import { isPattern } from '../options/check'
import { declare, declareJsonBody, declarePart } from './plan/declare'
import type { Mode, PlanNode } from './plan/nodes'
import { Wrapper } from './plan/wrapper'
import { Program } from './program'

// `params.expect({ … })` builds its literal anew at every call, so programs are cached by content.
// A declaration is read as tokens, which are its path in a trie. That happens at every call, so a
// declaration that is changed after use gets a new program.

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
  /** The token that leads here, if it is no object. */
  readonly token: unknown
  /** Most nodes have only one child, and need no map. */
  first: TrieNode | undefined
  byValue: Map<unknown, TrieNode> | undefined
  /** Weak, because a schema written inline may close over its request. */
  byIdentity: WeakMap<object, TrieNode> | undefined

  constructor(token?: unknown) {
    this.token = token
  }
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

export function programForBody(filters: readonly unknown[]): Program<PlanNode> {
  return cached(
    'body',
    filters,
    () => new Program(declareJsonBody(filters) ?? declarePart(filters), 'filter'),
  )
}

function cached<P extends Program<PlanNode>>(
  use: Mode | 'part' | 'body',
  filters: readonly unknown[],
  make: () => P,
): P {
  if (cache.programs > MOST_PROGRAMS || cache.nodes > MOST_NODES) cache = emptyCache()
  const node = follow(childByValue(cache.root, use), filters, 0)
  if (node === undefined) return make()
  if (node.program === undefined) {
    node.program = make()
    cache.programs++
  }
  return node.program as P
}

function childByValue(node: TrieNode, token: unknown): TrieNode {
  node.first ??= newNode(token)
  if (node.first.token === token) return node.first
  node.byValue ??= new Map()
  return node.byValue.get(token) ?? added(node.byValue, token, newNode(token))
}

function childByIdentity(node: TrieNode, token: object): TrieNode {
  node.byIdentity ??= new WeakMap()
  return node.byIdentity.get(token) ?? added(node.byIdentity, token, newNode())
}

function newNode(token?: unknown): TrieNode {
  cache.nodes++
  return new TrieNode(token)
}

function added<Token>(
  children: { set(token: Token, child: TrieNode): void },
  token: Token,
  child: TrieNode,
): TrieNode {
  children.set(token, child)
  return child
}

/** The node that a filter's tokens lead to, or `undefined` for the rare one that can't be cached. */
function follow(from: TrieNode, filter: unknown, depth: number): TrieNode | undefined {
  if (typeof filter === 'function') return childByIdentity(from, filter)
  if (typeof filter !== 'object' || filter === null) return childByValue(from, filter)
  if (depth > DEEPEST) return undefined
  if (Array.isArray(filter)) return followList(from, filter, depth + 1)
  if (isPlainObject(filter) && filter['~standard'] === undefined)
    return followObject(from, filter, depth + 1)
  if (filter instanceof Wrapper) return follow(childByValue(from, WRAPPER), filter.call, depth)
  // The bytes or the date of a default can be changed in place, so identity is not enough.
  if (isBytes(filter)) return undefined
  if (isDate(filter)) return childByValue(childByValue(from, DATE), filter.getTime())
  if (isPattern(filter)) return childByValue(childByValue(from, PATTERN), String(filter))
  // A schema or a Filter never changes.
  return childByIdentity(from, filter)
}

function followList(from: TrieNode, list: readonly unknown[], depth: number): TrieNode | undefined {
  let node: TrieNode | undefined = childByValue(from, LIST)
  for (let at = 0; node !== undefined && at < list.length; at++)
    node = follow(node, list[at], depth)
  return node && childByValue(node, END)
}

function followObject(from: TrieNode, object: PlainObject, depth: number): TrieNode | undefined {
  const keys = Object.keys(object)
  // Symbols and hidden keys change what an object declares, but would leave no token. Asking for
  // both at once, with `Reflect.ownKeys`, takes twice as long.
  if (Object.getOwnPropertyNames(object).length > keys.length) return undefined
  if (Object.getOwnPropertySymbols(object).length > 0) return undefined
  let node: TrieNode | undefined = childByValue(from, OBJECT)
  for (const key of keys) node = node && follow(childByValue(node, key), object[key], depth)
  return node && childByValue(node, END)
}
