import { put } from '../../data/keys'
import { isBlank, isBranch, isPlainObject, type PlainObject } from '../../data/values'
import { fromText, parseIsoDate } from '../../form/text-values'
import type { Scope } from '../../report/scope'
import { Walk } from '../../report/walk'
import { applyItemsFrom, isIndexed } from '../interpreter/list'
import { applyEntry } from '../interpreter/object'
import { readLeaf } from '../interpreter/scalars'
import { dropUndeclared } from '../interpreter/undeclared'
import { applyValue } from '../interpreter/value'
import type { ListNode, Mode, ObjectNode, PlanNode } from '../plan/nodes'

// The bits of `watch`, which tell generated code why an undeclared or absent key may matter.
/** Someone hears of dropped keys. */
export const REPORTS = 1
/** A key may have been sent under another spelling. */
export const RESPELLS = 2
/** A key may have been given as a symbol. */
export const SYMBOLS = 4

/** All that generated code can call. Whatever is found, is found by the interpreter. */
export function helpersFor(
  nodes: readonly PlanNode[],
  mode: Mode,
  text: boolean,
): Record<string, unknown> {
  return {
    nodes,
    fromText,
    isBlank,
    isBranch,
    isIndexed,
    numberedRows,
    parseIsoDate,
    put,
    readLeaf,
    /** Moves the call's walk to `steps`. Most calls never need one, so it is made here. */
    at(walk: Walk | undefined, scope: Scope, watch: number, steps: (string | number)[]): Walk {
      const path = scope.path.length === 0 ? steps : [...scope.path, ...steps]
      if (walk === undefined) return new Walk(scope, mode, (watch & SYMBOLS) !== 0, path)
      walk.path = path
      return walk
    },
    ask: (node: number, value: unknown, walk: Walk, parent?: object): unknown =>
      applyValue(nodes[node] as PlanNode, value, text, walk, parent),
    askEntry: (node: number, source: PlainObject, key: string, walk: Walk): unknown =>
      applyEntry(nodes[node] as PlanNode, source, key, key, text, walk),
    drop: (node: number, source: PlainObject, key: string, walk: Walk): void =>
      dropUndeclared(nodes[node] as ObjectNode, source, key, text, walk),
    /** Closes the gaps among the items before `from`, and has the interpreter do the rest. */
    finishList(node: number, list: unknown[], from: number, done: unknown[], walk: Walk): unknown {
      const kept = done.slice(0, from).filter((item) => item !== undefined)
      return applyItemsFrom(from, kept, (nodes[node] as ListNode).item, list, text, walk)
    },
  }
}

/** The rows of text that numbers them from 0 without a gap, as most forms do. */
function numberedRows(value: unknown): unknown[] | undefined {
  if (!isPlainObject(value)) return undefined
  // Indexes are listed first and in order, so the last key tells of them all.
  const keys = Object.keys(value)
  if (keys.length === 0 || keys[keys.length - 1] !== `${keys.length - 1}`) return undefined
  return keys.map((_, index) => value[index])
}
