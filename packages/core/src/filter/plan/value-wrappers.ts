import type { SchemaOutput, StandardSchema } from '../../schema/standard'
import type { Accepted } from '../types/accepted'
import type { InnerFilter } from './syntax'
import { Wrapper } from './wrappers'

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
