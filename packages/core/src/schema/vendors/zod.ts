import { fromEntries, own } from '../../data/keys'
import { MOST_ISSUES } from '../../report/findings'
import {
  HAS_FALLBACK,
  OUTLINE_TYPES,
  PREPROCESSED,
  SOURCES,
  type SpecialTypes,
  TRANSFORMED,
  typeOfClass,
} from '../keywords'
import type { JSONSchema, StandardIssue, StandardSchema } from '../standard'
import {
  type HasRefused,
  inputSchemaOf,
  jsonSchemaOf,
  type Library,
  missingFieldWarning,
  NEVER_SETTLED,
  type Result,
  standard,
} from './library'

// Zod 3 is run through its public methods. For Zod 4 these private fields are used:
// - `_zod.run`, with its payload's `issues`, an issue's `continue` and its context's `async` and
//   `abortEarly`. No option limits the number of issues
//   (https://github.com/colinhacks/zod/issues/466). And `validate` answers any throw by running
//   again, which hides the cause, repeats refinements and leaves promises unhandled
//   (https://github.com/colinhacks/zod/issues/6610).
// - `_zod.def`, to find the schemas below a schema and build an instrumented copy. The public `def`
//   is missing on checks and on schemas of zod/v4/core.
// - `_zod.check`, to catch what a refinement throws or rejects with.
// - `_zod.innerType`, the one schema that a lazy schema stands for. `unwrap()` makes a new one, and
//   `_cachedInner` must be left out of a copy for the same reason.
// - `_zod.bag.Class`, the class of `z.instanceof`, and `_zod.parent`, the schema that a refined one
//   was made from, which alone has that class.

interface Issue {
  continue?: boolean | undefined
  /** Set on the issue that stands for an error thrown by the app's code. */
  readonly thrown?: { readonly cause: unknown }
}

interface Payload {
  value: unknown
  issues: Issue[]
}

/** Zod hands this to every schema of one run, so it also carries this package's state. */
interface Context {
  readonly async: boolean
  abortEarly: boolean
  thrown: Issue['thrown']
  /** The values that each union branch has refused, by the branch's id. */
  refused: Map<unknown, Set<unknown>> | undefined
  items: number
  failures: number
}

type Run = (payload: Payload, context: Context) => Payload | Promise<Payload>

interface Check {
  readonly _zod: { readonly def: { readonly check?: string }; check(payload: Payload): unknown }
}

interface Definition {
  readonly type: string
  readonly checks?: readonly Check[]
  readonly [name: string]: unknown
}

interface ZodSchema extends StandardSchema {
  readonly _zod: {
    readonly def: Definition
    readonly bag: { readonly Class?: unknown }
    readonly innerType?: ZodSchema
    readonly parent?: ZodSchema
    run: Run
    check(payload: Payload): unknown
  }
}

export function zod(schema: StandardSchema): Library {
  const library: Library = {
    ...standard(schema),
    ...('safeParseAsync' in schema && { run: publicRunner(schema as Parser) }),
    mayHaveStopped: () => false,
    strips: true,
  }
  const isZod4 = '_zod' in schema || 'def' in schema
  if (!isZod4) return library
  const missing = missingField(schema as ZodSchema)
  if (missing === undefined) return { ...library, ...zod4(schema as ZodSchema) }
  const loss = "it can't be stopped after 100 issues, and may leave a rejection unhandled"
  return { ...library, warning: missingFieldWarning('Zod', missing, loss) }
}

function missingField(root: ZodSchema): string | undefined {
  if (!isZodSchema(root)) return '_zod.run'
  for (const { _zod } of schemasIn(root)) {
    if (typeof _zod.def?.type !== 'string') return '_zod.def'
    if (_zod.bag === undefined) return '_zod.bag'
    if (_zod.def.type === 'lazy' && !isZodSchema(_zod.innerType)) return '_zod.innerType'
    const checks = _zod.def.checks?.filter(isAppCheck) ?? []
    if (checks.some((check) => typeof check._zod.check !== 'function')) return '_zod.check'
  }
  return undefined
}

// Running

type Parsed =
  { success: true; data: unknown } | { success: false; error: { issues: StandardIssue[] } }

interface Parser extends StandardSchema {
  safeParse(value: unknown): Parsed
  safeParseAsync(value: unknown): Promise<Parsed>
}

function publicRunner(schema: Parser): Library['run'] {
  const resultOf = (parsed: Parsed): Result =>
    parsed.success ? { value: parsed.data } : { issues: parsed.error.issues }
  return (value, { canWait }) => {
    if (canWait) return schema.safeParseAsync(value).then(resultOf)
    try {
      return resultOf(schema.safeParse(value))
    } catch (error) {
      if (isAsyncError(error)) return NEVER_SETTLED
      throw error
    }
  }
}

/** Whether this is Zod's complaint of having met a promise in a synchronous run. */
function isAsyncError(error: unknown): boolean {
  const pattern = /^(?:Encountered Promise|Async\w* \w+ encountered) during synchronous parse/
  return pattern.test(Object(error).message)
}

function zod4(schema: ZodSchema): Partial<Library> {
  const mayWait = someSchema(schema, callsApp)
  const usual = instrumented(schema, CATCH_ERRORS, TRACK_BRANCHES)
  let bounded: ZodSchema | undefined
  const withMessages = messageWriter(schema)

  const resultOf = (
    { value, issues }: Payload,
    { thrown, refused }: Context,
    copies: ReadonlyMap<unknown, unknown> | undefined,
  ): Result => {
    if (thrown !== undefined) throw thrown.cause
    if (issues.length > 0) return withMessages(issues)
    return { value, issues: undefined, hasRefused: refused && refusalsIn(refused, copies) }
  }

  return {
    run(value, { canWait, isLarge }, copies) {
      if (isLarge) bounded ??= instrumented(schema, LIMIT_ISSUES, CATCH_ERRORS, TRACK_BRANCHES)
      const context: Context = {
        async: canWait && mayWait,
        abortEarly: false,
        thrown: undefined,
        refused: undefined,
        items: 0,
        failures: 0,
      }
      try {
        const payload = ((isLarge && bounded) || usual)._zod.run({ value, issues: [] }, context)
        if (!(payload instanceof Promise)) return resultOf(payload, context, copies)
        return payload.then((settled) => resultOf(settled, context, copies))
      } catch (error) {
        if (context.thrown !== undefined) throw context.thrown.cause
        if (isAsyncError(error)) return NEVER_SETTLED
        throw error
      }
    },
    describe: () => inputSchemaOf(schema, converterOptions(complete)),
    document: (options) =>
      jsonSchemaOf(
        schema,
        options,
        converterOptions((inner, json) => Object.assign(json, specialType(inner, options.types))),
      ),
    mayWait,
    isBounded: true,
    marksTransforms: true,
    tracksBranches: mayWait && someSchema(schema, TRACK_BRANCHES.concerns),
    copiesInput: schema._zod.def.type !== 'transform' && !someSchema(schema, sharesInput),
  }
}

/** More than an error holds, since it puts missing keys first. */
const MOST_MESSAGES = MOST_ISSUES * 10

/**
 * `run` gives issues without messages, and only `validate` adds them without building an error. So
 * they are passed to `validate` on a copy of the schema whose `run` just hands them back.
 */
function messageWriter(schema: ZodSchema): (issues: readonly Issue[]) => Result {
  let writer: ZodSchema | undefined
  return (issues) => {
    if (writer === undefined) {
      writer = construct(schema, schema._zod.def)
      writer._zod.run = (payload) => ({ value: undefined, issues: payload.value as Issue[] })
    }
    return writer['~standard'].validate(issues.slice(0, MOST_MESSAGES)) as Result
  }
}

// Reading a schema

/** The members of a definition that hold a schema, or a list of them. */
const CHILDREN = [
  ...['element', 'items', 'rest', 'catchall', 'keyType', 'valueType'],
  ...['options', 'left', 'right', 'innerType', 'in', 'out'],
]

/** A lazy schema may make a new one at every level, and so have no end. */
const MOST_SCHEMAS = 5000

function isZodSchema(value: unknown): value is ZodSchema {
  return typeof (value as Partial<ZodSchema> | null | undefined)?._zod?.run === 'function'
}

function childrenOf({ _zod }: ZodSchema): ZodSchema[] {
  const { def } = _zod
  if (def.type === 'lazy') return [_zod.innerType as ZodSchema]
  const fields = def.type === 'object' ? Object.values(def.shape as object) : []
  return [...fields, ...CHILDREN.flatMap((name) => def[name])].filter(isZodSchema)
}

/** The schema and those below it, up to `MOST_SCHEMAS`. */
function* schemasIn(root: ZodSchema): Generator<ZodSchema> {
  const seen = new Set([root])
  for (const schema of seen) {
    yield schema
    if (seen.size < MOST_SCHEMAS) for (const child of childrenOf(schema)) seen.add(child)
  }
}

/** Whether the schema or one below it passes the test. Also true if there are too many to tell. */
function someSchema(root: ZodSchema, test: (schema: ZodSchema) => boolean): boolean {
  let count = 0
  for (const schema of schemasIn(root)) if (test(schema) || ++count >= MOST_SCHEMAS) return true
  return false
}

function isAppCheck({ _zod }: Check): boolean {
  return ['custom', 'property', 'properties'].includes(_zod.def.check as string)
}

/** Whether the schema itself calls a function of the app's, which may throw or give a promise. */
function callsApp({ _zod: { def, bag } }: ZodSchema): boolean {
  if (def.type === 'promise') return true
  if (def.type === 'custom' && bag.Class === undefined) return true
  return typeof def.transform === 'function' || def.checks?.some(isAppCheck) === true
}

const SHARING_TYPES = new Set(['any', 'unknown', 'custom', 'catch', 'promise', 'success'])

/** Whether an object of the input can reach the output or the app's code uncopied. */
function sharesInput(schema: ZodSchema): boolean {
  const { type, mode, out } = schema._zod.def
  if (SHARING_TYPES.has(type) || mode === 'loose') return true
  return childrenOf(schema).some((child) => child !== out && child._zod.def.type === 'transform')
}

// JSON Schema

const OTHER_TYPES = new Set(['map', 'nan', 'set', 'symbol', 'undefined', 'void'])

function converterOptions(amend: (schema: ZodSchema, json: JSONSchema) => void): object {
  const override = (converted: { zodSchema: ZodSchema; jsonSchema: JSONSchema }): void => {
    amend(converted.zodSchema, converted.jsonSchema)
    dropUnwritable(converted.jsonSchema)
  }
  return { unrepresentable: 'any', override }
}

/** Zod copies a fallback or an example into the JSON Schema, and then throws if it isn't JSON. */
function dropUnwritable(json: JSONSchema): void {
  for (const keyword of ['default', '_prefault', 'example', 'examples']) {
    try {
      JSON.stringify(json[keyword])
    } catch {
      delete json[keyword]
    }
  }
}

function classOf({ _zod: { bag, parent } }: ZodSchema): unknown {
  return bag.Class ?? (parent && classOf(parent))
}

function specialType(schema: ZodSchema, types: SpecialTypes): JSONSchema {
  const { def, bag } = schema._zod
  if (def.type === 'date' || def.type === 'bigint') return types[def.type]
  const type = typeOfClass(classOf(schema))
  // A refined schema of another class stays open, as that class may be `Object`.
  if (type !== 'other' || bag.Class !== undefined) return types[type]
  return OTHER_TYPES.has(def.type) ? types.other : {}
}

/** Adds what Zod's JSON Schema leaves out. */
function complete(schema: ZodSchema, json: JSONSchema): void {
  const { def } = schema._zod
  Object.assign(json, specialType(schema, OUTLINE_TYPES))
  // Zod writes a bigint literal as a number.
  if (
    def.type === 'literal' &&
    (def.values as unknown[]).some((each) => typeof each === 'bigint')
  ) {
    delete json.const
    delete json.enum
    json.type = (def.values as unknown[]).map((each) => (each === null ? 'null' : typeof each))
  }
  if (def.type === 'record' && def.mode === 'loose') json.additionalProperties = {}
  if (def.type === 'pipe') json[TRANSFORMED] = true
  if (someSchema(schema, callsApp) && Object.keys(json).length > 0) {
    json[SOURCES] = [json[SOURCES] ?? [], idOf(schema)].flat()
  }
  if (def.type === 'catch') json[HAS_FALLBACK] = true
  const isPreprocess = def.type === 'pipe' && (def.in as ZodSchema)._zod.def.type === 'transform'
  if (def.coerce === true || isPreprocess) json[PREPROCESSED] = true
}

// Instrumented copies. The app's own schema is never changed.

type Members = Record<string, unknown>

/** One way in which a copy differs from its schema. */
interface Instrument {
  /** The schemas that pass are copied, and so are those that hold them. */
  concerns(schema: ZodSchema): boolean
  /** Replaces members of the copy's definition. May give a step to take once the copy is built. */
  apply(schema: ZodSchema, members: Members): ((copy: ZodSchema) => void) | undefined
}

function instrumented(root: ZodSchema, ...instruments: Instrument[]): ZodSchema {
  const copies = new Map<ZodSchema, ZodSchema>()
  const copyOf = (schema: unknown): unknown => {
    if (Array.isArray(schema)) return schema.map(copyOf)
    if (!isZodSchema(schema)) return schema
    if (!copies.has(schema)) {
      const needed = instruments.filter(({ concerns }) => someSchema(schema, concerns))
      copies.set(schema, needed.length === 0 ? schema : rebuild(schema, copyOf, needed))
    }
    return copies.get(schema)
  }
  return copyOf(root) as ZodSchema
}

function rebuild(
  schema: ZodSchema,
  copyOf: (schema: unknown) => unknown,
  instruments: readonly Instrument[],
): ZodSchema {
  const { def } = schema._zod
  const names = Object.getOwnPropertyNames(def).filter((name) => name !== '_cachedInner')
  const children = names.filter((name) => CHILDREN.includes(name))
  const members = fromEntries(children.map((name) => [name, copyOf(def[name])]))
  const laterSteps = instruments.map((instrument) => instrument.apply(schema, members))
  // Recursion passes through a lazy schema or a shape, so those are copied when first read.
  if (def.type === 'lazy') members.getter = () => copyOf(schema._zod.innerType)
  let shape: object | undefined
  const getShape = (): object => {
    shape ??= fromEntries(
      Object.entries(def.shape as object).map(([key, field]) => [key, copyOf(field)]),
    )
    return shape
  }

  const definition = {}
  for (const name of names) {
    if (name === 'shape') define(definition, name, { get: getShape })
    // A default is a getter that makes a new value each time.
    else if (name === 'defaultValue') define(definition, name, { get: () => def[name] })
    else define(definition, name, { value: own(members, name) ?? def[name], writable: true })
  }
  const copy = construct(schema, definition as Definition)
  for (const step of laterSteps) step?.(copy)
  return copy
}

function construct(like: ZodSchema, definition: Definition): ZodSchema {
  return new (like.constructor as new (definition: Definition) => ZodSchema)(definition)
}

/** Stands in for a schema or a check, with one of its methods replaced. */
function overriding<T extends ZodSchema | Check>(original: T, name: string, value: unknown): T {
  const _zod = Object.create(original._zod)
  define(_zod, name, { value })
  return { _zod } as T
}

function define(object: object, name: string, descriptor: PropertyDescriptor): void {
  // Without a prototype, or a polluted `get` or `value` would make the descriptor invalid.
  const usual = { __proto__: null, enumerable: true, configurable: true }
  Object.defineProperty(object, name, Object.assign(usual, descriptor))
}

// Limiting issues

/** The members of a definition whose schema runs as often as the client likes. */
const REPEATED = ['element', 'rest', 'catchall', 'valueType']

/** After so many items, an object stops at its first issue. That makes failing union branches cheap. */
const ITEMS_CHECKED_IN_FULL = 1000

/**
 * Zod keeps an issue for every wrong item, and overflows the stack at about 120,000. With this, once
 * a hundred items have failed, each list or record stops at its first wrong item.
 */
const LIMIT_ISSUES: Instrument = {
  concerns: (schema) => repeatedIn(schema) !== undefined,
  apply(schema, members) {
    const name = repeatedIn(schema)
    if (name === undefined) return undefined
    const item = members[name] as ZodSchema
    let hasStopped = false
    const runItem: Run = (payload, context) => {
      if (hasStopped) return payload
      if (++context.items === ITEMS_CHECKED_IN_FULL) context.abortEarly = true
      const result = item._zod.run(payload, context)
      if (result instanceof Promise || result.issues.length === 0) return result
      if (++context.failures >= MOST_ISSUES) {
        hasStopped = true
        // Keeps the list's own refinements from seeing the items that go unchecked.
        ;(result.issues[0] as Issue).continue = false
      }
      return result
    }
    members[name] = overriding(item, 'run', runItem)
    return ({ _zod }) => {
      const { run } = _zod
      _zod.run = (payload, context) => {
        const outer = hasStopped
        hasStopped = false
        try {
          return run(payload, context)
        } finally {
          hasStopped = outer
        }
      }
    }
  },
}

function repeatedIn({ _zod: { def } }: ZodSchema): string | undefined {
  return REPEATED.find((name) => isZodSchema(def[name]))
}

// Catching the app's errors

/**
 * Zod abandons a refinement's promise when the run is synchronous, or when another refinement
 * throws. If that promise then rejects, the process ends. With this, an error from the app's code
 * becomes an issue that stops the schema, and is kept in the run's context to be thrown afterwards.
 */
const CATCH_ERRORS: Instrument = {
  concerns: callsApp,
  apply({ _zod: original }, members) {
    const { checks, transform, type } = original.def
    members.checks = checks?.map((check) => {
      if (!isAppCheck(check)) return check
      const run = (payload: Payload): unknown => catching(payload, () => check._zod.check(payload))
      return overriding(check, 'check', run)
    })
    members.transform = (value: unknown, payload: Payload) =>
      catching(payload, () => (transform as (...all: unknown[]) => unknown)(value, payload))
    return ({ _zod }) => {
      if (type === 'custom') {
        _zod.check = (payload) => catching(payload, () => original.check(payload))
      }
      _zod.run = catchingRun(_zod.run)
    }
  },
}

/** Zod itself may throw after an `await`, so the schema's own promise is caught too. */
function catchingRun(run: Run): Run {
  return (payload, context) => {
    const result = run(payload, context)
    if (!(result instanceof Promise)) return keepThrown(result, context)
    const caught = result.then(
      (settled) => keepThrown(settled, context),
      (cause) => {
        addThrown(payload, cause)
        return keepThrown(payload, context)
      },
    )
    // In a synchronous run, Zod would take a transform's promise for its result.
    if (!context.async) throw new Error('Encountered Promise during synchronous parse')
    return caught
  }
}

function catching(payload: Payload, call: () => unknown): unknown {
  try {
    const result = call()
    return result instanceof Promise ? result.catch((cause) => addThrown(payload, cause)) : result
  } catch (cause) {
    return addThrown(payload, cause)
  }
}

function addThrown({ issues }: Payload, cause: unknown): undefined {
  const issue = { code: 'custom', message: 'threw', continue: false, thrown: { cause } }
  issues.push(issue)
}

/** Moves the error to the context at once, as a union or a `catch` would discard the issue. */
function keepThrown(result: Payload, context: Context): Payload {
  for (const issue of result.issues) {
    if (Object.hasOwn(issue, 'thrown')) context.thrown ??= issue.thrown
  }
  return result
}

// Tracking union branches

const ids = new WeakMap<ZodSchema, number>()
let nextId = 0

/** The number by which a JSON Schema refers to the schema that it was made from. */
function idOf(schema: ZodSchema): number {
  if (!ids.has(schema)) ids.set(schema, nextId++)
  return ids.get(schema) as number
}

/**
 * The keys that a union keeps depend on the branch that it takes, and a JSON Schema can't say which
 * branches a refinement rules out. This records the objects and lists that such branches refuse.
 */
const TRACK_BRANCHES: Instrument = {
  concerns: (schema) => refinedBranches(schema).length > 0,
  apply(schema, members) {
    const branches = refinedBranches(schema)
    if (branches.length === 0) return undefined
    let pending: number[] | undefined
    for (const branch of branches) {
      const id = idOf(branch)
      const at = (schema._zod.def.options as ZodSchema[]).indexOf(branch)
      // The branch calls the app's code, so it is already a copy, and may be changed.
      const { _zod } = (members.options as ZodSchema[])[at] as ZodSchema
      _zod.run = trackingRun(_zod.run, id, () => pending?.push(id))
    }
    return ({ _zod }) => {
      const { run } = _zod
      _zod.run = (payload, context) => {
        const [outer, value] = [pending, payload.value]
        pending = []
        try {
          const result = run(payload, context)
          // A union takes a branch that fits at once, without waiting for those before it.
          if (!(result instanceof Promise)) {
            for (const id of pending) recordRefusal(id, value, context)
          }
          return result
        } finally {
          pending = outer
        }
      }
    }
  },
}

function refinedBranches({ _zod: { def } }: ZodSchema): ZodSchema[] {
  if (def.type !== 'union' || Object.hasOwn(def, 'discriminator')) return []
  return (def.options as ZodSchema[]).filter((option) => someSchema(option, callsApp))
}

function trackingRun(run: Run, id: number, onPending: () => void): Run {
  return (payload, context) => {
    const { value } = payload
    const record = (result: Payload): Payload => {
      if (result.issues.length > 0) recordRefusal(id, value, context)
      return result
    }
    const result = run(payload, context)
    if (!(result instanceof Promise)) return record(result)
    onPending()
    return result.then(record)
  }
}

function recordRefusal(id: number, value: unknown, context: Context): void {
  if (typeof value !== 'object') return
  context.refused ??= new Map()
  context.refused.set(id, (context.refused.get(id) ?? new Set()).add(value))
}

function refusalsIn(
  refused: NonNullable<Context['refused']>,
  copies: ReadonlyMap<unknown, unknown> | undefined,
): HasRefused {
  return (ids, value) => ids.some((id) => refused.get(id)?.has(copies?.get(value) ?? value))
}
