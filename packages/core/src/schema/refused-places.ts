import { stepsOf } from './issues'
import type { StandardIssue } from './standard'

/** A place in the data at or below which a schema has found something wrong. */
export interface RefusedPlace {
  /** The issues about this very value. */
  readonly issues: StandardIssue[]
  readonly below: Map<string, RefusedPlace>
}

export function refusedPlaces(issues: readonly StandardIssue[]): RefusedPlace {
  const root: RefusedPlace = { issues: [], below: new Map() }
  for (const issue of issues) {
    let place = root
    for (const step of stepsOf(issue)) {
      const next = place.below.get(`${step}`) ?? { issues: [], below: new Map() }
      place.below.set(`${step}`, next)
      place = next
    }
    place.issues.push(issue)
  }
  return root
}

/**
 * Whether a value that the schema prepares, as Zod's `preprocess` does, came out as the wrong type.
 * If it was read and then found too large, or no number, it must not be read another way.
 */
export function isLeftUnread(place: RefusedPlace | undefined): boolean {
  return (place?.issues ?? []).some((issue) => {
    const { code, received } = issue as { code?: unknown; received?: unknown }
    if (code === 'invalid_type') return received === undefined
    return code === 'invalid_value' || code === 'invalid_union'
  })
}
