import type { PlainObject } from '../../data/values'

// No private field is used: Yup's type declarations make all of these public.

export interface YupSchema {
  readonly type: string
  readonly fields?: Readonly<Record<string, YupSchema>>
  readonly innerType?: YupSchema
  readonly tests?: readonly { readonly OPTIONS?: { readonly test: object } }[]
  readonly transforms?: readonly Transform[]
  /** The keys that its `when` conditions depend on. */
  readonly deps?: readonly string[]
  readonly spec?: {
    readonly default?: unknown
    readonly noUnknown?: boolean
    readonly types?: readonly YupSchema[]
  }
  /** The schema that `when` and `lazy` choose for this value. */
  resolve(options: { value: unknown; parent: unknown }): YupSchema
  describe(): Description
  pick?(keys: readonly string[]): YupSchema
  validate(value: unknown, options: object): Promise<unknown>
  validateSync(value: unknown, options: object): unknown
}

type Transform = (value: unknown, original: unknown, schema: YupSchema, options: object) => unknown

export interface Description {
  readonly optional?: boolean
  readonly nullable?: boolean
  readonly default?: unknown
  readonly oneOf?: readonly unknown[]
  readonly tests?: readonly { readonly name?: string; readonly params?: PlainObject }[]
}

/** `object()` with no fields stands for any object, and `unknown()` asks for other keys. */
export function isOpen({ fields = {}, spec }: YupSchema): boolean {
  return !(spec?.noUnknown ?? Object.keys(fields).length > 0)
}

/** The schema of a field or an item, if there is one. */
export function schemaAt(schema: YupSchema, step: string | number): YupSchema | undefined {
  const { fields = {}, innerType, spec } = schema
  if (typeof step === 'number') return innerType ?? spec?.types?.[step]
  return Object.hasOwn(fields, step) ? fields[step] : undefined
}

/** Whether a test is an `async` function. One that `when` or `lazy` adds can't be seen here. */
export function hasAsyncTest({ tests = [], fields = {}, innerType, spec }: YupSchema): boolean {
  const isAsync = tests.some(({ OPTIONS }) => OPTIONS?.test.constructor.name === 'AsyncFunction')
  const children = [...Object.values(fields), ...(innerType ? [innerType] : (spec?.types ?? []))]
  return isAsync || children.some(hasAsyncTest)
}
