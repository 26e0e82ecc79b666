import type { Message } from '../framework'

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
  return (
    Number(length) > (kind === 'multipart' ? emptyFormSize(String(headers['content-type'])) : 0)
  )
}

/** A form without fields is only its closing boundary, between dashes and line breaks. */
function emptyFormSize(contentType: string): number {
  // Of several boundaries take the shortest, or a long decoy could make a real form look empty.
  const boundaries = [...contentType.matchAll(/(?=boundary\*?\s*=\s*"?([^";\s]{0,70}))/gi)]
  const sizes = boundaries.map(([, boundary]) => `\r\n--${boundary}--\r\n`.length)
  return sizes.length === 0 ? 0 : Math.min(...sizes)
}

const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"([^"]*)"|([^\s;]*))/g

/** A parameter of the content type, such as `charset`. An empty one counts as absent. */
export function typeParameter({ headers }: Message, wanted: string): string | undefined {
  for (const [, name, quoted, bare] of String(headers['content-type']).matchAll(PARAMETER)) {
    if (name?.toLowerCase() === wanted) return (quoted ?? bare) || undefined
  }
  return undefined
}
