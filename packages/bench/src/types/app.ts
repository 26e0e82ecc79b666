import type { Side } from '../processes'

// The source of one app, written twice. Each resource has five routes, and a file each for their
// declarations, controllers and paths. No two resources share a key, so the compiler reuses nothing.

const RESOURCES = 40

const ROUTES = [
  ['index', 'get', ''],
  ['show', 'get', '/:id'],
  ['create', 'post', ''],
  ['update', 'patch', '/:id'],
  ['remove', 'delete', '/:id'],
] as const

export const ROUTE_COUNT = RESOURCES * ROUTES.length

/** How a framework spells what the app needs. */
interface Dialect {
  readonly adapter: string
  readonly router: string
  readonly roleOf: string
  /** A controller that replies with a value, which may use `params`, `query` and `body`. */
  controller(parts: string, value: string): string
  /** The types that an app with Zod writes by hand, for a `Handler` and what `handle` gives. */
  readonly byHand: string
}

const DIALECTS = {
  Express: {
    adapter: 'strong-parameters-express',
    router: "import { Router } from 'express'\nexport const app: Router = Router()",
    roleOf: "(req) => req.get('role')",
    controller: (parts, value) => `async ({ ${parts} }, res) => { res.json(${value}) }`,
    byHand: `
      import type { NextFunction, Request, RequestHandler, Response } from 'express'
      export type Incoming = Request
      export type Handled = RequestHandler
      export type Handler<S> = (
        req: Request<Part<S, 'params'>, unknown, Part<S, 'body'>, Part<S, 'query'>>,
        res: Response,
        next: NextFunction,
      ) => unknown`,
  },
  Koa: {
    adapter: 'strong-parameters-koa',
    router: "import Router from '@koa/router'\nexport const app: Router = new Router()",
    roleOf: "(ctx) => ctx.get('role')",
    controller: (parts, value) =>
      `async (ctx) => { const { ${parts.replace('body', 'request: { body }')} } = ctx; ctx.body = ${value} }`,
    byHand: `
      import type { Context, Middleware, Next } from 'koa'
      export type Incoming = Context
      export type Handled = Middleware
      export type Handler<S> = (
        ctx: Context & { params: Part<S, 'params'>; query: Part<S, 'query'>; request: { body: Part<S, 'body'> } },
        next: Next,
      ) => unknown`,
  },
  Fastify: {
    adapter: 'strong-parameters-fastify',
    router:
      "import Fastify, { type FastifyInstance } from 'fastify'\nexport const app: FastifyInstance = Fastify()",
    roleOf: '(request) => request.headers.from',
    controller: (parts, value) => `async ({ ${parts} }) => ${value}`,
    byHand: `
      import type { FastifyReply, FastifyRequest, RouteHandlerMethod } from 'fastify'
      export type Incoming = FastifyRequest
      export type Handled = RouteHandlerMethod
      export type Handler<S> = (
        request: FastifyRequest<{ Params: Part<S, 'params'>; Querystring: Part<S, 'query'>; Body: Part<S, 'body'> }>,
        reply: FastifyReply,
      ) => unknown`,
  },
} satisfies Record<string, Dialect>

export type Framework = keyof typeof DIALECTS

export const FRAMEWORKS = Object.keys(DIALECTS) as Framework[]

/** The text of each file, by its name. */
export function appFiles(framework: Framework, side: Side): Map<string, string> {
  const dialect: Dialect = DIALECTS[framework]
  const isOurs = side === 'ours'
  const files = new Map([['app.ts', dialect.router]])
  if (!isOurs) files.set('validate.ts', validateByHand(dialect))
  for (let n = 0; n < RESOURCES; n++) {
    files.set(`declarations${n}.ts`, (isOurs ? declarations : schemas)(dialect, n))
    files.set(
      `controllers${n}.ts`,
      controllers(dialect, n, isOurs ? dialect.adapter : './validate'),
    )
    files.set(`routes${n}.ts`, routes(n, isOurs))
  }
  return files
}

function declarations({ adapter, roleOf }: Dialect, n: number): string {
  return `
    import { choose, Integer, list, nullable, oneOf, permit, required, withDefault } from '${adapter}'
    const fields = {
      name${n}: required(String),
      age${n}: Integer,
      born${n}: nullable(Date),
      tags${n}: list(String),
      address${n}: { city${n}: required(String), zip${n}: String },
      pets${n}: list({ kind${n}: required(oneOf('cat', 'dog')), weight${n}: Number }),
    }
    const member = { name${n}: required(String), bio${n}: String }
    const admin = { ...member, role${n}: oneOf('member', 'admin') }
    export const index = permit.query({ q${n}: String, page${n}: withDefault(Integer, 1), sort${n}: oneOf('name', 'age') })
    export const show = permit.params({ id: required(Integer) }).query({ full${n}: Boolean })
    export const create = permit.body(fields)
    export const update = permit.params({ id: required(Integer) }).body(choose(${roleOf}, { member, admin }))
    export const remove = permit.params({ id: required(Integer) }).query({ force${n}: Boolean })`
}

function schemas({ roleOf }: Dialect, n: number): string {
  return `
    import { z } from 'zod'
    import { choose } from './validate'
    const fields = z.object({
      name${n}: z.string().min(1),
      age${n}: z.int().optional(),
      born${n}: z.coerce.date().nullable().optional(),
      tags${n}: z.array(z.string()).optional(),
      address${n}: z.object({ city${n}: z.string().min(1), zip${n}: z.string().optional() }).optional(),
      pets${n}: z.array(z.object({ kind${n}: z.enum(['cat', 'dog']), weight${n}: z.number().optional() })).optional(),
    })
    const member = z.object({ name${n}: z.string().min(1), bio${n}: z.string().optional() })
    const admin = z.object({ ...member.shape, role${n}: z.enum(['member', 'admin']).optional() })
    export const index = { query: z.object({ q${n}: z.string().optional(), page${n}: z.coerce.number().int().default(1), sort${n}: z.enum(['name', 'age']).optional() }) }
    export const show = { params: z.object({ id: z.coerce.number().int() }), query: z.object({ full${n}: z.stringbool().optional() }) }
    export const create = { body: fields }
    export const update = { params: z.object({ id: z.coerce.number().int() }), body: choose(${roleOf}, { member, admin }) }
    export const remove = { params: z.object({ id: z.coerce.number().int() }), query: z.object({ force${n}: z.stringbool().optional() }) }`
}

/** Only the signatures, as the bodies would be checked once. */
function validateByHand({ byHand }: Dialect): string {
  return `
    import type { z } from 'zod'
    ${byHand}
    type Part<S, Name extends string> = S extends Record<Name, infer Schema> ? z.output<Schema> : unknown
    export declare function handle<S>(schemas: S, handler: NoInfer<Handler<S>>): Handled
    export declare function choose<C>(pick: (request: Incoming) => unknown, choices: C): C[keyof C]`
}

/** Each reads its keys in a way that only their right types allow. */
function controllers({ controller }: Dialect, n: number, library: string): string {
  const pets = `body.pets${n}?.map((pet) => [pet.kind${n}.length, pet.weight${n}?.toFixed()])`
  const bodies = {
    index: controller(
      'query',
      `[query.q${n}?.trim(), query.page${n}.toFixed(), query.sort${n}?.length]`,
    ),
    show: controller('params, query', `[params.id.toFixed(), query.full${n} === true]`),
    create: controller(
      'body',
      `[body.name${n}.trim(), body.age${n}?.toFixed(), body.born${n}?.getTime(), body.tags${n}?.join(), body.address${n}?.city${n}.trim(), ${pets}]`,
    ),
    update: controller(
      'params, body',
      `[params.id.toFixed(), body.name${n}.trim(), body.bio${n}?.trim()]`,
    ),
    remove: controller('params, query', `[params.id.toFixed(), query.force${n} === true]`),
  }
  return [
    `import type { Handler } from '${library}'`,
    `import type * as declared from './declarations${n}'`,
    ...ROUTES.map(
      ([name]) => `export const ${name}: Handler<typeof declared.${name}> = ${bodies[name]}`,
    ),
  ].join('\n')
}

function routes(n: number, isOurs: boolean): string {
  const handled = (name: string): string =>
    isOurs
      ? `declared.${name}.handle(controllers.${name})`
      : `handle(declared.${name}, controllers.${name})`
  return [
    "import { app } from './app'",
    `import * as controllers from './controllers${n}'`,
    `import * as declared from './declarations${n}'`,
    ...(isOurs ? [] : ["import { handle } from './validate'"]),
    ...ROUTES.map(
      ([name, method, path]) => `app.${method}('/things${n}${path}', ${handled(name)})`,
    ),
  ].join('\n')
}
