import { isPlainObject } from '../data/values'
import { mapValues } from './plain'
import type { JSONSchema } from './standard'

const HOLD_DATA = ['const', 'enum', 'default', 'example', 'examples']
const HOLD_SCHEMAS_BY_NAME = [
  'properties',
  'patternProperties',
  'dependentSchemas',
  '$defs',
  'definitions',
]

type Mapper = (subschema: JSONSchema, steps: readonly string[]) => JSONSchema

/** Copies a schema, mapping the schemas directly in it. Data that looks like one is left alone. */
export function mapSubschemas(schema: JSONSchema, map: Mapper): JSONSchema {
  const visit = (value: unknown, steps: readonly string[]): unknown => {
    if (Array.isArray(value)) return value.map((item, at) => visit(item, [...steps, `${at}`]))
    return isPlainObject(value) ? map(value, steps) : value
  }
  return mapValues(schema, (value, keyword) => {
    if (HOLD_DATA.includes(keyword)) return value
    return HOLD_SCHEMAS_BY_NAME.includes(keyword) && isPlainObject(value)
      ? mapValues(value, (named, name) => visit(named, [keyword, name]))
      : visit(value, [keyword])
  })
}
