import { type Branch, isBranch, kindOf } from '../../data/values'
import { malformed } from '../../errors'
import type { Message } from '../framework'
import { kindOfBody } from './content-type'

/** The JSON in a body that a parser has left as text. Nothing for any other body, such as a form. */
export function jsonOfText(message: Message, body: unknown): Branch | undefined {
  const kind = kindOfBody(message)
  if (typeof body !== 'string' || kind === 'form' || kind === 'multipart') return undefined
  let json: unknown
  try {
    // Trimming also removes a byte-order mark.
    json = JSON.parse(body.trim() || '{}')
  } catch {
    throw malformed('the body must be JSON, but got other text')
  }
  if (isBranch(json)) return json
  throw malformed(`the JSON body must be an object or a list, but got ${kindOf(json)}`)
}
