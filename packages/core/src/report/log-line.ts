import { formatPath, printable } from '../errors/format'
import type { Context } from '../options/options'
import type { Finding } from './finding'
import { listOf } from './refusal'

const MOST_LOGGED = 20

export function logLine(dropped: readonly Finding[], context: Context): string {
  const keys = listOf(dropped, MOST_LOGGED, describe)
  const line = `Unpermitted parameter${dropped.length > 1 ? 's' : ''}: ${keys}`
  const where = Object.entries(context).filter(([, value]) => value !== undefined)
  if (where.length === 0) return line
  return `${line}. Context: ${where.map(([name, value]) => `${printable(name)}: ${show(value)}`).join(', ')}`
}

function describe({ path, hint }: Finding): string {
  const advice = hint?.()
  return `"${formatPath(path)}"${advice === undefined ? '' : ` (${advice})`}`
}

// An object in the context may be the request itself, whose values must stay out of the log.
function show(value: unknown): string {
  return Object(value) === value ? '[object]' : `"${printable(String(value))}"`
}
