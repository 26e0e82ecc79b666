import { createReadStream } from 'node:fs'
import { resolve } from 'node:path'
import type { Readable } from 'node:stream'
import { parseArgs } from 'node:util'
import { adapterOf } from './adapter-name'
import { MergedRoutes } from './merge'
import { printModule } from './print'
import { readLog } from './read-log'

interface Output {
  write(text: string): unknown
}

/** What the command needs of its process. */
export interface Surroundings {
  readonly stdin: Readable & { readonly isTTY?: boolean }
  readonly stdout: Output
  readonly stderr: Output
  readonly folder: string
}

const HOW_TO_LOG = `Add strongParams({ onUndeclaredRoute: 'log' }) before the app's routes, and run its
tests with warnings switched on in its logger:

  npm test 2>&1 | npx strong-parameters suggest > declarations.js`

const HELP = `Usage: strong-parameters suggest [options] [file...]

Reads an app's log, and prints a module that declares the input of each route that the log
names. The log is plain text or JSON lines, from any number of processes. It is read from
the files, or else from standard input, which "-" names too.

${HOW_TO_LOG}

Read the module, since it shows what clients did send and not what they should. Keys such as
"role" are commented out, and a comment says what to do for a route that needs an edit. Then:

  app.use(strongParams({ onUndeclaredRoute: 'deny', declarations }))

Options:
  --dry-run         Make each entry a dry run, which only logs what it would drop or refuse.
  --cjs             Write CommonJS instead of an ES module.
  --from <package>  The adapter to import. Default: the one in the app's package.json.
  -h, --help        Show this text.

It exits with 1 if the log has no suggestion, or on any error.
`

const OPTIONS = {
  'dry-run': { type: 'boolean', default: false },
  cjs: { type: 'boolean', default: false },
  from: { type: 'string' },
  help: { type: 'boolean', short: 'h', default: false },
} as const

const SEE_HELP = 'See strong-parameters --help.'

/** Runs `strong-parameters` with these arguments, and gives its exit code. */
export async function runCommand(args: string[], surroundings: Surroundings): Promise<number> {
  try {
    for (const text of await outputOf(args, surroundings)) surroundings.stdout.write(text)
    return 0
  } catch (error) {
    surroundings.stderr.write(`strong-parameters: ${(error as Error).message}\n`)
    return 1
  }
}

async function outputOf(args: string[], surroundings: Surroundings): Promise<string[]> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  const [command, ...files] = positionals
  if (values.help) return [HELP]
  if (command !== 'suggest') throw new Error(`The only command is "suggest". ${SEE_HELP}`)
  if (values.from === '') throw new Error(`--from needs the name of a package. ${SEE_HELP}`)
  if (files.length === 0 && surroundings.stdin.isTTY) {
    throw new Error(`Name a log file, or pipe a log in. ${SEE_HELP}`)
  }
  const routes = await routesIn(files.length > 0 ? files : ['-'], surroundings)
  return printModule(routes, {
    adapter: values.from ?? adapterOf(surroundings.folder),
    isDryRun: values['dry-run'] === true,
    isCommonJs: values.cjs === true,
  })
}

async function routesIn(
  files: readonly string[],
  { stdin, stderr, folder }: Surroundings,
): Promise<MergedRoutes> {
  const routes = new MergedRoutes()
  let unreadable = 0
  for (const file of files) {
    const stream = file === '-' ? stdin : createReadStream(resolve(folder, file))
    try {
      await readLog(stream, (found) => (found === 'unreadable' ? unreadable++ : routes.add(found)))
    } catch (error) {
      throw new Error(`Can't read ${file}: ${(error as Error).message}`)
    }
  }
  if (unreadable > 0) {
    stderr.write(
      `strong-parameters: Skipped text that starts like a suggestion, but is cut off or quoted (${unreadable}×).\n`,
    )
  }
  if (routes.byName.size === 0) throw new Error(`The log has no suggestion. ${HOW_TO_LOG}`)
  if (!routes.hasAllRoutes) {
    stderr.write('strong-parameters: The log names too many routes, so some are left out.\n')
  }
  return routes
}
