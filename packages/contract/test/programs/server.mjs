// Serves one declaration on one framework, from the built library. It tells its parent the port,
// and after each reply how often a watched list was read and how many issues the callback got.
import { createServer } from 'node:http'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const [family, packageName, route] = process.argv.slice(2)
const framework = require(packageName)
const { either, list, permit, record, required, strongParams, strongParamsErrors } = require(
  `strong-parameters-${family.toLowerCase()}`,
)

let current

const rowOf = (length) =>
  Object.fromEntries(Array.from({ length }, (_, at) => [`field${at}`, required(String)]))

function alternatives(levels) {
  if (levels === 0) return { a: list(String) }
  const inner = alternatives(levels - 1)
  return { a: either(inner, record(inner)) }
}

function count(issues) {
  current.heard += issues.length
}

async function reject() {
  throw new Error('down')
}

const declaration = {
  'rows of 10': () => permit({ r: list(rowOf(10)) }),
  'two lists': () => permit({ r: list(String) }, { r: list(Number) }),
  anything: () => permit({ r: {} }).with({ onUnpermitted: count }),
  alternatives: () => permit(alternatives(8)),
  indifferent: () =>
    permit('longName', `long${'Name'.repeat(70)}`).with({
      indifferentKeys: true,
      onUnpermitted: count,
    }),
  'nested Zod array': () => {
    const { z } = require('zod')
    return permit({ r: z.array(z.array(z.string())) })
  },
  'rejecting callback': () => permit('id').with({ onUnpermitted: reject }),
  'rejecting logger': () => permit('id').with({ onUnpermitted: 'log', logger: { warn: reject } }),
}[route]()

/** Counts the reads of the items of a list that stands under nothing but keys `a`. */
function watchList(body) {
  let parent = body
  while (parent?.a?.a) parent = parent.a
  if (!Array.isArray(parent?.a)) return
  parent.a = new Proxy(parent.a, {
    get(items, key) {
      if (typeof items[key] === 'number' && key !== 'length') current.reads++
      return items[key]
    },
  })
}

const options = { onUnpermitted: 'ignore', logger: console }

// The stock JSON parsers of Koa and Fastify would refuse `__proto__` before a declaration saw it.
const LISTENERS = {
  Express() {
    const start = (req, _res, next) => {
      watchList(req.body)
      next()
    }
    return framework()
      .use(strongParams(options), framework.json({ limit: '1mb' }))
      .post('/', start, declaration, (_req, res) => res.send('ok'))
      .use(strongParamsErrors())
  },
  Koa() {
    const asText = { enableTypes: ['text'], extendTypes: { text: ['application/json'] } }
    const start = (ctx, next) => {
      ctx.request.body = JSON.parse(ctx.request.body)
      watchList(ctx.request.body)
      return next()
    }
    return new framework()
      .use(strongParams(options))
      .use(require('@koa/bodyparser').bodyParser(asText))
      .use(start)
      .use(declaration)
      .use((ctx) => Object.assign(ctx, { body: 'ok' }))
      .callback()
  },
  async Fastify() {
    const app = framework({ onProtoPoisoning: 'ignore' })
    await app.register(strongParams, options)
    const start = async (request) => watchList(request.body)
    await app.post('/', { preHandler: [start, declaration] }, async () => 'ok').ready()
    return app.routing
  },
}

const listener = await LISTENERS[family]()
const server = createServer((req, res) => {
  current = { heard: 0, reads: 0 }
  res.once('finish', () => process.send(current))
  listener(req, res)
})
server.listen(0, '127.0.0.1', () => process.send(server.address().port))
process.on('disconnect', () => process.exit())
