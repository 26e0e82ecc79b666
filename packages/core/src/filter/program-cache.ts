import { isBytes, isDate } from '../data/platform'
import { isPlainObject, type PlainObject } from '../data/values'
import { isPattern } from '../options/check'
import { declare, declarePart } from './plan/declare'
import type { Mode, PlanNode } from './plan/nodes'
import { Wrapper } from './plan/wrappers'
import { Program } from './program'

// `params.expect({ … })` builds its literal anew at every call, so plans are found by content: a
// declaration is read as a row of tokens, which is a path in a trie. The content is read at every
// call, which is why a list changed after use gets no stale plan.

const MOST_BRANCHES = 50_000
const MOST_PROGRAMS = 1000
const DEEPEST = 50

// Inside `for…in`, V8 optimises this check away, which it does not do for `Object.hasOwn`.
const isOwn = Object.prototype.hasOwnProperty

const WRAPPER = Symbol('wrapper')
const DATE = Symbol('date')
const PATTERN = Symbol('pattern')

/** The common tokens have fields of their own, which spares a lookup for each. */
class Branch {
  program: Program<PlanNode> | undefined
  /** Where an object ends: one with the same string keys, to which no key can be added. */
  mould: object | undefined
  list: Branch | undefined
  object: Branch | undefined
  end: Branch | undefined
  firstKey = ''
  afterFirstKey: Branch | undefined
  others: Map<unknown, Branch> | undefined
  /** Weak, because a schema written inline may close over its request. */
  objects: WeakMap<object, Branch> | undefined
}

function grow(): Branch {
  cache.branches++
  return new Branch()
}

function afterKey(from: Branch, key: string): Branch {
  if (from.afterFirstKey === undefined) {
    from.firstKey = key
    from.afterFirstKey = grow()
  }
  return from.firstKey === key ? from.afterFirstKey : after(from, key)
}

function after(from: Branch, token: unknown): Branch {
  if (typeof token === 'function' || (typeof token === 'object' && token !== null)) {
    from.objects ??= new WeakMap()
    return from.objects.get(token) ?? added(from.objects, token)
  }
  from.others ??= new Map()
  return from.others.get(token) ?? added(from.others, token)
}

function added<Token>(table: { set(token: Token, branch: Branch): unknown }, token: Token): Branch {
  const branch = grow()
  table.set(token, branch)
  return branch
}

const emptyCache = (): { root: Branch; branches: number; programs: number } => ({
  root: new Branch(),
  branches: 0,
  programs: 0,
})

let cache = emptyCache()

export function programFor(filters: readonly unknown[], mode: Mode): Program {
  const branch = followList(afterKey(cache.root, mode), filters, 0)
  return (
    (branch?.program as Program | undefined) ??
    keep(branch, new Program(declare(filters, mode), mode))
  )
}

/** The same for the filters of a part of a request, which a function may choose anew each time. */
export function programForPart(filters: readonly unknown[]): Program<PlanNode> {
  const branch = followList(afterKey(cache.root, 'part'), filters, 0)
  return branch?.program ?? keep(branch, new Program(declarePart(filters), 'filter'))
}

function keep<Kept extends Program<PlanNode>>(branch: Branch | undefined, program: Kept): Kept {
  if (++cache.programs > MOST_PROGRAMS || cache.branches > MOST_BRANCHES) cache = emptyCache()
  if (branch !== undefined) branch.program = program
  return program
}

/** Gives `undefined` for the rare declaration that isn't cached, such as one that holds itself. */
function follow(from: Branch, filter: unknown, depth: number): Branch | undefined {
  if (typeof filter !== 'object' || filter === null) return after(from, filter)
  if (depth > DEEPEST) return undefined
  if (Array.isArray(filter)) return followList(from, filter, depth)
  if (isPlainObject(filter) && filter['~standard'] === undefined && filter['~kind'] === undefined)
    return followObject(from, filter, depth)
  if (filter instanceof Wrapper) return followList(after(from, WRAPPER), filter.call, depth)
  // A default can be changed in place, so it is known by its content or not at all.
  if (isDate(filter)) return after(after(from, DATE), filter.getTime())
  if (isBytes(filter)) return undefined
  // A schema or a Filter never changes, so it stands for itself.
  return isPattern(filter) ? after(after(from, PATTERN), String(filter)) : after(from, filter)
}

function followList(from: Branch, list: readonly unknown[], depth: number): Branch | undefined {
  from.list ??= grow()
  let branch: Branch | undefined = from.list
  for (let index = 0; index < list.length; index++) {
    const item = list[index]
    branch = typeof item === 'string' ? afterKey(branch, item) : follow(branch, item, depth + 1)
    if (branch === undefined) return undefined
  }
  branch.end ??= grow()
  return branch.end
}

function followObject(from: Branch, fields: PlainObject, depth: number): Branch | undefined {
  from.object ??= grow()
  let branch: Branch | undefined = from.object
  for (const key in fields) {
    if (!isOwn.call(fields, key)) continue
    branch = follow(afterKey(branch, key), fields[key], depth + 1)
    if (branch === undefined) return undefined
  }
  branch.end ??= grow()
  return hasSymbolKey(fields, branch.end) ? undefined : branch.end
}

/** Only a symbol key can fail to fit the mould, and trying is far cheaper than listing symbols. */
function hasSymbolKey(fields: PlainObject, end: Branch): boolean {
  end.mould ??= Object.preventExtensions(Object.fromEntries(Object.entries(fields)))
  try {
    Object.assign(end.mould, fields)
    return false
  } catch {
    return true
  }
}
