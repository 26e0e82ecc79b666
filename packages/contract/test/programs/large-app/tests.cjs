// The apps' own tests: a request, and the reply that it must get.
const { RESOURCES } = require('./apps.cjs')

const COOKIE = { cookie: 'session=1' }

function sends(name, request, body, reply = body) {
  const [method, url] = request.split(' ')
  const headers = { ...COOKIE, ...(body && { 'content-type': 'application/json' }) }
  return { name, url, init: { method, headers, body: JSON.stringify(body) }, reply }
}

function posts(name, url, body, reply) {
  return { name, url, init: { method: 'POST', headers: COOKIE, body }, reply }
}

const upload = new FormData()
upload.append('caption', 'Me')
upload.append('avatar', new Blob(['png']), 'me.png')

const everywhere = [
  sends('contact', 'POST /contact', { email: 'a@example.com', 'x-ref': null }),
  sends('feedback', 'POST /feedback/bugs', { stars: 4 }),
  sends('profile', 'PUT /api/profile', { name: 'Ada', links: [] }),
  sends('profile with links', 'PUT /api/profile', { name: null, links: [{ url: 'a' }] }),
  sends('role', 'PUT /api/profile', { name: 'Ada', role: 'admin' }),
  sends('new post', 'POST /api/teams/red/posts', { title: 'Hi' }, { title: 'Hi', UserId: 7 }),
  sends('draft', 'POST /api/teams/red/posts/', { draft: true }, { draft: true, UserId: 7 }),
  sends('posts', 'GET /api/teams/red/posts?page=2', undefined, { page: '2' }),
]

const onExpress = [
  { ...sends('no login', 'POST /api/books', {}, 401), init: { method: 'POST' } },
  posts('login', '/login?next=home', new URLSearchParams('user[name]=a&pets[]=b'), {
    next: 'home',
    user: { name: 'a' },
    pets: ['b'],
  }),
  sends('logout', 'POST /logout', undefined, {}),
  sends('import', 'POST /api/items/import', { rows: [{ sku: 'a' }, { count: 2 }] }),
  sends('item', 'POST /api/items/7', { rows: 3 }),
  sends('team', 'PUT /api/teams/red', { colours: ['red'], home: { city: 'Oslo' } }),
  sends('order', 'POST /api/orders', { sku: 'a' }, { sku: 'a', UserId: 7 }),
  posts('upload', '/api/avatar', upload, { caption: 'Me', size: 3 }),
  posts('text', '/events', '{"event":"click"}', { event: 'click' }),
  ...RESOURCES.flatMap((name) => [
    sends(`list ${name}`, `GET /api/${name}?sort=title`, undefined, { sort: 'title' }),
    sends(`show ${name}`, `GET /api/${name}/1`, undefined, {}),
    sends(`create ${name}`, `POST /api/${name}`, { title: 'A', [`${name}Tags`]: ['a'] }),
    sends(`delete ${name}`, `DELETE /api/${name}/1?hard=1`, undefined, { hard: '1' }),
  ]),
  // More news than a route logs at once.
  ...[...'abcdefghijkl'].map((key) => sends(`edit ${key}`, 'PATCH /api/books/1', { [key]: 1 })),
]

module.exports = { express: [...everywhere, ...onExpress], koa: everywhere, fastify: everywhere }
