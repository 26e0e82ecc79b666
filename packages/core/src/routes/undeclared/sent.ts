import { ParamsError } from '../../errors/client-errors'
import { fromEntries } from '../../input/keys'
import { isAlwaysPermitted, type Settings } from '../../options/settings'
import { ARRAY_KEY } from '../../request/body'
import { hasContent, kindOfBody } from '../../request/content-type'
import type { Exchange } from '../../request/exchange'
import type { BodyPart } from '../../request/wrap'
import type { GuardedPart } from './route-chain'

/** A part as a declaration would read it, less the keys that need no declaring. */
export function sentIn<Request>(
  { parts }: Exchange<Request>,
  part: GuardedPart,
  settings: Settings,
): { data: unknown; text: boolean } | undefined {
  // Its keys would be the app's own.
  const message = parts.message()
  if (part === 'body' && !hasContent(message, kindOfBody(message))) return undefined
  try {
    const sent = part === 'body' ? parts.body(settings) : parts.parsedQuery(settings)
    if (typeof sent !== 'object') return undefined
    const { data, text } = sent
    const { isArray, wrapped } = sent as Partial<BodyPart>
    if (isArray && wrapped === undefined) return { data: data[ARRAY_KEY], text }
    const keys = Object.keys(data).filter((key) => !isAlwaysPermitted(key, settings))
    return { data: fromEntries(keys.map((key) => [key, data[key]])), text }
  } catch (error) {
    // No declaration would fit it, and the route is free to take it as it is.
    if (error instanceof ParamsError) return undefined
    throw error
  }
}
