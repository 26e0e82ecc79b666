import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { afterThisTest, FORM, send, typed } from './support/loopback'

jest.setTimeout(120_000)

const SIZE = 10_000_000

const SERVERS = [
  ['Express', 'express4', 'decodeBody'],
  ['Express', 'express', 'decodeBody'],
  ['Koa', 'koa2', 'decodeBody'],
  ['Koa', 'koa', 'decodeBody'],
  ['Fastify', 'fastify4', 'decodeBody'],
  ['Fastify', 'fastify', 'decodeBody'],
  ['Express', 'express', 'raw'],
  ['Koa', 'koa', 'raw'],
  ['Fastify', 'fastify', 'raw'],
]

async function start(server) {
  const child = fork(join(__dirname, 'programs/large-form.mjs'), server, {
    execArgv: ['--max-old-space-size=128'],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  })
  let log = ''
  child.stderr.on('data', (text) => {
    log += text
  })
  const closed = once(child, 'close')
  afterThisTest(() => {
    child.kill()
    return closed
  })
  const [port] = await once(child, 'message')
  // A server that dies also breaks the connection, but only its log says why.
  const explain = () => closed.then(() => Promise.reject(new Error(`The server ended: ${log}`)))
  return (body, type = FORM) => send(`http://127.0.0.1:${port}`, typed(type, body)).catch(explain)
}

describe.each(SERVERS)('%s (%s) with the parser %s, in a heap of 128 MB,', (...server) => {
  test('refuses megabytes of pairs, whether or not their names repeat', async () => {
    const post = await start(server)
    const distinct = (count) => Array.from({ length: count }, (_, at) => `k${at}=${at}`).join('&')
    for (const body of ['a=1&'.repeat(SIZE / 4), distinct(SIZE / 15), distinct(2 ** 19)]) {
      const reply = await post(body)
      expect(`${reply.status} ${reply.body.detail}`).toMatch(/^400 .* the limit of \d+ pairs/)
    }
  })

  test('reads a value of ten megabytes, however it is escaped', async () => {
    const post = await start(server)
    for (const [piece, length, charset = 'UTF-8'] of [
      ['é', 1],
      ['+', 1],
      ['%41a', 2],
      ['%z', 2],
      ['%E9', 1, 'latin1'],
    ]) {
      const count = Math.floor(SIZE / Buffer.byteLength(piece))
      const reply = await post(`name=${piece.repeat(count)}`, `${FORM}; charset=${charset}`)
      expect([piece, reply.body]).toEqual([piece, { length: count * length }])
    }
  })
})
