import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { choose as chooseForAnyRequest } from 'strong-parameters'
import type {
  AdapterTypes,
  Choose,
  DeclaredParts,
  NeedsOnly,
  PartOr,
} from 'strong-parameters/adapter'
import type { DeclarationOptions, Hook } from './layer'

export interface Types extends AdapterTypes {
  readonly request: FastifyRequest
  readonly options: DeclarationOptions
  readonly declaration: PartDeclaration<this['parts']>
}

/** Path parameters that the declaration doesn't name stay as they were. */
type DeclaredRequest<Parts> = FastifyRequest<{
  Params: PartOr<Parts, 'params', unknown> & Record<string, string>
  Querystring: PartOr<Parts, 'query', unknown>
  Body: PartOr<Parts, 'body', unknown>
}>

type HandlerOf<Parts, Result> = (
  this: FastifyInstance,
  request: DeclaredRequest<Parts>,
  reply: FastifyReply,
) => Result

/**
 * The function that a declaration's `handle` takes. `Result` is what it returns, which a route
 * with a typed `Reply` checks.
 *
 * @example
 * const update: Handler<typeof edit> = (request) => save(request.params.id, request.body)
 */
export type Handler<
  D extends { from(request: object): unknown; handle: unknown },
  Result = unknown,
> = HandlerOf<ReturnType<D['from']>, Result>

/**
 * A `preHandler` hook that filters and replaces parts of the request, made by `permit.params`,
 * `permit.query` and `permit.body`.
 *
 * @example
 * const search: PartDeclaration<{ query: { q?: string } }> = permit.query({ q: String })
 */
export interface PartDeclaration<Parts> extends DeclaredParts<Types, Parts>, Hook {
  /**
   * One route handler that runs the declaration and then `handler`, whose request has the declared
   * parts typed.
   *
   * @example
   * app.patch('/users/:id', edit.handle((request) => update(request.params.id, request.body)))
   */
  handle<Result, Wanted = unknown>(
    handler: HandlerOf<Parts, Result> & NeedsOnly<DeclaredRequest<Parts>, Wanted>,
  ): (request: unknown, reply: unknown) => Result | Promise<Awaited<Result>>
}

/**
 * Declares a part by one of several named choices, all of which the route table and OpenAPI show.
 * `pick` gives the name for each request, and any other name refuses the request.
 *
 * @example
 * permit.body(choose((request) => request.user.role, { member: ['bio'], admin: ['bio', 'role'] }))
 */
export const choose: Choose<FastifyRequest> = chooseForAnyRequest
