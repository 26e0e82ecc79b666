import type { Chooser, ChoosingFunction, Chosen, ChosenFilters } from '../../filter/plan/choose'
import type { FilterItem, WholePart } from '../../filter/plan/syntax'
import type { KeysOf, Merged } from '../../filter/types/merged'
import type { PartShape } from '../../filter/types/part'
import type { Shape } from '../../filter/types/shape'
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

/** A path parameter that one choice converts is still text under a choice that doesn't name it. */
type WithUnnamed<T, All extends PropertyKey = KeysOf<T>> = T extends unknown
  ? T & { [K in Exclude<All, keyof T>]?: string }
  : never

type ByChoice<Each, Name> = Merged<Name extends 'params' ? WithUnnamed<Each> : Each>

type With<Parts, Name extends string, Part> = {
  [K in keyof Parts | Name]: K extends keyof Parts ? Parts[K] : Part
} & {}

// With more than three signatures, the compiler would explain a mistake by the last one alone.
interface DeclarePart<Types extends AdapterTypes, Parts, Name extends string> {
  <const C extends ChosenFilters, Each = never>(
    choose: ChoosingFunction<Types['request'], C> | Chooser<Each, Types['request']>,
  ): DeclarationOf<
    Types,
    With<Parts, Name, [Each] extends [never] ? Chosen<C> : ByChoice<Each, Name>>
  >
  <const Filters extends readonly FilterItem[]>(
    ...filters: Filters
  ): DeclarationOf<Types, With<Parts, Name, Shape<Filters>>>
  <Whole extends WholePart>(
    whole: Whole,
  ): DeclarationOf<Types, With<Parts, Name, PartShape<[Whole]>>>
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
   * `choose(…)`, or a function of the request that gives the filters.
   *
   * @example
   * permit.body({ name: required(String) })
   * permit.body(choose(roleOf, { member: ['name'], admin: ['name', 'role'] }))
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
