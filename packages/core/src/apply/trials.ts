import { childrenOf, type PlanNode } from '../plan/nodes'
import { Findings } from '../report/findings'
import type { Walk } from '../report/walk'
import { perNode } from './per-node'
import { applyShape } from './value'

/** What one alternative made of a value, kept apart from the walk's own findings. */
export interface Trial {
  readonly option: PlanNode
  readonly result: unknown
  readonly findings: Findings
  readonly isProbe: boolean
}

export function attempt(
  option: PlanNode,
  value: unknown,
  text: boolean,
  walk: Walk,
  isProbe: boolean,
): Trial {
  const { findings, isProbing } = walk
  const own = new Findings()
  walk.findings = own
  walk.isProbing = isProbe
  const result = applyShape(option, value, text, walk)
  walk.findings = findings
  walk.isProbing = isProbing
  return { option, result: own.errors > 0 ? undefined : result, findings: own, isProbe }
}

export function isUsable({ result, findings }: Trial): boolean {
  return findings.errors === 0 && result !== undefined
}

/** Whether the walk needs the findings themselves, where a probe has only counted them. */
export function wantsMoreThan(counted: Findings, walk: Walk): boolean {
  if (walk.isProbing || counted.isEmpty) return false
  return walk.reportsDrops || (counted.errors > 0 && !walk.wantsOnlyDrops)
}

/** Whether a schema stands at or below this node. */
export const runsAppCode: (node: PlanNode) => boolean = perNode(
  (node: PlanNode) => node.kind === 'schema' || childrenOf(node).some(runsAppCode),
)
