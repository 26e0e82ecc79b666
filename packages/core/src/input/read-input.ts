import { malformed } from '../errors/malformed'
import type { Settings } from '../options/settings'
import { fieldsOf, nestForm } from './form'
import { isPairs } from './platform'
import { nestPairs } from './query'
import { contentsOf, TEXT, tag } from './tagged'
import { isPlainObject, kindOf } from './values'

/** Turns what a caller passed into an object, tagged where it is text. */
export function readInput(input: unknown, settings: Settings): unknown {
  if (isPlainObject(input)) {
    return settings.text ? tag(nestForm(fieldsOf(input), settings), TEXT) : input
  }
  const contents = contentsOf(input)
  if (contents !== undefined) return contents.snapshot()
  if (isPairs(input)) return tag(nestPairs(input, settings), TEXT)
  throw malformed(`the input must be an object, but got ${kindOf(input)}`)
}
