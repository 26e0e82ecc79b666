import { own } from '../data/keys'
import { isDate } from '../data/platform'
import { UploadedFile } from '../data/uploaded-file'
import { isPlainObject } from '../data/values'
import {
  ANY_KIND,
  BIGINT,
  BOOLEAN,
  DATE,
  LIST,
  NULL,
  NUMBER,
  OBJECT,
  OTHER,
  STRING,
} from './outline'
import type { JSONSchema } from './standard'

// Reads the JSON Schema keywords about a value itself: its type, allowed values and limits.

/** How to describe each type that JSON Schema lacks. */
export type SpecialTypes = Readonly<Record<'date' | 'bigint' | 'file' | 'other', JSONSchema>>

/** Type names of this package's own, for a JSON Schema that is read into an outline. */
export const OUTLINE_TYPES: SpecialTypes = {
  date: { type: 'date' },
  bigint: { type: 'bigint' },
  file: { type: 'other' },
  other: { type: 'other' },
}

/** The type of a schema that checks `instanceof`. */
export function typeOfClass(made: unknown): keyof SpecialTypes {
  if (made === UploadedFile) return 'file'
  return made === Date ? 'date' : 'other'
}

// Keywords of this package's own, which vendors/ adds. `Variant` says what each means.
export const PREPROCESSED = 'x-preprocessed'
export const TRANSFORMED = 'x-transformed'
export const SOURCES = 'x-sources'
export const HAS_FALLBACK = 'x-has-fallback'
export const READS_TEXT = 'x-reads-text'
/** On a schema in `patternProperties`: the flags of its pattern. */
export const KEY_FLAGS = 'x-key-flags'
/** On a schema in `patternProperties`: the `minLength` and `maxLength` of its keys. */
export const KEY_LIMITS = 'x-key-limits'

const KINDS: ReadonlyMap<unknown, number> = new Map([
  ['string', STRING],
  ['number', NUMBER],
  ['integer', NUMBER],
  ['boolean', BOOLEAN],
  ['null', NULL],
  ['array', LIST],
  ['object', OBJECT],
  ['date', DATE],
  ['bigint', BIGINT],
])

export function kindBit(value: unknown): number {
  if (typeof value === 'string') return STRING
  if (typeof value === 'number') return NUMBER
  if (typeof value === 'boolean') return BOOLEAN
  if (typeof value === 'bigint') return BIGINT
  if (value === null) return NULL
  if (Array.isArray(value)) return LIST
  if (isPlainObject(value)) return OBJECT
  return isDate(value) ? DATE : OTHER
}

export function kindsIn(schema: JSONSchema): number {
  const not = own(schema, 'not')
  if (isPlainObject(not) && Object.keys(not).length === 0) return 0
  if (own(schema, 'format') === 'binary') return STRING | OTHER
  const bits =
    valuesIn(schema)?.map(kindBit) ??
    [own(schema, 'type') ?? []].flat().map((type) => KINDS.get(type) ?? OTHER)
  return bits.reduce((kinds, bit) => kinds | bit, 0) || ANY_KIND
}

export function valuesIn(schema: JSONSchema): readonly unknown[] | undefined {
  const values = Object.hasOwn(schema, 'const') ? [schema.const] : own(schema, 'enum')
  const isComparable = (value: unknown): boolean => typeof value !== 'object' || value === null
  return Array.isArray(values) && values.every(isComparable) ? values : undefined
}

type Rule = (value: unknown) => boolean

const LIMITS: Readonly<Record<string, (limit: number) => Rule>> = {
  minLength: (limit) => (value) => typeof value !== 'string' || value.length >= limit,
  // A code point may take two units.
  maxLength: (limit) => (value) =>
    typeof value !== 'string' ||
    value.length <= limit ||
    (value.length <= limit * 2 && [...value].length <= limit),
  minimum: (limit) => (value) => typeof value !== 'number' || value >= limit,
  maximum: (limit) => (value) => typeof value !== 'number' || value <= limit,
  exclusiveMinimum: (limit) => (value) => typeof value !== 'number' || value > limit,
  exclusiveMaximum: (limit) => (value) => typeof value !== 'number' || value < limit,
  minItems: (limit) => (value) => !Array.isArray(value) || value.length >= limit,
  maxItems: (limit) => (value) => !Array.isArray(value) || value.length <= limit,
}

/** The rules may pass a value that the schema refuses, but should not fail one that it takes. */
export function rulesIn(schema: JSONSchema): Rule[] {
  const rules: Rule[] = []
  for (const [keyword, ruleFor] of Object.entries(LIMITS)) {
    const limit = own(schema, keyword)
    if (typeof limit === 'number') rules.push(ruleFor(limit))
  }
  const types = [own(schema, 'type')].flat()
  if (types.includes('integer') && !types.includes('number')) {
    rules.push((value) => typeof value !== 'number' || Number.isInteger(value))
  }
  if (Object.hasOwn(schema, 'format')) rules.push((value) => value !== '')
  // A pattern has lost its flags, so it is also tried with those that make it take more.
  const patterns = ['', 'ims'].flatMap((flags) => patternOf(own(schema, 'pattern'), flags) ?? [])
  if (patterns.length > 0) {
    rules.push((value) => typeof value !== 'string' || patterns.some((each) => each.test(value)))
  }
  return rules
}

export function patternOf(source: unknown, flags = ''): RegExp | undefined {
  if (typeof source !== 'string') return undefined
  for (const unicode of ['u', '']) {
    try {
      return new RegExp(source, flags + unicode)
    } catch {
      // JSON Schema asks for `u`, but libraries pass on patterns that were written without it.
    }
  }
  return undefined
}

/** The key that one step of a `$ref` stands for. */
export function unescapeStep(step: string): string {
  return step.replaceAll('~1', '/').replaceAll('~0', '~')
}
