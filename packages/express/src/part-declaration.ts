// biome-ignore lint/suspicious/noTsIgnore: only some apps lack the types
/** @ts-ignore An app without @types/express must still compile. */
import type { NextFunction, Request, Response } from 'express'
import { choose as chooseForAnyRequest } from 'strong-parameters'
import type {
  AdapterTypes,
  Choose,
  DeclaredParts,
  NeedsOnly,
  PartOr,
} from 'strong-parameters/adapter'
import type { DeclarationOptions, Middleware, Next } from './layer'

export interface Types extends AdapterTypes {
  readonly request: Request
  readonly options: DeclarationOptions
  readonly declaration: PartDeclaration<this['parts']>
}

/** Path parameters that the declaration doesn't name stay as they were. */
type DeclaredRequest<Parts> = Request<
  PartOr<Parts, 'params', unknown> & Request['params'],
  unknown,
  PartOr<Parts, 'body', unknown>,
  PartOr<Parts, 'query', Request['query']>
>

/**
 * The query must stay one that the route's other middleware takes. `params` is left alone, as
 * typing it would hide those that Express reads from the route's path.
 */
type InlineRequest<Parts> = (Parts extends { body: infer Body } ? { body: Body } : unknown) &
  (Parts extends { query: infer Query } ? { query: Query & Request['query'] } : unknown)

/** Express' own defaults for the type of a reply, and of `res.locals`. */
type Defaults =
  Response extends Response<infer Body, infer Locals extends object> ? [Body, Locals] : never

// While `Locals` is still being inferred it is `never`, which would leave a handler without types
// if it stood in a generic wrapper.
type HandlerOf<Parts, Locals extends object> = (
  req: DeclaredRequest<Parts>,
  res: Response<Defaults[0], [Locals] extends [never] ? Defaults[1] : Locals>,
  next: NextFunction,
) => unknown

/**
 * The function that a declaration's `handle` takes. `Locals` is the type of `res.locals`.
 *
 * @example
 * const update: Handler<typeof edit> = async (req, res) => res.json(await save(req.params.id, req.body))
 */
export type Handler<
  D extends { from(request: object): unknown; handle: unknown },
  Locals extends object = Defaults[1],
> = HandlerOf<ReturnType<D['from']>, Locals>

/**
 * A route middleware that filters and replaces parts of the request, made by `permit.params`,
 * `permit.query` and `permit.body`.
 *
 * @example
 * const search: PartDeclaration<{ query: { q?: string } }> = permit.query({ q: String })
 */
export interface PartDeclaration<Parts> extends DeclaredParts<Types, Parts> {
  (req: unknown, res: unknown, next: Next): void
  // Express infers a route's body and query from the last signature.
  (req: InlineRequest<Parts>, res: unknown, next: Next): void
  /**
   * One route handler that runs the declaration and then `handler`, whose request has the declared
   * parts typed. A rejection goes to the error handler, on Express 4 too.
   *
   * @example
   * app.patch('/users/:id', edit.handle(async (req, res) => res.json(await update(req.params.id, req.body))))
   */
  handle<Locals extends object = Defaults[1], Wanted = unknown>(
    handler: HandlerOf<Parts, Locals> & NeedsOnly<DeclaredRequest<Parts>, Wanted>,
  ): Middleware
}

/**
 * Declares a part by one of several named choices, all of which the route table and OpenAPI show.
 * `pick` gives the name for each request, and any other name refuses the request.
 *
 * @example
 * permit.body(choose((req) => req.user.role, { member: ['bio'], admin: ['bio', 'role'] }))
 */
export const choose: Choose<Request> = chooseForAnyRequest
