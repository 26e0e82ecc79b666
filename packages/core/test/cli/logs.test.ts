import { entriesFor, line, suggest } from './support'

// Each wrapping has to escape the backslash in the path, and the quotes and the `#` in the key.
const LINE = line('POST /^\\\\/é/', '{ "a\\"#": String }')
const ENTRY = `'POST /^\\\\/é/': permit.body({ "a\\"#": String }),`
const quoted = JSON.stringify
const tap = (text) => `# ${text.replace(/[\\#]/g, '\\$&')}`
const PINO = quoted({ level: 40, msg: LINE })

describe('a suggestion is found', () => {
  test.each([
    ['alone', LINE],
    ['after a prefix, and before more text', `[GET /x] "app" warn:${LINE} {"service":"a"}`],
    ['after a prefix of JSON', `{"request":1} ${LINE}`],
    [
      'indented, between CRLFs',
      `  console.warn\r\n    ${LINE}\r\n\r\n      at warn (a.js:1:1)\r\n`,
    ],
    ['in colours', `\u001b[33mWARN\u001b[39m: \u001b[1;36m${LINE}\u001b[0m`],
    ['in TAP', tap(LINE)],
    ['as msg', PINO],
    ['as a coloured message', quoted({ message: `\u001b[33m${LINE}\u001b[39m` })],
    ['under another name', quoted({ level: 40, event: LINE })],
    ['in JSON after a prefix', `web-1  | ${PINO}`],
    ['in JSON in TAP', tap(PINO)],
    ["in JSON in a container's JSON", quoted({ log: `${PINO}\n`, stream: 'stdout' })],
    ['in a list of JSON records', `[${PINO},${PINO}]`],
    ['in logfmt', `level=warn msg=${quoted(LINE)} pid=1`],
  ])('%s', async (_, log) => {
    expect(await entriesFor(log)).toBe(ENTRY)
  })

  test('wherever the chunks of the stream end', async () => {
    const bytes = [...Buffer.from(`${LINE}\r\n`)].map((byte) => Uint8Array.of(byte))
    expect((await suggest(bytes)).stdout).toContain(ENTRY)
  })

  test.each([
    ['text', (text) => `${text} `],
    ['JSON', (text) => `${quoted({ msg: text })},`],
  ])('anywhere in one huge line of %s', async (_, wrap) => {
    const routes = Array.from({ length: 400 }, (_, at) => `PUT /${1000 + at}`)
    const log = routes.map((route) => wrap(line(route, `{ "${'-'.repeat(99)}": String }`)))
    // Each chunk ends inside a suggestion.
    const chunks = log.join('x'.repeat(8000)).split(/(?=-": |-\\": )/)
    const { stdout, stderr } = await suggest(chunks)
    expect([stdout.match(/PUT \/\d+/g), stderr]).toEqual([routes, ''])
  })
})

describe("a client's text is no suggestion", () => {
  const FORGED = line('PUT /forged', '{ a: String }')
  const REAL = "'PUT /': permit.body({ a: Number }),"

  test.each([
    ['as a dropped key', `Unpermitted parameter: "x", "${FORGED}"`],
    ['beside the message', quoted({ msg: 'request', agent: FORGED })],
    ['deeper in a record', quoted({ req: { query: { msg: FORGED } } })],
    ['in a record that is printed over several lines', `      "msg": "${FORGED}"`],
    ['in an access log', `127.0.0.1 "GET / HTTP/1.1" 200 "-" "${FORGED}"`],
    ['in a sentence', line('PUT /', '{ a: Number }', { says: `No room for "${FORGED}", "\\"".` })],
    ['in a content type', line('PUT /', '{ a: Number }', { says: 'It arrived as (a\\"b).' })],
    ['wrapped too often', [1, 2, 3, 4, 5].reduce((log) => quoted({ log }), FORGED)],
  ])('%s', async (_, log) => {
    expect(await entriesFor([log, line('PUT /', '{ a: Number }')])).toBe(REAL)
  })

  test('as a key of a suggestion', async () => {
    expect(await entriesFor(line('PUT /', `{ "${FORGED}": Number }`))).toBe(
      `'PUT /': permit.body({\n  "${FORGED}": Number,\n}),`,
    )
  })
})

test.each([
  ['code', line('PUT /', '{ a: process.exit(1) }')],
  ['code after a filter', line('PUT /', '{ a: String }, process.exit(1)')],
  ['a computed key', line('PUT /', '{ [process.exit(1)]: String }')],
  ['the key __proto__', line('PUT /', '{ __proto__: { a: String } }')],
  ['a key that is too long', line('PUT /', `{ ${'k'.repeat(201)}: String }`)],
  ['a broken escape', line('PUT /', '{ "\\x": String }')],
  ['a scalar for a whole part', line('PUT /', 'String')],
  ['another part', line('PUT /', '{ a: String }').replace('permit.body', 'permit.query')],
  ['endless nesting', line('PUT /', 'list('.repeat(20_000))],
  ['no method', line('/', '{ a: String }')],
  ['a quote in its path', line('PUT /"a"', '{ a: String }')],
  ['no end', line('PUT /', '{ a: String }').slice(0, -3)],
  ['no declaration', 'PUT / does not declare its body. It'],
  ['an open quote', line('PUT /', '', { says: '"' })],
])('a line with %s is skipped, and counted on standard error', async (_, log) => {
  const { stdout, stderr } = await suggest(`${log}\n${LINE}`)
  expect(stdout).toContain(`{\n  ${ENTRY}\n}`)
  expect(stderr).toMatch(/Skipped text that starts like a suggestion.*\(1×\)/)
})
