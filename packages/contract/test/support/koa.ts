import { bodyParser } from '@koa/bodyparser'
import Router from '@koa/router'
import { koaBody } from 'koa-body'
import { permit, strongParams } from 'strong-parameters-koa'
import { type App, EARLY_HEADER, isDeclaration } from './driver'
import { FORM, listen } from './loopback'

const PARSERS = {
  flat: () =>
    koaBody({
      jsonStrict: false,
      queryString: { depth: 0, allowDots: false, allowPrototypes: true },
    }),
  extended: () => bodyParser({ jsonStrict: false, enableTypes: ['json', 'form', 'text'] }),
  json: () => bodyParser({ enableTypes: ['json'] }),
  raw: () =>
    bodyParser({
      jsonStrict: false,
      enableTypes: ['json', 'text'],
      extendTypes: { text: ['text/plain', FORM] },
    }),
}

export function koaDriver(name, Koa) {
  function start(description: App) {
    const { options, parser, uploads, early, mounts, path, steps, handler, onError } = description
    const app = new Koa()
    app.silent = true
    if (onError) {
      app.use((ctx, next) =>
        next().catch((error) => {
          onError(error)
          ctx.status = 418
        }),
      )
    }
    if (options) app.use(strongParams(options))
    app.use((ctx, next) => {
      ctx.set(EARLY_HEADER, 'yes')
      early?.(ctx)
      return next()
    })
    if (parser !== 'none') app.use(PARSERS[parser]())
    if (uploads) app.use(uploads)
    const last = async (ctx) => {
      await handler(ctx)
      ctx.body = ''
    }
    const handled = description.handledBy?.handle(last) ?? last
    let router = new Router().all(path, ...steps.map(middleware), handled)
    for (const mount of mounts.toReversed()) {
      const outer = new Router()
      if (mount.options) outer.use(strongParams(mount.options))
      for (const step of mount.steps ?? []) outer.use(middleware(step))
      router = outer.use(mount.prefix, router.routes())
    }
    return listen(app.use(router.routes()).callback())
  }

  return { name, family: 'Koa', Koa, permit, start, bodyOf: (ctx) => ctx.request.body }
}

function middleware(step) {
  if (isDeclaration(step)) return step
  return (ctx, next) => {
    step(ctx)
    return next()
  }
}
