import { own, put } from '../data/keys'
import type { PlainObject } from '../data/values'
import { malformedAt } from '../errors'
import { pathOf } from '../form/names'
import { withSource } from '../http/declaration/failures'
import type { RoutePart } from '../http/state'

// A flat parser leaves `ids[]` as a name of its own. A route's schema doesn't know that name, so it
// would be removed, and the route would run without a condition that the client has sent.

const NOT_NESTED = "has brackets that this route's parser doesn't read; send a list as repeats"

/**
 * Reads `ids[]` as repeats of `ids`, in place, if the schema names only the latter. Any other brackets
 * after a named key are refused, as nesting them would give objects to a schema that expects text. If
 * the schema keeps other keys, the route gets such a name as it was sent, and nothing is lost.
 */
export function readBracketedNames(
  part: RoutePart,
  data: PlainObject,
  isNamed: (key: string) => boolean,
  keepsOthers: boolean,
): void {
  for (const name of Object.keys(data)) {
    const start = name.indexOf('[')
    const key = start > 0 ? name.slice(0, start) : undefined
    if (key === undefined || !isNamed(key) || isNamed(name)) continue
    if (name !== `${key}[]`) {
      if (keepsOthers) continue
      throw withSource(malformedAt(pathOf(name), NOT_NESTED), part)
    }
    put(data, key, [own(data, key) ?? [], data[name]].flat())
    delete data[name]
  }
}
