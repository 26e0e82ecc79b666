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
  readonly tests?: readonly { readonly OPTIONS?: { readonly test: object } }[]
  /** The keys that its `when` conditions depend on. */
  readonly deps?: readonly string[]
  readonly spec?: { readonly noUnknown?: boolean; readonly types?: readonly YupSchema[] }
  /** The schema that `when` and `lazy` choose for this value. */
  resolve(options: { value: unknown; parent: unknown }): YupSchema
  describe(): Description
  pick?(keys: readonly string[]): YupSchema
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
  // `validateSync` abandons an async test's promise, whose rejection would end the process.
  const isAsync = hasAsyncTest(schema)
  return {
    ...standard(standardSchema),
    // Yup's Standard Schema is always async, and so would be of no use to `parse`.
    run(value, { canWait, isLarge }) {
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
function removeUnnamed(
  root: YupSchema,
  sent: unknown,
  cast: unknown,
  onUnnamed: OnUnnamed,
): unknown {
  const path: (string | number)[] = []
  const filtered = new Map<unknown, unknown>()

  const visit = (schema: YupSchema, input: unknown, output: unknown): unknown => {
    const child = (
      inner: YupSchema | undefined,
      step: string | number,
      value: unknown,
    ): unknown => {
      if (inner === undefined || typeof value !== 'object') return value
      path.push(step)
      const result = visit(
        inner.resolve({ value, parent: output }),
        own(Object(input), `${step}`),
        value,
      )
      path.pop()
      if (result !== value) filtered.set(value, result)
      return result
    }
    if (Array.isArray(output) && (schema.type === 'array' || schema.type === 'tuple')) {
      return output.map((item, at) => child(schema.innerType ?? schema.spec?.types?.[at], at, item))
    }
    if (schema.type !== 'object' || !isPlainObject(output)) return output

    const fields = schema.fields as Record<string, YupSchema>
    const keepsOthers = isOpen(schema)
    const entries = Object.keys(output)
      .filter((key) => keepsOthers || Object.hasOwn(fields, key))
      .map(
        (key) => [key, child(own(fields, key) as YupSchema | undefined, key, output[key])] as const,
      )
    // `noUnknown()` has taken them out of the output already.
    const source = schema.spec?.noUnknown && isPlainObject(input) ? input : output
    for (const key of keepsOthers ? [] : Object.keys(source)) {
      if (!Object.hasOwn(fields, key)) onUnnamed(path, key, fields)
    }
    // A `ref` holds the same object as the field that it refers to.
    return fromEntries(entries.map(([key, value]) => [key, filtered.get(value) ?? value]))
  }

  // Yup resolves the root by the value as it was sent, and all below by the values that it has cast.
  return visit(root.resolve({ value: sent, parent: undefined }), sent, cast)
}

/** Whether a test is an `async` function. One that `when` or `lazy` adds can't be seen here. */
function hasAsyncTest({ tests = [], fields = {}, innerType, spec }: YupSchema): boolean {
  const isAsync = tests.some(({ OPTIONS }) => OPTIONS?.test.constructor.name === 'AsyncFunction')
  const children = [...Object.values(fields), ...(innerType ? [innerType] : (spec?.types ?? []))]
  return isAsync || children.some(hasAsyncTest)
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
