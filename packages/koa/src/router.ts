// What @koa/router keeps of its routes. Nested routers' layers are copied into the outer one.

export type Handler = (ctx: unknown, next: () => Promise<unknown>) => unknown

export interface Layer {
  readonly path: string | RegExp
  /** None for middleware. */
  readonly methods: readonly string[]
  readonly opts?: { readonly pathAsRegExp?: boolean }
  stack: Handler[]
  match(path: string): boolean
}

/** The layers of a router, given as itself or as its `routes()`. */
export function stackOf(handler: unknown): readonly Layer[] | undefined {
  const { router = handler } = Object(handler) as { router?: unknown }
  const { stack, routes } = Object(router) as { stack?: unknown; routes?: unknown }
  return Array.isArray(stack) && typeof routes === 'function' ? stack : undefined
}
