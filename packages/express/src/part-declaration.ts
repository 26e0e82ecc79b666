// biome-ignore lint/suspicious/noTsIgnore: only some apps lack the types
/** @ts-ignore An app without @types/express must still compile. */
import type { NextFunction, Request, Response } from 'express'
import type { AdapterTypes, DeclaredParts, PartOr, RequestOptions } from 'strong-parameters/adapter'
import type { Middleware, Next } from './layer'

export interface Types extends AdapterTypes {
  readonly request: Request
  readonly options: RequestOptions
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
 * A route middleware that filters and replaces parts of the request, made by `permit.params`,
 * `permit.query` and `permit.body`.
 *
 * @example
 * const search: PartDeclaration<{ query: { q?: string } }> = permit.query({ q: String })
 */
export interface PartDeclaration<Parts> extends DeclaredParts<Types, Parts> {
  (req: unknown, res: unknown, next: Next): void
  // Express infers a route's body from the last signature.
  (
    req: Parts extends { body: infer Body } ? { body: Body } : unknown,
    res: unknown,
    next: Next,
  ): void
  /**
   * One route handler that runs the declaration and then `handler`, whose request has the declared
   * parts typed. A rejection goes to the error handler, on Express 4 too.
   *
   * @example
   * app.patch('/users/:id', edit.handle(async (req, res) => res.json(await update(req.params.id, req.body))))
   */
  handle(
    handler: (req: DeclaredRequest<Parts>, res: Response, next: NextFunction) => unknown,
  ): Middleware
}
