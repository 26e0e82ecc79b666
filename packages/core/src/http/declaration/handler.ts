// TypeScript lets `{ name: string }` stand for `{ name: string; role?: string }`. A handler that
// reads `role` would then compile beside a declaration that always drops it.

/**
 * Goes beside the type of a handler that is given a `Given`. It infers what the handler says that
 * it takes, and fails it for any key in the request's parts that it would never get.
 *
 * @example
 * declare function handle<Wanted>(handler: ((req: Req) => unknown) & NeedsOnly<Req, Wanted>): void
 */
export type NeedsOnly<Given, Wanted> =
  Missing<Given, Wanted> extends never
    ? unknown
    : {
        (request: Wanted, ...rest: never[]): unknown
        'needs keys that the declaration does not give': Missing<Given, Wanted>
      }

type Missing<Given, Wanted> = unknown extends Wanted
  ? never
  : IsSame<Given, Wanted> extends true
    ? never
    : MissingInParts<Given, Wanted> | MissingInParts<At<Given, 'request'>, At<Wanted, 'request'>>

/** Only Koa has parts under `request` too. Its `body` is the reply, which takes anything. */
type MissingInParts<Given, Wanted, Part = 'params' | 'query' | 'body'> = Part extends string
  ? MissingIn<At<Given, Part>, At<Wanted, Part>, Part, []>
  : never

/** A schema's type may hold itself, so the search ends at some depth. */
type Deepest = 8

type MissingIn<Given, Wanted, Path extends string, Depth extends unknown[]> =
  IsSame<Given, Wanted> extends true
    ? never
    : unknown extends Given
      ? never
      : Depth['length'] extends Deepest
        ? never
        : Wanted extends object
          ? MissingBelow<Extract<Given, Wanted>, Wanted, Path, [...Depth, unknown]>
          : never

type MissingBelow<Given, Wanted, Path extends string, Depth extends unknown[]> = [Given] extends [
  never,
]
  ? never
  : Wanted extends readonly (infer Item)[]
    ? MissingIn<At<Given, number>, Item, `${Path}[]`, Depth>
    : MissingKey<Given, Wanted, NamedKeys<Wanted>, Path, Depth>

type MissingKey<Given, Wanted, K, Path extends string, Depth extends unknown[]> = K extends
  | string
  | number
  ? IsGiven<Given, K, NonNullable<At<Wanted, K>>> extends true
    ? MissingIn<At<Given, K>, At<Wanted, K>, `${Path}[${K}]`, Depth>
    : `${Path}[${K}]`
  : never

/** Free keys, as in a record or an undeclared query, give any key whose type they can have. */
type IsGiven<Given, K, Value> =
  K extends NamedKeys<Given>
    ? true
    : [Extract<At<Given, K>, Value>] extends [never]
      ? IsSame<Value, never>
      : true

type NamedKeys<T> = T extends unknown
  ? keyof { [K in keyof T as string extends K ? never : number extends K ? never : K]: unknown }
  : never

type At<T, K> = T extends unknown ? (K extends keyof T ? T[K] : never) : never

/** Unlike `extends`, this tells optional keys apart, and has an answer for a type parameter. */
type IsSame<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
