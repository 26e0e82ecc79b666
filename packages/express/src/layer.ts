import type { IncomingMessage, ServerResponse } from 'node:http'
// biome-ignore lint/suspicious/noTsIgnore: only some apps lack the types
/** @ts-ignore An app without @types/express must still compile. */
import type * as express from 'express'
import type { ParamsError } from 'strong-parameters'
import { type AppOptions, type ReplyOptions, RequestLayer } from 'strong-parameters/adapter'
import { parseQuery } from './internals'
import { mountOf } from './mounts'
import { runningPattern, runningPlace } from './places'

/** What a declaration's `with` takes. */
export type DeclarationOptions = ReplyOptions<
  express.Request,
  (
    error: ParamsError,
    req: express.Request,
    res: express.Response,
    next: express.NextFunction,
  ) => unknown
>

/**
 * The options of `strongParams`. A declaration's `with` takes all but those for a whole app.
 *
 * @example
 * const options: StrongParamsOptions = { onUnpermitted: 'raise', sources: ['path', 'body'] }
 */
export type StrongParamsOptions = DeclarationOptions &
  AppOptions & {
    /** Declares routes by method and whole path, as in `{ 'POST /users': permit.body('name') }`. */
    declarations?: Readonly<Record<string, Middleware | readonly Middleware[]>> | undefined
  }

// Loose arguments let these stand beside any middleware without spoiling its inference.
// Each is taken out of a tuple to shed its name, which users' emitted declarations could not import.
export type Next = [(error?: unknown) => void][0]
export type Middleware = [(req: unknown, res: unknown, next: Next) => void][0]

export interface Request extends IncomingMessage {
  body?: unknown
  params?: object
  route?: { path?: unknown } | undefined
  log?: unknown
  res?: ServerResponse
}

export interface Response extends ServerResponse {
  json(body: unknown): unknown
}

export const layer = new RequestLayer<Request>(
  {
    message: (req) => req,
    holder: (req) => req,
    pathParameters: (req) => req.params,
    // Express keeps a mount only as the text that it matched, which may hold the client's values.
    route: runningPattern,
    mount: mountOf,
    listed: runningPlace,
    logger: (req) => req.log,
    parseQuery,
    response: (req) => req.res,
  },
  { handlesErrors: true },
)
