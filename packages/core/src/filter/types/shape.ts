import type { Key } from '../../data/keys'
import type { Scalar } from '../../data/values'
import type { Filter } from '../filter'
import type { Entries } from './entries'
import type { ObjectOf } from './values'

/**
 * The type that a `Filter` or a route declaration gives.
 *
 * @example
 * const user = filter({ name: required(String), age: Number })
 * type User = Infer<typeof user> // { name: string; age?: number }
 */
export type Infer<
  F extends
    | Filter<unknown>
    | { readonly filter: Filter<unknown> }
    | { from(request: object): unknown },
> =
  F extends Filter<infer T>
    ? T
    : F extends { readonly filter: Filter<infer T> }
      ? T
      : F extends { from(request: object): infer T }
        ? T
        : never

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

/**
 * The object that filters give. They come as a tuple, or as a union of which every member applies.
 * `Loose` is true under `params.permit`, where an object filter also takes a list of objects.
 *
 * @example
 * type User = Shape<['name', { tags: [] }]> // { name?: Scalar; tags?: Scalar[] }
 */
export type Shape<Filters, Loose extends boolean = false> = ObjectOf<
  Entries<Extract<Filters, readonly unknown[]>> | EntriesOfEach<Filters>,
  Loose
>

type EntriesOfEach<F> = F extends readonly unknown[] ? never : Entries<F>

/** Makes an editor show the properties instead of the types that they came from. */
export type Flat<T> = { [K in keyof T]: T[K] } & {}

export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never

// The types of a Filter's `pick`, `omit` and `partial`. Each is a mapped type, as `Flat` is, so
// that an editor shows the properties.

/** A root key of `T`. A filter whose keys are unknown takes any. */
export type RootKey<T> = unknown extends T ? Key : keyof T | AsNumber<keyof T>

type AsNumber<K> = K extends `${infer N extends number}` ? N : never

type NameOf<K> = K extends number ? `${K}` : K

/** The keys that are named whichever way a conditional goes. A list may be empty, and has none. */
type Sure<Keys extends readonly unknown[]> = {
  [I in keyof Keys]: I extends `${number}`
    ? true extends IsUnion<Keys[I]>
      ? never
      : Keys[I]
    : never
}[number]

type Only<T, Keys> = { [K in keyof T as K extends Keys | NameOf<Keys> ? K : never]: T[K] }

export type Picked<T, Keys extends readonly unknown[]> = unknown extends T
  ? unknown
  : string extends keyof T
    ? { [K in keyof T]: T[K] }
    : Flat<Only<T, Sure<Keys>> & Partial<Only<T, Exclude<Keys[number], Sure<Keys>>>>>

export type Omitted<T, Keys> = unknown extends T
  ? unknown
  : { [K in keyof T as K extends Keys | NameOf<Keys> ? never : K]: T[K] }

export type Partly<T> = unknown extends T ? unknown : { [K in keyof T]?: T[K] }
