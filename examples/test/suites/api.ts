export function apiSuite(client, server) {
  const create = async (user) => (await client().post('/users').send({ user }).expect(201)).body
  const adminNames = async () =>
    (await client().get('/users')).body.filter(({ admin }) => admin).map(({ name }) => name)

  test('stores the permitted keys, and gives them back', async () => {
    const fields = { name: 'Zoë 🦊', email: 'zoe@example.com', favorite: true }
    const phone = { label: 'home', number: '555 0100' }
    const user = await create({ ...fields, born: '1815-12-10', phones: [{ ...phone, owner: 1 }] })
    expect(user).toEqual({
      ...fields,
      id: expect.any(Number),
      born: '1815-12-10T00:00:00.000Z',
      phones: [phone],
      photo: null,
      admin: false,
    })
    await client().get(`/users/${user.id}`).expect(200, user)
    expect((await client().get('/users')).body).toContainEqual(user)
  })

  test('reads a form as it reads JSON', async () => {
    const { body } = await client()
      .post('/users')
      .send('user[name]=Ada&user[favorite]=on&user[born]=&user[phones][0][number]=1')
      .expect(201)
    expect(body).toMatchObject({
      name: 'Ada',
      favorite: true,
      born: null,
      phones: [{ number: '1' }],
    })
  })

  test('no visitor sets admin or id', async () => {
    const user = await create({ name: 'Ada', admin: true, id: 9000 })
    expect(user.admin).toBe(false)
    expect(user.id).not.toBe(9000)
    await client().post('/users').send('user[name]=Ada&user[admin]=1&admin=1').expect(201)
    await client().post('/users?user[admin]=1').send('user[name]=Ada').expect(400)
    await client().post('/users').field({ 'user[name]': 'Ada', 'user[admin]': '1' }).expect(201)
    await client()
      .patch(`/users/${user.id}`)
      .send({ user: { name: 'A', admin: true } })
      .expect(400)
    expect(await adminNames()).toEqual(['Grace'])
  })

  test('an admin may set admin, but not id, and a wrong token is a visitor', async () => {
    const user = await create({ name: 'Ada' })
    const patch = (login, changes) =>
      client().patch(`/users/${user.id}`).set('authorization', login).send({ user: changes })
    const { adminLogin } = server()
    await patch('Bearer guessed', { admin: true }).expect(400)
    await patch(adminLogin, {}).expect(400)
    await patch(adminLogin, { admin: true, id: 9000 }).expect(400)
    await patch(adminLogin, { admin: true }).expect(200, { ...user, admin: true })
    expect(await adminNames()).toEqual(['Grace', 'Ada'])
    await patch(adminLogin, { admin: false }).expect(200, user)
  })

  test('the route that declares nothing refuses a body, and stores nothing', async () => {
    const before = (await client().get('/users')).body
    const { body } = await client()
      .post('/forgotten')
      .send({ user: { name: 'Ada', admin: true } })
      .expect(400)
    expect(body.detail).toBe('the route declares no body')
    await client().get('/users').expect(200, before)
  })

  test('an undeclared query is ignored on a GET, and refused on a PATCH', async () => {
    const user = await create({ name: 'Ada' })
    await client().get(`/users/${user.id}?utm_source=mail`).expect(200, user)
    const { body } = await client()
      .patch(`/users/${user.id}?notify=1`)
      .send({ user: { name: 'Bo' } })
      .expect(400)
    expect(body.detail).toBe('the route declares no query')
    await client().get(`/users/${user.id}`).expect(200, user)
  })

  test('the query picks the favorites, or the others', async () => {
    await create({ name: 'Ada', favorite: true })
    for (const favorite of [true, false]) {
      const { body } = await client().get('/users').query({ favorite }).expect(200)
      expect(new Set(body.map((user) => user.favorite))).toEqual(new Set([favorite]))
    }
  })

  test('a string for the user is a 400 that names it', async () => {
    const { body, type } = await client().post('/users').send({ user: 'x' }).expect(400)
    expect(type).toBe('application/problem+json')
    expect(body).toMatchObject({
      detail: expect.stringContaining('user'),
      errors: [{ path: ['user'] }],
    })
  })

  test('PATCH changes what is sent, clears what is null, and keeps the rest', async () => {
    const user = await create({ name: 'Ada', email: 'ada@example.com', born: '1815-12-10' })
    await client()
      .patch(`/users/${user.id}`)
      .send({ user: { favorite: true, email: null } })
      .expect(200, { ...user, favorite: true, email: null })
  })
}
