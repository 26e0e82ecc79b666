import fileUpload from 'express-fileupload'
import { koaBody } from 'koa-body'
import multer from 'multer'
import { list, record } from 'strong-parameters'
import { DECODERS } from './support/decoders'
import { EXPRESS, FASTIFY, FRAMEWORKS, KOA, serve } from './support/frameworks'
import { form, multipart, typed } from './support/loopback'
import { EMPTY_INPUT, file, temporaryFolder, UPLOADERS } from './support/uploaders'

// What parsers destroy before the library sees it. docs/reference/parsers.md lists the same.

const everything = ({ parameters }) => parameters.toUnsafeObject()

async function submit(framework, parser, text, filter) {
  const app = filter ? { steps: [framework.permit(filter)] } : { handler: everything }
  return (await serve(framework, { parser, ...app }))('/', form(text))
}

describe.each(FRAMEWORKS)('on $name', (framework) => {
  test('qs turns small numeric keys into a list, and a flat parser does not', async () => {
    const [text, filter] = ['qty[5]=2', { qty: record(Number) }]
    expect((await submit(framework, 'extended', text, filter)).errors).toEqual(['invalid qty'])
    expect((await submit(framework, 'flat', text, filter)).value).toEqual({ qty: { 5: 2 } })
  })

  test('qs makes two rows look like one checkbox, and a flat parser does not', async () => {
    const [text, filter] = ['a[][ok]=0&a[][ok]=1', { a: list({ ok: Boolean }) }]
    expect((await submit(framework, 'extended', text, filter)).value.a).toEqual([{ ok: true }])
    expect((await submit(framework, 'flat', text, filter)).value.a).toHaveLength(2)
  })

  test('qs makes a list of several items look like repeats', async () => {
    const [text, filter] = ['n[]=1&n[]=2', { n: Number }]
    expect((await submit(framework, 'extended', text, filter)).value).toEqual({ n: 2 })
    expect((await submit(framework, 'flat', text, filter)).errors).toEqual(['invalid n'])
  })

  test('qs drops __proto__ and a value without a name unreported', async () => {
    const reply = await submit(framework, 'extended', '__proto__[a]=1&=2&b=3', 'b')
    expect([reply.value, reply.dropped]).toEqual([{ b: '3' }, []])
  })

  test.each(['flat', 'extended'])('a %s parser hides invalid UTF-8', async (parser) => {
    expect((await submit(framework, parser, 'a=%FF')).status).toBe(200)
  })
})

describe.each(KOA)("on $name, the parsers' qs", (framework) => {
  test('nests dotted names and drops names of Object.prototype', async () => {
    const reply = await submit(framework, 'extended', 'a.b=1&toString=2')
    expect(Object.entries(reply.value)).toEqual([['a', { b: '1' }]])
  })

  test('cuts off a form unseen where koa-body keeps no raw text', async () => {
    const reply = await submit(framework, 'flat', 'a=1&'.repeat(1001), { a: [] })
    expect(reply.value.a).toHaveLength(1000)
  })
})

test.each(KOA)('on $name, koa-body by default fails on an empty file input', async (framework) => {
  const uploads = koaBody({ multipart: true, formidable: { uploadDir: temporaryFolder() } })
  const ask = await serve(framework, { uploads })
  expect((await ask('/', multipart([['cv', EMPTY_INPUT]]))).status).toBe(500)
})

describe.each(EXPRESS)('on $name', (framework) => {
  test('a form past 1,000 pairs is refused by express.urlencoded()', async () => {
    expect((await submit(framework, 'flat', 'a=1&'.repeat(1001))).status).toBe(413)
  })

  test('express.urlencoded({ extended: false }) drops __proto__ unreported in Express 5', async () => {
    const reply = await submit(framework, 'flat', '__proto__=1&b=3', 'b')
    const reported = framework.name === 'Express 4' ? ['__proto__'] : []
    expect([reply.value, reply.dropped]).toEqual([{ b: '3' }, reported])
  })

  test('express.urlencoded({ extended: true }) drops what follows a dot after a bracket', async () => {
    expect((await submit(framework, 'extended', 'rows[0].sku=A')).value).toEqual({ rows: ['A'] })
  })

  test.each([
    ['multer', multer().any(), 'l[]=a&l[0]=b', { l: { 0: ['a', 'b'] } }],
    ['multer', multer().any(), 'p=a&p[x]=b', { p: { '': 'a', x: 'b' } }],
    ['express-fileupload', fileUpload(), 'a=&a=1', { a: '1' }],
    ['express-fileupload', fileUpload(), 'toString=1&a=2', { a: '2' }],
    ['express-fileupload', fileUpload({ limits: { fieldSize: 3 } }), 'a=too+long', { a: 'too' }],
    ['express-fileupload', fileUpload({ limits: { fields: 1 } }), 'a=1&b=2', { a: '1' }],
    ['parseNested', fileUpload({ parseNested: true }), 'a[b.c]=1', { a: { b: { c: '1' } } }],
    ['parseNested', fileUpload({ parseNested: true }), 'p[x]=b&p=a', { p: 'a' }],
  ])('%s leaves no trace of what it lost (%#)', async (_, uploads, text, left) => {
    const ask = await serve(framework, { uploads, handler: everything })
    const reply = await ask('/', multipart(new URLSearchParams(text)))
    expect([reply.value, reply.dropped]).toEqual([left, []])
  })

  test('multer makes a list of several items look like repeats', async () => {
    const steps = [framework.permit({ n: Number })]
    const ask = await serve(framework, { uploads: multer().any(), steps })
    expect((await ask('/', multipart(new URLSearchParams('n[]=1&n[]=2')))).value).toEqual({ n: 2 })
  })

  test('multer by default reads file names as Latin-1, and keys from 0 as a list', async () => {
    const ask = await serve(framework, { uploads: multer().any(), handler: everything })
    const { value } = await ask(
      '/',
      multipart([
        ['cv', file('a', 'ë')],
        ['qty[0]', '2'],
      ]),
    )
    expect([value.cv.name, value.qty]).toEqual(['Ã«', ['2']])
  })
})

describe.each(UPLOADERS.filter((setup) => setup.losesFileNames))(
  '$name',
  ({ framework, uploads }) => {
    test('makes an empty file look like an empty input', async () => {
      const ask = await serve(framework, { uploads: uploads(), handler: everything })
      expect((await ask('/', multipart([['cv', file('', 'empty.txt')]]))).value).toEqual({})
    })

    test('cuts off a long field unseen', async () => {
      const limited = { ...uploads(), limits: { fieldSize: 3 } }
      const ask = await serve(framework, { uploads: limited, handler: everything })
      expect((await ask('/', multipart([['bio', 'too long']]))).value).toEqual({ bio: 'too' })
    })
  },
)

const PART = '--edge\r\nContent-Disposition: form-data; name="a"\r\n'
const asBytes = (text) => typed('multipart/form-data; boundary=edge', Buffer.from(text, 'latin1'))

test.each(UPLOADERS)('$name hides invalid UTF-8', async ({ framework, uploads }) => {
  const ask = await serve(framework, { uploads: uploads(), handler: everything })
  const { value } = await ask('/', asBytes(`${PART}\r\nRen\xe9e\r\n--edge--\r\n`))
  expect(value).toEqual({ a: 'Ren\uFFFDe' })
})

test.each(UPLOADERS.filter(({ name }) => name.includes('koa-body')))(
  '$name takes a text part that has a content type for a file',
  async ({ framework, uploads }) => {
    const ask = await serve(framework, { uploads: uploads(), handler: everything })
    const sent = `${PART}Content-Type: text/plain\r\n\r\nhi\r\n--edge--\r\n`
    expect({ ...(await ask('/', asBytes(sent))).value.a }).toEqual({
      name: '',
      type: 'text/plain',
      size: 2,
    })
  },
)

test('@fastify/multipart on Fastify 4 drops a field that the body ends inside', async () => {
  const uploads = { attachFieldsToBody: 'keyValues' }
  const ask = await serve(FASTIFY[0], { uploads, handler: everything })
  const reply = await ask('/', asBytes(`${PART}\r\n1`))
  expect([reply.status, reply.value]).toEqual([200, {}])
})

test.each(DECODERS)('$name loses none of this', async ({ framework, start }) => {
  const filter = { qty: record(Number), a: list({ ok: Boolean }), n: Number }
  const ask = await start({ steps: [framework.permit(filter, 'toString', 'b.c')] })
  const reply = await ask('/', form('qty[5]=2&a[][ok]=0&a[][ok]=1&toString=1&b.c=2&__proto__=3&=4'))
  expect(reply.value).toEqual({
    qty: { 5: 2 },
    a: [{ ok: false }, { ok: true }],
    toString: '1',
    'b.c': '2',
  })
  expect(reply.dropped).toEqual(['__proto__', ''])
  expect((await ask('/', form('n[]=1&n[]=2'))).errors).toEqual(['invalid n'])
})
