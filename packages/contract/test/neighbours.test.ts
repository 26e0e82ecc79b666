import cookieParser from 'cookie-parser'
import { doubleCsrf } from 'csrf-csrf'
import { body, query, validationResult } from 'express-validator'
import { KoaPassport } from 'koa-passport'
import { Passport } from 'passport'
import { Strategy } from 'passport-local'
import { Integer, required } from 'strong-parameters'
import { strongParams, strongParamsErrors } from 'strong-parameters-express'
import { EXPRESS, FRAMEWORKS, serve } from './support/frameworks'
import { form, json, listen, send } from './support/loopback'
import { holderOf } from './support/parts'

const CREDENTIALS = { username: required(String), password: required(String) }
const local = () =>
  new Strategy((name, password, done) => done(null, password === 'secret' && { name }))

describe.each(FRAMEWORKS)('passport-local after permit.body on $name', (framework) => {
  function authenticate(request) {
    return new Promise((resolve, reject) => {
      if (framework.family === 'Koa') {
        const done = (_error, user) => resolve(user)
        new KoaPassport()
          .use(local())
          .authenticate('local', done)(request, async () => {})
          .catch(reject)
      } else {
        new Passport().use(local()).authenticate('local', (_error, user) => resolve(user))(
          request,
          {},
          reject,
        )
      }
    })
  }

  test('gets strings, and never an operator in their place', async () => {
    const ask = await serve(framework, {
      steps: [framework.permit.body(CREDENTIALS)],
      handler: async (request) => [
        await authenticate(request),
        Object.keys(holderOf(request).body),
      ],
    })
    const keys = ['username', 'password']
    expect((await ask('/', form('username=ada&password=secret&admin=1'))).value).toEqual([
      { name: 'ada' },
      keys,
    ])
    expect((await ask('/', json({ username: 'ada', password: 'guess' }))).value).toEqual([
      false,
      keys,
    ])
    expect((await ask('/', json({ username: { $ne: '' }, password: 'secret' }))).errors).toEqual([
      'invalid username',
    ])
  })
})

describe.each(EXPRESS)('beside Express middleware, on $name', ({ express, permit }) => {
  async function start(addRoutes) {
    const app = express().set('env', 'test')
    app.use(
      express.json(),
      express.urlencoded({ extended: false }),
      strongParams({ onUnpermitted: 'raise' }),
    )
    addRoutes(app)
    const origin = await listen(app.use(strongParamsErrors()))
    return (url, init) => send(origin + url, init)
  }

  test('passport-local may come first, in a mounted app', async () => {
    const signIn = new Passport().use(local()).authenticate('local', { session: false })
    const admin = express().post('/in', signIn, permit.body(CREDENTIALS), (req, res) =>
      res.json(req.user),
    )
    const ask = await start((app) => app.use('/admin', admin))
    expect((await ask('/admin/in', form('username=ada&password=secret'))).body).toEqual({
      name: 'ada',
    })
    expect((await ask('/admin/in', form('username=ada&password=guess'))).status).toBe(401)
  })

  test("csrf-csrf's token is checked, and neither refused nor passed on", async () => {
    const { doubleCsrfProtection, generateCsrfToken } = doubleCsrf({
      getSecret: () => 'only for this test',
      getSessionIdentifier: () => 'session',
      getCsrfTokenFromRequest: (req) => req.body._csrf,
    })
    const ask = await start((app) => {
      app.use(cookieParser(), doubleCsrfProtection)
      app.get('/', (req, res) => res.json(generateCsrfToken(req, res)))
      app.post('/', permit.body('name'), (req, res) => res.json(req.body))
    })
    const { body: token, headers } = await ask('/')
    const post = (sent) => {
      const init = form(`name=Ada&_csrf=${sent}`)
      return ask('/', {
        ...init,
        headers: { ...init.headers, cookie: headers.get('set-cookie').split(';')[0] },
      })
    }
    expect((await post(token)).body).toEqual({ name: 'Ada' })
    expect((await post('wrong')).status).toBe(403)
  })

  const verdict = (req, res) =>
    validationResult(req).isEmpty() ? res.json([req.query, req.body]) : res.sendStatus(422)

  test("express-validator's sanitisers hold, before and between declarations", async () => {
    const user = permit.body({ name: String, age: Integer })
    const ask = await start((app) =>
      app.post('/', body('name').trim(), user, body('name').escape(), user, verdict),
    )
    expect((await ask('/', form('name=+<b>+&age=7'))).body[1]).toEqual({
      name: '&lt;b&gt;',
      age: 7,
    })
  })

  test.each(['before', 'after'])(
    "express-validator's cap %s permit.query can't be got round",
    async (place) => {
      const steps = [
        query('limit').optional().isInt({ max: 100 }),
        permit.query({ limit: Integer }),
      ]
      const ask = await start((app) =>
        app.get('/', place === 'before' ? steps : steps.toReversed(), verdict),
      )
      expect((await ask('/?limit=5')).body[0]).toEqual({ limit: 5 })
      expect((await ask('/?limit=9999')).status).toBe(422)
      expect((await ask('/?limit=1&limit=9999')).status).toBe(422)
      for (const name of ['limit[]', 'limit[0]', '[limit]', 'limit%5B%5D']) {
        expect([400, 422]).toContain((await ask(`/?${name}=9999`)).status)
      }
    },
  )
})
