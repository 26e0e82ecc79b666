// One small app for each framework, with mounts and every kind of declaration.
const { once } = require('node:events')

const INFO = { info: { title: 'Users', version: '1' } }

function declarations({ permit, required }) {
  return {
    user: permit.body({ name: required(String) }),
    page: permit.query({ page: Number }),
    later: permit.later?.() ?? permit.raw(),
  }
}

const withEntry = (options, user) => ({
  ...options,
  declarations: { 'POST /teams/:team/entry': user },
})

async function expressApp(express, options, seen) {
  const library = require('strong-parameters-express')
  const { user, page, later } = declarations(library)
  const echo = (req, res) => res.json(req.body)
  const watch = (req, _res, next) => next(void seen.push(req.originalUrl))
  const failed = (error, req, _res, next) => next(seen.push(`error in ${req.originalUrl}`) && error)
  const users = express
    .Router()
    .use(page)
    .post('/declared', user, echo)
    .post('/handle', user.handle(echo))
    .post('/dry', user.dryRun(), echo)
    .post('/later', later, echo)
    .post('/forgot', echo)
    .post('/entry', echo)
  const admin = express().use(watch).post('/x', user, echo).use(failed)
  const app = express()
    .use(express.json(), library.strongParams(withEntry(options, user)))
    .use('/admin', admin)
    .use('/empty', express())
    .use('/teams/:team', users)
    .post('/own-parser', (req, res) => express.text()(req, res, () => res.json('ok')))
    .post('/expect', later, async (req) => req.parameters.expect('absent'))
    .use('/middleware', async (req) => req.parameters.expect('absent'))
  return {
    server: app.listen(0, '127.0.0.1'),
    app,
    library,
    document: () => library.openapi(app, INFO),
  }
}

async function koaApp(Koa, options) {
  const library = require('strong-parameters-koa')
  const { Router } = require('@koa/router')
  const { user, page, later } = declarations(library)
  const echo = (ctx) => {
    ctx.body = ctx.request.body
  }
  const users = new Router()
    .use(page)
    .post('/declared', user, echo)
    .post('/handle', user.handle(echo))
    .post('/dry', user.dryRun(), echo)
    .post('/later', later, echo)
    .post('/forgot', echo)
    .post('/entry', echo)
  const app = new Koa()
    .use(require('@koa/bodyparser').bodyParser())
    .use(library.strongParams(withEntry(options, user)))
    .use(new Router().use('/teams/:team', users.routes()).routes())
  return {
    server: app.listen(0, '127.0.0.1'),
    app,
    library,
    document: () => library.openapi(app, INFO),
  }
}

async function fastifyApp(fastify, options, _seen, tracing) {
  const library = require('strong-parameters-fastify')
  const { user, page, later } = declarations(library)
  const echo = async (request) => request.body
  const app = fastify()
  if (tracing) await app.register(tracing)
  await app.register(
    app.version.startsWith('4.') ? require('swagger8') : require('@fastify/swagger'),
    { openapi: INFO },
  )
  await app.register(library.strongParams, withEntry(options, user))
  const users = async (scope) => {
    scope.addHook('preHandler', page)
    scope.post('/declared', { preHandler: [async () => {}, user] }, echo)
    scope.post('/handle', user.handle(echo))
    scope.post('/dry', { preHandler: user.dryRun() }, echo)
    scope.post('/later', { preHandler: later }, echo)
    scope.post('/forgot', echo)
    scope.post('/entry', echo)
    scope.get('/list', echo)
  }
  app.register(users, { prefix: '/teams/:team' })
  await app.listen({ port: 0, host: '127.0.0.1' })
  return { server: app.server, app, library, document: () => app.swagger() }
}

exports.run = async (family, framework, onUndeclaredRoute, tracing) => {
  const [lines, seen, replies] = [[], [], {}]
  const options = {
    onUndeclaredRoute,
    onUnpermitted: 'log',
    logger: { warn: (line) => lines.push(line) },
  }
  const build = { Express: expressApp, Koa: koaApp, Fastify: fastifyApp }[family]
  const { server, app, library, document } = await build(framework, options, seen, tracing)
  if (!server.listening) await once(server, 'listening')
  const post = (path, type, body) =>
    fetch(`http://127.0.0.1:${server.address().port}${path}`, {
      method: 'POST',
      headers: { 'content-type': type },
      body,
    })
  for (const name of ['declared', 'handle', 'dry', 'later', 'forgot', 'entry']) {
    const response = await post(
      `/teams/7/${name}`,
      'application/json',
      '{"name":"Ada","admin":true}',
    )
    const text = await response.text()
    replies[name] = response.ok ? JSON.parse(text) : response.status
  }
  if (family === 'Express') {
    replies.ownParser = (await post('/own-parser', 'text/plain', 'a')).status
    replies.expect = (await post('/expect', 'application/json', '{}')).headers.get('content-type')
    replies.middleware = (await post('/middleware', 'application/json', '{}')).status
  }
  return { replies, lines, table: library.listRoutes(app), document: document(), seen }
}
