import type { SchemaOutput, StandardSchema } from '../../schema/standard'
import type { Accepted } from '../types/forms'
import type { FilterItem, InnerFilter } from './syntax'
import { Wrapper } from './wrapper'

/**
 * Permits a list of `item`, or of any scalars. With a `separator`, text is also split into items.
 *
 * @example
 * filter({ tags: list(String), grid: list(list(Number)), pets: list(['name']) })
 * filter({ ids: list(Integer, { separator: ',' }) }) // reads ids=1,2&ids=3 as [1, 2, 3]
 */
export function list(): Wrapper<'list', undefined>
export function list(
  item: undefined,
  options: { separator?: string | undefined },
): Wrapper<'list', undefined>
export function list<const Item extends InnerFilter | readonly FilterItem[]>(
  item: Item,
  options?: { separator?: string | undefined },
): Wrapper<'list', Item>
export function list(...args: unknown[]): Wrapper {
  return new Wrapper('list', args)
}

/**
 * Permits an object with free keys, each holding `value`, or any scalar. Keys that don't match
 * `keys` are dropped and reported.
 *
 * @example
 * filter({ titles: record(String, { keys: /^[a-z]{2}$/ }) })
 */
export function record(): Wrapper<'record', undefined>
export function record(
  value: undefined,
  options: { keys?: RegExp | undefined },
): Wrapper<'record', undefined>
export function record<const Value extends InnerFilter>(
  value: Value,
  options?: { keys?: RegExp | undefined },
): Wrapper<'record', Value>
export function record(...args: unknown[]): Wrapper {
  return new Wrapper('record', args)
}

/**
 * Permits `value`, or any scalar, which must not be absent or blank after filtering.
 *
 * @example
 * filter({ user: required({ name: required(String) }) })
 */
export function required(): Wrapper<'required', undefined>
export function required<const Value extends InnerFilter>(value: Value): Wrapper<'required', Value>
export function required(...args: unknown[]): Wrapper {
  return new Wrapper('required', args)
}

/**
 * Permits `value` or `null`, so that a PATCH can clear a field.
 *
 * @example
 * filter({ born: nullable(Date) }).parse({ born: null }) // { born: null }
 */
export function nullable(): Wrapper<'nullable', undefined>
export function nullable<const Value extends InnerFilter>(value: Value): Wrapper<'nullable', Value>
export function nullable(...args: unknown[]): Wrapper {
  return new Wrapper('nullable', args)
}

/**
 * Makes a root key of `expect` give `undefined` instead of an error when it is absent.
 *
 * @example
 * const [q, page] = params.expect('q', { page: optional(Number) })
 */
export function optional(): Wrapper<'optional', undefined>
export function optional<const Value extends InnerFilter>(value: Value): Wrapper<'optional', Value>
export function optional(...args: unknown[]): Wrapper {
  return new Wrapper('optional', args)
}

/**
 * Permits a safe whole number, so a 64-bit id that `JSON.parse` has rounded is refused.
 *
 * @example
 * filter({ page: Integer }).parse(new URLSearchParams('page=2')) // { page: 2 }
 */
export const Integer: Wrapper<'Integer', number> = new Wrapper('Integer', [])

/**
 * Permits one of these strings, numbers or booleans. Text is converted, and empty text is absent
 * unless `''` is listed.
 *
 * @example
 * filter({ plan: oneOf('free', 'team'), size: oneOf(10, 50) })
 */
export function oneOf<const Values extends readonly (string | number | boolean)[]>(
  ...values: Values
): Wrapper<'oneOf', Values[number]>
export function oneOf(...args: unknown[]): Wrapper {
  return new Wrapper('oneOf', args)
}

/**
 * Permits `value`, and gives a fresh copy of `fallback` where the key is absent.
 *
 * @example
 * filter({ page: withDefault(Integer, 1) }).parse({}) // { page: 1 }
 */
export function withDefault<const Value extends InnerFilter>(
  value: Value,
  fallback: Accepted<Value>,
): Wrapper<'withDefault', Value>
export function withDefault(...args: unknown[]): Wrapper {
  return new Wrapper('withDefault', args)
}

/**
 * Permits the first alternative that fits whole, or else the first that fits with keys dropped.
 * Objects are not merged.
 *
 * @example
 * filter({ owner: either(Integer, { email: required(String) }) })
 */
export function either<const Options extends readonly InnerFilter[]>(
  ...options: Options
): Wrapper<'either', Options[number]>
export function either(...args: unknown[]): Wrapper {
  return new Wrapper('either', args)
}

/**
 * Permits `value`, filtered and converted as usual, and gives the schema's output for it. An
 * absent key stays absent.
 *
 * @example
 * filter({ limit: pipe(Integer, z.number().max(100)) })
 */
export function pipe<const Value extends InnerFilter, Schema extends StandardSchema>(
  value: Value,
  schema: Schema,
): Wrapper<'pipe', [Value, SchemaOutput<Schema>]>
export function pipe(...args: unknown[]): Wrapper {
  return new Wrapper('pipe', args)
}

/**
 * Permits `value`, sent as JSON inside a text field, or in a part that the parser has decoded.
 *
 * @example
 * filter({ meta: jsonField({ title: String }) }).parse(new URLSearchParams('meta={"title":"Hi"}'))
 * // { meta: { title: 'Hi' } }
 */
export function jsonField<const Value extends InnerFilter>(
  value: Value,
): Wrapper<'jsonField', Value>
export function jsonField(...args: unknown[]): Wrapper {
  return new Wrapper('jsonField', args)
}
