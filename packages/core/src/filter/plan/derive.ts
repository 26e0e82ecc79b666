import { isKey, keyName } from '../../data/keys'
import { kindOf } from '../../data/values'
import { InvalidFilter } from '../../errors'
import { type Modifiers, type ObjectNode, objectNode, PLAIN, type PlanNode } from './nodes'

// The plans behind a Filter's `pick`, `omit` and `partial`.

type Method = 'pick' | 'omit' | 'partial'

export function pickFields(root: PlanNode, keys: readonly unknown[]): ObjectNode {
  return select('pick', root, keys)
}

export function omitFields(root: PlanNode, keys: readonly unknown[]): ObjectNode {
  return select('omit', root, keys)
}

export function partialFields(root: PlanNode, args: readonly unknown[]): ObjectNode {
  const fields = [...fieldsOf('partial', root)]
  if (args.length > 0) {
    throw new InvalidFilter(
      "partial() takes no keys; for some, write filter(it.omit('a'), it.pick('a').partial())",
    )
  }
  return objectNode(
    new Map(fields.map(([key, node]) => [key, asPartial(node)])),
    false,
    modifiersOf(root),
  )
}

function select(method: Method, root: PlanNode, keys: readonly unknown[]): ObjectNode {
  const fields = fieldsOf(method, root)
  const named = new Set(keys.map((key) => declaredKey(method, key, fields)))
  const kept = [...fields].filter(([key]) => named.has(key) === (method === 'pick'))
  return objectNode(new Map(kept), false, modifiersOf(root))
}

function fieldsOf(method: Method, root: PlanNode): ObjectNode['fields'] {
  if (root.kind === 'object') return root.fields
  const instead =
    method === 'partial'
      ? "write filter(schema.shape).partial(), with .entries for Valibot or .fields for Yup. The schema's own partial() may fill in defaults, which a PATCH would then reset"
      : `use the schema's own methods: filter(schema.${method}(…))`
  throw new InvalidFilter(
    root.kind === 'schema'
      ? `a filter of a whole schema has no ${method}(); ${instead}`
      : `${method}() needs a filter of keys; call it on what is inside the wrapper`,
  )
}

/** The filter of a part may be `required`, and stays so. */
function modifiersOf({ need }: PlanNode): Modifiers {
  return { ...PLAIN, need }
}

function declaredKey(method: Method, key: unknown, fields: ObjectNode['fields']): string {
  if (!isKey(key)) {
    throw new InvalidFilter(
      `${method}() takes keys, each as an argument, but got ${kindOf(key)}; write ${method}('a', 'b')`,
    )
  }
  const name = keyName(key)
  if (fields.has(name)) return name
  const declared = [...fields.keys()].join(', ') || 'none'
  throw new InvalidFilter(`${method}() names a key that is not declared. Declared: ${declared}`, [
    name,
  ])
}

/** Inner nodes lose their defaults too, since blank text reaches them and then counts as absent. */
function asPartial(field: PlanNode): PlanNode {
  const node = { ...field, partial: true, fallback: undefined }
  if (node.kind === 'pipe') return { ...node, first: asPartial(node.first) }
  if (node.kind === 'json') return { ...node, content: asPartial(node.content) }
  return node.kind === 'either' ? { ...node, options: node.options.map(asPartial) } : node
}
