import Ajv from 'ajv'
import fc from 'fast-check'
import { strongParams } from 'strong-parameters-fastify'
import { seed } from '../../../core/test/support/seed'
import { FASTIFY } from '../support/frameworks'
import { json, listen, send } from '../support/loopback'

const RUNS = Number(process.env.PROPERTY_RUNS ?? 25)
const KEYS = ['a', 'b', 'c', 'xa', 'xb']
const key = fc.constantFrom(...KEYS)
const some = (item, maxLength) => fc.array(item, { minLength: 1, maxLength })

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1, 2, '1', 'abc', null),
    tie('object'),
    tie('object'),
    tie('list'),
  ),
  object: fc.dictionary(key, tie('value'), { noNullPrototype: true }),
  list: fc.array(tie('value'), { maxLength: 2 }),
}))
const body = fc.dictionary(key, value, { minKeys: 1, noNullPrototype: true })

const scalarSchema = fc.constantFrom(
  true,
  {},
  { type: 'number' },
  { const: 1 },
  { enum: ['1', 'abc'] },
  { maxLength: 1 },
  { not: { const: 2 } },
  { type: 'string', format: 'json-pointer' },
)

/** A schema for a key's value, or with `isBranch` for the same object as its parent. */
function schemaOf(depth, references, isBranch = false): fc.Arbitrary<unknown> {
  if (depth === 0)
    return isBranch ? fc.record({ required: fc.uniqueArray(key, { maxLength: 1 }) }) : scalarSchema
  const child = fc.oneof(
    scalarSchema,
    schemaOf(depth - 1, references),
    fc.constantFrom(...references).map(($ref) => ({ $ref })),
  )
  const branch = schemaOf(depth - 1, references, true)
  const keywords = fc.oneof(
    {
      weight: 5,
      arbitrary: fc.record({
        properties: fc.dictionary(key, child, { maxKeys: 3, noNullPrototype: true }),
      }),
    },
    fc.record({
      patternProperties: fc.dictionary(fc.constantFrom('^x', 'a$'), child, {
        noNullPrototype: true,
      }),
    }),
    fc.record({ required: fc.uniqueArray(key, { maxLength: 1 }) }),
    fc.record({ additionalProperties: fc.oneof(fc.boolean(), child) }),
    fc.record({ items: fc.oneof(child, some(child, 2)) }),
    fc.record({ maxProperties: fc.integer({ min: 1, max: 4 }) }),
    fc.record({ allOf: some(branch, 2) }),
    { weight: 3, arbitrary: fc.record({ anyOf: some(branch, 3) }) },
    fc.record({ oneOf: some(branch, 2) }),
    {
      weight: 2,
      arbitrary: fc
        .tuple(branch, branch, branch)
        .map((three) =>
          Object.fromEntries(['if', 'then', 'else'].map((name, at) => [name, three[at]])),
        ),
    },
  )
  // Every type is spelled out, so that `properties` implies nothing.
  const type = fc.constantFrom(
    'object',
    ['object', 'array', 'string', 'number', 'null'],
    ['object', 'array', 'string', 'number', 'null'],
  )
  return fc.tuple(type, some(keywords, 3)).map(([type, all]) => Object.assign({ type }, ...all))
}

const documents = fc
  .record({
    root: schemaOf(3, ['root#', 'shared#', 'root#/definitions/local']),
    local: schemaOf(2, ['shared#']),
    shared: schemaOf(2, ['shared#']),
  })
  .map(({ root, local, shared }) =>
    JSON.parse(
      JSON.stringify({
        root: { ...(root as object), $id: 'root', definitions: { local } },
        shared: { ...(shared as object), $id: 'shared' },
      }),
    ),
  )

/** The rule, written plainly, with an Ajv that changes nothing to say which branches match. */
function modelOf({ root, shared }) {
  const ajv = new Ajv({
    strict: false,
    formats: { 'json-pointer': /^(\/.*)?$/ },
    schemas: [root, shared],
  })
  const targets = {
    'root#': root,
    'shared#': shared,
    'root#/definitions/local': root.definitions.local,
  }
  const applying = (schema, data) => {
    if (schema === undefined || typeof schema === 'boolean') return []
    const matches = (branch) => ajv.validate(branch, data)
    const inner = [
      targets[schema.$ref],
      ...(schema.allOf ?? []),
      ...[...(schema.anyOf ?? []), ...(schema.oneOf ?? [])].filter(matches),
    ]
    if (schema.if) inner.push(...(matches(schema.if) ? [schema.if, schema.then] : [schema.else]))
    return [schema, ...inner.flatMap((each) => applying(each, data))]
  }
  const naming = ({ properties = {}, patternProperties = {} }, name) => [
    ...(name in properties ? [properties[name]] : []),
    ...Object.keys(patternProperties)
      .filter((pattern) => new RegExp(pattern).test(name))
      .map((pattern) => patternProperties[pattern]),
  ]
  const keep = (schemas, data, path, dropped) => {
    if (typeof data !== 'object' || data === null) return data
    const all = schemas.flatMap((schema) => applying(schema, data))
    if (Array.isArray(data)) {
      return data.map((item, at) =>
        keep(
          all.map(({ items }) => (Array.isArray(items) ? items[at] : items)),
          item,
          [...path, at],
          dropped,
        ),
      )
    }
    const isOpen =
      all.some((schema) => schema.additionalProperties) ||
      !all.some(
        (schema) =>
          schema.properties || schema.patternProperties || schema.additionalProperties === false,
      )
    const kept = {}
    for (const [name, held] of Object.entries(data)) {
      const isNamed = all.some(
        (schema) => naming(schema, name).length > 0 || schema.required?.includes(name),
      )
      const below = all.flatMap((schema) =>
        naming(schema, name).length > 0 ? naming(schema, name) : [schema.additionalProperties],
      )
      if (isNamed || isOpen) kept[name] = keep(below, held, [...path, name], dropped)
      else dropped.push([...path, name])
    }
    return kept
  }
  return (data) => {
    const dropped = []
    return ajv.validate('root', data)
      ? { body: keep([root], data, [], dropped), dropped }
      : undefined
  }
}

async function appFor(fastify, { root, shared }, customOptions) {
  const app = fastify({ ajv: { customOptions: { strict: false, ...customOptions } } })
  let dropped: unknown[] = []
  let validated: unknown
  const onUnpermitted = (issues) => dropped.push(...issues.map(({ path }) => path))
  await app.register(strongParams, { routeSchemas: true, onUnpermitted })
  app.addSchema(shared).addSchema(root)
  app.addHook('preHandler', async (request) => {
    dropped = []
    validated = structuredClone(request.body)
  })
  app.post('/', { schema: { body: root } }, async (request) => ({
    body: request.body,
    dropped,
    validated,
  }))
  await app.ready()
  const origin = await listen(app.routing)
  return (data) => send(origin, json(data))
}

describe.each(FASTIFY)('routeSchemas on $name, for generated schemas', ({ fastify }) => {
  const cases = fc.tuple(documents, fc.array(body, { minLength: 12, maxLength: 12 }))

  test(
    'removes and reports every key that no applicable schema names, and no other',
    async () => {
      const seen = { accepted: 0, filtered: 0 }
      const property = fc.asyncProperty(cases, async ([schemas, bodies]) => {
        const model = modelOf(schemas)
        const post = await appFor(fastify, schemas, { coerceTypes: false, removeAdditional: false })
        for (const data of bodies) {
          const [reply, expected] = [await post(data), model(data)]
          expect(reply.status).toBe(expected ? 200 : 400)
          if (!expected) continue
          expect(reply.body).toEqual({ ...expected, validated: data })
          seen.accepted++
          if (expected.dropped.length > 0) seen.filtered++
        }
      })
      await fc.assert(property, { numRuns: RUNS, seed })
      expect(seen.filtered).toBeGreaterThan(0)
      expect(seen.accepted).toBeGreaterThan(seen.filtered)
    },
    60_000 + RUNS * 500,
  )

  test(
    'only takes the reported keys out of what Ajv has coerced and stripped',
    async () => {
      const property = fc.asyncProperty(cases, async ([schemas, bodies]) => {
        const post = await appFor(fastify, schemas, {})
        for (const data of bodies) {
          const reply = await post(data)
          if (reply.body.code === 'FST_ERR_VALIDATION') continue
          expect(reply.status).toBe(200)
          const { body, dropped, validated } = reply.body
          for (const path of dropped) {
            delete path.slice(0, -1).reduce((held, step) => held[step], validated)[path.at(-1)]
          }
          expect(body).toEqual(validated)
        }
      })
      await fc.assert(property, { numRuns: RUNS, seed })
    },
    60_000 + RUNS * 500,
  )
})
