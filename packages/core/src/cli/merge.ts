import { escapeText } from '../format'
import type { RoutePart } from '../http/state'
import { ANY, isUnseen, Kinds, TYPES } from '../routes/sketch'
import type { Remark } from '../routes/suggestion'
import type { Found } from './parse-line'

// A log may be of any size, so what is kept of it has a budget, in roughly the bytes that it takes.
// One part gets only a share, so that a client that floods one route doesn't push out the others.
const BUDGET = 32 * 1024 * 1024
const PART_BUDGET = BUDGET / 32
const ENTRY_COST = 300
const MOST_ADDED = 8

/** All suggestions for one part of a route. */
export class MergedPart {
  /** Nothing if only `permit.raw()` was suggested. */
  kinds: Kinds | undefined
  remarks: readonly Remark[] = []
  added: readonly string[] = []
  spent = 0
}

export type MergedRoute = { passesOn: boolean } & { [Part in RoutePart]?: MergedPart }

/** The suggestions of a log, by route. A part takes whatever any of its suggestions takes. */
export class MergedRoutes {
  readonly byName = new Map<string, MergedRoute>()
  hasAllRoutes = true
  #spent = 0

  add(found: Found): void {
    const route = this.byName.get(found.route) ?? this.#open(found.route)
    if (route === undefined) return
    if ('passesOn' in found) {
      route.passesOn = true
      return
    }
    const part = route[found.part] ?? new MergedPart()
    route[found.part] = part
    part.remarks = union(part.remarks, found.remarks)
    for (const name of found.added) {
      if (part.added.length >= MOST_ADDED || part.added.includes(name)) continue
      if (this.#spend(part, costOf(name))) part.added = [...part.added, name]
    }
    if (found.kinds === undefined) return
    part.kinds ??= new Kinds()
    this.#widen(part, part.kinds, found.kinds, 0)
  }

  #open(name: string): MergedRoute | undefined {
    if (this.#spent >= BUDGET) {
      this.hasAllRoutes = false
      return undefined
    }
    this.#spent += 2 * ENTRY_COST + costOf(name)
    const route = { passesOn: false }
    this.byName.set(name, route)
    return route
  }

  #widen(part: MergedPart, kinds: Kinds, more: Kinds, depth: number): void {
    kinds.hasNull ||= more.hasNull
    if (more.scalars.some((type) => !kinds.scalars.includes(type))) {
      const types = union(kinds.scalars, more.scalars)
      kinds.scalars = [ANY, ...TYPES].filter((type) => types.includes(type))
    }
    // Each level is indented in the module.
    const indentCost = 4 * depth
    if (more.item && (kinds.item || this.#spend(part, ENTRY_COST + indentCost))) {
      kinds.item ??= new Kinds()
      this.#widen(part, kinds.item, more.item, depth + 1)
    }
    if (more.fields === undefined) return
    kinds.fields ??= new Map()
    for (const [key, inner] of more.fields) {
      const known = kinds.fields.get(key)
      if (known === undefined && !this.#spend(part, costOf(key) + indentCost)) continue
      const field = known ?? new Kinds()
      this.#widen(part, field, inner, depth + 1)
      // The budget may have run out before the list that is its only kind.
      if (!isUnseen(field)) kinds.fields.set(key, field)
    }
  }

  /** False if the budget is spent, and the part is then marked as cut short. */
  #spend(part: MergedPart, cost: number): boolean {
    if (part.spent >= PART_BUDGET || this.#spent >= BUDGET) {
      if (!part.remarks.includes('cutShort')) part.remarks = [...part.remarks, 'cutShort']
      return false
    }
    part.spent += cost
    this.#spent += cost
    return true
  }
}

function costOf(text: string): number {
  return ENTRY_COST + 2 * escapeText(text).length
}

function union<Item>(a: readonly Item[], b: readonly Item[]): Item[] {
  return [...new Set([...a, ...b])]
}
