import { list } from 'strong-parameters'
import { FRAMEWORKS, serve } from './support/frameworks'
import { form, json } from './support/loopback'

describe.each(FRAMEWORKS)('wrap on $name', (framework) => {
  const route = (options, ...filters) =>
    serve(framework, { options, steps: [framework.permit(...filters)] })
  const user = { user: { name: String, age: Number } }

  test('puts a bare body under the key, and unwraps the replaced body', async () => {
    const ask = await route({ wrap: 'user' }, user, 'page')
    const reply = await ask('/?page=2', json({ name: 'Ada', admin: true }))
    expect(reply.value).toEqual({ user: { name: 'Ada' }, page: '2' })
    expect([reply.requestBody, reply.dropped]).toEqual([{ name: 'Ada' }, ['user.admin']])
  })

  test('leaves a body that has the key as it is', async () => {
    const ask = await route({ wrap: 'user' }, user)
    const reply = await ask('/', json({ user: { name: 'Ada' }, age: 36 }))
    expect([reply.requestBody, reply.dropped]).toEqual([{ user: { name: 'Ada' } }, ['age']])
  })

  test('keeps a form as text, and its CSRF token at the root', async () => {
    const ask = await route({ wrap: 'user' }, user)
    const reply = await ask('/', form('age=36&_csrf=token'))
    expect([reply.value, reply.dropped]).toEqual([{ user: { age: 36 } }, []])
  })

  test('adds no key for an empty body', async () => {
    const ask = await route({ wrap: 'user' }, user)
    expect((await ask('/', json({}))).value).toEqual({})
  })

  test('empties the body where the key is not declared', async () => {
    const ask = await route({ wrap: 'user' }, 'name')
    const reply = await ask('/', json({ name: 'Ada' }))
    expect([reply.value, reply.requestBody, reply.dropped]).toEqual([{}, {}, ['user']])
  })

  test('takes the place of _json for an array', async () => {
    const ask = await route({ wrap: 'ids' }, { ids: list(Number) })
    const reply = await ask('/', json([1, 2]))
    expect([reply.value, reply.requestBody]).toEqual([{ ids: [1, 2] }, [1, 2]])
  })

  test('matches other spellings under indifferentKeys', async () => {
    const ask = await route({ wrap: 'blog_post', indifferentKeys: true }, { blogPost: ['title'] })
    const post = { title: 'Hi' }
    expect((await ask('/', json({ BlogPost: post }))).requestBody).toEqual({ blogPost: post })
    expect((await ask('/', json(post))).requestBody).toEqual(post)
  })

  test.each([
    [{ include: ['name', 'age'] }],
    [{ exclude: ['page', 'admin'] }],
    [{ include: ['name', 'age', 'page'], exclude: ['page'] }],
  ])('with %j, leaves the other keys at the root', async (keys) => {
    const ask = await route({ wrap: { name: 'user', ...keys } }, user, { page: Number })
    const reply = await ask('/', form('name=Ada&age=36&page=2&admin=1&_csrf=token'))
    expect(reply.value).toEqual({ user: { name: 'Ada', age: 36 }, page: 2 })
    expect([reply.requestBody, reply.dropped]).toEqual([
      { name: 'Ada', age: 36, page: 2 },
      ['admin'],
    ])
  })

  test('adds no key where nothing is included, and includes other spellings', async () => {
    const wrap = { name: 'user', include: ['first_name'] }
    const ask = await route({ wrap, indifferentKeys: true }, { user: ['firstName'] }, 'page')
    expect((await ask('/', json({ page: 2 }))).value).toEqual({ page: 2 })
    expect((await ask('/', json({ FirstName: 'Ada' }))).value).toEqual({
      user: { firstName: 'Ada' },
    })
  })

  test('applies to parameters', async () => {
    const handler = ({ parameters }) => parameters.expect({ user: ['name'] })
    const ask = await serve(framework, { options: { wrap: 'user' }, handler })
    expect((await ask('/', json({ name: 'Ada' }))).value).toEqual({ name: 'Ada' })
  })
})
