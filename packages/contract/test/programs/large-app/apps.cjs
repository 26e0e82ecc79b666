// Apps that know nothing of the library. `plugin` is what a test adds before the routes, and `edits`
// are the only changes that it makes to a route. Each handler replies with the input that it got.
const promiseRouter = require('express-promise-router')
const multer = require('multer')

const RESOURCES = ['books', 'films', 'songs', 'games', 'maps']
const UNEDITED = { afterUpload: [], parse: JSON.parse }

function express(create, plugin, { afterUpload, parse } = UNEDITED) {
  const { Router } = create
  const echo = (req, res) => res.json({ ...req.query, ...req.body })
  const requireLogin = (req, res, next) => (req.headers.cookie ? next() : res.sendStatus(401))
  const addOwner = (req, _res, next) => {
    req.body.UserId = 7
    next()
  }
  const app = create().use(create.json(), create.urlencoded({ extended: true }), create.text())
  app.use(plugin)
  app.post('/login', echo).post('/logout', echo).get('/health', echo)
  app.post(['/contact', '/feedback/:topic'], echo)
  app.post('/events', (req, res) => res.json(parse(req.body)))
  // Only Express 4 has `query`, and there a wildcard has no name.
  app.all('query' in create ? '/api/*' : '/api/*rest', requireLogin)

  const api = Router()
  for (const name of RESOURCES) {
    api.route(`/${name}`).get(echo).post(echo)
    api.route(`/${name}/:id`).get(echo).patch(echo).delete(echo)
  }
  api.post('/items/import', echo).post('/items/:id', echo).put('/profile', echo)
  api.post('/avatar', multer().single('avatar'), afterUpload, (req, res) =>
    res.json({ caption: req.body.caption, size: req.file.size }),
  )
  const posts = Router().get('/', echo).post('/', addOwner, echo)
  api.use('/teams/:team', Router().put('/', echo).use('/posts', posts))
  const orders = promiseRouter()
  orders.post('/', addOwner, async (req, res) => void echo(req, res))
  api.use('/orders', orders)
  return app.use('/api', api)
}

function koa(Koa, plugin) {
  const Router = require('@koa/router').Router
  const echo = (ctx) => {
    ctx.body = { ...ctx.query, ...ctx.request.body }
  }
  const requireLogin = (ctx, next) => (ctx.headers.cookie ? next() : ctx.throw(401))
  const addOwner = (ctx, next) => {
    ctx.request.body.UserId = 7
    return next()
  }
  const posts = new Router().get('/', echo).post('/', addOwner, echo)
  const router = new Router()
    .post(['/contact', '/feedback/:topic'], echo)
    .all('/api/*rest', requireLogin)
    .put('/api/profile', echo)
    .use('/api/teams/:team/posts', posts.routes())
  const app = new Koa().use(require('@koa/bodyparser').bodyParser()).use(plugin)
  return app.use(router.routes())
}

async function fastify(create, plugin) {
  const echo = async ({ query, body }) => ({ ...query, ...body })
  const addOwner = async ({ body }) => void Object.assign(body, { UserId: 7 })
  const app = create()
  await plugin(app)
  app.all('/contact', echo).post('/feedback/:topic', echo).put('/api/profile', echo)
  const posts = async (scope) => scope.get('/', echo).post('/', { preHandler: addOwner }, echo)
  await app.register(posts, { prefix: '/api/teams/:team/posts' }).ready()
  return app
}

module.exports = { RESOURCES, express, koa, fastify }
