import { execFile } from 'node:child_process'
import { mkdtempSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { FRAMEWORKS, PACKAGES } from '../support/frameworks'

const TESTS = join(__dirname, '../programs/large-app/run.cjs')
const COMMAND = join(__dirname, '../../../core/dist/cli/main.js')

const node = (args, cwd) => promisify(execFile)(process.execPath, args, { cwd })

/** Makes the two edits that the module's comments name. The app takes `avatar` as the sign of them. */
function edited(code) {
  const [, upload] = /POST \/api\/avatar has its own parser.*\n\s*\/\/ +(.*)/.exec(code)
  expect(code).toContain('Take JSON.parse out of the handler')
  return `${code.replace("// 'POST /events'", "'POST /events'")}export const avatar = ${upload}\n`
}

describe.each(FRAMEWORKS)('an app on $name', ({ name, family }) => {
  test("goes from its tests under 'log' to 'deny' by the command's output", async () => {
    const folder = mkdtempSync(join(tmpdir(), 'large-app-'))
    const dependencies = { [`strong-parameters-${family.toLowerCase()}`]: '*' }
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies }))
    symlinkSync(join(__dirname, '../../node_modules'), join(folder, 'node_modules'), 'junction')
    const runTests = async (...args) => {
      const { stdout, stderr } = await node([TESTS, PACKAGES[name], ...args])
      return { log: stdout, ...JSON.parse(stderr.trim().split('\n').at(-1)) }
    }
    const denying = (code) => {
      writeFileSync(join(folder, 'declarations.mjs'), code)
      return runTests('deny', join(folder, 'declarations.mjs'))
    }

    const halves = await Promise.all([runTests('log', '0'), runTests('log', '1')])
    expect(halves.flatMap(({ failed }) => failed)).toEqual([])
    const suggesting = node([COMMAND, 'suggest'], folder)
    suggesting.child.stdin.end(halves.map(({ log }) => log).join(''))
    const { stdout: code, stderr } = await suggesting
    expect(stderr).toBe('')

    const { failed, keys, routes } = await denying(code)
    expect(routes).toEqual(expect.arrayContaining(keys))
    expect(failed).toEqual(family === 'Express' ? ['role', 'upload', 'text'] : ['role'])
    if (family !== 'Express') return
    expect(routes.length).toBeGreaterThanOrEqual(40)
    expect((await denying(edited(code))).failed).toEqual(['role'])
  })
})
