import type { Filter } from './filter'
import type { Entries, Has, IsUnion, PresentValue, SchemaOutput, Table, ValueOf } from './infer'
import type { StandardSchema } from './standard'

/** What `expect` returns: one value, a tuple when each argument names one key, or else a list. */
export type Expected<Filters extends readonly unknown[]> = Arrange<
  Values<Table<Entries<Filters[number]>>>,
  Order<Filters, []>
>

type Values<T> = { [K in keyof T]: RootValue<T[K]> }

type RootValue<D> =
  true extends Has<D, 'optional'>
    ? ValueOf<D, false> | undefined
    : PresentValue<D, false> | SchemaAbsence<D>

type SchemaAbsence<D> =
  D extends Filter<unknown>
    ? never
    : D extends StandardSchema
      ? Extract<SchemaOutput<D>, undefined>
      : never

type Names<F> = Entries<F> extends infer E ? (E extends { name: infer Name } ? Name : never) : never

/** The root keys in declared order, or `'unordered'` where TypeScript can't tell. */
type Order<Filters, Found extends unknown[]> = Filters extends readonly []
  ? Found
  : Filters extends readonly [infer First, ...infer Rest]
    ? [First] extends [readonly [unknown, ...unknown[]]]
      ? true extends IsUnion<First>
        ? 'unordered'
        : Order<[...First, ...Rest], Found>
      : [First] extends [PropertyKey]
        ? Order<Rest, Add<Found, Names<First>>>
        : true extends IsUnion<Names<First>> | (string extends Names<First> ? true : false)
          ? 'unordered'
          : Order<Rest, Add<Found, Names<First>>>
    : 'unordered'

type Add<Found extends unknown[], Name> = string extends Name
  ? [...Found, Name]
  : [Name] extends [Found[number]]
    ? Found
    : [...Found, Name]

type Arrange<V, Ordered> = Ordered extends [infer Only]
  ? V[Only & keyof V]
  : Ordered extends unknown[]
    ? { [I in keyof Ordered]: V[Ordered[I] & keyof V] }
    : string extends keyof V
      ? V[keyof V] | V[keyof V][]
      : V[keyof V][]
