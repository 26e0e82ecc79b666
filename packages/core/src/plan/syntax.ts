import type { Filter } from '../filter'
import type { UploadedFile } from '../input/uploaded-file'
import type { StandardSchema } from './standard'
import type { Wrapper } from './wrappers'

// `'' | (string & {})` and the tuple hint keep literals through `admin ? ['a', 'b'] : ['a']`.
type KeyLiteral = '' | (string & {}) | number | symbol

// A conditional between object literals gives each branch the other's keys, as `undefined`.
interface Fields {
  readonly [key: string | symbol]: ValueFilter | undefined
}

/**
 * One argument of `permit`, `expect` or `filter`: a key, an object of keys, a `Filter`, or a list.
 *
 * @example
 * const editable = ['name', { tags: [] }] as const satisfies FilterItem
 */
export type FilterItem = KeyLiteral | Fields | Filter<unknown> | readonly [] | readonly FilterItem[]

type TypeFilter =
  StringConstructor | NumberConstructor | BooleanConstructor | DateConstructor | typeof UploadedFile

/**
 * What may stand on the right-hand side of a key.
 *
 * @example
 * const paged = <const X extends ValueFilter>(item: X) => filter({ page: Number, item })
 */
export type ValueFilter = FilterItem | TypeFilter | StandardSchema | Wrapper

/** What a wrapper takes: any right-hand side but a bare key, which would be ambiguous. */
export type InnerFilter = Exclude<ValueFilter, KeyLiteral>
