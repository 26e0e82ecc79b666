import fc from 'fast-check'
import { either, list, nullable, UploadedFile } from 'strong-parameters'
import { seed } from '../../../core/test/support/seed'
import { EXPRESS, FRAMEWORKS } from '../support/frameworks'
import { form, json, multipart } from '../support/loopback'
import { native, serveRoutes } from '../support/route-apps'

const AWKWARD = [
  '',
  ' ',
  '0',
  '1',
  '-1',
  'a',
  'b',
  'a b',
  'a.b',
  'a-b',
  "it's",
  '"',
  '\\',
  '\n',
  '\u2028',
  '`',
  '*/',
  '}))',
  'é',
  '😀',
  'class',
  'constructor',
  'toString',
  'length',
  'then',
  '_json',
]
const key = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary', maxLength: 3 }))

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1.5, 'x', '', true, null),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(key, tie('value'), { maxKeys: 3 }),
  ),
}))
const name = fc
  .tuple(key, fc.array(fc.oneof(fc.constant(''), key), { maxLength: 2 }))
  .map(([root, steps]) => root + steps.map((step) => `[${step}]`).join(''))
const text = fc
  .array(fc.tuple(name, fc.constantFrom('', 'x', '1')), { minLength: 1, maxLength: 4 })
  .map((pairs) => String(new URLSearchParams(pairs)))

const request = fc.oneof(
  fc
    .oneof(fc.dictionary(key, value, { minKeys: 1, maxKeys: 4 }), fc.array(value, { maxLength: 3 }))
    .map((sent) => ['', json(sent)]),
  text.map((sent) => ['', form(sent)]),
  text.map((sent) => [`?${sent}`, { method: 'POST' }]),
)

const RUNS = Number(process.env.PROPERTY_RUNS ?? 60)

function pasted(line, permit) {
  const code = line.slice(line.indexOf('This would fit: ') + 'This would fit: '.length)
  const names = { permit, list, nullable, either, UploadedFile }
  return new Function(...Object.keys(names), `return ${code}`)(...Object.values(names))
}

describe.each(FRAMEWORKS)('a suggestion on $name', (framework) => {
  test('pasted as printed, accepts the request that caused it and drops nothing', async () => {
    let declaration: (...args: unknown[]) => unknown
    let checked = 0
    const latest = native((request, reply, next) => declaration(request, reply, next))
    // A route remembers its keys, so each request gets a new one.
    const fresh = Array.from({ length: RUNS }, (_, at) => ({ path: `/${at}` }))
    const logging = await serveRoutes(framework, 'log', { routes: [...fresh] })
    const options = { onUnpermitted: 'raise' }
    const declared = await serveRoutes(framework, 'ignore', { options, steps: [latest] })
    const property = fc.asyncProperty(request, async ([query, init]) => {
      await logging(fresh.shift().path + query, init)
      for (const line of logging.lines.splice(0)) {
        expect(line).not.toMatch(/[\n\r\u2028\u2029]/)
        expect(line).not.toContain('The app added')
        declaration = pasted(line, framework.permit)
        expect([line, await declared(`/${query}`, init)]).toMatchObject([line, { status: 200 }])
        checked++
      }
    })
    await fc.assert(property, { numRuns: RUNS, seed, endOnFailure: true })
    expect(checked).toBeGreaterThan(RUNS / 2)
  })
})

test.each(EXPRESS)('a suggestion on $name takes the files of its request', async (framework) => {
  const parser = native(require('multer')().any())
  const sent = () =>
    multipart([
      ['user[name]', 'Ada'],
      ['user[pic]', new Blob(['x'])],
    ])
  const logging = await serveRoutes(framework, 'log', { steps: [parser] })
  await logging('/', sent())
  const steps = [parser, pasted(logging.lines[0], framework.permit)]
  const handler = ({ body }) => [body.user.name, body.user.pic.size]
  const declared = await serveRoutes(framework, 'raise', { steps, handler })
  expect((await declared('/', sent())).body).toEqual(['Ada', 1])
})
