import { filter, Params, parseQuery, record, required } from 'strong-parameters'
import { z } from 'zod'
import { DECODERS } from './support/decoders'
import { EXPRESS, FORM_SETUPS, FRAMEWORKS, KOA, serve } from './support/frameworks'
import { form, json } from './support/loopback'
import { holderOf } from './support/parts'

const SAYS_SO = '(JSON that arrived as a form or a query)'

const TEXTS = [
  '{"password":"s3cret"}',
  '{\n  "password": "s3cret"\n}\n',
  '{"password":"s3cret=="}',
  '{"password":"a&s3cret"}',
  '{"password":"a&s3cret&7&b"}',
  '{"password":"a&s3cret=b"}',
  '{"password":"a&s3cret=b&c"}',
  '{"url":"/?a=1&b=2","password":"s3cret"}',
  '{"url":"/?a=1&b[c]&d.e","password":"s3cret"}',
  '{"email":"a@b.example","tags":["s3cret",["x"]],"pin":{"n":[1]}}',
  '[{"password":"s3cret"}]',
  '[\n  { "password": "s3cret" }\n]',
  '["s3cret=1","b&c"]',
  '["b","s3cret"]',
  "{'password':'s3cret'}",
  "'{password:s3cret}'",
]

// qs removes the brackets of these, and leaves what could be an ordinary name.
const LISTS = ['["s3cret"]', '[1234,5678]', '[null,"s3cret"]']

const UNREADABLE = ['{"password":"s3cret%e9"}', '{"password":"a&s3cret=%e9"}']

const PARSERS = [
  ...FORM_SETUPS.map(({ framework, parser }) => ({
    framework,
    name: `${framework.name}, ${parser}`,
    start: (app) => serve(framework, { ...app, parser }),
  })),
  ...DECODERS,
]

function logged() {
  const lines = []
  return { lines, options: { onUnpermitted: 'log', logger: { warn: (line) => lines.push(line) } } }
}

describe.each(PARSERS)('JSON sent as a form to $name', ({ framework: { permit }, start }) => {
  test('is dropped as one key that says what arrived', async () => {
    for (const declare of [permit, permit.body]) {
      const ask = await start({ steps: [declare('password')] })
      for (const text of TEXTS) {
        const { status, dropped, requestBody } = await ask('/', form(text))
        expect([text, status, dropped, requestBody]).toEqual([text, 200, [SAYS_SO], {}])
      }
    }
  })

  test('shows no value in the log, in a dry run or in a refusal', async () => {
    const { lines, options } = logged()
    const declared = permit.body({ s3cre: required(String) })
    const steps = [declared.dryRun(), permit.body(), declared.with({ onUnpermitted: 'raise' })]
    const ask = await start({ options, steps })
    for (const text of [...TEXTS, ...UNREADABLE, '{"password":"a&s3cret&s3cret[b]=c"}']) {
      const { status, body } = await ask('/', form(text))
      expect(status).toBe(400)
      expect(JSON.stringify(body)).toContain(SAYS_SO)
      for (const output of [JSON.stringify(body), ...lines])
        expect(output).not.toMatch(/s3cret|5678/)
      for (const line of lines.splice(0)) expect(line).toContain(SAYS_SO)
    }
  })

  test('is one key under wrap, and for parameters.permit', async () => {
    const wrap = { wrap: 'user' }
    const apps = [
      { options: wrap, steps: [permit({ user: ['password'] })] },
      { options: wrap, steps: [permit.body({ user: ['password'] })] },
      { options: wrap, handler: ({ parameters }) => parameters.expect({ user: ['password'] }) },
      { options: wrap, handler: ({ parameters }) => parameters.require('user').permit('password') },
      { handler: ({ parameters }) => parameters.permit('password') },
      { handler: ({ parameters }) => parameters.transformKeys((key) => `${key}_`).permit('a') },
    ]
    for (const [at, app] of apps.entries()) {
      const ask = await start(app)
      for (const text of TEXTS) {
        expect([at, text, (await ask('/', form(text))).dropped]).toEqual([at, text, [SAYS_SO]])
      }
    }
  })

  test('shows no value where a record or a strict schema refuses it', async () => {
    for (const filters of [record(Number), z.strictObject({ name: z.string() })]) {
      const { lines, options } = logged()
      const declared = permit.body(filters)
      const ask = await start({ options, steps: [declared.dryRun(), declared] })
      const { status, body } = await ask('/', form('{"password":"s3cret=a&s3cret=b&c"}'))
      expect([status, lines[0]]).toEqual([400, expect.stringContaining(SAYS_SO)])
      expect(JSON.stringify([body, lines])).not.toContain('s3cret')
    }
  })

  test('stays in the data, for a filter that takes any key', async () => {
    const ask = await start({ steps: [permit.body(record(String))] })
    const { requestBody, dropped } = await ask('/', form('{"a":1}&note='))
    expect([requestBody, dropped]).toEqual([{ '{"a":1}': '', note: '' }, []])
  })

  test('is not seen in blank fields whose names have a comma', async () => {
    const options = { onUnpermitted: 'raise' }
    const any = await start({ options, steps: [permit.body(record(String))] })
    expect((await any('/', form('1,1=x&1,2='))).requestBody).toEqual({ '1,1': 'x', '1,2': '' })
    const named = await start({ options, steps: [permit.body({ '1,5': String })] })
    expect((await named('/', form('1,5='))).requestBody).toEqual({ '1,5': '' })
    const other = await start({ steps: [permit.body('name')] })
    expect((await other('/', form('name=a&admin=1&1,='))).dropped).toEqual(['admin', '1,'])
  })

  test('leaves ordinary fields with unusual names alone', async () => {
    const ask = await start({ steps: [permit.body('3,4', '"a"', '{id}', 'q')] })
    const reply = await ask('/', form('3,4=off&3,4=on&"a"=1&{id}=2&q={"a":"b"}'))
    expect(reply.requestBody).toEqual({ '3,4': 'on', '"a"': '1', '{id}': '2', q: '{"a":"b"}' })
  })
})

describe.each(FRAMEWORKS)('on $name', (framework) => {
  const { permit } = framework

  test('JSON as a query string is dropped as one key, escaped or not', async () => {
    for (const declare of [permit, permit.query]) {
      const ask = await serve(framework, { steps: [declare('password')] })
      for (const text of [...TEXTS, ...LISTS].flatMap((raw) => [raw, encodeURIComponent(raw)])) {
        const { status, dropped } = await ask(`/?${text}`)
        expect([text, status, dropped]).toEqual([text, 200, [SAYS_SO]])
      }
    }
  })

  test('the fields beside JSON in a query are still read', async () => {
    const steps = [permit.query({ page: required(Number), where: required(String) })]
    const ask = await serve(framework, { steps })
    const { value, dropped } = await ask('/?page=2&{"password":"s3cret"}&where={"a":"b"}')
    expect([value.query, dropped]).toEqual([{ page: 2, where: '{"a":"b"}' }, [SAYS_SO]])
  })

  test('a blank field beside JSON in a query is kept', async () => {
    const ask = await serve(framework, { steps: [permit({ note: String })] })
    const { value, dropped } = await ask('/?{"a":1}&note=')
    expect([value, dropped]).toEqual([{ note: '' }, [SAYS_SO]])
  })

  test.each([
    ['52.5,13.4', '52.5,13.4'],
    ['"exact+phrase"', '"exact phrase"'],
  ])('the query %s is an ordinary name', async (text, name) => {
    const handler = ({ parameters }) => parameters.keys()
    const ask = await serve(framework, { steps: [permit.query('q')], handler })
    const { value, dropped } = await ask(`/?${text}`)
    expect([value, dropped]).toEqual([[name], [name]])
  })

  test("JSON in the query hides none of the body's keys", async () => {
    const ask = await serve(framework, { steps: [permit('name')] })
    const { dropped } = await ask('/?{"a":"b&c"}', form('admin=1'))
    expect(dropped.toSorted()).toEqual([SAYS_SO, 'admin'])
  })

  test('a key of a JSON body is named, whatever it looks like', async () => {
    for (const declare of [permit, permit.body]) {
      const ask = await serve(framework, { steps: [declare('name')] })
      expect((await ask('/', json({ '{"a"': 1, admin: 1 }))).dropped).toEqual(['{"a"', 'admin'])
    }
  })

  test('a client cannot remove what middleware set by sending JSON', async () => {
    const claim = (request) => {
      const { body } = holderOf(request)
      Object.assign(body, { owner: '7', scope: { ...body.scope, team: 1, ids: [] } })
    }
    const steps = [claim, permit.body('owner', { scope: ['team', { ids: [] }] })]
    const ask = await serve(framework, { parser: 'extended', steps })
    const { requestBody, dropped } = await ask('/', form('{"a":"&owner=7&scope[x]&"}'))
    expect([requestBody, dropped]).toEqual([{ owner: '7', scope: { team: 1, ids: [] } }, [SAYS_SO]])
  })
})

test.each(KOA)(
  "on $name, the parser's raw text shows a list that qs has taken apart",
  async (koa) => {
    for (const declare of [koa.permit, koa.permit.body]) {
      const ask = await serve(koa, { parser: 'extended', steps: [declare('password')] })
      for (const text of LISTS) expect((await ask('/', form(text))).dropped).toEqual([SAYS_SO])
    }
  },
)

test.each(LISTS)(
  '%s is still hidden in a query of Express 4 once the URL is rewritten',
  async (text) => {
    const [express4] = EXPRESS
    const rewrite = (req) => Object.assign(req, { url: '/' })
    const ask = await serve(express4, { steps: [rewrite, express4.permit.query('q')] })
    expect((await ask(`/?${text}`)).dropped).toEqual([SAYS_SO])
  },
)

describe('outside a request', () => {
  test.each([...TEXTS, ...LISTS])('%j is logged as one key', (text) => {
    const { lines, options } = logged()
    filter('password').parse(new URLSearchParams(text), options)
    filter(z.object({})).parse(new URLSearchParams(text), options)
    filter('password').parse(Object.fromEntries(new URLSearchParams(text)), options)
    Params.fromQuery(text, options).permit('password')
    expect(lines).toEqual(Array(4).fill(`Unpermitted parameter: "${SAYS_SO}"`))
  })

  test('the data is as it was sent', () => {
    const [text] = TEXTS
    expect(parseQuery(text)).toEqual({ [text]: '' })
    expect(Params.fromQuery(text).keys()).toEqual([text])
  })

  test('the error for a missing key holds no piece, as a key or as a hint', () => {
    const params = Params.fromQuery('{"password":"a&s3cret&b"}')
    const message = 'param is missing or the value is empty or invalid: s3cre'
    expect(() => params.require('s3cre')).toThrow(
      expect.objectContaining({ message, keys: [SAYS_SO] }),
    )
  })
})
