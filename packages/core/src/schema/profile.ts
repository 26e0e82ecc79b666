import { perNode } from '../data/memo'
import { OPEN, type Outline } from './outline'
import { OutlineReader } from './read-outline'
import type { Scan } from './scan'
import type { StandardSchema } from './standard'
import { arktype } from './vendors/arktype'
import { type Library, standard } from './vendors/library'
import { valibot } from './vendors/valibot'
import { zod } from './vendors/zod'

const LIBRARIES: ReadonlyMap<string, (schema: StandardSchema) => Library> = new Map([
  ['zod', zod],
  ['valibot', valibot],
  ['arktype', arktype],
])

/** Input of no more values than this is run as it is, however wide the schema. */
const FEW_VALUES = 200
/** How many issues a schema may come to build, of which a hundred are used. */
const AFFORDABLE_ISSUES = 20_000

/** What is known of one schema. Its JSON Schema is only asked for when it is needed. */
export class Profile {
  readonly library: Library
  #outline: Outline | undefined
  #mostValues = AFFORDABLE_ISSUES / 20
  #movesKeys: boolean | undefined
  #hasUnions = false

  constructor(schema: StandardSchema) {
    this.library = (LIBRARIES.get(schema['~standard'].vendor) ?? standard)(schema)
  }

  /** `OPEN` for a schema without a JSON Schema. */
  get outline(): Outline {
    this.#outline ??= this.#read()
    return this.#outline
  }

  get movesKeys(): boolean {
    this.#movesKeys ??= this.library.movesKeys()
    return this.#movesKeys
  }

  /** Whether unnamed keys must be removed from the output, or it must tell which branch was taken. */
  get needsOutput(): boolean {
    return this.library.strips ? this.#hasUnions : !this.movesKeys
  }

  /** Looks over data for a whole schema, and says whether it is clean. */
  scan(scan: Scan, value: unknown, room: number): boolean {
    return scan.isClean(value, this.outline, room)
  }

  /** Whether so many values could make the schema build a flood of issues. */
  isLarge(values: number): boolean {
    if (values <= FEW_VALUES) return false
    this.#outline ??= this.#read()
    return values > this.#mostValues
  }

  #read(): Outline {
    const described = this.library.describe()
    if (described === undefined) return OPEN
    const reader = new OutlineReader(described, this.library.isOpenIfEmpty)
    const outline = reader.read()
    this.#mostValues = AFFORDABLE_ISSUES / Math.max(4, reader.widest)
    this.#hasUnions = reader.hasUnions
    return outline
  }
}

export const profileOf = perNode((schema: StandardSchema) => new Profile(schema))
