import type { Message } from './framework'

export type BodyKind = 'json' | 'form' | 'multipart' | 'other'

export function kindOfBody(message: Message): BodyKind {
  const type = mediaType(message)
  if (type === 'application/json' || type.endsWith('+json')) return 'json'
  if (type === 'application/x-www-form-urlencoded') return 'form'
  return type.startsWith('multipart/') ? 'multipart' : 'other'
}

export function mediaType({ headers }: Message): string {
  const header = String(headers['content-type'] ?? '')
  if (header === 'application/json') return header
  return (header.split(';', 1)[0] as string).trim().toLowerCase()
}

/** Whether the headers announce anything for a parser to read. */
export function hasContent({ headers, stream }: Message, kind: BodyKind): boolean {
  const length = headers['content-length']
  if (length === undefined) {
    return headers['transfer-encoding'] !== undefined || stream?.endAfterHeaders === false
  }
  // A form without fields is only its closing boundary, shorter than the header that names it.
  return Number(length) > (kind === 'multipart' ? String(headers['content-type']).length : 0)
}
