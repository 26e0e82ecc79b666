import { Filter } from './filter'
import { declareRoot } from './plan/declare'
import type { FilterItem, SchemaFilter, WholeSchema } from './plan/syntax'
import { Program } from './program'
import type { Shape } from './types/shape'

/**
 * Makes a filter of a whole schema, which then reads text too, and reports the keys that it strips.
 *
 * @example
 * filter(z.object({ page: z.number() })).parse(new URLSearchParams('page=2')) // { page: 2 }
 */
export function filter<Output>(schema: WholeSchema<Output>): SchemaFilter<Output>
/**
 * Declares filters once, for reuse. A malformed declaration throws `InvalidFilter` here.
 *
 * @example
 * const user = filter({ name: required(String), age: Number, tags: list(String) })
 * user.parse({ name: 'Ada', admin: true }) // { name: 'Ada' }
 */
export function filter<const Filters extends readonly FilterItem[]>(
  ...filters: Filters
): Filter<Shape<Filters>>
export function filter(...filters: unknown[]): Filter {
  return new Filter(new Program(declareRoot(filters), 'filter'))
}
