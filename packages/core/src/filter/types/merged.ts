import type { Flat, IsUnion } from './utility'

// The type of a `choose`: one object with the keys of every choice. Each choice's type travels in
// a tuple of its own, so that a union within one choice is not taken for several choices.

/** A key is required only if every member of `T` requires it. */
export type Merged<T> = Merge<T extends unknown ? [T] : never>

type Merge<Each extends [unknown]> =
  true extends AreSeveral<Each>
    ? true extends HasAlternatives<Each>
      ? Each[0]
      : Others<Each[0]> | MergeObjects<Objects<Each[0]>> | MergeLists<Lists<Each[0]>>
    : Each[0]

/** By identity, as objects that differ only in optional keys are assignable to each other. */
type AreSeveral<Each, All = Each> = Each extends unknown
  ? (<G>() => G extends Each ? 1 : 2) extends <G>() => G extends All ? 1 : 2
    ? false
    : true
  : never

/** Merging the objects of an `either` would leave no way to tell them apart. */
type HasAlternatives<Each> = Each extends [infer T] ? IsUnion<Objects<T>> : never

/** Objects of named fields: not a record, nor a date, a file or anything else with methods. */
type Objects<T> = T extends object
  ? string extends keyof T
    ? never
    : T extends Record<string, unknown>
      ? T
      : [Methods<T>] extends [never]
        ? T
        : never
  : never

type Methods<T> = keyof { [K in keyof T as T[K] extends CallableFunction ? K : never]: unknown }

/** Not tuples. */
type Lists<T> = T extends (infer Item)[] ? (Item[] extends T ? T : never) : never

type Others<T> = T extends unknown ? ([Objects<T> | Lists<T>] extends [never] ? T : never) : never

type MergeLists<T> = [T] extends [never]
  ? never
  : Merge<T extends (infer Item)[] ? [Item] : never>[]

type MergeObjects<T> = [T] extends [never]
  ? never
  : Flat<
      { [K in Exclude<KeysOf<T>, OptionalKeys<T>>]: Merge<ValuesAt<T, K>> } & {
        [K in OptionalKeys<T>]?: Merge<ValuesAt<T, K>>
      }
    >

export type KeysOf<T> = T extends unknown ? keyof T : never

type OptionalKeys<T, All = KeysOf<T>> = All extends keyof T
  ? T extends Record<All, unknown>
    ? never
    : All
  : All & PropertyKey

type ValuesAt<T, K> = T extends unknown ? (K extends keyof T ? [Required<T>[K]] : never) : never
