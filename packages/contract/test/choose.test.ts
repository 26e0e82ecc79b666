import { setImmediate } from 'node:timers/promises'
import {
  choose,
  filter,
  Integer,
  InvalidFilter,
  list,
  required,
  UnpermittedParameters,
} from 'strong-parameters'
import { z } from 'zod'
import { FRAMEWORKS, serve } from './support/frameworks'
import { json } from './support/loopback'
import { partsOf, runDeclaration, sourced } from './support/parts'

const USER = { bio: 'Hi', role: 'admin', id: 9 }
const ROLES = { member: ['bio'], admin: { bio: String, role: required(String) } }
const NO_CHOICE = 'the body is not permitted, as none of its choices applies to this request'

function as(role, body: unknown = USER) {
  const init = json(body)
  return { ...init, headers: { ...init.headers, 'x-role': role } }
}

const roleOf = (request) => request.headers['x-role']

describe.each(FRAMEWORKS)('choose on $name', (framework) => {
  const { permit } = framework
  const route = (pick, choices, app = {}) =>
    serve(framework, { steps: [permit.body(choose(pick, choices))], ...app })

  test('filters by the choice that is named, and reports what that one drops', async () => {
    const ask = await route(roleOf, ROLES, { options: { onUndeclaredRoute: 'deny' } })
    expect(await ask('/', as('member'))).toMatchObject({ dropped: ['role', 'id'] })
    expect((await ask('/', as('member'))).requestBody).toEqual({ bio: 'Hi' })
    expect((await ask('/', as('admin'))).requestBody).toEqual({ bio: 'Hi', role: 'admin' })
    expect((await ask('/', as('admin', {}))).errors).toEqual(['missing role'])
  })

  test('takes as a choice anything that a part takes', async () => {
    const ask = await route(roleOf, {
      key: 'bio',
      keys: ['bio', { id: Integer }],
      nothing: [],
      filter: filter('role'),
      schema: z.object({ id: z.number() }),
      wrapper: list({ id: Integer }),
      function: async () => ['id', 'role'],
      choose: choose((request) => request.method, { POST: ['role'], PUT: ['bio'] }),
    })
    const bodyFor = async (role, body?: unknown) => (await ask('/', as(role, body))).requestBody
    expect(await bodyFor('key')).toEqual({ bio: 'Hi' })
    expect(await bodyFor('keys')).toEqual({ bio: 'Hi', id: 9 })
    expect(await bodyFor('nothing')).toEqual({})
    expect(await bodyFor('filter')).toEqual({ role: 'admin' })
    expect(await bodyFor('schema')).toEqual({ id: 9 })
    expect(await bodyFor('wrapper', [USER])).toEqual([{ id: 9 }])
    expect(await bodyFor('function')).toEqual({ id: 9, role: 'admin' })
    expect(await bodyFor('choose')).toEqual({ role: 'admin' })
  })

  test('stands for the path and the query too, also through handle', async () => {
    const handledBy = permit
      .params(choose(roleOf, { member: { id: String }, admin: { id: Integer } }))
      .query(choose(roleOf, { member: ['q'], admin: { q: String, all: Boolean } }))
    const ask = await serve(framework, { path: '/:id', handledBy, handler: partsOf })
    const partsFor = async (role) => {
      const { value } = await ask('/7?q=a&all=true', { headers: { 'x-role': role } })
      return [value.params, value.query]
    }
    expect(await partsFor('member')).toEqual([{ id: '7' }, { q: 'a' }])
    expect(await partsFor('admin')).toEqual([{ id: 7 }, { q: 'a', all: true }])
    expect(sourced(await ask('/7'))).toEqual(['path: unpermitted'])
  })

  test('waits for an async pick, and gives each request its own choice', async () => {
    const lookUp = async (request) => {
      for (let turn = roleOf(request) === 'admin' ? 20 : 1; turn > 0; turn--) await setImmediate()
      return roleOf(request)
    }
    const seen = {}
    const handler = (request) => Object.assign(seen, { [roleOf(request)]: request.permitted.body })
    const ask = await route(lookUp, ROLES, { handler })
    await Promise.all(['admin', 'member'].map((role) => ask('/', as(role))))
    expect(seen).toEqual({ admin: { bio: 'Hi', role: 'admin' }, member: { bio: 'Hi' } })
    expect((await ask('/', as('guest'))).status).toBe(400)
  })

  test("takes a number as a name, as an enum's members are", async () => {
    const ask = await route(() => 0, { 0: ['bio'], 1: ['role'] })
    expect((await ask('/', as('any'))).requestBody).toEqual({ bio: 'Hi' })
  })

  test('refuses any name that is no own key, whatever onUnpermitted says', async () => {
    const handler = jest.fn()
    let name: unknown
    const choices = { ...ROLES, undefined: ['role'], null: ['role'] }
    const ask = await route(() => name, choices, { handler, options: { onUnpermitted: 'ignore' } })
    const inherited = ['constructor', '__proto__', 'toString']
    for (name of ['guest', 'Admin', '', ...inherited, ['admin'], undefined, null, Symbol()]) {
      const { status, body } = await ask('/', as('any', {}))
      expect([status, body.errors]).toEqual([
        400,
        [{ code: 'unpermitted', path: [], message: NO_CHOICE, source: 'body' }],
      ])
    }
    expect(handler).not.toHaveBeenCalled()
  })

  test('refuses with UnpermittedParameters', async () => {
    const declaration = permit.body(choose(() => 'guest', ROLES))
    const handler = (request) => runDeclaration(framework, declaration, request).catch((e) => e)
    const ask = await serve(framework, { handler })
    expect((await ask('/', as('any'))).value).toBeInstanceOf(UnpermittedParameters)
  })

  test.each([
    ['throws', (request) => request.user.role, "reading 'role'"],
    ['rejects', () => Promise.reject(new Error('no database')), 'no database'],
    ['rejects without a reason', () => Promise.reject(), 'threw undefined'],
  ])('lets nothing through when pick %s', async (_, pick, message) => {
    const [handler, onError] = [jest.fn(), jest.fn()]
    await (await route(pick, ROLES, { handler, onError }))('/', as('admin'))
    expect(onError.mock.calls[0][0].message).toMatch(message)
    expect(handler).not.toHaveBeenCalled()
  })

  test('in a dry run, says what the choice would drop, or that none applies', async () => {
    const warn = jest.fn()
    const ask = await serve(framework, {
      steps: [permit.body(choose(async (request) => roleOf(request), ROLES)).dryRun()],
      options: { onUnpermitted: 'log', logger: { warn } },
    })
    for (const role of ['member', 'guest']) {
      expect(await ask('/', as(role))).toMatchObject({ status: 200, requestBody: USER })
    }
    expect(warn.mock.calls.flat()).toEqual([
      expect.stringContaining('Dry run would drop: "role" in the body, "id" in the body'),
      expect.stringContaining(`Dry run would refuse: ${NO_CHOICE}`),
    ])
  })
})

describe('a mistake in choose', () => {
  const [{ permit }] = FRAMEWORKS
  const byRole = choose(roleOf, ROLES)

  test.each([
    ['no function', () => choose('role', ROLES), "gives a choice's name, but got a string"],
    ['no choices', () => choose(roleOf, {}), 'at least one choice'],
    ['a list of choices', () => choose(roleOf, [['bio']]), 'an object of at least one'],
    ['a bad choice', () => permit.body(choose(roleOf, { a: { b: [String] } })), 'list(String)'],
    ['an absent choice', () => permit.body(choose(roleOf, { a: undefined })), 'is not a filter'],
    ['no call', () => permit.body({ user: choose }), 'call it: choose(…)'],
    ['a key above it', () => permit.body({ user: byRole }), 'stands for a whole part'],
    ['a key beside it', () => permit.body('name', byRole), 'stands for a whole part'],
    ['a wrapper around it', () => permit.body(list(byRole)), 'stands for a whole part'],
    ['a place in permit(…)', () => permit(byRole), 'stands for a whole part'],
    ['a place in filter(…)', () => filter(byRole), 'stands for a whole part'],
    [
      'keys that only their spelling tells apart',
      () =>
        permit.body(choose(roleOf, { a: ['user_id', 'userId'] })).with({ indifferentKeys: true }),
      'userId',
    ],
  ])('throws at declaration for %s', (_, declare, message) => {
    expect(declare).toThrow(InvalidFilter)
    expect(declare).toThrow(message)
  })

  test('names another installed copy as its source', () => {
    jest.isolateModules(() => {
      const other = require('strong-parameters').choose(roleOf, ROLES)
      expect(() => permit.body(other)).toThrow('another installed copy')
    })
  })
})
