import { INDEX } from '../../data/keys'
import { isPlainObject } from '../../data/values'
import { InvalidFilter } from '../../errors'
import type { StandardSchema } from '../../schema/standard'

/** `expected` is for the root keys of `expect`: required, unless their schema accepts absence. */
export type Need = 'none' | 'optional' | 'expected' | 'required'

export interface Modifiers {
  readonly need: Need
  readonly nullable: boolean
  /** A wrong value is always `invalid`, where Rails' own filters would drop it. */
  readonly strict: boolean
  /** The value of `withDefault`. */
  readonly fallback: { readonly value: unknown } | undefined
  /** An absent key stays absent, whatever else the node says. */
  readonly partial: boolean
  /** An alternative of `either(…)`, which is never merged with another. */
  readonly isAlternative: boolean
}

export type ScalarType = 'any' | 'string' | 'number' | 'integer' | 'boolean' | 'date' | 'file'

export interface ScalarNode extends Modifiers {
  readonly kind: 'scalar'
  readonly type: ScalarType
}

/** `oneOf`. */
export interface ChoiceNode extends Modifiers {
  readonly kind: 'choice'
  readonly values: readonly (string | number | boolean)[]
}

/** `{}`: any object whose leaves are scalars. */
interface TreeNode extends Modifiers {
  readonly kind: 'tree'
}

export interface ObjectNode extends Modifiers {
  readonly kind: 'object'
  readonly fields: ReadonlyMap<string, PlanNode>
  /** Also takes a list of such objects, or an index-keyed object, as in Rails' `permit`. */
  readonly loose: boolean
  /** Declares a key such as `0`, so numeric keys are fields here and not row indexes. */
  readonly numbered: boolean
  /** Gets the other keys, as one object, where the key is also declared as `{}` or a record. */
  readonly rest: PlanNode | undefined
}

export interface ListNode extends Modifiers {
  readonly kind: 'list'
  readonly item: PlanNode
  /** Splits text into several items. */
  readonly separator?: string | undefined
}

export interface RecordNode extends Modifiers {
  readonly kind: 'record'
  readonly value: PlanNode
  readonly keys: RegExp | undefined
}

export interface SchemaNode extends Modifiers {
  readonly kind: 'schema'
  readonly schema: StandardSchema
  /** Made by `filter(schema)`, so the keys that the schema doesn't name are also reported. */
  readonly whole?: boolean | undefined
  /** It follows a filter that names keys, so those stay even if the schema doesn't name them. */
  readonly onlyChecks?: boolean | undefined
}

export interface PipeNode extends Modifiers {
  readonly kind: 'pipe'
  readonly first: PlanNode
  readonly last: SchemaNode
}

/** `jsonField`. */
export interface JsonNode extends Modifiers {
  readonly kind: 'json'
  readonly content: PlanNode
}

export interface EitherNode extends Modifiers {
  readonly kind: 'either'
  readonly options: readonly PlanNode[]
}

/** A parsed declaration. The interpreter, the code generator and JSON Schema all read this tree. */
export type PlanNode =
  | ScalarNode
  | ChoiceNode
  | TreeNode
  | ObjectNode
  | ListNode
  | RecordNode
  | SchemaNode
  | PipeNode
  | JsonNode
  | EitherNode

export type { Mode } from '../../report/scope'

/** The key under which a `Filter` keeps its root node. */
export const ROOT = Symbol('root')

/** The plan of a `Filter`, or `undefined` for anything else. */
export function rootOf(value: unknown): PlanNode | undefined {
  return (value as { [ROOT]?: PlanNode } | null | undefined)?.[ROOT]
}

export const PLAIN: Modifiers = {
  need: 'none',
  nullable: false,
  strict: false,
  fallback: undefined,
  partial: false,
  isAlternative: false,
}
export const STRICT: Modifiers = { ...PLAIN, strict: true }
export const ANY_SCALAR: ScalarNode = { kind: 'scalar', ...PLAIN, type: 'any' }

export function objectNode(
  fields: ReadonlyMap<string, PlanNode>,
  loose: boolean,
  modifiers: Modifiers = PLAIN,
): ObjectNode {
  const numbered = [...fields.keys()].some((key) => INDEX.test(key))
  return { kind: 'object', ...modifiers, fields, loose, numbered, rest: undefined }
}

export function listOf(item: PlanNode): ListNode {
  return { kind: 'list', ...PLAIN, item, separator: undefined }
}

export function schemaNode(schema: StandardSchema, whole: boolean): SchemaNode {
  if (isSpreadFilter(schema)) {
    throw new InvalidFilter(
      "a Filter can't be spread into an object, as the keys beside it would be ignored; write filter(it, { … }), or filter(it.omit('key'), { key: … }) to replace a key",
    )
  }
  return { kind: 'schema', ...STRICT, schema, whole }
}

/** `{ ...user, role: String }` copies `~standard`, and so passes for the schema of `user` alone. */
function isSpreadFilter(schema: StandardSchema): boolean {
  const isOurs = schema['~standard'].vendor === 'strong-parameters'
  return isOurs && isPlainObject(schema) && Object.keys(schema).length > 1
}

export function isRequired({ need }: Modifiers): boolean {
  return need === 'required' || need === 'expected'
}

export function isFile(node: PlanNode): boolean {
  return node.kind === 'scalar' && node.type === 'file'
}

/** The node that a pipe or a JSON field wraps. */
function innerOf(node: PlanNode): PlanNode | undefined {
  if (node.kind === 'pipe') return node.first
  return node.kind === 'json' ? node.content : undefined
}

/** The node that gets the sent value: the first of a pipe, or else the node itself. */
export function firstStep(node: PlanNode): PlanNode {
  return node.kind === 'pipe' ? firstStep(node.first) : node
}

export function takesOnlyScalars(node: PlanNode | undefined): boolean {
  if (node?.kind === 'either') return node.options.every(takesOnlyScalars)
  if (node?.kind === 'pipe') return takesOnlyScalars(node.first)
  return node?.kind === 'scalar' || node?.kind === 'choice'
}

/** Whether an absent key can give a value or an error, and so has to be looked at. */
export function mattersWhenAbsent(node: PlanNode): boolean {
  if (node.partial) return false
  if (isRequired(node) || node.fallback !== undefined || node.kind === 'schema') return true
  if (node.kind === 'either') return node.options.some(mattersWhenAbsent)
  const inner = innerOf(node)
  return inner !== undefined && mattersWhenAbsent(inner)
}

export function childrenOf(node: PlanNode): readonly PlanNode[] {
  switch (node.kind) {
    case 'object':
      return [...node.fields.values(), ...(node.rest ? [node.rest] : [])]
    case 'list':
      return [node.item]
    case 'record':
      return [node.value]
    case 'either':
      return node.options
    case 'pipe':
      return [node.first, node.last]
    case 'json':
      return [node.content]
    case 'scalar':
    case 'choice':
    case 'tree':
    case 'schema':
      return []
  }
}

export function someNode(node: PlanNode, test: (node: PlanNode) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => someNode(child, test))
}
