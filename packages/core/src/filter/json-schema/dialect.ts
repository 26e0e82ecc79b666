export interface Dialect {
  readonly target: string
  /** What a filter takes, what it gives, or what it takes as API docs should put it. */
  readonly side: 'input' | 'output' | 'docs'
  /** Whether undeclared keys are refused. */
  readonly closed: boolean
  /** Describes text, which has no `null`, and whose untyped scalars are strings. */
  readonly text?: boolean | undefined
  /** An OpenAPI document's `components.schemas`, which takes in the schemas that recur. */
  readonly components?: Record<string, unknown> | undefined
}

/** OpenAPI 3.0 has no `null` type, no `examples`, and no keywords about an object's keys. */
export function isOpenApi30({ target }: Dialect): boolean {
  return target === 'openapi-3.0'
}

/** A pattern for keys as JSON Schema spells it, if it can: Unicode syntax, and no flags. */
export function keyPattern({ source, flags }: RegExp, dialect: Dialect): string | undefined {
  if (isOpenApi30(dialect) || /[imsv]/.test(flags)) return undefined
  try {
    return new RegExp(source, 'u').source
  } catch {
    return undefined
  }
}
