import { fromEntries } from '../../input/keys'
import type { Settings } from '../../options/settings'
import { validate } from '../apply-schema'
import { ISO_DATE } from '../iso-date'
import {
  isRequired,
  type ObjectNode,
  type PlanNode,
  type RecordNode,
  type ScalarType,
} from '../plan'
import type { JSONSchema } from '../standard'
import { embed, rebaseReferences } from './embedded'

export interface Dialect {
  readonly target: string
  /** What a filter takes, what it gives, or what it takes as API docs should put it. */
  readonly side: 'input' | 'output' | 'docs'
  /** Whether undeclared keys are refused. */
  readonly closed: boolean
}

const META_SCHEMAS: ReadonlyMap<string, string | undefined> = new Map([
  ['draft-2020-12', 'https://json-schema.org/draft/2020-12/schema'],
  ['draft-07', 'http://json-schema.org/draft-07/schema#'],
  ['openapi-3.0', undefined],
])

// Unicode's White_Space, spelled out for the regular expression engines that lack `\p`.
const NOT_BLANK = String.raw`[^\t-\r \u0085\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]`

export function toJSONSchema(
  root: ObjectNode,
  settings: Settings,
  target: string,
  side: 'input' | 'output',
): JSONSchema {
  if (!META_SCHEMAS.has(target)) {
    throw new TypeError(`Unknown JSON Schema target. Known: ${[...META_SCHEMAS.keys()].join(', ')}`)
  }
  const closed = side === 'output' || settings.onUnpermitted === 'raise'
  const $schema = META_SCHEMAS.get(target)
  const schema = { ...($schema && { $schema }), ...describe(root, { target, side, closed }) }
  if (closed && side === 'input') allowAlwaysPermitted(schema, root, settings, target)
  return rebaseReferences(schema)
}

export function describe(node: PlanNode, dialect: Dialect): JSONSchema {
  const schema = describeShape(node, dialect)
  const takesNull = node.nullable || (isAnyScalar(node) && !isRequired(node))
  if (!takesNull) return schema
  if (dialect.target === 'openapi-3.0') return { ...schema, nullable: true }
  if (node.kind === 'schema') return { anyOf: [schema, { type: 'null' }] }
  if (typeof schema.type === 'string') return { ...schema, type: [schema.type, 'null'] }
  return { anyOf: [...(schema.anyOf as JSONSchema[]), { type: 'null' }] }
}

function describeShape(node: PlanNode, dialect: Dialect): JSONSchema {
  const filled = isRequired(node)
  switch (node.kind) {
    case 'scalar':
      return describeScalar(node.type, filled, dialect)
    case 'list':
      return { type: 'array', items: describe(node.item, dialect), ...(filled && { minItems: 1 }) }
    case 'tree':
      return { type: 'object', additionalProperties: true, ...(filled && { minProperties: 1 }) }
    case 'record':
      return { ...describeRecord(node, dialect), ...(filled && { minProperties: 1 }) }
    case 'object':
      return describeObject(node, dialect)
    case 'schema':
      return embed(node.schema, dialect)
    default:
      return {
        anyOf: node.options.map((option) => describe({ ...option, need: node.need }, dialect)),
      }
  }
}

function describeScalar(type: ScalarType, filled: boolean, { side }: Dialect): JSONSchema {
  const string = { type: 'string', ...(filled && { pattern: NOT_BLANK }) }
  switch (type) {
    case 'any':
      return { anyOf: [string, { type: 'number' }, { type: 'boolean' }] }
    case 'string':
      return string
    case 'date':
      // The `date-time` format alone would refuse a plain date, and a time without an offset.
      return side === 'input'
        ? { type: 'string', pattern: ISO_DATE.source, examples: ['2026-01-31T09:30:00Z'] }
        : { type: 'string', format: 'date-time' }
    case 'file':
      // No JSON value is a file.
      return side === 'docs' ? { type: 'string', format: 'binary' } : { type: 'object', not: {} }
    default:
      return { type }
  }
}

function describeObject(node: ObjectNode, dialect: Dialect): JSONSchema {
  const fields = [...node.fields]
  const required = fields
    .filter(([key, field]) => mustBeSent(field, key, dialect))
    .map(([key]) => key)
  const schema: JSONSchema = {
    type: 'object',
    properties: fromEntries(fields.map(([key, field]) => [key, describe(field, dialect)])),
    ...(required.length > 0 && { required }),
    ...(dialect.closed && { additionalProperties: false }),
  }
  if (!isRequired(node) || required.length > 0) return schema
  if (dialect.closed || dialect.side === 'docs') return { ...schema, minProperties: 1 }
  // An object with only undeclared keys is blank after filtering.
  return { ...schema, not: { propertyNames: { not: { enum: fields.map(([key]) => key) } } } }
}

function describeRecord({ keys, value }: RecordNode, dialect: Dialect): JSONSchema {
  const values = describe(value, dialect)
  if (keys === undefined || !isPortable(keys, dialect.target)) {
    return { type: 'object', additionalProperties: values }
  }
  const pattern = keys.source
  if (dialect.closed)
    return { type: 'object', propertyNames: { pattern }, additionalProperties: values }
  return { type: 'object', patternProperties: { [pattern]: values } }
}

function mustBeSent(node: PlanNode, key: string, dialect: Dialect): boolean {
  if (node.kind === 'either') {
    return isRequired(node) || node.options.some((option) => mustBeSent(option, key, dialect))
  }
  if (node.kind !== 'schema' || node.need === 'optional') return isRequired(node)
  const outcome = validate(node.schema, undefined, [key])
  if (outcome.issues) return true
  return outcome.value === undefined ? isRequired(node) : dialect.side === 'output'
}

function allowAlwaysPermitted(
  schema: JSONSchema,
  root: ObjectNode,
  { alwaysPermitted }: Settings,
  target: string,
): void {
  const names = alwaysPermitted.filter((name) => typeof name === 'string' && !root.fields.has(name))
  const patterns = alwaysPermitted.filter(
    (name) => typeof name !== 'string' && isPortable(name, target),
  )
  schema.properties = {
    ...(schema.properties as JSONSchema),
    ...fromEntries(names.map((name) => [name as string, {}])),
  }
  if (patterns.length === 0) return
  schema.patternProperties = fromEntries(patterns.map((name) => [(name as RegExp).source, {}]))
}

/** A JSON Schema pattern has no flags, and OpenAPI 3.0 has no patterns for keys. */
function isPortable(pattern: RegExp, target: string): boolean {
  return target !== 'openapi-3.0' && !/[imsv]/.test(pattern.flags)
}

function isAnyScalar(node: PlanNode): boolean {
  return node.kind === 'scalar' && node.type === 'any'
}
