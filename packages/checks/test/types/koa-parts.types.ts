import { bodyParser } from '@koa/bodyparser'
import Router from '@koa/router'
import { expectTypeOf } from 'expect-type'
import Koa from 'koa'
import { filter, Integer, type Params, permit, required } from 'strong-parameters-koa'

type User = { name: string; age?: number }
const edit = permit
  .params({ id: required(Integer) })
  .query({ page: Number })
  .body({ name: required(String), age: Number })

const router = new Router<{ user: string }>()
declare const authenticate: Koa.Middleware<{ user: string }>

router.patch(
  '/users/:id',
  bodyParser(),
  authenticate,
  edit.with({ handleErrors: false }),
  (ctx) => {
    expectTypeOf(edit.from(ctx)).toEqualTypeOf<{
      params: { id: number }
      query: { page?: number }
      body: User
    }>()
    expectTypeOf(ctx.state.user).toEqualTypeOf<string>()
  },
)

router.patch(
  '/users/:id',
  authenticate,
  edit.handle<{ user: string }>(async (ctx, next) => {
    expectTypeOf(ctx.params.id).toEqualTypeOf<number>()
    expectTypeOf(ctx.query).toEqualTypeOf<{ page?: number }>()
    expectTypeOf(ctx.request.query).toEqualTypeOf<{ page?: number }>()
    expectTypeOf(ctx.request.body).toEqualTypeOf<User>()
    expectTypeOf(ctx.state.user).toEqualTypeOf<string>()
    expectTypeOf(ctx.parameters).toEqualTypeOf<Params>()
    ctx.status = 201
    // @ts-expect-error: undeclared
    ctx.body = ctx.request.body.admin
    await next()
  }),
)

const [own, all] = [filter({ name: required(String) }), filter({ role: required(String) })]
const byRole = permit.body(async (ctx) => (ctx.get('role') ? all : own))
expectTypeOf(byRole.from({}).body).toEqualTypeOf<{ name: string } | { role: string }>()

new Koa()
  .use(permit.raw())
  .use(byRole.dryRun())
  .use(byRole.handle(() => {}))
