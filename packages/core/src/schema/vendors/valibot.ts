import { HAS_FALLBACK, OUTLINE_TYPES, type SpecialTypes, typeOfClass } from '../keywords'
import type { JSONSchema, StandardSchema } from '../standard'
import {
  DRAFT_2020,
  inputSchemaOf,
  jsonSchemaOf,
  type Library,
  missingFieldWarning,
  type Result,
  standard,
} from './library'

// One private field is used: `~run`. Only it takes `abortEarly` for a single call, and without that
// a megabyte of wrong items becomes a million issues.

interface ValibotSchema extends StandardSchema {
  readonly type: string
  readonly async: boolean
  readonly class?: unknown
  readonly '~run'?: (dataset: { value: unknown }, config: object) => Result | Promise<Result>
}

interface Converted {
  readonly valibotSchema: ValibotSchema
  readonly jsonSchema: JSONSchema
}

const OTHER_TYPES = new Set(['blob', 'file', 'map', 'set', 'undefined', 'void'])

export function valibot(schema: StandardSchema): Library {
  const inner =
    'kind' in schema && 'type' in schema ? (schema as unknown as ValibotSchema) : unwrapped(schema)
  const runInner = inner?.['~run']?.bind(inner)
  return {
    ...standard(schema),
    run: (value, { isLarge }) =>
      isLarge && runInner
        ? runInner({ value }, { abortEarly: true })
        : schema['~standard'].validate(value),
    describe: () => inputSchemaOf(schema, converterOptions(complete)),
    document(options) {
      const amend = (converted: Converted): JSONSchema | undefined =>
        options.side === 'input' ? withSpecialType(converted, options.types) : undefined
      return jsonSchemaOf(schema, options, converterOptions(amend))
    },
    mayWait: inner?.async !== false,
    isBounded: runInner !== undefined,
    mayHaveStopped: (issues) => issues.some((issue) => 'abortEarly' in issue && issue.abortEarly),
    strips: true,
    takesListsForObjects: true,
    warning:
      inner && !runInner
        ? missingFieldWarning('Valibot', '~run', "it can't be stopped at its first issue")
        : undefined,
  }
}

function converterOptions(
  overrideSchema: (converted: Converted) => JSONSchema | undefined,
): object {
  return { errorMode: 'ignore', overrideSchema }
}

/** `toStandardJsonSchema` hides the schema that it wraps, but shares its `validate`. */
function unwrapped(wrapper: StandardSchema): ValibotSchema | undefined {
  let inner: ValibotSchema | undefined
  const find = ({ valibotSchema }: Converted): undefined => {
    if (valibotSchema['~standard'].validate === wrapper['~standard'].validate) inner = valibotSchema
  }
  jsonSchemaOf(wrapper, { side: 'input', target: DRAFT_2020 }, converterOptions(find))
  return inner
}

function withSpecialType(
  { valibotSchema, jsonSchema }: Converted,
  types: SpecialTypes,
): JSONSchema {
  const { type } = valibotSchema
  if (type === 'date' || type === 'bigint') return { ...jsonSchema, ...types[type] }
  if (type === 'instance') return { ...jsonSchema, ...types[typeOfClass(valibotSchema.class)] }
  return OTHER_TYPES.has(type) ? { ...jsonSchema, ...types.other } : jsonSchema
}

/** Adds what the converter leaves out. It writes a loose object just like one that strips. */
function complete(converted: Converted): JSONSchema {
  const { valibotSchema } = converted
  return {
    ...withSpecialType(converted, OUTLINE_TYPES),
    ...(valibotSchema.type === 'loose_object' && { additionalProperties: {} }),
    ...(Object.hasOwn(valibotSchema, 'fallback') && { [HAS_FALLBACK]: true }),
  }
}
