// Runs an app's tests, with pino as its logger, and prints those that fail.
// Usage: run.cjs <framework's package> log <0 or 1, for a half of the tests>
//        run.cjs <framework's package> deny <module of declarations>
const { once } = require('node:events')
const { createServer } = require('node:http')
const { pathToFileURL } = require('node:url')
const { isDeepStrictEqual } = require('node:util')
const apps = require('./apps.cjs')
const tests = require('./tests.cjs')

const [framework, mode, argument] = process.argv.slice(2)
const family = framework.replace(/\d/, '')
const { strongParams, listRoutes } = require(`strong-parameters-${family}`)

async function main() {
  const { declarations, avatar } = mode === 'deny' ? await import(pathToFileURL(argument)) : {}
  const options = { onUndeclaredRoute: mode, logger: require('pino')(), declarations }
  const plugin =
    family === 'fastify' ? (app) => app.register(strongParams, options) : strongParams(options)
  const edits = avatar && { afterUpload: [avatar], parse: (body) => body }
  const app = await apps[family](require(framework), plugin, edits)
  const listener = family === 'express' ? app : (app.routing ?? app.callback())
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const failed = []
  for (const [at, { name, url, init, reply }] of tests[family].entries()) {
    if (mode === 'log' && String(at % 2) !== argument) continue
    const response = await fetch(`http://127.0.0.1:${server.address().port}${url}`, init)
    if (!isDeepStrictEqual(response.ok ? await response.json() : response.status, reply)) {
      failed.push(name)
    }
  }
  server.close().closeAllConnections()
  const routes = listRoutes(app).map(({ method, path }) => `${method} ${path}`)
  console.error(JSON.stringify({ failed, routes, keys: Object.keys(declarations ?? {}) }))
}

main()
