import { InvalidFilter } from '../errors/programmer-errors'
import { isKey, keyName, withNamedSymbols } from '../input/keys'
import { UploadedFile } from '../input/uploaded-file'
import { isPlainObject, kindOf } from '../input/values'
import { isPattern, stateless } from '../options/pattern'
import { addField } from './merge'
import {
  ANY_SCALAR,
  type Mode,
  type ObjectNode,
  objectNode,
  PLAIN,
  type PlanNode,
  ROOT,
  type ScalarType,
  STRICT,
} from './nodes'
import { isStandardSchema } from './standard'
import { Wrapper, type WrapperKind } from './wrappers'

const DEEPEST = 500

// By name, so that another realm's `Date`, or a fake one in a test, is still `Date`.
const TYPES: ReadonlyMap<string, ScalarType> = new Map([
  ['String', 'string'],
  ['Number', 'number'],
  ['Boolean', 'boolean'],
  ['Date', 'date'],
])

const INSTEAD: ReadonlyMap<string, string> = new Map([
  ['Array', 'write [] or list(…)'],
  ['Object', 'write {} or record(…)'],
  ['File', 'write UploadedFile'],
  ['Blob', 'write UploadedFile'],
  ...['list', 'record', 'required', 'nullable', 'optional'].map((name): [string, string] => [
    name,
    `call it: ${name}()`,
  ]),
])

/** Parses a list of filters into a plan tree, or throws `InvalidFilter`. */
export function declare(filters: readonly unknown[], mode: Mode): ObjectNode {
  const root = new Planner(mode === 'permit').object(filters)
  const fields = new Map(root.fields)
  for (const [key, node] of fields) {
    if (mode === 'expect' && node.need === 'none') fields.set(key, { ...node, need: 'expected' })
  }
  return objectNode(fields, false)
}

class Planner {
  readonly #loose: boolean
  readonly #path: string[] = []
  #depth = 0

  constructor(loose: boolean) {
    this.#loose = loose
  }

  object(filters: unknown): ObjectNode {
    const fields = new Map<string, PlanNode>()
    this.#collect(filters, fields)
    return objectNode(fields, this.#loose)
  }

  #collect(filter: unknown, fields: Map<string, PlanNode>): void {
    if (++this.#depth > DEEPEST) throw this.#invalid('it holds itself, or is nested too deeply')
    const nested = rootOf(filter)
    if (isKey(filter)) this.#field(keyName(filter), fields, () => ANY_SCALAR)
    else if (Array.isArray(filter)) for (const item of filter) this.#collect(item, fields)
    else if (nested) for (const [key, node] of nested.fields) addField(fields, key, node)
    else if (isPlainObject(filter) && !isStandardSchema(filter)) {
      for (const [key, value] of Object.entries(withNamedSymbols(filter))) {
        this.#field(key, fields, () => this.#value(value))
      }
    } else throw this.#invalid(this.#misplaced(filter))
    this.#depth--
  }

  #field(key: string, fields: Map<string, PlanNode>, plan: () => PlanNode): void {
    this.#path.push(key)
    if (key === '__proto__') throw this.#invalid('this key is unsafe and can never be permitted')
    addField(fields, key, plan())
    this.#path.pop()
  }

  #value(value: unknown): PlanNode {
    if (value instanceof Wrapper) return this.#wrapper(value.call)
    const nested = rootOf(value)
    if (nested) return { ...nested, ...STRICT }
    if (isStandardSchema(value)) return { kind: 'schema', ...STRICT, schema: value }
    const type = typeOf(value)
    if (type) return { kind: 'scalar', ...STRICT, type }
    if (Array.isArray(value)) return this.#brackets(value)
    if (isPlainObject(value) && Reflect.ownKeys(value).length === 0)
      return { kind: 'tree', ...PLAIN }
    if (isKey(value) || isPlainObject(value)) return this.object(value)
    throw this.#invalid(this.#unknown(value))
  }

  #brackets(filters: readonly unknown[]): PlanNode {
    if (filters.length === 0) return { kind: 'list', ...PLAIN, item: ANY_SCALAR }
    if (filters.length > 1 || !Array.isArray(filters[0])) return this.object(filters)
    return { kind: 'list', ...PLAIN, item: { ...this.object(filters[0]), loose: false } }
  }

  #wrapper([kind, ...args]: Wrapper['call']): PlanNode {
    const inner = this.#inner(kind, args)
    if (kind === 'list') return { kind, ...STRICT, item: inner }
    if (kind === 'record') return { kind, ...STRICT, value: inner, keys: this.#keys(args.at(1)) }
    if (kind === 'nullable') return { ...inner, nullable: true }
    if (inner.need !== 'none' && inner.need !== kind) {
      throw this.#invalid('a key is either required(…) or optional(…), not both')
    }
    return { ...inner, need: kind }
  }

  #inner(kind: WrapperKind, args: readonly unknown[]): PlanNode {
    const [value] = args
    if (args.length > (kind === 'record' ? 2 : 1)) {
      throw this.#invalid(
        `${kind}() takes one filter; put several in brackets: ${kind}(['a', 'b'])`,
      )
    }
    if (isKey(value)) {
      const key = `'${keyName(value)}'`
      throw this.#invalid(
        `${kind}(${key}) is ambiguous; write ${kind}([${key}]) for an object with that field, or { ${key}: ${kind}() } for a scalar under that key`,
      )
    }
    // A lone `undefined` is more likely a bad import than a wish for any scalar.
    const node = value === undefined && args.length !== 1 ? ANY_SCALAR : this.#value(value)
    if (node.kind === 'list') return { ...node, strict: true, item: { ...node.item, strict: true } }
    return node.kind === 'object'
      ? { ...node, strict: true, loose: false }
      : { ...node, strict: true }
  }

  #keys(options: unknown = {}): RegExp | undefined {
    if (isPlainObject(options) && Object.keys(options).every((name) => name === 'keys')) {
      const [keys] = Object.values(options)
      if (keys === undefined) return undefined
      if (isPattern(keys)) return stateless(keys)
    }
    throw this.#invalid('the options of record() must look like { keys: /^[a-z]+$/ }')
  }

  /** Explains something that stands where a key, an object of keys or a Filter should. */
  #misplaced(filter: unknown): string {
    let name = typeOf(filter) && (filter as { name: string }).name
    if (filter instanceof Wrapper) name = `${filter.call[0]}(…)`
    else if (isStandardSchema(filter)) name = 'schema'
    if (name === undefined) return this.#unknown(filter)
    if (this.#path.length === 0) return `${name} needs a key; write { key: ${name} }`
    return `[${name}] is not a list of values, as brackets hold keys; write list(${name})`
  }

  #unknown(value: unknown): string {
    let name = typeof value === 'function' ? value.name : ''
    // An inline function is named after its key, which would make the key look like the mistake.
    if (name === this.#path.at(-1) && !INSTEAD.has(name)) name = ''
    const advice =
      INSTEAD.get(name) ??
      "write a key such as 'name', { key: ['field'] }, or { key: String } with String, Number, Boolean, Date, UploadedFile or a Standard Schema"
    return `${name || kindOf(value)} is not a filter; ${advice}`
  }

  #invalid(problem: string): InvalidFilter {
    return new InvalidFilter(problem, this.#path)
  }
}

function rootOf(value: unknown): ObjectNode | undefined {
  return (value as { [ROOT]?: ObjectNode } | null | undefined)?.[ROOT]
}

function typeOf(value: unknown): ScalarType | undefined {
  if (value === UploadedFile) return 'file'
  if (value === Date) return 'date'
  return typeof value === 'function' ? TYPES.get(value.name) : undefined
}
