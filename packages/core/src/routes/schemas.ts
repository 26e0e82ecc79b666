import { own } from '../data/keys'
import { isBlank, isBranch, isPlainObject } from '../data/values'
import { malformed } from '../errors'
import { printable } from '../format'
import { hasContent, kindOfBody, mediaType } from '../http/body/content-type'
import type { Host } from '../http/declaration/declare'
import { withSource } from '../http/declaration/failures'
import { statementFor, statementOf, withStatement } from '../http/declaration/statement'
import type { Exchange } from '../http/exchange'
import { originsOf } from '../http/sources'
import type { RoutePart } from '../http/state'
import { emptyPart } from '../http/withhold'
import { type AppConfig, settingsOf } from '../options/layer'
import { DEFAULTS } from '../options/settings'
import { Checked, Findings } from '../report/findings'
import { reportOrThrow } from '../report/report'
import { rootScope, type Scope } from '../report/scope'
import { Walk } from '../report/walk'
import { bundle } from '../schema/bundle'
import { keepNamedKeys } from '../schema/filter-by-terms'
import { prepareInput } from '../schema/input'
import { addIssues } from '../schema/issues'
import { profileOf } from '../schema/profile'
import { run as runSchema } from '../schema/run'
import { type Step, settablePaths, settablePathsOfTerm } from '../schema/settable-paths'
import { isStandardSchema, type JSONSchema, type StandardSchema } from '../schema/standard'
import { type Compile, readTerms, type Term, type Test, withBranches } from '../schema/terms'
import type { Result } from '../schema/vendors/library'
import { readBracketedNames } from './bracketed-names'
import { declaresPart } from './chain'

/** A route whose framework validates it by schemas. */
export interface ValidatedRoute {
  /** For errors, such as `POST /users`. */
  readonly name: string
  readonly query: unknown
  /** One schema, or `{ content: { [type]: { schema } } }`. */
  readonly body: unknown
  /** The schemas that a `$ref` may name. */
  readonly shared: readonly unknown[]
  /** The route's handlers, and the middleware before them. */
  readonly handlers: readonly unknown[]
  readonly configs: readonly AppConfig[]
  compile(schema: JSONSchema, part: RoutePart, contentType: string | undefined): Test
}

/** What a route's own schemas do as its declarations. */
export interface RouteSchemas<Request> {
  /** Stands for the schemas among the route's handlers, in `routeTable`. */
  describe(): object
  /**
   * Comes just before the validation, and throws a 415 for a body that it won't cover. `knownType`
   * is the media type by which the framework will choose the body's schema, if that is known.
   */
  admit(request: Request, knownType?: string): void
  /** Comes just after the validation, before any hook of the app's can replace a part. */
  noteValidated(request: Request): void
  /** Removes the keys that the schemas don't name. */
  filter(request: Request, isValid: boolean): void
}

/** A schema that has been read. A type provider's, which strips keys itself, has no term. */
interface Reading {
  readonly schema: unknown
  readonly term: Term | undefined
}

/** By content type. The key is `undefined` for a schema that holds for every type. */
type Readings = ReadonlyMap<string | undefined, Reading>

/** One part of one request, on its way through the validation. */
interface Admitted {
  readonly reading: Reading | undefined
  /** What the validator was given. */
  readonly input: unknown
  /** The validator has put its output in the place of `input`. */
  isReplaced: boolean
}

type AdmittedParts = Partial<Record<RoutePart, Admitted>>

/** Reads the schemas of the parts that have no declaration, if any. Throws if one can't be read. */
export function declareBySchemas<Request>(
  host: Host<Request>,
  route: ValidatedRoute,
): RouteSchemas<Request> | undefined {
  const app = settingsOf(route.configs)
  // A dry run changes nothing, so it must not switch a schema off.
  const statements = route.handlers
    .flatMap((handler) => statementOf(handler) ?? [])
    .filter(({ isDryRun }) => !isDryRun)
  const parts = (['query', 'body'] as const)
    .filter((part) => route[part] !== undefined)
    .filter((part) => !statements.some((statement) => declaresPart(statement, part, app)))
    .map((part) => ({ part, readings: readPart(route, part) }))
  if (parts.length === 0) return undefined

  const admitted = new WeakMap<Exchange<Request>, AdmittedParts>()
  const run = (
    request: Request,
    work: (exchange: Exchange<Request>, left: PartReadings[]) => void,
  ) => {
    const exchange = host.exchange(request)
    // A declaration that a wrapper hides may have run by now.
    const left = parts.filter(({ part }) => exchange.parts.replacementOf(part) === undefined)
    try {
      work(exchange, left)
    } catch (error) {
      const refused = left.map(({ part }) => part)
      throw exchange.refuse(refused, error, exchange.settings ?? DEFAULTS)
    }
    // From `admit` on, as only the route's validation and `filter` lead from there to its handler.
    for (const { part } of left) exchange.state.filter(part)
  }

  return {
    describe() {
      const paths = Object.fromEntries(
        parts.map(({ part, readings }) => [part, [...readings.values()].flatMap(pathsOf)]),
      )
      const declared = Object.fromEntries(parts.map(({ part }) => [part, 'unknown']))
      return withStatement(() => {}, statementFor({ parts: declared, paths }))
    },
    admit: (request, knownType) =>
      run(request, (exchange, left) => {
        const entries = left.map((entry) => {
          const reading = readingFor(exchange, entry, knownType)
          const input = exchange.parts.current(entry.part)
          if (reading && isPlainObject(input) && isText(exchange, entry.part)) {
            readBracketedNames(
              entry.part,
              input,
              (key) => isNamed(reading, key),
              reading.term?.rest !== undefined,
            )
          }
          return [entry.part, { reading, input, isReplaced: false }]
        })
        admitted.set(exchange, Object.fromEntries(entries))
      }),
    noteValidated: (request) =>
      run(request, (exchange, left) => {
        for (const { part } of left) {
          const entry = admitted.get(exchange)?.[part]
          if (entry) entry.isReplaced = exchange.parts.current(part) !== entry.input
        }
      }),
    filter: (request, isValid) =>
      run(request, (exchange, left) => {
        // Without `admit`, it is unknown which schema was used, if any.
        const validated = isValid ? admitted.get(exchange) : undefined
        if (validated) filterParts(exchange, left, validated)
        else emptyParts(exchange, left)
      }),
  }
}

interface PartReadings {
  readonly part: RoutePart
  readonly readings: Readings
}

function readPart(route: ValidatedRoute, part: RoutePart): Readings {
  const content = part === 'body' ? own(Object(route.body), 'content') : undefined
  const schemas: [string | undefined, unknown][] = content
    ? Object.entries(content).map(([type, { schema }]) => [type, schema])
    : [[undefined, route[part]]]
  try {
    return new Map(
      schemas.map(([type, schema]) => {
        const compile: Compile = (branch) => route.compile(branch, part, type)
        const term = read(schema, route.shared, compile, part)
        return [type, { schema, term }]
      }),
    )
  } catch (cause) {
    throw new TypeError(
      `routeSchemas can't read the ${part} schema of ${route.name}: ${(cause as Error).message}. Declare that part with permit.${part}(…)`,
      { cause },
    )
  }
}

const KEYWORDS = `type properties patternProperties additionalProperties items allOf anyOf oneOf if
  not $ref const`.split(/\s+/)

function read(
  schema: unknown,
  shared: readonly unknown[],
  compile: Compile,
  part: RoutePart,
): Term | undefined {
  const isData =
    isPlainObject(schema) && !Object.values(schema).some((held) => typeof held === 'function')
  // The JSON Schema that Zod writes is a Standard Schema too, but it is Ajv that runs it.
  if (isStandardSchema(schema) && !isData) {
    const { vendor } = schema['~standard']
    if (vendor === 'zod' || vendor === 'valibot') return undefined
    throw new Error(`a schema of "${printable(String(vendor))}" may keep keys that it doesn't name`)
  }
  if (isPlainObject(schema) && !KEYWORDS.some((keyword) => Object.hasOwn(schema, keyword))) {
    // As a JSON Schema, `{ name: … }` would take anything.
    const isFields = Object.values(schema).some(
      (held) => Object(held) === held && !Array.isArray(held),
    )
    if (isFields) throw new Error('it is no JSON Schema')
  }
  return readTerms(bundle(schema, shared), compile, part === 'body')
}

function pathsOf({ schema, term }: Reading): readonly (readonly Step[] | undefined)[] {
  if (term !== undefined) return settablePathsOfTerm(term)
  return (isStandardSchema(schema) ? settablePaths(schema) : undefined) ?? [undefined]
}

/** Whether any branch of a part's schema names this key of the part. */
function isNamed({ schema, term }: Reading, key: string): boolean {
  if (term !== undefined) {
    return withBranches([term]).some(
      ({ properties, required, patterns }) =>
        properties.has(key) ||
        required.includes(key) ||
        patterns.some(([pattern]) => pattern.test(key)),
    )
  }
  // A Valibot object has no JSON Schema, but lists its keys in `entries`.
  const { entries } = schema as { entries?: unknown }
  if (isPlainObject(entries)) return Object.hasOwn(entries, key)
  const { variants } = profileOf(schema as StandardSchema).description.outline
  return variants.some(({ properties }) => properties.has(key))
}

function isText<Request>({ parts }: Exchange<Request>, part: RoutePart): boolean {
  return part === 'query' || kindOfBody(parts.message()) === 'form'
}

/** Versions of Fastify differ in how they read a content type that doesn't start like this. */
const WELL_FORMED_TYPE = /^[\w!#$&^.+-]+\/[\w!#$&^.+-]+ *(?:;|$)/

/** The schema that a part is validated by. Nothing for a request without a body. */
function readingFor<Request>(
  { parts }: Exchange<Request>,
  { part, readings }: PartReadings,
  knownType: string | undefined,
): Reading | undefined {
  if (part === 'query') return readings.get(undefined)
  const message = parts.message()
  const kind = kindOfBody(message)
  const type = mediaType(message)
  const isClear =
    WELL_FORMED_TYPE.test(String(message.headers['content-type'])) && (knownType ?? type) === type
  const reading = readings.get(undefined) ?? (isClear ? readings.get(type) : undefined)
  if (reading !== undefined && kind !== 'multipart') return reading
  if (!hasContent(message, kind) && isBlank(parts.current('body'))) return undefined
  const isMisspelled =
    readings.has(type) && knownType !== type && knownType?.trim().toLowerCase() === type
  const unclear = isMisspelled
    ? `the body's content type must be spelled ${type}`
    : "the body's content type is malformed, or has been changed"
  const problem =
    isClear || type === '' || kind === 'multipart'
      ? `the route takes no ${printable(type) || 'untyped'} body`
      : unclear
  throw withSource(malformed(problem, [], 415), 'body')
}

/** Filters each part, reports what was dropped, and replaces the parts if none is refused. */
function filterParts<Request>(
  exchange: Exchange<Request>,
  left: readonly PartReadings[],
  admitted: AdmittedParts,
): void {
  const { parts, settings = DEFAULTS } = exchange
  const scope = rootScope(settings, exchange)
  const findings = new Findings()
  const results = left.flatMap(({ part }) => {
    const { reading, isReplaced } = admitted[part] as Admitted
    const found = parts.current(part)
    if (reading === undefined || found === undefined) return []
    if (reading.term === undefined && (isReplaced || !isBranch(found))) return []
    const origins = isPlainObject(found)
      ? originsOf({ source: part, data: found, text: isText(exchange, part) })
      : undefined
    try {
      const checked = check(reading, found, { ...scope, origins })
      findings.addAll(checked.findings, part)
      return [{ part, found, result: checked.value }]
    } catch (error) {
      throw withSource(error, part)
    }
  })
  reportOrThrow(findings, scope)
  for (const { part, found, result } of results) exchange.replace(part, found, result, settings)
}

function check({ schema, term }: Reading, found: unknown, scope: Scope): Checked {
  const walk = new Walk(scope)
  const { plain } = prepareInput(found, undefined, walk)
  const value = term
    ? keepNamedKeys([term], plain, walk)
    : outputOf(schema as StandardSchema, plain, walk)
  return new Checked(value, walk.findings)
}

/** Runs a type provider's schema, where the validator has not put its output on the request. */
function outputOf(schema: StandardSchema, value: unknown, walk: Walk): unknown {
  const context = { profile: profileOf(schema), path: [], canWait: false, isLarge: false }
  const result = runSchema(context, value) as Result
  if (!result.issues) return result.value
  addIssues(result.issues, value, undefined, walk, undefined)
  return undefined
}

/** The validator stops at the first failure, so no part can be trusted. */
function emptyParts<Request>(exchange: Exchange<Request>, left: readonly PartReadings[]): void {
  for (const { part } of left)
    emptyPart(exchange.parts, part, exchange.settings ?? DEFAULTS, () => false)
}
