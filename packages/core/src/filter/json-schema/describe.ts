import type { Settings } from '../../options/settings'
import type { JSONSchema } from '../../schema/standard'
import { isRequired, type PipeNode, type PlanNode, STRICT } from '../plan/nodes'
import { allowAlwaysPermitted } from './always-permitted'
import { showDefault } from './defaults'
import type { Dialect } from './dialect'
import { embed, rebaseReferences } from './embedded'
import { embeddedButNull, embeddedOrNull, orNull } from './nulls'
import { describeObject, describeRecord } from './objects'
import { both, passesOnAsSent } from './pipes'
import { describeChoice, describeScalar } from './scalars'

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
