import {
  type JsonNode,
  type ListNode,
  type Modifiers,
  mattersWhenAbsent,
  type Need,
  type ObjectNode,
  objectNode,
  type PlanNode,
  type RecordNode,
  type SchemaNode,
  STRICT,
  someNode,
} from './nodes'

const WEAKEST_FIRST: readonly Need[] = ['none', 'optional', 'expected', 'required']

/** Declares `key`. A key declared before gets the union of the fields, or a new alternative. */
export function addField(fields: Map<string, PlanNode>, key: string, node: PlanNode): void {
  const earlier = fields.get(key)
  fields.set(key, earlier === undefined ? node : merge(earlier, node))
}

function merge(first: PlanNode, second: PlanNode): PlanNode {
  const options = optionsOf(second).reduce(withOption, optionsOf(first))
  const modifiers = mergeModifiers(first, second)
  if (options.length === 1) return { ...(options[0] as PlanNode), ...modifiers }
  return { kind: 'either', ...modifiers, options }
}

/** An object may match both a `{}` and a record. One that stayed apart would bypass its rules. */
function withOption(options: readonly PlanNode[], option: PlanNode): readonly PlanNode[] {
  const matches = options.filter((other) => isSameShape(other, option))
  if (matches.length === 0) return [...options, option]
  const united = matches.reduce((all, match) => unite(match, all), option)
  return options
    .filter((other) => other === matches[0] || !matches.includes(other))
    .map((other) => (other === matches[0] ? united : other))
}

export function optionsOf(node: PlanNode): readonly PlanNode[] {
  return node.kind === 'either' ? node.options : [node]
}

function mergeModifiers(first: PlanNode, second: PlanNode): Modifiers {
  const rank = Math.max(WEAKEST_FIRST.indexOf(first.need), WEAKEST_FIRST.indexOf(second.need))
  return {
    need: WEAKEST_FIRST[rank] as Need,
    nullable: first.nullable || second.nullable,
    strict: first.strict || second.strict,
    fallback: second.fallback ?? first.fallback,
    // Declaring a key again must not bring back the `required` that `partial()` has lifted.
    partial: (first.partial || second.partial) && ![first, second].some(mattersWhenAbsent),
    isAlternative: false,
  }
}

/** If `other` is a `jsonField`, wraps `node` in one too, so that their fields can be merged. */
function wrappedLike(other: PlanNode, node: PlanNode): PlanNode {
  if (other.kind !== 'json' || node.kind === 'json') return node
  if (![node, other].some((each) => someNode(each, ({ kind }) => kind === 'object'))) return node
  const { need, nullable, fallback, partial } = node
  const content = { ...node, fallback: undefined }
  return { ...other, need, nullable, fallback, partial, content }
}

function isSameShape(first: PlanNode, second: PlanNode): boolean {
  if (first.isAlternative || second.isAlternative) return first === second
  const [a, b] = [wrappedLike(second, first), wrappedLike(first, second)]
  if (a.kind === 'object' || b.kind === 'object') return takesKeys(a) && takesKeys(b)
  switch (a.kind) {
    case 'scalar':
      return b.kind === 'scalar' && a.type === b.type
    case 'choice':
      return b.kind === 'choice' && JSON.stringify(a.values) === JSON.stringify(b.values)
    case 'schema':
      return b.kind === 'schema' && a.schema === b.schema
    case 'list':
      return b.kind === 'list' && a.separator === b.separator && isSameShape(a.item, b.item)
    case 'record':
      return b.kind === 'record' && `${a.keys}` === `${b.keys}` && isSameShape(a.value, b.value)
    case 'json':
      return b.kind === 'json' && isSameShape(a.content, b.content)
    case 'pipe':
      return b.kind === 'pipe' && a.first === b.first && a.last === b.last
    case 'either':
      return b.kind === 'either' && a.options === b.options
    case 'tree':
      return b.kind === 'tree'
  }
}

function takesKeys({ kind }: PlanNode): boolean {
  return kind === 'object' || kind === 'tree' || kind === 'record'
}

/** Joins two nodes of the same shape. */
function unite(first: PlanNode, second: PlanNode): PlanNode {
  if (first.isAlternative) return first
  const [a, b] = [wrappedLike(second, first), wrappedLike(first, second)]
  const modifiers = mergeModifiers(a, b)
  if (a.kind === 'object' || b.kind === 'object') return uniteObjects([a, b], modifiers)
  switch (a.kind) {
    case 'list':
      return { ...a, ...modifiers, item: merge(a.item, (b as ListNode).item) }
    case 'record':
      return { ...a, ...modifiers, value: merge(a.value, (b as RecordNode).value) }
    case 'json':
      return { ...a, ...modifiers, content: merge(a.content, (b as JsonNode).content) }
    case 'schema':
      return { ...a, ...modifiers, whole: a.whole || (b as SchemaNode).whole }
    case 'scalar':
    case 'choice':
    case 'tree':
    case 'pipe':
    case 'either':
      return { ...a, ...modifiers }
  }
}

/** Named keys keep their own rules. A `{}` or a record among the nodes gets the other keys. */
function uniteObjects(nodes: readonly PlanNode[], modifiers: Modifiers): ObjectNode {
  const objects = nodes.filter((node) => node.kind === 'object')
  const fields = new Map<string, PlanNode>()
  for (const [key, field] of objects.flatMap((node) => [...node.fields]))
    addField(fields, key, field)
  const isLoose = objects.every(({ loose }) => loose)
  const united = objectNode(fields, isLoose, modifiers)
  const rests = nodes.flatMap((node): PlanNode | [] =>
    node.kind === 'object' ? (node.rest ?? []) : { ...node, ...STRICT },
  )
  return rests.length === 0 ? united : { ...united, rest: rests.reduce(merge) }
}
