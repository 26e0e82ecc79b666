import { own } from '../../data/keys'
import { isPlainObject, type PlainObject } from '../../data/values'
import type { Exchange } from '../../http/exchange'
import { ROUTE_PARTS, type RoutePart } from '../../http/state'
import { TOKENS } from '../../http/withhold'

// An entry runs before a route's CSRF and method-override middleware, which must still find their
// keys. They are put into the result as if the app had added them, and taken out again.

/** Puts the tokens that were sent into the filtered parts. Gives the functions that take them out. */
export function keepTokens<Request>(exchange: Exchange<Request>): (() => void)[] {
  return ROUTE_PARTS.flatMap((part) => keepIn(exchange, part) ?? [])
}

function keepIn<Request>(
  { parts, state }: Exchange<Request>,
  part: RoutePart,
): (() => void) | undefined {
  if (state.of(part) !== 'filtered') return undefined
  const replacement = parts.replacementOf(part)
  const [sent, result] = [replacement?.sent, parts.current(part)]
  if (!isPlainObject(sent) || !isPlainObject(result)) return undefined
  const keys = TOKENS.filter(
    (key) => typeof own(sent, key) === 'string' && !Object.hasOwn(result, key),
  )
  if (keys.length === 0) return undefined

  const edit = (change: (data: PlainObject) => void): void => {
    const now = parts.current(part)
    if (!isPlainObject(now)) return
    // A schema may have frozen its result.
    const data = Object.isExtensible(now) ? now : { ...now }
    change(data)
    if (data !== now) parts.assign(part, data)
  }
  const remove = (data: PlainObject): void => {
    for (const key of keys) Reflect.deleteProperty(data, key)
  }
  edit((data) => {
    for (const key of keys) data[key] = sent[key]
  })
  return () => {
    // `permitted` holds the result too, even if middleware has put a copy in the part's place.
    remove(result)
    // A later declaration has decided for itself.
    if (parts.replacementOf(part) === replacement) edit(remove)
  }
}
