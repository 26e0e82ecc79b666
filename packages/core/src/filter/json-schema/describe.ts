import { isDate } from '../../data/platform'
import { isBlank, isPlainObject } from '../../data/values'
import { ISO_DATE } from '../../form/text-values'
import type { Settings } from '../../options/settings'
import type { JSONSchema } from '../../schema/standard'
import {
  type ChoiceNode,
  isRequired,
  type PipeNode,
  type PlanNode,
  type ScalarType,
  STRICT,
} from '../plan/nodes'
import { type Dialect, isOpenApi30 } from './dialect'
import { embed, rebaseReferences, replacing } from './embedded'
import { allowAlwaysPermitted, describeObject, describeRecord } from './objects'
import { both, passesOnAsSent } from './pipes'

const META_SCHEMAS: ReadonlyMap<string, string | undefined> = new Map([
  ['draft-2020-12', 'https://json-schema.org/draft/2020-12/schema'],
  ['draft-07', 'http://json-schema.org/draft-07/schema#'],
  ['openapi-3.0', undefined],
])

export function toJSONSchema(
  root: PlanNode,
  settings: Settings,
  target: string,
  side: 'input' | 'output',
): JSONSchema {
  if (!META_SCHEMAS.has(target)) {
    throw new TypeError(`Unknown JSON Schema target. Known: ${[...META_SCHEMAS.keys()].join(', ')}`)
  }
  const closed = side === 'output' || settings.onUnpermitted === 'raise'
  const dialect = { target, side, closed, text: false }
  const $schema = META_SCHEMAS.get(target)
  const schema = { ...($schema && { $schema }), ...rebaseReferences(describe(root, dialect)) }
  return side === 'input' ? allowAlwaysPermitted(schema, settings.alwaysPermitted, dialect) : schema
}

export function describe(node: PlanNode, dialect: Dialect): JSONSchema {
  return showDefault(withNulls(describeShape(node, dialect), node, dialect), node, dialect)
}

function withNulls(schema: JSONSchema, node: PlanNode, dialect: Dialect): JSONSchema {
  if (dialect.text || node.kind === 'json') return schema
  if (node.kind !== 'schema' && node.kind !== 'pipe') {
    const isUntyped = node.kind === 'scalar' && node.type === 'any' && !isRequired(node)
    return node.nullable || isUntyped ? orNull(schema, dialect) : schema
  }
  if (node.nullable) return embeddedOrNull(schema, dialect)
  return isRequired(node) ? embeddedButNull(schema, dialect) : schema
}

function describeShape(node: PlanNode, dialect: Dialect): JSONSchema {
  const filled = isRequired(node)
  switch (node.kind) {
    case 'scalar':
      return describeScalar(node.type, filled, dialect)
    case 'choice':
      return describeChoice(node.values, filled)
    case 'list':
      return { type: 'array', items: describe(node.item, dialect), ...(filled && { minItems: 1 }) }
    case 'tree':
      return { type: 'object', additionalProperties: true, ...(filled && { minProperties: 1 }) }
    case 'record':
      return describeRecord(node, dialect)
    case 'object':
      return describeObject(node, dialect)
    case 'schema':
      return embed(node, dialect)
    case 'pipe':
      return describePipe(node, dialect)
    case 'json': {
      const content = { ...under(node, node.content), nullable: node.nullable }
      return describe(content, { ...dialect, text: false })
    }
    case 'either': {
      const modifiers = { ...STRICT, need: node.need }
      return { anyOf: node.options.map((option) => describe({ ...option, ...modifiers }, dialect)) }
    }
  }
}

function describePipe(node: PipeNode, dialect: Dialect): JSONSchema {
  if (dialect.side === 'output') return embed(node.last, dialect)
  const first = describe(under(node, node.first), dialect)
  return passesOnAsSent(node.first) ? both(first, embed(node.last, dialect)) : first
}

/** `required` around a pipe or a JSON field refuses a blank value inside it. */
function under(outer: PlanNode, inner: PlanNode): PlanNode {
  return isRequired(outer) ? { ...inner, need: outer.need, nullable: false } : inner
}

/** Lets one of our own schemas take `null` too. */
function orNull(schema: JSONSchema, dialect: Dialect): JSONSchema {
  const { type, anyOf, enum: values } = schema
  if (Array.isArray(anyOf)) return { anyOf: [...anyOf, onlyNull(dialect)] }
  const listed = Array.isArray(values) ? { enum: [...values, null] } : undefined
  if (typeof type !== 'string') return listed ?? onlyNull(dialect)
  const widened = isOpenApi30(dialect) ? { nullable: true } : { type: [type, 'null'] }
  return { ...schema, ...widened, ...listed }
}

/** Another library's schema stays whole: an `enum` or a `$ref` in it may refuse `null` as well. */
function embeddedOrNull(schema: JSONSchema, dialect: Dialect): JSONSchema {
  return { anyOf: [schema, onlyNull(dialect)] }
}

function embeddedButNull(schema: JSONSchema, dialect: Dialect): JSONSchema {
  const { type, nullable } = schema
  const refusesNull = typeof type === 'string' && type !== 'null' && nullable !== true
  return refusesNull || dialect.side === 'docs'
    ? schema
    : { allOf: [schema], not: { enum: [null] } }
}

function onlyNull(dialect: Dialect): JSONSchema {
  // OpenAPI 3.0 heeds `nullable` only beside a `type`.
  return isOpenApi30(dialect) ? { type: 'string', nullable: true, enum: [null] } : { type: 'null' }
}

/** Shows a `withDefault`, and hides a schema's own default where `partial()` has lifted it. */
function showDefault(schema: JSONSchema, node: PlanNode, { side }: Dialect): JSONSchema {
  const { default: _, ...rest } = schema
  if (node.partial) return replacing(schema, rest)
  if (node.fallback === undefined || side === 'output') return schema
  const { value } = node.fallback
  if (!isJson(value)) return replacing(schema, rest)
  return replacing(schema, { ...rest, default: JSON.parse(JSON.stringify(value)) })
}

/** Whether a client could send this value as JSON. */
function isJson(value: unknown): boolean {
  if (Array.isArray(value) || isPlainObject(value)) return Object.values(value).every(isJson)
  if (typeof value === 'number') return Number.isFinite(value)
  return typeof value === 'object' ? value === null || isDate(value) : typeof value !== 'bigint'
}

// Unicode's White_Space, spelled out for the regular expression engines that lack `\p`.
const NOT_BLANK = String.raw`[^\t-\r \u0085\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]`

const SAFE_RANGE = { minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER }

const EXAMPLE_DATE = '2026-01-31T09:30:00Z'

function describeScalar(type: ScalarType, filled: boolean, dialect: Dialect): JSONSchema {
  const string = { type: 'string', ...(filled && { pattern: NOT_BLANK }) }
  switch (type) {
    case 'any':
      if (dialect.text) return string
      return { anyOf: [string, { type: 'number' }, { type: 'boolean' }] }
    case 'string':
      return string
    case 'date':
      return describeDate(dialect)
    case 'file':
      // No JSON value is a file.
      return dialect.side === 'docs' ? { type: 'string', format: 'binary' } : { not: {} }
    case 'integer':
      // Docs would offer the lower bound as their example.
      return dialect.side === 'docs' ? { type } : { type, ...SAFE_RANGE }
    case 'number':
    case 'boolean':
      return { type }
  }
}

function describeChoice(listed: ChoiceNode['values'], filled: boolean): JSONSchema {
  const values = listed.filter((value) => !filled || !isBlank(value))
  if (values.length === 0) return { not: {} }
  const type = values.every(Number.isInteger) ? 'integer' : typeof values[0]
  const isMixed = values.some((value) => typeof value !== typeof values[0])
  return { ...(!isMixed && { type }), enum: values }
}

function describeDate(dialect: Dialect): JSONSchema {
  if (dialect.side !== 'input') return { type: 'string', format: 'date-time' }
  // The `date-time` format would refuse a plain date, and a time without an offset.
  const example = isOpenApi30(dialect) ? { example: EXAMPLE_DATE } : { examples: [EXAMPLE_DATE] }
  return { type: 'string', pattern: ISO_DATE.source, ...example }
}
