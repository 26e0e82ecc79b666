import { expectTypeOf } from 'expect-type'
import { filter, optional, Params, record, type Scalar, type ScalarTree } from 'strong-parameters'

// The ways around the limits that the manual lists

declare const admin: boolean
const params = new Params()

expectTypeOf(params.expect({ a: admin ? [] : record() })).toEqualTypeOf<
  Scalar[] | { [key: string]: Scalar }
>()
expectTypeOf(filter({ a: admin ? [] : optional({}) }).parse({}).a).toEqualTypeOf<
  Scalar[] | ScalarTree | undefined
>()

const names = filter('name')
expectTypeOf(params.expect(names)).toEqualTypeOf<Scalar | undefined>()
expectTypeOf(params.expect({ user: names })).toEqualTypeOf<{ name?: Scalar }>()
