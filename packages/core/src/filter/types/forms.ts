import type { UploadedFile } from '../../data/uploaded-file'
import type { Scalar } from '../../data/values'
import type { SchemaOutput, StandardSchema } from '../../schema/standard'
import type { Filter } from '../filter'
import type { Wrapper } from '../plan/wrapper'
import type { Known, Undeclared } from './entries'

// Sorts a right-hand side by the shape that it permits, since only like shapes are merged.

/**
 * What `{}` permits: an object whose leaves are scalars.
 *
 * @example
 * const prefs: ScalarTree = params.expect({ prefs: {} })
 */
export interface ScalarTree {
  [key: string]: Leaves
}

type Leaves = Scalar | Leaves[] | ScalarTree

/** A finished type, with nothing in it to merge. */
export interface Leaf<Value> {
  leaf: Value
}

/** What `nullable` adds. */
export interface Null extends Leaf<null> {
  added: true
}

/** `{}`, which is finished unless the key is also declared as an object with named keys. */
export interface Tree extends Leaf<ScalarTree> {
  open: true
}

/** An alternative of `either`, which is worked out alone and merged with nothing. */
export interface Apart<Inner = unknown, IsFilled = boolean> extends Leaf<unknown> {
  isAlternative: Inner
  filled: IsFilled
}

/** `Inner` is an object's filters, or the right-hand side of each item or value. */
export interface Branch<Kind = string, Inner = unknown, Exact = boolean> {
  kind: Kind
  inner: Inner
  exact: Exact
}

/** The inner brackets of `[[…]]`, which always mean an object. */
interface Row<Filters> {
  readonly '~row': Filters
}

export interface Setting {
  /** Takes only its own shape, even under `params.permit`. */
  exact: boolean
  /** Refuses `null`, unless `nullable`. */
  filled: boolean
  /** Has other declarations to merge with. */
  shared: boolean
}

export type Forms<D, S extends Setting> = unknown extends D
  ? Leaf<unknown>
  : D extends undefined
    ? Leaf<Filled<Scalar, S>>
    : D extends PropertyKey
      ? Branch<'object', D, S['exact']>
      : D extends readonly unknown[]
        ? BracketForms<D, S['exact']>
        : D extends Wrapper<infer Kind, infer Inner>
          ? WrapperForms<Kind, Inner, S>
          : D extends Known<infer Value, unknown>
            ? S['shared'] extends true
              ? KnownForms<Value>
              : Leaf<Value>
            : ObjectForms<D, S>

type ObjectForms<D, S extends Setting> = D extends Undeclared
  ? Undeclared
  : D extends Row<infer Filters>
    ? Branch<'object', Filters, true>
    : D extends Filter<infer Value>
      ? D extends { readonly '~whole': true }
        ? Leaf<Filled<Exclude<Value, undefined>, S>>
        : Branch<'object', D, true>
      : D extends StandardSchema
        ? Leaf<Filled<Exclude<SchemaOutput<D>, undefined>, S>>
        : D extends abstract new (
              ...args: never
            ) => unknown
          ? Leaf<TypedValue<D>>
          : [D[keyof D]] extends [undefined]
            ? EmptyForms<D, S>
            : Branch<'object', D, S['exact']>

/** `{}`, or `{ key: any }`, which looks the same from outside. */
type EmptyForms<D, S extends Setting> = unknown extends D[keyof D]
  ? Branch<'object', D, S['exact']>
  : Tree

type Filled<Value, S extends Setting> = S['filled'] extends true ? Exclude<Value, null> : Value

type BracketForms<D extends readonly unknown[], Exact> = [D[number]] extends [never]
  ? Leaf<Scalar[]>
  : D extends readonly [unknown, unknown, ...unknown[]]
    ? Branch<'object', D, Exact>
    : [D[number]] extends [readonly unknown[]]
      ? Branch<'list', Row<D[number]>>
      : Branch<'object', D, Exact>

type WrapperForms<Kind, Inner, S extends Setting> = Kind extends 'list' | 'record'
  ? Branch<Kind, Inner>
  : Kind extends 'required' | 'optional' | 'nullable' | 'withDefault' | 'jsonField'
    ?
        | Forms<Inner, { exact: true; filled: S['filled']; shared: S['shared'] }>
        | (Kind extends 'nullable' ? Null : never)
    : ValueForms<Kind, Inner, S>

type ValueForms<Kind, Inner, S extends Setting> = Kind extends 'either'
  ? Alternatives<Inner, S['filled']>
  : Inner extends readonly [first: unknown, output: infer Output]
    ? Leaf<Filled<Exclude<Output, undefined>, S>>
    : Leaf<Inner>

type Alternatives<Option, IsFilled> = Option extends unknown ? Apart<Option, IsFilled> : never

type KnownForms<Value> = Value extends null
  ? Null
  : Value extends readonly (infer Item)[]
    ? Branch<'list', Known<Item, false>>
    : string extends keyof Value
      ? Leaf<Value>
      : Value extends Record<string, unknown>
        ? Branch<'object', Filter<Value>, true>
        : Leaf<Value>

export type TypedValue<D> = D extends StringConstructor
  ? string
  : D extends NumberConstructor
    ? number
    : D extends BooleanConstructor
      ? boolean
      : D extends DateConstructor
        ? Date
        : UploadedFile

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

/**
 * A `Filter` declares its output as its input, which would refuse a default that leaves keys out.
 */
type SchemaInput<S extends StandardSchema> =
  S extends Filter<unknown>
    ? unknown
    : NonNullable<S['~standard']['types']> extends { readonly input: infer Input }
      ? Exclude<Input, undefined>
      : unknown
