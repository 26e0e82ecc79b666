import type { SchemaOutput, StandardSchema } from '../../schema/standard'
import type { Wrapper } from '../plan/wrapper'
import type { Entry, Known, OfFields } from './entries'
import type { IsUnion } from './utility'

// Whether a key is sure to be in the result, given all of its entries.

/**
 * What one right-hand side says of an absent key. A schema either `insists` on a value, which may
 * be its default, or is `lenient`. A nested `Filter`'s optional field leaves it `unclear`.
 * `withDefault` gives it a `default`. What insists from `inside` a pipe or a JSON field is heard
 * only if the key has no alternatives.
 */
type Need<D> = unknown extends D
  ? 'unclear'
  : D extends Wrapper<infer Kind, infer Inner>
    ? WrapperNeed<Kind, Inner>
    : D extends Known<unknown, infer IsRequired>
      ? IsRequired extends true
        ? 'insists'
        : 'unclear'
      : D extends StandardSchema
        ? D extends OfFields
          ? 'none'
          : SchemaNeed<SchemaOutput<D>>
        : 'none'

type SchemaNeed<Output> = undefined extends Output ? 'lenient' : 'insists'

type WrapperNeed<Kind, Inner> = Kind extends 'required' | 'optional'
  ? Kind extends 'optional'
    ? [Need<Inner>] extends ['default']
      ? 'default'
      : Kind
    : Kind
  : Kind extends 'nullable'
    ? Need<Inner>
    : Kind extends 'list' | 'record' | 'Integer' | 'oneOf'
      ? 'none'
      : Kind extends 'withDefault'
        ? 'default'
        : Kind extends 'either'
          ? EitherNeed<Need<Inner>>
          : Kind extends 'jsonField'
            ? Inward<Need<Inner>, 'insists'>
            : PipeNeed<Inner>

type Inward<N, Needs> = N extends Needs ? 'inside' : N

/** Only the schemas among the alternatives are asked about an absent key. */
type EitherNeed<N> = [N] extends ['none' | 'inside'] ? 'none' : Exclude<N, 'none' | 'inside'>

type PipeNeed<Inner> = Inner extends readonly [infer First, infer Output]
  ? undefined extends Output
    ? 'lenient'
    : Inward<Need<First>, 'required' | 'insists'>
  : 'unclear'

/** Whether some entry has one of these needs in every branch. */
type Surely<E extends Entry, Needs> = true extends InEveryBranch<E, Needs> ? true : false

type InEveryBranch<E extends Entry, Needs> = E extends unknown
  ? [Need<E['declared']>] extends [Needs]
    ? true
    : false
  : never

type Possibly<E extends Entry, Needs> = [Need<E['declared']> & Needs] extends [never] ? false : true

/** Under `required`, which also refuses `null`. */
export type IsFilled<E extends Entry> = Surely<E, 'required'>

export type IsPresent<E extends Entry> =
  Surely<E, 'required' | 'default'> extends true
    ? true
    : Possibly<E, 'optional' | 'lenient'> extends true
      ? false
      : Surely<E, 'required' | 'default' | 'insists' | (true extends IsUnion<E> ? never : 'inside')>

/** At the root of `expect`, every key is as if under `required`, unless it has one of `Needs`. */
export type IsExcused<E extends Entry, Needs> =
  IsFilled<E> extends true ? false : Possibly<E, Needs | 'optional' | 'unclear'>
