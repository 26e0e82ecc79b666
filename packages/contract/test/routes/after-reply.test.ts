import { setTimeout as sleep } from 'node:timers/promises'
import morgan from 'morgan'
import pinoHttp from 'pino-http'
import { UnfilteredParameters } from 'strong-parameters'
import { FRAMEWORKS } from '../support/frameworks'
import { json } from '../support/loopback'
import { serveRoutes, signal } from '../support/route-apps'

const SENT = { name: 'Ada', admin: true }
const WITHHELD = { undeclaredParameters: 'withheld' }

const keepView = (view) => {
  view.res.view = view
}

const partsOf = (res) => res.view && { body: { ...res.view.body }, query: { ...res.view.query } }

const LOGGERS = {
  morgan: (write) => morgan((_, _req, res) => JSON.stringify(partsOf(res)), { stream: { write } }),
  'pino-http': (write) => pinoHttp({ customProps: (_req, res) => partsOf(res) }, { write }),
}

describe.each(FRAMEWORKS)('the guard at the end of a reply on $name', (framework) => {
  const raising = (description) => serveRoutes(framework, 'raise', description)

  describe.each(Object.keys(LOGGERS))('beside %s', (name) => {
    async function withLogger(description) {
      const { fire, fired } = signal()
      const ask = await raising({
        outermost: [LOGGERS[name](fire)],
        before: [keepView],
        ...description,
      })
      return { ask, logged: fired.then(JSON.parse) }
    }

    test.each([
      ['returns', () => 'ok'],
      ['fails', ({ body }) => body.name],
      ['replies and goes on', (view) => sleep(30, view.reply('ok'))],
    ])('the logger gets the data when the handler %s', async (_, handler) => {
      const { ask, logged } = await withLogger({ handler })
      await ask('/?q=1', json(SENT))
      expect(await logged).toMatchObject({ body: SENT, query: { q: '1' } })
      expect(ask.lines).toEqual([])
    })

    test('the logger gets empty parts as they are', async () => {
      const { ask, logged } = await withLogger({ handler: (view) => sleep(30, view.reply('ok')) })
      await ask('/', json({}))
      expect(await logged).toMatchObject({ body: {}, query: {} })
    })

    test('the logger logs when the connection drops, and the handler gets the error', async () => {
      const client = new AbortController()
      const late = signal()
      const { ask, logged } = await withLogger({
        async handler(view) {
          client.abort()
          await logged
          try {
            late.fire({ ...view.body })
          } catch (error) {
            late.fire(error)
            throw error
          }
        },
      })
      await expect(ask('/?q=1', { ...json(SENT), signal: client.signal })).rejects.toThrow()
      expect((await logged).body).toEqual(SENT)
      expect(await late.fired).toBeInstanceOf(UnfilteredParameters)
    })
  })

  test("middleware that has patched the reply's end sees the data", async () => {
    const seen = []
    const patch = (view) => {
      const { end } = view.res
      view.res.end = function (...args) {
        seen.push({ ...view.query })
        const result = end.apply(this, args)
        seen.push({ ...view.body })
        return result
      }
    }
    const ask = await raising({ before: [patch], handler: (view) => view.reply('ok') })
    await ask('/', json(SENT))
    expect(seen).toEqual([{}, SENT])
  })

  test('a handler that replies and then awaits gets the error', async () => {
    const { fire, fired } = signal()
    const ask = await raising({
      async handler(view) {
        view.reply('ok')
        await sleep(20)
        try {
          fire({ ...view.body })
        } catch (error) {
          fire(error)
          throw error
        }
      },
    })
    expect((await ask('/', json(SENT))).body).toBe('ok')
    expect(await fired).toBeInstanceOf(UnfilteredParameters)
  })

  test.each([
    ['a timer', (_view, work) => setTimeout(work, 20)],
    ['a listener for the end', (view, work) => view.res.on('finish', work)],
    ['a listener for the close', (view, work) => view.res.on('close', work)],
  ])('what a handler leaves to %s gets no data and no error, and is logged', async (_, defer) => {
    const { fire, fired } = signal()
    const ask = await raising({
      outermost: [LOGGERS.morgan(() => {})],
      handler(view) {
        const { body } = view
        defer(view, () => fire([{ ...view.body }, { ...body }, { ...view.query }]))
        return 'ok'
      },
    })
    await ask('/?q=1', json(SENT))
    expect(await fired).toEqual([WITHHELD, WITHHELD, WITHHELD])
    expect(ask.lines).toEqual([
      expect.stringContaining('The body of POST / was read after the reply'),
      expect.stringContaining('The query of POST / was read after the reply'),
    ])
  })

  test('`parameters` and a declared part still work after the reply', async () => {
    const { fire, fired } = signal()
    const ask = await raising({
      steps: [framework.permit.body('name')],
      handler(view) {
        setTimeout(() => fire([view.body, view.request.parameters.expect('q')]), 20)
      },
    })
    await ask('/?q=1', json(SENT))
    expect(await fired).toEqual([{ name: 'Ada' }, '1'])
  })
})
