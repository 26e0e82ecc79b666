import { InvalidFilter } from '../../errors'
import { isStandardSchema } from '../../schema/standard'
import { type Mode, type ObjectNode, objectNode, type PlanNode, rootOf, schemaNode } from './nodes'
import { Planner } from './planner'
import { Wrapper } from './wrapper'

/** Parses a list of filters into a plan tree, or throws `InvalidFilter`. */
export function declare(filters: readonly unknown[], mode: Mode): ObjectNode {
  const root = new Planner(mode === 'permit').object(filters)
  const fields = new Map(root.fields)
  for (const [key, node] of fields) {
    if (mode === 'expect' && node.need === 'none' && node.fallback === undefined) {
      fields.set(key, { ...node, need: 'expected' })
    }
  }
  return objectNode(fields, false)
}

/** The plan of `filter(…)`: fields, or one whole schema. */
export function declareRoot(filters: readonly unknown[]): PlanNode {
  const [only] = filters
  if (filters.length !== 1 || !isStandardSchema(only)) return declare(filters, 'filter')
  return rootOf(only) ?? schemaNode(only, true)
}

/** The plan of one part of a request: what `filter(…)` takes, or one wrapper. */
export function declarePart(filters: readonly unknown[]): PlanNode {
  const [only] = filters
  if (filters.length !== 1 || !(only instanceof Wrapper)) return declareRoot(filters)
  const root = new Planner(false).value(only)
  if (canBePart(root)) return asWhole(root)
  throw new InvalidFilter(
    'a whole part takes list(…), record(…), or required(…), either(…) or pipe(…) of objects, lists or schemas; anything else needs a key, as in { key: … }',
  )
}

/** The plan of a body with a `jsonField(…)` around all of it, which says only how it is read. */
export function declareJsonBody(filters: readonly unknown[]): PlanNode | undefined {
  const [only] = filters
  if (filters.length !== 1 || !(only instanceof Wrapper)) return undefined
  const root = new Planner(false).value(only)
  if (root.kind !== 'json') return undefined
  const { content, need, nullable, fallback } = root
  const whole = { ...content, need, nullable, fallback }
  if (!canBePart(whole)) {
    throw new InvalidFilter(
      'jsonField(…) around a whole body takes an object, a list or a schema, and no default',
    )
  }
  const plan: BodyPlan = { ...asWhole(whole), takesJsonText: true }
  return plan
}

type BodyPlan = PlanNode & { readonly takesJsonText?: true }

/** Whether a body that is text is read as JSON for this plan. */
export function takesJsonText(root: BodyPlan): boolean {
  return root.takesJsonText === true
}

/** A part is never absent or `null`, and is never one value. */
function canBePart(node: PlanNode): boolean {
  if (node.nullable || node.need === 'optional' || node.fallback !== undefined) return false
  switch (node.kind) {
    case 'either':
      return node.options.every(canBePart)
    case 'pipe':
      return canBePart(node.first)
    case 'object':
    case 'list':
    case 'record':
    case 'tree':
    case 'schema':
      return true
    case 'scalar':
    case 'choice':
    case 'json':
      return false
  }
}

/** A schema that gets the whole part is a whole schema, with or without a wrapper around it. */
function asWhole(node: PlanNode): PlanNode {
  if (node.kind === 'either') return { ...node, options: node.options.map(asWhole) }
  if (node.kind === 'pipe') return { ...node, first: asWhole(node.first) }
  if (node.kind === 'list') return { ...node, item: asWhole(node.item) }
  if (node.kind === 'record') return { ...node, value: asWhole(node.value) }
  return node.kind === 'schema' ? { ...node, whole: true } : node
}
