import { spawnSync } from 'node:child_process'

const TEN_MINUTES = 600_000

/** Runs a command and gives its output. A failure throws, with all that the command wrote. */
export function run(cwd: string, command: string, ...args: string[]): string {
  // On Windows npm and npx are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && ['npm', 'npx'].includes(command)
  const { status, signal, error, stdout, stderr } = spawnSync(
    command,
    shell ? args.map((arg) => `"${arg}"`) : args,
    { cwd, shell, encoding: 'utf8', timeout: TEN_MINUTES },
  )
  if (status === 0) return stdout
  const cause = error?.message ?? signal ?? `exit code ${status}`
  const output = [stdout, stderr].join('')
  throw new Error(`${command} ${args.join(' ')}\nfailed in ${cwd} (${cause})\n\n${output}`)
}
