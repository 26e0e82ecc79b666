import type { Filter } from '../filter'
import type { SchemaOutput, StandardSchema } from '../plan/standard'
import type { Wrapper } from '../plan/wrappers'
import type { Entry, Known } from './entries'

// Whether a key is sure to be in the result, given all of its entries.

/**
 * What one right-hand side says of an absent key. A schema either `insists` on a value, which may
 * be its default, or is `lenient`. A nested `Filter`'s optional field leaves it `unclear`.
 */
type Need<D> = unknown extends D
  ? 'unclear'
  : D extends Wrapper<infer Kind, infer Inner>
    ? WrapperNeed<Kind, Inner>
    : D extends Known<unknown, infer IsRequired>
      ? IsRequired extends true
        ? 'insists'
        : 'unclear'
      : D extends Filter<unknown>
        ? 'none'
        : D extends StandardSchema
          ? undefined extends SchemaOutput<D>
            ? 'lenient'
            : 'insists'
          : 'none'

type WrapperNeed<Kind, Inner> = Kind extends 'required' | 'optional'
  ? Kind
  : Kind extends 'nullable'
    ? Need<Inner>
    : 'none'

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
  IsFilled<E> extends true
    ? true
    : Possibly<E, 'optional' | 'lenient'> extends true
      ? false
      : Surely<E, 'required' | 'insists'>

/** At the root of `expect`, every key is as if under `required`, unless it has one of `Needs`. */
export type IsExcused<E extends Entry, Needs> =
  IsFilled<E> extends true ? false : Possibly<E, Needs | 'optional' | 'unclear'>
