import { brotliCompressSync, createGunzip, deflateSync, gzipSync } from 'node:zlib'
import { bodyParser } from '@koa/bodyparser'
import cookieParser from 'cookie-parser'
import { doubleCsrf } from 'csrf-csrf'
import { encode } from 'iconv-lite'
import { list } from 'strong-parameters'
import * as onExpress from 'strong-parameters-express'
import * as onFastify from 'strong-parameters-fastify'
import * as onKoa from 'strong-parameters-koa'
import { DECODERS } from './support/decoders'
import { EXPRESS, FASTIFY, FRAMEWORKS, KOA, serve } from './support/frameworks'
import { FORM, form, json, listen, send, typed } from './support/loopback'

const JSON_TYPE = 'application/json'

const WORDS = [
  ['ISO-8859-1', 'Renée'],
  ['windows-1252', 'Renée’s 5 €'],
  ['cp1252', 'Œuvre™'],
  ['windows-1251', 'Привет'],
  ['GBK', '你好，丂'],
  ['Shift_JIS', '表示'],
]

const jsonIn = (charset, name, options) => encode(JSON.stringify({ name }), charset, options)

/** As a browser escapes a value: byte by byte, leaving letters alone even inside a character. */
const escapedIn = (charset, text) =>
  encode(text, charset)
    .toString('latin1')
    .replace(/[^a-z\d]/gi, (byte) => `%${Buffer.from(byte, 'latin1').toString('hex')}`)

describe.each(DECODERS)('$name', ({ framework, start }) => {
  let ask: Awaited<ReturnType<typeof serve>>
  const post = (type, body) => ask('/', typed(type, body))
  const nameIn = async (type, body) => (await post(type, body)).value?.name
  const refusalOf = async (type, body) => {
    const { status, body: problem } = await post(type, body)
    return `${status} ${problem.detail}`
  }

  beforeEach(async () => {
    ask = await start({ steps: [framework.permit({ name: String })] })
  })

  test.each(WORDS)('reads JSON and forms that state %s', async (charset, name) => {
    const text = `name=${escapedIn(charset, name)}`
    expect(await nameIn(`${JSON_TYPE}; charset=${charset}`, jsonIn(charset, name))).toBe(name)
    expect(await nameIn(`${FORM};Charset="${charset}"`, text)).toBe(name)
    expect(await nameIn(`${FORM}; charset=${charset}`, encode(`name=${name}`, charset))).toBe(name)
    const byField = await post(FORM, `${text}&_charset_=${charset}`)
    expect([byField.value, byField.dropped]).toEqual([{ name }, []])
  })

  test.each(WORDS)('refuses %s that is not stated, or stated as UTF-8', async (charset, name) => {
    for (const stated of ['', '; charset=UTF-8']) {
      expect(await refusalOf(JSON_TYPE + stated, jsonIn(charset, name))).toMatch(
        '400 the JSON body is not valid UTF-8',
      )
      expect(await refusalOf(FORM + stated, `name=${escapedIn(charset, name)}`)).toMatch(
        '400 name is not valid UTF-8',
      )
    }
  })

  test.each(['UTF-8', 'UTF-16LE', 'UTF-16BE'])(
    'reads JSON in %s, stated or not, with a byte-order mark or without',
    async (charset) => {
      const labels = ['', `; charset=${charset}`, `; charset=${charset.replace(/[LB]E/, '')}`]
      for (const label of labels) {
        for (const addBOM of [true, false]) {
          const body = jsonIn(charset, 'Zoë 😀', { addBOM })
          expect(await nameIn(JSON_TYPE + label, body)).toBe('Zoë 😀')
        }
      }
    },
  )

  test.each(['UTF-8', 'UTF-16LE'])('reads a form after the mark of %s', async (charset) => {
    expect(await nameIn(FORM, encode('name=Zo%C3%AB+é', charset, { addBOM: true }))).toBe('Zoë é')
  })

  test('keeps a U+FFFD or a U+FEFF that was sent in a value', async () => {
    const name = '\uFEFF\uFFFD'
    expect(await nameIn(JSON_TYPE, JSON.stringify({ name }))).toBe(name)
    expect(await nameIn(FORM, `name=${encodeURIComponent(name)}`)).toBe(name)
  })

  test.each([
    ['GBK', [0x81, 0x20]],
    ['GBK', [0xff]],
    ['windows-1252', [0x81]],
    ['windows-1251', [0x98]],
    ['US-ASCII', [0xe9]],
  ])('names %s where bytes are invalid in it', async (charset, bytes) => {
    const bad = Buffer.from(bytes).toString('latin1')
    const sent = (type, text) =>
      refusalOf(`${type}; charset=${charset}`, Buffer.from(text, 'latin1'))
    expect(await sent(JSON_TYPE, `{"name":"${bad}"}`)).toMatch(`body is not valid ${charset}`)
    expect(await sent(FORM, `name=${bad}`)).toMatch(`400 name is not valid ${charset}`)
    expect(await sent(FORM, `${bad}=1`)).toMatch(`has a name that is not valid ${charset}`)
  })

  test('refuses UTF-16 that ends in half a character', async () => {
    const half = (text) => encode(text, 'UTF-16LE', { addBOM: true }).subarray(0, -1)
    expect(await refusalOf(JSON_TYPE, half('{}'))).toMatch('body is not valid UTF-16LE')
    expect(await refusalOf(FORM, half('a=1'))).toBe('400 the form is not valid UTF-16LE')
  })

  test('answers 415 for a charset that it has no decoder for', async () => {
    expect(await refusalOf(`${JSON_TYPE}; charset=x-martian`, '{}')).toBe(
      `415 the body's charset "x-martian" is not supported`,
    )
  })

  test.each([
    ['{"name":"secret', 'the body, read as UTF-8, is not valid JSON'],
    ['"secret"', 'the JSON body must be an object or a list, but got a string'],
    ['{"a":[{"__pr\\u006fto__":{}}]}', 'the JSON body has the unsafe key __proto__'],
    ['{"constructor":{"prototype":{}}}', 'the JSON body has the unsafe key constructor'],
  ])('refuses the JSON %s', async (text, detail) => {
    expect(await refusalOf(JSON_TYPE, text)).toBe(`400 ${detail}`)
  })

  test('reads any type of JSON, an empty body, and that of a DELETE', async () => {
    const text = '{"name":"a prototype","constructor":null}'
    expect(await nameIn('application/vnd.api+json; ext=a', text)).toBe('a prototype')
    expect((await post(JSON_TYPE, '')).value).toEqual({})
    expect((await ask('/', json({ name: 'Ada' }, 'DELETE'))).value).toEqual({ name: 'Ada' })
  })

  test('gives other middleware a parsed form, whose edits hold in the order sent', async () => {
    const edit = (request) => {
      const body = framework.bodyOf(request)
      body['pets[][name]'] = body['pets[][name]'].map((name) => name.toUpperCase())
      body.by = body._csrf
      delete body.role
    }
    const pets = list({ name: String, age: Number })
    const edited = await start({ steps: [edit, framework.permit('by', 'role', { pets })] })
    const text = '_csrf=t&role=admin&pets[][name]=a&pets[][name]=b&pets[][age]=2'
    expect((await edited('/', form(text))).value).toEqual({
      by: 't',
      pets: [{ name: 'A' }, { name: 'B', age: 2 }],
    })
  })

  test('takes a branch that other middleware added to a form', async () => {
    const edit = (request) => Object.assign(framework.bodyOf(request), { user: { id: 7 } })
    const edited = await start({ steps: [edit, framework.permit({ user: ['id', 'name'] })] })
    const { value } = await edited('/', form(`user[name]=Ada${'&'.repeat(1001)}_csrf=t`))
    expect(value).toEqual({ user: { id: 7, name: 'Ada' } })
  })

  test('leaves a body that an undeclared route is kept from', async () => {
    const options = { onUndeclaredRoute: 'raise' }
    const errors = []
    const handler = (request) => framework.bodyOf(request).name
    const guarded = await start({ options, handler, onError: ({ name }) => errors.push(name) })
    await guarded('/', form('name=Ada'))
    await guarded('/', json({ name: 'Ada' }))
    expect(errors).toEqual(['UnfilteredParameters', 'UnfilteredParameters'])
  })

  test("obeys the framework's limit on size", async () => {
    expect((await ask('/', json({ name: 'a'.repeat(1_100_000) }))).status).toBe(413)
  })

  const postIn = (encoding, type, body) =>
    ask('/', {
      method: 'POST',
      headers: { 'content-type': type, 'content-encoding': encoding },
      body,
    })

  test('reads a compressed body', async () => {
    const body = gzipSync(jsonIn('cp1251', 'Привет'))
    const reply = await postIn('gzip', `${JSON_TYPE}; charset=cp1251`, body)
    expect(reply.value).toEqual({ name: 'Привет' })
  })

  test.each([
    ['gzip', gzipSync],
    ['deflate', deflateSync],
    // Express 4 answers 415 for Brotli.
    ...(framework.name === 'Express 4' ? [] : [['br', brotliCompressSync]]),
  ])('inflates a form in %s, within the limit on size', async (encoding, compress) => {
    const sent = (bytes) => postIn(encoding, `${FORM}; charset=latin1`, bytes)
    const bytes = compress('name=Ren%E9e')
    expect((await sent(bytes)).value).toEqual({ name: 'Renée' })
    expect((await sent(compress(`name=${'a'.repeat(1_100_000)}`))).status).toBe(413)
    expect((await sent(bytes.subarray(0, -2))).status).toBe(400)
  })

  test('answers 400 for a deflate stream that needs a dictionary', async () => {
    const body = deflateSync('{"name":"Ada"}', { dictionary: Buffer.from('name') })
    expect((await postIn('deflate', JSON_TYPE, body)).status).toBe(400)
  })

  test.each(['compress', 'x-gzip'])(
    'answers 415 for %s, which it has no decoder for',
    async (name) => {
      expect((await postIn(name, `${FORM}; charset=latin1`, gzipSync('a=1'))).status).toBe(415)
    },
  )

  test.each([
    ['EUC-KR', '한글', '똠'],
    ['Big5', '中文', '𨋢'],
  ])('reads %s, and never gives one character for another', async (charset, common, rare) => {
    const type = `${FORM}; charset=${charset}`
    expect(await nameIn(type, `name=${escapedIn(charset, common)}`)).toBe(common)
    // Only some versions of Node know the rare one.
    const { value, body } = await post(type, `name=${escapedIn(charset, rare)}`)
    expect(value?.name ?? body.detail).toMatch(RegExp(`^${rare}$|^name is not valid ${charset}`))
  })
})

test.each(FRAMEWORKS)(
  'on $name, a form kept as text is read as UTF-8, or else in its charset',
  async (framework) => {
    const ask = await serve(framework, { parser: 'raw', steps: [framework.permit('name')] })
    const post = (text) => ask('/', typed(`${FORM}; charset=windows-1252`, text))
    const reply = await post('name=Ren%E9e+%80&utm=%81')
    expect([reply.value, reply.dropped]).toEqual([{ name: 'Renée €' }, ['utm']])
    expect((await post('name=Zo%C3%AB')).value).toEqual({ name: 'Zoë' })
    expect((await post('name=%81')).body.detail).toBe('name is not valid windows-1252')
  },
)

describe.each(EXPRESS)('decodeBody on $name', ({ express }) => {
  const { decodeBody, permit } = onExpress
  const echo = (req, res) => res.json(req.body)

  test('lets CSRF middleware find its token in the body', async () => {
    const { doubleCsrfProtection, generateCsrfToken } = doubleCsrf({
      getSecret: () => 'secret',
      getSessionIdentifier: () => 'visitor',
      getCsrfTokenFromRequest: (req) => req.body._csrf,
    })
    const app = express().use(cookieParser(), decodeBody(express.raw), doubleCsrfProtection)
    app.get('/', (req, res) => res.json(generateCsrfToken(req, res)))
    app
      .post('/', permit('name'), echo)
      .use((error, _req, res, _next) => res.sendStatus(error.status))
    const origin = await listen(app)
    const page = await send(origin)
    const headers = { 'content-type': FORM, cookie: page.headers.get('set-cookie').split(';')[0] }
    const post = (token) =>
      send(origin, { method: 'POST', headers, body: `_csrf=${token}&name=Ada` })
    expect((await post(page.body)).body).toEqual({ name: 'Ada' })
    expect((await post('forged')).status).toBe(403)
  })

  test('takes a limit, and leaves alone what parsers before and after it read', async () => {
    const app = express().use('/hook', express.raw({ type: JSON_TYPE }))
    app.use(decodeBody(express.raw, { limit: 10 }), express.json(), express.text())
    app.use(echo, (error, _req, res, _next) => res.sendStatus(error.status))
    const origin = await listen(app)
    expect((await send(`${origin}/hook`, json({}))).body).toEqual(Buffer.from('{}').toJSON())
    expect((await send(origin, json({ a: 1 }))).body).toEqual({ a: 1 })
    expect((await send(origin, typed('text/plain', 'hello'))).body).toBe('hello')
    expect((await send(origin, json({ a: 'too long' }))).status).toBe(413)
  })

  test('says what it takes', () => {
    expect(() => decodeBody(express.raw())).toThrow('decodeBody takes express.raw itself')
    expect(() => decodeBody()).toThrow(TypeError)
  })
})

describe.each(KOA)('decodeBody on $name', ({ Koa }) => {
  const { decodeBody } = onKoa

  test('takes limits and methods, keeps the raw text, and leaves other types alone', async () => {
    const app = Object.assign(new Koa(), { silent: true })
    app.use(decodeBody(bodyParser, { jsonLimit: 12, formLimit: 5, parsedMethods: ['POST'] }))
    app.use(bodyParser({ enableTypes: ['text'] })).use((ctx) => {
      ctx.body = [ctx.request.body, ctx.request.rawBody]
    })
    const origin = await listen(app.callback())
    expect((await send(origin, json({ a: 'é' }))).body).toEqual([{ a: 'é' }, '{"a":"é"}'])
    expect((await send(origin, typed('text/plain', 'é'))).body).toEqual(['é', 'é'])
    expect((await send(origin, json({ a: 1 }, 'PUT'))).body[0]).toEqual({})
    expect((await send(origin, json({ a: 'too long' }))).status).toBe(413)
    expect((await send(origin, form('a=long'))).status).toBe(413)
  })

  test('says what it takes', () => {
    expect(() => decodeBody(bodyParser())).toThrow('decodeBody takes bodyParser itself')
    expect(() => decodeBody(bodyParser, { limit: 1 })).toThrow('Unknown option "limit"')
  })
})

test.each(FASTIFY)('on $name, decodeBody may be registered again in a plugin', async (setup) => {
  const app = setup.fastify().register(onFastify.decodeBody)
  app.register(async (child) => {
    await child.register(onFastify.decodeBody)
    child.post('/', async (request) => request.body)
  })
  await app.ready()
  const reply = await send(
    await listen(app.routing),
    typed(`${FORM}; charset=latin1`, 'name=Ren%E9e'),
  )
  expect(reply.body).toEqual({ name: 'Renée' })
})

describe.each(FASTIFY)('on $name, decodeBody', ({ fastify }) => {
  const post = async (app, body, path = '/') => {
    app.post('/', async (request) => request.body)
    const headers = { 'content-type': JSON_TYPE, 'content-encoding': 'gzip' }
    await app.ready()
    return send((await listen(app.routing)) + path, { method: 'POST', headers, body })
  }

  test('takes a body that a hook has inflated', async () => {
    const app = await fastify().register(onFastify.decodeBody)
    app.addHook('preParsing', async (request, _reply, payload) => {
      const receivedEncodedLength = Number(request.headers['content-length'])
      return Object.assign(payload.pipe(createGunzip()), { receivedEncodedLength })
    })
    expect((await post(app, gzipSync(jsonIn('UTF-16LE', 'Ada')))).body).toEqual({ name: 'Ada' })
  })

  test('takes a body that was inflated on its way, but kept the header', async () => {
    const app = await fastify().register(onFastify.decodeBody)
    expect((await post(app, '{"name":"Ada"}')).body).toEqual({ name: 'Ada' })
  })

  test('takes a plain form that begins like an empty Brotli stream', async () => {
    const app = await fastify().register(onFastify.decodeBody)
    app.post('/', async (request) => request.body)
    const headers = { 'content-type': FORM, 'content-encoding': 'br' }
    await app.ready()
    const origin = await listen(app.routing)
    const postForm = (body) => send(origin, { method: 'POST', headers, body })
    expect((await postForm(';a=1')).body).toEqual({ ';a': '1' })
    expect((await postForm(';a=\x01')).status).toBe(400)
  })

  test("inflates no further than a route's own limit", async () => {
    const app = await fastify().register(onFastify.decodeBody)
    app.post('/small', { bodyLimit: 100 }, async () => 'ok')
    const reply = await post(app, gzipSync(jsonIn('UTF-8', 'a'.repeat(100))), '/small')
    expect(reply.status).toBe(413)
  })
})
