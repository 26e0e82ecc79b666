import type { SpecialTypes } from '../keywords'
import type { JSONSchema, StandardIssue, StandardResult, StandardSchema } from '../standard'

/** Whether a union branch with one of these ids refused this object or list of the input. */
export type HasRefused = (ids: readonly unknown[], value: unknown) => boolean

export type Result = StandardResult<unknown> & {
  readonly hasRefused?: HasRefused | undefined
  /** The schema threw, so values that the issues don't mention are unchecked. */
  readonly hasStopped?: boolean
}

export interface RunOptions {
  readonly canWait: boolean
  /** The value is so large that building every issue could exhaust the heap. */
  readonly isLarge: boolean
}

/** Which JSON Schema to write for API docs or `toJSONSchema()`. */
export interface DocumentOptions {
  readonly side: 'input' | 'output'
  readonly target: string
  readonly types: SpecialTypes
}

/** Told of each removed key: the path of its object, and an object whose keys are those named. */
export type OnUnnamed = (path: readonly (string | number)[], key: string, fields: object) => void

/** How to run and describe one schema, and how its library behaves where the standard is silent. */
export interface Library {
  /**
   * Gives a promise if the schema is async, even where the caller can't wait. If `value` is a copy,
   * `copies` maps each object and list of the input to its copy.
   */
  run(
    value: unknown,
    options: RunOptions,
    copies?: ReadonlyMap<unknown, unknown>,
  ): Result | PromiseLike<Result>
  /**
   * The JSON Schema of its input, with the additions of keywords.ts. Nothing if its library writes
   * none. Throws if the library does, but can't for this schema.
   */
  describe(): JSONSchema | undefined
  /** A standard JSON Schema to publish. Nothing if there is none. */
  document(options: DocumentOptions): JSONSchema | undefined

  readonly mayWait: boolean
  /** On a large value, `run` builds only a limited number of issues. */
  readonly isBounded: boolean
  /** Whether values that these issues don't mention may have gone unchecked. */
  mayHaveStopped(issues: readonly StandardIssue[]): boolean
  /** False where it takes `undefined` only because its library makes all optional by default. */
  mayBeOptional(): boolean
  /** It removes or refuses unnamed keys itself. */
  readonly strips: boolean
  /** Whether objects that still have unnamed keys reach the app's code, or the output as sent. */
  movesKeys(): boolean
  /** For a library whose keys depend on the value: gives `output` without the unnamed ones. */
  readonly removeUnnamed:
    | ((input: unknown, output: unknown, onUnnamed: OnUnnamed) => unknown)
    | undefined
  /** Neither its output nor the app's code gets an object of the input, so that needs no copy. */
  readonly copiesInput: boolean
  /** It describes "any object" as one with empty `properties`. */
  readonly isOpenIfEmpty: boolean
  /** It accepts a list where it wants an object whose keys are all optional. */
  readonly takesListsForObjects: boolean
  /** `describe` marks every transform. */
  readonly marksTransforms: boolean
  /** Its results may have `hasRefused`. */
  readonly tracksBranches: boolean
  /** To be logged once: a private field is missing, and some protection with it. */
  readonly warning: string | undefined
}

/** A schema of which only the standard is known. */
export function standard(schema: StandardSchema): Library {
  return {
    run: (value) => schema['~standard'].validate(value),
    describe: () => inputSchemaOf(schema),
    document: (options) => jsonSchemaOf(schema, options),
    mayWait: true,
    isBounded: false,
    mayHaveStopped: () => true,
    mayBeOptional: () => true,
    strips: false,
    movesKeys: () => false,
    removeUnnamed: undefined,
    copiesInput: false,
    isOpenIfEmpty: false,
    takesListsForObjects: false,
    marksTransforms: false,
    tracksBranches: false,
    warning: undefined,
  }
}

type Converter = (options: { target: string; libraryOptions?: object | undefined }) => JSONSchema

type Wanted = Pick<DocumentOptions, 'side' | 'target'>

function convert(
  schema: StandardSchema,
  { side, target }: Wanted,
  libraryOptions?: object,
): JSONSchema | undefined {
  const { jsonSchema } = schema['~standard'] as { jsonSchema?: Record<typeof side, Converter> }
  return jsonSchema?.[side]({ target, libraryOptions })
}

/** What the schema's Standard JSON Schema interface gives, if it has one. */
export function jsonSchemaOf(
  schema: StandardSchema,
  wanted: Wanted,
  options?: object,
): JSONSchema | undefined {
  try {
    return convert(schema, wanted, options)
  } catch {
    // By the standard, this is how a library says that it lacks the target or can't describe a type.
    return undefined
  }
}

export const DRAFT_2020 = 'draft-2020-12'

/** Throws the library's error if it can write neither draft. */
export function inputSchemaOf(schema: StandardSchema, options?: object): JSONSchema | undefined {
  try {
    return convert(schema, { side: 'input', target: DRAFT_2020 }, options)
  } catch (error) {
    const older = jsonSchemaOf(schema, { side: 'input', target: 'draft-07' }, options)
    if (older === undefined) throw error
    return older
  }
}

/** The JSON Schemas that this package writes for a library are of its input, in one draft. */
export function canWrite({ side, target }: DocumentOptions): boolean {
  return side === 'input' && target === DRAFT_2020
}

/** Stands for the result of an async schema in a run that can't wait for it. */
export const NEVER_SETTLED: PromiseLike<Result> = new Promise(() => {})

export function missingFieldWarning(library: string, field: string, loss: string): string {
  return `This version of ${library} lacks ${field}, so ${loss}. Limit the size of bodies, and update strong-parameters`
}
