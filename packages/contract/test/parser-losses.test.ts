import { koaBody } from 'koa-body'
import multer from 'multer'
import { list, record } from 'strong-parameters'
import { EXPRESS, FRAMEWORKS, KOA, serve } from './support/frameworks'
import { form, multipart } from './support/loopback'
import { EMPTY_INPUT, file, temporaryFolder, UPLOADERS } from './support/uploaders'

// What parsers destroy before the library sees it. docs/forms-and-uploads.md lists the same.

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
