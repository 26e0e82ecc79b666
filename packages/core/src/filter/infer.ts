import type { UploadedFile } from '../input/uploaded-file'
import type { Scalar } from '../input/values'
import type { Filter } from './filter'
import type { StandardSchema } from './standard'
import type { FilterItem } from './syntax'
import type { Wrapper } from './wrappers'

// A list of filters is read as a union of entries, grouped by key. Each key then has a union of
// declarations, which is how a key declared twice gets merged fields or alternatives.
// `Loose` is true under `params.permit`, where an object filter also takes a list of objects.

/**
 * The type that a `Filter` or a route declaration gives.
 *
 * @example
 * const user = filter({ name: required(String), age: Number })
 * type User = Infer<typeof user> // { name: string; age?: number }
 */
export type Infer<F extends Filter<unknown> | { readonly filter: Filter<unknown> }> =
  F extends Filter<infer T> ? T : F extends { readonly filter: Filter<infer T> } ? T : never

/**
 * What `{}` permits: an object whose leaves are scalars.
 *
 * @example
 * const prefs: ScalarTree = params.expect({ prefs: {} })
 */
export interface ScalarTree {
  [key: string]: Leaves
}

type Leaves = Scalar | Leaves[] | ScalarTree

/** The object that a union of filters gives. */
export type Shape<Filters, Loose extends boolean = false> = ObjectOf<Table<Entries<Filters>>, Loose>

export type Flat<T> = { [K in keyof T]: T[K] } & {}

interface Entry<Name, Declared> {
  name: Name
  declared: Declared
}

/** A field of a nested `Filter`, whose type is already worked out. */
interface Known<Value, IsRequired> {
  readonly '~known': Value
  readonly '~required': IsRequired
}

interface KnownFields<T> {
  readonly '~fields': T
}

type NameOf<K> = K extends string ? K : K extends number ? `${K}` : string

export type Entries<F> = F extends PropertyKey
  ? Entry<NameOf<F>, undefined>
  : F extends readonly unknown[]
    ? FilterItem extends F[number]
      ? Entry<string, Known<unknown, false>>
      : Entries<F[number]>
    : F extends Filter<infer T>
      ? KnownEntries<T>
      : F extends KnownFields<infer T>
        ? KnownEntries<T>
        : { [K in keyof F]-?: FieldEntry<NameOf<K>, F[K]> }[keyof F]

// A conditional between object literals gives each branch the other's keys, as `undefined`.
type FieldEntry<Name, D> = [D] extends [undefined] ? never : Entry<Name, Exclude<D, undefined>>

type KnownEntries<T> = {
  [K in keyof T]-?: Entry<
    NameOf<K>,
    Known<Exclude<T[K], undefined>, Partial<Pick<T, K>> extends Pick<T, K> ? false : true>
  >
}[keyof T]

export type Table<E> = {
  [X in E as X extends Entry<infer Name extends string, unknown> ? Name : never]: X extends Entry<
    unknown,
    infer Declared
  >
    ? Declared
    : never
}

type ObjectOf<T, Loose extends boolean> = Flat<
  { [K in keyof T as true extends IsRequired<T[K]> ? K : never]: ValueOf<T[K], Loose> } & {
    [K in keyof T as true extends IsRequired<T[K]> ? never : K]?: ValueOf<T[K], Loose>
  }
>

type IsRequired<D> =
  D extends Wrapper<infer Kind, infer Inner>
    ? Kind extends 'required'
      ? true
      : Kind extends 'nullable'
        ? IsRequired<Inner>
        : false
    : D extends Known<unknown, infer Required>
      ? Required
      : D extends Filter<unknown>
        ? false
        : D extends StandardSchema
          ? undefined extends SchemaOutput<D>
            ? false
            : true
          : false

/** Whether `Kind` is among the modifiers around a declaration. */
export type Has<D, Kind> =
  D extends Wrapper<infer Outer, infer Inner>
    ? Outer extends Kind
      ? true
      : Outer extends 'list' | 'record'
        ? false
        : Has<Inner, Kind>
    : false

export type SchemaOutput<S extends StandardSchema> = NotAny<
  NonNullable<S['~standard']['types']>['output']
>

type NotAny<T> = 0 extends 1 & T ? unknown : T

export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never

export type ValueOf<D, Loose extends boolean> =
  true extends Has<D, 'required'> ? PresentValue<D, Loose> : AnyValue<D, Loose>

export type PresentValue<D, Loose extends boolean> =
  true extends Has<D, 'nullable'> ? AnyValue<D, Loose> : Exclude<AnyValue<D, Loose>, null>

type AnyValue<D, Loose extends boolean> = Combine<Sort<D, false, IsUnion<D>>, Loose>

interface IsLeaf<Value> {
  leaf: Value
}
interface IsObject<Filters, Exact> {
  fields: Filters
  exact: Exact
}
interface IsRows<Filters> {
  rows: Filters
}
interface IsList<Item> {
  item: Item
}
interface IsRecord<Value> {
  value: Value
}

/** Sorts each declaration of a key by the shape that it permits. */
type Sort<D, Exact, Shared> = D extends undefined
  ? IsLeaf<Scalar>
  : D extends PropertyKey
    ? IsObject<D, Exact>
    : D extends readonly unknown[]
      ? SortList<D, Exact>
      : D extends Wrapper<infer Kind, infer Inner>
        ? SortWrapper<Kind, Inner, Shared>
        : D extends Known<infer Value, unknown>
          ? true extends Shared
            ? SortKnown<Value>
            : IsLeaf<Value>
          : D extends Filter<unknown>
            ? IsObject<D, true>
            : D extends StandardSchema
              ? IsLeaf<Exclude<SchemaOutput<D>, undefined>>
              : D extends abstract new (
                    ...args: never
                  ) => unknown
                ? IsLeaf<TypedValue<D>>
                : [keyof D] extends [never]
                  ? IsLeaf<ScalarTree>
                  : IsObject<D, Exact>

type SortList<D extends readonly unknown[], Exact> = [D[number]] extends [never]
  ? IsLeaf<Scalar[]>
  : [D[number]] extends [readonly unknown[]]
    ? D extends readonly [unknown, unknown, ...unknown[]]
      ? IsObject<D, Exact>
      : IsRows<D[number]>
    : IsObject<D, Exact>

type SortWrapper<Kind, Inner, Shared> = Kind extends 'list'
  ? Sort<Inner, true, false> extends IsObject<infer Filters, unknown>
    ? IsRows<Filters>
    : IsList<Inner>
  : Kind extends 'record'
    ? IsRecord<Inner>
    : Sort<Inner, true, Shared> | (Kind extends 'nullable' ? IsLeaf<null> : never)

type SortKnown<Value> = Value extends Scalar
  ? IsLeaf<Value>
  : Value extends readonly (infer Item)[]
    ? [Item] extends [Record<string, unknown>]
      ? IsRows<KnownFields<Item>>
      : IsLeaf<Value>
    : string extends keyof Value
      ? IsLeaf<Value>
      : Value extends Record<string, unknown>
        ? IsObject<KnownFields<Value>, true>
        : IsLeaf<Value>

type TypedValue<D> = D extends StringConstructor
  ? string
  : D extends NumberConstructor
    ? number
    : D extends BooleanConstructor
      ? boolean
      : D extends DateConstructor
        ? Date
        : UploadedFile

type Combine<Sorted, Loose extends boolean> =
  | Alone<Sorted, Loose>
  | MergedObject<Extract<Sorted, IsObject<unknown, unknown>>, Loose>
  | MergedRows<Extract<Sorted, IsRows<unknown>>, Loose>

type Alone<Sorted, Loose extends boolean> =
  Sorted extends IsLeaf<infer Value>
    ? Value
    : Sorted extends IsList<infer Item>
      ? ExactValue<Item, Loose>[]
      : Sorted extends IsRecord<infer Value>
        ? { [key: string]: ExactValue<Value, Loose> }
        : never

type ExactValue<D, Loose extends boolean> = ValueOf<
  Wrapper<true extends Has<D, 'required'> ? 'required' : 'optional', D>,
  Loose
>

type MergedObject<All extends IsObject<unknown, unknown>, Loose extends boolean> = [All] extends [
  never,
]
  ? never
  : [Loose, All['exact']] extends [true, false]
    ? OneOrMany<Shape<All['fields'], Loose>>
    : Shape<All['fields'], Loose>

type OneOrMany<T> = T extends unknown ? T | T[] | { [index: `${number}`]: T } : never

type MergedRows<All extends IsRows<unknown>, Loose extends boolean> = [All] extends [never]
  ? never
  : Shape<All['rows'], Loose>[]
