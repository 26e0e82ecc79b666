import { withNamedSymbols } from '../../data/keys'
import type { PlainObject } from '../../data/values'
import type { Walk } from '../../report/walk'

// Listing an object's keys costs more than all else in filtering it. Alternatives meet the same
// object again and again, so a walk keeps what it listed last at each depth.

/** The keys of a sent object. The list is shared, and must not be changed. */
export function keysIn(source: PlainObject, walk: Walk): readonly string[] {
  const listing = walk.listingOf(source)
  listing.keys ??= Object.keys(source)
  return listing.keys
}

/** `withNamedSymbols` for a sent object. */
export function namedIn(sent: PlainObject, walk: Walk): PlainObject {
  const listing = walk.listingOf(sent)
  if (listing.hasNoSymbols) return sent
  const named = withNamedSymbols(sent)
  listing.hasNoSymbols = named === sent
  return named
}
