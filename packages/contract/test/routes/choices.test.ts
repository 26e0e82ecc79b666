import { choose, Integer, list, record, required, UploadedFile } from 'strong-parameters'
import { strongParams } from 'strong-parameters-fastify'
import { z } from 'zod'
import { FASTIFY, FRAMEWORKS } from '../support/frameworks'
import { ADAPTERS, serveRoutes } from '../support/route-apps'
import { validated } from '../support/valid-openapi'

const info = { title: 'Test', version: '1.0.0' }
const STRING = { type: 'string' }
const handler = async () => ({})
const roleOf = (request) => request.headers['x-role']
const byRole = (member, admin) => choose(roleOf, { member, admin })
const profile = byRole({ bio: String }, { bio: String, role: required(String) })

async function swaggerOf(
  framework,
  routes,
  options: object = { openapi: { openapi: '3.1.0', info } },
) {
  const app = framework.fastify()
  await app.register(framework.swagger, options)
  await app.register(strongParams)
  for (const { method = 'post', path, steps } of routes) {
    app[method](path, { preHandler: steps }, handler)
  }
  await app.ready()
  return JSON.parse(JSON.stringify(app.swagger()))
}

describe.each(FRAMEWORKS)('choose for those who look at routes on $name', (framework) => {
  const { permit } = framework
  const { listRoutes, openapi } = ADAPTERS[framework.family]
  const appOf = async (routes) => (await serveRoutes(framework, 'deny', { routes })).app
  const entryOf = async (...steps) => listRoutes(await appOf([{ path: '/users', steps }]))[0]

  async function operationOf(declaration, method = 'post') {
    const routes = [{ method, path: '/users', steps: [declaration] }]
    const document = openapi
      ? openapi(await appOf(routes), { info })
      : await swaggerOf(framework, routes)
    expect(validated(document)).toEqual({ valid: true })
    return document.paths['/users'][method]
  }

  test('the table has the union, and each choice', async () => {
    expect(await entryOf(permit.query('page').body(profile))).toStrictEqual({
      method: 'POST',
      path: '/users',
      query: 'declared',
      body: 'declared',
      permits: ['page', 'bio', 'role'],
      choices: { body: { member: ['bio'], admin: ['bio', 'role'] } },
    })
    expect(await entryOf(permit.body('bio'))).not.toHaveProperty('choices')
  })

  test('the table has the choices of each part, of a dry run and of two declarations', async () => {
    const entry = await entryOf(
      permit.params(byRole([], ['id'])).query(byRole(['q'], () => ['q'])),
      permit.body(byRole(list(['id']), profile)).dryRun(),
      permit.body(byRole([], ['role', 'plan'])),
    )
    expect(entry.permits).toEqual(['q', '<unknown>', '[][id]', 'bio', 'role', 'plan'])
    expect(entry.choices).toEqual({
      params: { member: [], admin: ['id'] },
      query: { member: ['q'], admin: ['<unknown>'] },
      body: { member: ['[][id]'], admin: ['bio', 'role', 'plan'] },
    })
  })

  test("OpenAPI has anyOf, with each choice's name as its title", async () => {
    const admin = z.object({ role: z.string() }).meta({ title: 'Account' })
    const choices = { member: { bio: String }, admin, owner: () => ['plan'] }
    const { requestBody } = await operationOf(permit.body(choose(roleOf, choices)))
    expect(requestBody.content['application/json'].schema).toEqual({
      anyOf: [
        { title: 'member', type: 'object', properties: { bio: STRING } },
        { title: 'admin', type: 'object', properties: { role: STRING }, required: ['role'] },
        { title: 'owner', description: 'The fields are chosen for each request.' },
      ],
    })
  })

  test('OpenAPI requires a parameter only if every choice does', async () => {
    const q = required(String)
    const search = permit.query(byRole({ q }, { q, team: required(Integer) }))
    expect((await operationOf(search, 'get')).parameters).toMatchObject([
      { name: 'q', required: true },
      { name: 'team', required: false, schema: { type: 'integer' } },
    ])
  })

  if (framework.family === 'Fastify') return

  test('OpenAPI requires a body only if every choice does', async () => {
    const always = byRole(required(['bio']), { role: required(String) })
    expect((await operationOf(permit.body(profile))).requestBody.required).toBe(false)
    expect((await operationOf(permit.body(always))).requestBody.required).toBe(true)
  })

  test('OpenAPI closes each choice when undeclared keys are refused', async () => {
    const { requestBody } = await operationOf(permit.body(profile).with({ onUnpermitted: 'raise' }))
    expect(requestBody.content['application/json'].schema.anyOf).toMatchObject([
      { additionalProperties: false },
      { additionalProperties: false },
    ])
  })

  test('OpenAPI keeps JSON for the choices that need no file', async () => {
    const logo = { logo: required(UploadedFile) }
    const contentOf = async (choices) =>
      (await operationOf(permit.body(choices))).requestBody.content
    const content = await contentOf(byRole({ bio: String, photo: UploadedFile }, logo))
    expect(content['application/json'].schema).toEqual({
      anyOf: [{ title: 'member', type: 'object', properties: { bio: STRING } }],
    })
    const form = content['multipart/form-data'].schema
    expect(Object.keys(form.properties)).toEqual(['bio', 'photo', 'logo'])
    expect(Object.keys(await contentOf(byRole(logo, logo)))).toEqual(['multipart/form-data'])
  })

  test.each([
    ['a record', record(String), { additionalProperties: STRING }],
    ['a function', () => ['all'], { description: 'The fields are chosen for each request.' }],
  ])("OpenAPI shows a query's free keys for a choice that is %s", async (_, admin, schema) => {
    const { parameters } = await operationOf(permit.query(byRole(['q'], admin)), 'get')
    expect(parameters).toMatchObject([{ name: 'q' }, { name: 'query', explode: true, schema }])
  })
})

describe.each(FASTIFY)('choose in the older dialects of @fastify/swagger on $name', (framework) => {
  test.each([{ openapi: { openapi: '3.0.3', info } }, { swagger: { info } }])(
    'gives a document that a real validator accepts for %j',
    async (options) => {
      const routes = [{ path: '/users', steps: [framework.permit.query(profile).body(profile)] }]
      expect(validated(await swaggerOf(framework, routes, options))).toEqual({ valid: true })
    },
  )
})
