import { createMocks, createRequest } from 'node-mocks-http'
import { Integer, ParameterMissing, required } from 'strong-parameters'
import * as express from 'strong-parameters-express'
import * as fastify from 'strong-parameters-fastify'
import * as koa from 'strong-parameters-koa'

const declare = ({ permit }) =>
  permit
    .params({ id: Integer })
    .query({ page: Integer })
    .body({ name: required(String) })
    .with({ onUnpermitted: () => {} })

const sent = () => ({
  params: { id: '7' },
  query: { page: '2', x: '1' },
  body: { name: 'Ada', admin: true },
})
const FILTERED = { params: { id: 7 }, query: { page: 2 }, body: { name: 'Ada' } }

const partsOf = ({ params, query, body }) => ({ params, query, body })

describe.each([
  ['Express, on a plain object', express, (parts) => parts],
  ['Express, on node-mocks-http', express, (parts) => createRequest({ method: 'POST', ...parts })],
  ['Fastify, on a plain object', fastify, (parts) => parts],
])('a declaration for %s', (_, adapter, requestOf) => {
  const edit = declare(adapter)

  test('filters at once', () => {
    const [request, next] = [requestOf(sent()), jest.fn()]
    edit(request, {}, next)
    expect(next.mock.calls).toEqual([[]])
    expect([partsOf(request), edit.from(request)]).toEqual([FILTERED, FILTERED])
  })

  test('passes its refusal on, also where the parts are left out', () => {
    const next = jest.fn()
    edit(requestOf({}), {}, next)
    expect(next.mock.calls).toEqual([[expect.any(ParameterMissing)]])
  })
})

describe('a declaration for Koa', () => {
  const edit = declare(koa)

  test('filters a plain object, and rejects with its refusal', async () => {
    const ctx = sent()
    await edit(ctx, async () => {})
    expect(partsOf(ctx)).toEqual(FILTERED)
    await expect(edit({}, async () => {})).rejects.toThrow(ParameterMissing)
  })
})

test('a mock with the headers of a real request keeps its body', async () => {
  const headers = { 'content-type': 'application/json', 'content-length': '27' }
  const { req, res } = createMocks({ method: 'POST', headers, ...sent() })
  await declare(express).handle(async (request) => res.json(await request.body))(
    req,
    res,
    jest.fn(),
  )
  expect(res._getJSONData()).toEqual({ name: 'Ada' })
})

test.each([
  ['permit', express.permit('q'), (req) => req.permitted],
  ['permit.query', express.permit.query('q'), (req) => req.query],
])("%s reads the unescaped text of a mock's URL", (_, declaration, resultOf) => {
  const req = createRequest({ url: '/?q=café' })
  declaration(req, {}, jest.fn())
  expect(resultOf(req)).toEqual({ q: 'café' })
})

test('permit.query decodes UTF-8 that a server passed on byte by byte', () => {
  const req = createRequest({ url: Buffer.from('/?q=café').toString('latin1') })
  express.permit.query('q')(req, {}, jest.fn())
  expect(req.query).toEqual({ q: 'café' })
})

test('content without a type is refused by name', () => {
  const next = jest.fn()
  express.permit.body('name')({ body: 'text' }, {}, next)
  expect(next.mock.calls[0][0].message).toBe("no body parser has read this request's untyped body")
})
