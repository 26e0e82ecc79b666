import { FRAMEWORKS, serve } from './support/frameworks'
import { json } from './support/loopback'

describe.each(FRAMEWORKS)('a Params method on what is no object, on $name', (framework) => {
  const route = (use) => serve(framework, { handler: ({ parameters }) => use(parameters) })

  test.each([
    ['x', 'a string'],
    [7, 'a number'],
    [false, 'a boolean'],
    [[{ name: 'Ada' }], 'a list'],
  ])('is a 400 when require() gave %j', async (user, kind) => {
    const ask = await route((params) => params.require('user').permit('name'))
    const { status, body } = await ask('/', json({ user }))
    expect(status).toBe(400)
    expect(body.errors).toEqual([
      { code: 'missing', path: ['user'], message: `user must be an object, but got ${kind}` },
    ])
  })

  test('is a 400 after fetch(), null included', async () => {
    const ask = await route((params) => params.fetch('user', {}).permit('name').toObject())
    expect((await ask('/?user=x')).errors).toEqual(['missing user'])
    expect((await ask('/', json({ user: null }))).errors).toEqual(['missing user'])
    expect((await ask('/')).value).toEqual({})
  })

  test('is a 400 after fetch() on a nested Params', async () => {
    const ask = await route((params) => params.require('user').fetch('address', {}).permit('city'))
    expect((await ask('/?user[address]=x')).errors).toEqual(['missing user.address'])
  })

  test('names the full path, from an async handler too', async () => {
    const ask = await route(async (params) => {
      const user = await params.require('user')
      return user.require('address').permit('city')
    })
    expect((await ask('/?user[address]=x')).errors).toEqual(['missing user.address'])
  })

  test('names the key that the variable is named after', async () => {
    const ask = await route((params) => {
      const [user, id] = params.require(['user', 'id'])
      return [id, user.permit('name')]
    })
    expect((await ask('/?user=x&id=7')).errors).toEqual(['missing user'])
  })

  test.each([
    ['nothing was handed out', (params) => params.get('q').permit('name')],
    ['the method is not one of Params', (params) => params.require('q').save()],
    ['the value has that method itself', (params) => params.require('q') && {}.slice()],
    ['the null was not handed out', (params) => params.require('q') && null.permit()],
    ['the TypeError is about something else', (params) => BigInt(params.require('q') && null)],
  ])('stays a 500 when %s', async (_, use) => {
    const ask = await route(use)
    expect((await ask('/?q=x')).status).toBe(500)
  })

  const cache = null
  const policy = {}
  const api = { fetch: async () => ({}) }

  test.each([
    ['a null of its own', (params) => params.fetch('note', null) ?? cache.get('a')],
    ['a null of its own, after any fetch()', (params) => params.fetch('note') ?? cache.keys()],
    ['a null that has a permit()', (params) => params.fetch('note', null) ?? cache.permit()],
    ['an object that lacks permit()', (params) => params.fetch('note') ?? policy.permit()],
    ['a fetch() of its own', (params) => params.require('user') && api.fetch('/').get('a')],
    ['its own fallback', (params) => params.require('user') && params.fetch('a', []).permit()],
    [
      'a variable that is named after a key',
      (params) => {
        const user = { id: params.require('user') }
        return user.toObject()
      },
    ],
  ])("stays a 500 when the app's bug is about %s", async (_, use) => {
    const ask = await route(use)
    expect((await ask('/', json({ note: null, user: 7 }))).status).toBe(500)
  })

  test('is a 400 for any method that is called straight after require()', async () => {
    const ask = await route((params) => params.require('user').get('name'))
    expect((await ask('/?user=x')).errors).toEqual(['missing user'])
  })

  test("is not blamed on another request's value", async () => {
    const ask = await route((params) => (params.has('q') ? params.require('q') : {}.permit()))
    expect((await ask('/?q=x')).status).toBe(200)
    expect((await ask('/')).status).toBe(500)
  })
})
