import { list, required } from 'strong-parameters'
import { z } from 'zod'
import { FRAMEWORKS, serve } from './support/frameworks'
import { form, json, typed } from './support/loopback'

describe.each(FRAMEWORKS)('a declaration on $name', (framework) => {
  const { permit } = framework
  const newUser = permit({ user: required({ name: required(String), age: Number }) })

  test('passes on only what it declares, and reports the rest', async () => {
    const ask = await serve(framework, { steps: [newUser] })
    const reply = await ask('/?debug=1', json({ user: { name: 'Ada', admin: true }, role: 'x' }))
    expect(reply.value).toStrictEqual({ user: { name: 'Ada' } })
    expect(reply.dropped).toEqual(['user.admin', 'role', 'debug'])
  })

  test('answers the same once its filter has been compiled', async () => {
    const ask = await serve(framework, { path: '/:id', steps: [permit({ id: Number, n: Number })] })
    for (let n = 0; n < 20; n++) {
      expect((await ask('/7', json({ n }))).value).toStrictEqual({ id: 7, n })
    }
    expect((await ask('/7', json({ n: 1, admin: true }))).dropped).toEqual(['admin'])
    expect((await ask('/7', json({ n: '1' }))).errors).toEqual(['invalid n'])
    expect((await ask('/7', form('n=1'))).value).toStrictEqual({ id: 7, n: 1 })
  })

  test('keeps the handler from running when it refuses', async () => {
    const handler = jest.fn()
    const ask = await serve(framework, { steps: [newUser], handler })
    expect((await ask('/', json({ user: 'x' }))).errors).toEqual(['invalid user'])
    expect((await ask('/')).errors).toEqual(['missing user'])
    expect(handler).not.toHaveBeenCalled()
  })

  test('converts the path and the query, but not JSON', async () => {
    const steps = [permit({ id: Number, draft: Boolean, age: Number })]
    const ask = await serve(framework, { path: '/:id', steps })
    expect((await ask('/7?draft=on', json({ age: 36 }))).value).toEqual({
      id: 7,
      draft: true,
      age: 36,
    })
    expect((await ask('/7', json({ age: '36' }))).errors).toEqual(['invalid age'])
  })

  test('works without strongParams(), on the defaults', async () => {
    const steps = [newUser.with({ onUnpermitted: 'ignore' })]
    const ask = await serve(framework, { options: false, steps })
    const reply = await ask('/', json({ user: { name: 'Ada', admin: true } }))
    expect(reply.value).toEqual({ user: { name: 'Ada' } })
    expect(await ask('/', json({}))).toMatchObject({ status: 400, errors: ['missing user'] })
  })

  test('gives the request its parameters even without strongParams()', async () => {
    const ask = await serve(framework, {
      options: false,
      steps: [permit('q')],
      handler: ({ parameters }) => parameters.expect('q'),
    })
    expect((await ask('/?q=cats')).value).toBe('cats')
  })

  test('exposes its filter, with the options that a filter understands', () => {
    const strict = newUser.with({ onUnpermitted: 'raise', sources: ['body'] })
    expect(strict.filter.parse({ user: { name: 'Ada' } })).toEqual({ user: { name: 'Ada' } })
    expect(() => strict.filter.parse({ user: { name: 'Ada' }, x: 1 })).toThrow('unpermitted')
  })

  test('throws for a malformed filter when it is made', () => {
    expect(() => permit({ ids: [Number] })).toThrow(
      expect.objectContaining({ name: 'InvalidFilter' }),
    )
  })

  describe('from()', () => {
    const paging = permit({ page: Number }).with({ sources: ['query'] })

    test('gives each declaration its own result, while permitted is the latest', async () => {
      const ask = await serve(framework, {
        steps: [paging, newUser],
        handler: (request) => [paging.from(request), newUser.from(request), request.permitted],
      })
      const user = { name: 'Ada' }
      expect((await ask('/?page=2', json({ user }))).value).toEqual([
        { page: 2 },
        { user },
        { user },
      ])
    })

    test('finds the result of a copy made by with()', async () => {
      const ask = await serve(framework, {
        steps: [paging.with({ onUnpermitted: 'raise' })],
        handler: paging.from,
      })
      expect((await ask('/?page=2')).value).toEqual({ page: 2 })
    })

    test('blames the programmer for a declaration that is not on the route', async () => {
      const onError = jest.fn()
      const ask = await serve(framework, { handler: paging.from, onError })
      await ask('/?page=2')
      expect(onError.mock.calls[0][0].message).toMatch('has not run on this request')
    })
  })

  describe('the replaced body', () => {
    test('holds the converted keys that came from the body, and no others', async () => {
      const steps = [permit({ id: Number, page: Number, age: Number, size: z.number().default(9) })]
      const ask = await serve(framework, { path: '/:id', steps })
      const reply = await ask('/7?page=2', form('age=36&admin=1&_csrf=token&id=8'))
      expect(reply.value).toEqual({ id: 7, page: 2, age: 36, size: 9 })
      expect(reply.requestBody).toStrictEqual({ age: 36 })
    })

    test('is emptied by a declaration that names none of its keys', async () => {
      const ask = await serve(framework, { steps: [permit('q')] })
      expect((await ask('/', json({ admin: true }))).requestBody).toStrictEqual({})
    })

    test('hides nothing from parameters or from a later declaration', async () => {
      const ask = await serve(framework, {
        steps: [permit('a'), permit('b')],
        handler: ({ parameters }) => parameters.toUnsafeObject(),
      })
      const reply = await ask('/', json({ a: 1, b: 2, c: 3 }))
      expect(reply.value).toEqual({ a: 1, b: 2, c: 3 })
      expect(reply.requestBody).toEqual({ b: 2 })
    })

    test('is left alone by a declaration that does not read the body', async () => {
      const ask = await serve(framework, { steps: [permit('q').with({ sources: ['query'] })] })
      const reply = await ask('/', json({ admin: true }))
      expect(reply).toMatchObject({ requestBody: { admin: true }, dropped: [] })
    })

    test('is left alone when it is text', async () => {
      const ask = await serve(framework, { steps: [permit('q', 'a')] })
      const reply = await ask('/?q=1', typed('text/plain', 'a=1'))
      expect([reply.value, reply.requestBody]).toEqual([{ q: '1' }, 'a=1'])
    })

    test("does not extend to the framework's own query", async () => {
      const ask = await serve(framework, { steps: [permit('q')], handler: ({ query }) => query })
      expect((await ask('/?q=1&admin=1')).value).toEqual({ q: '1', admin: '1' })
    })
  })

  describe('a top-level JSON array', () => {
    test('is the key _json, and the body stays an array', async () => {
      const ask = await serve(framework, { steps: [permit({ _json: list({ name: String }) })] })
      const reply = await ask('/', json([{ name: 'Ada', admin: true }]))
      expect(reply.value).toEqual({ _json: [{ name: 'Ada' }] })
      expect(reply.requestBody).toEqual([{ name: 'Ada' }])
      expect(reply.dropped).toEqual(['_json.0.admin'])
    })

    test('is emptied and reported where it is not declared', async () => {
      const ask = await serve(framework, { steps: [permit('name')] })
      const reply = await ask('/', json([{ admin: true }]))
      expect([reply.value, reply.requestBody, reply.dropped]).toEqual([{}, [], ['_json']])
    })
  })
})
