import { decodeBody } from 'strong-parameters-fastify'
import { FASTIFY } from './support/frameworks'
import { FORM, listen, send, typed } from './support/loopback'

const JSON_TYPE = 'application/json'
const asText = async (_request, bytes) => `raw ${bytes}`
const echo = async ({ body }) => ({ body })
const addRaw = (scope, types) => scope.addContentTypeParser(types, { parseAs: 'buffer' }, asText)

describe.each(FASTIFY)('decodeBody and the parsers of a scope on $name', ({ fastify }) => {
  async function start(add) {
    const app = fastify()
    await app.register(decodeBody)
    app.register(async (scope) => add(scope.post('/hook', echo)))
    app.register(async (scope) => void scope.post('/other', echo))
    await app.ready()
    const origin = await listen(app.routing)
    const read = async (path, type, text) =>
      (await send(origin + path, typed(type, text))).body.body
    return (path) => Promise.all([read(path, JSON_TYPE, '{"a":1}'), read(path, FORM, 'a=1')])
  }

  test.each([
    [JSON_TYPE, ['raw {"a":1}', { a: '1' }]],
    [
      [JSON_TYPE, FORM],
      ['raw {"a":1}', 'raw a=1'],
    ],
  ])("a scope's parser for %s wins there, and nowhere else", async (types, bodies) => {
    const bodiesAt = await start((scope) => void addRaw(scope, types))
    expect(await bodiesAt('/hook')).toEqual(bodies)
    expect(await bodiesAt('/other')).toEqual([{ a: 1 }, { a: '1' }])
  })

  test('a scope may still remove it first, or register it again', async () => {
    const removed = await start((scope) => {
      scope.removeContentTypeParser(JSON_TYPE)
      addRaw(scope, JSON_TYPE)
    })
    expect(await removed('/hook')).toEqual(['raw {"a":1}', { a: '1' }])
    const again = await start((scope) => void scope.register(decodeBody))
    expect(await again('/hook')).toEqual([{ a: 1 }, { a: '1' }])
  })

  test("two parsers of the app's own still clash, as does one beside decodeBody", async () => {
    const twice = (scope) => void addRaw(addRaw(scope, JSON_TYPE), JSON_TYPE)
    await expect(start(twice)).rejects.toThrow('already present')
    const app = fastify()
    await app.register(decodeBody)
    expect(() => addRaw(app, FORM)).toThrow('already present')
  })
})
