const CURL = /curl -X (\w+) (\S+) -H '([^:]+): ([^']+)' -d '([^']+)'/g

export function welcomeSuite(client, server) {
  test('listens on loopback and answers GET /', async () => {
    expect(new URL(server().origin).hostname).toBe('127.0.0.1')
    await client().get('/').redirects(1).expect(200)
  })

  test('the printed curl lines show a stripped key, a missing key and a refusal', async () => {
    const replies = []
    for (const [, method, url, header, value, body] of server().welcome.matchAll(CURL)) {
      const reply = await fetch(url, { method, headers: { [header]: value }, body })
      replies.push([reply.status, await reply.json()])
    }
    expect(replies).toMatchObject([
      [201, { name: 'Ada' }],
      [400, { errors: [{ code: 'missing', path: ['user', 'name'] }] }],
      [400, { errors: [{ code: 'unpermitted', path: ['user', 'admin'] }] }],
    ])
    expect(replies[0][1]).not.toHaveProperty('admin')
  })
}
