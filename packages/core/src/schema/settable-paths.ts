import { ANY_KIND, LIST, NULL, OBJECT, OPEN, type Outline, type Variant } from './outline'
import { profileOf } from './profile'
import type { StandardSchema } from './standard'

/** An item of a list. */
export const ITEM = Symbol('item')
/** Any key of a record or a loose object. */
export const ANY_KEY = Symbol('any key')
/** Ends a path below which any value is taken, at any depth. */
export const ANYTHING = Symbol('anything')
/** Ends a path at which a recursive schema repeats what stands above. */
export const AGAIN = Symbol('again')

export type Step = string | typeof ITEM | typeof ANY_KEY | typeof ANYTHING | typeof AGAIN

/**
 * The path of each value that a schema lets a client set, or `undefined` if it doesn't say. Unless it
 * is `whole`, a schema that doesn't strip also lets through any other key.
 */
export function settablePaths(
  schema: StandardSchema,
  whole = true,
): readonly (readonly Step[])[] | undefined {
  const { library, description } = profileOf(schema)
  const { outline, isDescribed } = description
  if (!isDescribed) return undefined
  const paths = new Map<string, Step[]>()
  const keepsOthers = !whole && !library.strips

  const visit = (at: Outline, path: Step[], outer: readonly unknown[]): void => {
    const add = (...steps: Step[]): unknown => {
      const all = [...path, ...steps]
      return paths.set(all.map((step) => `${typeof step}:${String(step)}`).join('\0'), all)
    }
    for (const variant of at.variants) {
      if (isAnything(variant)) add(ANYTHING)
      else if (outer.includes(variant.origin)) add(AGAIN)
      else {
        const children = childrenOf(variant, keepsOthers)
        const isLeaf = variant.kinds & ~(OBJECT | LIST | NULL) || children.length === 0
        if (isLeaf && variant.kinds !== 0 && (variant.kinds !== NULL || at.kinds === NULL)) add()
        for (const [step, child] of children)
          visit(child, [...path, step], [...outer, variant.origin])
      }
    }
  }
  visit(outline, [], [])
  return [...paths.values()]
}

function isAnything({ kinds, keys, rest }: Variant): boolean {
  return kinds === ANY_KIND && keys.length === 0 && rest === OPEN
}

function childrenOf(variant: Variant, keepsOthers: boolean): [Step, Outline][] {
  const children: [Step, Outline][] = []
  if (variant.kinds & OBJECT) {
    children.push(...variant.properties)
    for (const [, outline] of variant.patterns) children.push([ANY_KEY, outline])
    const rest = variant.rest ?? (keepsOthers && !variant.isStrict ? OPEN : undefined)
    if (rest !== undefined) children.push([ANY_KEY, rest])
  }
  if (variant.kinds & LIST) {
    for (const item of variant.firstItems) children.push([ITEM, item])
    if (variant.items !== OPEN || variant.firstItems.length === 0) {
      children.push([ITEM, variant.items])
    }
  }
  return children
}
