import { AsyncLocalStorage } from 'node:async_hooks'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { RequestLayer, RouteChain, RouteGuard } from 'strong-parameters/adapter'

// An adapter for plain Node, written with only the names that version 0.1.0 had.

const layer = new RequestLayer(
  {
    message: (req) => req,
    holder: (req) => req,
    pathParameters: () => undefined,
    route: () => '/',
    logger: () => ({ warn() {} }),
  },
  { handlesErrors: false },
)
const guard = new RouteGuard(layer, new AsyncLocalStorage(), () => false)

async function replyUnder(onUndeclaredRoute) {
  const config = layer.configure({ onUndeclaredRoute })
  const handler = (req) => ({ ...req.body })
  const chain = new RouteChain([handler])
  const server = createServer(async (req, res) => {
    guard.watchQueryOn(Object.getPrototypeOf(req))
    req.body = await json(req)
    layer.enter(req, config)
    try {
      const turn = guard.isOn([config]) && chain.guards(0) && guard.enter(req, res, chain, 0)
      const result = turn?.hidesData ? turn.call(handler, undefined, req) : handler(req)
      res.end(JSON.stringify(result))
    } catch (error) {
      res.end(JSON.stringify(error.name))
    }
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"a":1}' }
  const reply = await (await fetch(`http://127.0.0.1:${server.address().port}`, init)).json()
  server.close().closeAllConnections()
  return reply
}

let warn: jest.SpyInstance

beforeEach(() => {
  warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
})

afterEach(() => warn.mockRestore())

test.each([
  ['ignore', { a: 1 }, 0],
  ['log', { a: 1 }, 1],
  ['deny', 'UnpermittedParameters', 1],
  ['raise', 'UnfilteredParameters', 0],
])("RouteGuard alone serves '%s'", async (mode, reply, lines) => {
  expect([await replyUnder(mode), warn.mock.calls.length]).toEqual([reply, lines])
})

test('RouteGuard complains to the console', () => {
  guard.complain([], 'it has no router')
  expect(warn.mock.calls).toEqual([[expect.stringContaining('has no effect, as it has no router')]])
})
