import { type } from 'arktype'
import { expectTypeOf } from 'expect-type'
import type { Request } from 'express'
import type { FastifyRequest } from 'fastify'
import type { Context, ParameterizedContext } from 'koa'
import * as core from 'strong-parameters'
import {
  choose,
  either,
  filter,
  Integer,
  list,
  oneOf,
  permit,
  required,
  type Scalar,
  UploadedFile,
} from 'strong-parameters-express'
import * as fastify from 'strong-parameters-fastify'
import * as koa from 'strong-parameters-koa'
import { z } from 'zod'

declare function roleOf(request: unknown): 'member' | 'admin'
const member = { name: required(String), bio: required(String) }
const admin = filter({ name: required(String), bio: String, role: required(String) })
const bodyOf = <Body>(declaration: { from(request: object): { body: Body } }): Body =>
  declaration.from({}).body

// The keys of every choice, required only if all require them
expectTypeOf(bodyOf(permit.body(choose(roleOf, { member, admin })))).toEqualTypeOf<{
  name: string
  bio?: string
  role?: string
}>()
expectTypeOf(bodyOf(permit.body(choose(roleOf, { member: [], admin })))).toEqualTypeOf<{
  name?: string
  bio?: string
  role?: string
}>()
expectTypeOf(bodyOf(permit.body(choose(() => 'admin', { admin })))).toEqualTypeOf<
  core.Infer<typeof admin>
>()

// Choices that differ only in optional keys, and so are assignable to each other
const post = filter({ title: required(String) })
const pinned = choose(roleOf, { member: post, admin: filter(post, { pinned: Boolean }) })
expectTypeOf(bodyOf(permit.body(pinned)).pinned).toEqualTypeOf<boolean | undefined>()
const deeper = choose(roleOf, {
  member: { post: required(post), posts: required(list(post)) },
  admin: {
    post: required(filter(post, { top: Boolean })),
    posts: required(list(filter(post, { rank: Integer }))),
  },
})
expectTypeOf(bodyOf(permit.body(deeper)).post.top).toEqualTypeOf<boolean | undefined>()
expectTypeOf(bodyOf(permit.body(deeper)).posts[0]?.rank).toEqualTypeOf<number | undefined>()

// What the choices share keeps its type
interface Tree {
  name: string
  children: Tree[]
}
declare const tree: z.ZodType<Tree>
const shared = filter({ tree, json: z.json(), unknown: z.unknown(), meta: {} })
const sharing = bodyOf(
  permit.body(choose(roleOf, { member: shared, admin: filter(shared, { role: String }) })),
)
type Shared = core.Infer<typeof shared>
expectTypeOf(sharing.role).toEqualTypeOf<string | undefined>()
expectTypeOf(sharing.tree).toEqualTypeOf<Tree>()
expectTypeOf(sharing.unknown).toBeUnknown()
expectTypeOf(sharing.meta).toEqualTypeOf<Shared['meta']>()
expectTypeOf(sharing.json).toEqualTypeOf<Shared['json']>()

// At any depth
const nested = choose(roleOf, {
  member: { user: required({ id: required(String), pets: list({ born: Date }) }) },
  admin: {
    user: required({ id: required(Integer), pets: list({ photo: UploadedFile }) }),
    pay: either({ by: required(oneOf('card')) }, { by: required(oneOf('bank')), iban: String }),
  },
})
expectTypeOf(bodyOf(permit.body(nested))).toEqualTypeOf<{
  user: { id: string | number; pets?: { born?: Date; photo?: UploadedFile }[] }
  pay?: { by: 'card' } | { by: 'bank'; iban?: string }
}>()
const unlike = choose(roleOf, { member: { at: Date }, admin: { at: { day: Date } } })
expectTypeOf(bodyOf(permit.body(unlike))).toEqualTypeOf<{ at?: Date | { day?: Date } }>()
const file = choose(roleOf, { member: { photo: UploadedFile }, admin: ['photo'] })
expectTypeOf(bodyOf(permit.body(file))).toEqualTypeOf<{ photo?: Scalar }>()

// Anything that a part takes
interface Plan {
  plan: string
}
declare const plan: z.ZodType<Plan>
const anything = choose((req) => req.get('role'), {
  key: 'a',
  keys: ['b', { c: Number }],
  zod: z.object({ d: z.number() }),
  arktype: type({ e: 'number' }),
  wrapper: required({ f: Number }),
  function: async (req) => (req.get('team') ? ['g'] : [{ h: Number }]),
  choose: choose(roleOf, { member: ['i'], admin: plan }),
})
expectTypeOf(bodyOf(permit.body(anything))).toEqualTypeOf<{
  a?: Scalar
  b?: Scalar
  c?: number
  d?: number
  e?: number
  f?: number
  g?: Scalar
  h?: number
  i?: Scalar
  plan?: string
}>()
const rows = choose(roleOf, { member: list({ id: Number }), admin: list({ owner: Number }) })
expectTypeOf(bodyOf(permit.body(rows))).toEqualTypeOf<{ id?: number; owner?: number }[]>()
expectTypeOf(bodyOf(permit.body(() => [plan] as const))).toEqualTypeOf<Plan>()

// A path parameter that a choice doesn't name stays text
const byId = permit.params(choose(roleOf, { member: [], admin: { id: required(Integer) } }))
expectTypeOf(byId.from({}).params).toEqualTypeOf<{ id?: string | number }>()

// Names
enum Level {
  Member = 0,
  Admin = 1,
}
declare const level: Level
declare const user: { role: 'member' | 'admin' | 'guest'; team: string } | undefined
choose(async (req) => (req.get('role') ? 'admin' : 'member'), { member, admin })
choose(() => user?.role, { member, admin, guest: [] })
choose(() => user?.team, { member, admin })
choose(() => level, { [Level.Member]: member, [Level.Admin]: admin })
// @ts-expect-error: no choice for Level.Admin
choose(() => level, { [Level.Member]: member })
// @ts-expect-error: no choice for a guest
choose(() => user?.role, { member, admin })
// @ts-expect-error: a misspelled name
choose(async (req) => (req.get('role') ? 'admn' : 'member'), { member, admin })
// @ts-expect-error: no name
choose(() => user, { member, admin })
// @ts-expect-error: no filter
choose(roleOf, { member, admin: Number })

// Only for a whole part
// @ts-expect-error: under a key
permit.body({ user: nested })
// @ts-expect-error: beside a key
permit.body('name', nested)
// @ts-expect-error: outside a request
filter(nested)

// The request that pick gets, wherever the choice is written
const named = <T>(_checked: T): 'admin' => 'admin'
choose((req) => named(expectTypeOf(req).toEqualTypeOf<Request>()), { admin })
koa.choose((ctx) => named(expectTypeOf(ctx).toEqualTypeOf<Context>()), { admin })
fastify.choose((request) => named(expectTypeOf(request).toEqualTypeOf<FastifyRequest>()), { admin })
permit.body(choose((req) => named(expectTypeOf(req).toEqualTypeOf<Request>()), { admin }))
permit.body(core.choose((req) => named(expectTypeOf(req).toEqualTypeOf<Request>()), { admin }))
koa.permit.body(koa.choose((ctx) => ctx.state.user.role, { member, admin }))
koa.permit.body(
  koa.choose((ctx: ParameterizedContext<{ role: 'admin' }>) => ctx.state.role, { admin }),
)
// @ts-expect-error: made for another framework's request
fastify.permit.body(core.choose((req: Request) => req.get('role'), { admin }))
// @ts-expect-error: a request has no such member
permit.body(choose((req: { account: { role: string } }) => req.account.role, { admin }))
