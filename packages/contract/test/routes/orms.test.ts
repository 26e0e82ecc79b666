import { setTimeout as sleep } from 'node:timers/promises'
import { UnfilteredParameters } from 'strong-parameters'
import { FRAMEWORKS } from '../support/frameworks'
import { json } from '../support/loopback'
import { assignInto, ORMS } from '../support/orms'
import { serveRoutes, signal } from '../support/route-apps'

const SENT = json({ name: 'Ada', admin: true })

const WAYS = {
  whole: (body) => body,
  spread: (body) => ({ ...body, id: undefined }),
  rest: ({ id: _, ...rest }) => rest,
  assigned: (body) => assignInto({}, body),
}

describe.each(Object.keys(ORMS))('a forgotten route with %s', (name) => {
  let orm: Awaited<ReturnType<(typeof ORMS)['TypeORM']>>
  beforeAll(async () => {
    orm = await ORMS[name]()
  })

  describe.each(FRAMEWORKS)('on $name', (framework) => {
    const routes = () =>
      [orm.save, orm.insert ?? []].flat().flatMap((save, at) =>
        Object.entries(WAYS).map(([way, take]) => ({
          path: `/${at}/${way}`,
          handler: async (view) => save(take(view.body)),
        })),
      )

    test("writes the client's row under 'ignore', in each way", async () => {
      const ask = await serveRoutes(framework, 'ignore', { routes: routes() })
      for (const { path } of routes()) await ask(path, SENT)
      expect(orm.rows()).toEqual(routes().map(() => ['Ada', 1]))
    })

    test("writes no row under 'raise', and answers each request", async () => {
      const ask = await serveRoutes(framework, 'raise', { routes: routes() })
      for (const { path } of routes()) expect((await ask(path, SENT)).status).toBe(500)
      expect(ask.errors).toEqual(routes().map(() => expect.any(UnfilteredParameters)))
      expect(orm.rows()).toEqual([])
    })

    test('writes no row for a handler that saves after replying, and goes on serving', async () => {
      const saving = []
      const { fire, fired } = signal()
      const ask = await serveRoutes(framework, 'raise', {
        async handler(view) {
          view.reply('accepted')
          await sleep(20)
          saving.push(orm.save(view.body))
          if (saving.length === 2) fire()
          await saving.at(-1)
        },
      })
      expect((await ask('/', SENT)).body).toBe('accepted')
      await sleep(30)
      expect((await ask('/', SENT)).body).toBe('accepted')
      await fired
      for (const saved of saving) await expect(saved).rejects.toThrow(UnfilteredParameters)
      expect(orm.rows()).toEqual([])
    })
  })
})
