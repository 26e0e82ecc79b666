import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { AdapterTypes, DeclaredParts, PartOr, ReplyOptions } from 'strong-parameters/adapter'
import type { Hook } from './layer'

export interface Types extends AdapterTypes {
  readonly request: FastifyRequest
  readonly options: ReplyOptions
  readonly declaration: PartDeclaration<this['parts']>
}

/** Path parameters that the declaration doesn't name stay as they were. */
type DeclaredRequest<Parts> = FastifyRequest<{
  Params: PartOr<Parts, 'params', unknown> & Record<string, string>
  Querystring: PartOr<Parts, 'query', unknown>
  Body: PartOr<Parts, 'body', unknown>
}>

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
  handle<Result>(
    handler: (
      this: FastifyInstance,
      request: DeclaredRequest<Parts>,
      reply: FastifyReply,
    ) => Result,
  ): (request: unknown, reply: unknown) => Result | Promise<Awaited<Result>>
}
