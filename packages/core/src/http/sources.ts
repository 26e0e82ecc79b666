import { put } from '../data/keys'
import { canonicalSpelling } from '../data/spelling'
import { SEGMENTS, TEXT, tag, untag } from '../data/tags'
import { isAbsent, isScalar, type PlainObject } from '../data/values'
import { escapeUrlBytes } from '../form/decode'
import { nestQuery } from '../form/query'
import { JSON_AS_FORM } from '../format'
import type { Source } from '../options/options'
import type { Settings } from '../options/settings'
import { isSameData } from '../params/equality'
import { type Origins, rootScope } from '../report/scope'

/** One part of a request, nested. */
export interface Part {
  readonly source: Source
  readonly data: PlainObject
  readonly text: boolean
}

export function pathPart(parameters: object | undefined): Part | undefined {
  let data: PlainObject | undefined
  for (const key of parameters ? Object.keys(parameters) : []) {
    const value = (parameters as PlainObject)[key]
    if (!isPathValue(value)) continue
    data ??= {}
    put(data, key, Array.isArray(value) ? tag(value, SEGMENTS) : value)
  }
  return data && { source: 'path', data, text: true }
}

/** An app may put a loaded record in the place of its id, and that is nothing that a client sent. */
export function isPathValue(value: unknown): boolean {
  return Array.isArray(value) ? value.every(isScalar) : isScalar(value)
}

export function queryStringOf(url: string | undefined): string | undefined {
  const start = url?.indexOf('?') ?? -1
  if (url === undefined || start === -1) return undefined
  const fragment = url.indexOf('#')
  return url.slice(start + 1, fragment === -1 ? undefined : fragment)
}

export function readQueryString(text: string, settings: Settings): PlainObject {
  return nestQuery(escapeUrlBytes(text), settings).root
}

/** Beside JSON that came as a form, a key may be a piece of one of its strings, and so a value. */
export function unreportedIn({ source, data, text }: Part): Set<string> | undefined {
  if (source === 'path') return new Set(Object.keys(data))
  if (!text || !Object.hasOwn(data, JSON_AS_FORM)) return undefined
  return new Set(Object.keys(data).filter((key) => key !== JSON_AS_FORM))
}

/** The parts of a request as one object. */
interface JoinedParts extends Origins {
  /** The root keys of all parts, tagged where they are text. */
  readonly data: unknown
  /** Whether a root key, as sent or as declared, got its value from the body. */
  readonly isFromBody: (key: string) => boolean
}

/** For each root key the first part that has it wins. */
export function mergeParts(
  parts: readonly Part[],
  settings: Settings,
  unreadBody: Origins['unreadBody'],
): JoinedParts {
  // Another spelling of a path parameter must not get past it from the body or the query.
  const identify = settings.indifferentKeys ? canonicalSpelling : String
  const winners = new Map<string, { part: Part; key: string }>()
  const data: PlainObject = {}
  const hidden: { key: string; cause: string }[] = []
  const unreported = new Set<string>()
  for (const part of parts) {
    const quiet = unreportedIn(part)
    for (const key of Object.keys(part.data)) {
      const value = part.data[key]
      if (value === undefined) continue
      const winner = winners.get(identify(key))
      if (winner === undefined) winners.set(identify(key), { part, key })
      if (winner === undefined || winner.part === part) {
        put(data, key, tag(value, part.text ? TEXT : 0))
        if (quiet?.has(key)) unreported.add(key)
      } else if (!quiet?.has(key) && isLoss(value, winner.part.data[winner.key], key, settings)) {
        const cause = `is not permitted in the ${part.source}, as the ${winner.part.source} gives it another value`
        hidden.push({ key, cause })
      }
    }
  }
  const isFromBody = (key: string): boolean => winners.get(identify(key))?.part.source === 'body'
  return { data, unreported, hidden, unreadBody, isFromBody }
}

/** `PUT /users/7` with `{ "id": 7 }` says the same thing twice, and loses nothing. */
function isLoss(hidden: unknown, winner: unknown, key: string, settings: Settings): boolean {
  const isSameText = (a: unknown, b: unknown): boolean =>
    a === b || (isPrimitive(a) && isPrimitive(b) && String(a) === String(b))
  const scope = { ...rootScope(settings), path: [key] }
  return !isAbsent(untag(hidden)) && !isSameData(hidden, winner, scope, isSameText)
}

function isPrimitive(value: unknown): boolean {
  return typeof value !== 'object' && isScalar(value)
}
