import type { JSONSchema, StandardResult, StandardSchema } from '../standard'

/** Whether one of the schemas with these ids has refused an object or a list of the input. */
export type HasRefused = (ids: readonly unknown[], value: unknown) => boolean

export type Copies = ReadonlyMap<unknown, unknown>

export type Verdict = StandardResult<unknown> & { readonly hasRefused?: HasRefused | undefined }

/** How to run one schema, and what is known of its habits beyond the standard. */
export interface Library {
  /**
   * Gives a promise if the schema is async, even where the caller can't wait for it. `copies` says
   * which part of `value` stands for each part of the input, if it is a copy.
   */
  run(value: unknown, canWait: boolean, copies?: Copies): Verdict | PromiseLike<Verdict>
  /** Like `run`, but stops before the issues are a flood. The verdict is the same. */
  readonly runBounded: Library['run'] | undefined
  readonly mayWait: boolean
  /** Its output never holds a key that its JSON Schema doesn't name, unless the app put it there. */
  readonly strips: boolean
  /** It builds its output anew, and shows the app's code no object or list of its input. */
  readonly isolates: boolean
  /** Its JSON Schema of "any object" is one with no properties. */
  readonly isOpenIfEmpty: boolean
  /** It accepts a list where it wants an object whose keys are all optional. */
  readonly takesListsForObjects: boolean
  /** Its JSON Schema, as `describe` gives it, marks every transform. */
  readonly marksTransforms: boolean
  /** Its verdicts may have a `hasRefused`. */
  readonly watchesBranches: boolean
  /** Whether the app's code gets objects with unnamed keys still in them, and may move those. */
  movesKeys(): boolean
  /** Its input's JSON Schema, as far as one can say it. */
  describe(): JSONSchema | undefined
}

/** A schema of which only the standard is known. */
export function standard(schema: StandardSchema): Library {
  return {
    run: (value) => schema['~standard'].validate(value),
    runBounded: undefined,
    mayWait: true,
    strips: false,
    isolates: false,
    isOpenIfEmpty: false,
    takesListsForObjects: false,
    marksTransforms: false,
    watchesBranches: false,
    movesKeys: () => false,
    describe: () => jsonSchemaOf(schema, 'input'),
  }
}

type Converter = (options: { target: string; libraryOptions?: object | undefined }) => JSONSchema

export function jsonSchemaOf(
  schema: StandardSchema,
  side: 'input' | 'output',
  libraryOptions?: object,
): JSONSchema | undefined {
  const { jsonSchema } = schema['~standard'] as { jsonSchema?: Record<typeof side, Converter> }
  for (const target of ['draft-2020-12', 'draft-07']) {
    try {
      return jsonSchema?.[side]({ target, libraryOptions })
    } catch {
      // By the standard, this is how a library says that it lacks the target or can't say the type.
    }
  }
  return undefined
}
