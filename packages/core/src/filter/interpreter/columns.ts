import { dealRows, type RowLayout } from '../../form/columns'
import type { Walk } from '../../report/walk'
import type { ObjectNode, PlanNode, RecordNode } from '../plan/nodes'
import { fieldFor } from './indifferent'
import { firstStep } from './list'
import { takesOnlyScalars } from './value'

/** The rows of a list in text, dealt out again where a parser has made columns of them. */
export function textRows(item: PlanNode, list: readonly unknown[], walk: Walk): readonly unknown[] {
  if (list.length !== 1) return list
  const fieldOf = (node: PlanNode, key: string): PlanNode | undefined => {
    const row = node as ObjectNode | RecordNode
    const field = row.kind === 'record' ? row.value : fieldFor(row, key, walk.scope.settings)
    return field && firstStep(field)
  }
  return dealRows(list, item, { fieldOf, kindOf }, walk.path)
}

function kindOf(node: PlanNode): ReturnType<RowLayout<PlanNode>['kindOf']> {
  if (node.kind === 'object' || node.kind === 'record') return 'row'
  if (node.kind === 'list') return 'list'
  return takesOnlyScalars(node) ? 'scalar' : 'other'
}
