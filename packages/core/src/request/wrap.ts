import { fromEntries, own, put } from '../input/keys'
import { fold } from '../input/spelling'
import { isPlainObject, type PlainObject } from '../input/values'
import { isAlwaysPermitted, type Settings } from '../options/settings'
import { ARRAY_KEY, type Body } from './body'
import type { Part } from './sources'

/** The body as a part, and how to give a result the body's own form again. */
export interface BodyPart extends Part {
  readonly isArray: boolean
  /** The key under which the body was put, if it was. */
  readonly wrapped: string | undefined
}

export function wrapBody({ data, text, isArray }: Body, settings: Settings): BodyPart {
  const { wrap } = settings
  const asSent: BodyPart = { source: 'body', data, text, isArray, wrapped: undefined }
  if (wrap === false) return asSent
  const entries = Object.entries(data)
  if (entries.some(([key]) => isSameKey(key, wrap, settings))) return asSent
  const inside = entries.filter(([key]) => !isAlwaysPermitted(key, settings))
  if (inside.length === 0) return asSent
  const root = fromEntries(entries.filter(([key]) => isAlwaysPermitted(key, settings)))
  put(root, wrap, isArray ? data[ARRAY_KEY] : fromEntries(inside))
  return { ...asSent, data: root, wrapped: wrap }
}

/** The root keys of a result that came from the body, in the form that the body had. */
export function bodyFrom(
  result: PlainObject,
  { isArray, wrapped }: BodyPart,
  isFromBody: (key: string) => boolean,
  settings: Settings,
): unknown {
  const body = { ...result }
  for (const key of Object.keys(result)) if (!isFromBody(key)) delete body[key]
  if (wrapped === undefined && !isArray) return body
  const envelope = wrapped ?? ARRAY_KEY
  const key = Object.keys(body).find((name) => isSameKey(name, envelope, settings)) ?? envelope
  const content = own(body, key)
  if (isArray) return Array.isArray(content) ? content : []
  delete body[key]
  return isPlainObject(content) ? { ...body, ...content } : body
}

function isSameKey(a: string, b: string, { indifferentKeys }: Settings): boolean {
  return a === b || (indifferentKeys && fold(a) === fold(b))
}
