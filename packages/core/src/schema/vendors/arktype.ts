import { fromEntries } from '../../data/keys'
import { memoize } from '../../data/memo'
import { MOST_ISSUES } from '../../report/findings'
import { KEY_FLAGS, OUTLINE_TYPES, type SpecialTypes, typeOfClass } from '../keywords'
import type { JSONSchema, StandardSchema } from '../standard'
import {
  canWrite,
  DRAFT_2020,
  inputSchemaOf,
  jsonSchemaOf,
  type Library,
  missingFieldWarning,
  type Result,
  standard,
} from './library'

// The private fields that are used, and why:
// - `failFast`, and `errN` (version 3) or `currentErrorCount` (version 2), on a run's state. No
//   option limits the number of errors, and a megabyte of wrong items would exhaust the heap.
// - `references`, and their `resolution` and `proto`, before 2.1.28. A type's `json` gives only the
//   name of a recursive type or a class, and these say what the name stands for.

/** ArkType's state for one run. */
interface Traversal {
  readonly errN?: number
  readonly currentErrorCount?: number
}

interface Type extends StandardSchema {
  pipe(morph: typeof stopEarly, ...then: StandardSchema[]): Type
}

interface Scope {
  type(definition: string): Type
}

interface ArkSchema extends StandardSchema {
  readonly $?: Scope
  readonly json?: Definition
  readonly references?: readonly {
    readonly json: { readonly reference?: string; readonly proto?: string }
    readonly resolution?: { readonly json: Definition }
    readonly proto?: unknown
  }[]
}

export function arktype(schema: ArkSchema): Library {
  const { $: scope } = schema
  const hasFields = scope !== undefined && hasStopFields(scope)
  const isBounded = hasFields && stopsInLists(scope)
  const options = converterOptions(OUTLINE_TYPES)
  let bounded: StandardSchema | undefined
  return {
    ...standard(schema),
    run(value, { isLarge }) {
      if (!isLarge || !isBounded) return schema['~standard'].validate(value)
      bounded ??= scope.type('unknown').pipe(stopEarly, schema)
      return bounded['~standard'].validate(value)
    },
    describe: () => inputSchemaOf(schema, options) ?? fromDefinition(schema, OUTLINE_TYPES),
    document: (wanted) =>
      jsonSchemaOf(schema, wanted, converterOptions(wanted.types)) ??
      (canWrite(wanted) ? fromDefinition(schema, wanted.types) : undefined),
    mayWait: false,
    isBounded,
    mayHaveStopped: () => false,
    movesKeys() {
      const textOfSide = (side: 'input' | 'output'): string | undefined =>
        textOf(jsonSchemaOf(schema, { side, target: DRAFT_2020 }, options))
      const input = textOfSide('input')
      // A morph shows in the definition. One in a recursive type may only show in the output.
      if (input === undefined || textOf(schema.json)?.includes('"morphs":')) return true
      return input !== textOfSide('output')
    },
    isOpenIfEmpty: true,
    takesListsForObjects: true,
    warning: hasFields
      ? undefined
      : missingFieldWarning('ArkType', 'failFast', "it can't be stopped after 100 issues"),
  }
}

/** Without these, ArkType throws at such types or writes `{}`, which would open a union. */
function converterOptions(types: SpecialTypes): object {
  const fallback = {
    default: ({ base }: { base: JSONSchema }) => base,
    // JSON Schema has no items after a rest, so they are described as more of it.
    arrayPostfix: ({ base, elements }: { base: JSONSchema; elements: readonly JSONSchema[] }) => ({
      ...base,
      items: { anyOf: [base.items ?? {}, ...elements] },
    }),
    date: () => ({ ...types.date }),
    domain: ({ domain }: { domain: string }) => ({
      ...(domain === 'bigint' ? types.bigint : types.other),
    }),
    proto: ({ proto }: { proto: unknown }) => ({ ...types[typeOfClass(proto)] }),
    unit: ({ unit }: { unit: unknown }) => ({
      ...(typeof unit === 'bigint' ? types.bigint : types.other),
    }),
  }
  return { fallback }
}

function textOf(json: unknown): string | undefined {
  return JSON.stringify(json, (_key, value) => (typeof value === 'bigint' ? `${value}` : value))
}

// Stopping early

/** ArkType stops at the first error within a union. This makes it stop anywhere after a hundred. */
function stopEarly(value: unknown, traversal: Traversal): unknown {
  const get = (): boolean =>
    (errorCount(traversal) as number) >= MOST_ISSUES ||
    Reflect.get(Object.getPrototypeOf(traversal), 'failFast', traversal)
  // Without a prototype, or a polluted `value` would make the descriptor invalid.
  const accessor = { __proto__: null, get, configurable: true }
  Object.defineProperty(traversal, 'failFast', accessor)
  return value
}

function errorCount(traversal: Traversal): number | undefined {
  return traversal.errN ?? traversal.currentErrorCount
}

const hasStopFields = memoize((scope: Scope): boolean => {
  let hasFields = false
  const probe = scope.type('unknown').pipe((value, traversal) => {
    hasFields = 'failFast' in traversal && typeof errorCount(traversal) === 'number'
    return value
  })
  probe['~standard'].validate(0)
  return hasFields
})

/** ArkType 2.0 has the fields, but checks every item of a list all the same. It gets a `Sample`. */
const stopsInLists = memoize((scope: Scope): boolean => {
  const items = new Array(MOST_ISSUES * 2).fill(0)
  const result = scope
    .type('unknown')
    .pipe(stopEarly, scope.type('string[]'))
    ['~standard'].validate(items)
  return ((result as Result).issues?.length ?? 0) < items.length
})

// JSON Schema for versions before 2.1.28, whose own converter throws at dates, morphs and recursion

/** A type's `json`: a keyword or an alias, a list of alternatives, or constraints. */
type Definition = string | readonly Definition[] | Constraints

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

interface Constraints {
  readonly branches?: readonly Definition[]
  readonly in?: Definition
  readonly morphs?: unknown
  readonly reference?: string
  readonly unit?: unknown
  readonly domain?: Definition
  readonly proto?: Definition
  readonly divisor?: Limit
  readonly min?: Limit
  readonly max?: Limit
  readonly minLength?: Limit
  readonly maxLength?: Limit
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
function fromDefinition(schema: ArkSchema, types: SpecialTypes): JSONSchema | undefined {
  const $defs = new Map<string, JSONSchema>()
  let isComplete = schema.json !== undefined

  const named = (name: string): JSONSchema => {
    if (JSON_DOMAINS.includes(name)) return { type: name }
    if (name === 'Array') return { type: 'array' }
    if (name === 'Date') return { ...types.date }
    if (name === 'bigint') return { ...types.bigint }
    if (!name.startsWith('$')) return { ...types.other }
    const found = schema.references?.find(({ json }) => (json.reference ?? json.proto) === name)
    if (found?.proto !== undefined) return { ...types[typeOfClass(found.proto)] }
    const definition = found?.resolution?.json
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
    if (node.morphs !== undefined) return convert(node.in ?? {})
    const same = node.branches ?? node.reference
    if (same !== undefined) return convert(same)
    if (Object.hasOwn(node, 'unit')) return unitSchema(node.unit, types)
    const basis = node.domain ?? node.proto
    return {
      ...(basis !== undefined && convert(basis)),
      ...limitsOf(node),
      ...objectKeywords(node, convert),
      ...(node.sequence !== undefined && listKeywords(node.sequence, convert)),
    }
  }

  const root = convert(schema.json ?? {})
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
  add(node.minLength, isList ? 'minItems' : 'minLength')
  add(node.maxLength, isList ? 'maxItems' : 'maxLength')
  if (node.divisor !== undefined) keywords.type = 'integer'
  const [pattern] = node.pattern ?? []
  if (pattern !== undefined) keywords.pattern = typeof pattern === 'string' ? pattern : pattern.rule
  return keywords
}

function objectKeywords(node: Constraints, convert: (inner: Definition) => JSONSchema): JSONSchema {
  const { required = [], optional = [], index = [], undeclared } = node
  const keywords: JSONSchema = {}
  const properties = [...required, ...optional]
  if (properties.length > 0) {
    keywords.properties = fromEntries(properties.map(({ key, value }) => [key, convert(value)]))
  }
  if (required.length > 0) keywords.required = required.map(({ key }) => key)
  const patterns: [string, JSONSchema][] = []
  for (const { signature, value } of index) {
    for (const keys of [signature].flat()) {
      // Keys that are picked by anything but one pattern stay unnamed, as ArkType may not check them.
      const [pattern, ...more] = (keys as Constraints).pattern ?? []
      if (keys === 'string') keywords.additionalProperties = convert(value)
      else if (pattern !== undefined && more.length === 0) {
        const { rule, flags } = typeof pattern === 'string' ? { rule: pattern, flags: '' } : pattern
        patterns.push([rule, { ...convert(value), ...(flags && { [KEY_FLAGS]: flags }) }])
      }
    }
  }
  if (patterns.length > 0) keywords.patternProperties = fromEntries(patterns)
  const namesNothing = Object.keys(keywords).length === 0 && (index.length > 0 || undeclared)
  if (undeclared === 'reject' || namesNothing) keywords.additionalProperties ??= false
  return keywords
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
