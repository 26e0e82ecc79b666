import { REMARKS } from '../../src/routes/suggestion'
import { entriesFor, line, suggest } from './support'

const PASSES = 'ALL /api/* passes requests on to another route. This would fit: permit.later()'
const query = (route, filter) => line(route, filter, { part: 'query' })
const saying = (remark, route, filter) => line(route, filter, { says: REMARKS[remark] })
const bodyFor = async (...filters) =>
  /permit\.body\((.*)\),$/s.exec(await entriesFor(filters.map((sent) => line('PUT /', sent))))[1]

describe('the suggestions for a route', () => {
  test.each([
    ['{ b: String }', '{ a: Number }', '{ a: Number, b: String }'],
    ['{ a: Number }', '{ a: String }', '{ a: either(String, Number) }'],
    ['{ a: nullable() }', '{ a: { b: Boolean } }', '{ a: nullable({ b: Boolean }) }'],
    ['{ a: list() }', '{ a: list({ b: Number }) }', '{ a: list({ b: Number }) }'],
    ['{ a: {} }', '{ a: { b: UploadedFile } }', '{ a: { b: UploadedFile } }'],
    ['list(Number)', '{ "a-b": String }', 'either({ "a-b": String }, list(Number))'],
    ['', '{ a: nullable(either(Number, list())) }', '{ a: nullable(either(Number, list())) }'],
  ])('%s and %s merge to %s, in either order', async (a, b, merged) => {
    expect([await bodyFor(a, b), await bodyFor(b, a)]).toEqual([merged, merged])
  })

  test('keep a nullable() that stands for a value without a type', async () => {
    const lines = [
      saying('anyScalar', 'PUT /', '{ a: nullable() }'),
      line('PUT /', '{ a: Number }'),
    ]
    expect(await entriesFor(lines)).toBe("'PUT /': permit.body({ a: nullable() }),")
  })

  test('are one entry, in the order of the paths', async () => {
    const lines = [
      line('POST /b', '{ b: String }'),
      query('POST /b', '{ q: String }'),
      query('GET /c', '{ c: String }'),
      line("PUT /a'", '{ a: String }'),
      query('GET /b', '{ page: String }'),
    ]
    expect(await entriesFor(lines)).toBe(`'PUT /a\\'': permit.body({ a: String }),
'GET /b': permit.query({ page: String }),
'POST /b': permit.query({ q: String }).body({ b: String }),
'GET /c': permit.query({ c: String }),`)
  })

  test('are dry runs with --dry-run, but for permit.later()', async () => {
    const entries = await entriesFor([PASSES, line('PUT /b', '{ b: String }')], '--dry-run')
    expect(entries).toContain("'ALL /api/*': permit.later(),")
    expect(entries).toContain("'PUT /b': permit.body({ b: String }).dryRun(),")
  })
})

describe('a sensitive key', () => {
  test('is commented out, at any depth', async () => {
    const sent = '{ name: String, role: String, pets: list({ owner_id: Number, age: Number }) }'
    expect(await bodyFor(sent)).toBe(`{
  name: String,
  pets: list({
    age: Number,
    // owner_id: Number, // Check whether a client may set this.
  }),
  // role: String, // Check whether a client may set this.
}`)
  })

  test('leaves no {} behind, which would permit it', async () => {
    expect(await bodyFor('{ user: { admin: Boolean } }')).toBe(`{
  user: filter(
    // { admin: Boolean }, // Check whether a client may set this.
  ),
}`)
    expect(await bodyFor('{ role: String }')).toBe(
      '\n  // { role: String }, // Check whether a client may set this.\n',
    )
  })
})

describe('an entry', () => {
  test('of a route that passes requests on has no keys', async () => {
    const lines = [
      line('ALL /api/*', '{ a: String }'),
      PASSES,
      query('ALL /api/*', '{ a: String }'),
    ]
    expect(await entriesFor(lines)).toMatch(
      /^\/\/ It passes .*\n'ALL \/api\/\*': permit.later\(\),$/,
    )
  })

  test.each([
    ['an empty object', line('PUT /', '{ a: {} }'), /empty filter\(\).*\n.*{ a: filter\(\) }/],
    ['an empty list', line('PUT /', '{ a: list() }'), /would refuse rows/],
    ['a cut', saying('cutShort', 'PUT /', '{ a: String }'), /its body was cut short/],
    ['every method', line('ALL /', '{ a: String }'), /add permit.later\(\) instead/],
    [
      'keys that the app adds',
      line('PUT /', '{ a: String }', {
        says: 'The app added "x", "y[z]", so don\'t permit that. Check whether a client may set "a".',
      }),
      /The app added "x", "y\[z\]" to the body .*\n\/\/ Move the middleware .* a schema's default, declare it/,
    ],
  ])('has a comment about %s', async (_, logged, comment) => {
    const entries = await entriesFor([logged, logged])
    expect(entries).toMatch(comment)
    expect(entries).toMatch(/^'(PUT|ALL) \/': permit.body/m)
  })

  test.each([
    [
      'its own parser',
      saying('ownParser', 'POST /pic', '{ pic: UploadedFile }'),
      /POST \/pic has its own parser.*\n\/\/ {3}permit.body\({ pic: UploadedFile }\)$/,
    ],
    [
      'a path that is unknown',
      line('POST /<unknown>/a', '{ a: String }'),
      /Put this first in the route.*\n\/\/ {3}permit.body\({ a: String }\)$/,
    ],
    [
      'JSON as text',
      saying('jsonText', 'POST /t', 'jsonField({ a: String })'),
      /JSON.parse.*\n\/\/ 'POST \/t': permit.body\(jsonField\({ a: String }\)\),$/s,
    ],
    [
      'other text',
      saying('notData', 'POST /t'),
      /parser.*\n\/\/ 'POST \/t': permit.raw\('body'\),$/s,
    ],
    ['malformed input', saying('asSent', 'POST /t'), /\n\/\/ 'POST \/t': permit.raw\('body'\),$/],
  ])('is only a comment for a route with %s', async (_, logged, comment) => {
    const entries = await entriesFor(logged)
    expect(entries).toMatch(comment)
    expect(entries).not.toMatch(/^[^/]/m)
  })

  test('keeps the part that needs no edit', async () => {
    expect(
      await entriesFor([saying('notData', 'PUT /'), query('PUT /', '{ q: String }')]),
    ).toContain("'PUT /': [\n  permit.query({ q: String }),\n  // permit.raw('body'),\n],")
  })

  test('keeps its keys if one request was malformed', async () => {
    expect(await entriesFor([saying('asSent', 'PUT /'), line('PUT /', '{ a: String }')])).toMatch(
      /^\/\/ .*permit.raw\('body'\)\.\n'PUT \/': permit.body\({ a: String }\),$/,
    )
  })

  test('imports the names of its comments too', async () => {
    const { stdout } = await suggest(saying('jsonText', 'POST /t', 'jsonField(filter())'))
    expect(stdout).toContain('import { filter, jsonField, permit }')
  })
})

describe('a flood', () => {
  const many = (count, make) => Array.from({ length: count }, (_, at) => make(at))

  test('of keys is cut short, and costs other routes and known keys nothing', async () => {
    const entries = await entriesFor([
      ...many(5000, (at) => line('PUT /a', `{ k${at}: list(String) }`)),
      line('PUT /a', '{ k0: Number }', { says: 'The app added "late", so.' }),
      line('PUT /b', '{ b: String }'),
    ])
    expect(entries).toMatch(/^\/\/ The suggestion for its body was cut short/)
    expect(entries).toContain('k0: either(Number, list(String)),')
    expect(entries).not.toMatch(/k4999|late|: ,/)
    expect(entries).toContain("}),\n'PUT /b': permit.body({ b: String }),")
  })

  test('of routes is cut short, with a word in the module and on standard error', async () => {
    const long = 'a'.repeat(1900)
    const { stdout, stderr } = await suggest(
      many(8000, (at) => `${line(`PUT /${at}${long}`, '')}\n`),
    )
    expect(stdout.slice(-60)).toContain('// Some routes are left out')
    expect(stderr).toContain('too many routes')
  })
})
