import cookieParser from 'cookie-parser'
import { body, validationResult } from 'express-validator'
import { UnfilteredParameters } from 'strong-parameters'
import { FRAMEWORKS } from '../support/frameworks'
import { AUTHENTICATORS, csrfOn } from '../support/logins'
import { form, json } from '../support/loopback'
import { holderOf } from '../support/parts'
import { native, serveRoutes } from '../support/route-apps'

describe.each(FRAMEWORKS)('passport-local beside the guard on $name', (framework) => {
  const authenticate = () => native(AUTHENTICATORS[framework.family]())
  const handler = ({ request, body }) => [(request.user ?? request.state.user).name, body]
  const options = { onUnpermitted: 'ignore' }

  test('reads the credentials before the declaration, which keeps them from the handler', async () => {
    const steps = [authenticate(), framework.permit.body({ remember: Boolean })]
    const ask = await serveRoutes(framework, 'raise', { options, steps, handler })
    const reply = await ask('/', form('username=Ada&password=secret&remember=on&admin=1'))
    expect(reply.body).toEqual(['Ada', { remember: true }])
    expect((await ask('/', form('username=Ada&password=wrong'))).status).toBe(401)
  })

  test('fails closed on a route that declares nothing', async () => {
    const ask = await serveRoutes(framework, 'raise', { steps: [authenticate()], handler })
    expect((await ask('/', form('username=Ada&password=secret'))).status).toBe(500)
    expect(ask.errors).toEqual([expect.any(UnfilteredParameters)])
  })
})

describe.each(FRAMEWORKS)('other middleware beside the guard on $name', (framework) => {
  const { permit } = framework

  test('csrf-csrf finds its token in the body, for the whole app or in a route', async () => {
    const { protect, issue } = csrfOn(framework)
    const declared = [permit.body('name')]
    for (const [before, steps] of [
      [[protect], declared],
      [[], [protect, ...declared]],
    ]) {
      const ask = await serveRoutes(framework, 'raise', {
        outermost: [cookieParser()],
        before,
        routes: [
          { method: 'get', handler: issue },
          { steps, handler: (view) => view.body },
          { path: '/forgot', handler: (view) => view.body.name },
        ],
      })
      const { body: token, headers } = await ask('/')
      const post = (url, _csrf) => {
        const init = json({ _csrf, name: 'Ada' })
        return ask(url, {
          ...init,
          headers: { ...init.headers, cookie: headers.get('set-cookie') },
        })
      }
      expect((await post('/', token)).body).toEqual({ name: 'Ada' })
      await post('/', 'forged')
      await post('/forgot', token)
      expect(ask.errors.map(({ name }) => name)).toEqual(['ForbiddenError', 'UnfilteredParameters'])
    }
  })

  test("express-validator's sanitising holds before a declaration, and it is no declaration itself", async () => {
    const chain = body('email').trim().isEmail()
    const check = () =>
      framework.family === 'Express' ? native(chain) : (view) => chain.run(holderOf(view.request))
    const handler = (view) => [view.body, validationResult(holderOf(view.request)).isEmpty()]
    const ask = await serveRoutes(framework, 'raise', {
      options: { onUnpermitted: 'ignore' },
      routes: [
        { steps: [check(), permit.body('email')], handler },
        { path: '/forgot', steps: [check()], handler },
      ],
    })
    const sent = json({ email: ' ada@example.com ', admin: true })
    expect((await ask('/', sent)).body).toEqual([{ email: 'ada@example.com' }, true])
    expect((await ask('/', json({ email: ' ada ' }))).body).toEqual([{ email: 'ada' }, false])
    expect((await ask('/forgot', sent)).status).toBe(500)
    expect(ask.errors).toEqual([expect.any(UnfilteredParameters)])
  })
})
