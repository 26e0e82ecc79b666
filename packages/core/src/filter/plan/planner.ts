import { isKey, keyName, withNamedSymbols } from '../../data/keys'
import { isPlainObject } from '../../data/values'
import { InvalidFilter } from '../../errors'
import { isStandardSchema } from '../../schema/standard'
import { addField } from './merge'
import { ambiguous, isForeignSchema, misplaced, notAFilter } from './mistakes'
import {
  ANY_SCALAR,
  listOf,
  type ObjectNode,
  objectNode,
  PLAIN,
  type PlanNode,
  rootOf,
  STRICT,
  schemaNode,
} from './nodes'
import { scalarTypeOf } from './scalar-types'
import { Wrapper, type WrapperKind } from './wrapper'
import { planWrapper } from './wrapper-nodes'

const DEEPEST = 500

/** Turns a declaration into nodes, and tracks the path for the message of an `InvalidFilter`. */
export class Planner {
  readonly #loose: boolean
  readonly path: string[] = []
  #depth = 0

  constructor(loose: boolean) {
    this.#loose = loose
  }

  object(filters: unknown): ObjectNode {
    const fields = new Map<string, PlanNode>()
    this.#collect(filters, fields)
    return objectNode(fields, this.#loose)
  }

  /** The right-hand side of a key. */
  value(value: unknown): PlanNode {
    if (value instanceof Wrapper) return planWrapper(value.call, this)
    const nested = rootOf(value)
    if (nested) return { ...nested, strict: true }
    if (isStandardSchema(value)) return schemaNode(value, false)
    const type = scalarTypeOf(value)
    if (type) return { kind: 'scalar', ...STRICT, type }
    if (Array.isArray(value)) return this.#brackets(value)
    if (isPlainObject(value) && Reflect.ownKeys(value).length === 0)
      return { kind: 'tree', ...PLAIN }
    if (isKey(value) || isPlainObject(value)) return this.object(value)
    throw this.invalid(notAFilter(value, this.path))
  }

  /** The argument of a wrapper. It is strict: a value of another shape is an error. */
  inner(kind: WrapperKind, value: unknown): PlanNode {
    if (isKey(value)) throw this.invalid(ambiguous(kind, keyName(value)))
    const node = this.value(value)
    if (node.kind === 'list') return { ...node, strict: true, item: { ...node.item, strict: true } }
    return node.kind === 'object'
      ? { ...node, strict: true, loose: false }
      : { ...node, strict: true }
  }

  invalid(problem: string): InvalidFilter {
    return new InvalidFilter(problem, this.path)
  }

  #collect(filter: unknown, fields: Map<string, PlanNode>): void {
    if (++this.#depth > DEEPEST) throw this.invalid('it holds itself, or is nested too deeply')
    const nested = rootOf(filter)
    if (isKey(filter)) this.#field(keyName(filter), fields, () => ANY_SCALAR)
    else if (Array.isArray(filter)) for (const item of filter) this.#collect(item, fields)
    else if (nested?.kind === 'object' && nested.need === 'none') {
      for (const [key, node] of nested.fields) addField(fields, key, node)
    } else if (isPlainObject(filter) && !isStandardSchema(filter) && !isForeignSchema(filter)) {
      for (const [key, value] of Object.entries(withNamedSymbols(filter))) {
        this.#field(key, fields, () => this.value(value))
      }
    } else throw this.invalid(misplaced(filter, this.path))
    this.#depth--
  }

  #field(key: string, fields: Map<string, PlanNode>, plan: () => PlanNode): void {
    this.path.push(key)
    if (key === '__proto__') throw this.invalid('this key is unsafe and can never be permitted')
    addField(fields, key, plan())
    this.path.pop()
  }

  #brackets(filters: readonly unknown[]): PlanNode {
    if (filters.length === 0) return listOf(ANY_SCALAR)
    if (filters.length > 1 || !Array.isArray(filters[0])) return this.object(filters)
    return listOf({ ...this.object(filters[0]), loose: false })
  }
}
