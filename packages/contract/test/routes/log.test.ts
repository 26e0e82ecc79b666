import { FRAMEWORKS } from '../support/frameworks'
import { form, json, typed } from '../support/loopback'
import { serveRoutes } from '../support/route-apps'

describe.each(FRAMEWORKS)("onUndeclaredRoute: 'log' on $name", (framework) => {
  const { permit } = framework
  const logging = (description) => serveRoutes(framework, 'log', description)
  const suggested = ({ lines }) => lines.map((line) => line.split('This would fit: ')[1])

  test('leaves the part raw, and logs the whole pattern and a declaration without values', async () => {
    const mounts = ['/teams/:team']
    const ask = await logging({ mounts, path: '/users', handler: ({ body }) => body })
    const sent = { name: 'Ada', tags: ['secret'] }
    expect((await ask('/teams/secret/users', json(sent))).body).toEqual(sent)
    expect(ask.lines).toEqual([
      'POST /teams/:team/users does not declare its body. This would fit: permit.body({ name: String, tags: list(String) })',
    ])
  })

  test('points out the keys that grant something', async () => {
    const ask = await logging()
    await ask(
      '/',
      json({ admin: true, name: 'Ada', post: { owner_id: 1 }, users: [{ role: 'x' }] }),
    )
    expect(ask.lines[0]).toContain('may set "admin", "post[owner_id]", "users[role]".')
  })

  test('nests a query and a form, and leaves out the keys that are always permitted', async () => {
    const ask = await logging()
    await ask('/?page=2&sort[by]=a&ids[]=1', form('_csrf=x&pets[0][name]=Rex'))
    expect(suggested(ask)).toEqual([
      'permit.body({ pets: list({ name: String }) })',
      'permit.query({ page: String, sort: { by: String }, ids: list(String) })',
    ])
  })

  test('suggests a list for a list, and the wrapped form under wrap', async () => {
    const plain = await logging()
    const wrapping = await logging({ options: { wrap: 'user' } })
    await plain('/', json([{ id: 1 }, { id: null }]))
    await wrapping('/', json({ name: 'Ada' }))
    expect([...suggested(plain), ...suggested(wrapping)]).toEqual([
      'permit.body(list({ id: nullable(Number) }))',
      'permit.body({ user: { name: String } })',
    ])
  })

  test('logs again only for new keys, with the earlier ones, and a few times at most', async () => {
    const ask = await logging()
    for (const key of 'aabacdefg') await ask('/', json({ [key]: 1 }))
    expect(suggested(ask)).toEqual([
      'permit.body({ a: Number })',
      'permit.body({ a: Number, b: Number })',
      'permit.body({ a: Number, b: Number, c: Number })',
      'permit.body({ a: Number, b: Number, c: Number, d: Number })',
    ])
  })

  test('logs once for a route with several handlers, and for each route by itself', async () => {
    const ask = await logging({ routes: [{ path: '/a', steps: [() => {}] }, { path: '/b' }] })
    await ask('/a', json({ x: 1 }))
    await ask('/b', json({ x: 1 }))
    expect(ask.lines.map((line) => line.slice(0, 7))).toEqual(['POST /a', 'POST /b'])
  })

  test('is silent without keys, but names a route that gets text or what no filter could read', async () => {
    const ask = await logging()
    const replies = [
      await ask('/', json({})),
      await ask('/', typed('text/plain', 'a=1')),
      await ask('/', form('_method=PUT')),
      await ask(`/?a${'[b]'.repeat(200)}=1`, json({})),
    ]
    expect(replies.map(({ status }) => status)).toEqual([200, 200, 200, 200])
    expect(ask.lines).toEqual([
      expect.stringContaining('does not declare its body. It arrived as text (text/plain).'),
      expect.stringContaining('does not declare its query. It is malformed'),
    ])
  })

  test('is silent about a body that only middleware has filled', async () => {
    const fill = ({ request }) => {
      const holder = framework.family === 'Koa' ? request.request : request
      holder.body = { team: '7' }
    }
    const ask = await logging({ method: 'get', before: [fill], handler: ({ body }) => body })
    expect([(await ask('/')).body, ask.lines]).toEqual([{ team: '7' }, []])
  })

  test('speaks only of the part that is not declared', async () => {
    const body = permit.body('name')
    const ask = await logging({
      routes: [
        { path: '/step', steps: [body] },
        { path: '/handle', wrap: (handler) => body.handle(handler) },
        { path: '/raw', steps: [permit.raw()] },
      ],
    })
    for (const path of ['/step', '/handle', '/raw']) await ask(`${path}?q=1`, json({ name: 'Ada' }))
    expect(suggested(ask)).toEqual(['permit.query({ q: String })', 'permit.query({ q: String })'])
  })

  test('writes to the console where the app has no logger', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    const ask = await logging({ options: { logger: undefined } })
    await ask('/', json({ a: 1 }))
    const { calls } = warn.mock
    warn.mockRestore()
    expect(calls).toEqual([[expect.stringContaining('permit.body({ a: Number })')]])
  })
})
