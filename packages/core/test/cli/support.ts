import { Readable } from 'node:stream'
import { runInThisContext } from 'node:vm'
import { runCommand } from '../../src/cli/command'

/** Runs the command on a log, which is one text or a list of the chunks in which it comes. */
export async function run(args, log = '', { folder = __dirname, isTTY = false } = {}) {
  const [out, err] = [[], []]
  const chunks = [log].flat().map((chunk) => Buffer.from(chunk))
  const code = await runCommand(args, {
    stdin: Object.assign(Readable.from(chunks, { objectMode: false }), { isTTY }),
    stdout: { write: (text) => out.push(text) },
    stderr: { write: (text) => err.push(text) },
    folder,
  })
  return { code, stdout: out.join(''), stderr: err.join('') }
}

export function suggest(log, ...flags) {
  return run(['suggest', '--from', 'adapter', ...flags], log)
}

/** What stands between the braces of `declarations`, without its indentation. */
export async function entriesFor(lines, ...flags) {
  const { stdout } = await suggest([lines].flat().join('\n'), ...flags)
  return /declarations = \{\n(.*)\n\}\n/s.exec(stdout)?.[1].replace(/^ {2}/gm, '')
}

/** Loads the output of `--cjs`, with this as its adapter. */
export function load(code, adapter) {
  const module = { exports: {} }
  runInThisContext(`(function (require, module) {${code}})`)(() => adapter, module)
  return module.exports.declarations
}

/** A line as the log writes it. */
export function line(route, filter, { part = 'body', says = '' } = {}) {
  const declaration = filter === undefined ? 'permit.raw()' : `permit.${part}(${filter})`
  return `${route} does not declare its ${part}. ${says && `${says} `}This would fit: ${declaration}`
}
