import 'express-async-errors'
import { setTimeout as sleep } from 'node:timers/promises'
import express from 'express4'
import { listRoutes, permit, strongParams } from 'strong-parameters-express'
import { json, listen, send } from '../support/loopback'

// It patches Express 4, which is installed under another name.
jest.mock('express/lib/router/layer', () => require('express4/lib/router/layer'), { virtual: true })
jest.mock('express/lib/router', () => require('express4/lib/router'), { virtual: true })

const SENT = { name: 'Ada', admin: true }
const echo = async (req, res) => res.json({ ...req.body })
const reject = () => Promise.reject(new RangeError())

function appWith(options) {
  const errors = []
  const late = express()
  const app = express()
    .use(express.json(), strongParams({ logger: { warn() {} }, ...options }))
    .post('/declared', permit.body('name'), echo)
    .post('/dry', permit.body('name').dryRun(), echo)
    .post('/rejects', reject)
    .use('/teams/:team', express.Router().post('/forgot', echo).use('/app', late))
    .use('/mounted', express().post('/raw', permit.raw(), echo))
    .use(async (error, req, _res, _next) => {
      errors.push(error.name)
      throw Object.assign(new Error(), { body: req.body })
    })
    .use((error, _req, res, next) => {
      errors.push('again')
      res.status(500).json(error.body)
      next()
    })
    .use((error, _req, _res, _next) => errors.push(error.name))
  late.post('/late', permit.body('name').handle(echo))
  return { app, errors }
}

describe('beside express-async-errors', () => {
  test('listRoutes sees declarations, nested routers and mounted apps', () => {
    const { app } = appWith({})
    expect(app._router.stack.at(-1)).toHaveProperty('__handle')
    expect(listRoutes(app).map(({ path, body }) => [path, body])).toEqual([
      ['/declared', 'declared'],
      ['/dry', 'dry-run'],
      ['/rejects', 'undeclared'],
      ['/teams/:team/forgot', 'undeclared'],
      ['/teams/:team/app/late', 'declared'],
      ['/mounted/raw', 'raw'],
    ])
  })

  test("listRoutes sees strongParams' options", () => {
    const app = express()
      .use(strongParams({ sources: ['query'] }))
      .post('/', permit('q'), echo)
    expect(listRoutes(app)).toMatchObject([{ body: 'undeclared', permits: ['q'] }])
  })

  test('the guard stands only for undeclared routes', async () => {
    const origin = await listen(appWith({ onUndeclaredRoute: 'raise' }).app)
    const paths = ['/declared', '/dry', '/mounted/raw', '/teams/1/forgot']
    expect(await Promise.all(paths.map((path) => send(origin + path, json(SENT))))).toMatchObject([
      { status: 200, body: { name: 'Ada' } },
      { status: 200, body: SENT },
      { status: 200, body: SENT },
      { status: 500, body: SENT },
    ])
  })

  test.each([undefined, 'deny'])(
    'a refusal is passed on once, and answered, under %s',
    async (onUndeclaredRoute) => {
      const seen = []
      const app = express()
        .use(express.json(), strongParams({ onUndeclaredRoute }))
        .post('/', permit.later(), async (req) => req.parameters.expect('absent'))
        .use((error, _req, _res, next) => next(seen.push(error.name) && error))
      const reply = await send(await listen(app), json(SENT))
      await sleep(10)
      expect([reply.body.errors[0].code, seen]).toEqual(['missing', ['ParameterMissing']])
    },
  )

  test.each(['log', 'raise'])('each rejection is passed on once under %s', async (mode) => {
    const { app, errors } = appWith({ onUndeclaredRoute: mode })
    await send(`${await listen(app)}/rejects`, json(SENT))
    await sleep(10)
    expect(errors).toEqual(['RangeError', 'again'])
  })
})
