import { applyValue } from '../apply/value'
import { parseIsoDate } from '../input/iso-date'
import { put } from '../input/keys'
import { isBlank, type PlainObject } from '../input/values'
import { currentDefaults } from '../options/settings'
import { childrenOf, type Mode, type ObjectNode, type PlanNode, someNode } from '../plan/nodes'
import type { Scope } from '../report/scope'
import { hasSubscribers } from '../report/settle'
import { Walk } from '../report/walk'
import { generate } from './generate'

/**
 * Filters ordinary data that has nothing to report, and gives `undefined` for the rest. The
 * interpreter then starts over, so issues and their paths come from one place.
 */
export interface FastPath {
  run(data: unknown, scope: Scope): PlainObject | undefined
  /** The same for a scope that never changes, which then needs checking only once. */
  within(scope: Scope): Reader | undefined
}

export type Reader = (data: unknown) => PlainObject | undefined

/** `watch` says whether anything would come of a dropped key. */
type Generated = (data: unknown, scope: Scope, watch: boolean) => PlainObject | undefined

export function compile(root: ObjectNode, mode: Mode): FastPath | undefined {
  // Starting over would run a schema twice, and its refinements may have effects.
  if (someNode(root, ({ kind }) => kind === 'schema')) return undefined
  const generated = load(root, mode)
  if (generated === undefined) return undefined
  const depth = depthOf(root)
  // Reading `NODE_ENV` at every call would cost more than the filtering does.
  const { onUnpermitted: byDefault } = currentDefaults()
  const reports = ({ settings }: Scope): boolean =>
    (settings.onUnpermitted ?? byDefault) !== 'ignore'
  const read = (data: unknown, scope: Scope, reporting: boolean): PlainObject | undefined => {
    try {
      return generated(data, scope, reporting || hasSubscribers())
    } catch {
      // The interpreter will meet the same trouble, and knows the path to name.
      return undefined
    }
  }
  return {
    run: (data, scope) =>
      isOrdinary(scope, depth) ? read(data, scope, reports(scope)) : undefined,
    within(scope) {
      const reporting = reports(scope)
      return isOrdinary(scope, depth) ? (data) => read(data, scope, reporting) : undefined
    },
  }
}

function isOrdinary({ settings, path, origins }: Scope, depth: number): boolean {
  if (settings.text || settings.indifferentKeys || settings.multiparameterKeys) return false
  if (origins !== undefined && (origins.hidden.length > 0 || origins.unreadBody)) return false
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
