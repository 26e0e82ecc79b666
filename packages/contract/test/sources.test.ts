import { list } from 'strong-parameters'
import { FRAMEWORKS, serve } from './support/frameworks'
import { form, json } from './support/loopback'

describe.each(FRAMEWORKS)('sources on $name', (framework) => {
  const { permit } = framework
  const route = (options, ...filters) =>
    serve(framework, { options, path: '/:id', steps: [permit(...filters)] })

  test('rank as path, body, query, and each hidden value is reported', async () => {
    const ask = await route({}, 'id', 'name')
    const reply = await ask('/1?name=query', json({ id: 2, name: 'body' }))
    expect([reply.value, reply.dropped]).toEqual([{ id: '1', name: 'body' }, ['id', 'name']])
  })

  test('say which source hid a value', async () => {
    const ask = await route({ onUnpermitted: 'raise' }, 'id')
    expect((await ask('/1?id=2')).body.errors[0].message).toBe(
      'id is not permitted in the query, as the path gives it another value',
    )
  })

  test('report nothing for the same value twice', async () => {
    const ask = await route({}, 'id', { tags: list(Number) })
    const reply = await ask('/7?tags[]=1&tags[]=2', json({ id: 7, tags: [1, 2] }))
    expect([reply.value, reply.dropped]).toEqual([{ id: '7', tags: [1, 2] }, []])
  })

  test('never merge below a root key', async () => {
    const ask = await route({}, { user: ['name', 'role'] })
    const reply = await ask('/7?user[role]=admin', json({ user: { name: 'Ada' } }))
    expect([reply.value, reply.dropped]).toEqual([{ user: { name: 'Ada' } }, ['user']])
  })

  test('let a null in the body hide the query', async () => {
    const ask = await route({}, 'name')
    const reply = await ask('/7?name=null', json({ name: null }))
    expect([reply.value, reply.dropped]).toEqual([{ name: null }, ['name']])
  })

  test('never report a path parameter', async () => {
    const undeclared = await route({ onUnpermitted: 'raise' }, 'name')
    expect((await undeclared('/7')).value).toEqual({})
    const hidden = await route({ onUnpermitted: 'raise', sources: ['query', 'path'] }, 'id')
    expect((await hidden('/7?id=8')).value).toEqual({ id: '8' })
  })

  test('are read in the given order, and only those given', async () => {
    const ask = await route({ sources: ['query', 'body'] }, 'id', 'a', 'b')
    const reply = await ask('/7?a=query', json({ a: 'body', b: 'body' }))
    expect([reply.value, reply.requestBody]).toEqual([{ a: 'query', b: 'body' }, { b: 'body' }])
  })

  test('bind parameters too, and one left out is not even parsed', async () => {
    const ask = await serve(framework, {
      options: { sources: ['body'] },
      handler: ({ parameters }) => parameters.keys(),
    })
    expect((await ask('/?q=1&q[a]=2', json({ a: 1 }))).value).toEqual(['a'])
  })

  describe('with indifferentKeys', () => {
    const indifferent = (...filters) =>
      serve(framework, {
        options: { indifferentKeys: true },
        path: '/:user_id',
        steps: [permit(...filters)],
      })

    test('match any spelling in any source, and the body comes out as declared', async () => {
      const ask = await indifferent({ userId: Number, pageSize: Number, firstName: String })
      const reply = await ask('/7?page-size=5', form('first_name=Ada'))
      expect(reply.value).toEqual({ userId: 7, pageSize: 5, firstName: 'Ada' })
      expect([reply.requestBody, reply.dropped]).toEqual([{ firstName: 'Ada' }, []])
    })

    test('do not let the exact spelling in a later source beat the path', async () => {
      const ask = await indifferent({ userId: Number })
      const reply = await ask('/7', json({ userId: 8 }))
      expect(reply).toMatchObject({ value: { userId: 7 }, dropped: ['userId'] })
      expect(reply.requestBody).toEqual({})
    })

    test('prefer the exact spelling within one source', async () => {
      const ask = await indifferent('firstName')
      const reply = await ask('/7', json({ first_name: 'other', firstName: 'exact' }))
      expect([reply.value, reply.dropped]).toEqual([{ firstName: 'exact' }, ['first_name']])
    })
  })
})
