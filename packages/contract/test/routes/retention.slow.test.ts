import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'

const PROGRAM = join(__dirname, '../programs/retention.mjs')

describe.each([
  ['Express', 'express4'],
  ['Express', 'express'],
  ['Koa', 'koa2'],
  ['Koa', 'koa'],
  ['Fastify', 'fastify4'],
  ['Fastify', 'fastify'],
])('a server on %s (%s) whose clients leave', (family, packageName) => {
  async function run(...rest) {
    const args = ['--expose-gc', PROGRAM, family, packageName, ...rest]
    return JSON.parse((await promisify(execFile)(process.execPath, args)).stdout)
  }

  test.each(['deny', 'log'])(
    "starts no AsyncLocalStorage and keeps no request under '%s'",
    async (mode) => {
      const { lines, tracked, ...rest } = await run(mode)
      expect(rest).toEqual({ contexts: 0, alive: 0 })
      expect(lines).toBeGreaterThan(0)
      expect(tracked).toBeGreaterThanOrEqual(18)
    },
  )

  test("shows both to this measure, under 'raise' and with an app that keeps requests", async () => {
    const { contexts, alive } = await run('raise', 'the app keeps requests')
    expect(contexts).toBeGreaterThan(0)
    expect(alive).toBeGreaterThanOrEqual(9)
  })
})
