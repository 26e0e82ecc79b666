import { EXPRESS } from '../support/frameworks'
import { json } from '../support/loopback'
import { native, serveRoutes } from '../support/route-apps'

const POLLUTION = ['value', 'writable', 'get', 'set', 'isExtensible', 'preventExtensions']

test.each(EXPRESS)(
  'the guard stands on $name under a polluted Object.prototype',
  async (framework) => {
    // Only while the route runs, as neither Express nor the client would survive it.
    const pollute = native((_req, _res, next) => {
      for (const key of POLLUTION) Object.prototype[key] = 'polluted'
      try {
        next()
      } finally {
        clean()
      }
    })
    const clean = () => {
      for (const key of POLLUTION) delete Object.prototype[key]
    }
    const handler = (view) => {
      try {
        return Object.isExtensible(view.body) && view.query.q
      } finally {
        clean()
      }
    }
    const ask = await serveRoutes(framework, 'raise', {
      steps: [pollute, framework.permit.params()],
      handler,
    })
    await ask('/?q=1', json({ a: 1 }))
    expect(ask.errors.map(({ name }) => name)).toEqual(['UnfilteredParameters'])
  },
)
