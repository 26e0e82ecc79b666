import { isBlob } from '../data/platform'
import { fileOrNothing, UploadedFile } from '../data/uploaded-file'
import type { PlainObject } from '../data/values'
import { tooManyPairs } from '../errors'
import type { Nesting } from '../options/settings'
import { UTF_8 } from './charset'
import { pairsIn } from './decode'
import { IndexBudget } from './indexes'
import { keepJsonOutOfErrors } from './json-as-form'
import { type Field, splitName } from './names'
import { Nest } from './nest'

/**
 * Nests a query string. A pair that is not valid UTF-8 holds an `Undecodable`. Unsafe keys stay, as
 * own keys, so that whoever drops them can report them.
 */
export function nestQuery(query: string, nesting: Nesting): { readonly root: PlainObject } {
  return { root: nestPairs(pairsIn(query, UTF_8, nesting.limits.pairs), nesting) }
}

/** Nests the entries of a `URLSearchParams` or a `FormData`, or others that are not yet counted. */
export function nestEntries(entries: Iterable<Field>, nesting: Nesting): PlainObject {
  const limit = nesting.limits.pairs
  const pairs: Field[] = []
  for (const pair of entries) if (pairs.push(pair) > limit) throw tooManyPairs(limit)
  return nestPairs(pairs, nesting)
}

/** Nests decoded pairs, in the order in which they were sent. */
export function nestPairs(pairs: readonly Field[], { limits, allowDots }: Nesting): PlainObject {
  return keepJsonOutOfErrors(pairs, () => {
    const nest = new Nest(new IndexBudget(limits))
    for (const [name, value] of pairs) {
      nest.add(splitName(name, limits.depth, allowDots), fieldValue(value))
    }
    return nest.root
  })
}

/** A field's value, with a `File` or a `Blob` as an `UploadedFile`. */
export function fieldValue(value: unknown): unknown {
  return typeof value === 'object' && isBlob(value) ? fileOrNothing(new UploadedFile(value)) : value
}
