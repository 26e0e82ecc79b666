import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { strongParams as fastifyParams } from 'strong-parameters-fastify'
import { FASTIFY, FRAMEWORKS, serve } from './support/frameworks'
import { afterThisTest, json } from './support/loopback'

afterEach(() => jest.restoreAllMocks())

describe.each(FRAMEWORKS)('options on $name', (framework) => {
  const { permit } = framework
  const extra = json({ name: 'Ada', admin: 'secret' })

  test('of a route beat those of the app, and bind only its declaration', async () => {
    const ask = await serve(framework, {
      options: { onUnpermitted: 'raise' },
      steps: [permit('name').with({ onUnpermitted: 'ignore' })],
      handler: ({ parameters }) => parameters.permit('name'),
    })
    const reply = await ask('/', extra)
    expect([reply.requestBody, reply.errors]).toEqual([{ name: 'Ada' }, ['unpermitted admin']])
  })

  test('of a call beat those of the app', async () => {
    const ask = await serve(framework, {
      options: { onUnpermitted: 'raise' },
      handler: ({ parameters }) =>
        parameters.with({ onUnpermitted: 'ignore' }).permit('name').toObject(),
    })
    expect((await ask('/', extra)).value).toEqual({ name: 'Ada' })
  })

  test('leave the declaration that with() copied as it was', async () => {
    const lenient = permit('name')
    lenient.with({ onUnpermitted: 'raise' })
    const ask = await serve(framework, { steps: [lenient] })
    expect((await ask('/', extra)).status).toBe(200)
  })

  test('merge limits by field', async () => {
    const steps = [permit({ a: {} }).with({ limits: { depth: 2 } })]
    const ask = await serve(framework, { options: { limits: { pairs: 1 } }, steps })
    expect((await ask('/?a[b]=1&a[c]=1')).body.detail).toMatch('limits.pairs')
    expect((await ask('/?a[b][c]=1')).body.detail).toMatch('limits.depth')
  })

  test('throw at once when unknown or wrong', async () => {
    expect(() => permit('a').with({ source: ['body'] })).toThrow('Unknown option "source"')
    expect(() => permit('a').with({ sources: ['headers'] })).toThrow('Option "sources" must be')
    await expect(serve(framework, { options: { wrap: true } })).rejects.toThrow('"wrap" must be')
  })

  test('drop alwaysPermitted keys without a report', async () => {
    const steps = [permit('name')]
    const byDefault = await serve(framework, { steps })
    const reply = await byDefault('/?_method=PUT', json({ _csrf: 'token' }))
    expect([reply.value, reply.dropped]).toEqual([{}, []])
    const ask = await serve(framework, { options: { alwaysPermitted: [/^utm_/] }, steps })
    expect((await ask('/?utm_source=mail&_csrf=token')).dropped).toEqual(['_csrf'])
  })

  test('start parameters permitted under permitAll, while declarations still filter', async () => {
    const ask = await serve(framework, {
      options: { permitAll: true },
      steps: [permit('a')],
      handler: ({ parameters, permitted }) => [parameters.toObject(), permitted],
    })
    expect((await ask('/?a=1&b=2&__proto__[c]=3')).value).toEqual([{ a: '1', b: '2' }, { a: '1' }])
  })

  test('convert JSON strings under text', async () => {
    const ask = await serve(framework, { options: { text: true }, steps: [permit({ n: Number })] })
    expect((await ask('/', json({ n: '7' }))).value).toEqual({ n: 7 })
  })

  describe('for reporting', () => {
    const route = (options, rest = {}) =>
      serve(framework, { options, path: '/users/:id', steps: [permit('name')], ...rest })
    const line = 'Unpermitted parameter: "admin". Context: method: "POST", route: "/users/:id"'

    test("log one line to the request's own log, with the route and without values", async () => {
      const warn = jest.fn()
      const early = (request) => Object.assign(request, { log: { warn, info() {}, error() {} } })
      const ask = await route({ onUnpermitted: 'log' }, { early })
      await ask('/users/7', extra)
      expect(warn.mock.calls).toEqual([[line]])
    })

    test('prefer a given logger', async () => {
      const logger = { warn: jest.fn() }
      const ask = await route({ onUnpermitted: 'log', logger })
      await ask('/users/7', extra)
      expect(logger.warn.mock.calls).toEqual([[line]])
    })

    test('give the callback and the event the issues and the context', async () => {
      const onUnpermitted = jest.fn()
      const listener = jest.fn()
      subscribe('strong-parameters:unpermitted', listener)
      afterThisTest(() => unsubscribe('strong-parameters:unpermitted', listener))
      const ask = await route({ onUnpermitted })
      await ask('/users/7', extra)
      const issues = [{ code: 'unpermitted', path: ['admin'], message: 'admin is not permitted' }]
      const context = { method: 'POST', route: '/users/:id' }
      expect(onUnpermitted.mock.calls).toEqual([[issues, context]])
      expect(listener.mock.calls.map(([event]) => event)).toEqual([{ issues, context }])
    })

    test('replace the context with a given one', async () => {
      const onUnpermitted = jest.fn()
      const ask = await route({ onUnpermitted, context: { service: 'users' } })
      await ask('/users/7', extra)
      expect(onUnpermitted.mock.calls[0][1]).toEqual({ service: 'users' })
    })
  })
})

// Every Fastify request has a log, and a route from the start.
describe.each(FRAMEWORKS.filter(({ family }) => family !== 'Fastify'))('on $name', (framework) => {
  const early = ({ parameters }) => parameters.permit('name')

  test('a request without a log or a route yet is reported to the console', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    const ask = await serve(framework, { options: { onUnpermitted: undefined }, early })
    await ask('/?admin=1')
    expect(warn.mock.calls).toEqual([['Unpermitted parameter: "admin". Context: method: "GET"']])
  })

  test('nothing is logged by default in production', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    jest.replaceProperty(process.env, 'NODE_ENV', 'production')
    const ask = await serve(framework, { options: { onUnpermitted: undefined }, early })
    expect((await ask('/?admin=1')).status).toBe(200)
    expect(warn).not.toHaveBeenCalled()
  })
})

test.each(FASTIFY)('$name says how to register strongParams if it is called', async (framework) => {
  const register = async () =>
    await framework.fastify().register(fastifyParams({ onUndeclaredRoute: 'deny' }))
  await expect(register()).rejects.toThrow('app.register(strongParams, options)')
})
