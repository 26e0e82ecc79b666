import { applyValue } from '../apply/value'
import { InvalidFilter } from '../errors/programmer-errors'
import { DEFAULTS } from '../options/settings'
import { childrenOf, type PlanNode } from '../plan/nodes'
import { Answers } from '../report/answers'
import { toIssue } from '../report/finding'
import { rootScope } from '../report/scope'
import { Walk } from '../report/walk'

const RAISING = rootScope({ ...DEFAULTS, onUnpermitted: 'raise' })

/** Throws `InvalidFilter` for a `withDefault` whose own filter would refuse its value, or drop part. */
export function assertValidDefaults(
  node: PlanNode,
  path: readonly string[] = [],
  seen = new Set<object>(),
): void {
  if (seen.has(node)) return
  seen.add(node)
  if (node.kind === 'object') {
    for (const [key, field] of node.fields) assertValidDefaults(field, [...path, key], seen)
  } else {
    for (const child of childrenOf(node)) assertValidDefaults(child, path, seen)
  }
  if (node.fallback === undefined) return
  const walk = new Walk(RAISING, 'filter', false, ['its default'])
  // An async schema can't answer in time, and is taken to agree.
  walk.answers = new Answers()
  applyValue({ ...node, fallback: undefined }, node.fallback.value, false, walk)
  const [found] = walk.findings.kept
  if (found === undefined || walk.waits > 0) return
  const { message } = toIssue(found)
  throw new InvalidFilter(
    found.schemaMessage ? `its default is refused: ${message}` : message,
    path,
  )
}
