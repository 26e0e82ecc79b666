export function routeSchemaSuite(client) {
  describe('the route that its own schema protects', () => {
    let user: { id: number }
    beforeEach(async () => {
      const reply = await client()
        .post('/users')
        .send({ user: { name: 'Ada' } })
        .expect(201)
      user = reply.body
    })
    const put = (query = '') => client().put(`/users/${user.id}/favorite${query}`)

    test.each([
      ['JSON', { favorite: true, admin: true, name: 'Eve' }],
      ['a form', 'favorite=true&admin=true&name=Eve'],
    ])('stores only the key that the schema names, from %s', async (_, body) => {
      const changed = { ...user, favorite: true }
      await put().send(body).expect(200, changed)
      await client().get(`/users/${user.id}`).expect(200, changed)
    })

    test("keeps Fastify's own refusal of a body that doesn't fit", async () => {
      const { body } = await put().send({ admin: true }).expect(400)
      expect(body.message).toBe("body must have required property 'favorite'")
    })

    test('refuses a query, for which it has no schema', async () => {
      const { body } = await put('?admin=1').send({ favorite: true }).expect(400)
      expect(body.detail).toBe('the route declares no query')
      await client().get(`/users/${user.id}`).expect(200, user)
    })

    test.each([
      ['999999999999999', 404],
      ['99999999999999999999', 400],
      ['1e999', 400],
      ['ada', 400],
    ])('answers the id %s with a %d', async (id, status) => {
      await client().put(`/users/${id}/favorite`).send({ favorite: true }).expect(status)
    })
  })
}
