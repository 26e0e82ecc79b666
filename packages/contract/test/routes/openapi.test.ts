import Router from '@koa/router'
import * as yup from 'yup'
import { z } from 'zod'
import { CREATED, documentedRoutes } from '../support/documented-routes'
import { EXPRESS, KOA } from '../support/frameworks'
import { json } from '../support/loopback'
import { ADAPTERS, serveRoutes } from '../support/route-apps'
import { validated } from '../support/valid-openapi'

const info = { title: 'Test', version: '1.0.0' }
const STRING = { type: 'string' }
const BINARY = { type: 'string', format: 'binary' }
const JSON_TYPE = 'application/json'
const handler = () => {}
const object = (properties) => ({ type: 'object', properties })

describe.each([...EXPRESS, ...KOA])('openapi on $name', (framework) => {
  const { openapi } = ADAPTERS[framework.family]
  let ask: Awaited<ReturnType<typeof serveRoutes>>
  let paths: ReturnType<typeof openapi>['paths']
  beforeEach(async () => {
    ask = await serveRoutes(framework, 'raise', { routes: documentedRoutes(framework.permit) })
    paths = openapi(ask.app, { info }).paths
  })
  const parametersOf = (path) => paths[path].get.parameters
  const bodyOf = (path) => paths[path].post.requestBody

  test('gives a document that a real validator accepts, and would not if it were wrong', () => {
    const document = openapi(ask.app, { info })
    expect(validated(document)).toEqual({ valid: true })
    document.paths['/comma'].get.parameters[0].style = 'commas'
    expect(validated(document).valid).toBe(false)
  })

  test("has a route's whole path, its inputs and the fields of describe", () => {
    expect(paths['/teams/{team}/users/{kind}'].post).toMatchObject({
      summary: 'Create a user',
      tags: ['users'],
      operationId: 'createUser',
      parameters: [
        { name: 'team', in: 'path', required: true, schema: { type: 'integer' } },
        { name: 'kind', in: 'path', required: true, schema: STRING },
      ],
      requestBody: {
        required: true,
        content: {
          [JSON_TYPE]: {
            schema: {
              required: ['name'],
              properties: { plan: { enum: ['free', 'team'], default: 'free' } },
            },
          },
        },
      },
      responses: { 201: CREATED, 400: { content: { 'application/problem+json': {} } } },
    })
  })

  test('describes the 400 reply as it is sent', async () => {
    const { properties } = openapi(ask.app).components.schemas.ParametersProblem
    const { body } = await ask('/rows', json([{ id: 'x' }]))
    expect(Object.keys(properties).sort()).toEqual(Object.keys(body).sort())
    expect(Object.keys(properties.errors.items.properties).sort()).toEqual(
      Object.keys(body.errors[0]).sort(),
    )
  })

  test('spells separated lists, JSON and nested keys in a query', () => {
    const query = { in: 'query', required: false }
    const strings = { type: 'array', items: STRING }
    expect(parametersOf('/comma')).toMatchObject([
      { name: 'ids', style: 'form', explode: false, schema: { type: 'array' } },
      { name: 'page', required: true },
    ])
    expect(parametersOf('/mixed')).toEqual([
      { ...query, name: 'pipes', style: 'pipeDelimited', explode: false, schema: strings },
      { ...query, name: 'semis', schema: strings },
      {
        ...query,
        name: 'where',
        content: { [JSON_TYPE]: { schema: object({ age: { type: ['number', 'null'] } }) } },
      },
      { ...query, name: 'sort[by]', schema: STRING },
      {
        ...query,
        name: 'labels',
        style: 'deepObject',
        explode: true,
        schema: { type: 'object', additionalProperties: STRING },
      },
    ])
    expect(parametersOf('/free')).toMatchObject([
      { style: 'form', explode: true, schema: { type: 'object' } },
    ])
  })

  test('takes the parameters and the body of a whole schema from its JSON Schema', () => {
    const needs = (path) => parametersOf(path).map(({ name, required }) => [name, required])
    expect(parametersOf('/schema')[0].schema).toEqual({ type: 'number', maximum: 100, default: 1 })
    expect(needs('/schema')).toEqual([
      ['page', false],
      ['q', true],
    ])
    expect(needs('/union')).toEqual([
      ['by', true],
      ['id', false],
      ['name', false],
    ])
    expect(parametersOf('/union')[0].schema.anyOf).toHaveLength(2)
    expect(needs('/either')).toEqual([
      ['a', false],
      ['b', false],
    ])
    expect(bodyOf('/schema').content[JSON_TYPE].schema.properties.email.format).toBe('email')
    expect(bodyOf('/both').content[JSON_TYPE].schema.allOf).toHaveLength(2)
  })

  test('requires a body only where none would be refused', () => {
    const needed = ['/rows', '/some', '/both', '/scan', '/photo'].map(
      (path) => bodyOf(path).required,
    )
    expect(needed).toEqual([true, true, true, true, false])
  })

  test('offers a form for JSON in a field, and JSON beside a form whose files are optional', () => {
    const types = (path) => Object.keys(bodyOf(path).content)
    expect(['/payload', '/photo', '/scan', '/file'].map(types)).toEqual([
      [JSON_TYPE, 'application/x-www-form-urlencoded'],
      [JSON_TYPE, 'multipart/form-data'],
      ['multipart/form-data'],
      ['multipart/form-data'],
    ])
    expect(bodyOf('/photo').content[JSON_TYPE].schema).toEqual(
      object({ name: STRING, pets: { type: 'array', items: object({ name: STRING }) } }),
    )
    expect(bodyOf('/scan').content['multipart/form-data']).toMatchObject({
      schema: { properties: { scan: BINARY, meta: object({ a: STRING }) } },
      encoding: { meta: { contentType: JSON_TYPE }, tags: { contentType: JSON_TYPE } },
    })
  })

  test('says that fields are chosen per request, unless describe says which', () => {
    expect(bodyOf('/chosen').content[JSON_TYPE].schema).toEqual({
      description: expect.stringContaining('chosen'),
    })
    expect(bodyOf('/told').content[JSON_TYPE].schema.minProperties).toBe(1)
    expect(paths['/told'].post.parameters).toMatchObject([{ name: 'x-role' }])
  })

  test('lists an undeclared route and a dry run without inputs', () => {
    const responses = { default: expect.anything() }
    expect([paths['/forgot'].post, paths['/dry'].post]).toEqual([
      { responses },
      { summary: 'Dry', responses },
    ])
  })
})

describe('the paths of openapi', () => {
  const { openapi, permit } = ADAPTERS.Express

  test.each([
    ['express4', '/a/:id?', ['/a', '/a/{id}']],
    ['express4', '/:id(\\d+)/:file.:type?', ['/{id}/{file}', '/{id}/{file}.{type}']],
    ['express4', '/files/*', ['/files/{0}']],
    ['express4', '/:id?', ['/', '/{id}']],
    ['express', '/a{/:b{/:c}}', ['/a', '/a/{b}', '/a/{b}/{c}']],
    ['express', '/files/*path', ['/files/{path}']],
    ['express', '/a\\:b/:"x y"', ['/a:b/{x y}']],
  ])('for %s %s are %j', (name, pattern, expected) => {
    const document = openapi(require(name)().get(pattern, handler))
    expect(Object.keys(document.paths)).toEqual(expected)
  })

  test("name the routes that OpenAPI can't spell", () => {
    const app = require('express4')()
      .get(/^\/a/, handler)
      .get('/ab?c', handler)
      .all('/d', handler)
      .purge('/e', handler)
    app.use(/f/, require('express4').Router().get('/', handler))
    expect(openapi(app)).toMatchObject({
      'x-unlisted-routes': ['GET /^\\/a/', 'GET /ab?c', 'ALL /d', 'PURGE /e', 'GET /<unknown>'],
    })
    expect(ADAPTERS.Koa.openapi(new Router().get(/a/, handler)).paths).toEqual({})
  })

  test('take the first route that declares anything, with an id for each operation', () => {
    const declared = permit.body('a').describe({ operationId: 'a' })
    const app = require('express')().post('/', handler).all('/', declared).post('/', permit('b'))
    const ids = Object.values(openapi(app).paths['/']).map(({ operationId }) => operationId)
    expect(ids).toEqual(['a', 'a_2', 'a_3', 'a_4', 'a_5'])
  })

  test('show permit(…) by its sources, closed where the app raises', () => {
    const app = require('express')().use(ADAPTERS.Express.strongParams({ onUnpermitted: 'raise' }))
    const { get, put } = openapi(app.all('/:id', permit({ id: Number, a: String }))).paths['/{id}']
    expect(get.parameters.map((parameter) => parameter.in)).toEqual(['path', 'query'])
    expect(put.requestBody.content[JSON_TYPE].schema).toEqual({
      ...object({ a: STRING }),
      additionalProperties: false,
    })
  })

  test('are laid under those of the base, which is left as it was', () => {
    const base = {
      info,
      servers: [{ url: '/api' }],
      paths: { '/a': { summary: 'A', get: { summary: 'Get' } }, '/b': { get: {} } },
      components: { schemas: { User: STRING }, securitySchemes: {} },
    }
    const before = JSON.stringify(base)
    const document = openapi(require('express')().get('/a', permit.query('q')), base)
    expect(document).toMatchObject({ ...base, openapi: '3.1.0' })
    expect([document.paths['/a'].get.parameters.length, JSON.stringify(base)]).toEqual([1, before])
    expect(() => openapi(require('express')(), { openapi: '3.0.3' })).toThrow('writes OpenAPI 3.1')
  })
})

describe('a body with a whole schema', () => {
  const [{ express }] = EXPRESS
  const { openapi, permit } = ADAPTERS.Express
  const user = z.object({ name: z.string() })
  const isRequired = (...schemas) => {
    const app = express().post('/', ...schemas.map((schema) => permit.body(schema)), handler)
    return openapi(app, { info }).paths['/'].post.requestBody.required
  }

  test('is optional if the schema takes a request without one', () => {
    expect(isRequired(user.optional())).toBe(false)
    expect(isRequired(user.default({ name: 'Ada' }))).toBe(false)
  })

  test('is required if any schema refuses that, or answers too late', () => {
    const late = {
      '~standard': { ...user['~standard'], vendor: 'late', validate: async () => ({}) },
    }
    expect(isRequired(user)).toBe(true)
    expect(isRequired(user.optional(), user)).toBe(true)
    expect(isRequired(yup.object({ name: yup.string().required() }))).toBe(true)
    expect(isRequired(late)).toBe(true)
  })
})
