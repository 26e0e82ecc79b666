// Clients leave downloads whose handlers wait for the reply to finish. Prints how many of the
// replies are still in memory afterwards.
const { once } = require('node:events')
const { createServer, get } = require('node:http')
const { setTimeout: sleep } = require('node:timers/promises')

const [family, packageName] = process.argv.slice(2)
const framework = require(packageName)
const { strongParams } = require(`strong-parameters-${family.toLowerCase()}`)
const options = { onUndeclaredRoute: 'raise' }
const replies = []

function download(res) {
  replies.push(new WeakRef(res))
  res.writeHead(200).write('start')
  return new Promise((resolve) => res.on('finish', resolve))
}

const LISTENERS = {
  Express: () =>
    framework()
      .use(strongParams(options))
      .get('/file', (_req, res) => download(res)),
  Koa() {
    const { Router } = require('@koa/router')
    const router = new Router().get('/file', (ctx) => download(ctx.res))
    return Object.assign(new framework(), { silent: true })
      .use(strongParams(options))
      .use(router.routes())
      .callback()
  },
  async Fastify() {
    const app = framework()
    await app.register(strongParams, options)
    await app.get('/file', (_request, reply) => download(reply.raw)).ready()
    return app.routing
  },
}

async function main() {
  const server = createServer(await LISTENERS[family]()).listen(0, '127.0.0.1')
  await once(server, 'listening')
  for (let count = 0; count < 50; count++) {
    const request = get(`http://127.0.0.1:${server.address().port}/file?v=1`)
    await once(request, 'response')
    await once(request.destroy(), 'close')
  }
  for (let round = 0; round < 5; round++) {
    await sleep(20)
    globalThis.gc()
  }
  console.log(
    JSON.stringify({
      served: replies.length,
      kept: replies.filter((reply) => reply.deref()).length,
    }),
  )
  process.exit()
}

main()
