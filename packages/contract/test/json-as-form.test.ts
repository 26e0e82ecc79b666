import { filter, Params, parseQuery, required } from 'strong-parameters'
import { DECODERS } from './support/decoders'
import { FORM_SETUPS, FRAMEWORKS, serve } from './support/frameworks'
import { form } from './support/loopback'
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
  '{"password":"a&s3cret&s3cret[b]=c"}',
  '[{"password":"s3cret"}]',
  '[\n  { "password": "s3cret" }\n]',
  '["s3cret"]',
  '["s3cret=1","b&c"]',
  '[1234,5678]',
  '[null,"s3cret"]',
  "'{password:s3cret}'",
]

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
    for (const text of [...TEXTS, '{"password":"s3cret%e9"}', '{"password":"a&s3cret=%e9"}']) {
      const { status, body } = await ask('/', form(text))
      expect(status).toBe(400)
      expect(JSON.stringify(body)).toContain(SAYS_SO)
      for (const output of [JSON.stringify(body), ...lines])
        expect(output).not.toMatch(/s3cret|5678/)
      for (const line of lines.splice(0)) expect(line).toContain(SAYS_SO)
    }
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
      for (const text of [...TEXTS, ...TEXTS.map(encodeURIComponent)]) {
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

test('outside a request, filters and Params hide such JSON, and parseQuery gives it as it is', () => {
  const [text] = TEXTS
  const { lines, options } = logged()
  filter('password').parse(new URLSearchParams(text), options)
  Params.fromQuery(text, options).permit('password')
  expect(lines).toEqual(Array(2).fill(`Unpermitted parameter: "${SAYS_SO}"`))
  expect(parseQuery(text)).toEqual({ [text]: '' })
})
