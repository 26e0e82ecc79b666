import { memoize } from '../data/memo'
import { ANY_KIND, BIGINT, DATE, LIST, OBJECT, OPEN, type Outline } from './outline'
import { readOutline } from './read-outline'
import type { JSONSchema, StandardSchema } from './standard'
import { arktype } from './vendors/arktype'
import { effect } from './vendors/effect'
import { joi } from './vendors/joi'
import { type Library, standard } from './vendors/library'
import { valibot } from './vendors/valibot'
import { yup } from './vendors/yup'
import { zod } from './vendors/zod'

const LIBRARIES: ReadonlyMap<string, (schema: StandardSchema) => Library> = new Map([
  ['arktype', arktype],
  ['effect', effect],
  ['joi', joi],
  ['strong-parameters', (schema: StandardSchema) => ({ ...standard(schema), strips: true })],
  ['valibot', valibot],
  ['yup', yup],
  ['zod', zod],
])

/** Input with no more values than this is never large, however many keys the schema requires. */
const FEW_VALUES = 200
/** How many issues a schema may build in one run. Only a hundred are used. */
const AFFORDABLE_ISSUES = 20_000

/** What a schema's JSON Schema tells. */
interface Description {
  readonly isDescribed: boolean
  /** `OPEN` for a schema without a JSON Schema. */
  readonly outline: Outline
  /** Somewhere it has several alternatives for an object or a list. */
  readonly hasUnions: boolean
  /** Somewhere it wants a date or a bigint, which JSON can only send as something else. */
  readonly hasNonJsonTypes: boolean
  /** Input with more values could cause more than `AFFORDABLE_ISSUES`. */
  readonly mostValues: number
}

/** What is known of one schema. Its JSON Schema is only asked for when it is needed. */
export class Profile {
  readonly vendor: string
  readonly library: Library
  /** The warnings that have been logged for it. */
  readonly warned = new Set<string>()
  /** Why its JSON Schema could not be made, once that has been tried. */
  failure: string | undefined
  #description: Description | undefined
  #movesKeys: boolean | undefined

  constructor(schema: StandardSchema) {
    this.vendor = schema['~standard'].vendor
    this.library = (LIBRARIES.get(this.vendor) ?? standard)(schema)
  }

  get description(): Description {
    this.#description ??= this.#describe()
    return this.#description
  }

  #describe(): Description {
    try {
      return describe(this.library.describe(), this.library)
    } catch (error) {
      this.failure = String(Object(error).message ?? error)
      return describe(undefined, this.library)
    }
  }

  get outline(): Outline {
    return this.description.outline
  }

  get movesKeys(): boolean {
    this.#movesKeys ??= this.library.movesKeys()
    return this.#movesKeys
  }

  /** Whether so many values could make the schema build too many issues. */
  isLarge(values: number): boolean {
    return values > FEW_VALUES && values > this.description.mostValues
  }
}

export const profileOf = memoize((schema: StandardSchema) => new Profile(schema))

function describe(jsonSchema: JSONSchema | undefined, library: Library): Description {
  const { root, all } = jsonSchema
    ? readOutline(jsonSchema, library.isOpenIfEmpty)
    : { root: OPEN, all: [] }
  const variants = all.flatMap((outline) => outline.variants)
  // One `{}` causes an issue for each required key. Without a JSON Schema, their number is a guess.
  const issuesPerValue = variants.reduce(
    (most, { required }) => Math.max(most, required.length),
    jsonSchema ? 4 : 20,
  )
  return {
    isDescribed: jsonSchema !== undefined,
    outline: root,
    hasUnions: all.some(
      (each) => each.variants.filter(({ kinds }) => kinds & (OBJECT | LIST)).length > 1,
    ),
    hasNonJsonTypes: variants.some(({ kinds }) => kinds !== ANY_KIND && kinds & (DATE | BIGINT)),
    mostValues: AFFORDABLE_ISSUES / issuesPerValue,
  }
}
