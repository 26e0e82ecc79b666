import type { Copies, HasRefused } from './library'
import {
  callsApp,
  type Payload,
  type Run,
  someSchema,
  type ZodContext,
  type ZodSchema,
} from './zod-tree'
import type { Change } from './zod-twin'

const ids = new WeakMap<ZodSchema, number>()
let nextId = 0

/** The number by which a JSON Schema names the schema that it was made from. */
export function idOf(schema: ZodSchema): number {
  if (!ids.has(schema)) ids.set(schema, nextId++)
  return ids.get(schema) as number
}

/**
 * Which keys a union keeps depends on its branch, and no JSON Schema can say which a refinement
 * rules out. This twin notes the objects and lists that each such branch has refused.
 */
export const WATCHED: Change = {
  concerns: (schema) => doubtfulBranches(schema).length > 0,
  apply(schema, members) {
    const branches = doubtfulBranches(schema)
    if (branches.length === 0) return () => {}
    let pending: number[] | undefined
    for (const branch of branches) {
      const id = idOf(branch)
      const at = (schema._zod.def.options as ZodSchema[]).indexOf(branch)
      // As it calls the app's code, the branch is a twin already, and may be changed.
      const { _zod } = (members.options as ZodSchema[])[at] as ZodSchema
      _zod.run = watched(_zod.run, id, () => pending?.push(id))
    }
    return ({ _zod }) => {
      const { run } = _zod
      _zod.run = (payload, context) => {
        const [outer, value] = [pending, payload.value]
        pending = []
        try {
          const result = run(payload, context)
          // A union takes a branch that fits at once, without waiting for those before it.
          if (!(result instanceof Promise)) for (const id of pending) refuse(id, value, context)
          return result
        } finally {
          pending = outer
        }
      }
    }
  },
}

function doubtfulBranches({ _zod: { def } }: ZodSchema): ZodSchema[] {
  if (def.type !== 'union' || Object.hasOwn(def, 'discriminator')) return []
  return (def.options as ZodSchema[]).filter((option) => someSchema(option, callsApp))
}

function watched(run: Run, id: number, onPending: () => void): Run {
  return (payload, context) => {
    const { value } = payload
    const note = (result: Payload): Payload => {
      if (result.issues.length > 0) refuse(id, value, context)
      return result
    }
    const result = run(payload, context)
    if (!(result instanceof Promise)) return note(result)
    onPending()
    return result.then(note)
  }
}

function refuse(id: number, value: unknown, context: ZodContext): void {
  if (typeof value !== 'object') return
  context.refused ??= new Map()
  context.refused.set(id, (context.refused.get(id) ?? new Set()).add(value))
}

export function lookUpIn(
  refused: ReadonlyMap<unknown, ReadonlySet<unknown>>,
  copies: Copies | undefined,
): HasRefused {
  return (ids, value) => ids.some((id) => refused.get(id)?.has(copies?.get(value) ?? value))
}
