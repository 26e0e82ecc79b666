import { fromEntries, own, put } from '../../data/keys'
import { canonicalSpelling } from '../../data/spelling'
import { isBlank, isPlainObject, type PlainObject } from '../../data/values'
import type { Wrapping } from '../../options/options'
import { isAlwaysPermitted, type Settings } from '../../options/settings'
import type { Part } from '../sources'
import { ARRAY_KEY, type Body } from './body'

/** The body as a part, with what `bodyFrom` needs to unwrap a result. */
export interface BodyPart extends Part {
  readonly isArray: boolean
  readonly wrapped: string | undefined
}

/** Applies the option `wrap`: `{ name: 'Ada' }` becomes `{ user: { name: 'Ada' } }`. */
export function wrapBody({ data, text, isArray, raw }: Body, settings: Settings): BodyPart {
  const asSent: BodyPart = { source: 'body', data, text, isArray, raw, wrapped: undefined }
  if (settings.wrap === false) return asSent
  const wrapping = wrappingOf(settings.wrap)
  const { name } = wrapping
  const keys = Object.keys(data)
  if (keys.some((key) => isSameKey(key, name, settings))) return asSent
  if (isArray) return { ...asSent, data: fromEntries([[name, data[ARRAY_KEY]]]), wrapped: name }
  const root: PlainObject = {}
  const inside: PlainObject = {}
  for (const key of keys) put(isWrapped(key, wrapping, settings) ? inside : root, key, data[key])
  if (isBlank(inside)) return asSent
  put(root, name, inside)
  return { ...asSent, data: root, wrapped: name }
}

function wrappingOf(wrap: string | Wrapping): Wrapping {
  return typeof wrap === 'string' ? { name: wrap, include: undefined, exclude: undefined } : wrap
}

function isWrapped(key: string, { include, exclude }: Wrapping, settings: Settings): boolean {
  const matches = (listed: string): boolean => isSameKey(key, listed, settings)
  if (exclude?.some(matches)) return false
  return include ? include.some(matches) : !isAlwaysPermitted(key, settings)
}

/** The keys of a result that came from the body, unwrapped, or as an array if the body was one. */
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
  return a === b || (indifferentKeys && canonicalSpelling(a) === canonicalSpelling(b))
}
