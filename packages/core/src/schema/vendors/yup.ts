import { fromEntries, own } from '../../data/keys'
import { isPlainObject, type PlainObject } from '../../data/values'
import { OUTLINE_TYPES, type SpecialTypes } from '../keywords'
import type { JSONSchema, StandardIssue, StandardSchema } from '../standard'
import {
  canWrite,
  type Library,
  NEVER_SETTLED,
  type OnUnnamed,
  type Result,
  standard,
} from './library'

// No private field is used: Yup's type declarations make all of these public.

interface YupSchema {
  readonly type: string
  readonly fields?: Readonly<Record<string, YupSchema>>
  readonly innerType?: YupSchema
  /** The keys that its `when` conditions depend on. */
  readonly deps?: readonly string[]
  readonly spec?: { readonly noUnknown?: boolean; readonly types?: readonly YupSchema[] }
  /** The schema that `when` and `lazy` choose for this value. */
  resolve(options: { value: unknown; parent: unknown }): YupSchema
  describe(): Description
  validate(value: unknown, options: object): Promise<unknown>
  validateSync(value: unknown, options: object): unknown
}

interface Description {
  readonly optional?: boolean
  readonly nullable?: boolean
  readonly default?: unknown
  readonly oneOf?: readonly unknown[]
  readonly tests?: readonly { readonly name?: string; readonly params?: PlainObject }[]
}

interface ValidationError extends Error {
  readonly path?: string
  readonly inner: readonly ValidationError[]
}

export function yup(standardSchema: StandardSchema): Library {
  const schema = standardSchema as unknown as YupSchema
  // A wrapper may have kept only `~standard`. It is then an unknown library, and is warned of.
  if (typeof schema.resolve !== 'function') return standard(standardSchema)
  return {
    ...standard(standardSchema),
    // Yup's Standard Schema is always async, and so would be of no use to `parse`.
    run(value, { canWait, isLarge }) {
      const options = { abortEarly: isLarge, disableStackTrace: true }
      if (canWait)
        return schema.validate(value, options).then((valid) => ({ value: valid }), resultOf)
      try {
        return { value: schema.validateSync(value, options) }
      } catch (error) {
        const isAsync = /returned a Promise during a synchronous/.test(Object(error).message)
        return isAsync ? NEVER_SETTLED : resultOf(error)
      }
    },
    describe: () => toJSONSchema(schema, OUTLINE_TYPES),
    document: (options) => (canWrite(options) ? toJSONSchema(schema, options.types) : undefined),
    mayHaveStopped: () => false,
    removeUnnamed(input, output, onUnnamed) {
      // Yup resolves the root by the value as it was sent, and all below by the values that it cast.
      const root = schema.resolve({ value: input, parent: undefined })
      return withoutUnnamed(root, input, output, [], onUnnamed)
    },
  }
}

function resultOf(error: unknown): Result {
  const { name, inner } = Object(error) as Partial<ValidationError>
  if (name !== 'ValidationError' || !Array.isArray(inner)) throw error
  return { issues: (inner.length > 0 ? inner : [error]).map(issueOf) }
}

// Yup spells a path as `rows[0].name`, or `["a.b"]` for a key with a dot.
const STEP = /\["(.*?)"\]|\[(\d+)\]|[^.[]+/g

function issueOf({ message, path = '' }: ValidationError): StandardIssue {
  const steps = [...path.matchAll(STEP)]
  return { message, path: steps.map(([key, quoted, at]) => quoted ?? (at ? Number(at) : key)) }
}

/** `object()` with no fields stands for any object, and `unknown()` asks for other keys. */
function isOpen({ fields = {}, spec }: YupSchema): boolean {
  return !(spec?.noUnknown ?? Object.keys(fields).length > 0)
}

/**
 * Yup keeps unknown keys. They are removed from its output, since only there do `when`, `lazy` and
 * renaming transforms such as `camelCase` show which keys are named.
 */
function withoutUnnamed(
  schema: YupSchema,
  input: unknown,
  output: unknown,
  path: readonly (string | number)[],
  onUnnamed: OnUnnamed,
): unknown {
  const child = (inner: YupSchema | undefined, step: string | number, value: unknown): unknown => {
    if (inner === undefined || typeof value !== 'object') return value
    const resolved = inner.resolve({ value, parent: output })
    const sent = own(Object(input), `${step}`)
    return withoutUnnamed(resolved, sent, value, [...path, step], onUnnamed)
  }
  if (Array.isArray(output)) {
    return output.map((item, at) => child(schema.innerType ?? schema.spec?.types?.[at], at, item))
  }
  if (schema.type !== 'object' || !isPlainObject(output)) return output
  const fields = schema.fields as Record<string, YupSchema>
  const named = Object.keys(fields)
  const keepsOthers = isOpen(schema)
  const kept = Object.keys(output).filter((key) => keepsOthers || Object.hasOwn(fields, key))
  const result = fromEntries(
    kept.map((key) => [key, child(own(fields, key) as YupSchema | undefined, key, output[key])]),
  )
  // `noUnknown()` has taken them out of the output already.
  const source = schema.spec?.noUnknown && isPlainObject(input) ? input : output
  for (const key of keepsOthers ? [] : Object.keys(source)) {
    if (!Object.hasOwn(fields, key)) onUnnamed(path, key, named)
  }
  return result
}

const LIMITS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  string: { min: 'minLength', max: 'maxLength' },
  number: { min: 'minimum', max: 'maximum', more: 'exclusiveMinimum', less: 'exclusiveMaximum' },
  array: { min: 'minItems', max: 'maxItems' },
}

/** What holds for every value. So a `lazy` schema takes anything, and a `when` may add any key. */
function toJSONSchema(schema: YupSchema, types: SpecialTypes): JSONSchema {
  const { nullable, oneOf = [], tests = [] } = schema.describe()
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
      const isConditional = schema.deps !== undefined && schema.deps.length > 0
      const isStrict = has('exact') || schema.spec?.noUnknown === true
      return {
        type: 'object',
        properties: fromEntries(fields.map(([key, field]) => [key, convert(field)])),
        ...(required.length > 0 && { required }),
        ...((isOpen(schema) || isConditional) && { additionalProperties: {} }),
        ...(isStrict && !isConditional && { additionalProperties: false }),
      }
    }
    default:
      return {}
  }
}

function isRequired(field: YupSchema): boolean {
  const description = field.describe()
  const hasDefault = field.type !== 'object' && description.default !== undefined
  return description.optional === false && !hasDefault
}
