import { setImmediate } from 'node:timers/promises'
import { defineAbility } from '@casl/ability'
import { permittedFieldsOf } from '@casl/ability/extra'
import { filter, list, required } from 'strong-parameters'
import { z } from 'zod'
import * as planner from '../../core/src/filter/plan/declare'
import { FRAMEWORKS, serve } from './support/frameworks'
import { json } from './support/loopback'

const ARTICLE = { title: 'Notes', published: true, authorId: 9 }

function as(role, body = ARTICLE) {
  const init = json(body)
  return { ...init, headers: { ...init.headers, 'x-role': role } }
}

const roleOf = (request) => request.headers['x-role']

afterEach(() => jest.restoreAllMocks())

describe.each(FRAMEWORKS)('filters chosen for each request on $name', (framework) => {
  const route = (choose, app = {}) =>
    serve(framework, { steps: [framework.permit.body(choose)], ...app })

  test("come from CASL's permitted fields", async () => {
    const abilityOf = (role) =>
      defineAbility((can, cannot) => {
        if (role !== 'guest') can('update', 'Article', ['title', 'published'])
        if (role === 'author') cannot('update', 'Article', ['published'])
      })
    const fieldsFrom = (rule) => rule.fields ?? []
    const ask = await route((request) =>
      permittedFieldsOf(abilityOf(roleOf(request)), 'update', 'Article', { fieldsFrom }),
    )
    expect((await ask('/', as('editor'))).requestBody).toEqual({ title: 'Notes', published: true })
    const author = await ask('/', as('author'))
    expect([author.requestBody, author.dropped]).toEqual([
      { title: 'Notes' },
      ['published', 'authorId'],
    ])
    expect((await ask('/', as('guest'))).requestBody).toEqual({})
  })

  test('come from an async lookup, each request with its own', async () => {
    const filters = { author: filter('title'), admin: z.object({ authorId: z.number() }) }
    const lookUp = async (request) => {
      for (let turn = roleOf(request) === 'admin' ? 20 : 1; turn > 0; turn--) await setImmediate()
      return filters[roleOf(request)]
    }
    const seen = []
    const ask = await route(lookUp, {
      handler: (request) => seen.push([roleOf(request), request.permitted.body]),
    })
    await Promise.all(['admin', 'author'].map((role) => ask('/', as(role))))
    expect(Object.fromEntries(seen)).toEqual({ admin: { authorId: 9 }, author: { title: 'Notes' } })
  })

  test('are planned once, though the function builds them anew', async () => {
    const ask = await route(() => [framework.name, { title: required(String), tags: list(String) }])
    const declarePart = jest.spyOn(planner, 'declarePart')
    for (let count = 0; count < 3; count++) expect((await ask('/', as('any'))).status).toBe(200)
    expect(declarePart).toHaveBeenCalledTimes(1)
  })

  test.each([
    ['returns nothing', () => undefined, 'must return a Filter or a list of filters'],
    ['resolves to nothing', async () => null, 'but got null'],
    ['rejects', () => Promise.reject(new Error('no database')), 'no database'],
    ['rejects without a reason', () => Promise.reject(), 'threw undefined'],
  ])('let nothing through when the function %s', async (_, choose, message) => {
    const [handler, onError] = [jest.fn(), jest.fn()]
    await (await route(choose, { handler, onError }))('/', as('any'))
    expect(onError.mock.calls[0][0].message).toMatch(message)
    expect(handler).not.toHaveBeenCalled()
  })
})
