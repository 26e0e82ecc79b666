import axios from 'axios'
import { validatorCompiler as zodCompiler } from 'fastify-type-provider-zod'
import qs from 'qs'
import { listRoutes, strongParams } from 'strong-parameters-fastify'
import * as v from 'valibot'
import { z } from 'zod'
import { FASTIFY } from '../support/frameworks'
import { form, json, listen, send, typed } from '../support/loopback'

const string = { type: 'string' }
const readOnly = { ...string, readOnly: true }
const ids = { type: 'array', items: { type: 'integer' } }
const object = (properties, rest?) => ({ type: 'object', properties, ...rest })

/** Serves one route. `ask` gives what its handler got and what was dropped, or the refusal. */
async function serve(app, route, options = {}) {
  const dropped = []
  const onUnpermitted = (issues) => dropped.push(...issues.map(({ path }) => path.join('.')))
  await app.register(strongParams, {
    onUndeclaredRoute: 'deny',
    routeSchemas: true,
    onUnpermitted,
    ...options,
  })
  app.route({
    method: 'POST',
    url: '/',
    handler: async ({ body, query }) => body ?? query,
    ...route,
  })
  await app.ready()
  const origin = await listen(app.routing)
  async function ask(url, init) {
    const { status, body } = await send(origin + url, init)
    return status === 200 ? [body, dropped.splice(0)] : `${status} ${body.detail ?? body.message}`
  }
  return Object.assign(ask, { origin })
}

describe.each(FASTIFY)('readOnly under routeSchemas on $name', ({ fastify }) => {
  test('a key is removed and reported, however its schema says so, and is not in the table', async () => {
    const body = object(
      {
        id: readOnly,
        name: { ...string, readOnly: false },
        owner: { $ref: 'owner' },
        seen: { anyOf: [readOnly, { type: 'null' }] },
        pets: { type: 'array', items: object({ id: { allOf: [readOnly] }, name: string }) },
      },
      { additionalProperties: false },
    )
    const app = fastify().addSchema({ $id: 'owner', ...object({ name: string }), readOnly: true })
    const ask = await serve(app, { schema: { body } })
    const sent = { id: '1', name: 'a', owner: {}, seen: 'x', pets: [{ id: '2', name: 'b' }] }
    expect(await ask('/', json(sent))).toEqual([
      { name: 'a', pets: [{ name: 'b' }] },
      ['id', 'owner', 'seen', 'pets.0.id'],
    ])
    expect(listRoutes(app)[0].permits).toEqual(['name', 'pets[][name]'])
  })

  test('an open object, `required` or a second schema does not let it through', async () => {
    const rest = { required: ['id'], additionalProperties: true }
    const body = { type: 'object', allOf: [object({ id: string }, rest), object({ id: readOnly })] }
    const ask = await serve(fastify(), { schema: { body } })
    expect(await ask('/', json({ id: '1', other: 1 }))).toEqual([{ other: 1 }, ['id']])
  })

  test('its default stands, and is not blamed on the client', async () => {
    const schema = { body: object({ state: { ...readOnly, default: 'new' } }) }
    const ask = await serve(fastify(), { schema })
    expect(await ask('/', json({}))).toEqual([{ state: 'new' }, []])
    expect(await ask('/', json({ state: 'paid' }))).toEqual([{ state: 'new' }, ['state']])
    const strict = await serve(fastify(), { schema }, { onUnpermitted: 'raise' })
    expect(await strict('/', json({ state: 'paid' }))).toMatch(/^400 .*state/)
  })

  test('a query may search by such a key', async () => {
    const ask = await serve(fastify(), {
      method: 'DELETE',
      schema: { querystring: object({ id: readOnly }) },
    })
    expect(await ask('/?id=1', { method: 'DELETE' })).toEqual([{ id: '1' }, []])
  })

  test("Zod's readonly() stays writable, in a type provider and as JSON Schema", async () => {
    const tags = z.array(z.string()).readonly()
    const user = z.object({ tags, more: tags })
    const sent = { tags: ['a'], more: ['b'] }
    const provided = await serve(fastify().setValidatorCompiler(zodCompiler), {
      schema: { body: user },
    })
    expect(await provided('/', json(sent))).toEqual([sent, []])

    const written = (reused) => z.toJSONSchema(user, { target: 'draft-7', reused })
    const body = object({ id: readOnly, user: written('inline') })
    const mixed = await serve(fastify(), { schema: { body } })
    expect(await mixed('/', json({ id: '1', user: sent }))).toEqual([{ user: sent }, ['id']])
    const whole = await serve(fastify(), { schema: { body: written('ref') } })
    expect(await whole('/', json(sent))).toEqual([sent, []])
  })
})

describe.each(FASTIFY)(
  'names with brackets under routeSchemas on $name',
  ({ name, fastify, formbody }) => {
    const DELETE = { method: 'DELETE' }
    const deleting = (querystring, rest?) => ({ ...DELETE, schema: { querystring }, ...rest })
    const valibotCompiler =
      ({ schema }) =>
      (data) => ({ value: v.parse(schema, data) })

    test.each([
      ['a JSON Schema', object({ ids })],
      ['one that Ajv strips by', object({ ids }, { additionalProperties: false })],
      ['an open one', object({ ids }, { additionalProperties: true })],
      ['a branch', { type: 'object', anyOf: [object({ ids })] }],
      ['Zod', z.object({ ids: z.array(z.coerce.number()).optional() }), zodCompiler],
      [
        'Valibot',
        v.object({ ids: v.optional(v.array(v.pipe(v.string(), v.toNumber()))) }),
        valibotCompiler,
      ],
    ])("axios's list is read by %s", async (_, schema, validatorCompiler = undefined) => {
      const { origin } = await serve(fastify(), deleting(schema, { validatorCompiler }))
      for (const list of [[1, 2], [1]]) {
        const { data } = await axios.delete(origin, { params: { ids: list }, proxy: false })
        expect(data).toEqual({ ids: list })
      }
    })

    test('it joins repeats, is validated, and is read in a form too', async () => {
      const ask = await serve(fastify(), deleting(object({ ids })))
      expect(await ask('/?ids=1&ids[]=2&other[]=3', DELETE)).toEqual([{ ids: [1, 2] }, ['other[]']])
      expect(await ask('/?ids[]=x', DELETE)).toMatch(/^400 querystring\/ids/)
      const posted = await serve(fastify().register(formbody), {
        schema: { body: object({ ids }) },
      })
      expect(await posted('/', form('ids[]=1&ids[]=2'))).toEqual([{ ids: [1, 2] }, []])
      expect(await posted('/', json({ 'ids[]': [1] }))).toEqual([{}, ['ids[]']])
    })

    test('other brackets after a named key are refused, unless the parser nests them', async () => {
      const route = () => deleting(object({ ids, where: object({ owner: string }) }))
      const ask = await serve(fastify(), route())
      expect(await ask('/?ids[0]=1', DELETE)).toMatch(/^400 ids\[0\] has brackets/)
      expect(await ask('/?where[owner]=me', DELETE)).toMatch(/^400 where\[owner\] has brackets/)
      const parser = { querystringParser: (text) => qs.parse(text) }
      const nesting = await serve(
        fastify(name === 'Fastify 4' ? parser : { routerOptions: parser }),
        route(),
      )
      expect(await nesting('/?where[owner]=me', DELETE)).toEqual([{ where: { owner: 'me' } }, []])
    })

    test('other brackets stay in a name that additionalProperties keeps', async () => {
      const schema = object({ n: string, ids }, { additionalProperties: true })
      const ask = await serve(fastify(), deleting(schema))
      expect(await ask('/?n[gt]=1&ids[]=2', DELETE)).toEqual([{ 'n[gt]': '1', ids: [2] }, []])
    })

    test('a name that the schema spells with brackets stays as it is', async () => {
      const patternProperties = { '^sort\\[': string }
      const schema = object({ ids: string, 'ids[]': ids, sort: string }, { patternProperties })
      const ask = await serve(fastify(), deleting(schema))
      expect(await ask('/?ids[]=1&sort[by]=a', DELETE)).toEqual([
        { 'ids[]': [1], 'sort[by]': 'a' },
        [],
      ])
    })
  },
)

describe.each([
  ['4.29.0', require('fastify4290'), true],
  ['5.2', require('fastify52'), true],
  ...FASTIFY.map(({ name, fastify }) => [name.at(-1), fastify, false]),
])('a content type in another spelling on Fastify %s', (_, fastify, isAffected) => {
  const schema = () => ({
    body: { content: { 'application/json': { schema: object({ age: { type: 'integer' } }) } } },
  })
  const invalid = (type) => typed(type, '{"age":"old"}')

  test.each(['Application/JSON', 'application/json ; charset=utf-8'])(
    '%s never gets past the validation',
    async (type) => {
      const ask = await serve(fastify(), { schema: schema() })
      expect(await ask('/', invalid(type))).toMatch(
        isAffected
          ? "415 the body's content type must be spelled application/json"
          : /^400 body\/age/,
      )
    },
  )

  test('the usual spelling is validated', async () => {
    const ask = await serve(fastify(), { schema: schema() })
    const type = 'application/json; charset=UTF-8'
    expect(await ask('/', invalid(type))).toMatch(/^400 body\/age/)
    expect(await ask('/', typed(type, '{"age":1,"admin":1}'))).toEqual([{ age: 1 }, ['admin']])
  })
})
