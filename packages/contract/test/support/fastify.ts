import qs from 'qs'
import { permit, strongParams } from 'strong-parameters-fastify'
import { type App, EARLY_HEADER, isDeclaration } from './driver'
import { FORM, listen } from './loopback'

export function fastifyDriver(name, fastify, plugins) {
  const formParsers = {
    flat: (app) => app.register(plugins.formbody),
    extended: (app) => app.register(plugins.formbody, { parser: (text) => qs.parse(text) }),
    raw: (app) => app.addContentTypeParser(FORM, { parseAs: 'buffer' }, async (_, body) => body),
    json: leaveOthersUnread,
    none: (app) => {
      app.removeAllContentTypeParsers()
      leaveOthersUnread(app)
    },
  }

  async function start(description: App) {
    const { options, parser, uploads, early, mounts, path, steps, handler, onError } = description
    const app = fastify()
    if (options) await app.register(strongParams, options)
    app.addHook('onRequest', async (request, reply) => {
      reply.header(EARLY_HEADER, 'yes')
      early?.(request)
    })
    formParsers[parser](app)
    if (uploads) await app.register(plugins.multipart, uploads)
    if (onError) {
      app.setErrorHandler((error, _request, reply) => {
        onError(error)
        reply.code(418).send()
      })
    }
    const addRoute = (scope, [mount, ...inner]) => {
      if (mount === undefined) {
        const last = (request) => Promise.resolve(handler(request)).then(() => '')
        const handled = description.handledBy?.handle(last) ?? last
        return scope.all(path, { preHandler: steps.map(hook) }, handled)
      }
      const plugin = async (child) => {
        if (mount.options) await child.register(strongParams, mount.options)
        for (const step of mount.steps ?? []) child.addHook('preHandler', hook(step))
        addRoute(child, inner)
      }
      return scope.register(plugin, { prefix: mount.prefix })
    }
    addRoute(app, mounts)
    await app.ready()
    return listen(app.routing)
  }

  const bodyOf = (request) => request.body
  return { name, family: 'Fastify', fastify, ...plugins, permit, start, bodyOf }
}

// Fastify itself refuses a type that has no parser at all.
function leaveOthersUnread(app) {
  app.addContentTypeParser('*', async () => undefined)
}

function hook(step) {
  return isDeclaration(step) ? step : async (request) => void step(request)
}
