import { bodyParser } from '@koa/bodyparser'
import Router from '@koa/router'
import { expectTypeOf } from 'expect-type'
import Koa from 'koa'
import {
  filter,
  type Infer,
  list,
  nullable,
  optional,
  type Params,
  permit,
  record,
  required,
  type Scalar,
  type ScalarTree,
  strongParams,
  UploadedFile,
} from 'strong-parameters-koa'
import { z } from 'zod'

const declaration = permit('id', {
  user: required(['name', { tags: [], prefs: {}, home: ['city'], pets: [['name']] }]),
  born: nullable(Date),
  grid: list(list(Number)),
  titles: record(String),
  avatar: optional(UploadedFile),
  email: z.email(),
  terms: filter({ accepted: required(Boolean) }),
})

type Result = {
  id?: Scalar
  user: {
    name?: Scalar
    tags?: Scalar[]
    prefs?: ScalarTree
    home?: { city?: Scalar }
    pets?: { name?: Scalar }[]
  }
  born?: Date | null
  grid?: number[][]
  titles?: { [key: string]: string }
  avatar?: UploadedFile
  email: string
  terms?: { accepted: boolean }
}

expectTypeOf<Infer<typeof declaration>>().toEqualTypeOf<Result>()
expectTypeOf(declaration.filter.parse({})).toEqualTypeOf<Result>()
expectTypeOf(declaration.with({ sources: ['body'] })).toEqualTypeOf(declaration)
// @ts-expect-error: not a source
declaration.with({ sources: ['header'] })

const router = new Router<{ user: string }>()
declare const authenticate: Koa.Middleware<{ user: string }>

router.patch('/users/:id', bodyParser(), authenticate, declaration, (ctx) => {
  expectTypeOf(declaration.from(ctx)).toEqualTypeOf<Result>()
  expectTypeOf(ctx.state.user).toEqualTypeOf<string>()
  expectTypeOf(ctx.parameters).toEqualTypeOf<Params>()
  expectTypeOf(ctx.permitted).toEqualTypeOf<Record<string, unknown>>()
  // @ts-expect-error: undeclared
  ctx.body = declaration.from(ctx).admin
})

// The router's own parameters have the same type with a declaration as without
router.get('/users/:id', (plain) => {
  router.get('/users/:id', declaration, (ctx) => {
    expectTypeOf(ctx.params).toEqualTypeOf(plain.params)
    expectTypeOf(ctx.params.id).not.toBeAny()
  })
})

new Koa<{ user: string }>()
  .use(strongParams({ handleErrors: false }))
  .use(declaration)
  .use(router.routes())
  .use((ctx) => {
    expectTypeOf(ctx.state.user).toEqualTypeOf<string>()
    expectTypeOf(ctx.parameters).toEqualTypeOf<Params>()
  })
