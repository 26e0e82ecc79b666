import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { FRAMEWORKS, PACKAGES } from './support/frameworks'
import { afterThisTest, send, typed } from './support/loopback'

jest.setTimeout(120_000)

const MEGABYTE = 1_000_000

const countOf = (item, bytes) => Math.floor(bytes / (item.length + 1))
const listOf = (item, bytes) => `[${Array(countOf(item, bytes)).fill(item)}]`
const nest = (levels, inner) => '{"a":'.repeat(levels) + inner + '}'.repeat(levels)

/** A process of its own can have a small heap, and Jest doesn't catch its rejections. */
async function start({ name, family }, route, heap = 128) {
  const child = fork(join(__dirname, 'programs/server.mjs'), [family, PACKAGES[name], route], {
    execArgv: [`--max-old-space-size=${heap}`],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  })
  let log = ''
  child.stderr.on('data', (text) => {
    log += text
  })
  const closed = once(child, 'close')
  const stop = async () => {
    child.kill()
    await closed
    return log
  }
  afterThisTest(stop)
  const death = closed.then(() => Promise.reject(new Error(`The server ended: ${log}`)))
  const message = async () => (await Promise.race([once(child, 'message'), death]))[0]
  const origin = `http://127.0.0.1:${await message()}`
  async function post(body) {
    const [inside, reply] = [message(), send(origin, typed('application/json', body))]
    // A server that dies also breaks the connection, but only its log says why.
    await Promise.allSettled([inside, reply])
    return { ...(await inside), ...(await reply) }
  }
  return { post, stop }
}

describe.each(FRAMEWORKS)('a server on $name', (framework) => {
  test('refuses a megabyte of rows that lack every required field, in a heap of 128 MB', async () => {
    const { post } = await start(framework, 'rows of 10')
    const { status, body } = await post(`{"r":${listOf('{}', MEGABYTE)}}`)
    expect([status, body.errors?.length]).toEqual([400, 100])
  })

  test('takes a megabyte that fits only the second alternative, in a heap of 128 MB', async () => {
    const { post } = await start(framework, 'two lists')
    expect((await post(`{"r":${listOf('0', MEGABYTE)}}`)).status).toBe(200)
  })

  test('tells a callback of a megabyte of unsafe rows, 95 levels down, in a heap of 256 MB', async () => {
    const row = '{"__proto__":0}'
    const { post } = await start(framework, 'anything', 256)
    const { status, heard } = await post(`{"r":${nest(94, listOf(row, MEGABYTE))}}`)
    expect([status, heard]).toEqual([200, countOf(row, MEGABYTE)])
  })

  test('refuses 150,000 wrong items of a nested Zod array', async () => {
    const { post } = await start(framework, 'nested Zod array')
    expect((await post(JSON.stringify({ r: [Array(150_000).fill(0)] }))).status).toBe(400)
  })

  test('reads a list under alternatives 8 deep a few times, not once for each way to it', async () => {
    const { post } = await start(framework, 'alternatives')
    const { status, reads } = await post(nest(13, listOf('0', 2000)))
    expect(status).toBe(400)
    expect(reads).toBeGreaterThan(0)
    expect(reads).toBeLessThan(3000)
  })

  test('spends no work on other spellings of a very long key', async () => {
    const { post } = await start(framework, 'indifferent')
    const dropsOf = async (key) => (await post(`{"${key}":"Ada"}`)).heard
    expect(await dropsOf('long_name')).toBe(0)
    expect(await dropsOf(`long${'_name'.repeat(70)}`)).toBe(1)
    expect(await dropsOf('aB'.repeat(MEGABYTE / 2))).toBe(1)
  })

  test.each([
    ['callback', 'The onUnpermitted callback rejected: "Error: down"'],
    ['logger', 'The logger rejected: "Error: down"'],
  ])('logs the rejection of an async %s, and goes on serving', async (culprit, line) => {
    const { post, stop } = await start(framework, `rejecting ${culprit}`)
    expect((await post('{"id":1,"stray":1}')).status).toBe(200)
    expect((await post('{"id":1}')).status).toBe(200)
    expect(await stop()).toContain(line)
  })
})
