import type { Context, DefaultContext, DefaultState, ExtendableContext, Next, Request } from 'koa'
import type { AdapterTypes, DeclaredParts, PartOr, ReplyOptions } from 'strong-parameters/adapter'
import type { Middleware } from './layer'

export interface Types extends AdapterTypes {
  readonly request: Context
  readonly options: ReplyOptions
  readonly declaration: PartDeclaration<this['parts']>
}

type Query<Parts> = { query: PartOr<Parts, 'query', Request['query']> }

/** Path parameters that the declaration doesn't name stay as they were. */
type DeclaredContext<Parts, State> = Omit<ExtendableContext, 'query' | 'request'> &
  Query<Parts> & {
    state: State
    params: PartOr<Parts, 'params', unknown> & Record<string, string>
    request: Omit<Request, 'query' | 'body'> &
      Query<Parts> & { body: PartOr<Parts, 'body', unknown> }
  } & DefaultContext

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
  handle<State = DefaultState>(
    handler: (ctx: DeclaredContext<Parts, State>, next: Next) => unknown,
  ): Middleware
}
