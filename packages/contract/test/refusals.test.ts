import { setTimeout as sleep } from 'node:timers/promises'
import Router from '@koa/router'
import {
  choose,
  filter,
  Integer,
  list,
  ParameterMissing,
  required,
  UploadedFile,
} from 'strong-parameters'
import request from 'supertest'
import { z } from 'zod'
import { EXPRESS, FASTIFY, FRAMEWORKS, serve } from './support/frameworks'
import { form, json, multipart, typed } from './support/loopback'
import { ADAPTERS } from './support/route-apps'
import { UPLOADERS } from './support/uploaders'

const ANSWER = {
  Express: (body, _req, res) => res.status(422).json(body),
  Koa: (body, ctx) => Object.assign(ctx, { status: 422, body }),
  Fastify: (body, _request, reply) => reply.code(422).send(body),
}

const logger = { warn() {} }
const expectUser = ({ parameters }) => parameters.expect({ user: ['name'] })

describe.each(FRAMEWORKS)('on $name', (framework) => {
  const { permit, family } = framework
  const answer = ANSWER[family]
  const needsName = permit.body({ name: required(String) })
  /** A `handleErrors` that answers 422 with what `bodyOf` makes of the error. */
  const answering = (bodyOf = ({ code }) => ({ code })) =>
    jest.fn((error, ...args) => answer(bodyOf(error), ...args))

  describe('handleErrors as a function', () => {
    const slow = permit.body({ name: z.string().refine(async () => false) })

    test.each([
      ['a declaration', { steps: [needsName] }, 'missing'],
      ['an async declaration', { steps: [slow] }, 'missing'],
      ['handle', { handledBy: needsName }, 'missing'],
      ['an async handle', { handledBy: slow }, 'missing'],
      ['permit(…)', { steps: [permit({ name: required() })] }, 'missing'],
      ["'deny'", { mode: 'deny' }, 'unpermitted'],
      ["'deny' after a declaration", { mode: 'deny', steps: [permit.query('q')] }, 'unpermitted'],
      ["'deny' inside handle", { mode: 'deny', handledBy: permit.query('q') }, 'unpermitted'],
      ['expect', { handler: expectUser }, 'missing'],
      ['expect in an async handler', { handler: async (r) => expectUser(await r) }, 'missing'],
      ['require().permit()', { handler: (r) => r.parameters.require('a').permit() }, 'missing'],
    ])('answers %s', async (_, { mode, ...app }, code) => {
      const handleErrors = answering()
      const onError = jest.fn()
      const options = { handleErrors, onUndeclaredRoute: mode, logger }
      const ask = await serve(framework, { ...app, options, onError })
      expect(await ask('/', json({ a: 1 }))).toMatchObject({ status: 422, body: { code } })
      expect([handleErrors.mock.calls.length, onError.mock.calls.length]).toEqual([1, 0])
    })

    test("answers a parser's refusal only under parserErrors", async () => {
      const statusUnder = async (parserErrors) => {
        const ask = await serve(framework, { options: { handleErrors: answering(), parserErrors } })
        return (await ask('/', typed('application/json', '{'))).status
      }
      expect([await statusUnder(true), await statusUnder(false)]).toEqual([422, 400])
    })

    test("is not given the app's own errors", async () => {
      const handleErrors = answering()
      const broken = permit.body(() => JSON.parse('{'))
      const ask = await serve(framework, { options: { handleErrors }, steps: [broken] })
      expect((await ask('/', json({}))).status).toBe(500)
      expect(handleErrors).not.toHaveBeenCalled()
    })

    describe.each([
      ['with strongParams', {}],
      ['without strongParams', false],
    ])('on a declaration, %s', (_, options) => {
      const routes = [
        ['middleware', (declaration) => ({ steps: [declaration] })],
        ['handle', (declaration) => ({ handledBy: declaration })],
      ]

      test.each(routes)('may be async, as %s', async (_, route) => {
        const handleErrors = async (error, ...args) => {
          await sleep(1)
          answer(error.fieldErrors, ...args)
        }
        const ask = await serve(framework, { options, ...route(needsName.with({ handleErrors })) })
        expect(await ask('/', json({}))).toMatchObject({
          status: 422,
          body: { name: ['name is required'] },
        })
      })

      describe.each(routes)('as %s', (_, route) => {
        test.each([
          ['another error', () => JSON.parse('{'), { name: 'SyntaxError' }],
          ['the refusal', (error) => Promise.reject(error), { name: 'ParameterMissing' }],
          [
            'nothing',
            () => Promise.reject(),
            { message: expect.stringMatching('threw undefined') },
          ],
        ])("runs once, and the app's handler gets %s that it throws", async (_, fail, thrown) => {
          const [handleErrors, onError, handler] = [jest.fn(fail), jest.fn(), jest.fn()]
          const app = { options, onError, handler, ...route(needsName.with({ handleErrors })) }
          expect((await (await serve(framework, app))('/', json({}))).status).toBe(418)
          expect(onError.mock.calls).toEqual([[expect.objectContaining(thrown)]])
          expect([handleErrors.mock.calls.length, handler.mock.calls.length]).toEqual([1, 0])
        })
      })
    })

    test("of the app runs once too, and doesn't get what it has thrown", async () => {
      const handleErrors = jest.fn(() => Promise.reject(new ParameterMissing('other')))
      const onError = jest.fn()
      const mounts = [{ prefix: '/a', options: {} }]
      const ask = await serve(framework, {
        options: { handleErrors },
        mounts,
        handler: expectUser,
        onError,
      })
      expect((await ask('/a')).status).toBe(418)
      expect(onError.mock.calls).toEqual([[expect.objectContaining({ param: 'other' })]])
      expect(handleErrors).toHaveBeenCalledTimes(1)
    })

    test.each([
      ['function', answering(() => ({ by: 'route' })), { status: 422, body: { by: 'route' } }],
      ['true', true, { status: 400, errors: ['missing name'] }],
      ['false', false, { status: 418 }],
    ])("gives way to a route's %s", async (_, nearer, reply) => {
      const handleErrors = answering()
      const steps = [needsName.with({ handleErrors: nearer })]
      const ask = await serve(framework, { options: { handleErrors }, steps, onError() {} })
      expect(await ask('/', json({}))).toMatchObject(reply)
      expect(handleErrors).not.toHaveBeenCalled()
    })

    test('gives way to that of an inner strongParams', async () => {
      const by = (name) => ({ handleErrors: answering(() => ({ name })) })
      const mounts = [{ prefix: '/a', options: by('inner') }]
      const ask = await serve(framework, { options: by('outer'), mounts, handler: expectUser })
      expect((await ask('/a')).body).toEqual({ name: 'inner' })
    })
  })

  describe("a refusal's values", () => {
    const handleErrors = answering(({ values, fieldErrors }) => ({ values, fieldErrors }))
    const shown = async (app, url, init) => {
      const options = { handleErrors, logger, ...app.options }
      return (await (await serve(framework, { path: '/:id', ...app, options }))(url, init)).body
    }
    const byId = permit.params({ id: Integer })

    test.each(['flat', 'extended', 'raw'])(
      'fill a form again, with a %s parser',
      async (parser) => {
        const steps = [
          permit.body({ user: { name: required(String), pets: list({ age: Integer }) } }),
        ]
        const sent = form('user[name]=&user[admin]=1&user[pets][0][age]=3&user[pets][1][age]=x')
        expect(await shown({ parser, steps }, '/1', sent)).toEqual({
          values: { user: { name: '', pets: [{ age: '3' }, { age: 'x' }] } },
          fieldErrors: {
            'user[name]': ['user[name] is required'],
            'user[pets][1][age]': [expect.stringMatching('must be a whole number')],
          },
        })
      },
    )

    test.each([
      ['the body, whichever part is wrong', { steps: [byId.query('q').body('a')] }, { a: 1 }],
      ['the query, where no body is declared', { steps: [byId.query('q')] }, { q: '1' }],
      ['empty for the path alone', { steps: [byId] }, {}],
      [
        'all that permit(…) reads',
        { steps: [permit({ id: Integer }, 'q', 'a')] },
        { id: 'x', q: '1', a: 1 },
      ],
      ['those of expect', { handler: (r) => r.parameters.expect('a', 'absent') }, { a: 1 }],
      [
        "the chosen fields'",
        { steps: [byId.body(choose(() => 'member', { member: ['a'], admin: ['a', 'admin'] }))] },
        { a: 1 },
      ],
      [
        'wrapped as the issues are',
        { steps: [byId.body({ user: ['a'] }).with({ wrap: 'user' })] },
        { user: { a: 1 } },
      ],
      ["empty for 'deny'", { options: { onUndeclaredRoute: 'deny' } }, {}],
    ])('are %s', async (_, app, values) => {
      expect((await shown(app, '/x?q=1', json({ a: 1, admin: true }))).values).toEqual(values)
    })

    test('hold no upload', async () => {
      const uploads = UPLOADERS.find((setup) => setup.framework === framework).uploads()
      const steps = [permit.body({ age: Integer, photo: UploadedFile }, 'any')]
      const file = new File(['x'], 'x.png')
      const sent = multipart([
        ['age', 'x'],
        ['photo', file],
        ['any', file],
      ])
      expect((await shown({ uploads, steps }, '/1', sent)).values).toEqual({ age: 'x' })
    })
  })

  describe('the option message', () => {
    const message = ({ code }, request) => `${code} (${request.headers['x-language']})`
    const inGerman = (init) => ({ ...init, headers: { ...init.headers, 'x-language': 'de' } })

    test.each([
      ['a declaration', { steps: [needsName] }, 'missing'],
      ['malformed input', { steps: [needsName] }, 'malformed', form('a=1&a[b]=2')],
      ["'deny'", { mode: 'deny' }, 'unpermitted'],
      ['expect', { handler: expectUser }, 'missing'],
      ['parameters', { handler: expectUser }, 'malformed', form('a=1&a[b]=2')],
      ['a bare filter', { handler: () => filter({ a: required() }).parse({}) }, 'missing'],
      ['a parser', {}, 'malformed', typed('application/json', '{')],
    ])('rewords the reply to %s, by the request', async (_, { mode, ...app }, code, ...[init]) => {
      const options = { message, onUndeclaredRoute: mode, parserErrors: true, logger }
      const ask = await serve(framework, { ...app, options })
      const { body } = await ask('/', inGerman(init ?? json({ a: 1 })))
      expect(body).toMatchObject({ detail: `${code} (de)`, errors: [{ message: `${code} (de)` }] })
    })

    test("of a declaration beats the app's", async () => {
      const steps = [needsName.with({ message: () => 'nearer' })]
      const ask = await serve(framework, { options: { message }, steps })
      expect((await ask('/', json({}))).body.detail).toBe('nearer')
    })

    test('that throws leaves the reply as it was, and is logged', async () => {
      const logger = { warn: jest.fn() }
      const options = { message: () => JSON.parse('{'), logger }
      const ask = await serve(framework, { options, steps: [needsName] })
      expect((await ask('/', json({}))).body.errors[0].message).toBe('name is required')
      expect(logger.warn.mock.calls).toEqual([[expect.stringMatching('The option message threw')]])
    })
  })
})

describe.each(EXPRESS)('the next of handleErrors on $name', (framework) => {
  const route = (handleErrors) => ({
    steps: [framework.permit.body({ name: required(String) }).with({ handleErrors })],
    handler: jest.fn(),
    onError: jest.fn(),
  })

  test('never lets the handler run on refused input', async () => {
    const app = route((_error, _req, _res, next) => next())
    expect((await (await serve(framework, app))('/', json({ admin: true }))).status).toBe(418)
    expect(app.onError.mock.calls).toEqual([[expect.any(ParameterMissing)]])
    expect(app.handler).not.toHaveBeenCalled()
  })

  test('can leave the route', async () => {
    const app = route((_error, _req, _res, next) => next('route'))
    expect((await (await serve(framework, app))('/', json({}))).status).toBe(404)
  })

  test.each(['/', '/after-a-route'])(
    "can't leave a declaration that is in no route, at %s",
    async (path) => {
      const { steps, handler } = route((_error, _req, _res, next) => next('route'))
      const app = framework.express().set('env', 'test').use(framework.express.json())
      app.post('/after-a-route', (_req, _res, next) => next()).use(steps)
      app.post(path, (_req, res) => res.end(handler()))
      await request(app).post(path).send({}).expect(400)
      expect(handler).not.toHaveBeenCalled()
    },
  )
})

describe.each(FASTIFY)('handleErrors on $name', (framework) => {
  test.each([{}, false])('may return the payload (options: %j)', async (options) => {
    const handleErrors = ({ code }, _request, reply) => {
      reply.code(422)
      return { code }
    }
    const steps = [framework.permit.body({ name: required(String) }).with({ handleErrors })]
    const ask = await serve(framework, { options, steps })
    expect(await ask('/', json({}))).toMatchObject({ status: 422, body: { code: 'missing' } })
  })
})

describe.each(FRAMEWORKS)('OpenAPI on $name', (framework) => {
  const { permit, family } = framework
  const handleErrors = () => {}
  const body = permit.body('name')

  async function documentOf(options, declaration) {
    const { strongParams, openapi } = ADAPTERS[family]
    if (family === 'Express')
      return openapi(
        framework
          .express()
          .use(strongParams(options))
          .post('/', declaration, () => {}),
      )
    if (family === 'Koa') {
      const routes = new Router().post('/', declaration, () => {}).routes()
      return openapi(new framework.Koa().use(strongParams(options)).use(routes))
    }
    const app = framework.fastify()
    await app.register(framework.swagger, { openapi: {} }).register(strongParams, options)
    await app.post('/', { preHandler: declaration }, () => {}).ready()
    return app.swagger()
  }

  test.each([
    ["the app's handleErrors is a function", { handleErrors }, body, false],
    ["the route's is", {}, body.with({ handleErrors }), false],
    [
      "the route's true overrides a function",
      { handleErrors },
      body.with({ handleErrors: true }),
      true,
    ],
  ])('describes a problem or not where %s', async (_, options, declaration, isProblem) => {
    const { responses } = (await documentOf(options, declaration)).paths['/'].post
    expect(JSON.stringify(responses).includes('problem+json')).toBe(isProblem)
  })
})
