import type { JSONSchema } from '../../schema/standard'
import { type Dialect, isOpenApi30 } from './dialect'

/** Lets one of our own schemas take `null` too. */
export function orNull(schema: JSONSchema, dialect: Dialect): JSONSchema {
  const { type, anyOf, enum: values } = schema
  if (Array.isArray(anyOf)) return { anyOf: [...anyOf, onlyNull(dialect)] }
  const listed = Array.isArray(values) ? { enum: [...values, null] } : undefined
  if (typeof type !== 'string') return listed ?? onlyNull(dialect)
  const widened = isOpenApi30(dialect) ? { nullable: true } : { type: [type, 'null'] }
  return { ...schema, ...widened, ...listed }
}

/** Another library's schema stays whole: an `enum` or a `$ref` in it may refuse `null` as well. */
export function embeddedOrNull(schema: JSONSchema, dialect: Dialect): JSONSchema {
  return { anyOf: [schema, onlyNull(dialect)] }
}

export function embeddedButNull(schema: JSONSchema, dialect: Dialect): JSONSchema {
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
