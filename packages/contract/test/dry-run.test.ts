import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { Integer, required } from 'strong-parameters'
import { z } from 'zod'
import { FRAMEWORKS, serve } from './support/frameworks'
import { afterThisTest, json, typed } from './support/loopback'
import { partsOf } from './support/parts'

const short = (issues) =>
  issues.map(({ source, code, path }) => `${source}: ${code} ${path}`.trim())
const fail = () => {
  throw new Error('broken')
}

describe.each(FRAMEWORKS)('a dry run on $name', (framework) => {
  const { permit } = framework
  const trial = permit
    .query({ page: Integer })
    .body({ name: required(String) })
    .dryRun()

  async function logged(declaration, onUnpermitted, url, init) {
    const lines = []
    const options = { onUnpermitted, logger: { warn: (line) => lines.push(line) } }
    const reply = await (await serve(framework, { options, steps: [declaration] }))(url, init)
    expect(reply.status).toBe(200)
    return lines.map((line) => line.replace('. Context: method: "POST", route: "/"', ''))
  }

  test('changes and refuses nothing, and tells the callback and the channel', async () => {
    const [onUnpermitted, listener] = [jest.fn(), jest.fn()]
    subscribe('strong-parameters:unpermitted', listener)
    afterThisTest(() => unsubscribe('strong-parameters:unpermitted', listener))
    const handler = (request) => [partsOf(request), request.permitted]
    const ask = await serve(framework, { options: { onUnpermitted }, steps: [trial], handler })
    const reply = await ask('/?page=x', json({ admin: true }))
    expect(reply.value).toEqual([
      { params: {}, query: { page: 'x' }, body: { admin: true } },
      undefined,
    ])
    const [[issues, context]] = onUnpermitted.mock.calls
    expect(short(issues)).toEqual([
      'query: invalid page',
      'body: missing name',
      'body: unpermitted admin',
    ])
    expect(context).toEqual({ method: 'POST', route: '/', dryRun: true })
    expect(listener.mock.calls.map(([event]) => event)).toEqual([{ issues, context }])
  })

  test.each([
    ['ignore', 'Dry run would refuse: name is required; and would drop: "admin" in the body'],
    ['raise', 'Dry run would refuse: name is required, admin is not permitted'],
  ])("writes one line under '%s'", async (mode, line) => {
    expect(await logged(trial, mode, '/', json({ admin: true }))).toEqual([line])
  })

  test('is silent about a request that fits', async () => {
    expect(await logged(trial, 'log', '/?page=1', json({ name: 'Ada' }))).toEqual([])
  })

  test('tells of an unreadable part, and still of the others', async () => {
    expect(await logged(trial, 'log', '/?x=1', typed('text/plain', 'a'))).toEqual([
      `Dry run would refuse: this request's text/plain body was read as text, and the route takes only JSON or a form; and would drop: "x" in the query`,
    ])
  })

  test("awaits a schema, and keeps the schema's message out of the log", async () => {
    const name = z.string().refine(async () => false, { error: ({ input }) => `${input} is taken` })
    const lines = await logged(permit.body({ name }).dryRun(), 'log', '/', json({ name: 'Ada' }))
    expect(lines).toEqual([expect.stringMatching(/^Dry run would refuse: name /)])
    expect(lines[0]).not.toContain('Ada')
  })

  test.each([
    ['a function that chooses filters', permit.body(fail), 'log'],
    ['an async one', permit.body(async () => fail()), 'log'],
    ['the callback', permit.body(), fail],
  ])('only logs the failure of %s', async (_, declaration, mode) => {
    expect(await logged(declaration.dryRun(), mode, '/', json({ a: 1 }))).toEqual([
      'Dry run would fail with "broken"',
    ])
  })

  test('survives a logger that throws', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation()
    afterThisTest(() => warn.mockRestore())
    const steps = [trial.with({ onUnpermitted: 'log', logger: { warn: fail } })]
    expect((await (await serve(framework, { steps }))('/', json({}))).status).toBe(200)
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('name is required'))
  })

  test('has no result', () => {
    expect(() => trial.from({})).toThrow('A dry run has no result')
  })
})
