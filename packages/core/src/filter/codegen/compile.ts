import { put } from '../../data/keys'
import { memoize } from '../../data/memo'
import { isText, tagsOf, untag } from '../../data/tags'
import { isBlank, isPlainObject } from '../../data/values'
import { fromText, parseIsoDate } from '../../form/text-values'
import { currentDefaults } from '../../options/settings'
import { Checked } from '../../report/findings'
import { hasSubscribers } from '../../report/report'
import type { Scope } from '../../report/scope'
import { Walk } from '../../report/walk'
import { applyItemsFrom, isIndexed } from '../interpreter/list'
import { applyEntry, dropUndeclared } from '../interpreter/object'
import { readLeaf } from '../interpreter/scalars'
import { applyValue, refuseBlank } from '../interpreter/value'
import { childrenOf, type ListNode, type Mode, type ObjectNode, type PlanNode } from '../plan/nodes'
import type { Compiled } from './compiled'
import { generate } from './generate'
import { compileWholeSchema } from './whole-schema'

/**
 * The function that `generate` writes. Its flags say why an undeclared or absent key may matter.
 */
type Generated = (
  data: unknown,
  scope: Scope,
  reportsDrops: boolean,
  indifferentKeys: boolean,
  namesSymbols: boolean,
) => unknown

/**
 * Gives `undefined` for a plan that only the interpreter runs, or where `new Function` is
 * forbidden.
 */
export function compile(root: PlanNode, mode: Mode): Compiled | undefined {
  // Reading `NODE_ENV` at every call would cost more than the filtering does.
  const { onUnpermitted: byDefault } = currentDefaults()
  const reportsDrops = ({ settings }: Scope): boolean =>
    (settings.onUnpermitted ?? byDefault) !== 'ignore' || hasSubscribers()
  if (root.kind === 'schema') return compileWholeSchema(root, reportsDrops)
  if (root.kind !== 'object' && root.kind !== 'list') return undefined
  const forJson = load(root, mode, false)
  if (forJson === undefined) return undefined
  let forText: Generated | undefined
  const depth = depthOf(root)
  return (data, scope, isParams) => {
    if (needsInterpreter(scope, depth)) return undefined
    const { indifferentKeys, text } = scope.settings
    const isForText = isText(tagsOf(data), text)
    if (isForText) forText ??= load(root, mode, true)
    const generated = isForText ? forText : forJson
    const namesSymbols = isParams || mode !== 'filter'
    return generated?.(untag(data), scope, reportsDrops(scope), indifferentKeys, namesSymbols)
  }
}

function needsInterpreter({ settings, path, origins }: Scope, depth: number): boolean {
  if (settings.multiparameterKeys) return true
  if (origins !== undefined && (origins.hidden.length > 0 || origins.unreadBody)) return true
  return path.length + depth > settings.limits.depth
}

/** How many levels generated code descends. It doesn't check the depth limit on the way. */
const depthOf: (node: PlanNode) => number = memoize((node: PlanNode) =>
  node.kind === 'object' || node.kind === 'list'
    ? 1 + childrenOf(node).reduce((most, child) => Math.max(most, depthOf(child)), 0)
    : 0,
)

function load(root: ObjectNode | ListNode, mode: Mode, text: boolean): Generated | undefined {
  const { source, nodes } = generate(root, mode, text)
  const helpers = helpersFor(nodes, mode)
  try {
    return new Function(...Object.keys(helpers), source)(...Object.values(helpers))
  } catch (error) {
    // Thrown under --disallow-code-generation-from-strings or a content security policy.
    if ((error as Error).name === 'EvalError') return undefined
    throw error
  }
}

/** Every name that generated code uses, apart from JavaScript's own. */
function helpersFor(nodes: readonly PlanNode[], mode: Mode): Record<string, unknown> {
  return {
    nodes,
    Checked,
    applyEntry,
    applyItemsFrom,
    applyValue,
    dropUndeclared,
    fromText,
    isBlank,
    isIndexed,
    numberedRows,
    parseIsoDate,
    put,
    readLeaf,
    refuseBlank,
    /** Moves the call's walk to `steps`, or makes it there. Most calls never need a walk. */
    walkAt(walk: Walk | undefined, scope: Scope, namesSymbols: boolean, steps: Walk['path']): Walk {
      const path = scope.path.length === 0 ? steps : [...scope.path, ...steps]
      if (walk === undefined) return new Walk(scope, mode, namesSymbols, path)
      walk.path = path
      return walk
    },
  }
}

/**
 * An object's values as a list, if its keys are 0, 1, 2 and so on, as the rows of most forms are.
 */
function numberedRows(value: unknown): unknown[] | undefined {
  if (!isPlainObject(value)) return undefined
  // An object lists its indexes first and in order, so checking the last key checks them all.
  const keys = Object.keys(value)
  return keys.at(-1) === `${keys.length - 1}` ? Object.values(value) : undefined
}
