import { fromEntries } from '../../data/keys'
import type { JSONSchema } from '../../schema/standard'
import { isRequired, type ObjectNode, type RecordNode } from '../plan/nodes'
import { whenAbsent } from './absence'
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
  if (!isRequired(node) || alwaysThere.length > 0) return schema
  if (dialect.closed || dialect.side === 'docs' || isOpenApi30(dialect)) {
    return { ...schema, minProperties: 1 }
  }
  return withKey(schema, fields.length > 0 && { enum: [...node.fields.keys()] })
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
