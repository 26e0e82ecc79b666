import { isBracketed, SEGMENTS, untag } from '../data/tags'
import { isScalar } from '../data/values'
import { EMPTY, fromText, Refused, type TextType } from '../form/text-values'
import { looksLike } from './matcher'
import { BOOLEAN, DATE, NUMBER, type Outline } from './outline'

const TYPES: readonly (readonly [kind: number, TextType])[] = [
  [NUMBER, 'number'],
  [BOOLEAN, 'boolean'],
  [DATE, 'date'],
]

/**
 * The first reading of the text that fits, as a number, a boolean or a date. Failing that, any
 * reading, so that the schema says "too large" rather than "no number". Failing that, `undefined`.
 */
export function scalarFrom(text: string, { variants }: Outline): unknown {
  let misfit: unknown
  for (const variant of variants) {
    for (const [kind, type] of TYPES) {
      const read = variant.kinds & kind ? fromText(type, text) : EMPTY
      if (read === EMPTY || read instanceof Refused) continue
      if (looksLike(variant, read)) return read
      misfit ??= read
    }
  }
  return misfit
}

/** The one value that a list of text stands for: a wildcard's path, or a name's last repeat. */
export function singleValue(list: readonly unknown[], tags: number): unknown {
  if (tags & SEGMENTS) return list.join('/')
  return !isBracketed(list) && list.every((item) => isScalar(untag(item))) ? list.at(-1) : undefined
}
