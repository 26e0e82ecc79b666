import { own } from '../data/keys'
import { isPlainObject } from '../data/values'
import { nearMiss } from '../format'
import {
  HAS_FALLBACK,
  KEY_FLAGS,
  KEY_LIMITS,
  kindsIn,
  PREPROCESSED,
  patternOf,
  READS_TEXT,
  rulesIn,
  SOURCES,
  TRANSFORMED,
  unescapeStep,
  valuesIn,
} from './keywords'
import { ANY_KIND, OPEN, type Outline, outlineOf, type Variant } from './outline'
import type { JSONSchema } from './standard'

/** One alternative: the JSON Schemas that a value must all fit, with `$ref` and `allOf` expanded. */
type Terms = readonly JSONSchema[]

const ANYTHING: JSONSchema = {}

/**
 * Turns a JSON Schema into an outline. `all` has it and every outline below it. With
 * `isOpenIfEmpty`, an object with empty `properties` takes any key rather than none.
 */
export function readOutline(
  schema: JSONSchema,
  isOpenIfEmpty = false,
): { root: Outline; all: readonly Outline[] } {
  const reader = new OutlineReader(schema, isOpenIfEmpty)
  return { root: reader.read([schema]), all: [...reader.outlines.values()] }
}

class OutlineReader {
  readonly outlines = new Map<string, Outline>()
  readonly #root: JSONSchema
  readonly #ids = new Map<unknown, number>()
  readonly #isOpenIfEmpty: boolean

  constructor(root: JSONSchema, isOpenIfEmpty: boolean) {
    this.#root = root
    this.#isOpenIfEmpty = isOpenIfEmpty
  }

  /** The outline of a value that must fit all of these schemas. */
  read(schemas: readonly unknown[]): Outline {
    if (schemas.every(isEmptySchema)) return OPEN
    const name = [...new Set(schemas.map((schema) => this.#idOf(schema)))].sort().join()
    const known = this.outlines.get(name)
    if (known !== undefined) return known
    // Noted before it is filled, so that a recursive schema finds it.
    const outline = outlineOf([])
    this.outlines.set(name, outline)
    const alternatives = product([...new Set(schemas)].map((schema) => this.#expand(schema, [])))
    return Object.assign(outline, outlineOf(alternatives.map((terms) => this.#variant(terms))))
  }

  #idOf(schema: unknown): number {
    if (!this.#ids.has(schema)) this.#ids.set(schema, this.#ids.size)
    return this.#ids.get(schema) as number
  }

  /** The alternatives of a schema. `outer` holds those being expanded, to end a cycle. */
  #expand(schema: unknown, outer: readonly unknown[]): Terms[] {
    if (schema === false || outer.includes(schema)) return []
    if (!isPlainObject(schema)) return [[ANYTHING]]
    const expand = (inner: unknown): Terms[] => this.#expand(inner, [...outer, schema])
    const factors = listAt(schema, 'allOf').map(expand)
    if (Object.hasOwn(schema, '$ref')) factors.push(expand(this.#target(schema.$ref)))
    for (const keyword of ['anyOf', 'oneOf']) {
      if (Object.hasOwn(schema, keyword)) factors.push(listAt(schema, keyword).flatMap(expand))
    }
    return product([[[schema]], ...factors])
  }

  #target(reference: unknown): unknown {
    if (typeof reference !== 'string' || !/^#(?:\/|$)/.test(reference)) return undefined
    let found: unknown = this.#root
    for (const step of reference.split('/').slice(1)) {
      const key = unescapeStep(step)
      // Libraries differ in whether they percent-encode a name.
      found = own(Object(found), key) ?? own(Object(found), decodeURIComponent(key))
    }
    return found
  }

  #variant(terms: Terms): Variant {
    const required = [...new Set(terms.flatMap((term) => listAt(term, 'required').map(String)))]
    const names = new Set(terms.flatMap((term) => Object.keys(mapAt(term, 'properties'))))
    const keys = [...names].filter((key) => key !== '__proto__')
    const fields = keys.map((key) => this.read(terms.flatMap((term) => schemasAt(term, key))))
    const patterns = terms.flatMap((term) => this.#patterns(term))
    const rest = this.#rest(terms, keys.length + patterns.length)
    const firstItems = terms.map(firstItemsIn).find((items) => items.length > 0) ?? []
    let choices: ReturnType<Variant['choices']> | undefined
    return {
      origin: terms.at(-1),
      sources: terms.flatMap((term) => listAt(term, SOURCES)),
      kinds: terms.reduce((kinds, term) => kinds & kindsIn(term), ANY_KIND),
      values: terms.map(valuesIn).find((values) => values !== undefined),
      rules: terms.flatMap(rulesIn),
      isPreprocessed: terms.some((term) => own(term, PREPROCESSED) === true),
      isTransformed: terms.some((term) => own(term, TRANSFORMED) === true),
      hasFallback: terms.some((term) => own(term, HAS_FALLBACK) === true),
      readsText: terms.some((term) => own(term, READS_TEXT) === true),
      properties: new Map(keys.map((key, at) => [key, fields[at] as Outline])),
      keys,
      fields,
      required,
      choices() {
        choices ??= choicesAmong(keys, fields)
        return choices
      },
      patterns,
      rest,
      isStrict: rest === undefined && terms.some((term) => restIn(term) === false),
      hint: (key) => nearMiss(key, keys),
      firstItems: firstItems.map((item) => this.read([item])),
      items: this.read(terms.flatMap((term) => laterItemsIn(term) ?? [])),
    }
  }

  #patterns(term: JSONSchema): Variant['patterns'] {
    return Object.entries(mapAt(term, 'patternProperties')).flatMap(([source, schema]) => {
      const pattern = patternOf(source, String(own(Object(schema), KEY_FLAGS) ?? ''))
      if (pattern === undefined) return []
      const limits = mapAt(Object(schema), KEY_LIMITS)
      const least = Number(own(limits, 'minLength') ?? 0)
      const most = Number(own(limits, 'maxLength') ?? Infinity)
      const matches = (key: string): boolean =>
        key.length >= least && key.length <= most && pattern.test(key)
      return [[matches, this.read([schema])] as const]
    })
  }

  /** JSON Schema leaves an object open unless told otherwise. Here, naming keys closes it. */
  #rest(terms: Terms, named: number): Outline | undefined {
    const rests = terms.map(restIn).filter((rest) => rest !== undefined)
    const open = rests.filter((rest) => rest !== false)
    if (open.length > 0) return this.read(open)
    if (rests.length > 0) return undefined
    if (terms.some(isEmptySchema)) return OPEN
    const isListed = !this.#isOpenIfEmpty && terms.some((term) => own(term, 'properties'))
    return named > 0 || isListed ? undefined : OPEN
  }
}

function choicesAmong(keys: readonly string[], fields: readonly Outline[]): [string, unknown[]][] {
  return fields.flatMap(({ variants }, at): [string, unknown[]][] => {
    const isChoice = variants.every(
      (each) => each.values && !each.isPreprocessed && !each.hasFallback,
    )
    return isChoice ? [[keys[at] as string, variants.flatMap(({ values }) => values)]] : []
  })
}

/** Every way to take one alternative from each factor. */
function product(factors: readonly Terms[][]): Terms[] {
  return factors.reduce<Terms[]>(
    (ways, factor) => ways.flatMap((way) => factor.map((terms) => [...way, ...terms])),
    [[]],
  )
}

function isEmptySchema(schema: unknown): boolean {
  return schema !== false && Object.keys(Object(schema)).every((keyword) => keyword === '$schema')
}

export function listAt(schema: JSONSchema, keyword: string): readonly unknown[] {
  const list = own(schema, keyword)
  return Array.isArray(list) ? list : []
}

export function mapAt(schema: JSONSchema, keyword: string): JSONSchema {
  return Object(own(schema, keyword))
}

function restIn(term: JSONSchema): unknown {
  return own(term, 'additionalProperties') ?? own(term, 'unevaluatedProperties')
}

function schemasAt(term: JSONSchema, key: string): unknown[] {
  const schema = own(mapAt(term, 'properties'), key) ?? (restIn(term) || undefined)
  return schema === undefined ? [] : [schema]
}

// Before draft 2020-12, a tuple was a list under `items`.
export function firstItemsIn(term: JSONSchema): readonly unknown[] {
  return listAt(term, Object.hasOwn(term, 'prefixItems') ? 'prefixItems' : 'items')
}

export function laterItemsIn(term: JSONSchema): unknown {
  return own(term, Array.isArray(own(term, 'items')) ? 'additionalItems' : 'items')
}
