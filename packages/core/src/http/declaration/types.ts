import type { PartFilters } from '../../filter/plan/syntax'
import type { PartShape } from '../../filter/types/part'
import type { Flat } from '../../filter/types/shape'
import type { Operation } from './statement'

/**
 * Tells the types below which request and which declaration an adapter has. `declaration` is
 * written in terms of `this['parts']`.
 *
 * @example
 * interface Types extends AdapterTypes { request: Req; declaration: Declaration<this['parts']> }
 */
export interface AdapterTypes {
  readonly parts: unknown
  readonly request: unknown
  readonly options: unknown
  readonly declaration: unknown
}

type DeclarationOf<Types extends AdapterTypes, Parts> = (Types & { parts: Parts })['declaration']

/** What a function may choose for a part: a list of filters, or one `Filter`, schema or wrapper. */
type Choice = PartFilters | Extract<PartFilters[number], object>

type Chosen<C> = C extends unknown ? PartShape<[C]> : never

interface DeclarePart<Types extends AdapterTypes, Parts, Name extends string> {
  <const C extends Choice>(
    // An ArkType schema is a function too.
    choose: ((request: Types['request']) => C | PromiseLike<C>) & { readonly '~standard'?: never },
  ): DeclarationOf<Types, Flat<Parts & Record<Name, Chosen<C>>>>
  <const Filters extends PartFilters>(
    ...filters: Filters
  ): DeclarationOf<Types, Flat<Parts & Record<Name, PartShape<Filters>>>>
}

/**
 * The members that declare one part of a request each, on `permit` and on their own results.
 *
 * @example
 * const start: PartMethods<Types> = permit
 */
export interface PartMethods<Types extends AdapterTypes, Parts = unknown> {
  /**
   * Declares the path parameters, and converts them in place. Those that it doesn't name stay.
   *
   * @example
   * permit.params({ id: required(Integer) })
   */
  readonly params: DeclarePart<Types, Parts, 'params'>
  /**
   * Declares the query, and replaces it with the result.
   *
   * @example
   * permit.query({ page: withDefault(Integer, 1), tags: list(String) })
   */
  readonly query: DeclarePart<Types, Parts, 'query'>
  /**
   * Declares the body, and replaces it with the result. Like the other two, it also takes a
   * function of the request that chooses the filters.
   *
   * @example
   * permit.body({ name: required(String) })
   * permit.body((request) => (isAdmin(request) ? ['name', 'role'] : ['name']))
   */
  readonly body: DeclarePart<Types, Parts, 'body'>
}

/**
 * What every adapter's declaration by part has, besides being a middleware and having `handle`.
 *
 * @example
 * interface Declaration<Parts> extends DeclaredParts<Types, Parts> { (req: unknown): void }
 */
export interface DeclaredParts<Types extends AdapterTypes, Parts>
  extends PartMethods<Types, Parts> {
  /**
   * The declared parts of a request that this declaration has run on.
   *
   * @example
   * const { params, body } = edit.from(request)
   */
  from(request: object): Parts
  /**
   * A copy with these options, which bind only that copy.
   *
   * @example
   * permit.body('name').with({ onUnpermitted: 'raise' })
   */
  with(options: Types['options']): this
  /**
   * A copy that changes and refuses nothing, but reports what it would, in production too.
   *
   * @example
   * permit.body({ name: required(String) }).dryRun()
   */
  dryRun(): DeclarationOf<Types, unknown>
  /**
   * A copy with these OpenAPI fields.
   *
   * @example
   * permit.body('name').describe({ summary: 'Rename a user', tags: ['users'] })
   */
  describe(operation: Operation): this
}

/**
 * The type of a declared part, or `Otherwise` for a part that is not declared.
 *
 * @example
 * type Body = PartOr<{ body: { name: string } }, 'body', unknown> // { name: string }
 */
export type PartOr<Parts, Name extends string, Otherwise> = Name extends keyof Parts
  ? Parts[Name]
  : Otherwise
