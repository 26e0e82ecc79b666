import { escapeText, formatPath, printable } from '../errors/format'
import type { Context } from '../options/options'
import type { Finding } from './finding'
import type { Findings } from './findings'
import { listOf } from './refusal'

const MOST_LOGGED = 20

export function logLine({ kept, dropped }: Findings, context: Context): string {
  const drops = kept.filter(({ code }) => code === 'unpermitted')
  const keys = listOf(drops.slice(0, MOST_LOGGED).map(describe), dropped)
  return withContext(`Unpermitted parameter${dropped > 1 ? 's' : ''}: ${keys}`, context)
}

export function withContext(line: string, context: Context): string {
  const where = Object.entries(context).filter(([, value]) => value !== undefined)
  if (where.length === 0) return line
  const entry = ([name, value]: [string, unknown]): string =>
    name === 'route' && typeof value === 'string'
      ? `route: "${escapeText(wholeRoute(value, context.mount))}"`
      : `${printable(name)}: ${show(value)}`
  return `${line}. Context: ${where.map(entry).join(', ')}`
}

function wholeRoute(route: string, mount: unknown): string {
  if (typeof mount !== 'string' || mount === '') return route
  return route === '/' ? mount : mount + route
}

function describe({ path, hint, source }: Finding): string {
  const advice = hint?.(String(path.at(-1)))
  // The empty key is spelled with quotes of its own.
  const name = path.length === 1 && path[0] === '' ? '' : formatPath(path, source)
  return `"${name}"${advice === undefined ? '' : ` (${advice})`}`
}

// An object in the context may be the request itself, whose values must stay out of the log.
function show(value: unknown): string {
  return Object(value) === value ? '[object]' : `"${printable(String(value))}"`
}
