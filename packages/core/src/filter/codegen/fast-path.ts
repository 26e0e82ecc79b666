import { perNode } from '../../data/memo'
import { isText, tagsOf, untag } from '../../data/tags'
import { currentDefaults, type Settings } from '../../options/settings'
import { rootScope, type Scope } from '../../report/scope'
import { hasSubscribers } from '../../report/settle'
import type { Walk } from '../../report/walk'
import { childrenOf, type Mode, type PlanNode } from '../plan/nodes'
import { COPYING, type Copied, type Copying, NO_COPYING } from './copies'
import { evaluate } from './evaluate'
import { generate } from './generate'
import { helpersFor, REPORTS, RESPELLS, SYMBOLS } from './helpers'
import { wholeSchemaPath } from './whole-schema'

/** Decides what a call gives once it has needed the interpreter, and so may have found something. */
export type Conclude = (value: unknown, walk: Walk) => unknown

/** Generated code. It gives `undefined`, with nothing done, for data or settings it can't take. */
export interface FastPath {
  run(data: unknown, scope: Scope, isParams: boolean, conclude: Conclude): unknown
  /** The same for untagged data in a scope that never changes, which needs checking only once. */
  boundTo(scope: Scope, conclude: Conclude): ((data: unknown) => unknown) | undefined
  /** The same for an untagged object in any root scope with these settings, with copies kept. */
  copying?(settings: Settings, conclude: Conclude): CopyingFilter | undefined
}

export type CopyingFilter = (data: unknown, scope: Scope) => Copied | undefined

type Generated = (data: unknown, scope: Scope, watch: number, conclude: Conclude) => unknown

export function compile(root: PlanNode, mode: Mode): FastPath | undefined {
  // Reading `NODE_ENV` at every call would cost more than the filtering does.
  const { onUnpermitted: byDefault } = currentDefaults()
  const reports = ({ settings }: Scope): boolean =>
    (settings.onUnpermitted ?? byDefault) !== 'ignore'
  if (root.kind === 'schema') return wholeSchemaPath(root, reports)
  if (root.kind !== 'object' && root.kind !== 'list') return undefined
  const forJson = load(root, mode, false)
  if (forJson === undefined) return undefined
  let forText: Generated | undefined
  let withCopies: Generated | undefined
  const depth = depthOf(root)
  const watchOf = (scope: Scope, isParams: boolean): number =>
    (reports(scope) ? REPORTS : 0) |
    (scope.settings.indifferentKeys ? RESPELLS : 0) |
    (isParams || mode !== 'filter' ? SYMBOLS : 0)
  return {
    run(data, scope, isParams, conclude) {
      if (!isOrdinary(scope, depth)) return undefined
      const watch = watchOf(scope, isParams) | (hasSubscribers() ? REPORTS : 0)
      if (!isText(tagsOf(data), scope.settings.text)) {
        return forJson(untag(data), scope, watch, conclude)
      }
      forText ??= load(root, mode, true)
      return forText?.(untag(data), scope, watch, conclude)
    },
    boundTo(scope, conclude) {
      if (!isOrdinary(scope, depth) || scope.settings.text) return undefined
      const watch = watchOf(scope, false)
      return (data) => forJson(data, scope, hasSubscribers() ? watch | REPORTS : watch, conclude)
    },
    copying(settings, conclude) {
      const scope = rootScope(settings)
      if (root.kind !== 'object' || !isOrdinary(scope, depth) || settings.text) return undefined
      withCopies ??= load(root, mode, false, COPYING)
      const generated = withCopies as Generated
      const watch = watchOf(scope, false)
      return (data, within) =>
        generated(data, within, hasSubscribers() ? watch | REPORTS : watch, conclude) as Copied
    },
  }
}

function isOrdinary({ settings, path, origins }: Scope, depth: number): boolean {
  if (settings.multiparameterKeys) return false
  if (origins !== undefined && (origins.hidden.length > 0 || origins.unreadBody)) return false
  return path.length + depth <= settings.limits.depth
}

function load(
  root: PlanNode,
  mode: Mode,
  text: boolean,
  copying: Copying = NO_COPYING,
): Generated | undefined {
  const { source, nodes } = generate(root, mode, text, copying)
  return evaluate(source, helpersFor(nodes, mode, text))
}

/** The levels that generated code walks without asking for the depth limit. */
const depthOf: (node: PlanNode) => number = perNode((node: PlanNode) =>
  node.kind === 'object' || node.kind === 'list'
    ? 1 + childrenOf(node).reduce((most, child) => Math.max(most, depthOf(child)), 0)
    : 0,
)
