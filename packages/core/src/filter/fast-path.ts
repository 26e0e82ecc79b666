import { put } from '../input/keys'
import { isBlank, type PlainObject } from '../input/values'
import { currentDefaults } from '../options/settings'
import type { Scope } from '../report/scope'
import { isListening } from '../report/settle'
import { applyValue } from './apply'
import { generate } from './generate'
import { parseIsoDate } from './iso-date'
import { childrenOf, type Mode, type ObjectNode, type PlanNode, someNode } from './plan'
import { Walk } from './walk'

/**
 * Filters ordinary data that has nothing to report, and gives `undefined` for the rest. The
 * interpreter then starts over, so issues and their paths come from one place.
 */
export type FastPath = (data: unknown, scope: Scope) => PlainObject | undefined

/** `watch` says whether anything would come of a dropped key. */
type Generated = (data: unknown, scope: Scope, watch: boolean) => PlainObject | undefined

export function compile(root: ObjectNode, mode: Mode): FastPath | undefined {
  // Starting over would run a schema twice, and its refinements may have effects.
  if (someNode(root, ({ kind }) => kind === 'schema')) return undefined
  const generated = load(root, mode)
  if (generated === undefined) return undefined
  const depth = depthOf(root)
  const defaults = currentDefaults()
  return (data, scope) => {
    if (!isOrdinary(scope, depth)) return undefined
    const { settings } = scope
    // Reading `NODE_ENV` at every call would cost more than the filtering does.
    const watch = isListening(settings.onUnpermitted === undefined ? defaults : settings)
    try {
      return generated(data, scope, watch)
    } catch {
      // The interpreter will meet the same trouble, and knows the path to name.
      return undefined
    }
  }
}

function isOrdinary({ settings, path, merged }: Scope, depth: number): boolean {
  if (settings.text || settings.indifferentKeys || settings.multiparameterKeys) return false
  if (merged !== undefined && (merged.hidden.length > 0 || merged.unreadBody)) return false
  return path.length + depth <= settings.limits.depth
}

function load(root: ObjectNode, mode: Mode): Generated | undefined {
  const { source, nodes } = generate(root, mode)
  /** Asks the interpreter about one value that the generated code has no rule for. */
  const interpret = (
    node: number,
    value: unknown,
    depth: number,
    scope: Scope,
    watch: boolean,
  ): unknown => {
    const walk = new Walk(scope, mode)
    // Only the length matters, for the depth limit: these findings are counted, never shown.
    for (let level = 0; level < depth; level++) walk.path.push(level)
    const result = applyValue(nodes[node] as PlanNode, value, false, walk)
    return (watch ? walk.findings.length : walk.errors) > 0 ? undefined : result
  }
  const helpers = { interpret, isBlank, parseIsoDate, put }
  try {
    return new Function(...Object.keys(helpers), source)(...Object.values(helpers))
  } catch (error) {
    // Thrown under --disallow-code-generation-from-strings or a content security policy.
    if ((error as Error).name === 'EvalError') return undefined
    throw error
  }
}

function depthOf(node: PlanNode): number {
  const below = childrenOf(node).reduce((most, child) => Math.max(most, depthOf(child)), 0)
  return node.kind === 'object' || node.kind === 'list' ? below + 1 : below
}
