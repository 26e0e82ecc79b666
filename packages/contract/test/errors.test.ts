import { list, ParameterMissing, required } from 'strong-parameters'
import { z } from 'zod'
import { EARLY_HEADER } from './support/driver'
import { FASTIFY, FRAMEWORKS, KOA, serve } from './support/frameworks'
import { json } from './support/loopback'

const expectUser = ({ parameters }) => parameters.expect({ user: ['name'] })

describe.each(FRAMEWORKS)('errors on $name', (framework) => {
  const { permit } = framework

  test('are RFC 9457 problems with every issue, and keep earlier headers', async () => {
    const ask = await serve(framework, {
      options: { onUnpermitted: 'raise' },
      steps: [permit({ user: { name: required(String), pets: [['name']] } })],
    })
    const reply = await ask('/', json({ user: { pets: [{ owner: 1 }] } }))
    expect([reply.status, reply.type]).toEqual([400, 'application/problem+json; charset=utf-8'])
    expect(reply.headers.get(EARLY_HEADER)).toBe('yes')
    expect(reply.body).toEqual({
      title: 'Bad Request',
      status: 400,
      detail: 'param is missing or the value is empty or invalid: user[name]',
      errors: [
        { code: 'missing', path: ['user', 'name'], message: 'user[name] is required' },
        {
          code: 'unpermitted',
          path: ['user', 'pets', 0, 'owner'],
          message: 'user[pets][0][owner] is not permitted',
        },
      ],
    })
  })

  test('list the gravest issues first, up to 100, and never a value', async () => {
    const ask = await serve(framework, {
      steps: [permit({ ids: list(Number), name: required(String) })],
    })
    const reply = await ask('/', json({ ids: Array(150).fill('secret') }))
    expect(reply.errors).toHaveLength(100)
    expect(reply.errors.slice(0, 2)).toEqual(['missing name', 'invalid ids.0'])
    expect(JSON.stringify(reply.body)).not.toMatch('secret')
  })

  test.each([
    ['a sync handler', { handler: expectUser }],
    ['an async handler', { handler: async (request) => expectUser(await request) }],
    ['a middleware', { steps: [expectUser] }],
    ['a middleware before the parsers', { early: expectUser }],
  ])('are answered from %s', async (_, app) => {
    const ask = await serve(framework, app)
    expect(await ask('/')).toMatchObject({ status: 400, errors: ['missing user'] })
  })

  test("are answered before the app's own handler, which gets all others", async () => {
    const failure = new Error('the database is down')
    const onError = jest.fn()
    const handler = () => Promise.reject(failure)
    const ask = await serve(framework, { steps: [permit({ q: required() })], handler, onError })
    expect((await ask('/')).errors).toEqual(['missing q'])
    expect((await ask('/?q=1')).status).toBe(418)
    expect(onError.mock.calls).toEqual([[failure]])
  })

  const throwing = z.string().transform(() => JSON.parse('{'))

  test.each([
    ['expectInternal', { handler: ({ parameters }) => parameters.expectInternal('user') }],
    ['toObject() before permit', { handler: ({ parameters }) => parameters.toObject() }],
    ['a schema that throws', { steps: [permit({ q: throwing })] }],
    [
      'a schema that throws, without strongParams()',
      { options: false, steps: [permit({ q: throwing })] },
    ],
    ['a thrown string', { handler: () => Promise.reject('oops') }],
  ])('stay 500 for %s', async (_, app) => {
    const ask = await serve(framework, app)
    expect((await ask('/?q=1')).status).toBe(500)
  })
})

describe.each([...KOA, ...FASTIFY])('handleErrors on $name', (framework) => {
  const needsUser = framework.permit({ user: required(['name']) })
  const off = { handleErrors: false }

  test.each([
    ['a declaration', { options: off, steps: [needsUser] }],
    ['a handler', { options: off, handler: expectUser }],
    ['one route', { steps: [needsUser.with(off)] }],
    ['one route without strongParams()', { options: false, steps: [needsUser.with(off)] }],
    [
      'require().permit()',
      { options: off, handler: (r) => r.parameters.require('_method').permit() },
    ],
  ])("false leaves the error of %s to the app's handler", async (_, app) => {
    const onError = jest.fn()
    const ask = await serve(framework, { ...app, onError })
    expect((await ask('/?_method=PUT')).status).toBe(418)
    expect(onError.mock.calls).toEqual([[expect.any(ParameterMissing)]])
  })

  test('false still gives the right status in an app with no handler', async () => {
    const ask = await serve(framework, { options: off, steps: [needsUser] })
    const reply = await ask('/')
    expect(reply.status).toBe(400)
    expect(reply.type).not.toMatch('problem')
    expect(reply.body.message ?? reply.body).toMatch('param is missing')
  })

  test('true on a route beats false on the app', async () => {
    const steps = [needsUser.with({ handleErrors: true })]
    const ask = await serve(framework, { options: off, steps })
    expect((await ask('/')).errors).toEqual(['missing user'])
  })
})
