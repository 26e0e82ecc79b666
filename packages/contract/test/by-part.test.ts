import { type } from 'arktype'
import {
  either,
  filter,
  Integer,
  list,
  pipe,
  record,
  required,
  withDefault,
} from 'strong-parameters'
import { z } from 'zod'
import { FORM_SETUPS, FRAMEWORKS, serve } from './support/frameworks'
import { form, json, multipart, typed } from './support/loopback'
import { holderOf, partsOf, sourced } from './support/parts'
import { file, UPLOADERS, withContents } from './support/uploaders'

describe.each(FRAMEWORKS)('a declaration by part on $name', (framework) => {
  const { permit } = framework
  const edit = permit
    .params({ id: required(Integer) })
    .query({ page: withDefault(Integer, 1) })
    .body({ name: required(String), age: Number })
  const route = (declaration, app = {}) =>
    serve(framework, { steps: [declaration], handler: partsOf, ...app })

  test('replaces each part with exactly its result, and reports the rest', async () => {
    const ask = await route(edit, { path: '/:id' })
    for (let age = 0; age < 20; age++) {
      const reply = await ask('/7?debug=1', json({ name: 'Ada', age, admin: true }))
      expect(reply.value).toStrictEqual({
        params: { id: 7 },
        query: { page: 1 },
        body: { name: 'Ada', age },
      })
      expect(reply.dropped).toEqual(['debug', 'admin'])
    }
  })

  test('never takes a key from another part', async () => {
    const ask = await route(permit.body({ token: required(String) }))
    expect(sourced(await ask('/?token=x', json({})))).toEqual(['body: missing token'])
  })

  test('leaves the parts that it does not declare as they are', async () => {
    const ask = await route(permit.query('q'), { path: '/:id', options: { sources: ['body'] } })
    const reply = await ask('/7?q=1', json({ admin: true }))
    expect(reply.value).toEqual({ params: { id: '7' }, query: { q: '1' }, body: { admin: true } })
    expect(reply.dropped).toEqual([])
  })

  test.each([
    ['filters', { id: Integer }],
    ['a whole schema', z.object({ id: z.number() })],
  ])('keeps the path parameters that %s leave out, unreported', async (_, filters) => {
    const ask = await route(permit.params(filters), {
      mounts: [{ prefix: '/orgs/:org' }],
      path: '/:id',
      handler: (request) => [partsOf(request).params, request.permitted],
    })
    const reply = await ask('/orgs/acme/7')
    expect(reply.value).toEqual([{ org: 'acme', id: 7 }, { params: { id: 7 } }])
    expect(reply.dropped).toEqual([])
  })

  test.each([
    ['filters', { id: Integer }],
    ['a pipe', pipe({ id: Integer }, z.any())],
    ['alternatives', either({ id: Integer }, { slug: required(String) })],
  ])('removes a blank path parameter that %s name', async (_, filters) => {
    const ask = await route(permit.params(filters), { path: '/:id' })
    expect((await ask('/%20')).value.params).toEqual({})
  })

  test('refuses with the issues of all parts, and then replaces nothing', async () => {
    let request = {}
    const ask = await route(edit, { path: '/:id', early: (seen) => (request = seen) })
    const reply = await ask('/x?page=two', json({ age: 1 }))
    expect(reply).toMatchObject({ status: 400, type: expect.stringContaining('problem+json') })
    expect(sourced(reply)).toEqual([
      'body: missing name',
      'path: invalid id',
      'query: invalid page',
    ])
    await ask('/7?page=2', json({ admin: true }))
    expect([request.query, holderOf(request).body]).toEqual([{ page: '2' }, { admin: true }])
  })

  test('gives its parts through from() and permitted, also to a copy or a shorter chain', async () => {
    const byId = permit.params({ id: Integer })
    const rename = byId.body('name')
    const ask = await route(
      rename.with({ onUnpermitted: 'raise' }).describe({ summary: 'Rename' }),
      {
        path: '/:id',
        handler: (request) => [request.permitted, rename.from(request), byId.from(request)],
      },
    )
    const both = { params: { id: 7 }, body: { name: 'Ada' } }
    expect((await ask('/7', json({ name: 'Ada' }))).value).toEqual([
      both,
      both,
      { params: { id: 7 } },
    ])
    expect(sourced(await ask('/7', json({ role: 'x' })))).toEqual(['body: unpermitted role'])
  })

  test('answers without strongParams() too', async () => {
    const ask = await route(permit.body({ name: required(String) }), { options: false })
    expect(sourced(await ask('/', json({})))).toEqual(['body: missing name'])
  })

  test.each([
    ['a Filter', filter('a'), { a: 1, b: 2 }, { a: 1 }],
    ['list()', list({ a: Number }), [{ a: 1, b: 2 }], [{ a: 1 }]],
    ['record()', record(Number), { x: 1 }, { x: 1 }],
    ['either()', either(list(Number), { a: Number }), [1], [1]],
    [
      'pipe()',
      pipe(
        { a: Number },
        z.any().transform(({ a }) => a + 1),
      ),
      { a: 1 },
      2,
    ],
    ['a Zod object', z.object({ a: z.number() }), { a: 1, b: 2 }, { a: 1 }],
    ['an ArkType object', type({ a: 'number' }), { a: 1, b: 2 }, { a: 1 }],
  ])('takes %s for the whole body', async (_, filters, sent, expected) => {
    const ask = await route(permit.body(filters))
    expect((await ask('/', json(sent))).value.body).toEqual(expected)
  })

  test.each([
    ['a list for an object', { a: Number }, [{ a: 1 }], 'body: invalid'],
    ['a list for bare keys', 'a', [{ a: 1 }], 'body: invalid'],
    ['an object for a list', list({ a: Number }), { a: 1 }, 'body: invalid'],
    ['no declared key for required()', required({ a: Number }), { b: 1 }, 'body: missing'],
    ['a bare JSON scalar', 'a', 7, 'body: malformed'],
  ])('refuses %s', async (_, filters, sent, issue) => {
    const ask = await route(permit.body(filters))
    expect(sourced(await ask('/', json(sent)))).toEqual([issue])
  })

  test('reads no body as an empty object', async () => {
    const ask = await route(permit.body('name', { plan: withDefault(String, 'free') }))
    for (const init of [undefined, { method: 'POST' }, form(''), typed('text/plain', '')]) {
      expect((await ask('/', init)).value.body).toStrictEqual({ plan: 'free' })
    }
  })

  test.each([
    ['plain text', 'flat', () => typed('text/plain', '{"name":"Ada"}')],
    ['bytes', 'none', () => typed('image/png', 'bytes')],
    ['unparsed JSON', 'none', () => json({ name: 'Ada' })],
    ['unparsed multipart', 'none', () => multipart([['name', 'Ada']])],
  ])('answers 415 to %s', async (_, parser, init) => {
    const ask = await route(permit.body('name'), { parser })
    const reply = await ask('/', init())
    expect([reply.status, sourced(reply)]).toEqual([415, ['body: malformed']])
  })

  test('reads what earlier middleware left', async () => {
    const own = (request) => Object.assign(holderOf(request).body, { owner: 1, name: 'trimmed' })
    const ask = await serve(framework, { steps: [own, permit.body('name', 'owner')] })
    const reply = await ask('/', json({ name: ' x ', owner: 9 }))
    expect(reply.requestBody).toEqual({ name: 'trimmed', owner: 1 })
  })

  test('wraps the body where asked to', async () => {
    const ask = await route(permit.body({ user: required(['name']) }).with({ wrap: 'user' }))
    for (const sent of [{ name: 'Ada' }, { user: { name: 'Ada' } }]) {
      expect((await ask('/', json(sent))).value.body).toEqual({ user: { name: 'Ada' } })
    }
  })

  test('awaits an async schema, and takes its rejection for a 500', async () => {
    const isFree = async (name) =>
      name === 'boom' ? Promise.reject(new Error('down')) : name !== 'taken'
    const ask = await route(permit.query({ n: Integer }).body({ name: z.string().refine(isFree) }))
    expect((await ask('/?n=1', json({ name: 'Ada' }))).value).toMatchObject({
      query: { n: 1 },
      body: { name: 'Ada' },
    })
    expect(sourced(await ask('/?n=x', json({ name: 'taken' })))).toEqual([
      'query: invalid n',
      'body: invalid name',
    ])
    expect((await ask('/', json({ name: 'boom' }))).status).toBe(500)
  })

  test('raw() lets everything through', async () => {
    const ask = await route(permit.raw())
    const reply = await ask('/?a=1', json({ admin: true }))
    expect([reply.value.query, reply.value.body, reply.dropped]).toEqual([
      { a: '1' },
      { admin: true },
      [],
    ])
  })

  test.each([
    ['a part that is declared twice', () => permit.body('a').body('b'), 'has its body already'],
    ['a bare type', () => permit.body(String), /String/],
    ['a handler that is no function', () => edit.handle({}), 'but got an object'],
    ['OpenAPI fields that are no object', () => edit.describe('Edit'), 'but got a string'],
    [
      'an option for a whole app',
      () => edit.with({ onUndeclaredRoute: 'raise' }),
      'onUndeclaredRoute',
    ],
    [
      'two spellings of one key',
      () => permit.body('a_b', 'aB').with({ indifferentKeys: true }),
      'a_b',
    ],
  ])('throws at once for %s', (_, declare, message) => {
    expect(declare).toThrow(message)
  })
})

test.each(FORM_SETUPS)(
  'permit.body reads a form of the $parser parser on $framework.name',
  async ({ framework, parser }) => {
    const steps = [framework.permit.body({ user: { age: Number, tags: list(String) } })]
    const ask = await serve(framework, { parser, steps })
    const reply = await ask('/', form('user[age]=36&user[tags][]=a&user[admin]=1&_csrf=t'))
    expect([reply.requestBody, reply.dropped]).toEqual([
      { user: { age: 36, tags: ['a'] } },
      ['user.admin'],
    ])
  },
)

test.each(UPLOADERS)(
  'permit.body puts uploads in the body with $name',
  async ({ framework, uploads }) => {
    const steps = [framework.permit.body({ user: ['name', 'photo'] })]
    const handler = (request) => withContents(holderOf(request).body)
    const ask = await serve(framework, { uploads: uploads(), steps, handler })
    const reply = await ask(
      '/',
      multipart([
        ['user[name]', 'Ada'],
        ['user[photo]', file('me')],
        ['cv', file('cv')],
      ]),
    )
    expect([reply.value, reply.dropped]).toEqual([
      { user: { name: 'Ada', photo: 'file: me' } },
      ['cv'],
    ])
  },
)
