import { fromEntries } from '../data/keys'
import { isPlainObject } from '../data/values'
import type { JSONSchema } from '../schema/standard'

/** Asks the JSON Schema, as a file may be one of a whole schema. */
export function holdsFile(schema: unknown): boolean {
  if (typeof schema !== 'object' || schema === null) return false
  return (schema as JSONSchema).format === 'binary' || Object.values(schema).some(holdsFile)
}

/** What JSON can send of a value. Nothing if the value needs a file, or holds only files. */
export function withoutFiles(schema: JSONSchema | undefined): JSONSchema | undefined {
  if (schema === undefined || !holdsFile(schema)) return schema
  const { properties, items, required, anyOf } = schema
  if (Array.isArray(anyOf)) {
    const options = anyOf.flatMap((option) => withoutFiles(option) ?? [])
    return options.length > 0 ? { ...schema, anyOf: options } : undefined
  }
  if (isPlainObject(items)) {
    const item = withoutFiles(items)
    return item && { ...schema, items: item }
  }
  const kept = Object.entries(properties ?? {}).flatMap(([key, field]): [string, JSONSchema][] => {
    const rest = withoutFiles(field as JSONSchema)
    return rest ? [[key, rest]] : []
  })
  const needed: unknown[] = Array.isArray(required) ? required : []
  const isEnough = kept.length > 0 && needed.every((name) => kept.some(([key]) => key === name))
  return isEnough ? { ...schema, properties: fromEntries(kept) } : undefined
}
