import { fromEntries } from '../../data/keys'
import { KEY_FLAGS, KEY_LIMITS, OUTLINE_TYPES, type SpecialTypes, typeOfClass } from '../keywords'
import type { JSONSchema } from '../standard'

// Writes a JSON Schema from an ArkType type's `json`, where ArkType's own converter won't do.

/** A type's `json`, and what that leaves out. */
export interface Source {
  readonly root: Definition | undefined
  /** The class or the recursive type that a name stands for. */
  lookUp(name: string): { readonly made: unknown; readonly definition: Definition | undefined }
  /** True of `{}` and false of `object`, whose definitions may be the same. */
  listsKeys(definition: Constraints): boolean
}

/** A type's `json`: a keyword or an alias, a list of alternatives, or constraints. */
export type Definition = string | readonly Definition[] | Constraints

type Limit = number | { readonly rule: number; readonly exclusive?: boolean }
type Pattern = string | { readonly rule: string; readonly flags?: string }

interface Property {
  readonly key: string
  readonly value: Definition
}

interface Sequence {
  readonly prefix?: readonly Definition[]
  readonly defaultables?: readonly (readonly [Definition, unknown])[]
  readonly optionals?: readonly Definition[]
  readonly variadic?: Definition
  readonly postfix?: readonly Definition[]
}

export interface Constraints {
  readonly branches?: readonly Definition[]
  readonly in?: Definition
  readonly morphs?: readonly Definition[]
  readonly reference?: string
  readonly unit?: unknown
  readonly domain?: Definition
  readonly proto?: Definition
  readonly divisor?: Limit
  readonly min?: Limit
  readonly max?: Limit
  readonly minLength?: Limit
  readonly maxLength?: Limit
  readonly exactLength?: Limit
  readonly predicate?: unknown
  readonly pattern?: readonly Pattern[]
  readonly required?: readonly Property[]
  readonly optional?: readonly Property[]
  readonly index?: readonly { readonly signature: Definition; readonly value: Definition }[]
  readonly undeclared?: string
  readonly sequence?: Definition | Sequence
}

const JSON_DOMAINS = ['string', 'number', 'object']
const SEQUENCE_PARTS = ['prefix', 'defaultables', 'optionals', 'variadic', 'postfix']

/** Nothing if part of the type can't be read, as calling that part open would hide the gap. */
export function fromDefinition(source: Source, types: SpecialTypes): JSONSchema | undefined {
  const $defs = new Map<string, JSONSchema>()
  let isComplete = source.root !== undefined

  const named = (name: string): JSONSchema => {
    if (JSON_DOMAINS.includes(name)) return { type: name }
    if (name === 'Array') return { type: 'array' }
    if (name === 'Date') return { ...types.date }
    if (name === 'bigint') return { ...types.bigint }
    if (!name.startsWith('$')) return { ...types.other }
    const { made, definition } = source.lookUp(name)
    if (made !== undefined) return { ...types[typeOfClass(made)] }
    if (definition === undefined) isComplete = false
    else if (!$defs.has(name)) {
      // Set first, so that the recursion ends.
      $defs.set(name, {})
      $defs.set(name, convert(definition))
    }
    return { $ref: `#/$defs/${encodeURIComponent(name)}` }
  }

  const convert = (definition: Definition): JSONSchema => {
    if (typeof definition === 'string') return named(definition)
    if (Array.isArray(definition)) {
      return definition.length > 0 ? { anyOf: definition.map(convert) } : { not: {} }
    }
    const node = definition as Constraints
    if (node.morphs !== undefined) return convert(node.in ?? inputAmong(node.morphs))
    const same = node.branches ?? node.reference
    if (same !== undefined) return convert(same)
    if (Object.hasOwn(node, 'unit')) return unitSchema(node.unit, types)
    const basis = node.domain ?? node.proto
    return {
      ...(basis !== undefined && convert(basis)),
      ...limitsOf(node),
      ...(hasKeys(node) && objectKeywords(node, convert, types)),
      ...(node.sequence !== undefined && listKeywords(node.sequence, convert)),
    }
  }

  const hasKeys = (node: Constraints): boolean =>
    (node.required ?? node.optional ?? node.index) !== undefined ||
    (node.domain !== undefined && source.listsKeys(node))

  /** From version 3, a type that comes before the functions is the first of the morphs. */
  const inputAmong = ([first = {}]: readonly Definition[]): Definition => {
    const isName = typeof first === 'string' && first.startsWith('$')
    return isName && source.lookUp(first).definition === undefined ? {} : first
  }

  const root = convert(source.root ?? {})
  if (!isComplete) return undefined
  return $defs.size > 0 ? { ...root, $defs: fromEntries($defs) } : root
}

/** `json` spells `undefined` and a bigint as strings. */
function unitSchema(unit: unknown, types: SpecialTypes): JSONSchema {
  if (unit === 'undefined') return { ...types.other }
  const mayBeBigint = typeof unit === 'string' && /^-?\d+n$/.test(unit)
  return mayBeBigint ? { anyOf: [{ const: unit }, { ...types.bigint }] } : { const: unit }
}

function limitsOf(node: Constraints): JSONSchema {
  const keywords: JSONSchema = {}
  const add = (limit: Limit | undefined, keyword: string, ifExclusive = keyword): void => {
    if (typeof limit === 'number') keywords[keyword] = limit
    else if (limit !== undefined) keywords[limit.exclusive ? ifExclusive : keyword] = limit.rule
  }
  const isList = node.proto !== undefined
  add(node.min, 'minimum', 'exclusiveMinimum')
  add(node.max, 'maximum', 'exclusiveMaximum')
  add(node.minLength ?? node.exactLength, isList ? 'minItems' : 'minLength')
  add(node.maxLength ?? node.exactLength, isList ? 'maxItems' : 'maxLength')
  if (node.divisor !== undefined) keywords.type = 'integer'
  const [pattern] = node.pattern ?? []
  if (pattern !== undefined) keywords.pattern = typeof pattern === 'string' ? pattern : pattern.rule
  return keywords
}

function objectKeywords(
  { required = [], optional = [], index = [], undeclared }: Constraints,
  convert: (inner: Definition) => JSONSchema,
  types: SpecialTypes,
): JSONSchema {
  const keywords: JSONSchema = {}
  const properties = [...required, ...optional].map(
    ({ key, value }) => [key, convert(value)] as const,
  )
  const patterns: [string, JSONSchema][] = []
  for (const { signature, value } of index) {
    for (const keys of [signature].flat()) {
      if (keys === 'string') keywords.additionalProperties = convert(value)
      else patterns.push(...patternFor(keys as Constraints, convert(value), types))
    }
  }
  // Even an empty list of properties says that no other key is named.
  if (properties.length > 0 || !keywords.additionalProperties) {
    keywords.properties = fromEntries(properties)
  }
  if (required.length > 0) keywords.required = required.map(({ key }) => key)
  if (patterns.length > 0) keywords.patternProperties = fromEntries(patterns)
  if (undeclared === 'reject') keywords.additionalProperties ??= false
  return keywords
}

/** Keys that are picked by more than a pattern and a length stay unnamed, as we can't tell them. */
function patternFor(
  keys: Constraints,
  value: JSONSchema,
  types: SpecialTypes,
): [string, JSONSchema][] {
  const { minLength, maxLength, exactLength } = keys
  const [pattern = '', ...more] = keys.pattern ?? []
  const hasLength = (minLength ?? maxLength ?? exactLength) !== undefined
  // A published JSON Schema has no keyword for the length.
  const canTell = hasLength ? types === OUTLINE_TYPES : pattern !== ''
  if (!canTell || more.length > 0 || keys.predicate !== undefined) return []
  const { rule, flags } = typeof pattern === 'string' ? { rule: pattern, flags: '' } : pattern
  const limits = hasLength && { [KEY_LIMITS]: limitsOf(keys) }
  return [[rule, { ...value, ...(flags && { [KEY_FLAGS]: flags }), ...limits }]]
}

function listKeywords(
  sequence: Definition | Sequence,
  convert: (inner: Definition) => JSONSchema,
): JSONSchema {
  if (!SEQUENCE_PARTS.some((part) => Object.hasOwn(Object(sequence), part))) {
    return { items: convert(sequence as Definition) }
  }
  const {
    prefix = [],
    defaultables = [],
    optionals = [],
    variadic,
    postfix = [],
  } = sequence as Sequence
  const first = [...prefix, ...defaultables.map(([item]) => item), ...optionals]
  return {
    ...(first.length > 0 && { prefixItems: first.map(convert) }),
    ...(variadic !== undefined && { items: { anyOf: [variadic, ...postfix].map(convert) } }),
  }
}
