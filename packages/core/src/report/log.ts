import { escapeText, formatPath, printable } from '../format'
import type { Context } from '../options/options'
import { isThenable } from './answers'
import { type Finding, type Findings, listOf } from './findings'
import type { Scope } from './scope'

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

/** The logger isn't awaited, so its rejection is caught here, or it would end the process. */
export function warn(line: string, { settings, request }: Scope): void {
  const logger = settings.logger ?? request?.logger() ?? console
  const written = logger.warn(line)
  if (!isThenable(written)) return
  written.then(undefined, (error) =>
    console.warn(`${line}. ${failure('The logger rejected', error)}`),
  )
}

/** Writes a line that must be seen, and that must not fail the call. */
export function warnSafely(line: string, scope: Scope): void {
  try {
    if (scope.request) scope.request.warn(line, scope.settings)
    else warn(line, scope)
  } catch {
    console.warn(line)
  }
}

/** Logs the failure of what an `onUnpermitted` callback returned, if that is a promise. */
export function catchRejection(returned: unknown, scope: Scope): void {
  if (!isThenable(returned)) return
  returned.then(undefined, (error) => {
    const line = failure('The onUnpermitted callback rejected', error)
    try {
      warn(line, scope)
    } catch {
      console.warn(line)
    }
  })
}

export function failure(event: string, error: unknown): string {
  try {
    return `${event}: "${escapeText(String(error))}"`
  } catch {
    return `${event} with a value that can't be shown`
  }
}
