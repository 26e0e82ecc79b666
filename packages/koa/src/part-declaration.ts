import type { Context, DefaultContext, DefaultState, ExtendableContext, Next, Request } from 'koa'
import { choose as chooseForAnyRequest } from 'strong-parameters'
import type {
  AdapterTypes,
  Choose,
  DeclaredParts,
  NeedsOnly,
  PartOr,
} from 'strong-parameters/adapter'
import type { DeclarationOptions, Middleware } from './layer'

export interface Types extends AdapterTypes {
  readonly request: Context
  readonly options: DeclarationOptions
  readonly declaration: PartDeclaration<this['parts']>
}

type Query<Parts> = { query: PartOr<Parts, 'query', Request['query']> }

/**
 * Path parameters that the declaration doesn't name stay as they were. If `Custom` were inferred
 * from a handler's own type of `ctx`, it would give whatever that handler asks for.
 */
type DeclaredContext<Parts, State, Custom> = Omit<ExtendableContext, 'query' | 'request'> &
  Query<Parts> & {
    state: State
    params: PartOr<Parts, 'params', unknown> & Record<string, string>
    request: Omit<Request, 'query' | 'body'> &
      Query<Parts> & { body: PartOr<Parts, 'body', unknown> }
  } & DefaultContext &
  NoInfer<Custom>

type HandlerOf<Parts, State, Custom> = (
  ctx: DeclaredContext<Parts, State, Custom>,
  next: Next,
) => unknown

/**
 * The function that a declaration's `handle` takes. `State` and `Custom` are the app's own types
 * of `ctx.state` and of what it adds to `ctx`, as in `new Koa<State, Custom>()`.
 *
 * @example
 * const update: Handler<typeof edit> = async (ctx) => { ctx.body = await save(ctx.params.id, ctx.request.body) }
 */
export type Handler<
  D extends { from(request: object): unknown; handle: unknown },
  State = DefaultState,
  Custom = unknown,
> = HandlerOf<ReturnType<D['from']>, State, Custom>

/**
 * A route middleware that filters and replaces parts of the request, made by `permit.params`,
 * `permit.query` and `permit.body`.
 *
 * @example
 * const search: PartDeclaration<{ query: { q?: string } }> = permit.query({ q: String })
 */
export interface PartDeclaration<Parts> extends DeclaredParts<Types, Parts>, Middleware {
  /**
   * One route handler that runs the declaration and then `handler`, whose context has the declared
   * parts typed.
   *
   * @example
   * router.patch('/users/:id', edit.handle(async (ctx) => { ctx.body = await update(ctx.params.id, ctx.request.body) }))
   */
  handle<State = DefaultState, Custom = unknown, Wanted = unknown>(
    handler: HandlerOf<Parts, State, Custom> &
      NeedsOnly<DeclaredContext<Parts, State, Custom>, Wanted>,
  ): Middleware
}

/**
 * Declares a part by one of several named choices, all of which the route table and OpenAPI show.
 * `pick` gives the name for each request, and any other name refuses the request.
 *
 * @example
 * permit.body(choose((ctx) => ctx.state.user.role, { member: ['bio'], admin: ['bio', 'role'] }))
 */
export const choose: Choose<Context> = chooseForAnyRequest
