const PHOTO = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x00, 0xff])

export function uploadsSuite(client) {
  const post = () => client().post('/users').field('user[name]', 'Zoë')

  test('a photo is stored as it was sent, with the fields beside it', async () => {
    const { body } = await post()
      .field({ 'user[favorite]': 'on', 'user[phones][0][number]': '555 0100' })
      .attach('user[photo]', PHOTO, 'Zoë.png')
      .attach('user[passport]', Buffer.from('undeclared'), 'passport.png')
      .expect(201)
    expect(body).toMatchObject({
      name: 'Zoë',
      favorite: true,
      phones: [{ number: '555 0100' }],
      photo: `data:image/png;base64,${PHOTO.toString('base64')}`,
    })
  })

  test.each([
    ['big.png', Buffer.alloc(2 ** 20 + 1), 'must be at most 1 MB'],
    ['page.html', Buffer.from('<p>'), 'must be a PNG, JPEG or WebP'],
  ])('the upload %s is a 400 for its field', async (name, content, cause) => {
    const { body } = await post().attach('user[photo]', content, name).expect(400)
    expect(body.errors).toMatchObject([
      { path: ['user', 'photo'], message: expect.stringContaining(cause) },
    ])
  })

  test('a field in another encoding is refused, not stored garbled', async () => {
    const part = '--x\r\nContent-Disposition: form-data; name="user[name]"\r\n\r\nZoë\r\n--x--\r\n'
    const sending = client().post('/users').type('multipart/form-data; boundary=x')
    const { body } = await sending.send(Buffer.from(part, 'latin1')).expect(400)
    expect(body.errors).toMatchObject([{ path: ['user', 'name'] }])
  })

  test('neither text nor JSON passes for a photo', async () => {
    const photo = { name: 'a.png', type: 'image/png', size: 1 }
    const replies = [
      await post().field('user[photo]', 'javascript:alert(1)'),
      await client()
        .post('/users')
        .send({ user: { name: 'Ada', photo } }),
    ]
    for (const { status, body } of replies) {
      expect([status, body.errors]).toMatchObject([400, [{ path: ['user', 'photo'] }]])
    }
  })

  test("a file past the parser's limit is a 413", async () => {
    const huge = Buffer.alloc(10 * 2 ** 20 + 1)
    const { body } = await post().attach('user[photo]', huge, 'huge.png').expect(413)
    expect(body.detail).toMatch(/^a file is larger/)
  })

  test.each([
    ['no boundary', 'multipart/form-data'],
    ['no end', 'multipart/form-data; boundary=x'],
  ])('a multipart body with %s is a 400', async (_, type) => {
    const sending = client().post('/users').set('content-type', type).send('--x\r\n')
    const { body } = await sending.expect(400)
    expect(body.detail).toBe('the multipart body is broken or incomplete')
  })
}

export function multerSuite(client) {
  test('a huge row index is refused before multer walks up to it', async () => {
    const sending = client().post('/users').field('user[phones][4294967294][number]', '1')
    expect((await sending.expect(400)).body.detail).toMatch(/index/)
  })
}
