import { fromEntries, own } from '../../data/keys'
import { CHILDREN, type Definition, isZodSchema, someSchema, type ZodSchema } from './zod-tree'

type Members = Record<string, unknown>

/** How a twin differs from the schema that it is made from. */
export interface Change {
  /** The schemas that pass are made anew, and so are those that hold them. */
  concerns(schema: ZodSchema): boolean
  /** Replaces members of a new schema's definition, and gives what to do once it is built. */
  apply(schema: ZodSchema, members: Members): (twin: ZodSchema) => void
}

/** A copy of a schema with these changes. The app's own schema is never touched. */
export function twinOf(root: ZodSchema, ...changes: Change[]): ZodSchema {
  const twins = new Map<ZodSchema, ZodSchema>()
  const twin = (schema: unknown): unknown => {
    if (Array.isArray(schema)) return schema.map(twin)
    if (!isZodSchema(schema)) return schema
    if (!twins.has(schema)) {
      const due = changes.filter(({ concerns }) => someSchema(schema, concerns))
      twins.set(schema, due.length === 0 ? schema : rebuild(schema, twin, due))
    }
    return twins.get(schema)
  }
  return twin(root) as ZodSchema
}

function rebuild(
  schema: ZodSchema,
  twin: (schema: unknown) => unknown,
  changes: readonly Change[],
): ZodSchema {
  const { def, constr } = schema._zod
  const names = Object.getOwnPropertyNames(def).filter((name) => name !== '_cachedInner')
  const children = names.filter((name) => CHILDREN.includes(name))
  const members = fromEntries(children.map((name) => [name, twin(def[name])]))
  const finishes = changes.map((change) => change.apply(schema, members))
  // Recursion passes through a lazy schema or a shape, so those are made when first asked for.
  if (def.type === 'lazy') members.getter = () => twin(schema._zod.innerType)
  let shape: object | undefined
  const twinShape = (): object => {
    shape ??= fromEntries(
      Object.entries(def.shape as object).map(([key, field]) => [key, twin(field)]),
    )
    return shape
  }

  const copy = {}
  for (const name of names) {
    if (name === 'shape') define(copy, name, { get: twinShape })
    // A default is a getter that makes a new value each time.
    else if (name === 'defaultValue') define(copy, name, { get: () => def[name] })
    else define(copy, name, { value: own(members, name) ?? def[name], writable: true })
  }
  const built = new constr(copy as Definition)
  for (const finish of finishes) finish(built)
  return built
}

function define(object: object, name: string, descriptor: PropertyDescriptor): void {
  const usual = { __proto__: null, enumerable: true, configurable: true }
  Object.defineProperty(object, name, Object.assign(usual, descriptor))
}
