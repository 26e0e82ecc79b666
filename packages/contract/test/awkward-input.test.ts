import { once } from 'node:events'
import { get } from 'node:http'
import { list } from 'strong-parameters'
import { FORM_SETUPS, FRAMEWORKS, serve } from './support/frameworks'
import { form, json, multipart, typed } from './support/loopback'
import { UPLOADERS } from './support/uploaders'

const DEEP_LIST = '['.repeat(20_000) + ']'.repeat(20_000)
const POLLUTING = [
  '__proto__[polluted]=1',
  'a[__proto__][polluted]=1',
  'a[constructor][prototype][polluted]=1',
  'a[][__proto__][polluted]=1',
  'constructor[prototype][polluted]=1',
]

function expectNoHarm(reply) {
  expect([200, 400]).toContain(reply.status)
  expect(JSON.stringify([reply.value, reply.requestBody])).not.toMatch('polluted')
  expect({}.polluted).toBeUndefined()
}

describe.each(FRAMEWORKS)('on $name', (framework) => {
  const { permit } = framework

  test('20,000 levels of JSON are a 400 where they are walked, and dropped where not', async () => {
    const ask = await serve(framework, { steps: [permit({ a: {} })] })
    const post = (url, text) => ask(url, typed('application/json', text))
    expect((await post('/', `{"a":{"b":${DEEP_LIST}}}`)).body.detail).toMatch('limits.depth')
    expect((await post('/', `{"b":${DEEP_LIST}}`)).dropped).toEqual(['b'])
    expect((await post('/?b=1', `{"b":${DEEP_LIST}}`)).body.detail).toMatch('limits.depth')
  })

  test('2,000 levels in a query are a 400', async () => {
    const ask = await serve(framework, { steps: [permit('q')] })
    expect((await ask(`/?a${'[b]'.repeat(2000)}=1`)).body.detail).toMatch('limits.depth')
  })

  test('a fragment is no part of the query', async () => {
    const ask = await serve(framework, { steps: [permit('q')] })
    // fetch would strip the fragment.
    const request = () => once(get(ask.origin, { path: '/?q=1#&admin=1' }), 'response')
    const reply = await ask.observe(async () => void (await request()))
    expect([reply.value, reply.dropped]).toEqual([{ q: '1' }, []])
  })

  test('a raw form past 10,000 pairs is a 400', async () => {
    const ask = await serve(framework, { parser: 'raw', steps: [permit({ a: list() })] })
    expect((await ask('/', form('a=1&'.repeat(10_000)))).value.a).toHaveLength(10_000)
    expect((await ask('/', form('a=1&'.repeat(10_001)))).body.detail).toMatch('limits.pairs')
  })

  test('a list that a middleware put inside itself is a 400', async () => {
    const tie = (request) => {
      const { a } = framework.bodyOf(request)
      a.push(a)
    }
    const ask = await serve(framework, { steps: [tie, permit({ a: [] })] })
    expect((await ask('/', form('a=1&a=2'))).body.detail).toMatch('limits.depth')
  })

  test.each([
    ['JSON', json({ a: { b: 1 } })],
    ['form', form('a[b]=1')],
  ])('a cycle that a middleware put in a %s body is a 400', async (_, init) => {
    const tie = (request) => {
      const body = framework.bodyOf(request)
      body.a = { left: body, right: [body] }
    }
    const ask = await serve(framework, { steps: [tie, permit({ a: {} })] })
    expect((await ask('/', init)).body.detail).toMatch('limits.depth')
  })

  test('keys named like members of Object.prototype are ordinary keys', async () => {
    const ask = await serve(framework, { steps: [permit('toString', 'constructor', 'valueOf')] })
    const reply = await ask('/?toString=1&hasOwnProperty=2', json({ constructor: 'x' }))
    expect(Object.entries(reply.value)).toEqual([
      ['toString', '1'],
      ['constructor', 'x'],
    ])
    expect(reply.dropped).toEqual(['hasOwnProperty'])
  })

  test('unsafe keys in a query are dropped and reported', async () => {
    const ask = await serve(framework, { steps: [permit({ a: {} })] })
    const reply = await ask(`/?${POLLUTING.slice(0, 3).join('&')}`)
    expectNoHarm(reply)
    expect(reply.dropped).toEqual(['a.__proto__', 'a.constructor', '__proto__'])
  })

  test('unsafe keys in JSON get nowhere, wrapped or not', async () => {
    for (const wrap of [false, 'user']) {
      const steps = [permit({ a: {}, user: {} })]
      const ask = await serve(framework, { options: { wrap }, steps })
      const text = '{"__proto__":{"polluted":1},"a":{"constructor":{"prototype":{"polluted":1}}}}'
      expectNoHarm(await ask('/', typed('application/json', text)))
    }
  })
})

describe.each(FORM_SETUPS)('on $framework.name, $parser', ({ framework, parser }) => {
  test('unsafe keys in a form get nowhere', async () => {
    const ask = await serve(framework, { parser, steps: [framework.permit({ a: {} })] })
    for (const text of POLLUTING) expectNoHarm(await ask('/', form(text)))
  })

  test('20,000 levels in a form are a 400', async () => {
    const ask = await serve(framework, { parser, steps: [framework.permit('q')] })
    expect((await ask('/', form(`a${'[]'.repeat(20_000)}=1`))).status).toBe(400)
  })
})

describe.each(UPLOADERS)('on $name', ({ framework, uploads }) => {
  const route = () => serve(framework, { uploads: uploads(), steps: [framework.permit({ a: {} })] })

  test('unsafe keys in multipart get nowhere', async () => {
    const ask = await route()
    for (const text of POLLUTING) expectNoHarm(await ask('/', multipart(new URLSearchParams(text))))
  })

  test('a cycle that a middleware put in a multipart body is a 400', async () => {
    const tie = (request) => {
      const body = framework.bodyOf(request)
      body.a = { left: body, right: [body] }
    }
    const steps = [tie, framework.permit({ a: {} })]
    const ask = await serve(framework, { uploads: uploads(), steps })
    expect((await ask('/', multipart([['b', '1']]))).body.detail).toMatch('limits.depth')
  })

  test('2,000 levels in a field name are a 400', async () => {
    const ask = await route()
    const reply = await ask('/', multipart([[`a${'[b]'.repeat(2000)}`, '1']]))
    expect(reply.body.detail).toMatch('limits.depth')
  })
})
