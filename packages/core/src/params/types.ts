import type { Flat } from '../filter/infer'
import type { Key } from '../input/keys'
import type { Scalar } from '../input/values'
import type { Params } from './params'

export type Unfiltered = Record<string, unknown>

/** The keys that a filter declared; none, before filtering. */
export type Declared<T> = string extends keyof T ? never : keyof T

/** The keys that can't be checked against `T`. */
export type Unchecked<T> = string extends keyof T ? Key : number | symbol

export type KeyOf<T> = Declared<T> | Unchecked<T>

/** A value as readers give it: objects are `Params`, also inside lists. */
export type View<V> = V extends Scalar | undefined
  ? V
  : V extends readonly (infer Item)[]
    ? View<Item>[]
    : V extends Unfiltered
      ? Params<V>
      : V

/** The plain data that an argument stands for. */
export type Plain<V> =
  V extends Params<infer T>
    ? T
    : V extends readonly (infer Item)[]
      ? Plain<Item>[]
      : V extends Unfiltered
        ? { -readonly [K in keyof V]: Plain<V[K]> }
        : V

export type Sliced<T, K> = string extends keyof T ? T : Flat<Pick<T, K & keyof T>>

export type Without<T, K> = string extends keyof T ? T : Flat<Omit<T, K & keyof T>>

/** Some of the keys may be gone. */
export type Thinned<T> = string extends keyof T ? T : Flat<Partial<T>>

export type Compacted<T> = string extends keyof T
  ? T
  : Flat<
      { [K in keyof T as null extends T[K] ? never : K]: T[K] } & {
        [K in keyof T as null extends T[K] ? K : never]?: Exclude<T[K], null>
      }
    >

type OptionalKeys<T> = {
  [K in keyof T]-?: undefined extends T[K] ? K : never
}[keyof T]

/** `Over` laid on `Under`. Where a key of `Over` may be absent, the one below may show. */
export type Merged<Under, Over> = string extends keyof Under | keyof Over
  ? Unfiltered
  : Flat<
      Omit<Under, keyof Over> &
        Omit<Over, OptionalKeys<Over> & keyof Under> & {
          [K in keyof Under as K extends OptionalKeys<Over> ? K : never]:
            | Under[K]
            | Exclude<Over[K & keyof Over], undefined>
        }
    >

export type Transformed<T, V> = { [K in keyof T]: Plain<V> }

export type Predicate<T> = (value: View<T[keyof T]>, key: string) => unknown

/** Decides a key that both sides of a merge have. */
export type Conflict = (old: unknown, incoming: unknown, key: string) => unknown

/** A function from old key to new, or a mapping that leaves the keys it lacks alone. */
export type KeyTransform =
  ((key: string) => Key) | Readonly<Record<string, Key>> | ReadonlyMap<Key, Key>
