import { put } from '../data/keys'
import { canonicalSpelling } from '../data/spelling'
import { SEGMENTS, TEXT, tag, untag } from '../data/tags'
import { isAbsent, isScalar, type PlainObject } from '../data/values'
import { decode, escapeUrlBytes } from '../form/decode'
import { nestQuery } from '../form/query'
import { startsLikeJson } from '../format'
import type { Source } from '../options/options'
import type { Settings } from '../options/settings'
import { isSameData } from '../params/equality'
import { type Origins, rootScope } from '../report/scope'

/** One part of a request, nested. */
export interface Part {
  readonly source: Source
  readonly data: PlainObject
  readonly text: boolean
  /** The key under which `wrap` has put the data, if it has. */
  readonly wrapped?: string | undefined
  /** The text that a parser made the data of, where that is known. */
  readonly raw?: string | undefined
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

/**
 * Whether JSON has arrived as a form or a query. qs makes the ordinary name `1,2` of `[1,2]`, so
 * such a list shows only in the raw text.
 */
export function holdsJson({ source, data, text, wrapped, raw = '' }: Part): boolean {
  if (!text || source === 'path') return false
  if ((raw[0] === '[' || raw[0] === '%') && startsLikeJson(decode(raw) ?? raw)) return true
  const inside = wrapped === undefined ? [] : Object.keys(Object(data[wrapped]))
  return Object.keys(data).some(startsLikeJson) || inside.some(startsLikeJson)
}

/** What a report must know of a part that is filtered by itself, if anything. */
export function originsOf(part: Part): Origins | undefined {
  const isPath = part.source === 'path'
  if (!isPath && !holdsJson(part)) return undefined
  const keys = Object.keys(part.data)
  const [unreported, besideJson] = [new Set(isPath ? keys : []), new Set(isPath ? [] : keys)]
  return { unreported, besideJson, hidden: [], unreadBody: undefined }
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
  const besideJson = new Set<string>()
  for (const part of parts) {
    const isPath = part.source === 'path'
    const isJson = holdsJson(part)
    for (const key of Object.keys(part.data)) {
      const value = part.data[key]
      if (value === undefined) continue
      const winner = winners.get(identify(key))
      if (winner === undefined) winners.set(identify(key), { part, key })
      if (winner === undefined || winner.part === part) {
        put(data, key, tag(value, part.text ? TEXT : 0))
        if (isPath) unreported.add(key)
        if (isJson) besideJson.add(key)
      } else if (!isPath && isLoss(value, winner.part.data[winner.key], key, settings)) {
        const cause = `is not permitted in the ${part.source}, as the ${winner.part.source} gives it another value`
        hidden.push({ key, cause })
      }
    }
  }
  const isFromBody = (key: string): boolean => winners.get(identify(key))?.part.source === 'body'
  return { data, unreported, besideJson, hidden, unreadBody, isFromBody }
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
