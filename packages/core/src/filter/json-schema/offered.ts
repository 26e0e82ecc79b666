import type { JSONSchema, StandardSchema } from '../../schema/standard'
import type { Dialect } from './dialect'

type Convert = (options: { target: string; libraryOptions?: object | undefined }) => JSONSchema

interface ZodContext {
  readonly zodSchema: { readonly _zod: { readonly def: { readonly type: string } } }
  readonly jsonSchema: JSONSchema
}

/**
 * Asks each library to leave open only the part that it can't describe, such as one date in a
 * table's row, where it would otherwise describe nothing. `date` is what to say of a date.
 */
function leniently(vendor: string, date: JSONSchema): object | undefined {
  if (vendor === 'valibot') return { errorMode: 'ignore' }
  if (vendor === 'arktype') {
    return { fallback: { date: () => date, default: ({ base }: { base: JSONSchema }) => base } }
  }
  const override = ({ zodSchema, jsonSchema }: ZodContext): void => {
    if (zodSchema._zod.def.type === 'date') Object.assign(jsonSchema, date)
  }
  return vendor === 'zod' ? { unrepresentable: 'any', override } : undefined
}

/** A schema's own JSON Schema, or `{}` where it offers none. */
export function offeredBy(schema: StandardSchema, { target, side }: Dialect): JSONSchema {
  const { vendor, jsonSchema } = schema['~standard'] as {
    vendor: string
    jsonSchema?: Record<'input' | 'output', Convert>
  }
  // A result's date is such a string once it is JSON, but a coercing schema takes many others.
  const date = side === 'input' ? {} : { type: 'string', format: 'date-time' }
  try {
    const options = { target, libraryOptions: leniently(vendor, date) }
    return jsonSchema?.[side === 'output' ? 'output' : 'input'](options) ?? {}
  } catch {
    // By the standard, this is how a library says that it can't describe the type.
    return {}
  }
}
