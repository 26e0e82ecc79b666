import { Readable } from 'node:stream'
import { FRAMEWORKS, serve } from './support/frameworks'
import { FORM, form, json, multipart, typed } from './support/loopback'

describe.each(FRAMEWORKS)('bodies on $name', (framework) => {
  const { permit } = framework
  const steps = [permit('name', 'q')]

  test.each([
    ['"text"', 'a string'],
    ['""', 'a string'],
    ['7', 'a number'],
    ['false', 'a boolean'],
    ['null', 'null'],
  ])('that are the bare JSON scalar %s are malformed', async (text, kind) => {
    const ask = await serve(framework, { steps })
    const reply = await ask('/', typed('application/json', text))
    expect(reply).toMatchObject({ status: 400, errors: ['malformed'] })
    expect(reply.body.detail).toBe(`the JSON body must be an object or a list, but got ${kind}`)
  })

  test('in JSON never have their keys nested', async () => {
    const ask = await serve(framework, { steps: [permit({ user: ['name'] })] })
    const reply = await ask('/', json({ 'user[name]': 'Ada', 'user.name': 'Ada' }))
    expect([reply.value, reply.dropped]).toEqual([{}, ['user[name]', 'user.name']])
  })

  test('get their kind from a content type with parameters', async () => {
    const ask = await serve(framework, { steps: [permit({ n: Number })] })
    expect((await ask('/', typed(`${FORM}; charset=UTF-8`, 'n=7'))).value).toEqual({ n: 7 })
    const reply = await ask('/', typed('application/json; charset=utf-8', '{"n":"7"}'))
    expect(reply.errors).toEqual(['invalid n'])
  })

  test.each([
    ['JSON', json({ name: 'Ada' })],
    ['a form', form('name=Ada')],
  ])('lack a key that a middleware set to undefined, in %s', async (_, init) => {
    const unset = (request) => Object.assign(framework.bodyOf(request), { name: undefined })
    const ask = await serve(framework, { steps: [unset, ...steps] })
    const reply = await ask('/?name=query', init)
    expect([reply.value, reply.dropped]).toEqual([{ name: 'query' }, []])
  })

  test('that are empty are no error', async () => {
    const ask = await serve(framework, { steps })
    expect((await ask('/', json({}))).value).toEqual({})
    expect((await ask('/', form(''))).value).toEqual({})
    expect((await ask('/', { method: 'POST' })).value).toEqual({})
    expect((await ask('/', { headers: { 'content-type': 'application/json' } })).value).toEqual({})
  })

  describe('that no parser has read', () => {
    const unparsed = (app) => serve(framework, { parser: 'none', ...app })
    const chunked = () => ({ ...json(), body: Readable.from(['{"a":', '1}']), duplex: 'half' })

    test.each([
      ['application/json', () => json({ name: 'Ada' })],
      ['application/json', chunked],
      ['application/merge-patch+json', () => typed('Application/Merge-Patch+JSON', '{"a":1}')],
      [FORM, () => form('name=Ada')],
      ['multipart/form-data', () => multipart([['name', 'Ada']])],
    ])('get a 415 that names %s', async (type, init) => {
      const ask = await unparsed({ steps })
      const reply = await ask('/', init())
      expect(reply).toMatchObject({ status: 415, errors: ['malformed'] })
      expect(reply.body).toMatchObject({ title: 'Unsupported Media Type', status: 415 })
      expect(reply.body.detail).toBe(`no body parser has read this request's ${type} body`)
    })

    test('are fine when sources leave the body out, or when they are binary', async () => {
      const queryOnly = await unparsed({ options: { sources: ['query'] }, steps })
      expect((await queryOnly('/?q=1', json({ name: 'Ada' }))).value).toEqual({ q: '1' })
      const ask = await unparsed({ steps })
      expect((await ask('/?q=1', typed('image/png', 'bytes'))).value).toEqual({ q: '1' })
    })

    test.each([
      ['permit', 415, (params) => params.permit('q')],
      ['toObject', 415, (params) => params.permitAll().toObject()],
      ['expect of an absent key', 415, (params) => params.expect('name')],
      ['require of an absent key', 415, (params) => params.require('name')],
      ['fetch of an absent key', 415, (params) => params.fetch('name', 'nobody')],
      ['expect of a key in the query', 200, (params) => params.expect('q')],
      ['get', 200, (params) => params.get('name')],
    ])('make %s answer %i', async (_, status, use) => {
      const ask = await unparsed({ handler: ({ parameters }) => use(parameters) })
      expect((await ask('/?q=1', json({ name: 'Ada' }))).status).toBe(status)
    })
  })
})
