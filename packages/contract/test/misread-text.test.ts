import { list, nullable, UploadedFile } from 'strong-parameters'
import { FASTIFY, FRAMEWORKS, serve } from './support/frameworks'
import { form, json, typed } from './support/loopback'
import { UPLOADERS } from './support/uploaders'

const part = (name, more, content = '') =>
  `--edge\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${content}\r\n`
const parts = (...all) => typed('multipart/form-data; boundary=edge', `${all.join('')}--edge--\r\n`)

describe.each(FRAMEWORKS)('on $name', (framework) => {
  const { permit } = framework

  describe.each([
    ['permit', permit, (value) => value],
    ['permit.query', permit.query, (value) => value?.query],
  ])('%s', (_, declare, queryOf) => {
    const get = async (filter, url, app) => {
      const reply = await (await serve(framework, { ...app, steps: [declare(filter)] }))(url)
      return { ...reply, value: queryOf(reply.value) }
    }

    test.each(['limit[]=9999', 'limit[]=1&limit[]=9999', 'limit[0]=9999'])(
      'takes no scalar from %s',
      async (query) => {
        expect((await get({ limit: Number }, `/?${query}`)).errors).toEqual(['invalid limit'])
      },
    )

    test('reads an offset whose + was not escaped', async () => {
      const { value } = await get({ at: Date }, '/?at=2027-03-04T09:30:00+02:00')
      expect(value).toEqual({ at: new Date('2027-03-04T07:30:00Z') })
    })

    test('drops and reports an undeclared key, whatever its bytes', async () => {
      const query = 'page=1&utm=caf%E9&caf%E9=1&user[caf%E9]=1'
      const reply = await get({ page: Number, user: ['name'] }, `/?${query}`)
      expect(reply.value).toEqual({ page: 1, user: {} })
      expect(reply.dropped.sort()).toEqual(['caf%E9', 'user.caf%E9', 'utm'])
    })

    test.each([
      [{ q: String }, 'q=caf%E9', 'q is not valid UTF-8'],
      [{ q: String }, 'q=caf%E9&q=tea', 'q is not valid UTF-8'],
      [{ q: [] }, 'q[]=caf%E9', 'q[0] is not valid UTF-8'],
      [{ q: {} }, 'q[caf%E9]=1', 'q[caf%E9] has a name that is not valid UTF-8'],
    ])('refuses invalid UTF-8 that is declared (%#)', async (filter, query, detail) => {
      expect((await get(filter, `/?${query}`)).body).toMatchObject({ status: 400, detail })
    })
  })

  test.each([
    ['text', 'café 日本'],
    ['bytes', Buffer.from('café 日本').toString('latin1')],
  ])('an unescaped URL is read when it comes as %s', async (_, q) => {
    const early = (request) =>
      Object.assign(request.raw ?? request.req ?? request, { url: `/?q=${q}` })
    const ask = await serve(framework, { early, steps: [permit('q')] })
    expect((await ask('/')).value).toEqual({ q: 'café 日本' })
  })

  test('text: true nests and converts a form that was sent as JSON', async () => {
    const steps = [permit({ who: { name: String, age: Number, tags: [] } })]
    const ask = await serve(framework, { options: { text: true }, steps })
    const reply = await ask('/', json({ 'who[name]': 'Bo', 'who[age]': '7', 'who[tags][]': 'a' }))
    expect(reply.value).toEqual({ who: { name: 'Bo', age: 7, tags: ['a'] } })
  })

  test('a form kept as text may have any bytes in an undeclared key', async () => {
    const ask = await serve(framework, { parser: 'raw', steps: [permit('page')] })
    const reply = await ask('/', form('page=1&utm=caf%E9'))
    expect([reply.value, reply.dropped]).toEqual([{ page: '1' }, ['utm']])
  })
})

test.each(UPLOADERS)(
  'a bare key takes nothing from an empty file part without a content type, on $name',
  async ({ framework, uploads }) => {
    const ask = await serve(framework, { uploads: uploads(), steps: [framework.permit('pic')] })
    const reply = await ask('/', parts(part('pic', '; filename=""')))
    expect([reply.status, reply.value]).toEqual([200, {}])
  },
)

describe.each(UPLOADERS.filter(({ dropsEmptyInputs }) => dropsEmptyInputs))(
  'an empty file input without a content type, on $name',
  ({ framework, uploads }) => {
    const EMPTY = '; filename=""'
    const route = (...filters) =>
      serve(framework, { uploads: uploads(), steps: [framework.permit(...filters)] })

    test('is absent, while an empty text field is kept', async () => {
      const ask = await route('pic', 'bio', { user: ['cv'], pics: [], old: nullable(UploadedFile) })
      const names = ['pic', 'user[cv]', 'pics[]', 'pics[]', 'old', 'undeclared']
      const reply = await ask(
        '/',
        parts(part('bio', ''), ...names.map((name) => part(name, EMPTY))),
      )
      expect([reply.value, reply.dropped]).toEqual([{ bio: '', user: {}, pics: [], old: null }, []])
    })

    test('is found when the body arrives in small pieces', async () => {
      const init = parts(part('bio', '', 'hi'), part('pic', EMPTY))
      async function* pieces() {
        for (const piece of init.body.match(/.{1,7}/gs)) yield Buffer.from(piece)
      }
      const reply = await (await route('pic', 'bio'))('/', {
        ...init,
        body: pieces(),
        duplex: 'half',
      })
      expect(reply.value).toEqual({ bio: 'hi' })
    })

    test('quoted in a value, hides no value', async () => {
      const quoted = ['a', 'a[b]', 'c']
        .map((name) => `name="${name}"${EMPTY}\r\n\r\n\r\n--`)
        .join('')
      const reply = await (await route('a', 'log'))(
        '/',
        parts(part('a', '', '1'), part('log', '', quoted)),
      )
      expect(reply.value).toEqual({ a: '1', log: quoted })
    })
  },
)

describe.each(FASTIFY)('a JSON part on $name', (framework) => {
  const jsonPart = (name, value) =>
    part(name, '\r\nContent-Type: application/json', JSON.stringify(value))

  describe.each([true, 'keyValues'])('with attachFieldsToBody: %s', (attachFieldsToBody) => {
    const submit = async (filter, ...sent) => {
      const app = { uploads: { attachFieldsToBody }, steps: [framework.permit(filter)] }
      return (await serve(framework, app))('/', parts(...sent))
    }

    test.each([
      [{ a: String }, { a: ['x', 'y'] }],
      [{ a: Number }, { a: '1' }],
      [{ a: list(String) }, { a: 'x' }],
    ])('follows no rule of text (%#)', async (meta, sent) => {
      expect((await submit({ meta }, jsonPart('meta', sent))).errors).toEqual(['invalid meta.a'])
    })

    test.each([[[1, 2]], [['1']]])('is no repeats if it is the list %j', async (sent) => {
      expect((await submit({ n: Number }, jsonPart('n', sent))).errors).toEqual(['invalid n'])
    })

    test('keeps brackets in its keys', async () => {
      const sent = { '[a][b]': 1 }
      expect((await submit({ meta: {} }, jsonPart('meta', sent))).value).toEqual({ meta: sent })
    })

    test('is joined by text fields, which stay text', async () => {
      const user = { age: Number, height: Number, ids: list(Number) }
      const text = [part('user[height]', '', '170'), part('user[ids][]', '', '2')]
      const reply = await submit({ user }, jsonPart('user', { age: 36, ids: [1] }), ...text)
      expect(reply.value).toEqual({ user: { age: 36, height: 170, ids: [1, 2] } })
      const wrong = await submit({ user }, jsonPart('user', { age: '36' }), ...text)
      expect(wrong.errors).toEqual(['invalid user.age'])
      const clash = await submit({ user }, jsonPart('user', 1), ...text)
      expect(clash.body.detail).toBe('user is used both as a value and as a branch')
    })
  })
})
