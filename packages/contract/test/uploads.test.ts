import { existsSync } from 'node:fs'
import { text } from 'node:stream/consumers'
import multer from 'multer'
import { list, nullable, required, UploadedFile } from 'strong-parameters'
import { EXPRESS, FASTIFY, serve } from './support/frameworks'
import { json, multipart, typed } from './support/loopback'
import {
  EMPTY_INPUT,
  file,
  MULTERS,
  temporaryFolder,
  UPLOADERS,
  withContents,
} from './support/uploaders'

async function upload(framework, uploads, filter, pairs) {
  const ask = await serve(framework, { uploads, steps: [framework.permit(filter)] })
  const reply = await ask('/', multipart(pairs))
  return { ...reply, contents: await withContents(reply.value) }
}

describe.each(UPLOADERS)('$name', (setup) => {
  const { framework, uploads, losesFileNames, losesFileOrder, dropsEmptyInputs } = setup
  const submit = (filter, ...pairs) => upload(framework, uploads(), filter, pairs)

  test('gives an UploadedFile that can be read more than once', async () => {
    const reply = await submit({ avatar: UploadedFile }, ['avatar', file('hello', 'Zoë.txt')])
    const { avatar } = reply.value
    expect({ ...avatar }).toEqual(
      losesFileNames
        ? { name: '', type: 'application/octet-stream', size: 5 }
        : { name: 'Zoë.txt', type: 'text/plain', size: 5 },
    )
    expect(reply.contents).toEqual({ avatar: 'file: hello' })
    expect(await text(avatar.stream())).toBe('hello')
    expect(avatar.raw).toEqual(expect.any(Object))
    expect(reply.requestBody.avatar).toBe(avatar)
  })

  test('places a file by its nested name, beside the text', async () => {
    const filter = { user: ['name', 'avatar'] }
    const reply = await submit(filter, ['user[avatar]', file('a')], ['user[name]', 'Ada'])
    expect(reply.contents).toEqual({ user: { name: 'Ada', avatar: 'file: a' } })
  })

  test.each(
    [
      ['photos'],
      ['photos', 'photos'],
      ['photos[]', 'photos[]', 'photos[]'],
      ['photos[0]', 'photos[1]'],
    ].map((names) => [names]),
  )('makes a list of %j', async (names) => {
    const pairs = names.map((name, index) => [name, file(`${index}`)])
    const reply = await submit({ photos: list(UploadedFile) }, ...pairs)
    if (losesFileOrder && names[0] !== 'photos[0]') reply.contents.photos.sort()
    expect(reply.contents).toEqual({ photos: names.map((_, index) => `file: ${index}`) })
  })

  const submitRows = (first, second) =>
    submit(
      { pets: list({ name: String, photo: UploadedFile }) },
      [`${first}[name]`, 'Rex'],
      [`${first}[photo]`, file('dog')],
      [`${second}[name]`, 'Tom'],
      [`${second}[photo]`, file('cat')],
    )
  const pets = [
    { name: 'Rex', photo: 'file: dog' },
    { name: 'Tom', photo: 'file: cat' },
  ]

  test('puts files in indexed rows', async () => {
    expect((await submitRows('pets[0]', 'pets[1]')).contents).toEqual({ pets })
  })

  test('puts files in rows without an index, or refuses if their order is lost', async () => {
    const { contents, errors } = await submitRows('pets[]', 'pets[]')
    expect(errors ?? contents).toEqual(losesFileOrder ? ['malformed pets.photo'] : { pets })
  })

  test('skips the empty hidden field that Rails puts before a list of files', async () => {
    const filter = { user: { photos: list(UploadedFile) } }
    const reply = await submit(filter, ['user[photos][]', ''], ['user[photos][]', file('a')])
    expect(reply.contents).toEqual({ user: { photos: ['file: a'] } })
  })

  test('takes an empty file input as absent', async () => {
    const reply = await submit({ a: UploadedFile }, ['a', EMPTY_INPUT], ['other', EMPTY_INPUT])
    expect([reply.value, reply.dropped]).toEqual([{}, []])
    const needed = await submit({ a: required(UploadedFile) }, ['a', EMPTY_INPUT])
    expect(needed.errors).toEqual(['missing a'])
  })

  test('takes an empty file input as null under nullable, unless the parser dropped it', async () => {
    const reply = await submit({ a: nullable(UploadedFile) }, ['a', EMPTY_INPUT])
    expect(reply.value).toEqual(dropsEmptyInputs ? {} : { a: null })
  })

  test('takes a form without fields as empty', async () => {
    const ask = await serve(framework, { uploads: uploads(), steps: [framework.permit('a')] })
    const reply = await ask('/', typed('multipart/form-data; boundary=edge', '--edge--\r\n'))
    expect([reply.status, reply.value]).toEqual([200, {}])
  })

  test('reports an undeclared file like any other key', async () => {
    const reply = await submit({ user: ['name'] }, ['user[name]', 'Ada'], ['user[cv]', file('a')])
    expect([reply.requestBody, reply.dropped]).toEqual([{ user: { name: 'Ada' } }, ['user.cv']])
  })

  test('refuses text for a file, and a file for text', async () => {
    const reply = await submit({ a: UploadedFile, b: String }, ['a', 'text'], ['b', file('b')])
    expect(reply.errors).toEqual(['invalid a', 'invalid b'])
  })

  test('takes no imitation of a file, from JSON or from text fields', async () => {
    const fake = { fieldname: 'a', originalname: 'a', path: __filename, filepath: __filename }
    const steps = [framework.permit({ a: UploadedFile })]
    const ask = await serve(framework, { uploads: uploads(), steps })
    const fields = Object.entries(fake).map(([key, value]) => [`a[${key}]`, value])
    expect((await ask('/', json({ a: fake, files: [fake] }))).errors).toEqual(['invalid a'])
    expect((await ask('/', multipart(fields))).errors).toEqual(['invalid a'])
  })

  test('shows files to parameters, read before the parser and after a declaration', async () => {
    const ask = await serve(framework, {
      uploads: uploads(),
      early: ({ parameters }) => parameters.keys(),
      steps: [framework.permit('name')],
      handler: ({ parameters }) => withContents(parameters.expect('name', 'cv')),
    })
    const reply = await ask('/', multipart(Object.entries({ name: 'Ada', cv: file('a') })))
    expect(reply.value).toEqual(['Ada', 'file: a'])
  })
})

describe.each(MULTERS)('$name', ({ framework, multer }) => {
  const filter = { user: { avatar: UploadedFile, photos: list(UploadedFile) } }
  const avatar = ['user[avatar]', file('me')]
  const photos = ['a', 'b'].map((content) => ['user[photos][]', file(content)])

  test('single()', async () => {
    const reply = await upload(framework, multer().single('user[avatar]'), filter, [avatar])
    expect(reply.contents).toEqual({ user: { avatar: 'file: me' } })
  })

  test('array()', async () => {
    const reply = await upload(framework, multer().array('user[photos][]'), filter, photos)
    expect(reply.contents).toEqual({ user: { photos: ['file: a', 'file: b'] } })
  })

  test('fields()', async () => {
    const fields = multer().fields([{ name: 'user[avatar]' }, { name: 'user[photos][]' }])
    const reply = await upload(framework, fields, filter, [avatar, ...photos])
    expect(reply.contents).toEqual({ user: { avatar: 'file: me', photos: ['file: a', 'file: b'] } })
  })
})

describe.each(EXPRESS)('multer on $name', (framework) => {
  test('keeps an undeclared file in req.files and on disk', async () => {
    const ask = await serve(framework, {
      uploads: multer({ dest: temporaryFolder() }).any(),
      steps: [framework.permit('name')],
      handler: ({ files }) => files.map(({ path }) => existsSync(path)),
    })
    expect((await ask('/', multipart([['cv', file('a')]]))).value).toEqual([true])
  })

  test('may read parameters while the form is still arriving', async () => {
    const fileFilter = (req, _file, done) => done(null, req.parameters.has('token'))
    const ask = await serve(framework, {
      uploads: multer({ fileFilter }).any(),
      handler: ({ parameters }) => withContents(parameters.expect('cv', 'name')),
    })
    const reply = await ask('/?token=t', multipart(Object.entries({ cv: file('a'), name: 'Ada' })))
    expect(reply.value).toEqual(['file: a', 'Ada'])
  })

  test('with a storage engine of its own gives a file whose content is elsewhere', async () => {
    const storage = {
      _handleFile: (_req, { stream }, done) =>
        stream.resume().on('end', () => done(null, { key: 'bucket/1' })),
    }
    const ask = await serve(framework, {
      uploads: multer({ storage }).any(),
      steps: [framework.permit('cv')],
    })
    const { cv } = (await ask('/', multipart([['cv', file('a')]]))).value
    expect([cv.name, cv.size, cv.raw.key]).toEqual(['a.txt', 0, 'bucket/1'])
    await expect(cv.bytes()).rejects.toThrow('neither in memory nor on disk')
  })
})

describe.each(FASTIFY)('@fastify/multipart on $name', (framework) => {
  const jsonPart = (name, value) =>
    typed(
      'multipart/form-data; boundary=edge',
      `--edge\r\nContent-Disposition: form-data; name="${name}"\r\n` +
        `Content-Type: application/json\r\n\r\n${JSON.stringify(value)}\r\n--edge--\r\n`,
    )

  describe.each([true, 'keyValues'])('with attachFieldsToBody: %s', (attachFieldsToBody) => {
    const route = (filter) =>
      serve(framework, { uploads: { attachFieldsToBody }, steps: [framework.permit(filter)] })

    test('filters a part that was sent as JSON', async () => {
      const ask = await route({ user: { age: Number, tags: [] } })
      const reply = await ask('/', jsonPart('user', { age: 36, admin: true }))
      expect([reply.value, reply.dropped]).toEqual([{ user: { age: 36 } }, ['user.admin']])
      const nested = await (await route({ user: { prefs: {} } }))(
        '/',
        jsonPart('user[prefs]', { a: 1 }),
      )
      expect(nested.value).toEqual({ user: { prefs: { a: 1 } } })
      expect((await ask('/', jsonPart('user[tags]', []))).value).toEqual({ user: { tags: [] } })
      expect((await ask('/', jsonPart('user[tags][]', []))).value).toEqual({ user: { tags: [] } })
    })

    test('takes no JSON part for a file', async () => {
      const ask = await route({ a: UploadedFile })
      const fake = { type: 'file', toBuffer: 1, filepath: __filename, fields: { a: {} } }
      expect((await ask('/', jsonPart('a', fake))).errors).toEqual(['invalid a'])
    })
  })

  test('refuses a field that the parser cut off', async () => {
    const uploads = { attachFieldsToBody: true, limits: { fieldSize: 4 } }
    const reply = await upload(framework, uploads, { user: ['bio'] }, [['user[bio]', 'too long']])
    expect(reply.body).toMatchObject({ status: 400, errors: [{ code: 'malformed' }] })
    expect(reply.body.detail).toBe('user[bio] was cut off at a size limit of the multipart parser')
  })

  test('refuses a file that the parser cut off', async () => {
    const uploads = { attachFieldsToBody: true, throwFileSizeLimit: false, limits: { fileSize: 4 } }
    const reply = await upload(framework, uploads, 'cv', [['cv', file('too long')]])
    expect(reply.errors).toEqual(['malformed cv'])
  })

  test('may read parameters in onFile, while the form is still arriving', async () => {
    async function onFile(part) {
      if (this.parameters.has('token')) await part.toBuffer()
    }
    const ask = await serve(framework, {
      uploads: { attachFieldsToBody: true, onFile },
      handler: ({ parameters }) => withContents(parameters.expect({ cv: [] })),
    })
    const reply = await ask('/?token=t', multipart(['a', 'b'].map((text) => ['cv', file(text)])))
    expect(reply.value).toEqual(['file: a', 'file: b'])
  })

  test('gives a file that onFile streamed away its name and size', async () => {
    const uploads = { attachFieldsToBody: true, onFile: (part) => text(part.file) }
    const ask = await serve(framework, { uploads, steps: [framework.permit('cv')] })
    const { cv } = (await ask('/', multipart([['cv', file('hello')]]))).value
    expect([cv.name, cv.size]).toEqual(['hello.txt', 5])
  })

  test('without attachFieldsToBody leaves the body unread', async () => {
    expect((await upload(framework, {}, 'cv', [['cv', file('a')]])).status).toBe(415)
  })
})
