// Sends one bad request to each of several apps in which nothing awaits some promise. For each it
// prints the reply's status, and the rejections that would have ended the process.
const { once } = require('node:events')
const { createServer } = require('node:http')
const { setTimeout: sleep } = require('node:timers/promises')

const [family, packageName] = process.argv.slice(2)
const framework = require(packageName)
const { permit, required, strongParams } = require(`strong-parameters-${family.toLowerCase()}`)

const needsName = permit.body({ name: required(String) })
const logger = { warn() {} }
const expectUser = ({ parameters }) => parameters.expect({ user: ['name'] })
const bug = async () => JSON.parse('{')
let events = []
process.on('unhandledRejection', (error) => events.push(`unhandled ${error.name}`))
console.error = (error) => events.push(`logged ${error.name}`)

function* expressApps() {
  const caught = (onError) => (_req, res, next) => {
    const promise = bug()
    promise.catch((error) => onError(error, res, next))
    return promise
  }
  const handlers = {
    expect: async (req) => expectUser(req),
    parse: async () => permit({ a: required() }).filter.parse({}),
    bug: async (_req, res) => res.end() && bug(),
    'a bug that the handler passes on': caught((error, _res, next) => next(error)),
    'a bug that the handler answers': caught((_error, res) => res.sendStatus(503)),
  }
  const app = () => framework().set('env', 'test').use(framework.json(), strongParams())
  for (const [name, handler] of Object.entries(handlers)) yield [name, app().post('/', handler)]
  const router = () => framework.Router().use(handlers.expect)
  const withParam = (callback) =>
    framework
      .Router()
      .param('id', callback)
      .post('/:id', (_req, res) => res.end())
  const toId = (req, _res, next) => next(void Object.assign(req, { url: '/7' }))
  const takesId = async (_req, res, next, id, name) =>
    id === '7' && name === 'id' ? next() : res.sendStatus(418)
  yield ['middleware', app().use(handlers.expect)]
  yield ['middleware of a router', app().use(router())]
  yield ['middleware of a router in a route', app().post('/', router())]
  yield ['middleware of a mounted app', app().use(framework().use(router()))]
  yield ['param of a router', app().use(toId, withParam(handlers.expect))]
  yield ['param of the app', app().use(toId).param('id', handlers.expect).post('/:id', bug)]
  yield ['param that accepts', app().use(toId, withParam(takesId))]
  yield ['a bug in middleware', app().use(handlers.bug)]
}

function* koaApps() {
  const { bodyParser } = require('@koa/bodyparser')
  const { Router } = require('@koa/router')
  const drops = (_ctx, next) => void next()
  const lingers = (ctx, next) => sleep(20, drops(ctx, next))
  const awaits = async (_ctx, next) => void (await next())
  const waits = (_ctx, next) => sleep(5).then(next)
  const refusals = {
    declaration: [{}, needsName, () => {}],
    handle: [{}, permit.query('q').handle(async (ctx) => expectUser(ctx))],
    deny: [{ onUndeclaredRoute: 'deny' }, () => {}],
    expect: [{}, expectUser],
    'async expect': [{}, async (ctx) => expectUser(ctx)],
    'expect under raise': [{ onUndeclaredRoute: 'raise' }, expectUser],
    'handleErrors false': [{ handleErrors: false }, needsName, () => {}],
    'handleErrors throws': [{ handleErrors: (_error, ctx) => ctx.throw(422) }, needsName, () => {}],
    bug: [{}, bug],
  }
  for (const [kind, [options, ...handlers]] of Object.entries(refusals)) {
    const ours = () => strongParams({ logger, ...options })
    const places = {
      'in the app': [[ours(), drops], []],
      'above other middleware': [[ours(), drops, awaits], [awaits]],
      'in the route': [[ours()], [drops]],
      'before a wait': [[ours(), drops, waits], []],
      'and lingering': [[ours(), lingers], []],
      'above strongParams': [[drops, awaits, ours(), waits], []],
    }
    for (const [place, [before, inRoute]] of Object.entries(places)) {
      const app = new framework().use(bodyParser())
      app.on('error', (error) => events.push(`emitted ${error.name}`))
      for (const middleware of before) app.use(middleware)
      app.use(new Router().post('/', ...inRoute, ...handlers).routes())
      yield [`${kind}, ${place}`, app.callback()]
    }
  }
}

async function main() {
  const results = {}
  for (const [name, listener] of family === 'Koa' ? koaApps() : expressApps()) {
    events = []
    const server = createServer(listener).listen(0, '127.0.0.1')
    await once(server, 'listening')
    const init = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{"a":1}',
    }
    const { status } = await fetch(`http://127.0.0.1:${server.address().port}`, init)
    // A timer that is set later fires later, so the app's own have run by then.
    await sleep(10)
    await new Promise(setImmediate)
    await new Promise(setImmediate)
    server.close().closeAllConnections()
    results[name] = [status, ...events]
  }
  console.log(JSON.stringify(results))
}

main()
