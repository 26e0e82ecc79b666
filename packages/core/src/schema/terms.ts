import { own } from '../data/keys'
import { isPlainObject, kindOf } from '../data/values'
import { type Bundle, DEFINITIONS, withoutIds } from './bundle'
import { kindsIn, patternOf, valuesIn } from './keywords'
import { ANY_KIND, DATE, LIST, NULL, OBJECT, OTHER } from './outline'
import { firstItemsIn, laterItemsIn, listAt, mapAt } from './read-outline'
import { isStandardSchema, type JSONSchema } from './standard'

// An outline lists every combination of a schema's alternatives, of which a value fits one. Here
// any number of `anyOf` and `if` branches may apply at once, so they are combined for each value.

/** Whether the validator takes a value. It may change the value, and throws if it can't tell. */
export type Test = (value: unknown) => boolean

/** Has the app's validator compile one branch of a schema. */
export type Compile = (schema: JSONSchema) => Test

/** One JSON Schema among those that may apply to a value. */
export class Term {
  properties: ReadonlyMap<string, Term> = new Map()
  patterns: readonly (readonly [RegExp, Term])[] = []
  required: readonly string[] = []
  /** The keys that take only certain values. */
  choices: readonly (readonly [key: string, values: readonly unknown[]])[] = []
  /** `additionalProperties`, if that is `true` or a schema. */
  rest: Term | undefined
  /** It has `properties`, `patternProperties` or `additionalProperties: false`. */
  closes = false
  firstItems: readonly Term[] = []
  items: Term | undefined
  /** From `allOf` and `$ref`. */
  all: readonly Term[] = []
  /** From `anyOf` and `oneOf`. */
  unions: readonly (readonly Term[])[] = []
  condition: readonly [test: Term, ifTrue: Term | undefined, ifFalse: Term | undefined] | undefined
  /** From `dependencies` and `dependentRequired`: each applies to an object that has its key. */
  dependents: readonly (readonly [key: string, Term])[] = []
  /** The kinds of value that the validator may take. */
  kinds = ANY_KIND
  /**
   * The kinds to refuse although the validator takes them. Ajv lets a list pass a schema that has
   * `properties` but no `type`, and nothing would filter what is in that list.
   */
  refusedKinds = 0
  /** Set on a branch that only the validator can decide. */
  test: Test | undefined
  /** It or one of its branches has `readOnly`, so a client may not set the key that it describes. */
  isReadOnly = false
  /** What the validator fills in for an absent key. */
  default: unknown
}

/** The terms with all their branches, whether those match or not. */
export function withBranches(schemas: readonly Term[]): Term[] {
  const terms = new Set(schemas)
  for (const { all, unions, condition, dependents } of terms) {
    for (const term of [...all, ...unions.flat(), ...(condition ?? [])]) if (term) terms.add(term)
    for (const [, term] of dependents) terms.add(term)
  }
  return [...terms]
}

// These bring in other schemas, or belong to JSON Type Definition.
const UNREADABLE = '$merge $patch $dynamicRef $recursiveRef optionalProperties elements'.split(' ')

/**
 * Reads a JSON Schema, and gives the term of its root. Throws if it can't. `readOnly` counts only if
 * the data `isWritten`: a query may well search by an `id`.
 */
export function readTerms(
  { root, definitions }: Bundle,
  compile: Compile,
  isWritten: boolean,
): Term {
  const terms = new Map<unknown, Term>()
  const sources = new Map<Term, { schema: unknown; type: unknown }>()

  /** `outerType` is the `type` of the schema that this one is a branch of. */
  const read = (schema: unknown, mayBeReadOnly: boolean, outerType?: unknown): Term => {
    const known = terms.get(schema)
    if (known !== undefined) return known
    const term = new Term()
    const type = own(Object(schema), 'type') ?? outerType
    sources.set(term, { schema, type })
    if (typeof schema === 'boolean') return Object.assign(term, { kinds: schema ? ANY_KIND : 0 })
    assertReadable(schema)
    // Noted before it is filled, so that a recursive schema finds it.
    terms.set(schema, term)
    const heedsReadOnly = mayBeReadOnly && !isWrittenByZod(schema)
    const child = (inner: unknown): Term => read(inner, heedsReadOnly)
    readKeys(term, schema, type, child)
    term.isReadOnly = heedsReadOnly && own(schema, 'readOnly') === true
    term.default = own(schema, 'default')

    const branch = (inner: unknown): Term => read(inner, heedsReadOnly, type)
    const optional = (keyword: string): Term | undefined =>
      Object.hasOwn(schema, keyword) ? branch(schema[keyword]) : undefined
    const target = Object.hasOwn(schema, '$ref') ? [child(targetOf(schema, definitions))] : []
    term.all = [...listAt(schema, 'allOf').map(branch), ...target]
    term.unions = ['anyOf', 'oneOf']
      .map((keyword) => listAt(schema, keyword).map(branch))
      .filter((union) => union.length > 0)
    const test = optional('if')
    term.condition = test && [test, optional('then'), optional('else')]
    term.dependents = ['dependencies', 'dependentRequired']
      .flatMap((keyword) => Object.entries(mapAt(schema, keyword)))
      .map(([key, held]) => [key, branch(Array.isArray(held) ? { required: held } : held)])
    return term
  }

  const first = read(root, isWritten)
  const settled = new Set<Term>()
  for (const term of sources.keys()) {
    settleKinds(term, settled, [])
    term.isReadOnly = withBranches([term]).some(({ isReadOnly }) => isReadOnly)
  }
  for (const term of [...sources.keys()].flatMap(branchesToTest)) {
    const { schema, type } = sources.get(term) as { schema: unknown; type: unknown }
    term.test ??= isPlainObject(schema)
      ? compile(standalone(schema, type, definitions))
      : () => schema === true
  }
  return first
}

/** Zod writes `readOnly` for `.readonly()`, which only freezes a value that the client has sent. */
function isWrittenByZod(schema: unknown): boolean {
  return isStandardSchema(schema) && schema['~standard'].vendor === 'zod'
}

function assertReadable(schema: unknown): asserts schema is JSONSchema {
  if (!isPlainObject(schema)) throw new Error(`it has ${kindOf(schema)} in the place of a schema`)
  const keyword = UNREADABLE.find((name) => Object.hasOwn(schema, name))
  if (keyword !== undefined) throw new Error(`it has the keyword "${keyword}"`)
}

function targetOf(schema: JSONSchema, definitions: JSONSchema): unknown {
  return definitions[String(schema.$ref).slice(DEFINITIONS.length)]
}

/** Fills in what a schema itself says of keys and items. */
function readKeys(
  term: Term,
  schema: JSONSchema,
  type: unknown,
  read: (schema: unknown) => Term,
): void {
  const properties = Object.entries(mapAt(schema, 'properties'))
  const rest = own(schema, 'additionalProperties')
  const items = laterItemsIn(schema)
  term.properties = new Map(properties.map(([key, field]) => [key, read(field)]))
  term.patterns = Object.entries(mapAt(schema, 'patternProperties')).map(([source, field]) => {
    const pattern = patternOf(source)
    if (pattern === undefined) throw new Error(`its pattern "${source}" is invalid`)
    return [pattern, read(field)]
  })
  term.required = listAt(schema, 'required').map(String)
  term.choices = properties.flatMap(([key, field]) => {
    const values = valuesIn(Object(field))
    return values ? [[key, values] as const] : []
  })
  term.rest = rest === undefined || rest === false ? undefined : read(rest)
  term.closes =
    rest === false || ['properties', 'patternProperties'].some((name) => own(schema, name))
  term.firstItems = firstItemsIn(schema).map((item) => read(item))
  term.items = items === undefined ? undefined : read(items)
  term.kinds = kindsIn(schema)
  if (!term.closes) return
  const implied = OBJECT | NULL | (term.items || term.firstItems.length > 0 ? LIST : 0)
  // To a validator, bytes and instances of classes are objects too.
  term.refusedKinds = type === undefined ? ANY_KIND & ~implied : OTHER | DATE
}

/** Narrows a term's kinds by those of its branches. `outer` holds the terms that led to it. */
function settleKinds(term: Term, settled: Set<Term>, outer: readonly Term[]): void {
  if (settled.has(term)) return
  if (outer.includes(term)) throw new Error('it refers to itself for one and the same value')
  for (const inner of [...term.all, ...term.unions.flat(), ...(term.condition ?? [])]) {
    if (inner !== undefined) settleKinds(inner, settled, [...outer, term])
  }
  for (const branches of [...term.all.map((inner) => [inner]), ...term.unions]) {
    const inAny = (kindsOf: (branch: Term) => number): number =>
      branches.reduce((kinds, branch) => kinds | kindsOf(branch), 0)
    const meant = inAny(({ kinds, refusedKinds }) => kinds & ~refusedKinds)
    term.kinds &= inAny(({ kinds }) => kinds)
    term.refusedKinds |= inAny(({ refusedKinds }) => refusedKinds) & ~meant
  }
  settled.add(term)
}

/** A union needs no test if only one of its branches takes objects or lists. */
function branchesToTest({ kinds, unions, condition }: Term): Term[] {
  if (!(kinds & (OBJECT | LIST))) return []
  const rivals = unions.map((union) => union.filter((branch) => branch.kinds & (OBJECT | LIST)))
  return [...rivals.filter(({ length }) => length > 1).flat(), ...(condition ?? [])].flatMap(
    (branch) => branch ?? [],
  )
}

/** A branch as a schema of its own. Without the `type` that stood around it, Ajv would complain. */
function standalone(branch: JSONSchema, type: unknown, definitions: JSONSchema): JSONSchema {
  const hasReferences = Object.keys(definitions).length > 0
  return Object.assign(
    withoutIds(branch),
    type !== undefined && { type },
    hasReferences && { definitions },
  )
}
