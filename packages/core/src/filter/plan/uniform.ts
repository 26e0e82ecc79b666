import { perNode } from '../../data/memo'
import type { PlanNode } from './nodes'

type Members<Node> = Node extends unknown ? keyof Node : never
type AnyNode = Record<Members<PlanNode>, unknown>

/** The first thing that was worked out for a node. */
interface Note {
  /** A node that is spread from another gets its note too, and must not use it. */
  of: object | undefined
  by: object | undefined
  result: unknown
}

/**
 * A copy of a plan whose nodes all have every kind's fields, in one order. The interpreter then
 * meets one hidden class, where it would otherwise look each field up.
 */
export const uniform = perNode((node: PlanNode): PlanNode => {
  const given: Partial<AnyNode> = node
  const note: Note = { of: undefined, by: undefined, result: undefined }
  const copy: AnyNode & { note: Note } = {
    note,
    kind: node.kind,
    need: node.need,
    nullable: node.nullable,
    strict: node.strict,
    fallback: node.fallback,
    partial: node.partial,
    apart: node.apart,
    type: given.type,
    values: given.values,
    loose: given.loose,
    numbered: given.numbered,
    separator: given.separator,
    keys: given.keys,
    schema: given.schema,
    whole: given.whole,
    fields:
      node.kind === 'object'
        ? new Map([...node.fields].map(([key, field]) => [key, uniform(field)]))
        : undefined,
    item: node.kind === 'list' ? uniform(node.item) : undefined,
    value: node.kind === 'record' ? uniform(node.value) : undefined,
    first: node.kind === 'pipe' ? uniform(node.first) : undefined,
    last: node.kind === 'pipe' ? uniform(node.last) : undefined,
    content: node.kind === 'json' ? uniform(node.content) : undefined,
    options: node.kind === 'either' ? node.options.map(uniform) : undefined,
  }
  note.of = copy
  return copy as PlanNode
})

/** `perNode`, but without the look-up where a uniform node has room for the result. */
export function noted<Node extends PlanNode, Result extends NonNullable<unknown>>(
  compute: (node: Node) => Result,
): (node: Node) => Result {
  const lookUp = perNode(compute)
  return (node) => {
    const { note } = node as { note?: Note }
    if (note?.of !== node) return lookUp(node)
    note.by ??= compute
    if (note.by !== compute) return lookUp(node)
    note.result ??= compute(node)
    return note.result as Result
  }
}
