// Serves forgotten routes on one framework, from the built library, and is its own client. It prints
// whether async context was turned on, and how many requests outlived the clients that left.
import asyncHooks from 'node:async_hooks'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { connect } from 'node:net'
import { setTimeout } from 'node:timers/promises'

const [family, packageName, onUndeclaredRoute, flaw] = process.argv.slice(2)

// Before anything is loaded that could keep the originals.
let contexts = 0
for (const name of ['run', 'enterWith']) {
  const { prototype } = asyncHooks.AsyncLocalStorage
  const original = prototype[name]
  prototype[name] = function (...args) {
    contexts++
    return original.apply(this, args)
  }
}

const require = createRequire(import.meta.url)
const framework = require(packageName)
const { permit, strongParams } = require(`strong-parameters-${family.toLowerCase()}`)

const references = []
const kept = []
let arrived

let lines = 0
const options = { onUndeclaredRoute, logger: { warn: () => lines++ } }

function track(...objects) {
  for (const object of objects) if (object) references.push(new WeakRef(object))
  if (flaw === 'the app keeps requests') kept.push(objects[0])
}

/** A handler that never replies, so that the client is the one to end the request. */
function hang() {
  arrived()
  return new Promise(() => {})
}

const LISTENERS = {
  Express() {
    const note = (req, _res, next) => {
      track(req, req.body, req.query)
      next()
    }
    return framework()
      .use(framework.json(), strongParams(options), note)
      .all('/later', permit.later(), hang)
      .all('/passed', permit.later())
      .all(['/forgot', '/passed'], hang)
      .use((_error, _req, res, _next) => res.sendStatus(400))
  },
  Koa() {
    const router = new (require('@koa/router').Router)()
      .all('/later', permit.later(), hang)
      .all('/passed', permit.later())
      .all(['/forgot', '/passed'], hang)
    const note = (ctx, next) => {
      track(ctx, ctx.req, ctx.request.body, ctx.query)
      return next()
    }
    return Object.assign(new framework(), { silent: true })
      .use(require('@koa/bodyparser').bodyParser())
      .use(strongParams(options))
      .use(note)
      .use(router.routes())
      .callback()
  },
  async Fastify() {
    const app = framework()
    await app.register(strongParams, options)
    app.addContentTypeParser('*', async () => undefined)
    app.addHook('preHandler', async (request) =>
      track(request, request.raw, request.body, request.query),
    )
    app.all('/later', { preHandler: permit.later() }, hang).all('/forgot', hang)
    app.all('/passed', { preHandler: permit.later() }, (_request, reply) => reply.callNotFound())
    await app.setNotFoundHandler(hang).ready()
    return app.routing
  },
}

const server = createServer(await LISTENERS[family]())
await once(server.listen(0, '127.0.0.1'), 'listening')

/** Leaves once a handler has the request, or once it is refused. */
async function visit(method, path, rest) {
  const accepted = once(server, 'connection')
  const socket = connect(server.address().port, '127.0.0.1')
  socket.write(`${method} ${path}?q=1 HTTP/1.1\r\nhost: a\r\n${rest}`)
  const [served] = await accepted
  const closed = new Promise((resolve) => served.once('close', resolve))
  await new Promise((resolve) => {
    arrived = resolve
    socket.once('data', resolve)
  })
  socket.destroy()
  await closed
}

for (const path of ['/forgot', '/later', '/passed']) {
  await visit('GET', path, '\r\n')
  await visit('POST', path, 'content-type: application/json\r\ncontent-length: 7\r\n\r\n{"a":1}')
  await visit('POST', path, 'content-type: image/png\r\ncontent-length: 1000\r\n\r\nthe start')
}

// A `WeakRef` holds its target until the end of the task that last read it.
const countAlive = () => references.filter((reference) => reference.deref()).length
for (let round = 0; round < 10 && countAlive() > 0; round++) {
  await setTimeout(10)
  globalThis.gc()
}
console.log(JSON.stringify({ contexts, lines, tracked: references.length, alive: countAlive() }))
server.close()
