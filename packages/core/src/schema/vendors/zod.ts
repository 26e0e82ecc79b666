import { MOST_ISSUES } from '../../report/findings'
import type { StandardSchema } from '../standard'
import { type Copies, type Library, standard, type Verdict } from './library'
import { BOUNDED } from './zod-bounds'
import { lookUpIn, WATCHED } from './zod-branches'
import { GUARDED } from './zod-guards'
import { describeZod } from './zod-json-schema'
import { late } from './zod-late'
import {
  callsApp,
  childrenOf,
  isZodSchema,
  type Payload,
  someSchema,
  type ZodContext,
  type ZodSchema,
} from './zod-tree'
import { twinOf } from './zod-twin'
import { isZod3, runZod3 } from './zod3'

// Zod's `validate` answers any throw by running again asynchronously. That hides the cause, runs
// refinements twice and leaves promises unhandled, so Zod is run directly.

/** More than an error holds, as it puts missing keys first. */
const MOST_WRITTEN = MOST_ISSUES * 10

const SHARING_TYPES = new Set(['any', 'unknown', 'custom', 'catch', 'promise', 'success'])

export function zod(schema: StandardSchema): Library {
  const known: Library = {
    ...standard(schema),
    describe: () => describeZod(schema),
  }
  if (!isZodSchema(schema)) return isZod3(schema) ? { ...known, run: runZod3(schema) } : known
  const mayWait = someSchema(schema, callsApp)
  const guarded = twinOf(schema, GUARDED, WATCHED)
  const conclude = concluder(schema)
  let bounded: ZodSchema | undefined
  const run = (
    twin: ZodSchema,
    value: unknown,
    canWait: boolean,
    copies: Copies | undefined,
  ): Verdict | PromiseLike<Verdict> => {
    const context: ZodContext = {
      async: canWait && mayWait,
      thrown: undefined,
      refused: undefined,
      items: 0,
      failures: 0,
      abortEarly: false,
    }
    try {
      const result = twin._zod.run({ value, issues: [] }, context)
      if (!mayWait || !(result instanceof Promise))
        return conclude(result as Payload, context, copies)
      return result.then((settled) => conclude(settled, context, copies))
    } catch (error) {
      if (context.thrown !== undefined) throw context.thrown.cause
      return late(error)
    }
  }
  return {
    ...known,
    run: (value, canWait, copies) => run(guarded, value, canWait, copies),
    runBounded(value, canWait, copies) {
      bounded ??= twinOf(schema, BOUNDED, GUARDED, WATCHED)
      return run(bounded, value, canWait, copies)
    },
    mayWait,
    strips: true,
    marksTransforms: true,
    watchesBranches: mayWait && someSchema(schema, WATCHED.concerns),
    isolates: schema._zod.def.type !== 'transform' && !someSchema(schema, sharesInput),
  }
}

function concluder(
  schema: ZodSchema,
): (result: Payload, context: ZodContext, copies?: Copies) => Verdict {
  // Only `validate` writes issues' messages without making an error, so a copy of the schema
  // is given the issues as its input, and finds just those.
  let writer: ZodSchema | undefined
  return ({ value, issues }, { thrown, refused }, copies) => {
    if (thrown !== undefined) throw thrown.cause
    if (issues.length === 0) {
      return { value, issues: undefined, hasRefused: refused && lookUpIn(refused, copies) }
    }
    if (writer === undefined) {
      writer = new schema._zod.constr(schema._zod.def)
      writer._zod.run = (payload) => ({ value: undefined, issues: payload.value as [] })
    }
    const first = issues.length > MOST_WRITTEN ? issues.slice(0, MOST_WRITTEN) : issues
    return writer['~standard'].validate(first) as Verdict
  }
}

function sharesInput(schema: ZodSchema): boolean {
  const { type, mode, out } = schema._zod.def
  if (SHARING_TYPES.has(type) || mode === 'loose') return true
  return childrenOf(schema).some((child) => child !== out && child._zod.def.type === 'transform')
}
