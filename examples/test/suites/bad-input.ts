export function badInputSuite(client) {
  const postText = (text) => client().post('/users').type('json').send(text)

  test.each([
    ['a blank name', { name: ' ' }, ['name']],
    ['NUL in a name', { name: 'A\0da' }, ['name']],
    ['NUL in an email', { email: 'a\0@example.com' }, ['email']],
    ['NUL in a row', { phones: [{ number: '\0' }] }, ['phones', 0, 'number']],
    [
      'half a surrogate pair',
      { phones: [{ label: '\ud800', number: '1' }] },
      ['phones', 0, 'label'],
    ],
    ['a label without a number', { phones: [{ label: 'home' }] }, ['phones', 0, 'number']],
    ['a long name', { name: 'a'.repeat(201) }, ['name']],
    ['an email without an @', { email: 'ada' }, ['email']],
    ['the year 0', { born: '0000-01-01' }, ['born']],
    ['the year 10000', { born: '9999-12-31T23:59:59-12:00' }, ['born']],
    ['a day that never was', { born: '1815-02-30' }, ['born']],
    ['null for a column that takes none', { favorite: null }, ['favorite']],
  ])('%s is a 400 for its field', async (_, fields, path) => {
    const body = { user: { name: 'Ada', ...fields } }
    for (const send of [() => client().post('/users'), () => client().patch('/users/1')]) {
      const reply = await send().send(body).expect(400)
      expect(reply.body.errors).toMatchObject([{ path: ['user', ...path] }])
    }
  })

  test.each([
    ['0', 404],
    ['-1', 404],
    ['1.5', 400],
    ['2147483648', 404],
    ['9007199254740991', 404],
    ['99999999999999999999', 400],
    ['1e999', 400],
    ['ada', 400],
    ['%00', 400],
    ['%E0', 400],
  ])('the id %s is a %d', async (id, status) => {
    await client().get(`/users/${id}`).expect(status)
    await client()
      .patch(`/users/${id}`)
      .send({ user: { name: 'Ada' } })
      .expect(status)
  })

  test('a PATCH that changes nothing is a 400', async () => {
    await client().patch('/users/1').send({ user: {} }).expect(400)
    await client().patch('/users/1').send('user[favorite]=').expect(400)
  })

  test.each(['{"user":', 'null', '"Ada"'])(
    'the body %s is a 400 that blames the JSON',
    async (text) => {
      const reply = await postText(text).expect(400)
      expect(reply.text).toMatch(/JSON/)
      expect(reply.text).not.toContain('node_modules')
    },
  )

  test('JSON after a byte-order mark is read', async () => {
    const { body } = await postText('\ufeff{"user":{"name":"Ada"}}').expect(201)
    expect(body.name).toBe('Ada')
  })

  test('JSON in another encoding is refused, not stored garbled', async () => {
    await client()
      .post('/users')
      .type('json')
      .serialize((body) => Buffer.from(JSON.stringify(body), 'latin1'))
      .send({ user: { name: 'Zoë' } })
      .expect(400)
  })

  test.each([
    ['utf-16le', 'utf16le'],
    ['iso-8859-1', 'latin1'],
  ])('JSON that says it is %s is read so', async (charset, encoding) => {
    const { body } = await client()
      .post('/users')
      .type(`application/json; charset=${charset}`)
      .serialize((sent) => Buffer.from(JSON.stringify(sent), encoding))
      .send({ user: { name: 'Zoë' } })
      .expect(201)
    expect(body.name).toBe('Zoë')
  })

  test('broken gzip is a 400', async () => {
    await postText('not gzip').set('content-encoding', 'gzip').expect(400)
  })

  test('a body that no parser reads is a 415', async () => {
    await client().post('/users').type('xml').send('<user name="Ada"/>').expect(415)
  })

  test('an oversized body is a 413', async () => {
    await postText(JSON.stringify({ user: { name: 'a'.repeat(2 ** 20) } }))
      .expect('content-type', /^application\/problem\+json/)
      .expect(413)
  })
}
