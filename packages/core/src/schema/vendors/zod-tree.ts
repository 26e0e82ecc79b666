import type { StandardSchema } from '../standard'

// The parts of Zod 4's interface for library authors, `_zod`, that this package uses.

export interface ZodIssue {
  continue?: boolean | undefined
  /** Set on the issue that stands in for what the app's code threw. */
  readonly thrown?: { readonly cause: unknown }
}

export interface Payload {
  value: unknown
  issues: ZodIssue[]
}

/** Zod hands this to every schema of one run, so it also carries this package's state. */
export interface ZodContext {
  readonly async: boolean
  thrown: ZodIssue['thrown']
  /** For a union's branch, by its id, the values that it has refused. */
  refused: Map<number, Set<unknown>> | undefined
  items: number
  failures: number
  abortEarly: boolean
}

export type Run = (payload: Payload, context: ZodContext) => Payload | Promise<Payload>

export interface ZodCheck {
  readonly _zod: {
    readonly def: { readonly check?: string }
    readonly onattach: unknown
    check(payload: Payload): unknown
  }
}

export interface Definition {
  readonly type: string
  readonly checks?: readonly ZodCheck[]
  readonly [name: string]: unknown
}

export interface ZodSchema extends StandardSchema {
  readonly _zod: {
    readonly def: Definition
    readonly constr: new (def: Definition) => ZodSchema
    readonly bag: { readonly Class?: unknown }
    readonly innerType?: ZodSchema
    run: Run
    check(payload: Payload): unknown
  }
}

/** The members of a definition that hold a schema, or a list of them. */
export const CHILDREN = [
  ...['element', 'items', 'rest', 'catchall', 'keyType', 'valueType'],
  ...['options', 'left', 'right', 'innerType', 'in', 'out'],
]

export function isZodSchema(value: unknown): value is ZodSchema {
  return typeof (value as Partial<ZodSchema> | null | undefined)?._zod?.run === 'function'
}

export function childrenOf({ _zod }: ZodSchema): ZodSchema[] {
  const { def } = _zod
  if (def.type === 'lazy') return [_zod.innerType as ZodSchema]
  const fields = def.type === 'object' ? Object.values(def.shape as object) : []
  return [...fields, ...CHILDREN.flatMap((name) => def[name])].filter(isZodSchema)
}

// A lazy schema may make a new one at every level, and so have no end.
const MOST_SCHEMAS = 5000

/** Whether the schema or one below it passes the test, or may do so. */
export function someSchema(root: ZodSchema, test: (schema: ZodSchema) => boolean): boolean {
  const seen = new Set([root])
  for (const schema of seen) {
    if (test(schema) || seen.size > MOST_SCHEMAS) return true
    for (const child of childrenOf(schema)) seen.add(child)
  }
  return false
}

export function isAppCheck({ _zod }: ZodCheck): boolean {
  return ['custom', 'property', 'properties'].includes(_zod.def.check as string)
}

/** Whether the schema itself may meet a promise, as it can when it calls a function of the app's. */
export function callsApp({ _zod: { def, bag } }: ZodSchema): boolean {
  if (def.type === 'promise') return true
  if (def.type === 'custom' && bag.Class === undefined) return true
  return typeof def.transform === 'function' || def.checks?.some(isAppCheck) === true
}
