import { tooDeep } from '../errors'
import type { Scope } from '../report/scope'

export type Step = string | number

/**
 * The position of some data: a scope, or one step below another place. A `Scope` has an array of
 * its whole path, which would take too much memory for each row of a long, deeply nested list.
 */
export type Place = Scope | Below

class Below {
  readonly top: Scope
  readonly parent: Place
  readonly step: Step
  readonly depth: number

  constructor(parent: Place, step: Step) {
    this.top = topOf(parent)
    this.parent = parent
    this.step = step
    this.depth = depthOf(parent) + 1
  }
}

export function below(parent: Place, step: Step): Place {
  return new Below(parent, step)
}

/** The nearest scope, whose settings hold all the way down. */
export function topOf(place: Place): Scope {
  return place instanceof Below ? place.top : place
}

export function scopeOf(place: Place): Scope {
  if (!(place instanceof Below)) return place
  const { settings, request } = place.top
  return { settings, path: pathOf(place), request, origins: undefined }
}

export function pathOf(place: Place): Step[] {
  const path = new Array<Step>(depthOf(place))
  let at = place
  for (; at instanceof Below; at = at.parent) path[at.depth - 1] = at.step
  for (let index = 0; index < at.path.length; index++) path[index] = at.path[index] as Step
  return path
}

/** Whether an object or a list may stand one step below this place. */
export function hasRoomBelow(place: Place): boolean {
  return depthOf(place) + 1 < topOf(place).settings.limits.depth
}

export function assertRoomBelow(place: Place, step: Step): void {
  if (!hasRoomBelow(place)) {
    throw tooDeep(pathOf(below(place, step)), topOf(place).settings.limits.depth)
  }
}

function depthOf(place: Place): number {
  return place instanceof Below ? place.depth : place.path.length
}
