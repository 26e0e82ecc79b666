import { fromEntries } from '../data/keys'
import { isBytes } from '../data/platform'
import { isBlank, isPlainObject, type PlainObject } from '../data/values'
import { ParamsError } from '../errors'
import { JSON_AS_FORM, printable } from '../format'
import { addedKeys, adviceOnAdded } from '../http/added-keys'
import { ARRAY_KEY, isStreamUntouched } from '../http/body/body'
import { kindOfBody, mediaType } from '../http/body/content-type'
import type { BodyPart } from '../http/body/wrap'
import type { Exchange } from '../http/exchange'
import { holdsJson, type Part } from '../http/sources'
import { DEFAULTS, isAlwaysPermitted, type Settings } from '../options/settings'
import type { Details, PartLog } from './log'
import { Sample } from './sample'
import type { Remark } from './suggestion'

const LONGEST_PARSED = 128 * 1024
const MAY_HAVE_PARSER =
  'If the route has its own parser, such as multer, put permit.body({ … }) right after it, and not permit.raw(), which filters nothing.'

type SentPart = Part & Partial<BodyPart>

/** The line about what a request has in an undeclared part, if its log has one to write. */
export function describePart<Request>(
  exchange: Exchange<Request>,
  log: PartLog,
  route: string,
  details: Details,
): string | undefined {
  const { settings = DEFAULTS, parts } = exchange
  const { part } = log
  const saying = (notes: string[], ...remarks: Remark[]): Details => ({
    ...details,
    notes,
    remarks: [...remarks, ...(details.remarks ?? [])],
  })
  try {
    let whole: SentPart | 'unread' | undefined =
      part === 'body' ? parts.body(settings) : parts.parsedQuery(settings)
    const notes: string[] = []
    const remarks: Remark[] = []
    const isOther = part === 'body' && kindOfBody(parts.message()) === 'other'
    // Express 4 leaves `{}` for a type that its parsers skip.
    if (typeof whole !== 'object' || (isOther && isBlank(whole.data))) {
      const { body } = parts.sentHolder()
      const isUntouched = isStreamUntouched(parts.message())
      const kind = kindOfContent(body, isUntouched)
      notes.push(`It arrived as ${kind} (${printable(mediaType(parts.message())) || 'no type'}).`)
      // `'deny'` stops a request before its route's parser can show itself.
      if (isUntouched && details.remarks?.includes('goesFirst')) notes.push(MAY_HAVE_PARSER)
      const data = objectIn(body)
      if (data === undefined) return log.lineAbout(kind, route, saying(notes, 'notData'))
      // Its remark also says what to do for other text.
      log.noteSaid(kind)
      remarks.push('jsonText')
      whole = { source: part, data, text: false }
    }
    const sample = new Sample(whole.data)
    const sent = { ...whole, data: sample.data as PlainObject }
    if (holdsJson(sent)) {
      const note = `JSON arrived as a ${part === 'body' ? 'form' : 'query'}. The client should send it as a body of the type application/json.`
      return log.lineAbout(JSON_AS_FORM, route, saying([note], 'asSent'))
    }
    if (!sample.isWhole) remarks.push('cutShort')
    const added = sample.isWhole ? addedKeys(exchange, part, settings) : []
    if (added.length > 0) notes.push(`${adviceOnAdded(added, part === 'query')}.`)
    const data = added.reduce(without, toDeclare(sent, settings))
    return log.lineFor(data, sent.text, () => route, saying(notes, ...remarks))
  } catch (error) {
    // Whatever the data holds, logging it must not fail the request.
    const cause = error instanceof ParamsError ? 'is malformed' : "can't be read"
    const note = `It ${cause}, so no filter would take it.`
    return log.lineAbout(cause, route, saying([note], 'asSent'))
  }
}

function kindOfContent(body: unknown, isUntouched: boolean): string {
  if (typeof body === 'string') return 'text'
  if (isBytes(body)) return 'bytes'
  return isUntouched ? 'a stream that no parser has read' : 'a stream that the app has read'
}

/** The JSON object that a text holds, if it holds one and is short enough to look at. */
function objectIn(body: unknown): PlainObject | undefined {
  if (typeof body !== 'string' || body.length > LONGEST_PARSED) return undefined
  try {
    const json: unknown = JSON.parse(body.trim())
    return isPlainObject(json) ? json : undefined
  } catch {
    return undefined
  }
}

/** A part as a declaration would read it, less the keys that need no declaring. */
function toDeclare(sent: SentPart, settings: Settings): unknown {
  const { data, isArray, wrapped } = sent
  if (isArray && wrapped === undefined) return data[ARRAY_KEY]
  const entries = Object.entries(data).filter(([key]) => !isAlwaysPermitted(key, settings))
  return fromEntries(entries)
}

/** A copy of the data without the key at `path`, in each row of the lists on the way. */
function without(data: unknown, path: readonly string[]): unknown {
  if (Array.isArray(data)) return Object.values(data).map((row) => without(row, path))
  const [key, ...rest] = path as [string, ...string[]]
  if (!isPlainObject(data) || !Object.hasOwn(data, key)) return data
  const { [key]: value, ...others } = data
  return rest.length === 0 ? others : { ...data, [key]: without(value, rest) }
}
