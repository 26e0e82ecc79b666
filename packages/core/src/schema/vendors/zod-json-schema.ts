import { DATE_TYPE, FORGIVING, OTHER_TYPE, PREPARED, RESHAPED, SOURCES } from '../keywords'
import type { JSONSchema, StandardSchema } from '../standard'
import { jsonSchemaOf } from './library'
import { idOf } from './zod-branches'
import { callsApp, someSchema, type ZodSchema } from './zod-tree'

const OTHER_TYPES = new Set(['bigint', 'map', 'nan', 'set', 'symbol', 'undefined', 'void'])

export function describeZod(schema: StandardSchema): JSONSchema | undefined {
  return jsonSchemaOf(schema, 'input', { unrepresentable: 'any', override: complete })
}

/** Adds what Zod's JSON Schema leaves unsaid. */
function complete({
  zodSchema,
  jsonSchema,
}: {
  zodSchema: ZodSchema
  jsonSchema: JSONSchema
}): void {
  const { def, bag } = zodSchema._zod
  if (def.type === 'date') jsonSchema.type = DATE_TYPE
  if (OTHER_TYPES.has(def.type) || bag.Class !== undefined) jsonSchema.type = OTHER_TYPE
  if (def.type === 'record' && def.mode === 'loose') jsonSchema.additionalProperties = {}
  if (def.type === 'pipe') jsonSchema[RESHAPED] = true
  if (someSchema(zodSchema, callsApp) && Object.keys(jsonSchema).length > 0) {
    jsonSchema[SOURCES] = [jsonSchema[SOURCES] ?? [], idOf(zodSchema)].flat()
  }
  if (def.type === 'catch') jsonSchema[FORGIVING] = true
  if (def.coerce === true || isPreprocess(zodSchema)) jsonSchema[PREPARED] = true
}

function isPreprocess({ _zod: { def } }: ZodSchema): boolean {
  return def.type === 'pipe' && (def.in as ZodSchema)._zod.def.type === 'transform'
}
