import type { UploadedFile } from '../../data/uploaded-file'
import type { Options } from '../../options/options'
import type { StandardSchema } from '../../schema/standard'
import type { Filter } from '../filter'
import type { Wrapper } from './wrapper'

// `'' | (string & {})` and the tuple hint keep literals through `admin ? ['a', 'b'] : ['a']`.
type KeyLiteral = '' | (string & {}) | number | symbol

type ListAdvice =
  'for a list, write list(String) or list({ sku: String }), not [String] or [{ sku: String }]'

// The compiler's error about brackets that fit nothing ends with this type, and so with the advice.
interface Fields<_Advice = ListAdvice> {
  // A conditional between object literals gives each branch the other's keys, as `undefined`.
  readonly [key: string | symbol]: ValueFilter | undefined
}

/**
 * One argument of `permit`, `expect` or `filter`: a key, an object of keys, a `Filter`, or a list.
 *
 * @example
 * const editable = ['name', { tags: [] }] as const satisfies FilterItem
 */
export type FilterItem = KeyLiteral | Fields | FieldsFilter | readonly [] | readonly FilterItem[]

type FieldsFilter = Filter<unknown> & { readonly '~whole'?: undefined }

/**
 * A `Filter` of one whole schema. It can be a key's value, but has no fields to spread or pick.
 *
 * @example
 * const user: SchemaFilter<{ name: string }> = filter(z.object({ name: z.string() }))
 */
export interface SchemaFilter<out T = unknown> extends Filter<T> {
  /** For the types alone. */
  readonly '~whole': true
  /** A copy with these options. */
  with(options: Options): SchemaFilter<T>
  /** Use the schema's own method. */
  readonly pick: never
  /** Use the schema's own method. */
  readonly omit: never
  /** Use the schema's own method. */
  readonly partial: never
}

/** What `filter` takes whole. A `Filter` of fields is a schema too, but gives its fields. */
export type WholeSchema<Output = unknown> =
  (StandardSchema<Output> & { readonly '~filter'?: undefined }) | SchemaFilter<Output>

/**
 * The arguments of a declaration by part: filters, or one whole schema, or one wrapper.
 *
 * @example
 * declare function body<const Filters extends PartFilters>(...filters: Filters): PartShape<Filters>
 */
export type PartFilters = readonly FilterItem[] | readonly [WholePart]

export type WholePart = StandardSchema | Wrapper<PartKind>

// Only a body takes a `jsonField`, which is checked when it is declared.
type PartKind = 'list' | 'record' | 'required' | 'either' | 'pipe' | 'jsonField'

type TypeFilter =
  StringConstructor | NumberConstructor | BooleanConstructor | DateConstructor | typeof UploadedFile

/**
 * What may stand on the right-hand side of a key.
 *
 * @example
 * const paged = <const X extends ValueFilter>(item: X) => filter({ page: Number, item })
 */
export type ValueFilter =
  KeyLiteral | Fields | FieldsFilter | Brackets | TypeFilter | StandardSchema | Wrapper

/**
 * Brackets under a key hold an object's keys, as in Rails. `[{ sku: String }]` would therefore be
 * one object, but is far more often meant as a list, so it is left out.
 */
type Brackets =
  | readonly []
  | readonly [
      KeyLiteral | FieldsFilter | readonly FilterItem[] | RailsFields | Unspecified,
      ...FilterItem[],
    ]
  | readonly [FilterItem, FilterItem, ...FilterItem[]]
  | (readonly FilterItem[] & { readonly 0?: never })

/** An object of keys that Rails could have written. */
interface RailsFields {
  readonly [key: string | symbol]: KeyLiteral | RailsFields | readonly FilterItem[] | undefined
}

/** Only a type that names no keys fits this, as `Fields` itself does. Nothing is known against it. */
interface Unspecified {
  readonly '~unspecified'?: never
}

/** What a wrapper takes: any right-hand side but a bare key, which would be ambiguous. */
export type InnerFilter = Exclude<ValueFilter, KeyLiteral>

/** One argument of `params.permit`, where `[{ sku: String }]` does take a list, as well as one object. */
export type LooseItem = FilterItem | LooseFields | readonly LooseItem[]

interface LooseFields<_Advice = ListAdvice> {
  readonly [key: string | symbol]: ValueFilter | LooseItem | undefined
}
