import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'

export const EXAMPLES = join(__dirname, '..')

export const TSC = require.resolve('typescript/bin/tsc')

/** Runs a script with Node, and gives what it printed. Throws with that if it fails. */
export function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' })
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stdout}${stderr}`)
  return stdout
}

export function build() {
  node(TSC, '-b', EXAMPLES)
}

/** Starts a built server, and waits for its welcome. Rejects with its output if it ends first. */
export async function start(framework, port = '0') {
  const script = join(EXAMPLES, 'dist', framework, 'server.js')
  // Optimising Postgres's WebAssembly doubles the work of starting, and a few queries don't repay it.
  const child = spawn(process.execPath, ['--liftoff-only', script], {
    env: { ...process.env, PORT: port },
  })
  const closed = once(child, 'close')
  let output = ''
  await new Promise((resolve, reject) => {
    const collect = (chunk) => {
      output += chunk
      if (/curl .*\/forgotten.*\n/.test(output)) resolve(undefined)
    }
    child.stdout.on('data', collect)
    child.stderr.on('data', collect)
    closed.then(([code]) => reject(new Error(`exit code ${code}: ${output}`)), reject)
  })
  const [origin] = output.match(/http:\/\/\S+/)
  return {
    origin,
    welcome: output,
    adminLogin: output.match(/Bearer [\w-]+/)[0],
    async stop() {
      child.kill()
      await closed
    },
  }
}
