import { applyValue } from '../apply/value'
import { fromEntries } from '../input/keys'
import { DEFAULTS, type Settings } from '../options/settings'
import { isRequired, type ObjectNode, type PlanNode, type RecordNode } from '../plan/nodes'
import type { JSONSchema } from '../plan/standard'
import { rootScope } from '../report/scope'
import { Walk } from '../report/walk'
import { allowAlwaysPermitted } from './always-permitted'
import { type Dialect, isOpenApi30, keyPattern } from './dialect'
import { embed, rebaseReferences } from './embedded'
import { embeddedButNull, embeddedOrNull, orNull } from './nulls'
import { describeScalar } from './scalars'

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
  const dialect = { target, side, closed: side === 'output' || settings.onUnpermitted === 'raise' }
  const $schema = META_SCHEMAS.get(target)
  const schema = rebaseReferences({ ...($schema && { $schema }), ...describe(root, dialect) })
  return dialect.closed && side === 'input' && root.kind === 'object'
    ? allowAlwaysPermitted(schema, settings.alwaysPermitted, dialect)
    : schema
}

export function describe(node: PlanNode, dialect: Dialect): JSONSchema {
  const schema = describeShape(node, dialect)
  if (node.kind !== 'schema') return takesNull(node) ? orNull(schema, dialect) : schema
  if (node.nullable) return embeddedOrNull(schema, dialect)
  return isRequired(node) ? embeddedButNull(schema, dialect) : schema
}

function takesNull(node: PlanNode): boolean {
  return node.nullable || (node.kind === 'scalar' && node.type === 'any' && !isRequired(node))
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
      return describeRecord(node, dialect)
    case 'object':
      return describeObject(node, dialect)
    case 'schema':
      return embed(node.schema, dialect)
    case 'choice':
      return { enum: node.values }
    case 'pipe':
      return describe(node.first, dialect)
    case 'json':
      return describe(node.content, dialect)
    case 'either': {
      const modifiers = { need: node.need, nullable: false }
      return { anyOf: node.options.map((option) => describe({ ...option, ...modifiers }, dialect)) }
    }
  }
}

function describeObject(node: ObjectNode, dialect: Dialect): JSONSchema {
  const fields = [...node.fields]
  const alwaysThere = fields
    .map(([key, field]) => ({ key, absence: whenAbsent(key, field) }))
    .filter(({ absence }) => absence !== 'left out')
  const required = alwaysThere
    .filter(({ absence }) => absence === 'refused' || dialect.side === 'output')
    .map(({ key }) => key)
  const schema: JSONSchema = {
    type: 'object',
    properties: fromEntries(fields.map(([key, field]) => [key, describe(field, dialect)])),
    ...(required.length > 0 && { required }),
    ...(dialect.closed && { additionalProperties: false }),
  }
  if (!isRequired(node) || alwaysThere.length > 0) return schema
  if (dialect.closed || dialect.side === 'docs' || isOpenApi30(dialect)) {
    return { ...schema, minProperties: 1 }
  }
  return withKey(schema, fields.length > 0 && { enum: [...node.fields.keys()] })
}

function describeRecord(node: RecordNode, dialect: Dialect): JSONSchema {
  const values = describe(node.value, dialect)
  const pattern = node.keys && keyPattern(node.keys, dialect)
  if (pattern === undefined || dialect.closed) {
    return {
      type: 'object',
      ...(pattern && { propertyNames: { pattern } }),
      additionalProperties: values,
      ...(isRequired(node) && { minProperties: 1 }),
    }
  }
  const schema = { type: 'object', patternProperties: fromEntries([[pattern, values]]) }
  return isRequired(node) ? withKey(schema, { pattern }) : schema
}

/** Demands a key that fits `name`, since an object with only other keys is blank once filtered. */
function withKey(schema: JSONSchema, name: JSONSchema | false): JSONSchema {
  return { ...schema, not: { type: 'object', propertyNames: { not: name } } }
}

/** Asks the interpreter, since only running a schema shows whether it has a default. */
function whenAbsent(key: string, field: PlanNode): 'refused' | 'filled in' | 'left out' {
  const walk = new Walk({ ...rootScope(DEFAULTS), path: [key] }, 'filter')
  const value = applyValue(field, undefined, false, walk)
  if (walk.errors > 0) return 'refused'
  return value === undefined ? 'left out' : 'filled in'
}
