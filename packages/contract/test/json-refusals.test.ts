import { bodyParser } from '@koa/bodyparser'
import { koaBody } from 'koa-body'
import { EXPRESS, FASTIFY, KOA, serve } from './support/frameworks'
import { typed } from './support/loopback'

const STRICT_PARSERS = [
  ...[...EXPRESS, ...FASTIFY].map((framework) => ({ framework, parser: 'json' })),
  ...KOA.flatMap((framework) =>
    [bodyParser, koaBody].map((make) => ({ framework, parser: 'none', uploads: make() })),
  ),
]

async function answer({ framework, ...app }, text) {
  const steps = [framework.permit.body('a')]
  const ask = await serve(framework, { options: { parserErrors: true }, steps, ...app })
  const { status, body } = await ask('/', typed('application/json', text))
  return `${status} ${body.detail}`
}

describe.each(STRICT_PARSERS)('parserErrors on $framework.name (%#)', (setup) => {
  test.each([
    ['null', 'null'],
    [' 12', 'a number'],
    ['"secret"', 'a string'],
  ])('says that %s is JSON, but no object or list', async (text, kind) => {
    expect(await answer(setup, text)).toBe(
      `400 the JSON body must be an object or a list, but got ${kind}`,
    )
  })

  test('says that other text is not JSON', async () => {
    expect(await answer(setup, 'secret')).toBe('400 the body is not valid JSON')
  })
})

test.each(FASTIFY)('parserErrors on $name says that a JSON body is empty', async (framework) => {
  expect(await answer({ framework }, '')).toBe('400 the JSON body is empty')
})

// Express takes such a key, and Fastify 5 gives the same error as for broken JSON.
test.each([...KOA, FASTIFY[0]])('parserErrors on $name names an unsafe key', async (framework) => {
  expect(await answer({ framework, parser: 'json' }, '{"__proto__":{}}')).toBe(
    '400 the JSON body has an unsafe key, such as __proto__',
  )
})
