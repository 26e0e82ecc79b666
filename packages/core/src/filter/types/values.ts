import type { Wrapper } from '../plan/wrapper'
import type { AsEntries, Entries, Entry, Table, Undeclared } from './entries'
import type { Apart, Branch, Forms, Leaf, Null, Setting, Tree } from './forms'
import type { IsFilled, IsPresent } from './needs'
import type { Flat, IsUnion } from './utility'

// Builds the result's type, merging the entries of each key as `plan/merge.ts` merges nodes.

export type ObjectOf<E, Loose> = Fields<Table<AsEntries<E>>, Loose>

type Fields<T, Loose> = Flat<
  {
    [K in keyof T as IsPresent<AsEntries<T[K]>> extends true ? K : never]: FieldOf<T[K], Loose>
  } & {
    [K in keyof T as IsPresent<AsEntries<T[K]>> extends true ? never : K]?: FieldOf<T[K], Loose>
  }
>

type FieldOf<E, Loose> = ValueOf<AsEntries<E>, Loose, IsFilled<AsEntries<E>>, false>

type ItemOf<E extends Entry, Loose> = ValueOf<E, Loose, IsFilled<E>, true>

// Most keys are declared once, and the compiler then needn't look for anything to merge.
export type ValueOf<E extends Entry, Loose, Filled extends boolean, Exact extends boolean> =
  IsShared<E> extends true
    ? Joined<Sorted<E, { exact: Exact; filled: Filled; shared: true }>, Loose>
    : (Loose extends false ? IsLiteral<E['declared']> : false) extends true
      ? LiteralOf<E['declared'], Loose>
      : IsList<E['declared']> extends true
        ? ItemOf<Entry<string, InnerOf<E['declared']>>, Loose>[]
        : Joined<Sorted<E, { exact: Exact; filled: Filled; shared: false }>, Loose>

/** One object of keys as it is written: not a union, `{}` or a schema, and with every key there. */
export type IsLiteral<F, All = F> = F extends { readonly [key: string]: unknown }
  ? All extends F
    ? undefined extends F[keyof F]
      ? false
      : keyof F extends never
        ? false
        : '~standard' extends keyof F
          ? false
          : keyof F extends string
            ? true
            : false
    : false
  : false

export type LiteralOf<F, Loose> = Flat<
  {
    -readonly [K in keyof F as IsPresent<Entry<string, F[K]>> extends true ? K : never]: FieldOf<
      Entry<string, F[K]>,
      Loose
    >
  } & {
    -readonly [K in keyof F as IsPresent<Entry<string, F[K]>> extends true ? never : K]?: FieldOf<
      Entry<string, F[K]>,
      Loose
    >
  }
>

type IsList<D> = D extends Wrapper<'list'> ? true : false

type InnerOf<D> = D extends Wrapper<'list', infer Inner> ? Inner : never

type IsShared<E extends Entry> = true extends
  | IsUnion<E>
  | IsUnion<Exclude<E['declared'], Undeclared>>
  ? true
  : false

type Sorted<E extends Entry, S extends Setting> = E extends unknown
  ? Entry<'forms', Forms<E['declared'], S>>
  : never

// A bare union would keep this alias as its name, in an editor and in emitted declarations.
type Joined<E extends Entry, Loose> = [E] extends [never]
  ? never
  : true extends IsOpened<E>
    ?
        | Leaves<Exclude<E['declared'], Open>, Loose>
        | Objects<E, Loose, Rest<E, Loose>>
        | Lists<E, Loose>
    : Leaves<E['declared'], Loose> | Objects<E, Loose> | Lists<E, Loose> | Records<E, Loose>

type Open = Tree | Branch<'record'>

/** Whether one entry surely names an object's keys, and another opens it to the rest. */
type IsOpened<E extends Entry> = [Extract<E['declared'], Open>] extends [never]
  ? false
  : IsOnly<Having<E, 'object'>, Branch<'object'>>

type Rest<E extends Entry, Loose> = Leaves<Extract<E['declared'], Open>, Loose> | Records<E, Loose>

/** Lists and records of unlike leaves stay alternatives: `string[] | number[]`. */
type Leaves<P, Loose> =
  P extends Leaf<infer Value>
    ? P extends Apart<infer Option, infer Filled extends boolean>
      ? ValueOf<Entry<'option', Option>, Loose, Filled, true>
      : Value
    : P extends Branch<infer Kind, infer Inner>
      ? [Mergeable<P>] extends [never]
        ? Container<Kind, ItemOf<Entry<'item', Inner>, Loose>>
        : never
      : never

type Container<Kind, Item> = Kind extends 'list' ? Item[] : { [key: string]: Item }

type Mergeable<P> =
  P extends Branch<infer Kind, infer Inner>
    ? Kind extends 'object'
      ? P
      : IsFinished<Forms<Inner, { exact: true; filled: false; shared: true }>> extends true
        ? never
        : P
    : never

type IsFinished<P> = P extends Tree ? false : P extends Leaf<unknown> ? true : false

type Branches<P, Kind> = Extract<Mergeable<Extract<P, Branch<Kind>>>, Branch>

type Having<E extends Entry, Kind> = E extends unknown
  ? [Branches<E['declared'], Kind>] extends [never]
    ? never
    : E
  : never

/**
 * What each entry has inside this shape. Beside others, one that may lack it can demand nothing.
 */
type Inside<E extends Entry, Kind, All = E> = E extends unknown
  ? Entry<
      'inside',
      | Branches<E['declared'], Kind>['inner']
      | ([All] extends [E] ? never : IsOnly<E, Branch<Kind>> extends true ? never : Undeclared)
    >
  : never

type IsOnly<E extends Entry, Form> = E extends unknown
  ? [E['declared']] extends [Form | Null]
    ? true
    : false
  : never

type Objects<
  All extends Entry,
  Loose,
  Others = unknown,
  E extends Entry = Having<All, 'object'>,
> = [E] extends [never]
  ? never
  : OneOrMany<ObjectOf<EntriesInside<Inside<E, 'object'>>, Loose>, Loose & TakesRows<E>, Others>

type EntriesInside<E extends Entry> = E extends unknown ? Entries<E['declared']> : never

type TakesRows<E extends Entry> =
  true extends IsOnly<E, Branch<'object', unknown, true>>
    ? false
    : false extends Branches<E['declared'], 'object'>['exact']
      ? true
      : false

type OneOrMany<T, Many, Others> = true extends Many
  ? Beside<T, Others> | T[] | { [index: `${number}`]: T }
  : Beside<T, Others>

/** An index signature speaks for the named keys too, so it must allow their values. */
type Beside<T, Others> = Others extends { [key: string]: infer Value }
  ? Required<T>[keyof T] extends Value
    ? T & Others
    : T & { [key: string]: Value | Required<T>[keyof T] }
  : T

type Lists<All extends Entry, Loose, E extends Entry = Having<All, 'list'>> = [E] extends [never]
  ? never
  : ItemOf<Inside<E, 'list'>, Loose>[]

/** Records merge only if their `keys` agree, which no type shows. Any one of them may apply. */
type Records<E extends Entry, Loose, B extends Branch = Branches<E['declared'], 'record'>> = [
  B,
] extends [never]
  ? never
  : { [key: string]: ItemOf<Entry<'item', B['inner']>, Loose> }
