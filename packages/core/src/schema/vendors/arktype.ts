import { memoize } from '../../data/memo'
import { MOST_ISSUES } from '../../report/findings'
import { OUTLINE_TYPES, type SpecialTypes, typeOfClass } from '../keywords'
import type { JSONSchema, StandardSchema } from '../standard'
import {
  type Constraints,
  type Definition,
  fromDefinition,
  type Source,
} from './arktype-definition'
import {
  canWrite,
  DRAFT_2020,
  jsonSchemaOf,
  type Library,
  missingFieldWarning,
  type Result,
  standard,
} from './library'

// The private fields that are used, and why:
// - `failFast`, and `errN` (version 3) or `currentErrorCount` (version 2), on a run's state. No
//   option limits the number of errors, and a megabyte of wrong items would exhaust the heap.
// - `references`, and their `resolution`, `proto` and `structure`. A type's `json` gives only the
//   name of a recursive type or a class, and is the same for `{}` as for `object`. It is read where
//   ArkType's converter can't tell those two apart or throws, as older versions do at recursion
//   (https://github.com/arktypeio/arktype/issues/1087) and at dates
//   (https://github.com/arktypeio/arktype/issues/1227).

/** ArkType's state for one run. */
interface Traversal {
  readonly errN?: number
  readonly currentErrorCount?: number
}

interface Type extends ArkSchema {
  pipe(morph: typeof stopEarly, ...then: StandardSchema[]): Type
}

interface Scope {
  type(definition: string | object): Type
}

interface ArkSchema extends StandardSchema {
  readonly $?: Scope
  readonly json?: Definition
  readonly references?: readonly Node[]
}

interface Node {
  readonly json: Constraints
  readonly resolution?: ArkSchema
  readonly proto?: unknown
  readonly structure?: unknown
}

export function arktype(schema: ArkSchema): Library {
  // What version 2.0's `type.Record(…)` makes has a scope that can't make types.
  const scope = typeof schema.$?.type === 'function' ? schema.$ : undefined
  const isBounded = scope !== undefined && hasStopFields(scope) && stopsInLists(scope)
  const options = converterOptions(OUTLINE_TYPES)
  const converted = (side: 'input' | 'output'): JSONSchema | undefined =>
    jsonSchemaOf(schema, { side, target: DRAFT_2020 }, options)
  const trustsConverter = !nodesIn(schema).some(isMisdescribed)
  let bounded: StandardSchema | undefined
  return {
    ...standard(schema),
    run(value, { isLarge }) {
      if (!isLarge || !isBounded) return schema['~standard'].validate(value)
      bounded ??= scope.type('unknown').pipe(stopEarly, schema)
      return bounded['~standard'].validate(value)
    },
    describe() {
      const described =
        (trustsConverter ? converted('input') : undefined) ??
        fromDefinition(sourceOf(schema), OUTLINE_TYPES)
      if (described === undefined) throw new Error("a part of its definition can't be read")
      return described
    },
    document: (wanted) =>
      jsonSchemaOf(schema, wanted, converterOptions(wanted.types)) ??
      (canWrite(wanted) ? fromDefinition(sourceOf(schema), wanted.types) : undefined),
    mayWait: false,
    isBounded,
    mayHaveStopped: () => false,
    movesKeys() {
      const input = textOf(converted('input'))
      // A morph shows in the definition. One in a recursive type may only show in the output.
      if (input === undefined || textOf(schema.json)?.includes('"morphs":')) return true
      return input !== textOf(converted('output'))
    },
    isOpenIfEmpty: trustsConverter,
    takesListsForObjects: true,
    warning: warningFor(scope),
  }
}

function warningFor(scope: Scope | undefined): string | undefined {
  if (scope === undefined || !hasStopFields(scope)) {
    return missingFieldWarning('ArkType', 'failFast', "it can't be stopped after 100 issues")
  }
  if (hasStructures(scope)) return undefined
  return missingFieldWarning(
    'ArkType',
    'structure',
    'an object such as type({}) may keep every key',
  )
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

// What a type's `json` leaves out

function sourceOf(schema: ArkSchema): Source {
  const nodes = nodesIn(schema)
  const structured = new Set(nodes.filter((node) => node.structure).map(({ json }) => textOf(json)))
  return {
    root: schema.json,
    lookUp(name) {
      const found = nodes.find(({ json }) => (json.reference ?? json.proto) === name)
      return { made: found?.proto, definition: found?.resolution?.json }
    },
    listsKeys: (definition) => structured.has(textOf(definition)),
  }
}

/** The nodes of a type, with those that it reaches only by recursion. */
function nodesIn(schema: ArkSchema): Node[] {
  const nodes = new Set(schema.references)
  for (const { resolution } of nodes)
    for (const node of resolution?.references ?? []) nodes.add(node)
  return [...nodes]
}

/** ArkType's own JSON Schema calls `{}` open, and leaves out keys such as `[string < 3]`. */
function isMisdescribed({ json, structure }: Node): boolean {
  if (structure === undefined) return false
  const { required, optional, index, sequence } = json as Constraints
  return (
    index?.some(({ signature }) => signature !== 'string') ?? !(required ?? optional ?? sequence)
  )
}

const hasStructures = memoize(
  (scope: Scope): boolean => scope.type({}).references?.some(isMisdescribed) === true,
)
