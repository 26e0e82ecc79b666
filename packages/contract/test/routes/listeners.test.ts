import { once } from 'node:events'
import { Agent, request } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { UnfilteredParameters } from 'strong-parameters'
import { FRAMEWORKS } from '../support/frameworks'
import { afterThisTest, json } from '../support/loopback'
import { serveRoutes, signal } from '../support/route-apps'

const SENT = { name: 'Ada', admin: true }
const WITHHELD = { undeclaredParameters: 'withheld' }

/** What reading a part gives: a copy of it, or the error. */
function read(view, part) {
  try {
    return { ...view[part] }
  } catch (error) {
    return error
  }
}

describe.each(FRAMEWORKS)('listeners beside the guard on $name', (framework) => {
  const raising = (description) => serveRoutes(framework, 'raise', description)
  const QUERIES = [
    ['/', {}],
    ['/?q=1', { q: '1' }],
  ]

  describe.each(QUERIES)('for %s', (url, query) => {
    test("earlier middleware sees the query at the request's close", async () => {
      const { fire, fired } = signal()
      const ask = await raising({
        parses: false,
        before: [(view) => void view.res.req.on('close', () => fire(read(view, 'query')))],
        handler({ res }) {
          res.req.resume()
          return fired.then(() => 'ok')
        },
      })
      expect((await ask(url, { method: 'POST' })).body).toBe('ok')
      expect(await fired).toEqual(query)
    })

    test("earlier middleware's listeners see it, after an await too, and the handler's don't", async () => {
      const seen = []
      const { fire, fired } = signal()
      const removed = () => seen.push('removed')
      const ask = await raising({
        before: [
          (view) => {
            view.res.req.once('audit', () => seen.push(read(view, 'query'))).on('audit', removed)
            view.res.req.on('later', async () =>
              fire(await sleep(1).then(() => read(view, 'query'))),
            )
          },
        ],
        async handler(view) {
          const { req } = view.res
          req.off('audit', removed).once('audit', () => seen.push(read(view, 'query')))
          for (const event of ['audit', 'audit', 'later']) req.emit(event)
          seen.push(await fired, req.listenerCount('audit'))
          await sleep(1)
          seen.push(read(view, 'query'))
        },
      })
      await ask(url, json(SENT))
      const refused = expect.any(UnfilteredParameters)
      expect(seen).toEqual([query, refused, query, 0, refused])
    })

    test.each([
      ['reply', (res, listener) => res.setTimeout(20, listener)],
      ['socket', (res, listener) => res.on('timeout', () => {}).socket.setTimeout(20, listener)],
    ])('earlier middleware sees it when the %s times out', async (_, limit) => {
      const { fire, fired } = signal()
      const ask = await raising({
        before: [(view) => void limit(view.res, () => fire(read(view, 'query')))],
        steps: [framework.permit.body('name', 'admin')],
        handler: () => fired.then(() => 'ok'),
      })
      await ask(url, json(SENT))
      expect(await fired).toEqual(query)
    })
  })

  /** Drops the connection once the handler has the request. */
  async function drop({ handler, ...description }) {
    const client = new AbortController()
    const ask = await raising({
      ...description,
      handler(view) {
        client.abort()
        return handler(view)
      },
    })
    await expect(ask('/', { ...json(SENT), signal: client.signal })).rejects.toThrow()
    return ask
  }

  test("a dropped connection gives earlier listeners the data, and throws only into the handler's promise", async () => {
    const [logger, lateLogger, listener, handler] = [signal(), signal(), signal(), signal()]
    const ask = await drop({
      before: [
        (view) => {
          view.res.socket.on('close', () => logger.fire(read(view, 'body')))
          once(view.res, 'close')
            .then(() => sleep(10))
            .then(() => lateLogger.fire(read(view, 'body')))
        },
      ],
      async handler(view) {
        view.res.on('close', () => listener.fire(read(view, 'body')))
        await lateLogger.fired
        handler.fire(read(view, 'body'))
      },
    })
    expect(
      await Promise.all([logger, lateLogger, listener, handler].map(({ fired }) => fired)),
    ).toEqual([SENT, WITHHELD, WITHHELD, expect.any(UnfilteredParameters)])
    expect(ask.lines).toEqual([expect.stringContaining('was read after the connection dropped')])
  })

  test('a dropped connection throws into the promise of a handler given to `handle`', async () => {
    const { fire, fired } = signal()
    await drop({
      wrap: framework.permit.query('q').handle,
      async handler(view) {
        await once(view.res, 'close')
        fire(read(view, 'body'))
      },
    })
    expect(await fired).toBeInstanceOf(UnfilteredParameters)
  })

  test('a connection that is kept alive has its own listeners back after each request', async () => {
    const seen = []
    const ask = await raising({
      before: [({ res: { socket } }) => void seen.push([socket, socket.rawListeners('end')])],
    })
    const agent = new Agent({ keepAlive: true, maxSockets: 1 })
    afterThisTest(() => agent.destroy())
    for (const _ of [1, 2]) {
      const [reply] = await once(
        request(`${ask.origin}/?q=1`, { method: 'POST', agent }).end(),
        'response',
      )
      await once(reply.resume(), 'end')
    }
    expect(seen[1][0]).toBe(seen[0][0])
    expect(seen[1][1]).toEqual(seen[0][1])
  })
})
