import { expectTypeOf } from 'expect-type'
import {
  filter,
  list,
  nullable,
  optional,
  Params,
  record,
  required,
  type Scalar,
  type ScalarTree,
  UploadedFile,
} from 'strong-parameters'
import { z } from 'zod'

type OneOrMany<T> = T | T[] | { [index: `${number}`]: T }
type B = { b?: Scalar }

const params = new Params({})

expectTypeOf(params.permit('a')).toEqualTypeOf<Params<{ a?: Scalar }>>()
expectTypeOf(params.require('user').permit('a').toObject()).toEqualTypeOf<{ a?: Scalar }>()
expectTypeOf(params.permit({ a: [], b: {}, c: [['b']] }).toObject()).toEqualTypeOf<{
  a?: Scalar[]
  b?: ScalarTree
  c?: B[]
}>()
expectTypeOf(
  params.permit({ a: required(String), b: nullable(Date), c: UploadedFile, d: z.int() }).toObject(),
).toEqualTypeOf<{ a: string; b?: Date | null; c?: UploadedFile; d: number }>()

// An object filter also takes a list of objects, at every depth
expectTypeOf(params.permit({ a: ['b'], c: 'b' }).toObject()).toEqualTypeOf<{
  a?: OneOrMany<B>
  c?: OneOrMany<B>
}>()
expectTypeOf(params.permit({ a: { c: ['b'] } }).toObject()).toEqualTypeOf<{
  a?: OneOrMany<{ c?: OneOrMany<B> }>
}>()
expectTypeOf(params.permit({ a: [[{ c: ['b'] }]] }).toObject()).toEqualTypeOf<{
  a?: { c?: OneOrMany<B> }[]
}>()

// What a wrapper wraps directly, and everything in a Filter, takes only its own shape
expectTypeOf(
  params
    .permit({ a: required(['b']), c: optional(['b']), d: list(['b']), e: record(['b']) })
    .toObject(),
).toEqualTypeOf<{ a: B; c?: B; d?: B[]; e?: { [key: string]: B } }>()
expectTypeOf(params.permit({ a: required({ c: ['b'] }) }).toObject()).toEqualTypeOf<{
  a: { c?: OneOrMany<B> }
}>()
const shared = filter({ c: ['b'] })
expectTypeOf(params.permit(shared, { a: shared }).toObject()).toEqualTypeOf<{
  c?: B
  a?: { c?: B }
}>()
expectTypeOf(params.permit({ a: ['b'] }, { a: required(['c']) }).toObject()).toEqualTypeOf<{
  a: { b?: Scalar; c?: Scalar }
}>()

// @ts-expect-error: undeclared
params.permit('name').toObject().admin
