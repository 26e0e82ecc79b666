import { FRAMEWORKS, serve } from './support/frameworks'
import { json } from './support/loopback'

describe.each(FRAMEWORKS)('nested routers on $name', (framework) => {
  const { permit } = framework
  const url = '/teams/1/users/2/notes/3'
  const nested = (outer = {}, inner = {}) => ({
    mounts: [
      { prefix: '/teams/:team', ...outer },
      { prefix: '/users/:user', ...inner },
    ],
    path: '/notes/:id',
  })

  test('give a declaration the path parameters of every level', async () => {
    const steps = [permit({ team: Number, user: Number, id: Number }, 'q')]
    const ask = await serve(framework, { ...nested(), steps })
    expect((await ask(`${url}?q=x`)).value).toEqual({ team: 1, user: 2, id: 3, q: 'x' })
  })

  test('answer errors from the innermost handler', async () => {
    const handler = ({ parameters }) => parameters.expect({ note: ['text'] })
    const ask = await serve(framework, { ...nested(), handler })
    expect((await ask(url, json({}))).errors).toEqual(['missing note'])
  })

  test('take the nearest of each option', async () => {
    const ask = await serve(framework, {
      options: { onUnpermitted: 'ignore', alwaysPermitted: ['trace'] },
      ...nested({ options: { onUnpermitted: 'raise', wrap: 'x' } }, { options: { wrap: false } }),
      steps: [permit('text')],
    })
    expect((await ask(url, json({ text: 'Hi', trace: 1 }))).value).toEqual({ text: 'Hi' })
    expect((await ask(url, json({ admin: true }))).errors).toEqual(['unpermitted admin'])
  })

  test('keep the outer options under a strongParams() that gives none', async () => {
    const ask = await serve(framework, {
      options: { onUnpermitted: 'raise' },
      ...nested({ options: {} }),
      steps: [permit('text')],
    })
    expect((await ask(url, json({ admin: true }))).errors).toEqual(['unpermitted admin'])
  })

  test('let a router-wide declaration with sources stand beside that of the route', async () => {
    const paging = permit({ page: Number }).with({ sources: ['query'] })
    const note = permit('text').with({ sources: ['body'] })
    const ask = await serve(framework, {
      ...nested({ steps: [paging] }),
      steps: [note],
      handler: (request) => [paging.from(request), note.from(request)],
    })
    const reply = await ask(`${url}?page=2`, json({ text: 'Hi' }))
    expect([reply.value, reply.dropped]).toEqual([[{ page: 2 }, { text: 'Hi' }], []])
  })
})
