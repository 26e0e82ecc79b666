import { fromEntries, own } from '../../data/keys'
import { OUTLINE_TYPES, type SpecialTypes } from '../keywords'
import type { JSONSchema, StandardIssue, StandardSchema } from '../standard'
import { canWrite, type Library, NEVER_SETTLED, type Result, standard } from './library'
import { deleteInheritedNames, removeUnnamed } from './yup-keys'
import { type Description, hasAsyncTest, isOpen, type YupSchema } from './yup-schema'

interface ValidationError extends Error {
  readonly path?: string
  readonly type?: string
  readonly params?: object
  readonly inner: readonly ValidationError[]
}

export function yup(standardSchema: StandardSchema): Library {
  const schema = standardSchema as unknown as YupSchema
  // A wrapper may have kept only `~standard`. It is then an unknown library, and is warned of.
  if (typeof schema.resolve !== 'function') return standard(standardSchema)
  // `validateSync` abandons an async test's promise, whose rejection would end the process.
  const isAsync = hasAsyncTest(schema)
  return {
    ...standard(standardSchema),
    // Yup's Standard Schema is always async, and so would be of no use to `parse`.
    run(value, { canWait, isLarge }) {
      deleteInheritedNames(schema, value)
      const options = { abortEarly: isLarge, disableStackTrace: true }
      if (canWait || isAsync)
        return schema.validate(value, options).then((valid) => ({ value: valid }), resultOf)
      try {
        return { value: schema.validateSync(value, options) }
      } catch (error) {
        const metPromise = /returned a Promise during a synchronous/.test(Object(error).message)
        return metPromise ? NEVER_SETTLED : resultOf(error)
      }
    },
    describe: () => toJSONSchema(schema, OUTLINE_TYPES),
    document: (options) => (canWrite(options) ? toJSONSchema(schema, options.types) : undefined),
    mayHaveStopped: () => false,
    // Its `optional()` leaves no trace, so only a default, even of `undefined`, shows what is meant.
    mayBeOptional: () => Object.hasOwn(Object(schema.spec), 'default'),
    removeUnnamed: (input, output, onUnnamed) => removeUnnamed(schema, input, output, onUnnamed),
  }
}

function resultOf(error: unknown): Result {
  const { name, inner } = Object(error) as Partial<ValidationError>
  if (name !== 'ValidationError' || !Array.isArray(inner)) throw error
  return { issues: (inner.length > 0 ? inner : [error]).map(issueOf) }
}

// Yup spells a path as `rows[0].name`, or `["a.b"]` for a key with a dot.
const STEP = /\["(.*?)"\]|\[(\d+)\]|[^.[]+/g

/** `type` and `params` are the issue's code and bounds, which the app finds in `issue.cause`. */
function issueOf({ message, path = '', type, params }: ValidationError): StandardIssue {
  const steps = [...path.matchAll(STEP)]
  const keys = steps.map(([key, quoted, at]) => quoted ?? (at ? Number(at) : key))
  const issue = { message, path: keys, type, params }
  return issue
}

// JSON Schema

/** Describes the schema itself, without its fields. */
function describe(schema: YupSchema): Description {
  try {
    return (schema.pick?.([]) ?? schema).describe()
  } catch {
    // Yup calls each `when` with no values, which the app's function may not expect.
    return {}
  }
}

function isConditional({ deps = [] }: YupSchema): boolean {
  return deps.length > 0
}

const LIMITS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  string: { min: 'minLength', max: 'maxLength' },
  number: { min: 'minimum', max: 'maximum', more: 'exclusiveMinimum', less: 'exclusiveMaximum' },
  array: { min: 'minItems', max: 'maxItems' },
}

/** What holds for every value. So a `lazy` schema takes anything, and a `when` may add any key. */
function toJSONSchema(schema: YupSchema, types: SpecialTypes): JSONSchema {
  const { nullable, oneOf = [], tests = [] } = describe(schema)
  const has = (name: string): boolean => tests.some((test) => test.name === name)
  const keywords = typeKeywords(schema, has, types)
  for (const { params = {} } of tests) {
    for (const [param, keyword] of Object.entries(own(LIMITS, schema.type) ?? {})) {
      if (typeof params[param] === 'number') keywords[keyword] = params[param]
    }
  }
  if (oneOf.length > 0 && oneOf.every((value) => Object(value) !== value)) keywords.enum = oneOf
  return nullable ? { anyOf: [keywords, { type: 'null' }] } : keywords
}

function typeKeywords(
  schema: YupSchema,
  has: (test: string) => boolean,
  types: SpecialTypes,
): JSONSchema {
  const convert = (inner: YupSchema): JSONSchema => toJSONSchema(inner, types)
  switch (schema.type) {
    case 'string':
      return {
        type: 'string',
        ...(has('required') && { minLength: 1 }),
        ...(has('email') && { format: 'email' }),
      }
    case 'number':
      return { type: has('integer') ? 'integer' : 'number' }
    case 'boolean':
      return { type: 'boolean' }
    case 'date':
      return { ...types.date }
    case 'array':
      return { type: 'array', ...(schema.innerType && { items: convert(schema.innerType) }) }
    case 'tuple':
      return { type: 'array', prefixItems: schema.spec?.types?.map(convert) }
    case 'object': {
      const fields = Object.entries(schema.fields as Record<string, YupSchema>)
      const required = fields.filter(([, field]) => isRequired(field)).map(([key]) => key)
      const isStrict = has('exact') || schema.spec?.noUnknown === true
      return {
        type: 'object',
        properties: fromEntries(fields.map(([key, field]) => [key, convert(field)])),
        ...(required.length > 0 && { required }),
        ...((isOpen(schema) || isConditional(schema)) && { additionalProperties: {} }),
        ...(isStrict && !isConditional(schema) && { additionalProperties: false }),
      }
    }
    default:
      return {}
  }
}

function isRequired(field: YupSchema): boolean {
  const description = describe(field)
  return (
    description.optional === false && description.default === undefined && !isConditional(field)
  )
}
