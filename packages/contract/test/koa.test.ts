import { once } from 'node:events'
import { connect, createServer } from 'node:http2'
import { bodyParser } from '@koa/bodyparser'
import Router from '@koa/router'
import { koaBody } from 'koa-body'
import { list, permit, required, strongParams } from 'strong-parameters-koa'
import { KOA, serve } from './support/frameworks'
import { afterThisTest, form, json, listen, send } from './support/loopback'

const needsUser = permit({ user: required(['name']) })

function showPermitted(ctx) {
  ctx.body = ctx.permitted
}

describe.each(KOA)('$name', (framework) => {
  function appOf(...middleware) {
    const app = new framework.Koa()
    app.silent = true
    for (const step of middleware) app.use(step)
    return app.callback()
  }
  const start = (...middleware) => listen(appOf(...middleware))

  test('shares nothing between requests when the app reads its own context', async () => {
    const origin = await start(strongParams(), (ctx) => {
      ctx.body = { shared: ctx.app.context.parameters, q: ctx.parameters.get('q') }
    })
    expect((await send(`${origin}/?q=1`)).body).toEqual({ q: '1' })
    expect((await send(`${origin}/?q=2`)).body).toEqual({ q: '2' })
  })

  test('gives no parameters to a request that skips strongParams()', async () => {
    const middleware = strongParams()
    const origin = await start(
      (ctx, next) => (ctx.path === '/api' ? middleware(ctx, next) : next()),
      (ctx) => {
        ctx.body = { has: ctx.parameters !== undefined }
      },
    )
    expect((await send(`${origin}/api`)).body).toEqual({ has: true })
    expect((await send(`${origin}/other`)).body).toEqual({ has: false })
  })

  test('needs no router', async () => {
    const origin = await start(strongParams(), permit('q'), showPermitted)
    expect((await send(`${origin}/?q=1`)).body).toEqual({ q: '1' })
  })

  test('lets middleware between strongParams() and a declaration see the error first', async () => {
    const rescue = (ctx, next) => next().catch((error) => Object.assign(ctx, { body: error.name }))
    const reply = await send(await start(strongParams(), rescue, needsUser))
    expect([reply.status, reply.body]).toEqual([200, 'ParameterMissing'])
  })

  test('passes an error on once the headers are sent', async () => {
    const finish = (ctx, next) => next().catch((error) => ctx.res.end(error.name))
    const begin = (ctx) => {
      ctx.status = 200
      ctx.flushHeaders()
      ctx.parameters.expect('q')
    }
    expect((await send(await start(finish, strongParams(), begin))).body).toBe('ParameterMissing')
  })

  test("drops earlier headers only in Koa's own error reply", async () => {
    const cors = (ctx, next) => {
      ctx.set('Access-Control-Allow-Origin', '*')
      return next()
    }
    const allowed = async (options) =>
      (await send(await start(cors, strongParams(options), needsUser))).headers.get(
        'access-control-allow-origin',
      )
    expect(await allowed({})).toBe('*')
    expect(await allowed({ handleErrors: false })).toBeNull()
  })

  test("names a nested router's whole pattern in the context", async () => {
    const onUnpermitted = jest.fn()
    const inner = new Router().get('/:id', permit())
    const outer = new Router().use('/teams/:team', inner.routes())
    await send(`${await start(strongParams({ onUnpermitted }), outer.routes())}/teams/1/7?q=1`)
    expect(onUnpermitted.mock.calls[0][1]).toEqual({ method: 'GET', route: '/teams/:team/:id' })
  })

  test.each([
    ['@koa/bodyparser', bodyParser],
    ['koa-body', koaBody],
  ])(
    'answers 415 for the DELETE body that %s skips, until it is told not to',
    async (_, parser) => {
      const remove = async (options) =>
        send(await start(parser(options), permit('id'), showPermitted), json({ id: 7 }, 'DELETE'))
      expect((await remove({})).status).toBe(415)
      expect((await remove({ parsedMethods: ['DELETE'] })).body).toEqual({ id: 7 })
    },
  )

  test('answers 415 for a form that @koa/bodyparser skipped, leaving {}', async () => {
    const origin = await start(bodyParser({ enableTypes: ['json'] }), permit('a'), showPermitted)
    expect((await send(origin, form('a=1'))).status).toBe(415)
  })

  test('answers 415 for an unread HTTP/2 body, which need not state its length', async () => {
    const server = createServer(appOf(permit('a'), showPermitted)).listen(0, '127.0.0.1')
    await once(server, 'listening')
    const client = connect(`http://127.0.0.1:${server.address().port}`)
    afterThisTest(() => [client.destroy(), server.close()])
    const statusOf = async (method, body) => {
      const stream = client.request({ ':method': method, 'content-type': 'application/json' })
      if (body) stream.end(body)
      return (await once(stream, 'response'))[0][':status']
    }
    expect(await statusOf('POST', '{"a":1}')).toBe(415)
    expect(await statusOf('GET')).toBe(200)
  })

  describe('a form that qs would cut off at 1,000 pairs', () => {
    const steps = [permit({ a: list(String) })]

    test('is a 400 where the parser keeps the raw text', async () => {
      const ask = await serve(framework, { parser: 'extended', steps })
      expect((await ask('/', form('a=1&'.repeat(1000)))).value.a).toHaveLength(1000)
      for (const text of ['a=1&'.repeat(1001), `${'&'.repeat(1000)}a=1`]) {
        expect((await ask('/', form(text))).body.detail).toMatch("parser's limit of 1000 pairs")
      }
    })

    test('passes once the parser has a higher limit', async () => {
      const parser = koaBody({ includeUnparsed: true, queryString: { parameterLimit: 2000 } })
      const origin = await start(parser, ...steps, showPermitted)
      expect((await send(origin, form('a=1&'.repeat(1500)))).body.a).toHaveLength(1500)
    })
  })
})
