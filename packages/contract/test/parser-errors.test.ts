import { deflateSync } from 'node:zlib'
import { bodyParser } from '@koa/bodyparser'
import koaMulter from '@koa/multer'
import { koaBody } from 'koa-body'
import multer from 'multer'
import { strongParams, strongParamsErrors } from 'strong-parameters-express'
import { strongParams as onKoa } from 'strong-parameters-koa'
import { EXPRESS, FASTIFY, FRAMEWORKS, KOA, serve } from './support/frameworks'
import { form, json, listen, multipart, send, typed } from './support/loopback'
import { EMPTY_INPUT, file, temporaryFolder, UPLOADERS } from './support/uploaders'

const options = { parserErrors: true }
const BROKEN_JSON = typed('application/json', '{"password":secret}')
const onError = () => {}

async function problemFor(framework, app, init) {
  const ask = await serve(framework, { options, onError, ...app })
  const { status, type, body } = await ask('/', init)
  expect(type).toBe('application/problem+json; charset=utf-8')
  expect(body).toMatchObject({ status, errors: [{ code: 'malformed' }] })
  return `${status} ${body.detail}`
}

const withHeader = (init, name, value) => ({ ...init, headers: { ...init.headers, [name]: value } })

describe.each(FRAMEWORKS)('on $name', (framework) => {
  test.each(['flat', 'extended'])('beside a %s parser, bad JSON gets a problem', async (parser) => {
    const answer = (init) => problemFor(framework, { parser }, init)
    expect(await answer(BROKEN_JSON)).toBe('400 the body is not valid JSON')
    expect(await answer(json({ a: 'a'.repeat(1_100_000) }))).toBe(
      "413 the body is larger than the parser's limit",
    )
  })

  test("without the option, a parser's refusal goes to the app", async () => {
    const ask = await serve(framework, { onError })
    expect((await ask('/', BROKEN_JSON)).status).toBe(418)
  })

  test.each([
    ['a SyntaxError', Object.assign(new SyntaxError('bad'), { status: 400 })],
    ['a 413', Object.assign(new Error('quota'), { status: 413 })],
    ['an error of zlib', Object.assign(new Error('bad'), { code: 'Z_DATA_ERROR' })],
  ])("%s of the app's own is not taken for a parser's", async (_, error) => {
    const ask = await serve(framework, { options, onError, handler: () => Promise.reject(error) })
    expect((await ask('/', json({ a: 1 }))).status).toBe(418)
  })
})

describe.each([...EXPRESS, ...KOA])('on $name', (framework) => {
  test.each([
    ['gzip', '400 the body is not compressed as its Content-Encoding says'],
    ['rot13', "415 the body's charset or Content-Encoding is not supported"],
  ])('a body that is not in its Content-Encoding, %s, gets a problem', async (name, answer) => {
    const init = withHeader(json({ a: 1 }), 'content-encoding', name)
    expect(await problemFor(framework, { parser: 'extended' }, init)).toBe(answer)
  })

  test('a deflate stream that needs a dictionary gets a problem', async () => {
    const body = deflateSync('{"a":1}', { dictionary: Buffer.from('a') })
    const init = withHeader(typed('application/json', body), 'content-encoding', 'deflate')
    expect(await problemFor(framework, { parser: 'extended' }, init)).toBe(
      '400 the body is not compressed as its Content-Encoding says',
    )
  })

  const make = framework.family === 'Koa' ? koaMulter : multer
  const two = (value) => ['a', 'b'].map((name) => [name, value])

  test.each([
    [
      { fileSize: 2 },
      [['user[cv]', file('long')]],
      "413 a file is larger than the parser's limit: user[cv]",
    ],
    [{ files: 1 }, two(file('a')), "413 the form has more files than the parser's limit"],
    [{ fields: 1 }, two('1'), "413 the form has more fields than the parser's limit"],
    [{ fieldSize: 2 }, [['a', 'long']], "413 a field is larger than the parser's limit: a"],
    [
      { fieldArrayIndexLimit: 5 },
      [['a[9]', '']],
      "400 a field's index is past the parser's limit: a[9]",
    ],
  ])("multer's limit %j gets a problem", async (limits, pairs, answer) => {
    const uploads = make({ limits }).any()
    expect(await problemFor(framework, { uploads }, multipart(pairs))).toBe(answer)
  })

  test('a file that multer does not expect is named, with its name made printable', async () => {
    const init = multipart([['a\u202Eb', file('a')]])
    const uploads = make({ defParamCharset: 'utf8' }).single('cv')
    expect(await problemFor(framework, { uploads }, init)).toBe(
      '400 a file was sent that the route does not take: a\\u202eb',
    )
  })
})

describe.each(UPLOADERS)('on $name', ({ name, framework, uploads }) => {
  const cut = '--edge\r\nContent-Disposition: form-data; name="a"\r\n\r\n1'
  const answerTo = (type) =>
    problemFor(framework, { uploads: uploads(), steps: [framework.permit('a')] }, typed(type, cut))
  const BROKEN = '400 the multipart body is broken or incomplete'

  test('multipart without a boundary gets a problem', async () => {
    expect(await answerTo('multipart/form-data; a=b')).toBe(
      name.includes('express-fileupload')
        ? "415 no body parser has read this request's multipart/form-data body"
        : BROKEN,
    )
  })

  // The parser of Fastify 4 refuses nothing here, which is among the parsers' losses.
  if (framework.name !== 'Fastify 4') {
    test('multipart that ends inside a part gets a problem', async () => {
      expect(await answerTo('multipart/form-data; boundary=edge')).toBe(BROKEN)
    })
  }
})

describe.each(EXPRESS)('on $name', (framework) => {
  const { express } = framework
  const statusWith = async (app, path = '/') => {
    app.use((_error, _req, res, _next) => res.sendStatus(418))
    return (await send((await listen(app)) + path, BROKEN_JSON)).status
  }

  test.each([
    [form('a=1&'.repeat(1001)), "413 the form has more fields than the parser's limit"],
    [form(`a${'[b]'.repeat(40)}=1`), "400 a field's name is nested past the parser's limit"],
    [
      typed('application/json; charset=cp1252', '{}'),
      "415 the body's charset or Content-Encoding is not supported",
    ],
  ])("its parsers' other refusals get a problem (%#)", async (init, answer) => {
    expect(await problemFor(framework, { parser: 'extended' }, init)).toBe(answer)
  })

  test('strongParams may stand after the parser, and holds only under its own path', async () => {
    const under = (path) =>
      express().use(express.json()).use(path, strongParams(options)).use(strongParamsErrors())
    expect(await statusWith(under('/'))).toBe(400)
    expect(await statusWith(under('/api'), '/api/users')).toBe(400)
    expect(await statusWith(under('/api'), '/pages')).toBe(418)
    expect(await statusWith(under('/:id'), '/%E9')).toBe(418)
  })

  test('strongParamsErrors takes the option too, and no other', async () => {
    expect(await statusWith(express().use(express.json(), strongParamsErrors(options)))).toBe(400)
    expect(() => strongParamsErrors({ wrap: 'user' })).toThrow('Unknown option "wrap"')
  })

  test("the app's own verify, and a disk that fails, are left to the app", async () => {
    const verify = () => {
      throw new Error('bad signature')
    }
    const app = express().use(express.json({ verify }), strongParamsErrors(options))
    expect(await statusWith(app)).toBe(418)
    const storage = multer.diskStorage({
      destination: (_req, _file, done) => done(null, `${temporaryFolder()}/absent`),
    })
    const ask = await serve(framework, { options, onError, uploads: multer({ storage }).any() })
    expect((await ask('/', multipart([['cv', file('a')]]))).status).toBe(418)
  })
})

describe.each(KOA)('on $name', (framework) => {
  test.each([
    [{ maxFileSize: 2 }, file('long'), "413 a file is larger than the parser's limit"],
    [{}, EMPTY_INPUT, '400 a file is empty, or smaller than the parser allows'],
  ])("koa-body's refusal under %j gets a problem", async (limits, sent, answer) => {
    const formidable = { ...limits, uploadDir: temporaryFolder() }
    const uploads = koaBody({ multipart: true, formidable })
    expect(await problemFor(framework, { uploads }, multipart([['cv', sent]]))).toBe(answer)
  })

  test('strongParams warns once if it stands after the parser', async () => {
    const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {})
    for (const order of [
      [onKoa(options), bodyParser()],
      [bodyParser(), onKoa(options)],
    ]) {
      expect(warn).not.toHaveBeenCalled()
      const origin = await listen(new framework.Koa().use(order[0]).use(order[1]).callback())
      await send(origin, json({}))
      await send(origin, json({}))
    }
    expect(warn.mock.calls).toEqual([[expect.stringContaining('before the parser')]])
    warn.mockRestore()
  })
})

test.each([...KOA, ...FASTIFY])(
  "on $name, handleErrors: false gives the app the client error, with the parser's as its cause",
  async (framework) => {
    const errors = []
    const app = {
      options: { ...options, handleErrors: false },
      onError: (error) => errors.push(error),
    }
    await (await serve(framework, app))('/', BROKEN_JSON)
    expect(errors).toMatchObject([{ name: 'MalformedParameters', status: 400 }])
    expect(errors[0].cause.message).toMatch('JSON')
  },
)

describe.each(FASTIFY)('on $name', (framework) => {
  test('a type without a parser gets a problem', async () => {
    expect(await problemFor(framework, {}, typed('text/csv', 'a'))).toBe(
      "415 no body parser takes this request's content type",
    )
  })

  test.each([
    [{ fileSize: 2 }, [['cv', file('long')]], "413 a file is larger than the parser's limit"],
    [
      { fields: 1 },
      [
        ['a', ''],
        ['b', ''],
      ],
      "413 the form has more fields than the parser's limit",
    ],
    [{}, [['__proto__', '']], '400 a field has no name, or one that the parser refuses'],
  ])("@fastify/multipart's refusal under %j gets a problem", async (limits, pairs, answer) => {
    const uploads = { attachFieldsToBody: true, limits }
    expect(await problemFor(framework, { uploads }, multipart(pairs))).toBe(answer)
  })
})
