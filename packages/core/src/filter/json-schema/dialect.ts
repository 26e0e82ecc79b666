import { isPlainObject } from '../../data/values'
import { mapValues } from '../../schema/plain'
import type { JSONSchema } from '../../schema/standard'

export interface Dialect {
  readonly target: string
  /** What a filter takes, what it gives, or what it takes as API docs should put it. */
  readonly side: 'input' | 'output' | 'docs'
  /** Whether undeclared keys are refused. */
  readonly closed: boolean
  /** Describes text, which has no `null`, and whose untyped scalars are strings. */
  readonly text?: boolean | undefined
  /** An OpenAPI document's `components.schemas`, which takes in the schemas that recur. */
  readonly components?: Record<string, unknown> | undefined
}

/** OpenAPI 3.0 has no `null` type, no `examples`, and no keywords about an object's keys. */
export function isOpenApi30({ target }: Dialect): boolean {
  return target === 'openapi-3.0'
}

/** A pattern for keys as JSON Schema spells it, if it can: Unicode syntax, and no flags. */
export function keyPattern({ source, flags }: RegExp, dialect: Dialect): string | undefined {
  if (isOpenApi30(dialect) || /[imsv]/.test(flags)) return undefined
  try {
    return new RegExp(source, 'u').source
  } catch {
    return undefined
  }
}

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
