import {
  choose,
  InvalidFilter,
  jsonField,
  list,
  nullable,
  required,
  withDefault,
} from 'strong-parameters'
import { z } from 'zod'
import { EXPRESS, FRAMEWORKS } from './support/frameworks'
import { form, json, typed } from './support/loopback'
import { ADAPTERS, native, serveRoutes } from './support/route-apps'

const FIELDS = { name: required(String), age: Number }
const SENT = { name: 'Ada', age: 36, admin: true }
const KEPT = { name: 'Ada', age: 36 }
const text = (sent) => typed('text/plain', typeof sent === 'string' ? sent : JSON.stringify(sent))

describe.each(FRAMEWORKS)('permit.body(jsonField(…)) on $name', (framework) => {
  const { permit } = framework
  const declaration = permit.body(jsonField(FIELDS))
  const serving = (steps, more) =>
    serveRoutes(framework, 'deny', { steps, handler: ({ body }) => body, ...more })

  test('reads text as JSON, and takes JSON and a form as they are', async () => {
    const ask = await serving([declaration])
    const sent = [text(SENT), text(`\ufeff ${JSON.stringify(SENT)}`), json(SENT)]
    for (const init of [...sent, form('name=Ada&age=36&admin=1')]) {
      expect((await ask('/', init)).body).toEqual(KEPT)
    }
    expect(ask.lines).toEqual(Array(4).fill(expect.stringContaining('parameter: "admin"')))
  })

  test('refuses what is not the JSON that it declares', async () => {
    const ask = await serving([declaration])
    for (const [sent, detail] of [
      ['name=Ada', 'the body must be JSON, but got other text'],
      ['null', 'must be an object or a list, but got null'],
      ['[]', 'must be an object'],
      [' ', 'invalid: name'],
      ['{"name":"Ada","age":"36"}', 'age must be a number'],
    ]) {
      const { status, body } = await ask('/', text(sent))
      expect([status, body.detail]).toEqual([400, expect.stringContaining(detail)])
    }
  })

  test.each([
    ['a list', jsonField(list(FIELDS)), [SENT], [KEPT]],
    ['a schema', jsonField(z.object({ name: z.string() })), SENT, { name: 'Ada' }],
    ['a choice', choose(() => 'a', { a: jsonField(FIELDS) }), SENT, KEPT],
    ["a function's result", () => required(jsonField(FIELDS)), SENT, KEPT],
  ])('works for %s', async (_, filter, sent, kept) => {
    const ask = await serving([permit.body(filter)])
    expect((await ask('/', text(sent))).body).toEqual(kept)
  })

  test("gives a later declaration the JSON, with the app's edits", async () => {
    const rename = ({ body }) => void Object.assign(body, { name: 'Grace' })
    const ask = await serving([declaration, rename, permit.body('name', 'admin')])
    expect((await ask('/', text(SENT))).body).toEqual({ name: 'Grace', admin: true })
  })

  test('reads text that permit.later() has withheld', async () => {
    const inner = (...args) => declaration(...args)
    const hidden = native(framework.family === 'Koa' ? inner : (a, b, next) => inner(a, b, next))
    const ask = await serving([permit.later(), hidden])
    expect((await ask('/', text(SENT))).body).toEqual(KEPT)
  })

  test('leaves the text alone as a dry run', async () => {
    const ask = await serving([declaration.dryRun()])
    expect((await ask('/', text(SENT))).body).toBe(JSON.stringify(SENT))
    expect(ask.lines).toEqual([expect.stringContaining('would drop: "admin" in the body')])
  })

  test('shows its keys in the table', async () => {
    const { app } = await serving([declaration])
    expect(ADAPTERS[framework.family].listRoutes(app)[0].permits).toEqual(['name', 'age'])
  })

  test('is needed for text, which is otherwise refused as what it is', async () => {
    const { status, body } = await (await serving([permit.body(FIELDS)]))('/', text(SENT))
    expect([status, body.detail]).toEqual([415, expect.stringContaining('was read as text')])
  })
})

describe.each(EXPRESS)('on $name', ({ permit, express, ...rest }) => {
  const reply = async (parser, init) => {
    const steps = [native(parser({ type: '*/*' })), permit.body(jsonField(FIELDS))]
    const description = { parses: false, steps, handler: ({ body }) => body }
    return (await (await serveRoutes({ express, ...rest }, 'deny', description))('/', init)).body
  }

  test('a parser of all types as text leaves JSON and a form readable', async () => {
    expect(await reply(express.text, json(SENT))).toEqual(KEPT)
    expect(await reply(express.text, form('name=Ada&age=36'))).toEqual(KEPT)
  })

  test('bytes are refused as bytes', async () => {
    expect((await reply(express.raw, text(SENT))).detail).toContain('was read as bytes')
  })
})

test.each([
  ['query', jsonField(FIELDS)],
  ['body', jsonField(String)],
  ['body', nullable(jsonField(FIELDS))],
  ['body', withDefault(jsonField(FIELDS), { name: 'Ada' })],
])('jsonField stands only for a whole body of data (%s, %#)', (part, filter) => {
  expect(() => ADAPTERS.Express.permit[part](filter)).toThrow(InvalidFilter)
})
