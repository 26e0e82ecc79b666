import { MOST_ISSUES } from '../../report/findings'
import { isZodSchema, type Run, type ZodIssue, type ZodSchema } from './zod-tree'
import type { Change } from './zod-twin'

/** The members of a definition whose schema runs as often as the client likes. */
const REPEATED = ['element', 'rest', 'catchall', 'valueType']

/** Past these, an object ends at its first issue, which spares the branches that a union discards. */
const ITEMS_IN_FULL = 1000

/**
 * Zod keeps an issue for every wrong item, and overflows the stack in passing 120,000 on. In this
 * twin, once a run has failed a hundred times, a list or a record ends at its first wrong item.
 */
export const BOUNDED: Change = {
  concerns: (schema) => repeatedIn(schema) !== undefined,
  apply(schema, members) {
    const name = repeatedIn(schema)
    if (name === undefined) return () => {}
    const item = members[name] as ZodSchema
    let hasEnded = false
    const runItem: Run = (payload, context) => {
      if (hasEnded) return payload
      if (++context.items === ITEMS_IN_FULL) context.abortEarly = true
      const result = item._zod.run(payload, context)
      if (result instanceof Promise || result.issues.length === 0) return result
      if (++context.failures >= MOST_ISSUES) {
        hasEnded = true
        // No refinement may see the items that go unchecked.
        ;(result.issues[0] as ZodIssue).continue = false
      }
      return result
    }
    const { def, traits, optin, optout } = item._zod as unknown as Record<string, unknown>
    members[name] = { _zod: { def, traits, optin, optout, run: runItem } }
    return ({ _zod }) => {
      const { run } = _zod
      _zod.run = (payload, context) => {
        const outer = hasEnded
        hasEnded = false
        try {
          return run(payload, context)
        } finally {
          hasEnded = outer
        }
      }
    }
  },
}

function repeatedIn({ _zod: { def } }: ZodSchema): string | undefined {
  return REPEATED.find((name) => isZodSchema(def[name]))
}
