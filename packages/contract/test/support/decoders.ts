import { bodyParser } from '@koa/bodyparser'
import { decodeBody as expressDecoder } from 'strong-parameters-express'
import { decodeBody as fastifyDecoder } from 'strong-parameters-fastify'
import { decodeBody as koaDecoder } from 'strong-parameters-koa'
import { fastifyDriver } from './fastify'
import { EXPRESS, FASTIFY, KOA, serve } from './frameworks'

const asMiddleware = (framework, decoder) => ({
  framework,
  name: `${framework.name}, decodeBody`,
  start: (app) => serve(framework, { ...app, parser: 'none', uploads: decoder }),
})

/** Each framework with `decodeBody` as its only parser. `start(app)` is `serve` for it. */
export const DECODERS = [
  ...EXPRESS.map((framework) => asMiddleware(framework, expressDecoder(framework.express.raw))),
  ...KOA.map((framework) => asMiddleware(framework, koaDecoder(bodyParser))),
  ...FASTIFY.map(({ name, fastify }) => {
    const framework = fastifyDriver(name, fastify, { formbody: fastifyDecoder })
    return { framework, name: `${name}, decodeBody`, start: (app) => serve(framework, app) }
  }),
]
