const PHOTO = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x00, 0xff])

const decode = (markup) => markup.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
const textOf = (page, id) => decode(page.match(new RegExp(`id="${id}">([^<]*)<`))[1])
const inputOf = (page, id) => page.match(new RegExp(`<input id="${id}"[^>]*>`))[0]

export function formSuite(client) {
  const submit = (fields) => client().post('/').field(fields)
  const countUsers = async () => (await client().get('/users')).body.length

  test('the page shows what was sent, permitted and dropped', async () => {
    const { text } = await submit({
      'user[name]': 'Ada',
      'user[favorite]': 'on',
      'user[admin]': 'on',
      'user[phones][0][number]': '555 0100',
      'user[phones][0][owner]': '1',
    }).expect(201)
    expect(JSON.parse(textOf(text, 'sent'))).toEqual({
      user: {
        name: 'Ada',
        favorite: 'on',
        admin: 'on',
        phones: { 0: { number: '555 0100', owner: '1' } },
      },
    })
    expect(JSON.parse(textOf(text, 'permitted'))).toEqual({
      user: { name: 'Ada', favorite: true, phones: [{ number: '555 0100' }] },
    })
    expect(textOf(text, 'dropped').split('\n').sort()).toEqual([
      'user[admin]',
      'user[phones][0][owner]',
    ])
    expect((await client().get('/users')).body.at(-1)).toMatchObject({ name: 'Ada', admin: false })
  })

  test('an error stands beside its field, and the other fields keep their values', async () => {
    const { text } = await submit({
      'user[name]': '',
      'user[email]': 'a@example.com',
      'user[favorite]': 'on',
    }).expect(400)
    expect(textOf(text, 'name-error')).toBe('Name is required')
    expect(inputOf(text, 'name')).toContain('aria-invalid="true" aria-describedby="name-error"')
    expect(inputOf(text, 'email')).toContain('value="a@example.com"')
    expect(inputOf(text, 'email')).not.toContain('aria-invalid')
    expect(inputOf(text, 'favorite')).toContain('checked')
  })

  test('a value that cannot be converted comes back as it was typed, and an undeclared one does not', async () => {
    const { text } = await submit({
      'user[name]': 'Ada',
      'user[born]': '1815-02-30',
      'user[admin]': 'on',
    }).expect(400)
    expect(textOf(text, 'born-error')).toBe('Birthday must be a date, such as 1815-12-10')
    expect(inputOf(text, 'born')).toContain('value="1815-02-30"')
    expect(inputOf(text, 'admin')).not.toContain('checked')
    expect(textOf(text, 'dropped')).toBe('user[admin]')
  })

  test('an error in a row stands in that row', async () => {
    const { text } = await submit({
      'user[name]': 'Ada',
      'user[phones][0][label]': '',
      'user[phones][1][label]': 'work',
    }).expect(400)
    expect(textOf(text, 'phones-1-number-error')).toBe('Number is needed with a label')
    expect(inputOf(text, 'phones-1-label')).toContain('value="work"')
  })

  test("users' text stays text, in the form, the panels and the table", async () => {
    const markup = `"'><script>$&</script>`
    const fields = { 'user[name]': markup, 'user[<script>]': markup }
    const saved = await submit(fields).expect(201)
    const refused = await submit({ ...fields, 'user[email]': markup }).expect(400)
    expect(saved.text + refused.text).not.toContain('<script')
    expect(decode(saved.text)).toContain(`<th scope="row">${markup}</th>`)
    expect(decode(inputOf(refused.text, 'name').match(/value="([^"]*)"/)[1])).toBe(markup)
  })

  test('only the name is needed, though a browser sends every field', async () => {
    const { text: blank } = await client().get('/')
    const names = [...blank.matchAll(/name="(user[^"]+)" type="(?:email|date|text|tel)"/g)]
    expect(names).toHaveLength(6)
    const fields = Object.fromEntries(names.map(([, name]) => [name, '']))
    await submit({ ...fields, 'user[name]': 'Ada' }).expect(201)
    const stored = (await client().get('/users')).body.at(-1)
    expect(stored).toMatchObject({ email: null, born: null, phones: [] })
  })

  test('a row that was left blank is not stored', async () => {
    const rows = { 'user[phones][0][number]': '', 'user[phones][1][number]': '555 0100' }
    await submit({ 'user[name]': 'Ada', ...rows }).expect(201)
    expect((await client().get('/users')).body.at(-1).phones).toEqual([{ number: '555 0100' }])
  })

  test('a photo is stored and shown as it was sent', async () => {
    const { text } = await submit({ 'user[name]': 'Ada' })
      .attach('user[photo]', PHOTO, 'Zoë.png')
      .expect(201)
    expect(JSON.parse(textOf(text, 'permitted')).user.photo).toEqual({
      name: 'Zoë.png',
      type: 'image/png',
      size: 6,
    })
    expect(text).toContain(`<img src="data:image/png;base64,${PHOTO.toString('base64')}"`)
  })

  test.each([
    ['big.png', Buffer.alloc(2 ** 20 + 1), 'Photo must be at most 1 MB'],
    ['page.html', Buffer.from('<p>'), 'Photo must be a PNG, JPEG or WebP'],
  ])('the upload %s is refused beside its field', async (name, content, message) => {
    const before = await countUsers()
    const { text } = await submit({ 'user[name]': 'Ada' })
      .attach('user[photo]', content, name)
      .expect(400)
    expect(textOf(text, 'photo-error')).toBe(message)
    expect(inputOf(text, 'name')).toContain('value="Ada"')
    expect(await countUsers()).toBe(before)
  })

  test.each([
    'user=x',
    'user[name][first]=Ada',
    'user[name]=Ada&user[phones]=x',
    'user[name]=Ada&user[phones][0]=x',
    'user[name]=A%00da',
    '',
  ])('the misshapen form "%s" gets the page again', async (body) => {
    const { text } = await client().post('/').type('form').send(body).expect(400)
    expect(text).toContain('role="alert"')
  })

  test('the page lists each route with what it declares and permits', async () => {
    const { text } = await client().get('/').expect(200)
    const wordsOf = (route) =>
      decode(text.match(new RegExp(`>${route}</th>(.*?)</tr>`))[1].replace(/<[^>]+>/g, ' '))
        .trim()
        .split(/\s+/)
    expect(wordsOf('GET /users')).toEqual(['declared', 'none', 'favorite'])
    expect(wordsOf('POST /users')).toEqual([
      'undeclared',
      'declared',
      ...['name', 'email', 'born', 'favorite'].map((key) => `user[${key}]`),
      'user[phones][][label]',
      'user[phones][][number]',
      'user[photo]',
    ])
    expect(wordsOf('POST /forgotten')).toEqual(['undeclared', 'undeclared'])
    expect(wordsOf('POST /')).toEqual(wordsOf('POST /users'))
    expect(wordsOf('PATCH /users/:id').join(' ')).toMatch(
      / user\[name\] user.* user\[admin\] \(admin only\)/,
    )
  })
}
