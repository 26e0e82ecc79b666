import Router from '@koa/router'
import { expectTypeOf } from 'expect-type'
import express, { type Request, type RequestHandler, type Response } from 'express'
import Fastify, { type FastifyRequest } from 'fastify'
import { either, Integer, list, record, required, type Scalar } from 'strong-parameters'
import * as e from 'strong-parameters-express'
import * as f from 'strong-parameters-fastify'
import * as k from 'strong-parameters-koa'
import { z } from 'zod'

const id = { id: required(Integer) }
const profile = { name: required(String), pets: list({ name: String }) }
const account = { ...profile, role: String }
type Profile = { name: string; pets?: { name?: string }[] }

// Express
{
  const edit = e.permit.params(id).query({ page: Integer }).body(profile)
  const update: e.Handler<typeof edit> = async (req, res, next) => {
    expectTypeOf(req.params.id).toEqualTypeOf<number>()
    expectTypeOf(req.query).toEqualTypeOf<{ page?: number }>()
    expectTypeOf(req.body).toEqualTypeOf<Profile>()
    expectTypeOf(res).toEqualTypeOf<Response>()
    next()
  }
  express().patch('/:id', edit.handle(update))
  edit.with({ removeUploads: true }).handle(update)
  e.permit.params(id).query({ page: Integer }, 'q').body(account).handle(update)

  const typedByHandle: Parameters<typeof edit.handle>[0] = (req) => {
    expectTypeOf(req.body).toEqualTypeOf<Profile>()
  }
  edit.handle(typedByHandle)

  const wider = e.permit.body(account)
  const promote: e.Handler<typeof wider> = (req) => req.body.role
  // @ts-expect-error: role would always be dropped
  edit.handle(promote)
  // @ts-expect-error: the query is not declared, so page is not a number
  e.permit.params(id).body(profile).handle(update)
  // @ts-expect-error: a dry run gives nothing
  edit.dryRun().handle(update)
  // @ts-expect-error: permit(…) has no handle
  expectTypeOf<e.Handler<e.Declaration<Profile>>>()

  // Controllers with types of their own
  const taking =
    <Body, Query = unknown, Path = unknown>() =>
    (_req: Request<Path, unknown, Body, Query>, _res: Response) => {}
  edit.handle(taking<Profile>())
  edit.handle(taking<{ name: Scalar; role?: never }>())
  edit.handle(taking<Record<string, unknown>, object, { id: number; org?: string }>())
  edit.handle(({ body }: { body: Readonly<Partial<Profile>> }) => body)
  wider.handle(taking<{ role?: string }, { q?: string }>())
  // @ts-expect-error: a required key
  edit.handle(taking<{ role: string }>())
  // @ts-expect-error: an optional key
  edit.handle(taking<{ name: string; role?: string }>())
  // @ts-expect-error: a key of a list's items
  edit.handle(taking<{ pets?: { name?: string; owner?: number }[] }>())
  // @ts-expect-error: a key of the query
  edit.handle(taking<Profile, { page?: number; all?: boolean }>())
  // @ts-expect-error: a path parameter that is not converted
  edit.handle(taking<Profile, unknown, { id: number; org?: number }>())

  // Free keys, alternatives, null, and types that hold themselves
  interface Tree {
    name: string
    children?: Tree[] | undefined
  }
  interface Branch {
    children?: Branch[] | undefined
  }
  const tree: z.ZodType<Tree> = z.lazy(() => tree)
  e.permit.body(tree).handle(taking<Branch>())
  e.permit.body(record(String)).handle(taking<{ en?: string }>())
  e.permit.body({ a: e.nullable(Date), b: {} }).handle(taking<{ a?: Date | null; b?: object }>())
  e.permit.body({ a: z.null() }).handle(taking<{ a?: string | null }>())
  e.permit.body({ a: z.unknown() }).handle(taking<{ a?: unknown }>())
  e.permit
    .body(either({ n: required(Number), a: String }, { n: required(Number), b: String }))
    .handle(taking<{ n: number; a?: string; b?: string }>())

  // res.locals
  const show: e.Handler<typeof edit, { user: string }> = (_req, res) => {
    expectTypeOf(res.locals.user).toEqualTypeOf<string>()
  }
  edit.handle(show)
  edit.handle((req, res: Response<Profile, { user: string }>) => res.json(req.body))
  edit.handle<{ user: string }>((_req, res) => expectTypeOf(res.locals.user).toBeString())

  // An app's own helpers
  const mount = <Parts>(
    declaration: e.PartDeclaration<Parts>,
    handler: e.Handler<e.PartDeclaration<Parts>>,
  ): RequestHandler => declaration.handle(handler)
  mount(edit, update)
  const any = <H extends e.Handler<typeof edit>>(handler: H) => edit.handle(handler)
  any(update)
  const logged = <Args extends unknown[]>(handler: (...args: Args) => unknown) => handler
  edit.handle(logged((req) => expectTypeOf(req.body).toEqualTypeOf<Profile>()))

  // An inline handler
  const authenticate: RequestHandler = (_req, _res, next) => next()
  express().patch('/:org/:id', authenticate, edit, authenticate, (req) => {
    expectTypeOf(req.query.page).toEqualTypeOf<number | undefined>()
  })
  express().patch('/:org/:id', edit, (req) => {
    expectTypeOf(req.params.org).toEqualTypeOf<string>()
  })
}

// Koa
{
  const edit = k.permit.params(id).query({ page: Integer }).body(profile)
  const update: k.Handler<typeof edit> = async (ctx, next) => {
    expectTypeOf(ctx.params.id).toEqualTypeOf<number>()
    expectTypeOf(ctx.query).toEqualTypeOf<{ page?: number }>()
    expectTypeOf(ctx.request.body).toEqualTypeOf<Profile>()
    await next()
  }
  new Router().patch('/:id', edit.handle(update))

  type State = { user: string }
  type Custom = { db: Map<number, Profile> }
  const show: k.Handler<typeof edit, State, Custom> = (ctx) => {
    expectTypeOf(ctx.state).toEqualTypeOf<State>()
    expectTypeOf(ctx.db).toEqualTypeOf<Custom['db']>()
  }
  new Router<State, Custom>().get('/:id', edit.handle(show))
  k.permit.params(id).query({ page: Integer }).body(account).handle(show)
  edit.handle<State, Custom>((ctx) => expectTypeOf(ctx.db).toEqualTypeOf<Custom['db']>())

  const wider = k.permit.body(account)
  const promote: k.Handler<typeof wider, State, Custom> = (ctx) => ctx.request.body.role
  // @ts-expect-error: role would always be dropped
  edit.handle(promote)
  // @ts-expect-error: a required key
  edit.handle((ctx: { request: { body: { role: string } } }) => ctx)
  // @ts-expect-error: a key of the query
  edit.handle((ctx: { query: { page?: number; all?: boolean } }) => ctx)

  const mount = <Parts>(
    declaration: k.PartDeclaration<Parts>,
    handler: k.Handler<k.PartDeclaration<Parts>>,
  ) => declaration.handle(handler)
  mount(edit, update)
}

// Fastify
{
  const edit = f.permit.params(id).query({ page: Integer }).body(profile)
  const update: f.Handler<typeof edit> = async function (request, reply) {
    expectTypeOf(request.params.id).toEqualTypeOf<number>()
    expectTypeOf(request.query).toEqualTypeOf<{ page?: number }>()
    expectTypeOf(request.body).toEqualTypeOf<Profile>()
    return reply.send(this.version)
  }
  Fastify().patch('/:id', edit.handle(update))

  const show: f.Handler<typeof edit, Promise<Profile>> = async (request) => request.body
  Fastify().get<{ Reply: Profile }>('/:id', edit.handle(show))
  // @ts-expect-error: another reply
  Fastify().get<{ Reply: string }>('/:id', edit.handle(show))

  const wider = f.permit.body(account)
  const promote: f.Handler<typeof wider> = (request) => request.body.role
  // @ts-expect-error: role would always be dropped
  edit.handle(promote)
  // @ts-expect-error: an optional key
  edit.handle((request: FastifyRequest<{ Body: { name: string; role?: string } }>) => request)
  edit.handle((request: FastifyRequest) => request.id)

  const mount = <Parts>(
    declaration: f.PartDeclaration<Parts>,
    handler: f.Handler<f.PartDeclaration<Parts>>,
  ) => declaration.handle(handler)
  mount(edit, update)
}
