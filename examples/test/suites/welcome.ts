import { readFileSync } from 'node:fs'

/** Sends what a curl line would, so that the tests need no curl. */
function send(line) {
  const flags = (name) =>
    [...line.matchAll(new RegExp(` -${name} '([^']+)'`, 'g'))].map(([, value]) => value)
  const form = new FormData()
  for (const [name, value] of flags('F').map((field) => field.split(/=(.*)/))) {
    const isFile = value.startsWith('@')
    form.append(
      name,
      isFile ? new Blob([readFileSync(value.slice(1))], { type: 'image/png' }) : value,
    )
  }
  return fetch(line.match(/http:\S+/)[0], {
    method: line.match(/-X (\w+)/)?.[1] ?? 'POST',
    headers: flags('H').map((header) => header.split(': ')),
    body: flags('d')[0] ?? form,
  })
}

export function welcomeSuite(client, server) {
  test('listens on loopback and answers GET /', async () => {
    expect(new URL(server().origin).hostname).toBe('127.0.0.1')
    await client().get('/').redirects(1).expect(200)
  })

  test('the printed curl lines do what their captions say', async () => {
    const replies = []
    for (const line of server().welcome.match(/curl .*/g)) {
      const reply = await send(line)
      replies.push([reply.status, await reply.json()])
    }
    await client()
      .patch('/users/2')
      .set('authorization', server().adminLogin)
      .send({ user: { admin: false } })
    expect(replies).toMatchObject([
      [201, { id: 2, name: 'Ada', admin: false }],
      [400, { errors: [{ code: 'missing', path: ['user', 'name'] }] }],
      [400, { errors: [{ code: 'unpermitted', path: ['user', 'admin'] }] }],
      [200, { id: 2, admin: true }],
      [201, { photo: expect.stringMatching(/^data:image\/png;base64,iVBOR/) }],
      [400, { detail: 'the route declares no body' }],
    ])
  })
}
