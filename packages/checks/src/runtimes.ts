export type Command = readonly [string, ...string[]]

/** The command that runs a script, on each runtime. */
export const RUNTIMES: Readonly<Record<string, Command>> = {
  Node: [process.execPath],
  Bun: ['npx', '--yes', 'bun@1.4.5', 'run', '--no-install'],
  Deno: [
    'npx',
    '--yes',
    'deno@2.9.6',
    'run',
    '--allow-net=127.0.0.1',
    '--allow-read',
    '--allow-env',
    '--allow-sys',
  ],
}
