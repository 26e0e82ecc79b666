import type { AsEntries, Entries, Entry, Table, Undeclared } from './entries'
import type { IsExcused, IsPresent } from './needs'
import type { IsUnion } from './utility'
import type { ValueOf } from './values'

/** What `expect` returns: one value, a tuple when each argument names one key, or else a list. */
export type Expected<Filters extends readonly unknown[]> = Filters extends unknown
  ? Arrange<AsEntries<Entries<Filters>>, Order<Filters, []>>
  : never

type Arrange<E extends Entry, Names> = Names extends [infer Only]
  ? ValueAt<Table<E>, Only>
  : Names extends unknown[]
    ? { [I in keyof Names]: ValueAt<Table<E>, Names[I]> }
    : true extends IsUnion<SureNames<E>>
      ? ValueAt<Table<E>, E['name']>[]
      : ValueAt<Table<E>, E['name']> | ValueAt<Table<E>, E['name']>[]

type ValueAt<T, Name> = Name extends keyof T ? RootValue<AsEntries<T[Name]>> : never

// A bare union would keep this alias as its name, in an editor and in emitted declarations.
type RootValue<E extends Entry> = [E] extends [never]
  ? never
  :
      | ValueOf<E, false, IsExcused<E, 'default'> extends true ? false : true, false>
      | (IsExcused<E, 'lenient'> extends true ? Absent<E> : never)

type Absent<E extends Entry> = IsPresent<E> extends true ? never : undefined

/** The keys that are declared whichever way a conditional goes. */
type SureNames<E> =
  E extends Entry<infer Name, infer Declared>
    ? string extends Name
      ? never
      : [Extract<Declared, Undeclared>] extends [never]
        ? Name
        : never
    : never

/** The root keys in declared order, or `'unordered'` where TypeScript can't tell. */
type Order<Filters, Found extends unknown[]> = Filters extends readonly []
  ? Found
  : Filters extends readonly [infer First, ...infer Rest]
    ? unknown extends First
      ? 'unordered'
      : [First] extends [PropertyKey]
        ? Order<Rest, Add<Found, AsEntries<Entries<First>>['name']>>
        : [First] extends [readonly unknown[]]
          ? Order<[...First, ...Rest], Found>
          : [OnlyName<AsEntries<Entries<First>>>] extends [never]
            ? 'unordered'
            : Order<Rest, Add<Found, OnlyName<AsEntries<Entries<First>>>>>
    : 'unordered'

type OnlyName<E extends Entry> =
  true extends IsUnion<E['name']> ? never : string extends E['name'] ? never : SureNames<E>

/** A key declared again adds no value. One that isn't a single literal is taken to be new. */
type Add<Found extends unknown[], Name> = [Name] extends [
  { [I in keyof Found]: Literal<Found[I]> }[number],
]
  ? Found
  : [...Found, Name]

type Literal<Name> = string extends Name ? never : true extends IsUnion<Name> ? never : Name
