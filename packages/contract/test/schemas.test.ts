import { z } from 'zod'
import { FRAMEWORKS, serve } from './support/frameworks'
import { form, json } from './support/loopback'
import { partsOf } from './support/parts'

describe.each(FRAMEWORKS)('a schema on $name', (framework) => {
  const { permit } = framework
  const route = (declaration, app = {}) => serve(framework, { steps: [declaration], ...app })

  test.each([
    ['permit', (fields) => permit(fields)],
    ['permit.query', (fields) => permit.query(z.object(fields))],
  ])('answers 400 to a query that makes Zod throw inside, under %s', async (_, declare) => {
    const ask = await route(declare({ x: z.string().min(1) }))
    const reply = await ask('/?x[length][toString]=1')
    expect([reply.status, reply.errors?.[0]]).toEqual([400, 'invalid x'])
  })

  test('that throws by itself gives a 500, with the real cause', async () => {
    const bug = new Error('down')
    const declaration = permit({
      x: z.string().refine(() => {
        throw bug
      }),
    })
    expect((await (await route(declaration))('/?x=a')).status).toBe(500)
    const onError = jest.fn()
    await (await route(declaration, { onError }))('/?x=a')
    expect(onError.mock.calls.map(([error]) => error.cause)).toEqual([bug])
  })

  test('answers 400 to more wrong items than Zod can pass up the stack', async () => {
    const row = z.object({
      a: z.string(),
      b: z.string(),
      c: z.string(),
      d: z.string(),
      e: z.string(),
    })
    const ask = await route(permit({ x: z.array(z.array(row)) }))
    const reply = await ask('/', json({ x: [Array(30_000).fill({})] }))
    expect([reply.status, reply.errors?.length]).toEqual([400, 100])
  })

  test('reads a form with a CSRF token though it is strict', async () => {
    const user = z.strictObject({ age: z.number(), tags: z.array(z.string()) })
    const ask = await route(permit.body(user), { handler: partsOf })
    const reply = await ask('/', form('_csrf=token&age=36&tags=a'))
    expect([reply.value.body, reply.dropped]).toEqual([{ age: 36, tags: ['a'] }, []])
  })

  test('drops an unnamed key of invalid UTF-8, and refuses a named one', async () => {
    const search = permit.query(z.object({ page: z.number(), q: z.string().optional() }))
    const ask = await route(search, { handler: partsOf })
    const reply = await ask('/?page=1&utm=caf%E9')
    expect([reply.value.query, reply.dropped]).toEqual([{ page: 1 }, ['utm']])
    expect((await ask('/?page=1&q=caf%E9')).errors).toEqual(['malformed q'])
  })
})
