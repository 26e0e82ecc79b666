import type { Filter } from '../filter'
import type { Entries } from './entries'
import type { IsLiteral, LiteralOf, ObjectOf } from './values'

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
 * The object that filters give. They come as a tuple, or as a union of which every member applies.
 * `Loose` is true under `params.permit`, where an object filter also takes a list of objects.
 *
 * @example
 * type User = Shape<['name', { tags: [] }]> // { name?: Scalar; tags?: Scalar[] }
 */
export type Shape<Filters, Loose extends boolean = false> =
  IsLiteral<OnlyOf<Filters>> extends true
    ? LiteralOf<OnlyOf<Filters>, Loose>
    : ObjectOf<Entries<Extract<Filters, readonly unknown[]>> | EntriesOfEach<Filters>, Loose>

type OnlyOf<Filters> = Filters extends readonly [unknown] ? Filters[0] : undefined

type EntriesOfEach<F> = F extends readonly unknown[] ? never : Entries<F>
