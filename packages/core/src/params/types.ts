import type { Key } from '../data/keys'
import type { Scalar } from '../data/values'
import type { Flat, IsUnion } from '../filter/types/utility'
import type { Params } from './params'

// `T extends infer U` hides a type's use of `T` from the compiler's variance check, which leaves
// `Params` covariant: a typed one can go wherever a plain `Params` is taken.
// `Record<string, unknown>` has no alias, because users' declaration files couldn't name one.

/** The keys that a filter declared; none, before filtering. */
export type Declared<T> = T extends infer U ? (string extends keyof U ? never : keyof U) : never

/** The keys that can't be checked against `T`. */
export type Unchecked<T> = T extends infer U
  ? string extends keyof U
    ? Key
    : number | symbol
  : never

export type KeyOf<T> = Declared<T> | Unchecked<T>

export type KeyPath<T> = T extends infer U
  ? string extends keyof U
    ? Key[]
    : [KeyOf<U>, ...Key[]]
  : never

/** Also true of `any`, which must not spread to a result. */
type IsUnknown<V> = unknown extends V ? true : false

/** Types can't tell a class from an interface, so what has methods counts as a class. */
type IsData<V> = V extends Scalar | ((...args: never) => unknown)
  ? false
  : V extends Record<string, unknown>
    ? true
    : V extends object
      ? true extends { [K in keyof V]: IsMethod<V[K]> }[keyof V]
        ? false
        : true
      : false

type IsMethod<V> =
  IsUnknown<V> extends true ? false : [V] extends [(...args: never) => unknown] ? true : false

/** A value as readers give it: objects are `Params`, also inside lists. */
export type View<V> = V extends readonly (infer Item)[]
  ? V extends Item
    ? unknown[] // A list that may hold itself would be `any` in a declaration file.
    : View<Item>[]
  : IsData<V> extends true
    ? Params<V extends Record<string, unknown> ? V : Flat<V>>
    : V

/** The plain data that an argument stands for. */
export type Plain<V> =
  IsUnknown<V> extends true
    ? unknown
    : V extends Params<infer T>
      ? T
      : V extends readonly (infer Item)[]
        ? Plain<Item>[]
        : IsData<V> extends true
          ? { -readonly [K in keyof V]: Plain<V[K]> }
          : V

/** Any root value. A key that is there never holds `undefined`. */
export type Value<T> = T extends infer U ? Exclude<U[keyof U], undefined> : never

export type ValueView<T> = T extends infer U ? View<Value<U>> : never

/** The keys of `T` that `K` may stand for. A symbol's name is beyond the types. */
type Named<T, K> = unknown extends K
  ? keyof T
  : K extends symbol
    ? keyof T
    : number extends K
      ? keyof T
      : Extract<keyof T, K | `${K & number}`>

type IsLiteral<K> = true extends IsUnknown<K> | IsUnion<K>
  ? false
  : K extends symbol
    ? false
    : number extends K
      ? false
      : true

/** The keys of `T` that are surely among `Keys`; a variable or a spread list promises none. */
type Surely<T, Keys> = Keys extends readonly [infer First, ...infer Rest]
  ? (IsLiteral<First> extends true ? Named<T, First> : never) | Surely<T, Rest>
  : never

type Maybe<T, Keys extends readonly unknown[]> = Exclude<Named<T, Keys[number]>, Surely<T, Keys>>

/** What `get` gives for a key. */
export type Held<T, K> = T extends infer U
  ? string extends keyof U
    ? View<U[keyof U]> | undefined
    : unknown extends K
      ? unknown
      : K extends keyof U
        ? View<U[K]>
        : unknown
  : never

/** What `set` takes for a key. */
export type Settable<T, K> = T extends infer U ? U[K & keyof U] | Held<U, K> : never

export type Fetched<T, K> = T extends infer U ? Exclude<Held<U, K>, undefined> : never

/** What `require` gives: `Params`, unless a filter has settled that it is something else. */
export type Present<T, K> = T extends infer U ? Settled<Exclude<Fetched<U, K>, null>> : never

type Settled<V> = unknown extends V
  ? Params
  : [V] extends [Params]
    ? V
    : [Extract<V, Params>] extends [never]
      ? V
      : Params

export type Sliced<T, Keys extends readonly unknown[]> = T extends infer U
  ? string extends keyof U
    ? U
    : Flat<Pick<U, Surely<U, Keys> & keyof U> & Partial<Pick<U, Maybe<U, Keys> & keyof U>>>
  : never

export type Without<T, Keys extends readonly unknown[]> = T extends infer U
  ? string extends keyof U
    ? U
    : Flat<Omit<U, Named<U, Keys[number]>> & Partial<Pick<U, Maybe<U, Keys> & keyof U>>>
  : never

/** Some of the keys may be gone. */
export type Thinned<T> = T extends infer U ? (string extends keyof U ? U : Flat<Partial<U>>) : never

export type Compacted<T> = T extends infer U
  ? string extends keyof U
    ? U
    : Flat<
        { [K in keyof U as null extends U[K] ? never : K]: U[K] } & {
          [K in keyof U as null extends U[K] ? K : never]?: Exclude<U[K], null>
        }
      >
  : never

/** A key that is given `undefined` is left out. */
type Stored<T> = Flat<
  { [K in keyof T as undefined extends T[K] ? never : K]: T[K] } & {
    [K in keyof T as undefined extends T[K] ? K : never]?: Exclude<T[K], undefined>
  }
>

type OptionalKeys<T> = {
  [K in keyof T]-?: undefined extends T[K] ? K : never
}[keyof T]

/** `Over` laid on `Under`. Where a key of `Over` may be absent, the one below may show. */
export type Merged<Under, Over> = Under extends infer U
  ? Over extends infer O
    ? unknown extends U | O
      ? Record<string, unknown>
      : string extends keyof U | keyof O
        ? Record<string, unknown>
        : Overlaid<U, O>
    : never
  : never

type Overlaid<Under, Over> = Flat<
  Omit<Under, keyof Over> &
    Omit<Over, OptionalKeys<Over> & keyof Under> & {
      [K in keyof Under as K extends OptionalKeys<Over> ? K : never]:
        | Under[K]
        | Exclude<Over[K & keyof Over], undefined>
    }
>

export type Transformed<T, V> = T extends infer U
  ? string extends keyof U
    ? Record<string, Exclude<Plain<V>, undefined>>
    : Stored<{ [K in keyof U]: Plain<V> }>
  : never

export type Predicate<T> = (value: ValueView<T>, key: string) => unknown
