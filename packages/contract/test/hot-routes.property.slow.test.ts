import fc from 'fast-check'
import { Integer, list, nullable, record, required, withDefault } from 'strong-parameters'
import { z } from 'zod'
import { CALLS_BEFORE_COMPILING } from '../../core/src/filter/program'
import { seed } from '../../core/test/support/seed'
import { FRAMEWORKS, serve } from './support/frameworks'
import { typed } from './support/loopback'
import { holderOf, runDeclaration } from './support/parts'

const RUNS = Number(process.env.PROPERTY_RUNS ?? 300)

const FIELDS = [
  { name: String },
  { id: Integer },
  { age: required(Number) },
  { plan: withDefault(String, 'free') },
  { email: z.string().trim().optional() },
  { tags: list(String) },
  { home: nullable({ city: String, kind: withDefault(String, 'flat') }) },
  { pets: list({ name: String, toys: list(String) }) },
  { prefs: record(Number) },
]

const orWrong = (usual) =>
  fc.oneof({ weight: 40, arbitrary: usual }, fc.constantFrom(null, 'x', 1.5, [], {}, [{}]))
const text = orWrong(fc.constantFrom('a', ' b', 'c'))
const texts = orWrong(fc.array(text, { maxLength: 5 }))
const some = (fields, requiredKeys = []) =>
  orWrong(fc.record({ ...fields, admin: fc.boolean() }, { requiredKeys }))
const pet = some({ name: text, toys: texts })
const body = some(
  {
    name: text,
    id: fc.constantFrom(7, 8),
    age: orWrong(fc.nat(99)),
    plan: text,
    email: text,
    tags: texts,
    home: some({ city: text, kind: text }),
    pets: fc.oneof(
      { weight: 9, arbitrary: fc.array(pet, { maxLength: 5 }) },
      fc.constant(Array.from({ length: 300 }, (_, at) => ({ name: `Pet ${at}`, admin: true }))),
    ),
    prefs: fc.constant({ size: 2 }),
  },
  ['age'],
)

const EDITS = {
  set: (data) => Object.assign(data, { name: 'app', owner: 1 }),
  remove: (data) => delete data.age && delete data.plan,
  nested: (data) => Object.assign(data.home ?? {}, { city: 'app' }),
  push: (data) => data.tags?.push('app'),
  reverse: (data) => data.pets?.reverse(),
  row: (data) => Object.assign(data.pets?.[0] ?? {}, { name: 'app' }),
  toy: (data) => data.pets?.at(-1)?.toys?.pop(),
  pref: (data) => Object.assign(data.prefs ?? {}, { size: 3 }),
}

const rarely = (usual, ...others) =>
  fc.oneof({ weight: 5, arbitrary: fc.constant(usual) }, fc.constantFrom(...others))

const scenario = fc.record({
  style: fc.constantFrom('permit', 'permit.body'),
  fields: fc.subarray(FIELDS, { minLength: 1 }),
  options: rarely(
    {},
    { onUnpermitted: 'raise' },
    { onUnpermitted: 'ignore' },
    { indifferentKeys: true },
    { wrap: 'home' },
    { text: true },
    { limits: { depth: 2 } },
  ),
  url: fc.constantFrom('/', '/', '/7', '/7', '/?name=query', '/?other=1'),
  type: rarely('application/json', 'application/json; charset=utf-8'),
  body,
  blanksPlan: rarely(false, true),
  edits: fc.array(fc.constantFrom(...Object.keys(EDITS)), { maxLength: 3 }),
})

/** A hint that names a path parameter, and a default for a key that the app has blanked. */
const BESIDE_A_PATH = [{ ID: required(String) }, { plan: withDefault(String, 'free') }].map(
  (field) => [
    {
      style: 'permit',
      fields: [field],
      options: {},
      url: '/7',
      type: 'application/json',
      body: {},
      blanksPlan: true,
      edits: [],
    },
  ],
)

describe.each(FRAMEWORKS)('a declaration that has served many requests on $name', (framework) => {
  async function declare({ style, fields, options }, calls) {
    const make = style === 'permit' ? framework.permit : framework.permit.body
    const declaration = make(...fields)
    const quiet = declaration.with({ onUnpermitted: 'ignore' })
    for (let call = 0; call < calls; call++) {
      await runDeclaration(framework, quiet, { body: { age: 1, ID: 'a' }, headers: {} })
    }
    return declaration.with(options)
  }

  async function start() {
    let current = {}
    const handler = async (request) => {
      if (current.blanksPlan) Object(holderOf(request).body).plan = undefined
      await runDeclaration(framework, current.declaration, request)
      const data = holderOf(request).body
      const given = JSON.stringify(data)
      for (const name of current.edits) EDITS[name](data)
      const parameters = current.reads ? request.parameters.permitAll().toObject() : undefined
      return { given, parameters, permitted: request.permitted }
    }
    const plain = await serve(framework, { handler })
    const withId = await serve(framework, { handler, path: '/:id' })
    return async (drawn, declaration, reads = true) => {
      current = { ...drawn, declaration, reads }
      const ask = drawn.url === '/7' ? withId : plain
      const reply = await ask(drawn.url, typed(drawn.type, JSON.stringify(drawn.body)))
      const { status, body, value, dropped } = reply
      return { status, body, value, dropped }
    }
  }

  test("answers, reports and keeps the app's edits as a new one does", async () => {
    const ask = await start()
    const agrees = fc.asyncProperty(scenario, async (drawn) => {
      const expected = await ask(drawn, await declare(drawn, 0))
      expect(await ask(drawn, await declare(drawn, CALLS_BEFORE_COMPILING))).toStrictEqual(expected)
    })
    await fc.assert(agrees, { numRuns: RUNS, seed, examples: BESIDE_A_PATH })
  })
})
