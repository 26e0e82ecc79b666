import { deserialize, serialize } from 'node:v8'
import { Integer, list } from 'strong-parameters'
import { z } from 'zod'
import { FRAMEWORKS, serve } from './support/frameworks'
import { form, json } from './support/loopback'
import { holderOf, partsOf } from './support/parts'

const inPlace = (change) => (request) => void change(holderOf(request).body)
const assign = (make) => (request) => {
  holderOf(request).body = make(holderOf(request).body)
}
const everything = ({ parameters }) => parameters.toUnsafeObject()

describe.each(FRAMEWORKS)('edits between declarations on $name', (framework) => {
  const { permit } = framework
  const after = async (steps, init, url = '/') =>
    (await serve(framework, { steps, handler: everything }))(url, init)

  describe.each([
    ['permit', permit],
    ['permit.body', permit.body],
  ])('of %s', (_, declare) => {
    const claim = inPlace((body) => {
      delete body.role
      body.ownerId = 1
    })

    test.each([
      ['JSON', json({ role: 'admin', ownerId: 9, title: 'x' })],
      ['a form', form('role=admin&ownerId=9&title=x')],
    ])('hold in %s, for parameters too', async (_, init) => {
      const reply = await after(
        [declare('role'), everything, claim, declare('role', 'ownerId', 'title')],
        init,
      )
      expect(reply.requestBody).toStrictEqual({ ownerId: 1, title: 'x' })
      expect(reply.value).toStrictEqual({ ownerId: 1, title: 'x' })
    })

    test('hold through a declaration that drops the edited keys', async () => {
      const steps = [declare('role'), claim, declare('title'), declare('role', 'ownerId')]
      expect((await after(steps, json({ role: 'admin', ownerId: 9 }))).requestBody).toEqual({
        ownerId: 1,
      })
    })

    test.each([
      ['a spread', (body) => ({ ...body })],
      ['a deep copy', (body) => JSON.parse(JSON.stringify(body))],
    ])('hide nothing when they are only %s', async (_, copy) => {
      const sent = {
        a: 1,
        b: 2,
        user: { a: 1, b: 2 },
        rows: [
          { a: 1, b: 2 },
          { a: 3, b: 4 },
        ],
      }
      const pick = (key) => declare(key, { user: [key], rows: [[key]] })
      const reply = await after([pick('a'), assign(copy), pick('b')], json(sent))
      expect(reply.requestBody).toEqual({ b: 2, user: { b: 2 }, rows: [{ b: 2 }, { b: 4 }] })
    })

    test('hold in nested objects, and a key set to undefined is gone', async () => {
      const change = inPlace(({ user }) => Object.assign(user, { plan: 'free', role: undefined }))
      const steps = [
        declare({ user: ['plan'] }),
        change,
        declare({ user: ['plan', 'role', 'name'] }),
      ]
      const reply = await after(steps, form('user[plan]=pro&user[role]=admin&user[name]=Ada'))
      expect(reply.requestBody).toStrictEqual({ user: { plan: 'free', name: 'Ada' } })
    })

    test.each([
      ['JSON', json({ rows: [1, 2, 3].map((id) => ({ id, n: id * 10 })) })],
      [
        'a form',
        form([1, 2, 3].map((id) => `rows[${id}][id]=${id}&rows[${id}][n]=${id}0`).join('&')),
      ],
    ])('follow rows that the app moves, removes and adds in %s', async (_, init) => {
      const change = inPlace(({ rows }) => {
        rows.reverse().splice(1, 1, { id: 4 })
        rows[0].id = 5
      })
      const steps = [
        declare({ rows: list({ id: Integer }) }),
        change,
        declare({ rows: list({ id: Integer, n: Integer }) }),
      ]
      expect((await after(steps, init)).requestBody.rows).toEqual([
        { id: 5, n: 30 },
        { id: 4 },
        { id: 1, n: 10 },
      ])
    })

    test('never land on another row when a schema has sorted the list', async () => {
      const rows = z.array(z.object({ id: z.number() })).transform((all) => all.toReversed())
      const steps = [
        declare({ rows }),
        inPlace((body) => Object.assign(body.rows[0], { mine: true })),
      ]
      const reply = await after(steps, json({ rows: [{ id: 1 }, { id: 2 }] }))
      expect(reply.value.rows).toEqual([{ id: 2, mine: true }, { id: 1 }])
    })

    test("beat the client's other spellings of a key", async () => {
      const lax = declare('role', 'ownerId').with({ indifferentKeys: true })
      const reply = await after(
        [lax, claim, lax],
        json({ Role: 'admin', ROLE: 'root', owner_id: 9 }),
      )
      expect([reply.requestBody, reply.value]).toEqual([{ ownerId: 1 }, { ownerId: 1 }])
    })

    test('hold in a wrapped body', async () => {
      const wrapped = (...keys) => declare({ user: keys }).with({ wrap: 'user' })
      const change = inPlace((body) => delete (body.user ?? body).role)
      const reply = await after(
        [wrapped('role'), change, wrapped('role', 'name')],
        json({ role: 'admin', name: 'Ada' }),
      )
      expect(reply.requestBody.user ?? reply.requestBody).toEqual({ name: 'Ada' })
      expect(reply.value).toEqual({ name: 'Ada' })
    })

    test('hold in a wrapped list', async () => {
      const first = declare({ ids: list(Integer) }).with({ wrap: 'ids' })
      const reply = await after([first, inPlace((body) => (body.ids ?? body).pop())], json([1, 2]))
      expect(reply.value).toEqual({ _json: [1] })
    })

    test('may put a list in the place of an object', async () => {
      const steps = [
        declare({ ids: list(Integer) }),
        assign(({ ids }) => ids),
        permit.body(list(Integer)),
      ]
      expect((await after(steps, json({ ids: [1], x: 2 }))).requestBody).toEqual([1])
    })

    test.each([
      ['an edit in place', inPlace((body) => Object.assign(body, { seen: true }))],
      ['a deep copy', assign((body) => ({ ...deserialize(serialize(body)), seen: true }))],
    ])('may be %s of a result that holds itself', async (_, change) => {
      const loop = z.object({}).transform(() => {
        const node = {}
        return Object.assign(node, { left: node, right: [node] })
      })
      const steps = [declare({ loop }), change]
      expect((await after(steps, json({ loop: {} }))).value).toEqual({ loop: {}, seen: true })
    })
  })

  test('hold beside a sparse list and a deep chain that a schema made', async () => {
    const chain = () => Array.from({ length: 20_000 }).reduce((inner) => [inner], [])
    const odd = z.any().transform(() => [Object.assign([], { [2 ** 32 - 2]: {} }), chain()])
    const steps = [permit.body({ odd }), inPlace((body) => (body.seen = true))]
    expect((await after(steps, json({ odd: 1 }))).value).toEqual({ odd: 1, seen: true })
  })

  test('hold in each place where a result has the same object', async () => {
    const shared = z.any().transform(() => {
      const role = { name: 'admin' }
      return { first: { role }, last: { role } }
    })
    const change = inPlace(({ user }) => (user.first.role.name = 'guest'))
    const sent = (name) => ({ user: { first: { role: { name } }, last: { role: { name } } } })
    const reply = await after([permit.body({ user: shared }), change], json(sent('admin')))
    expect(reply.value).toEqual(sent('guest'))
  })

  test.each([
    ['a Date', Date, (date) => date.setUTCFullYear(2001), '2001-01-02T00:00:00.000Z'],
    ['a Set', z.string().transform((text) => new Set([text])), (set) => set.clear(), {}],
    ['a URL', z.string().transform(() => new URL('a:b')), (url) => (url.hash = 'c'), 'a:b#c'],
    ['an instance', z.string().transform(() => new Error()), (e) => (e.code = 1), { code: 1 }],
  ])('hold in %s that is changed in place', async (_, at, change, expected) => {
    const handler = (request) => JSON.parse(JSON.stringify(holderOf(request).body))
    const second = permit.body({ rows: list({ at: z.any(), n: Integer }) })
    const first = permit.body({ rows: list({ at }) })
    const steps = [first, inPlace(({ rows }) => change(rows[0].at)), second]
    const ask = await serve(framework, { steps, handler })
    const reply = await ask('/', json({ rows: [{ at: '2020-01-02', n: 1 }] }))
    expect(reply.value).toEqual({ rows: [{ at: expected, n: 1 }] })
  })

  test('leave out what the declaration itself converted or added', async () => {
    const steps = [
      permit.body({ n: Integer, size: z.number().default(9) }),
      inPlace((body) => (body.a = 1)),
    ]
    expect((await after(steps, form('n=07'))).value).toEqual({ n: '07', a: 1 })
  })

  test('hold where no body was sent', async () => {
    const steps = [permit.body(), inPlace((body) => (body.ownerId = 1)), permit.body('ownerId')]
    expect((await after(steps)).requestBody).toEqual({ ownerId: 1 })
  })

  test('hold in the query and in the path', async () => {
    const change = ({ query, params }) => {
      delete query.debug
      query.limit = 100
      params.id += 1
    }
    const ask = await serve(framework, {
      path: '/:id',
      steps: [permit.params({ id: Integer }).query('debug', { limit: Integer }), change],
      handledBy: permit.params({ id: Integer }).query('debug', 'q', { limit: Integer }),
      handler: (request) => [partsOf(request), everything(request)],
    })
    const { value } = await ask('/7?debug=1&limit=9999&q=x')
    expect([value[0].params, value[0].query]).toEqual([{ id: 8 }, { q: 'x', limit: 100 }])
    expect(value[1]).toEqual({ id: 8, q: 'x', limit: 100 })
  })

  test('reach parameters that were read before, without any declaration', async () => {
    const reply = await after(
      [everything, inPlace((body) => delete body.role)],
      json({ role: 'admin', a: 1 }),
    )
    expect(reply.value).toEqual({ a: 1 })
  })

  test('reach a nested Params that was read before', async () => {
    const read = ({ parameters }) => parameters.get('user').keys()
    const steps = [read, inPlace(({ user }) => delete user.role)]
    expect((await after(steps, json({ user: { role: 'admin', a: 1 } }))).value).toEqual({
      user: { a: 1 },
    })
  })

  test('reach parameters that a handler has kept', async () => {
    const handler = (request) => {
      const { parameters } = request
      holderOf(request).body.owner = 'me'
      return parameters.expect('owner')
    }
    expect((await (await serve(framework, { handler }))('/', json({ owner: 1 }))).value).toBe('me')
  })

  describe.each([
    ['a list', Array(3000).fill(0)],
    ['keys', Object.fromEntries(Array.from({ length: 3000 }, (_, at) => [`k${at}`, 0]))],
  ])('of a body that is padded with %s, after many reads of parameters,', (_, padding) => {
    const user = { owner: 'other', tags: ['other'], padding }
    const sent = { owner: 'other', ownerId: 'other', user, rows: [user], padding }
    const reading = (request) => {
      for (let n = 0; n < 40; n++) request.parameters.dig('user', 'tags')
    }
    const root = (body) => Object.assign(body, { owner: 'me' })
    const nested = (body) => root(body.user)
    const item = (body) => body.user.tags.fill('me')

    test.each([
      ['permit', root, (all) => all.permit('owner').get('owner')],
      ['expect', root, (all) => all.expect('owner')],
      ['get', root, (all) => all.get('owner')],
      ['a copy', root, (all) => all.except('padding').expect('owner')],
      ['a nested filter', nested, (all) => all.require('user').expect('owner')],
      ['a nested list', item, (all) => all.require('user').expect({ tags: [] })[0]],
      [
        'a row',
        (body) => body.rows.fill({ owner: 'me' }),
        (all) => all.expect({ rows: [['owner']] })[0].owner,
      ],
    ])('reach %s', async (_, change, read) => {
      const handler = (request) => read(request.parameters)
      const ask = await serve(framework, { steps: [reading, inPlace(change)], handler })
      expect((await ask('/', json(sent))).value).toBe('me')
    })

    test.each([
      [{ wrap: 'order' }, (all) => all.require('order').expect('ownerId')],
      [{ indifferentKeys: true }, (all) => all.expect('owner_id')],
    ])('hold under %j', async (options, read) => {
      const steps = [reading, inPlace((body) => Object.assign(body, { ownerId: 'me' }))]
      const ask = await serve(framework, { options, steps, handler: (r) => read(r.parameters) })
      expect((await ask('/', json(sent))).value).toBe('me')
    })
  })

  test.each([
    ['the list', (all) => all.get('rows')],
    ['a filter of another key', (all) => all.permit('q')],
  ])('cost a loop no comparison of each row for each read of %s', async (_, read) => {
    let reads = 0
    const rows = Array.from({ length: 2000 }, (_, id) => ({ id }))
    const loop = (request) => {
      const last = holderOf(request).body.rows.at(-1)
      Object.defineProperty(last, 'id', { enumerable: true, get: () => void reads++ })
      for (const _ of rows) read(request.parameters)
    }
    const ask = await serve(framework, { options: { onUnpermitted: 'ignore' }, steps: [loop] })
    expect([(await ask('/', json({ rows }))).status, reads < 100]).toEqual([200, true])
  })

  test('cost a loop over a large body no comparison for each read of parameters', async () => {
    let reads = 0
    const rows = Array.from({ length: 2000 }, (_, id) => ({ id }))
    const loop = (request) => {
      const [first] = holderOf(request).body.rows
      Object.defineProperty(first, 'id', { enumerable: true, get: () => void reads++ })
      for (const _ of rows) request.parameters.has('q')
    }
    expect((await after([permit.body({ rows: [['id']] }), loop], json({ rows }))).status).toBe(200)
    expect(reads).toBeLessThan(100)
  })
})
