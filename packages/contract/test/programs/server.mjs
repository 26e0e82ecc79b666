// Serves one declaration on one framework, from the built library. It tells its parent the port,
// and after each reply how long the declaration took and how many issues the callback got.
import { createServer } from 'node:http'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const [family, packageName, route] = process.argv.slice(2)
const framework = require(packageName)
const { list, permit, record, required, strongParams, strongParamsErrors } = require(
  `strong-parameters-${family.toLowerCase()}`,
)

let current

const rowOf = (length) =>
  Object.fromEntries(Array.from({ length }, (_, at) => [`field${at}`, required(String)]))

function alternatives(levels) {
  if (levels === 0) return [{ a: list(String) }]
  const inner = alternatives(levels - 1)
  return [{ a: inner }, { a: record(inner) }]
}

function count(issues) {
  current.heard += issues.length
}

async function reject() {
  throw new Error('down')
}

const declaration = {
  'rows of 10': () => permit({ r: list(rowOf(10)) }),
  'rows of 20': () => permit({ r: list(rowOf(20)) }),
  'two lists': () => permit({ r: list(String) }, { r: list(Number) }),
  anything: () => permit({ r: {} }).with({ onUnpermitted: count }),
  alternatives: () => permit(...alternatives(8)),
  indifferent: () => permit('id').with({ indifferentKeys: true }),
  'nested Zod array': () => {
    const { z } = require('zod')
    return permit({ r: z.array(z.array(z.string())) })
  },
  'rejecting callback': () => permit('id').with({ onUnpermitted: reject }),
  'rejecting logger': () => permit('id').with({ onUnpermitted: 'log', logger: { warn: reject } }),
}[route]()

function startClock() {
  current.start = performance.now()
}

function stopClock() {
  current.took ??= performance.now() - current.start
  return 'ok'
}

const options = { onUnpermitted: 'ignore', logger: console }

// The stock JSON parsers of Koa and Fastify would refuse `__proto__` before a declaration saw it.
const LISTENERS = {
  Express() {
    const start = (_req, _res, next) => {
      startClock()
      next()
    }
    return framework()
      .use(strongParams(options), framework.json({ limit: '1mb' }))
      .post('/', start, declaration, (_req, res) => res.send(stopClock()))
      .use(strongParamsErrors())
  },
  Koa() {
    const asText = { enableTypes: ['text'], extendTypes: { text: ['application/json'] } }
    const start = (ctx, next) => {
      ctx.request.body = JSON.parse(ctx.request.body)
      startClock()
      return next()
    }
    return new framework()
      .use(strongParams(options))
      .use(require('@koa/bodyparser').bodyParser(asText))
      .use(start)
      .use(declaration)
      .use((ctx) => Object.assign(ctx, { body: stopClock() }))
      .callback()
  },
  async Fastify() {
    const app = framework({ onProtoPoisoning: 'ignore' })
    await app.register(strongParams, options)
    const start = async () => startClock()
    await app.post('/', { preHandler: [start, declaration] }, stopClock).ready()
    return app.routing
  },
}

const listener = await LISTENERS[family]()
const server = createServer((req, res) => {
  current = { heard: 0 }
  res.once('finish', () => {
    stopClock()
    process.send({ took: current.took, heard: current.heard })
  })
  listener(req, res)
})
server.listen(0, '127.0.0.1', () => process.send(server.address().port))
process.on('disconnect', () => process.exit())
