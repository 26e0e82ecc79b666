import type { JSONSchema, StandardIssue, StandardSchema } from '../../plan/standard'
import { MOST_ISSUES } from '../../report/findings'
import { DATE_TYPE, FORGIVING, OTHER_TYPE, PREPARED, RESHAPED } from '../keywords'
import { jsonSchemaOf, type Library, standard, type Verdict } from './library'
import { BOUNDED } from './zod-bounds'
import { GUARDED } from './zod-guards'
import {
  callsApp,
  childrenOf,
  isPreprocess,
  isZodSchema,
  type Payload,
  someSchema,
  type ZodContext,
  type ZodSchema,
} from './zod-tree'
import { twinOf } from './zod-twin'

// Zod's `validate` answers any throw by running again asynchronously. That hides the cause, runs
// refinements twice and leaves promises unhandled, so Zod is run directly.

/** Stands for the answer of an async schema in a run that can't wait. */
const TOO_LATE: PromiseLike<Verdict> = new Promise(() => {})
const ASYNC_IN_SYNC = /^(?:Encountered Promise|Async \w+ encountered) during synchronous parse/

/** More than an error holds, as it puts missing keys first. */
const MOST_WRITTEN = MOST_ISSUES * 10

const OTHER_TYPES = new Set(['bigint', 'map', 'nan', 'set', 'symbol', 'undefined', 'void'])
const SHARING_TYPES = new Set(['any', 'unknown', 'custom', 'catch', 'promise', 'success'])

export function zod(schema: StandardSchema): Library {
  if (!isZodSchema(schema)) return zod3(schema)
  const mayWait = someSchema(schema, callsApp)
  const guarded = twinOf(schema, GUARDED)
  const conclude = concluder(schema)
  let bounded: ZodSchema | undefined
  const run = (
    twin: ZodSchema,
    value: unknown,
    canWait: boolean,
  ): Verdict | PromiseLike<Verdict> => {
    const context: ZodContext = {
      async: canWait && mayWait,
      thrown: undefined,
      items: 0,
      failures: 0,
      abortEarly: false,
    }
    try {
      const result = twin._zod.run({ value, issues: [] }, context)
      if (!mayWait || !(result instanceof Promise)) return conclude(result as Payload, context)
      return result.then((settled) => conclude(settled, context))
    } catch (error) {
      if (context.thrown !== undefined) throw context.thrown.cause
      return late(error)
    }
  }
  return {
    ...standard(schema),
    run: (value, canWait) => run(guarded, value, canWait),
    runBounded(value, canWait) {
      bounded ??= twinOf(schema, BOUNDED, GUARDED)
      return run(bounded, value, canWait)
    },
    mayWait,
    strips: true,
    marksTransforms: true,
    isolates: schema._zod.def.type !== 'transform' && !someSchema(schema, sharesInput),
    describe: () => jsonSchemaOf(schema, 'input', { unrepresentable: 'any', override: complete }),
  }
}

function concluder(schema: ZodSchema): (result: Payload, context: ZodContext) => Verdict {
  // Only `validate` writes issues' messages without making an error, so a copy of the schema
  // is given the issues as its input, and finds just those.
  let writer: ZodSchema | undefined
  return ({ value, issues }, { thrown }) => {
    if (thrown !== undefined) throw thrown.cause
    if (issues.length === 0) return { value, issues: undefined }
    if (writer === undefined) {
      writer = new schema._zod.constr(schema._zod.def)
      writer._zod.run = (payload) => ({ value: undefined, issues: payload.value as [] })
    }
    const first = issues.length > MOST_WRITTEN ? issues.slice(0, MOST_WRITTEN) : issues
    return writer['~standard'].validate(first) as Verdict
  }
}

function late(error: unknown): PromiseLike<Verdict> {
  if (ASYNC_IN_SYNC.test(String((error as Error | undefined)?.message))) return TOO_LATE
  throw error
}

function sharesInput(schema: ZodSchema): boolean {
  const { type, mode, out } = schema._zod.def
  if (SHARING_TYPES.has(type) || mode === 'loose') return true
  return childrenOf(schema).some((child) => child !== out && child._zod.def.type === 'transform')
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
  if (def.type === 'catch') jsonSchema[FORGIVING] = true
  if (def.coerce === true || isPreprocess(zodSchema)) jsonSchema[PREPARED] = true
}

type Parsed =
  { success: true; data: unknown } | { success: false; error: { issues: StandardIssue[] } }

interface Zod3Schema extends StandardSchema {
  safeParse(value: unknown): Parsed
  safeParseAsync(value: unknown): Promise<Parsed>
}

function zod3(schema: StandardSchema): Library {
  if (!('safeParseAsync' in schema)) return standard(schema)
  const direct = schema as Zod3Schema
  const verdictOf = (parsed: Parsed): Verdict =>
    parsed.success ? { value: parsed.data } : { issues: parsed.error.issues }
  return {
    ...standard(schema),
    run(value, canWait) {
      try {
        return canWait
          ? direct.safeParseAsync(value).then(verdictOf)
          : verdictOf(direct.safeParse(value))
      } catch (error) {
        return late(error)
      }
    },
  }
}
