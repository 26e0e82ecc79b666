import { DATE_TYPE, FORGIVING, OTHER_TYPE } from '../keywords'
import type { JSONSchema, StandardSchema } from '../standard'
import { jsonSchemaOf, type Library, standard, type Verdict } from './library'

interface ValibotSchema extends StandardSchema {
  readonly type: string
  readonly async: boolean
  readonly '~run': (dataset: { value: unknown }, config: object) => Verdict | Promise<Verdict>
}

interface Converted {
  readonly valibotSchema: ValibotSchema
  readonly jsonSchema: JSONSchema
}

const OTHER_TYPES = new Set([
  'bigint',
  'blob',
  'file',
  'instance',
  'map',
  'set',
  'undefined',
  'void',
])

export function valibot(schema: StandardSchema): Library {
  const inner = '~run' in schema ? (schema as ValibotSchema) : unwrapped(schema)
  return {
    ...standard(schema),
    runBounded: inner && ((value) => inner['~run']({ value }, { abortEarly: true })),
    mayWait: inner?.async !== false,
    strips: true,
    takesListsForObjects: true,
    describe: () => convert(schema, complete),
  }
}

function convert(
  schema: StandardSchema,
  overrideSchema: (converted: Converted) => JSONSchema | undefined,
): JSONSchema | undefined {
  return jsonSchemaOf(schema, 'input', { errorMode: 'ignore', overrideSchema })
}

/** `toStandardJsonSchema` hides the schema that it wraps, but shares its `validate`. */
function unwrapped(wrapper: StandardSchema): ValibotSchema | undefined {
  let inner: ValibotSchema | undefined
  convert(wrapper, ({ valibotSchema }): undefined => {
    if (valibotSchema['~standard'].validate === wrapper['~standard'].validate) inner = valibotSchema
  })
  return inner
}

/** Adds what the converter leaves unsaid. It writes a loose object as it does one that strips. */
function complete({ valibotSchema, jsonSchema }: Converted): JSONSchema {
  const { type } = valibotSchema
  return {
    ...jsonSchema,
    ...(type === 'loose_object' && { additionalProperties: {} }),
    ...(type === 'date' && { type: DATE_TYPE }),
    ...(OTHER_TYPES.has(type) && { type: OTHER_TYPE }),
    ...(Object.hasOwn(valibotSchema, 'fallback') && { [FORGIVING]: true }),
  }
}
