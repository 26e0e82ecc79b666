import { isPlainObject, kindOf } from '../../data/values'
import { InvalidFilter } from '../../errors'
import type { PartShape } from '../types/part'
import type { PartFilters } from './syntax'

/** What a function may choose for a part: a list of filters, or one `Filter`, schema or wrapper. */
export type ChosenFilters = PartFilters | Extract<PartFilters[number], object>

/** An ArkType schema is a function too. */
export type ChoosingFunction<Request, Filters = ChosenFilters> = ((
  request: Request,
) => Filters | PromiseLike<Filters>) & { readonly '~standard'?: never }

/** Anything that a part takes, as one value. */
type Choice<Request> = ChosenFilters | ChoosingFunction<Request> | Chooser<unknown, Request>

/** A list holds the arguments of the part, and anything else is its one argument. */
export type Chosen<C> = C extends readonly unknown[] ? PartShape<C> : PartShape<[C]>

/** Read from a tuple, as the compiler would else search all of `Shape` for something to infer. */
type EachOf<Choices> = [EachChosen<Choices[keyof Choices]>][Choices extends unknown ? 0 : never]

type EachChosen<C> =
  C extends Chooser<infer Each, never>
    ? Each
    : C extends ChoosingFunction<never, infer Filters>
      ? Chosen<Awaited<Filters>>
      : Chosen<C>

/** Nothing, as for a visitor without a role, refuses the request. */
type Name = string | number | null | undefined

/** The names that the types show, each of which needs a choice. */
type Literal<N> = N extends string | number
  ? string extends N
    ? never
    : `${number}` extends `${N}`
      ? never
      : N
  : never

/**
 * What `choose` returns. It stands for a whole part of a request. `Each` is what the choices
 * give, as a union, and `Request` is what it needs of a request beyond the framework's own type.
 *
 * @example
 * const byRole: Chooser<{ role?: string }> = choose(roleOf, { admin: { role: String } })
 */
export class Chooser<out Each = unknown, in Request = unknown> {
  // For the types alone.
  declare protected readonly takes: (request: Request) => void
  declare protected readonly gives: Each
  /** @internal */
  readonly pick: (request: unknown) => unknown
  /**
   * As given. They are checked by the declaration that uses them.
   * @internal
   */
  readonly choices: readonly [name: string, choice: unknown][]

  /** @internal */
  constructor(pick: unknown, choices: unknown) {
    if (typeof pick !== 'function') {
      throw new InvalidFilter(
        `choose takes a function that gives a choice's name, but got ${kindOf(pick)}`,
      )
    }
    this.pick = pick as (request: unknown) => unknown
    this.choices = isPlainObject(choices) ? Object.entries(choices) : []
    if (this.choices.length === 0) {
      throw new InvalidFilter(
        "choose takes an object of at least one choice, such as { member: ['bio'], admin: ['bio', 'role'] }",
      )
    }
  }
}

/**
 * The type of `choose`, whose `pick` gets a `Request` unless it says what it takes. The result
 * doesn't name `Request`, whose parts a user's emitted declarations could not import.
 *
 * @example
 * export const choose: Choose<FastifyRequest> = chooseForAnyRequest
 */
export type Choose<Request> = <
  const Picked extends Name,
  const Choices extends { readonly [name: string]: Choice<Given> },
  Given = Request,
>(
  pick: (request: Given) => Picked | PromiseLike<Picked>,
  choices: Choices & NoInfer<Record<Literal<Picked>, Choice<Given>>>,
) => Chooser<EachOf<Choices>, Request extends Given ? unknown : Given>

/**
 * Declares a part by one of several named choices, all of which the route table and OpenAPI show.
 * `pick` gives the name for each request, and any other name refuses the request.
 *
 * @example
 * permit.body(choose((req) => req.user.role, { member: ['bio'], admin: ['bio', 'role'] }))
 */
export const choose: Choose<unknown> = (pick, choices) => new Chooser(pick, choices)
