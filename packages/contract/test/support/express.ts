import { permit, strongParams, strongParamsErrors } from 'strong-parameters-express'
import { type App, EARLY_HEADER, isDeclaration } from './driver'
import { FORM, listen } from './loopback'

export function expressDriver(name, express) {
  const formParsers = {
    flat: () => express.urlencoded({ extended: false }),
    extended: () => express.urlencoded({ extended: true }),
    raw: () => express.text({ type: FORM }),
  }

  function start(description: App) {
    const { options, parser, uploads, early, mounts, path, steps, handler, onError } = description
    const app = express()
    if (options) app.use(strongParams(options))
    app.use((req, res, next) => {
      res.set(EARLY_HEADER, 'yes')
      early?.(req)
      next()
    })
    if (parser === 'json') app.use(express.json())
    else if (parser !== 'none') {
      app.use(express.json({ strict: false }), formParsers[parser](), express.text())
    }
    if (uploads) app.use(uploads)
    let router = app
    for (const mount of mounts) {
      const inner = express.Router({ mergeParams: true })
      if (mount.options) inner.use(strongParams(mount.options))
      for (const step of mount.steps ?? []) inner.use(middleware(step))
      router.use(mount.prefix, inner)
      router = inner
    }
    const { handledBy } = description
    const last = (req, res, next) => {
      const done = Promise.resolve(handler(req)).then(() => res.end())
      // Express 4 ignores a handler's promise, so its apps pass rejections on themselves.
      return name === 'Express 4' && !handledBy ? done.catch(next) : done
    }
    router.all(path, ...steps.map(middleware), handledBy?.handle(last) ?? last)
    app.use(strongParamsErrors())
    if (onError) {
      app.use((error, _req, res, _next) => {
        onError(error)
        res.sendStatus(418)
      })
    }
    return listen(app)
  }

  return { name, family: 'Express', express, permit, start, bodyOf: (req) => req.body }
}

function middleware(step) {
  if (isDeclaration(step)) return step
  return (req, _res, next) => {
    step(req)
    next()
  }
}
