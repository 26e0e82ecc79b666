// The parts of the Standard Schema and Standard JSON Schema interfaces that this package uses,
// declared here so that its types need no other package.

export interface StandardIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

export type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly StandardIssue[] }

export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>
    readonly types?: { readonly input: unknown; readonly output: Output } | undefined
  }
}

/** What a schema gives; `unknown` where the schema says `any`, or nothing. */
export type SchemaOutput<S extends StandardSchema> =
  NonNullable<S['~standard']['types']> extends { readonly output: infer Output }
    ? unknown extends Output
      ? unknown
      : Output
    : unknown

// Taken out of a tuple to shed this name, which users' emitted declarations could not import.
export type JSONSchema = [Record<string, unknown>][0]

export interface JSONSchemaConverter {
  readonly input: (options: { readonly target: string }) => JSONSchema
  readonly output: (options: { readonly target: string }) => JSONSchema
}

export interface StandardProps<T> {
  readonly version: 1
  readonly vendor: 'strong-parameters'
  readonly validate: (value: unknown) => StandardResult<T>
  readonly jsonSchema: JSONSchemaConverter
  readonly types?: { readonly input: T; readonly output: T } | undefined
}

/** ArkType's schemas are functions, so this must be asked before `typeof`. */
export function isStandardSchema(value: unknown): value is StandardSchema {
  return typeof (value as Partial<StandardSchema> | null)?.['~standard']?.validate === 'function'
}
