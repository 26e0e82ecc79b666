import type { Scalar } from '../../data/values'
import type { StandardSchema } from '../../schema/standard'
import type { Filter } from '../filter'
import type { Wrapper } from '../plan/wrappers'
import type { TypedValue } from './forms'

/** What may be the default of a right-hand side. An object's fields are checked at declaration. */
export type Accepted<D> = unknown extends D
  ? unknown
  : D extends undefined
    ? Scalar
    : D extends Wrapper<infer Kind, infer Inner>
      ? WrapperAccepts<Kind, Inner>
      : D extends StandardSchema
        ? SchemaInput<D>
        : D extends abstract new (
              ...args: never
            ) => unknown
          ? TypedValue<D>
          : object

type WrapperAccepts<Kind, Inner> = Kind extends 'Integer' | 'oneOf'
  ? Inner
  : Kind extends 'list'
    ? readonly Accepted<Inner>[]
    : Kind extends 'record'
      ? { readonly [key: string]: Accepted<Inner> }
      : Kind extends 'pipe'
        ? Accepted<Inner extends readonly [infer First, unknown] ? First : unknown>
        : Accepted<Inner> | (Kind extends 'nullable' ? null : never)

/** A `Filter` declares its output as its input, which would refuse a default that leaves keys out. */
type SchemaInput<S extends StandardSchema> =
  S extends Filter<unknown>
    ? unknown
    : NonNullable<S['~standard']['types']> extends { readonly input: infer Input }
      ? Exclude<Input, undefined>
      : unknown
