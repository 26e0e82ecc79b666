import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { line } from './support'

const COMMAND = join(__dirname, '../../dist/cli/main.js')
const SIZE = 100 * 1024 * 1024
const PADDING = 'é'.repeat(150)

function* logOf(make) {
  yield `${line('PUT /first', '{ a: String }')}\n`
  for (let size = 0, at = 0; size < SIZE; ) {
    const chunk = Buffer.from(Array.from({ length: 500 }, () => make(at++)).join(''))
    size += chunk.length
    yield chunk
  }
  yield `\n${line('PUT /first', '{ a: Number }')}\n`
}

test.each([
  ['new keys', (at) => `${line(`PUT /${at % 99}`, `{ "${PADDING}${at}": { a: String } }`)}\n`],
  [
    'new routes',
    (at) => `${JSON.stringify({ msg: line(`PUT /${at}`, '{ a: String }'), PADDING })}\n`,
  ],
  ['one line', (at) => `${line('PUT /', `{ k${at % 50}: String }`)} ${PADDING} `],
  ['one line of broken suggestions', () => `PUT / does not declare its body. msg="${PADDING}`],
])('100 MB of %s fit a heap of 128 MB', async (_, make) => {
  const args = ['--max-old-space-size=128', COMMAND, 'suggest', '--from', 'adapter']
  const command = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'ignore'] })
  const [stdout, [code]] = await Promise.all([
    text(command.stdout),
    once(command, 'exit'),
    pipeline(Readable.from(logOf(make)), command.stdin),
  ])
  expect(code).toBe(0)
  expect(stdout.includes("'PUT /first': permit.body({ a: either(String, Number) })")).toBe(true)
})
