import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'

const EXAMPLES = join(__dirname, '..')

export function build() {
  const tsc = require.resolve('typescript/bin/tsc')
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-b', EXAMPLES], {
    encoding: 'utf8',
  })
  if (status !== 0) throw new Error(`The examples don't compile:\n${stdout}`)
}

/** Starts a built server, and waits for its welcome. Rejects with its output if it ends first. */
export async function start(framework, port = '0') {
  const child = spawn(process.execPath, [join(EXAMPLES, 'dist', framework, 'server.js')], {
    env: { ...process.env, PORT: port },
  })
  const closed = once(child, 'close')
  let output = ''
  await new Promise((resolve, reject) => {
    const collect = (chunk) => {
      output += chunk
      if (/A refusal.*\n.*\n/.test(output)) resolve(undefined)
    }
    child.stdout.on('data', collect)
    child.stderr.on('data', collect)
    closed.then(([code]) => reject(new Error(`exit code ${code}: ${output}`)), reject)
  })
  const [origin] = output.match(/http:\/\/\S+/)
  return {
    origin,
    welcome: output,
    async stop() {
      child.kill()
      await closed
    },
  }
}
