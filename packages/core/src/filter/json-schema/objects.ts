import { fromEntries } from '../../data/keys'
import { InvalidFilter } from '../../errors'
import { DEFAULTS } from '../../options/settings'
import { rootScope } from '../../report/scope'
import { Walk } from '../../report/walk'
import type { JSONSchema } from '../../schema/standard'
import { mapSubschemas } from '../../schema/subschemas'
import { applyValue } from '../interpreter/value'
import { optionsOf } from '../plan/merge'
import { isRequired, type ObjectNode, type PlanNode, type RecordNode } from '../plan/nodes'
import { describe } from './describe'
import { type Dialect, isOpenApi30, keyPattern } from './dialect'

export function describeObject(node: ObjectNode, dialect: Dialect): JSONSchema {
  const fields = [...node.fields]
  const alwaysThere = fields
    .map(([key, field]) => ({ key, absence: whenAbsent(field) }))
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
  const needsKey = isRequired(node) && alwaysThere.length === 0
  if (node.rest !== undefined) {
    const anyOf = optionsOf(node.rest).map((rest) => opened(schema, rest, needsKey, dialect))
    const dropsRefused = dialect.side === 'input' && !dialect.closed && node.rest.kind !== 'tree'
    if (dropsRefused) anyOf.push(describeObject({ ...node, rest: undefined }, dialect))
    return anyOf.length === 1 ? (anyOf[0] as JSONSchema) : { anyOf }
  }
  if (!needsKey) return schema
  if (dialect.closed || dialect.side === 'docs' || isOpenApi30(dialect)) {
    return { ...schema, minProperties: 1 }
  }
  return withKey(schema, fields.length > 0 && { enum: [...node.fields.keys()] })
}

/** An object's schema, with the keys that it doesn't name left to a `{}` or a record. */
function opened(
  named: JSONSchema,
  rest: PlanNode,
  needsKey: boolean,
  dialect: Dialect,
): JSONSchema {
  const values = rest.kind === 'record' ? describe(rest.value, dialect) : true
  const pattern = rest.kind === 'record' && rest.keys && keyPattern(rest.keys, dialect)
  if (!pattern)
    return { ...named, additionalProperties: values, ...(needsKey && { minProperties: 1 }) }
  // Unlike `additionalProperties`, a pattern would apply to the named keys too.
  const names = Object.keys(named.properties as JSONSchema)
    .map(asPattern)
    .join('|')
  const others = `^(?!(?:${names})$)[\\s\\S]*?(?:${pattern})`
  const schema = { ...named, patternProperties: { [others]: values } }
  return needsKey ? withKey(schema, { pattern: `^(?:${names})$|${pattern}` }) : schema
}

function asPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
}

export function describeRecord(node: RecordNode, dialect: Dialect): JSONSchema {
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
function whenAbsent(field: PlanNode): 'refused' | 'filled in' | 'left out' {
  const walk = new Walk({ ...rootScope(DEFAULTS), path: ['key'] }, 'filter')
  try {
    const value = applyValue(field, undefined, false, walk)
    if (walk.errors > 0) return 'refused'
    return value === undefined ? 'left out' : 'filled in'
  } catch (error) {
    // An async schema can't answer in time, so nothing is claimed of its key.
    if (error instanceof InvalidFilter) return 'left out'
    throw error
  }
}

/** Adds the `alwaysPermitted` keys, such as `_csrf`, to a root that refuses undeclared keys. */
export function allowAlwaysPermitted(
  root: JSONSchema,
  alwaysPermitted: readonly (string | RegExp)[],
  dialect: Dialect,
): JSONSchema {
  if (root.additionalProperties === false) return allowKeys(root, alwaysPermitted, dialect)
  return mapSubschemas(root, (subschema, [keyword]) =>
    keyword === 'anyOf' || keyword === 'oneOf'
      ? allowAlwaysPermitted(subschema, alwaysPermitted, dialect)
      : subschema,
  )
}

function allowKeys(
  closed: JSONSchema,
  alwaysPermitted: readonly (string | RegExp)[],
  dialect: Dialect,
): JSONSchema {
  const declared = (closed.properties ?? {}) as JSONSchema
  const names = alwaysPermitted.filter((name) => typeof name === 'string')
  const undeclared = names.filter((name) => !Object.hasOwn(declared, name))
  const properties = { ...declared, ...fromEntries(undeclared.map((name) => [name, {}])) }
  const patterns = alwaysPermitted
    .filter((name) => typeof name !== 'string')
    .map((pattern) => keyPattern(pattern, dialect))
  if (patterns.length === 0) return { ...closed, properties }

  const { additionalProperties, ...open } = closed
  if (patterns.includes(undefined)) return { ...open, properties }
  // Not `patternProperties`, which strict validators refuse when it also matches a declared key.
  const anyOf = [
    ...Object.keys(properties).map((name) => ({ const: name })),
    ...patterns.map((pattern) => ({ pattern })),
  ]
  return { ...open, properties, propertyNames: { anyOf } }
}
