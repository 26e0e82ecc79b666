// A server that takes forms of up to 20 MB. It tells its parent its port, and replies with the
// length of the field `name`.
import { createServer } from 'node:http'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const [family, name, parser] = process.argv.slice(2)
const framework = require(name)
const adapter = require(`strong-parameters-${family.toLowerCase()}`)
const { decodeBody, permit, strongParams } = adapter

const FORM = 'application/x-www-form-urlencoded'
const limit = 20_000_000
const options = { onUnpermitted: 'ignore' }
const declaration = permit.body({ name: String })
const isRaw = parser === 'raw'

const LISTENERS = {
  Express() {
    const parse = isRaw
      ? framework.raw({ type: FORM, limit })
      : decodeBody(framework.raw, { limit })
    return framework()
      .use(strongParams(options), parse)
      .post('/', declaration, (req, res) => res.json({ length: req.body.name.length }))
      .use(adapter.strongParamsErrors())
  },
  Koa() {
    const { bodyParser } = require('@koa/bodyparser')
    const asText = { enableTypes: ['text'], extendTypes: { text: [FORM] }, textLimit: limit }
    return new framework()
      .use(strongParams(options))
      .use(isRaw ? bodyParser(asText) : decodeBody(bodyParser, { formLimit: limit }))
      .use(declaration)
      .use((ctx) => Object.assign(ctx, { body: { length: ctx.request.body.name.length } }))
      .callback()
  },
  async Fastify() {
    const app = framework({ bodyLimit: limit })
    await app.register(strongParams, options)
    if (isRaw) app.addContentTypeParser(FORM, { parseAs: 'buffer' }, async (_, bytes) => bytes)
    else await app.register(decodeBody)
    app.post('/', { preHandler: declaration }, async ({ body }) => ({ length: body.name.length }))
    await app.ready()
    return app.routing
  },
}

const server = createServer(await LISTENERS[family]())
server.listen(0, '127.0.0.1', () => process.send(server.address().port))
process.on('disconnect', () => process.exit())
