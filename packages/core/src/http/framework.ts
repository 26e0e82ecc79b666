/** The parts of Node's `IncomingMessage` that the request layer reads. */
export interface Message {
  readonly url?: string | undefined
  readonly method?: string | undefined
  readonly headers: Readonly<Record<string, string | string[] | undefined>>
  readonly readableDidRead?: boolean
  readonly readableEnded?: boolean
  readonly readableLength?: number
  readonly complete?: boolean
  /** Only in HTTP/2. */
  readonly stream?: { readonly endAfterHeaders?: boolean }
}

/** The parts of Node's `ServerResponse` that the request layer uses. */
export interface Closable {
  readonly closed?: boolean
  readonly headersSent?: boolean
  readonly statusCode?: number
  end?(...args: never[]): unknown
  once(event: 'close', listener: () => void): unknown
}

/**
 * Where a framework keeps the parts of its request. This is all that an adapter has to say.
 *
 * @example
 * const framework: Framework<Req> = {
 *   message: (req) => req,
 *   holder: (req) => req,
 *   pathParameters: (req) => req.params,
 *   route: (req) => req.route?.path,
 *   logger: (req) => req.log,
 * }
 */
export interface Framework<Request> {
  message(request: Request): Message
  /** The object on which parsers put the query, the body and the files. */
  holder(request: Request): BodyHolder
  pathParameters(request: Request): object | undefined
  /** The pattern of the matched route. Never the URL, which holds the client's values. */
  route(request: Request): unknown
  /** The pattern under which the route's router is mounted, where `route` leaves that out. */
  mount?(request: Request): string | undefined
  /**
   * That route as the table has it, if it has. `source` is the router's own object for it, where
   * that is the same for each of its methods.
   */
  listed?(
    request: Request,
  ): { methods: readonly string[]; path: string; source?: object } | undefined
  logger(request: Request): unknown
  /** False where that logger writes nowhere, so that lines that must be seen go to the console. */
  hasLogger?(request: Request): boolean
  /** The text of the query, where it is not simply what follows the URL's `?`. */
  queryString?(request: Request): string | undefined
  /** Parses the client's query as the framework does. Without it, any query counts as changed. */
  parseQuery?(request: Request, text: string): unknown
  /** The reply, at whose end `removeUploads` deletes files. */
  response?(request: Request): Closable | undefined
  /** True where multipart files arrive inside the body, as @fastify/multipart puts them. */
  readonly filesInBody?: boolean
}

export interface BodyHolder {
  body?: unknown
  query?: unknown
  params?: unknown
  readonly file?: unknown
  readonly files?: unknown
  /** The text that a parser read, where it keeps it. */
  readonly rawBody?: unknown
}
