import { escapeText } from '../errors/format'
import { isThenable } from './answers'
import type { Scope } from './scope'

// Neither a logger nor a callback is awaited, so a rejection would end the process unless caught.

export function warn(line: string, { settings, request }: Scope): void {
  const logger = settings.logger ?? request?.logger() ?? console
  const written = logger.warn(line)
  if (!isThenable(written)) return
  written.then(undefined, (error) => console.warn(`${line}. ${failure('The logger', error)}`))
}

/** Logs the failure of what an `onUnpermitted` callback returned, if that is a promise. */
export function catchRejection(returned: unknown, scope: Scope): void {
  if (!isThenable(returned)) return
  returned.then(undefined, (error) => {
    const line = failure('The onUnpermitted callback', error)
    try {
      warn(line, scope)
    } catch {
      console.warn(line)
    }
  })
}

function failure(subject: string, error: unknown): string {
  try {
    return `${subject} rejected: "${escapeText(String(error))}"`
  } catch {
    return `${subject} rejected with a value that can't be shown`
  }
}
