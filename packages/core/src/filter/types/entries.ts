import type { Filter } from '../filter'
import type { FilterItem } from '../plan/syntax'
import type { IsUnion } from './utility'

// Reads filters as one entry for each time a key is declared. In a union of entries all apply, and
// those of one key are merged. In a union of filters only one applies: `admin ? a : b`.

/** `Declared` is the right-hand side, or `undefined` for a bare key. */
export interface Entry<Name extends string = string, Declared = unknown> {
  name: Name
  declared: Declared
}

/** The right-hand side in a branch of a conditional that leaves the key out. */
export interface Undeclared {
  readonly '~undeclared': true
}

/** A field of a nested `Filter`, of which only the type is left. */
export interface Known<Value, IsRequired> {
  readonly '~known': Value
  readonly '~required': IsRequired
}

/** A `Filter` that is not of a whole schema. */
export type OfFields = Filter<unknown> & { readonly '~whole'?: undefined }

/**
 * Groups entries by key. A key that is only a `string` may be any of the others. The entries lose
 * their names, so that the compiler works out `required(String)` once, and not for each key.
 */
export type Table<E extends Entry> = {
  [X in E as X['name']]: string extends X['name']
    ? Entry<string, E['declared'] | Undeclared>
    : Unnamed<X>
}

type Unnamed<E extends Entry> = E extends unknown ? Entry<string, E['declared']> : never

export type Entries<F> = unknown extends F
  ? Entry
  : true extends IsUnion<F>
    ? Chosen<BranchEntries<F>, BranchTables<F>>
    : BranchEntries<F>

type BranchEntries<F> = F extends PropertyKey
  ? Entry<NameOf<F>, undefined>
  : F extends readonly unknown[]
    ? ListEntries<F>
    : F extends Filter<infer T>
      ? KnownEntries<T>
      : F extends Undeclared | undefined
        ? never
        : FieldEntries<F>

/** A symbol's description is no part of its type. */
type NameOf<K> = K extends string ? K : K extends number ? `${K}` : string

type ListEntries<F extends readonly unknown[]> = FilterItem[] extends F
  ? Entry
  : { [I in keyof F]: Entries<F[I] | UnlessFixed<I>> } extends readonly (infer E)[]
    ? AsEntries<E>
    : never

/** An array may be empty, so only a fixed position of a tuple is sure to be there. */
type UnlessFixed<I> = I extends `${number}` ? never : Undeclared

type FieldEntries<F> = ValuesOf<{ [K in keyof F]-?: FieldEntry<NameOf<K>, F[K]> }>

type FieldEntry<Name extends string, D> = unknown extends D
  ? Entry<Name>
  : [D] extends [undefined]
    ? never
    : Entry<Name, OrUndeclared<D>>

type OrUndeclared<D> = D extends undefined ? Undeclared : D

type KnownEntries<T> = unknown extends T
  ? Entry
  : ValuesOf<{
      [K in keyof T]-?: Entry<
        NameOf<K>,
        Known<Exclude<T[K], undefined>, Partial<Pick<T, K>> extends Pick<T, K> ? false : true>
      >
    }>

/** An index signature hides the named keys from `keyof`. */
type ValuesOf<T> = AsEntries<T[keyof T] | (string extends keyof T ? NamedValues<T> : never)>

type NamedValues<
  T,
  Named = { [K in keyof T as string extends K ? never : K]: T[K] },
> = Named[keyof Named]

export type AsEntries<E> = E extends Entry ? E : never

type BranchTables<F> = F extends unknown ? Table<AsEntries<BranchEntries<F>>> : never

/** One entry for each key of any branch, with what every branch says of it. */
type Chosen<E, Tables> = E extends Entry ? Entry<E['name'], DeclaredIn<Tables, E['name']>> : never

type DeclaredIn<T, Name> = T extends unknown
  ? Name extends keyof T
    ? AsEntries<T[Name]>['declared']
    : Undeclared
  : never
