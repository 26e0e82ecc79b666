import fc from 'fast-check'
import qs from 'qs'
import { seed } from '../../core/test/support/seed'
import { FRAMEWORKS, serve } from './support/frameworks'
import { form, json } from './support/loopback'
import { holderOf, runDeclaration } from './support/parts'

// A body is modelled as a map from these paths to their values.
const PATHS = ['a', 'b', 'c', 'user.a', 'user.b']
const RUNS = Number(process.env.PROPERTY_RUNS ?? 150)

const path = fc.constantFrom(...PATHS)
const step = fc.oneof(
  fc.record({ is: fc.constantFrom('permit', 'permit.body', 'dry run'), paths: fc.subarray(PATHS) }),
  fc.record({ is: fc.constantFrom('set', 'delete'), path }),
  fc.record({ is: fc.constantFrom('spread', 'clone', 'read', 'parse') }),
)
const scenario = fc.record({
  sent: fc.subarray(PATHS, { minLength: 1 }),
  encoding: fc.constantFrom('json', 'form'),
  parsesFirst: fc.integer({ min: 0, max: 3 }).map(Boolean),
  steps: fc.array(step, { maxLength: 8, size: 'max' }),
})

const nest = (entries) =>
  JSON.parse(JSON.stringify(qs.parse(Object.fromEntries(entries), { allowDots: true })))
const flatten = (data) => qs.parse(qs.stringify(data ?? {}, { allowDots: true }))
const filtersOf = (paths) => [
  ...paths.filter((name) => !name.includes('.')),
  { user: ['other', ...paths.flatMap((name) => name.split('.').slice(1))] },
]

/** What the rules promise, with no knowledge of how the library keeps them. */
function model({ sent, parsesFirst, steps }) {
  const fromClient = () => new Map(sent.map((name) => [name, `client ${name}`]))
  let isParsed = parsesFirst
  let known = isParsed ? fromClient() : new Map()
  let visible = new Map(known)
  let withheld = new Map()
  const dropped = []
  for (const [at, { is, path, paths }] of steps.entries()) {
    if (is === 'parse' && !isParsed) [isParsed, known, visible] = [true, fromClient(), fromClient()]
    if (is === 'set') for (const map of [known, visible]) map.set(path, `app ${at}`)
    if (is === 'delete' && visible.delete(path)) {
      // Deleting a key that the latest declaration did not give only takes back the app's own value.
      if (withheld.has(path)) known.set(path, withheld.get(path))
      else known.delete(path)
    }
    if (is.startsWith('permit')) {
      if (!isParsed) return { status: 415 }
      visible = new Map([...known].filter(([name]) => paths.includes(name)))
      withheld = new Map([...known].filter(([name]) => !paths.includes(name)))
      dropped.push(...withheld.keys())
    }
  }
  if (!isParsed) return { status: 415 }
  return {
    status: 200,
    body: Object.fromEntries(visible),
    parameters: Object.fromEntries(known),
    dropped: dropped.sort(),
  }
}

describe.each(FRAMEWORKS)('any order of declarations, parsers and edits on $name', (framework) => {
  const { permit } = framework

  async function parse(request) {
    const message = request.raw ?? request.req ?? request
    if (message.readableEnded) return
    const text = Buffer.concat(await message.toArray()).toString()
    holderOf(request).body = text.startsWith('{') ? JSON.parse(text) : qs.parse(text)
  }

  const run = (declaration, request) => runDeclaration(framework, declaration, request)

  function take({ is, path, paths }, at, request) {
    const holder = holderOf(request)
    if (is === 'parse') return parse(request)
    if (is === 'read') return request.parameters.keys()
    if (is === 'permit') return run(permit(...filtersOf(paths)), request)
    if (is === 'permit.body') return run(permit.body(...filtersOf(paths)), request)
    if (is === 'dry run')
      return run(
        permit
          .body(...filtersOf(paths))
          .with({ onUnpermitted: () => {} })
          .dryRun(),
        request,
      )
    holder.body ??= {}
    if (is === 'spread') holder.body = { ...holder.body }
    if (is === 'clone') holder.body = JSON.parse(JSON.stringify(holder.body))
    const [key, inner] = path?.split('.') ?? []
    if (is === 'set' && inner) holder.body.user ??= {}
    const parent = inner ? holder.body.user : holder.body
    if (is === 'set') parent[inner ?? key] = `app ${at}`
    if (is === 'delete') delete parent?.[inner ?? key]
  }

  test("keeps the app's edits, lets nothing undeclared appear, and loses nothing unseen", async () => {
    let current = {}
    const ask = await serve(framework, {
      parser: 'none',
      async handler(request) {
        if (current.parsesFirst) await parse(request)
        for (const [at, next] of current.steps.entries()) await take(next, at, request)
        const parameters = request.parameters.permitAll().toObject()
        return { body: flatten(holderOf(request).body), parameters: flatten(parameters) }
      },
    })
    const holds = fc.asyncProperty(scenario, async (drawn) => {
      current = drawn
      const data = nest(drawn.sent.map((name) => [name, `client ${name}`]))
      const { status, value, dropped } = await ask(
        '/',
        drawn.encoding === 'json' ? json(data) : form(qs.stringify(data)),
      )
      expect(status === 200 ? { status, ...value, dropped: dropped.sort() } : { status }).toEqual(
        model(drawn),
      )
    })
    await fc.assert(holds, { numRuns: RUNS, seed })
  })
})
